// Each slip is named with its cure, and the cure is given as an edit where it is certain.
#include "expand/sdm/read/hints.h"

#include "base/spelling.h"
#include "expand/slips.h"

enum { DROPPED_REACH = 1 << 24, KEPT_REACH = 1 << 14 }; // bytes of a text that are searched for lost macros

static Text spelling_of(const BaseText *text, Extent extent)
{
    return (Text){sdm_bytes(text, extent.origin), extent.length};
}

// The length of another language's comment mark at a position, or 0.
static size_t foreign_comment_length(BaseText *text, Origin at)
{
    int first = sdm_peek(text, at), second = sdm_peek(text, at + 1);
    return first == '/' && (second == '/' || second == '*') ? 2 : first == '#' && second == ' ';
}

static Hint pasting_hint(BaseText *text, Token token, Slip slip)
{
    Arena *arena = text->expander->arena;
    Extent at = {token.at.origin + slip.offset, slip.length};
    const char *name = pasted_describe(arena, slip.what), *link = token.kind == TOKEN_SIGN ? "," : ", which holds";
    if (slip.what->kind == PASTED_QUOTE)
        return (Hint){", a curly quote as pasted from a document; type ' or \" instead", at, NULL};
    if (slip.what->kind == PASTED_DASH && token.kind == TOKEN_SIGN)
        return (Hint){", a long dash as pasted from a document; a comment starts with --", at, NULL};
    const char *cure = *slip.what->ascii ? arena_printf(arena, "type '%s' instead", slip.what->ascii) : "delete it";
    return (Hint){arena_printf(arena, "%s %s as pasted from a document; %s", link, name, cure), at, slip.what->ascii};
}

// Whether the token is the `s` of 'it's', or of 'it\'s'.
static bool is_end_of_contraction(BaseText *text, Token token)
{
    static const char *const endings[] = {"s", "t", "d", "m", "ll", "re", "ve"};
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (sdm_token_is_word(text, token, endings[i]))
            return *sdm_bytes(text, token.at.origin - 1) == '\'';
    return false;
}

Hint sdm_hint_for(BaseText *text, Token token)
{
    bool is_quoted = token.kind == TOKEN_STRING || token.kind == TOKEN_TEMPLATE;
    Slip slip = is_quoted ? (Slip){0} : slip_first(spelling_of(text, token.at));
    if (slip.what)
        return pasting_hint(text, token, slip);
    Origin at = token.at.origin;
    if (token.kind == TOKEN_SIGN && foreign_comment_length(text, at))
        return (Hint){"; a comment starts with --", {at, 2}, sdm_peek(text, at + 1) == '/' ? "--" : NULL};
    if (is_end_of_contraction(text, token))
        return (Hint){.message = "; a string has no escapes, so one with an apostrophe stands in \"...\""};
    return (Hint){.message = ""};
}

// Whether the two strings are halves of one, whose writer doubled the quote as in Pascal.
static bool is_split_at_quote(const BaseText *text, Token string, Token next)
{
    if (next.kind != TOKEN_STRING || next.at.origin != sdm_token_end(string))
        return false;
    const char *seam = sdm_bytes(text, next.at.origin);
    return seam[-1] == seam[0] && sdm_is_letter((unsigned char)seam[-2]) && sdm_is_letter((unsigned char)seam[1]);
}

static void warn_of_doubled_quote(BaseText *text, Token string, Token next)
{
    Expander *expander = text->expander;
    Text first = spelling_of(text, string.at), second = spelling_of(text, next.at);
    char quote = *first.bytes, other = quote == '"' ? '\'' : '"';
    Diagnostic *warning = expander_warning(
        expander, (Extent){next.at.origin - 1, 2},
        "this is the end of one string and the start of the next; a string that holds %c stands in %c...%c", quote,
        other, other);
    Extent both = {string.at.origin, first.length + second.length};
    bool is_certain = !memchr(first.bytes, other, both.length) && !memchr(first.bytes, '\n', both.length) &&
                      first.bytes[-1] != quote && first.bytes[both.length] != quote;
    if (is_certain)
        expander_fix(expander, warning, both,
                     arena_printf(expander->arena, "%c%.*s%.*s%c", other, (int)first.length - 1, first.bytes + 1,
                                  (int)second.length - 2, second.bytes + 1, other));
}

void sdm_check_written_string(BaseText *text, Token string, Token next)
{
    if (is_split_at_quote(text, string, next))
        warn_of_doubled_quote(text, string, next);
}

// A typeset sign may be meant. So may a dash, but hardly inside a word.
static bool is_likely_pasted(Text string, Slip slip)
{
    if (slip.what->kind == PASTED_DASH)
        return sdm_is_letter((unsigned char)string.bytes[slip.offset - 1]);
    return slip.what->kind != PASTED_QUOTE && slip.what->kind != PASTED_SIGN && !sdm_is_space(slip.what->code);
}

void sdm_check_syntax_string(BaseText *text, Token string, Token next)
{
    if (!text->settings->words_joined)
        sdm_check_written_string(text, string, next);
    Text spelling = spelling_of(text, string.at);
    Slip slip = slip_first(spelling);
    if (slip.what && is_likely_pasted(spelling, slip))
        slip_warn(text->expander, slip.what, (Extent){string.at.origin + slip.offset, slip.length},
                  "in this string matches only itself");
}

// Why a token after `endmacro` does not start a macro.
static Hint hint_after_endmacro(BaseText *text, Token token)
{
    if (sdm_token_is_word(text, token, "macro"))
        return (Hint){.message = "; 'macro' must be followed by a string in ' or \""};
    Hint hint = sdm_hint_for(text, token);
    Speller speller = {.typed = spelling_of(text, token.at)};
    if (!*hint.message && token.kind == TOKEN_WORD && speller_consider(&speller, text_of("macro")))
        return (Hint){"; did you mean 'macro'?", token.at, "macro"};
    if (sdm_peek(text, token.at.origin) == ';')
        return (Hint){"; no ';' follows 'endmacro'", token.at, ""};
    return *hint.message ? hint : (Hint){.message = "; only 'macro' and a string can follow 'endmacro'"};
}

// Text that is kept may come from a pipe, so no more of it is waited for.
bool sdm_warn_of_lost_macros(BaseText *text, Token first, bool is_dropped)
{
    Expander *expander = text->expander;
    Origin start = first.at.origin;
    uint64_t reach = is_dropped                            ? DROPPED_REACH
                     : text->readable - start < KEPT_REACH ? text->readable - start
                                                           : KEPT_REACH;
    Origin bound = start + (reach < expander->options.max_text / 2 ? reach : expander->options.max_text / 2);
    Origin endmacro = sdm_find_word(text, start, bound, "endmacro");
    if (!endmacro || (!is_dropped && !sdm_find_word(text, start, endmacro, "define")))
        return false;
    Hint hint = hint_after_endmacro(text, first);
    Diagnostic *warning =
        expander_warning(expander, first.at, "the macros from here on are %s: the definitions end at %s%s",
                         is_dropped ? "dropped" : "only text", sdm_describe(text, first.at), hint.message);
    if (hint.fix)
        expander_fix(expander, warning, hint.fix_at, hint.fix);
    return true;
}
