// When two symbols are the same.
#include "course/grade/compare/symbols.h"

Matching matching_for(Arena *arena, Text found)
{
    bool has_small = false, has_capital = false;
    for (size_t i = 0; i < found.length; i++) {
        has_small |= islower((unsigned char)found.bytes[i]) != 0;
        has_capital |= isupper((unsigned char)found.bytes[i]) != 0;
    }
    Matching matching = {arena, .is_in_one_case = !has_small || !has_capital};
    vec_push(arena, &matching.scopes, (ScopePair){1, 1, NULL});
    return matching;
}

bool is_predefined(const Symbol *symbol)
{
    return symbol->kind == SYMBOL_FUNCTION && is_one_of(symbol->name, "input output");
}

static Text unescaped(Arena *arena, Text text)
{
    static const char letters[] = "ntr0", bytes[] = "\n\t\r";
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < text.length; i++) {
        bool is_escape = text.bytes[i] == '\\' && i + 1 < text.length;
        char byte = text.bytes[i += is_escape];
        const char *letter = is_escape ? strchr(letters, tolower((unsigned char)byte)) : NULL;
        buffer_put(&out, letter && *letter ? bytes[letter - letters] : byte);
    }
    return buffer_text(&out);
}

static Text without_blanks(Arena *arena, Text text)
{
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < text.length; i++)
        if (text.bytes[i] && !is_blank(text.bytes[i]))
            buffer_put(&out, text.bytes[i]);
    return buffer_text(&out);
}

// With escapes, or with the characters themselves. A layout may change the white space; the size tells how much it was.
static bool is_same_text(const Matching *matching, Text expected, Text found)
{
    Arena *arena = matching->arena;
    bool (*is_equal)(Text, Text) = matching->is_in_one_case ? same_letters : text_equal;
    if (is_equal(expected, found))
        return true;
    Text value = unescaped(arena, expected), visible = without_blanks(arena, found);
    return is_equal(value, unescaped(arena, found)) || is_equal(without_blanks(arena, value), visible) ||
           is_equal(without_blanks(arena, expected), visible);
}

// C prints six significant digits, or six places, unless it is told otherwise.
static bool is_same_real(double expected, double found)
{
    static const double SIXTH_DIGIT = 5e-6, SIXTH_PLACE = 5e-7;
    double error = found > expected ? found - expected : expected - found;
    return error <= SIXTH_DIGIT * expected || error <= SIXTH_PLACE;
}

// The assignment keeps characters and Booleans as integers, so they may print as such.
static bool is_same_value(const Matching *matching, const Symbol *expected, const Symbol *found)
{
    double wanted = 0, value = 0;
    bool is_number = !found->is_quoted && read_decimal(found->name, &value);
    switch (expected->kind) {
    case SYMBOL_ILIT:
    case SYMBOL_RLIT:
        return is_number && read_decimal(expected->name, &wanted) &&
               (expected->kind == SYMBOL_ILIT ? wanted == value : is_same_real(wanted, value));
    case SYMBOL_BLIT:
        return is_one_of(found->name, is_one_of(expected->name, "true") ? "true t 1" : "false f 0");
    case SYMBOL_CLIT:
        if (is_number && value == (unsigned char)*unescaped(matching->arena, expected->name).bytes)
            return true;
        return is_same_text(matching, expected->name, found->name);
    default:
        return is_same_text(matching, expected->name, found->name);
    }
}

static bool is_same_name(Text expected, Text found, bool is_needed)
{
    return !expected.length || (found.length ? same_letters(expected, found) : !is_needed);
}

static int64_t attribute_of(const Symbol *symbol, Attribute attribute)
{
    if (attribute == AT_COUNT && symbol->kind == SYMBOL_ARRAY && symbol->type && symbol->type->attributes[AT_SIZE] > 0)
        return symbol->attributes[AT_SIZE] / symbol->type->attributes[AT_SIZE];
    return symbol->attributes[attribute];
}

static bool has_same_attributes(const Symbol *expected, const Symbol *found, bool are_needed)
{
    for (Attribute attribute = 0; attribute < ATTRIBUTE_COUNT; attribute++) {
        int64_t wanted = attribute_of(expected, attribute), value = found->attributes[attribute];
        // The assignment does not say whether a string ends in a zero byte.
        bool is_same =
            wanted == value || attribute == AT_SCOPE || (expected->kind == SYMBOL_SLIT && value == wanted - 1);
        if (wanted != ABSENT && (value == ABSENT ? are_needed && attribute != AT_COUNT : !is_same))
            return false;
    }
    return true;
}

bool is_same_symbol(const Matching *matching, const Symbol *expected, const Symbol *found, bool is_in_tree)
{
    if (expected->kind != found->kind)
        return false;
    if (is_literal(expected->kind))
        return has_same_attributes(expected, found, true) && is_same_value(matching, expected, found);
    if (is_predefined(expected))
        return same_letters(expected->name, found->name);
    bool is_whole = !is_in_tree || expected->kind != SYMBOL_FIELD;
    if (!is_same_name(expected->name, found->name, true) || !is_same_name(expected->record, found->record, is_whole) ||
        !has_same_attributes(expected, found, is_whole) || (is_whole && expected->type && !found->type))
        return false;
    while ((expected = expected->type, found = found->type))
        if (!expected || expected->kind != found->kind || !is_same_name(expected->name, found->name, false) ||
            !has_same_attributes(expected, found, false))
            return false;
    return true;
}

static const char *describe_conflict(Arena *arena, const ScopePair *known, ScopePair pair)
{
    const char *name = brief(arena, pair.first->name);
    bool belongs = known->expected == pair.expected;
    if (!known->first)
        return arena_printf(arena, "'%s' should %sbe in the global scope, 1", name, belongs ? "" : "not ");
    return arena_printf(arena, "'%s' should %sbe in the scope of %s", name, belongs ? "" : "not ",
                        brief(arena, known->first->text));
}

const char *match_scopes(Matching *matching, const Symbol *expected, const Symbol *found)
{
    ScopePair pair = {expected->attributes[AT_SCOPE], found->attributes[AT_SCOPE], found};
    if (!is_object(expected->kind) || is_predefined(expected))
        return NULL;
    vec_each (const ScopePair, known, &matching->scopes) {
        if (known->expected == pair.expected && known->found == pair.found)
            return NULL;
        if (known->expected == pair.expected || known->found == pair.found)
            return describe_conflict(matching->arena, known, pair);
    }
    vec_push(matching->arena, &matching->scopes, pair);
    return NULL;
}
