// Comparing symbol tables. The assignment asks for a name or a symbol on each line, and for nothing more. So a line is
// known by its operator, headings and trees are passed over, and the order is free.
#include "course/grade/compare/compare.h"
#include "course/grade/compare/symbols.h"

// Of a flood only so much is read. No comparison could then find every symbol and no other.
enum { MAX_EXTRA_ENTRIES = 1000 };

typedef struct {
    Text name;
    bool is_alone;     // else the line may be something else that starts with this word
    bool follows_name; // on the line before
    bool is_matched;
} NameLine;

typedef struct {
    VEC(NameLine) names;
    VEC(Symbol *) symbols; // NULL once it is matched
} Tables;

// The first word that is no label and no number, or the end of the line.
static const char *skip_decoration(const char *at)
{
    for (; *at && *at != '\n'; at++) {
        Text word = word_at(at);
        const char *after = at + word.length + strspn(at + word.length, " \t");
        bool is_label =
            is_one_of(word, "op name id literal type object symbol") &&
            (*after == '=' || *after == ':' || *after == '[' || (is_in_word(*after) && !is_numeral(*after)));
        if (word.length && !is_numeral(*at) && !is_label)
            break;
        if (*at == '(')
            at += strspn(at + 1, " \t\r\n");
        else if (word.length)
            at += word.length - 1;
    }
    return at;
}

static bool has_numeral(const char *at)
{
    return is_numeral(at[strcspn(at, "0123456789\n")]);
}

// The trees, if the compiler prints them too, have the same symbols as leaves.
static const char *skip_tree(Arena *arena, const char *at)
{
    for (int depth = 1; *at && depth;) {
        const char *inside = at + 1 + strspn(at + 1, " \t\r\n");
        if (*at == '(' && symbol_named(word_at(inside))) {
            at = inside;
            read_symbol(arena, &at, true);
        } else {
            depth += (*at == '(') - (*at == ')');
            at++;
        }
    }
    return at;
}

static Tables read_tables(Arena *arena, const char *at, size_t most)
{
    Tables tables = {0};
    for (bool follows_name = false; *at && tables.symbols.count < most && tables.names.count < most;) {
        const char *start = skip_decoration(at), *before = start;
        while (before > at && is_blank(before[-1]))
            before--;
        bool is_bracketed = before > at && before[-1] == '(';
        Text word = word_at(start);
        at = start + word.length;
        const char *rest = skip_decoration(at);
        bool is_alone = word.length && (!*rest || *rest == '\n');
        SymbolKind kind = symbol_named(word);
        if (is_bracketed && is_one_of(word, "FUNCDEF ASGN")) {
            at = skip_tree(arena, at);
        } else if (kind && (has_numeral(at) || (is_bracketed && *at != ')') || (is_literal(kind) && !is_alone))) {
            at = start;
            Symbol *symbol = read_symbol(arena, &at, is_bracketed);
            vec_push(arena, &tables.symbols, symbol);
            is_alone = false;
        } else {
            is_alone &= *at != ':';
            if (word.length)
                vec_push(arena, &tables.names, (NameLine){word, is_alone, .follows_name = follows_name && is_alone});
            at += strcspn(at, "\n");
        }
        follows_name = is_alone;
        at += *at == '\n';
    }
    return tables;
}

static bool may_be_heading(Text word)
{
    return holds(word, "table") ||
           is_one_of(word, "name names identifiers literal literals type types object objects symbols tree end done");
}

static bool is_keyword(Text word)
{
    return is_one_of(word, "const var record function if else while return int real char bool or and not mod true "
                           "false input output");
}

static const char *compare_names(Arena *arena, const Tables *ours, const Tables *theirs)
{
    vec_each (const NameLine, wanted, &ours->names) {
        if (may_be_heading(wanted->name) && !wanted->follows_name)
            continue;
        unsigned count = 0;
        bool is_listed = is_keyword(wanted->name);
        vec_each (NameLine, line, &theirs->names)
            if (same_letters(wanted->name, line->name)) {
                line->is_matched = is_listed = true;
                count += line->is_alone;
            }
        if (!is_listed || (count > 1 && !may_be_heading(wanted->name)))
            return arena_printf(arena, "the name '%s' is %s", brief(arena, wanted->name),
                                count ? "listed more than once" : "missing");
    }
    // A stray word is a name only if it stands among names.
    vec_each (const NameLine, line, &theirs->names)
        if (!line->is_matched && line->follows_name && line[-1].is_matched && !is_keyword(line->name) &&
            !may_be_heading(line->name))
            return arena_printf(arena, "the name '%s' is not in the program", brief(arena, line->name));
    return NULL;
}

// A compiler may enter true and false before it starts, and give each string the type of an array.
static bool is_optional(const Tables *ours, const Symbol *symbol)
{
    if (is_predefined(symbol))
        return true;
    bool is_string = symbol->kind == SYMBOL_ARRAY && symbol->type && symbol->type->kind == SYMBOL_CHAR;
    bool is_possible = symbol->kind == SYMBOL_BLIT;
    vec_each (Symbol *const, other, &ours->symbols) {
        int64_t shortfall = (*other)->attributes[AT_SIZE] - symbol->attributes[AT_SIZE];
        is_possible |= is_string && (*other)->kind == SYMBOL_SLIT && (shortfall == 0 || shortfall == 1);
    }
    return is_possible;
}

// The unmatched symbol that is most likely meant to be `wanted`.
static const Symbol *nearest(const Tables *theirs, const Symbol *wanted)
{
    const Symbol *best = NULL;
    int best_score = 0;
    vec_each (Symbol *const, slot, &theirs->symbols) {
        const Symbol *symbol = *slot;
        int score = symbol ? 2 * (wanted->name.length && same_letters(symbol->name, wanted->name)) +
                                 (symbol->kind == wanted->kind)
                           : 0;
        if (score > best_score) {
            best = symbol;
            best_score = score;
        }
    }
    return best;
}

static const char *describe(Arena *arena, const char *what, const Symbol *expected, const Symbol *found)
{
    const char *wanted = expected ? brief(arena, expected->text) : "nothing";
    return arena_printf(arena, "%s\nexpected: %s\n   found: %s", what, wanted,
                        found ? brief(arena, found->text) : "nothing");
}

static const char *compare_symbols(Matching *matching, const Tables *ours, const Tables *theirs)
{
    const Symbol *missing = NULL;
    vec_each (Symbol *const, wanted, &ours->symbols) {
        uint32_t i = 0;
        Symbol **found = theirs->symbols.items;
        while (i < theirs->symbols.count && !(found[i] && is_same_symbol(matching, *wanted, found[i], false)))
            i++;
        if (i == theirs->symbols.count) {
            missing = missing || is_predefined(*wanted) ? missing : *wanted;
            continue;
        }
        const char *conflict = match_scopes(matching, *wanted, found[i]);
        if (conflict)
            return describe(matching->arena, conflict, *wanted, found[i]);
        found[i] = NULL;
    }
    if (missing)
        return describe(matching->arena, "the tables differ", missing, nearest(theirs, missing));
    vec_each (Symbol *const, extra, &theirs->symbols) {
        bool is_repeated = false;
        for (uint32_t i = 0; *extra && i < ours->symbols.count; i++)
            is_repeated |= is_same_symbol(matching, ours->symbols.items[i], *extra, false) && !is_predefined(*extra);
        if (*extra && (is_repeated || !is_optional(ours, *extra)))
            return describe(matching->arena, is_repeated ? "a symbol is listed more than once" : "the tables differ",
                            NULL, *extra);
    }
    return NULL;
}

const char *compare_tables(Arena *arena, Text expected, Text found)
{
    Tables ours = read_tables(arena, expected.bytes, SIZE_MAX);
    Tables theirs = read_tables(arena, found.bytes, (size_t)ours.symbols.count + ours.names.count + MAX_EXTRA_ENTRIES);
    Matching matching = matching_for(arena, found);
    const char *difference = compare_symbols(&matching, &ours, &theirs);
    return difference ? difference : compare_names(arena, &ours, &theirs);
}
