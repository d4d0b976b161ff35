// Finding pasted characters and would-be definitions, and the words of the warnings.
#include "expand/slips.h"

#include "expand/bytes.h"

enum { MAX_SLIPS = 20 };

static Text text_from(Text text, size_t offset)
{
    return (Text){text.bytes + offset, text.length - offset};
}

static Slip slip_at(Text text, size_t offset)
{
    Slip slip = {.offset = offset};
    slip.what = pasted_first(text_from(text, offset), &slip.length);
    return slip;
}

Slip slip_first(Text text)
{
    return slip_at(text, pasted_find(text));
}

static Slip if_like_white_space(Slip slip)
{
    const Pasted *what = slip.what;
    bool is_like = what && what->code >= FIRST_NON_ASCII &&
                   (what->kind == PASTED_SPACE || what->kind == PASTED_INVISIBLE || what->kind == PASTED_LINE_BREAK);
    return is_like ? slip : (Slip){0};
}

Slip slip_at_start(Text text)
{
    return if_like_white_space(slip_at(text, 0));
}

Slip slip_at_end(Text text)
{
    if (!text.length)
        return (Slip){0};
    size_t start = text.length - 1;
    while (start && text.length - start < UTF8_MAX_LENGTH && utf8_is_continuation(text.bytes[start]))
        start--;
    Slip slip = slip_at(text, start);
    return if_like_white_space(start + slip.length == text.length ? slip : slip_at(text, text.length - 1));
}

bool slips_are_wanted(Expander *expander)
{
    return expander->slip_count < MAX_SLIPS;
}

static const char *cure_for(Expander *expander, const Pasted *pasted)
{
    if (pasted->kind == PASTED_INVISIBLE)
        return "delete it";
    if (pasted->kind == PASTED_SPACE || pasted->kind == PASTED_LINE_BREAK)
        return pasted->kind == PASTED_SPACE ? "type a blank in its place" : "type a line end in its place";
    return arena_printf(expander->arena, "type '%s' in its place", pasted->ascii);
}

Diagnostic *slip_warn_of_call(Expander *expander, const Pasted *pasted, Extent at, const char *effect)
{
    if (!slips_are_wanted(expander))
        return NULL;
    expander->slip_count++;
    return expander_warning(expander, at, "%s %s; %s", pasted_describe(expander->arena, pasted), effect,
                            cure_for(expander, pasted));
}

void slip_warn(Expander *expander, const Pasted *pasted, Extent at, const char *effect)
{
    expander_fix(expander, slip_warn_of_call(expander, pasted, at, effect), at, pasted->ascii);
}

const char *slip_blame(Expander *expander, Text text)
{
    const Pasted *pasted = slip_first(text).what;
    return pasted ? arena_printf(expander->arena, "; it holds %s", pasted_describe(expander->arena, pasted)) : "";
}

static size_t skip(Text text, size_t at, bool (*is_member)(char byte))
{
    while (at < text.length && is_member(text.bytes[at]))
        at++;
    return at;
}

static bool is_in_word(char byte)
{
    return is_name_byte(byte) || is_non_ascii(byte) || byte == '-' || byte == '.';
}

static bool is_one_of(Text text, size_t at, const char *characters)
{
    return at < text.length && text.bytes[at] && strchr(characters, text.bytes[at]);
}

// `@ name [`, `@my-name[`, `@name(`, `#name[`, `name[`
static bool looks_like_mg(Text text)
{
    bool is_marked = is_one_of(text, 0, "@");
    size_t name = is_marked ? skip(text, 1, is_blank) : is_one_of(text, 0, "#%!&*~^");
    size_t end = skip(text, name, is_in_word);
    if (end == name)
        return false;
    return is_marked ? is_one_of(text, skip(text, end, is_white_space), "[({=") : is_one_of(text, end, "[");
}

static bool starts_with_word(Text text, const char *word)
{
    return text_equal((Text){text.bytes, skip(text, 0, is_name_byte)}, text_of(word));
}

// `DEF, name,`
static bool looks_like_gpm(Text text)
{
    size_t comma = skip(text, strlen("DEF"), is_blank);
    if (!starts_with_word(text, "DEF") || !is_one_of(text, comma, ","))
        return false;
    size_t name = skip(text, comma + 1, is_blank), end = skip(text, name, is_in_word);
    return end > name && is_one_of(text, skip(text, end, is_blank), ",");
}

// The notation of the definition that seems to start here, or NULL.
static const char *notation_at(Text text, bool starts_line, bool starts_word)
{
    if (starts_line && looks_like_mg(text))
        return "MG's are written '@name[body]'";
    if (starts_word && looks_like_gpm(text))
        return "GPM's are written '$DEF,name,body;', outside any quotation";
    return starts_word && starts_with_word(text, "endmacro") ? "those with 'endmacro' need --engine sdm" : NULL;
}

static bool is_in_line(char byte)
{
    return !is_line_end(byte);
}

void slip_check_dropped(Expander *expander, Text ahead, size_t length, Origin origin)
{
    bool starts_line = true;
    for (size_t at = 0; at < length && slips_are_wanted(expander); at++) {
        char byte = ahead.bytes[at];
        bool starts_word = is_name_byte(byte) && (!at || !is_name_byte(ahead.bytes[at - 1]));
        const char *notation = notation_at(text_from(ahead, at), starts_line, starts_word);
        starts_line = is_line_end(byte) || (starts_line && is_blank(byte));
        size_t end = notation ? skip(ahead, at, is_in_line) : 0;
        if (notation && origin + end != expander->slip_line_end) {
            expander->slip_line_end = origin + end;
            expander->slip_count++;
            expander_warning(expander, (Extent){origin + at, end - at},
                             "this looks like a definition, but is only text, and is dropped; %s", notation);
        }
    }
}
