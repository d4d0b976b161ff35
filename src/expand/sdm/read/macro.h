// A macro: its R-expression as steps for a matcher, and its routine as a tree. See definitions.h for "derived".
#ifndef MACRAME_EXPAND_SDM_READ_MACRO_H
#define MACRAME_EXPAND_SDM_READ_MACRO_H

#include "expand/core.h"
#include "expand/sdm/text/phrase.h"

typedef uint32_t ClassId;

typedef enum {
    STEP_PHRASE,
    STEP_PARAMETER, // text of a class, which is captured under `number`
    STEP_MARK,      // captures the position under `number`: a unit or an alternative starts here, or a named unit ends
    STEP_EITHER,    // goes on with the next step, and failing that with the one at `jump`
    STEP_AGAIN,     // ends an occurrence of a `#`: tries another at `jump`, and failing that goes on
    STEP_JUMP,
    STEP_OWE, // from here to the STEP_AGAIN or STEP_PAID of the same `number`, the text may not be empty
    STEP_PAID,
    STEP_ACCEPT,
} StepKind;

// How a parameter is matched.
typedef enum {
    READ_NOTHING,
    READ_TOKEN,   // in one way at most
    READ_GRAMMAR, // by the recognizer
    READ_STRETCH,
} Reading;

// Among the macro's closing words.
typedef struct {
    uint32_t first, count;
} ClosingRange;

typedef struct {
    StepKind kind;
    int32_t jump; // from this step
    uint32_t number;
    ClassId class;
    Phrase phrase;
    bool is_left;          // the phrase is that of `before`
    uint32_t alternatives; // how many a STEP_EITHER chooses between, if it is the first of a group's
    // Derived.
    char sign;       // of the phrase, unless it is left or a comment or a literal may start with that; else 0
    uint32_t root;   // of the trie of those alternatives, if they are many; its entries are steps
    Reading reading; // of a parameter
    ByteMask first;  // the bytes that the rest of the call can start with
    bool can_end, reaches_stretch; // the rest of the call may be empty; may hold a stretch
    ByteMask stops;                // of a stretch: the bytes at which it has to look
    ClosingRange closings;         // of a stretch: those that bound it
} Step;

// Strings that end a call. They bound its stretches, and after an error the text goes on behind them.
typedef struct {
    Phrases phrases;
    bool leaves_last;
    bool has_letter;
    char bracket;          // the first in it that ends one opened before it, or 0
    uint32_t own_brackets; // how many do
} ClosingWord;

typedef enum {
    NUMBER_PARAMETER,
    NUMBER_OPTION,
    NUMBER_REPETITION,
    NUMBER_ALTERNATIVE,
    NUMBER_BOUND, // the start or the end of a named unit; the user's count leaves these out
} NumberKind;

typedef struct {
    NumberKind kind;
    Extent at;
    uint32_t shown;      // as the user counts
    const char *name;    // that stands for it, or NULL
    uint32_t repetition; // the number of the innermost `#` around it, or 0
    uint32_t first_held; // a `#` holds the numbers from this one up to its own
    bool is_stretch;     // derived
} Number;

// A routine is a tree in prefix order: the `size` nodes after a node are its descendants.
typedef enum {
    NODE_STRING,
    NODE_PARAMETER,
    NODE_UNIT, // the text from the first capture of `value` to the last capture of `last`; so for the next three
    NODE_QUOTE,
    NODE_UPPER,
    NODE_LOWER,
    NODE_LABEL,
    NODE_FRESH_NAME,
    NODE_LINE,
    NODE_COLUMN,
    NODE_COUNT,
    NODE_INDEX,
    NODE_WHERE,
    NODE_ERROR, // its statements write the message
    NODE_REPEAT,
    NODE_BETWEEN, // statements for each round of a `repeat` but the first
    NODE_IF,      // its condition, then its statements
    NODE_IF_ELSE, // the same, and a NODE_ELSE follows it
    NODE_ELSE,
    NODE_OR,
    NODE_AND,
    NODE_NOT,
    NODE_TEST,
    NODE_EQUALS, // compares a text like that of NODE_UNIT
} RoutineNodeKind;

typedef struct {
    RoutineNodeKind kind;
    uint32_t size;
    uint32_t value; // a number of the R-expression, a column, or which of the macro's labels and fresh names
    uint32_t last;
    // Where the number is looked up: 0 is the whole call, and n the current occurrence of the nth `repeat` around the
    // node, counted from the outside.
    uint32_t scope;
    Extent at;
    union {
        const char *bytes;    // a string's, as many as `at` is long, and then 2 * SCAN_WIDTH zeros
        const char *stem;     // what a fresh name starts with
        const Phrase *phrase; // what NODE_EQUALS compares with
        // Of the first in a long row of `if N then`, with rising numbers of one scope: how far on each of them lies.
        const IndexVec *cases;
    };
} RoutineNode;

typedef struct {
    Phrase reserved;
    Text name;
    Extent at;
    const char *numbered;           // the R-expression with its numbers
    VEC(Step) steps;                // what follows the reserved string
    uint32_t plain_end;             // the steps from here on are plain strings
    VEC(Number) numbers;            // from 1
    uint32_t routine, routine_size; // among the nodes
    uint32_t label_count;           // fresh names too
    uint32_t literal;               // the index + 1 of the enclosure that `quote` writes; 0 for the first of any file
    uint32_t text_hash;
    bool is_included;
    bool is_straight;      // it has no operators, so a call captures each number once, in order
    bool follows_language; // in how its calls are found and matched
    bool is_read_again;    // its result is; otherwise the calls in its parameters are expanded first
    bool has_error;        // statements

    // Derived.
    const Phrase *trigger;     // what must follow the reserved string to make it a call, or NULL
    VEC(ClosingWord) closings; // just one, unless it follows `language`
    ByteMask closing_first;
    ByteMask stops;                        // those and brackets
    bool is_usual, is_inert, yields_calls; // see write/express.c
    char word[SCAN_WIDTH];                 // the reserved string, if it is one short ASCII word; else empty
    bool closes_with_em, closing_has_letter;
} Macro;

#endif
