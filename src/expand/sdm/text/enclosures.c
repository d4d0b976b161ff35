// Whether a comment or a literal opens at a position, and where it ends. Real languages need some context for the
// first: in Ada `'('` is a literal but the quote of `A'Range` is none, and in JavaScript `/` may divide.
#include "expand/sdm/text/enclosures.h"

#include <strings.h>

#include "expand/bytes.h"

enum { LOOK_BEHIND = INPUT_BLOCK / 4 };  // bytes, for blanks and again for the token before them
enum { LONGEST_DOUBTFUL = 1 << 12 };     // bytes of a literal that must close to be one
enum { MAX_LITERALS_IN_LITERALS = 100 }; // deeper code is read as part of the literal

void sdm_prepare_enclosure(const Settings *settings, Enclosure *enclosure)
{
    ByteMask stops = {0};
    const Phrase *marks[] = {&enclosure->close, &enclosure->escape,
                             enclosure->nests ? &enclosure->open : &enclosure->inner_open};
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        ByteMask first = marks[i]->count ? sdm_phrase_first(settings, marks[i]) : stops;
        mask_merge(&stops, &first);
    }
    enclosure->first = sdm_phrase_first(settings, &enclosure->open);
    enclosure->stops = (ByteSet){0};
    for (int byte = 0; byte < BYTE_VALUES; byte++)
        if (mask_has(&stops, byte) || (enclosure->ends_with_line && sdm_is_line_end((uint32_t)byte)))
            byte_set_add(&enclosure->stops, (unsigned char)byte);
}

static bool is_in_column(BaseText *text, Origin at, uint32_t column)
{
    if (column > 1 && !sdm_is_in_result(at))
        return input_landmark(&text->expander->input, at).column == column;
    const char *byte = sdm_bytes(text, at);
    for (; column > 1 && !sdm_is_line_end((unsigned char)byte[-1]); byte--)
        column -= !utf8_is_continuation(byte[-1]);
    return column == 1 && sdm_is_line_end((unsigned char)byte[-1]);
}

static bool suits_file(const BaseText *text, const Enclosure *enclosure, Origin at)
{
    const Input *input = &text->expander->input;
    const char *name = input_file(input, sdm_is_in_result(at) ? input_origin(input, input->next) : at)->name;
    size_t length = strlen(name);
    vec_each (const Phrase, extension, &enclosure->extensions)
        if (extension->count <= length &&
            strncasecmp(name + length - extension->count, extension->shown + 1, extension->count) == 0)
            return !enclosure->excludes_extensions;
    return enclosure->excludes_extensions;
}

static bool one_ends_at(BaseText *text, const Phrases *phrases, Origin end)
{
    vec_each (const Phrase, phrase, phrases)
        if (phrase->count < LOOK_BEHIND && sdm_match_characters(text, phrase, end - phrase->count) == end &&
            sdm_is_boundary(text, end - phrase->count))
            return true;
    return false;
}

static bool is_forbidden_by_token_before(BaseText *text, const Enclosure *enclosure, Origin at)
{
    Origin end = at;
    while (at - end < LOOK_BEHIND && is_blank(*sdm_bytes(text, end - 1)))
        end--;
    return ((enclosure->not_after_word && sdm_is(text, end - 1, TRAIT_WORD)) ||
            one_ends_at(text, &enclosure->not_after, end)) &&
           !one_ends_at(text, &enclosure->but_after, end);
}

// A comment's mark is a whole word, as in `REM`, unless its column sets it apart.
static Origin match_mark(BaseText *text, const Enclosure *enclosure, const Phrase *mark, Origin at)
{
    Origin end = mark->count ? sdm_match_characters(text, mark, at) : NO_MATCH;
    if (!end || ((unsigned char)*sdm_bytes(text, at) >= FIRST_NON_ASCII && sdm_is_inside_character(text, at)))
        return NO_MATCH;
    if ((enclosure->column || enclosure->is_literal) && !enclosure->is_word)
        return end;
    return sdm_is_boundary(text, at) && sdm_is_boundary(text, end) ? end : NO_MATCH;
}

static bool closes_on_its_line(BaseText *text, const Enclosure *enclosure, Origin contents)
{
    OpenEnclosure open = {enclosure, contents, .level = MAX_LITERALS_IN_LITERALS};
    sdm_read_enclosure(text, &open, contents + LONGEST_DOUBTFUL);
    return open.is_closed || open.enclosure;
}

// Returns where the contents start. A literal of one character takes that character with its mark, since it may be the
// quote itself.
static Origin match_opening(BaseText *text, const Enclosure *enclosure, Origin at)
{
    if (enclosure->column && !is_in_column(text, at, enclosure->column))
        return NO_MATCH;
    Origin end = match_mark(text, enclosure, &enclosure->open, at);
    if (!end || (enclosure->extensions.count && !suits_file(text, enclosure, at)))
        return NO_MATCH;
    if ((enclosure->not_after_word || enclosure->not_after.count) && is_forbidden_by_token_before(text, enclosure, at))
        return NO_MATCH;
    if (enclosure->is_character) {
        Character inside = sdm_character(text, end);
        bool is_one =
            !sdm_is_line_end(inside.code) && sdm_match_characters(text, &enclosure->close, end + inside.length);
        return is_one && !sdm_is(text, at - 1, TRAIT_WORD) ? end + inside.length : NO_MATCH;
    }
    return !enclosure->must_close || closes_on_its_line(text, enclosure, end) ? end : NO_MATCH;
}

OpenEnclosure sdm_open_enclosure(BaseText *text, Origin at)
{
    OpenEnclosure longest = {.at = at};
    int byte = sdm_peek(text, at);
    vec_each (const Enclosure, enclosure, &text->settings->enclosures) {
        Origin end = byte != END_OF_TEXT && mask_has(&enclosure->first, byte) ? match_opening(text, enclosure, at) : at;
        if (end > longest.at)
            longest = (OpenEnclosure){.enclosure = enclosure, .at = end};
    }
    return longest;
}

// Passes an escape and the character or line end after it, or a doubled quote.
static Origin match_escape(BaseText *text, const Enclosure *enclosure, Origin at)
{
    Origin end = enclosure->escape.count ? sdm_match_characters(text, &enclosure->escape, at) : NO_MATCH;
    if (!end)
        return NO_MATCH;
    if (sdm_match_characters(text, &enclosure->close, at) == end)
        return sdm_match_characters(text, &enclosure->close, end);
    Character escaped = sdm_character(text, end);
    return end + escaped.length + (escaped.code == '\r' && sdm_peek(text, end + 1) == '\n');
}

// Passes the rest of a part such as the `[/]` of a regular expression.
static Origin skip_plain_part(BaseText *text, const Enclosure *literal, Origin at, Origin bound)
{
    for (int byte; at < bound && (byte = sdm_peek(text, at)) != END_OF_TEXT && !sdm_is_line_end((uint32_t)byte);) {
        Origin end = match_escape(text, literal, at);
        if (!end && (end = sdm_match_characters(text, &literal->inner_close, at)))
            return end;
        at = end ? end : at + 1;
    }
    return at;
}

// Passes the rest of a part such as the `${f("}")}` of a template.
static Origin skip_code(BaseText *text, const OpenEnclosure *literal, Origin at)
{
    uint64_t depth = 0;
    for (int byte; (byte = sdm_peek(text, at)) != END_OF_TEXT;) {
        Origin end = depth ? NO_MATCH : sdm_match_characters(text, &literal->enclosure->inner_close, at);
        if (end)
            return end;
        OpenEnclosure inner =
            sdm_traits(text, byte) & TRAIT_ENCLOSURE ? sdm_open_enclosure(text, at) : (OpenEnclosure){0};
        if (inner.enclosure) {
            inner.level = literal->level + 1;
            sdm_read_enclosure(text, &inner, NO_LIMIT);
            at = inner.at;
            continue;
        }
        depth += sdm_closer_of((uint32_t)byte) != 0;
        depth -= depth && sdm_is_closer((uint32_t)byte);
        at++;
    }
    return at;
}

// Passes what stands at one of the enclosure's stops.
static Origin pass_stop(BaseText *text, OpenEnclosure *open)
{
    const Enclosure *enclosure = open->enclosure;
    Origin at = open->at, end = match_escape(text, enclosure, at);
    if (end)
        return end;
    if ((end = match_mark(text, enclosure, &enclosure->close, at))) {
        open->is_closed = !open->inner_count--;
        return end;
    }
    if (enclosure->nests && (end = match_mark(text, enclosure, &enclosure->open, at))) {
        open->inner_count++;
        return end;
    }
    if (!(end = match_mark(text, enclosure, &enclosure->inner_open, at)))
        return at + 1;
    if (!enclosure->inner_is_code)
        return skip_plain_part(text, enclosure, end, end + LONGEST_DOUBTFUL);
    return open->level < MAX_LITERALS_IN_LITERALS ? skip_code(text, open, end) : end;
}

void sdm_read_enclosure(BaseText *text, OpenEnclosure *open, Origin bound)
{
    const Enclosure *enclosure = open->enclosure;
    while (open->at < bound && !open->is_closed) {
        int byte = sdm_peek(text, open->at);
        if (byte == END_OF_TEXT || (enclosure->ends_with_line && sdm_is_line_end((uint32_t)byte))) {
            open->enclosure = NULL;
            return;
        }
        if (enclosure->stops.has[byte]) {
            open->at = pass_stop(text, open);
        } else {
            const char *from = sdm_bytes(text, open->at);
            const char *stop = sdm_bytes(text, bound < text->readable ? bound : text->readable);
            open->at += (Origin)(scan_for(&enclosure->stops, from, stop) - from);
        }
    }
    if (open->is_closed)
        open->enclosure = NULL;
}

Origin sdm_match_enclosure(BaseText *text, Origin at, bool is_literal)
{
    if (!(sdm_traits(text, sdm_peek(text, at)) & TRAIT_ENCLOSURE))
        return NO_MATCH;
    OpenEnclosure open = sdm_open_enclosure(text, at);
    if (!open.enclosure || open.enclosure->is_literal != is_literal)
        return NO_MATCH;
    sdm_read_enclosure(text, &open, NO_LIMIT);
    return open.at;
}

Origin sdm_skip_long_gap(BaseText *text, Origin at)
{
    for (;;) {
        at = sdm_skip_all(text, at, TRAIT_SPACE);
        Origin end = sdm_match_enclosure(text, at, false);
        if (!end)
            return at;
        at = end;
    }
}
