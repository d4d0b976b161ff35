// MG never interprets text that it has generated, so each construct of the source is parsed once, with all that is
// nested in it, into a flat list of nodes. A construct is its head node and then its parts; a part is an MG_PART node,
// its contents, and a node that says what happens at its end:
//
//     $F[&1a,b]    CALL  PART PARAMETER TEXT END_PARAMETER  PART
//
// A parameter that is all free text is its MG_PART node alone, unless it may have to be traced.
#ifndef MACRAME_EXPAND_MG_SYNTAX_H
#define MACRAME_EXPAND_MG_SYNTAX_H

#include "expand/alphabet.h"
#include "expand/bytes.h"
#include "expand/core.h"

// The first three are in the order of --chars.
typedef enum { MG_CALL_MARK = 1, MG_DEFINITION_MARK, MG_PARAMETER_MARK, MG_ESCAPE, MG_OPEN, MG_CLOSE, MG_COMMA } MgRole;

enum { MG_PARAMETERS = 9 };

typedef enum {
    MG_TEXT,
    MG_PARAMETER,   // the detail is its number
    MG_CALL,        // its parts are the parameters
    MG_ARITHMETIC,  // the same
    MG_DEFINITION,  // its part is the body
    MG_CONDITIONAL, // its parts are two operands and one or two branches; the detail is a set of MgOrder
    MG_BROKEN,      // a conditional that is an error if it is reached; the detail is an MgFlaw
    MG_PART,
    MG_END_BODY,
    MG_END_PARAMETER,
    MG_END_LEFT, // of two operands
    MG_END_RIGHT,
    MG_END_BRANCH, // its size reaches to the end of the conditional
    MG_INCLUDE,    // the name of an included file has been expanded
    MG_END_FILE,
    MG_STOP,
} MgNodeKind;

typedef enum { MG_LESS = 1, MG_EQUAL = 2, MG_GREATER = 4 } MgOrder;
typedef enum { MG_NO_OPERATOR, MG_NO_THEN, MG_NO_FI } MgFlaw;

typedef struct {
    uint8_t kind, detail;
    uint8_t part_count;  // at most MG_PARAMETERS; the others are not told apart
    uint8_t mark_length; // the name follows the discriminant
    uint32_t name_length;
    uint32_t offset, length; // of its text
    uint32_t size;           // in nodes, with all that it holds
} MgNode;

// A construct whose end has not been read.
typedef struct {
    uint32_t head, part; // nodes
    uint32_t brackets;   // free ones that are open in the part
    uint32_t cover_end;  // the offset after the part's first pair of free brackets, or 0
    bool is_conditional;
    bool ends_at_comma, ends_at_bracket; // as a parameter does, and a conditional that stands in one
} MgOpen;

typedef struct {
    Expander *expander;
    const char *bytes; // the window, from the start of the construct
    size_t length;
    uint32_t text_start;  // of the free text that has no node yet
    uint32_t block_end;   // of the last bytes that were searched for bracket_stops
    unsigned block_stops; // a bit for each that was found there
    bool traced;
    VEC(MgNode) nodes;
    VEC(MgOpen) open;
    Buffer clean; // for slips.c

    Alphabet alphabet;
    uint32_t backslash_role; // where it escapes nothing: ROLE_NONE, unless it was chosen as a discriminant
    ByteSet source_stops, bracket_stops, conditional_stops;
} MgParser;

#endif
