// Reading the text on demand, and matching phrases in it.
#include "expand/sdm/text/base_text.h"

enum { NO_BREAK_LEAD = 0xC2 };         // in UTF-8, the byte before NO_BREAK_SPACE
enum { LINE_END_LOOKAHEAD = 1 << 22 }; // how far ahead of a call the end of the first line is looked for

// Looks for the first line end in what has been read from `from` on. A final CR may be half of one.
static void find_line_end(BaseText *text, Origin from)
{
    const Input *input = &text->expander->input;
    for (const char *at = input_at(input, from); at < input->end && !text->line_end; at++) {
        if (*at == '\n')
            text->line_end = at[-1] == '\r' ? "\r\n" : "\n";
        else if (at[-1] == '\r')
            text->line_end = "\r";
    }
    if (!text->line_end && input->exhausted)
        text->line_end = input->end[-1] == '\r' ? "\r" : "\n";
}

void sdm_text_start(BaseText *text, Expander *expander, const Settings *settings)
{
    text->expander = expander;
    text->settings = settings;
    text->results.expander = expander;
    text->line_end = NULL;
    for (uint32_t byte = 0; byte < BYTE_VALUES; byte++) {
        bool is_word = sdm_is_ascii_word(byte) || byte >= FIRST_NON_ASCII;
        bool is_space = sdm_is_space(byte) || byte == NO_BREAK_LEAD;
        text->traits[byte + 1] = (is_word ? TRAIT_WORD : 0) | (is_space ? TRAIT_SPACE : 0);
    }
    expander_need(expander, 1);
    sdm_set_limit(text, NO_LIMIT);
    find_line_end(text, input_origin(&expander->input, expander->input.next));
}

void sdm_add_trait(BaseText *text, const ByteMask *bytes, unsigned trait)
{
    for (int byte = 0; byte < BYTE_VALUES; byte++)
        if (mask_has(bytes, byte))
            text->traits[byte + 1] |= trait;
}

bool sdm_read_to(BaseText *text, Origin at)
{
    const Input *input = &text->expander->input;
    while (at < text->limit && at >= input->end_origin && !input->exhausted) {
        Origin unread = input->end_origin;
        expander_read(text->expander);
        find_line_end(text, unread);
        sdm_set_limit(text, text->limit);
    }
    text->has_met_limit |= at >= text->readable;
    return at < text->readable;
}

const char *sdm_line_end(BaseText *text)
{
    const Input *input = &text->expander->input;
    uint64_t lookahead = text->expander->options.max_text / 2;
    if (lookahead > LINE_END_LOOKAHEAD)
        lookahead = LINE_END_LOOKAHEAD;
    while (!text->line_end && (uint64_t)(input->end - input->next) < lookahead && sdm_read_to(text, input->end_origin))
        continue;
    return text->line_end ? text->line_end : "\n";
}

Character sdm_character(BaseText *text, Origin at)
{
    int byte = sdm_peek(text, at);
    if (byte < FIRST_NON_ASCII)
        return (Character){(uint32_t)byte, byte != END_OF_TEXT};
    size_t length = 1;
    while (length < UTF8_MAX_LENGTH && utf8_is_continuation((char)sdm_peek(text, at + length)))
        length++;
    return utf8_first((Text){sdm_bytes(text, at), length});
}

static Origin character_start(BaseText *text, Origin at)
{
    Origin start = at;
    while (at - start < UTF8_MAX_LENGTH - 1 && start > 1 && utf8_is_continuation((char)sdm_peek(text, start)))
        start--;
    return start + sdm_character(text, start).length > at ? start : at;
}

bool sdm_is_inside_character(BaseText *text, Origin at)
{
    return character_start(text, at) != at;
}

bool sdm_is_in_no_break_space(BaseText *text, Origin at)
{
    return sdm_character(text, character_start(text, at)).code == NO_BREAK_SPACE;
}

Origin sdm_match_any_characters(BaseText *text, const Phrase *phrase, Origin at)
{
    bool is_exact = sdm_is_exact(text->settings, phrase);
    for (uint32_t i = 0; i < phrase->count; i++) {
        const uint32_t *code = &phrase->codes[i];
        int byte = sdm_peek(text, at);
        if (*code == ' ') {
            if (!sdm_is(text, at, TRAIT_SPACE))
                return NO_MATCH;
            at = sdm_skip_all(text, at, TRAIT_SPACE);
        } else if (byte < FIRST_NON_ASCII) {
            bool other_case = ((uint32_t)byte ^ *code) == CASE_BIT && sdm_is_letter(*code);
            if ((uint32_t)byte != *code && (!other_case || is_exact))
                return NO_MATCH;
            at++;
        } else {
            Character found = sdm_character(text, at);
            if (found.code != *code && (is_exact || sdm_fold(found.code) != sdm_fold(*code)))
                return NO_MATCH;
            at += found.length;
        }
    }
    return at;
}

const char *sdm_describe(BaseText *text, Extent token)
{
    if (!token.length)
        return sdm_is_in_result(token.origin) ? "the end of the macro's result" : "the end of the text";
    const char *shown = expander_show(text->expander, (Text){sdm_bytes(text, token.origin), token.length});
    return arena_printf(text->expander->arena, strchr(shown, '\'') ? "\"%s\"" : "'%s'", shown);
}
