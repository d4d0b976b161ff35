// The symbols of M's tables, which are also the leaves of its tree, in any notation. These are the same symbol:
//
//     (VAR k L4 P9 SCP3 INT)        var, k, 4, 9, 3, (int, s4, a4)        op=VAR name=k line=4 pos=9 scope=3 type=INT
#ifndef MACRAME_COURSE_GRADE_COMPARE_SYMBOLS_H
#define MACRAME_COURSE_GRADE_COMPARE_SYMBOLS_H

#include "base/vec.h"
#include "course/grade/compare/text.h"

// clang-format off
typedef enum {
    SYMBOL_NONE,
    SYMBOL_ILIT, SYMBOL_RLIT, SYMBOL_CLIT, SYMBOL_BLIT, SYMBOL_SLIT,
    SYMBOL_INT, SYMBOL_REAL, SYMBOL_CHAR, SYMBOL_BOOL, SYMBOL_ARRAY, SYMBOL_RECORD, SYMBOL_FIELD,
    SYMBOL_CONST, SYMBOL_VAR, SYMBOL_CARG, SYMBOL_VARG, SYMBOL_FUNCTION,
    SYMBOL_KIND_COUNT
} SymbolKind;
// clang-format on

typedef enum { AT_LINE, AT_POSITION, AT_SCOPE, AT_SIZE, AT_ALIGNMENT, AT_OFFSET, AT_COUNT, ATTRIBUTE_COUNT } Attribute;

enum { ABSENT = -1 };

typedef struct Symbol Symbol;

struct Symbol {
    SymbolKind kind;
    Text name;   // or a literal's value, without its quotes
    Text record; // of a field
    bool is_quoted;
    int64_t attributes[ATTRIBUTE_COUNT]; // AT_COUNT is that of an array's elements
    Symbol *type;
    Text text; // all of it
};

static inline bool is_literal(SymbolKind kind)
{
    return kind >= SYMBOL_ILIT && kind <= SYMBOL_SLIT;
}

static inline bool is_object(SymbolKind kind)
{
    return kind >= SYMBOL_CONST;
}

SymbolKind symbol_named(Text word);
// The word that starts at `at`, which may be empty. The text ends in a zero byte, here and below.
Text word_at(const char *at);
// Reads the symbol whose operator is at *next, and moves past it: past its `)` if `is_bracketed`, else to the line's
// end.
Symbol *read_symbol(Arena *arena, const char **next, bool is_bracketed);

typedef struct {
    int64_t expected, found;
    const Symbol *first; // that was found with this pair; NULL for the global scope
} ScopePair;

// What a comparison has learnt of a notation. Start one with matching_for.
typedef struct {
    Arena *arena;
    bool is_in_one_case;   // then so are the literals
    VEC(ScopePair) scopes; // only the global scope has a number that is given
} Matching;

Matching matching_for(Arena *arena, Text found);
// Whether they have the same attributes, but for their scopes. Of a type inside another symbol only the operator has
// to be given. A field in a tree needs no more than its name.
bool is_same_symbol(const Matching *matching, const Symbol *expected, const Symbol *found, bool is_in_tree);
// Lets the scope of `found` stand for that of `expected`. Returns NULL, or why it cannot.
const char *match_scopes(Matching *matching, const Symbol *expected, const Symbol *found);
// `input` and `output`, which are declared in no place.
bool is_predefined(const Symbol *symbol);

#endif
