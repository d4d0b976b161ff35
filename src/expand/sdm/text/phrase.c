// Making and comparing phrases.
#include "expand/sdm/text/phrase.h"

enum { FINAL_SIGMA = 0x3C2 }; // folded as if it were a capital

// In each range every `stride`th character is a capital, and its small letter lies `distance` after it.
static const struct {
    uint16_t first, last, stride;
    int16_t distance;
} capitals[] = {
    {0x00C0, 0x00D6, 1, 32}, {0x00D8, 0x00DE, 1, 32}, {0x0100, 0x012E, 2, 1},    {0x0132, 0x0136, 2, 1},
    {0x0139, 0x0147, 2, 1},  {0x014A, 0x0176, 2, 1},  {0x0178, 0x0178, 1, -121}, {0x0179, 0x017D, 2, 1},
    {0x0386, 0x0386, 1, 38}, {0x0388, 0x038A, 1, 37}, {0x038C, 0x038C, 1, 64},   {0x038E, 0x038F, 1, 63},
    {0x0391, 0x03AB, 1, 32}, {0x03C2, 0x03C2, 1, 1},  {0x0400, 0x040F, 1, 80},   {0x0410, 0x042F, 1, 32},
};

uint32_t sdm_fold_beyond_ascii(uint32_t code)
{
    for (size_t i = 0; i < COUNT_OF(capitals) && code >= capitals[i].first; i++)
        if (code <= capitals[i].last && (code - capitals[i].first) % capitals[i].stride == 0)
            return code + (uint32_t)capitals[i].distance;
    return code;
}

uint32_t sdm_small_letter(uint32_t code)
{
    return code == FINAL_SIGMA ? code : sdm_fold(code);
}

uint32_t sdm_capital(uint32_t code)
{
    if (code < FIRST_NON_ASCII)
        return sdm_is_letter(code) ? code & ~(uint32_t)CASE_BIT : code;
    uint32_t small = sdm_fold(code);
    for (size_t i = 0; i < COUNT_OF(capitals); i++) {
        uint32_t capital = small - (uint32_t)capitals[i].distance;
        if (capital >= capitals[i].first && capital <= capitals[i].last && sdm_fold(capital) == small)
            return capital;
    }
    return code;
}

static const char *quote_codes(Arena *arena, const uint32_t *codes, uint32_t count)
{
    char quote = '\'';
    for (uint32_t i = 0; i < count; i++)
        if (codes[i] == '\'')
            quote = '"';
    Buffer shown = {.arena = arena};
    buffer_put(&shown, quote);
    for (uint32_t i = 0; i < count; i++)
        utf8_append(&shown, codes[i]);
    buffer_put(&shown, quote);
    return buffer_string(&shown);
}

Phrase sdm_make_phrase(Arena *arena, Text spelling)
{
    uint32_t *codes = arena_array(arena, uint32_t, spelling.length + 1), count = 0;
    for (size_t offset = 0; offset < spelling.length;) {
        Character character = utf8_first((Text){spelling.bytes + offset, spelling.length - offset});
        offset += character.length;
        if (!sdm_is_space(character.code))
            codes[count++] = character.code;
        else if (count && codes[count - 1] != ' ')
            codes[count++] = ' ';
    }
    if (count && codes[count - 1] == ' ')
        count--;
    bool is_sign = count == 1 && codes[0] < FIRST_NON_ASCII && !sdm_is_ascii_word(codes[0]);
    Phrase phrase = {codes, count, (char)(is_sign ? codes[0] : 0), true, false, quote_codes(arena, codes, count)};
    for (uint32_t i = 0; i < count; i++)
        phrase.is_plain &= codes[i] != ' ' && codes[i] < FIRST_NON_ASCII;
    return phrase;
}

uint32_t sdm_phrase_hash(const Phrase *phrase)
{
    uint32_t hash = 0;
    for (uint32_t i = 0; i < phrase->count; i++)
        hash = hash_mix(hash, sdm_fold(phrase->codes[i]));
    return hash;
}

bool sdm_phrases_equal(const Phrase *a, const Phrase *b, bool case_sensitive)
{
    if (a->count != b->count)
        return false;
    for (uint32_t i = 0; i < a->count; i++)
        if (case_sensitive ? a->codes[i] != b->codes[i] : sdm_fold(a->codes[i]) != sdm_fold(b->codes[i]))
            return false;
    return true;
}

ByteMask sdm_first_bytes(uint32_t code, bool case_sensitive)
{
    ByteMask mask = {0};
    if (code >= FIRST_NON_ASCII) {
        mask_add_range(&mask, FIRST_NON_ASCII, UINT8_MAX);
        return mask;
    }
    mask_add_range(&mask, code, code);
    if (sdm_is_letter(code) && !case_sensitive)
        mask_add_range(&mask, code ^ CASE_BIT, code ^ CASE_BIT);
    return mask;
}
