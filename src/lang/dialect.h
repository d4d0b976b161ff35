// What sets one language apart, as data for the parts that the two share.
#ifndef MACRAME_LANG_DIALECT_H
#define MACRAME_LANG_DIALECT_H

#include "lang/program.h"
#include "lang/token.h"

typedef struct Parser Parser;
typedef struct Operand Operand;

typedef enum {
    SPELLING_OWN,
    SPELLING_UNRESERVED, // a keyword that is also a name
    SPELLING_FOREIGN,    // a habit from another language: an error, but its meaning is clear
} SpellingRole;

typedef struct {
    const char *text;
    uint8_t kind;  // TokenKind
    uint8_t role;  // SpellingRole
    uint8_t value; // the type that a word names, or the truth of a Boolean literal
} Spelling;

// How tightly operators bind, weakest first.
typedef enum { LEVEL_NONE, LEVEL_OR, LEVEL_AND, LEVEL_NOT, LEVEL_COMPARE, LEVEL_ADD, LEVEL_MULTIPLY, LEVEL_SIGN } Level;

struct Dialect {
    const char *name;
    const Spelling *spellings; // ends with an empty one
    char comment_byte;         // two of it open a comment that runs to the end of the line
    uint32_t longest_name;
    bool plain_names;  // an underscore in a name is an extension
    bool plain_reals;  // an exponent is an extension, and needs a point before it
    bool follows_c;    // in its block comments, characters, escapes and the way it writes array types
    bool mixes_freely; // an integer becomes a real outside arithmetic too, and that is no extension
    bool orders_booleans;
    bool reads_only_numbers;
    bool shares_array_types; // two that are written alike are one type
    bool passes_by_copy;     // an array or a record that is passed IN or OUT behaves as a copy

    const char *routine_word, *in_formal_words; // for messages
    const char *changeable_formal_hint;
    const char *type_names[BASIC_TYPE_COUNT];      // NULL for a type that the language cannot name
    const char *type_symbols[BASIC_TYPE_COUNT];    // in the tree and the tables
    const char *object_symbols[OBJECT_KIND_COUNT]; // NULL for a kind that the tables leave out
    const char *routine_symbol;
    bool shows_declarations; // the printed tree has a node for a variable without an initializer

    void (*predefine)(Parser *parser);
    void (*parse_program)(Parser *parser);
    // An operand with its prefix operators, where binary ones of at least `level` may follow.
    void (*parse_unary)(Parser *parser, Level level, Operand *result);
};

// The way the language writes a keyword or a symbol.
const char *dialect_spelling(const Dialect *dialect, TokenKind kind);

#endif
