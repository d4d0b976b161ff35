// GPM's syntax. What a character means follows from the text that it stands in, so a body is cut into tokens once,
// when it is defined, and the source piece by piece. A token is some text to copy, perhaps a parameter, and then an
// action.
#ifndef MACRAME_EXPAND_GPM_LEXER_H
#define MACRAME_EXPAND_GPM_LEXER_H

#include "expand/alphabet.h"
#include "expand/bytes.h"
#include "expand/core.h"

// The first six are in the order of --chars.
typedef enum { GPM_CALL = 1, GPM_SEPARATOR, GPM_END, GPM_OPEN, GPM_CLOSE, GPM_PARAMETER, GPM_COMMENT } GpmRole;

typedef enum {
    GPM_GO_ON,
    GPM_OPEN_CALL,
    GPM_OPEN_INNERMOST_CALL, // one that ends in the same piece, and has no call in it
    GPM_NEXT_ARGUMENT,
    GPM_APPLY,
    GPM_FREE_SEPARATOR, // Strachey's: outside the body's own calls
    GPM_DROP_SPACE,     // `mark` bytes that were copied have turned out to end an argument
    GPM_BAD_PARAMETER,
    GPM_RUN_ON, // a quotation ends its line, and the argument goes on with unquoted text
    GPM_END_OF_BODY,
    GPM_END_OF_FILE, // one that is included
    GPM_END_OF_PIECE,
    GPM_UNCLOSED, // the text ends in the innermost call or, if it has a mark, in that quotation
} GpmAction;

typedef enum {
    GPM_UNQUOTED,
    GPM_QUOTED,
    GPM_QUOTED_CODE, // it may hold a call or a parameter
} GpmQuoting;

enum { GPM_NO_PARAMETER = UINT8_MAX };

typedef struct {
    uint32_t offset, length; // of the text
    uint32_t mark;           // the offset of the special character
    uint8_t mark_length, action;
    uint8_t parameter; // the number of the one that is typed straight after the text, or GPM_NO_PARAMETER
    uint8_t quoting;   // of the text
} GpmToken;

typedef VEC(GpmToken) GpmTokens;

typedef struct {
    Expander *expander;
    bool strachey;
    Alphabet alphabet;
    ByteSet stops, outer_stops; // the second are those of the source outside calls and quotations
} GpmSyntax;

typedef enum { GPM_READING, GPM_SKIPPING_SPACE, GPM_SKIPPING_COMMENT, GPM_SKIPPING_AFTER_COMMENT } GpmSkipping;

// Start one with its syntax.
typedef struct {
    const GpmSyntax *syntax;
    GpmTokens tokens;
    bool has_parameters; // it reads a file that is included in a body
    // What one piece of the source leaves open for the next.
    GpmSkipping skipping;
    uint64_t call_depth, quotation_depth;
    Extent quotation;     // the mark of the outermost one; in a body its origin is an offset
    GpmQuoting quoting;   // of what has been seen in it
    uint64_t loose_space; // unquoted white space at the end of the argument so far
} GpmLexer;

const char *gpm_characters(const ExpandOptions *options);
// NULL if the options' characters are good, else what is wrong.
const char *gpm_check_syntax(Arena *arena, const ExpandOptions *options);
void gpm_syntax_init(GpmSyntax *syntax, Expander *expander);

// Each replaces the lexer's tokens. A piece is made of whole characters. A lexer is used for only one of these kinds.
void gpm_lex_piece(GpmLexer *lexer, Text piece, Origin origin);
void gpm_lex_file(GpmLexer *lexer, Text file, Origin origin, bool has_parameters);
void gpm_lex_body(GpmLexer *lexer, Text body);

#endif
