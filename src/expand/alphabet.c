// An ASCII character is found by its byte. Any other is found by its first byte in UTF-8 and by its byte in
// Windows-1252, and is then decoded: a lone 0xA7 is a section sign, but the last byte of a UTF-8 c-cedilla is not.
#include "expand/alphabet.h"

static uint32_t take_character(const char **characters)
{
    Character character = utf8_first(text_of(*characters));
    *characters += character.length;
    return character.code;
}

static const char *spell(Arena *arena, uint32_t code)
{
    Buffer spelling = {.arena = arena};
    utf8_append(&spelling, code);
    return buffer_string(&spelling);
}

const char *alphabet_check(Arena *arena, const char *option, const char *characters, size_t count)
{
    uint32_t codes[MAX_ROLES];
    size_t found = 0;
    for (; *characters && found < count; found++)
        codes[found] = take_character(&characters);
    if (found < count || *characters)
        return arena_printf(arena, "%s needs exactly %zu character%s", option, count, count == 1 ? "" : "s");
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < i; j++)
            if (codes[i] == codes[j])
                return arena_printf(arena, "'%s' is repeated in %s", spell(arena, codes[i]), option);
    return NULL;
}

void alphabet_add(Alphabet *alphabet, const char *characters, uint32_t first_role)
{
    for (uint32_t role = first_role; *characters; role++) {
        uint32_t code = alphabet->codes[role] = take_character(&characters);
        if (code < FIRST_NON_ASCII)
            alphabet->roles[code] = (uint8_t)role;
        else
            memset(alphabet->roles + FIRST_NON_ASCII, MAX_ROLES, sizeof alphabet->roles - FIRST_NON_ASCII);
    }
}

static void add_wide_stops(ByteSet *set, uint32_t code)
{
    enum { BITS = 6 }; // of the code in each byte after the first
    unsigned followers = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    byte_set_add(set, (unsigned char)(~(UINT8_MAX >> (followers + 1)) | code >> (followers * BITS)));
    for (unsigned byte = FIRST_NON_ASCII; byte <= UINT8_MAX; byte++)
        if (windows_1252_code((char)byte) == code)
            byte_set_add(set, (unsigned char)byte);
}

void alphabet_stops(const Alphabet *alphabet, ByteSet *set, const uint8_t *roles)
{
    for (; *roles != ROLE_NONE; roles++) {
        uint32_t code = alphabet->codes[*roles];
        if (code >= FIRST_NON_ASCII)
            add_wide_stops(set, code);
        else if (code)
            byte_set_add(set, (unsigned char)code);
    }
}

const char *alphabet_spell(Arena *arena, const Alphabet *alphabet, uint32_t role)
{
    return spell(arena, alphabet->codes[role]);
}

static bool is_inside_character(const char *start, const char *at, const char *end)
{
    const char *first = at;
    while (first > start && at - first < UTF8_MAX_LENGTH - 1 && utf8_is_continuation(*first))
        first--;
    return first < at && first + utf8_first((Text){first, (size_t)(end - first)}).length > at;
}

Symbol alphabet_read_wide(const Alphabet *alphabet, const char *start, const char *at, const char *end)
{
    if (is_inside_character(start, at, end))
        return (Symbol){ROLE_NONE, 1};
    Character character = utf8_first((Text){at, (size_t)(end - at)});
    for (uint32_t role = ROLE_NONE + 1; role < MAX_ROLES; role++)
        if (alphabet->codes[role] == character.code)
            return (Symbol){role, character.length};
    return (Symbol){ROLE_NONE, character.length};
}
