// What the files of Macro's parser share: its state, and the grammar rules that one file parses for another.
#ifndef MACRAME_LANG_MACRO_GRAMMAR_H
#define MACRAME_LANG_MACRO_GRAMMAR_H

#include "lang/scopes.h"

// Where a declaration stands.
typedef enum { PART_VISIBLE, PART_PRIVATE, PART_BODY, PART_PROCEDURE } Part;

typedef struct {
    ObjectId label; // or NO_OBJECT
    uint32_t exit_count;
} OpenLoop;

typedef struct {
    Part part;
    Sequence *declarations;  // those that the one being parsed belongs to
    uint32_t missing_bodies; // of procedures whose headers have been read
    VEC(OpenLoop) loops;
    ScopeId misplaced_in; // the package in which a full type was last found outside the PRIVATE part
    bool is_writing;      // the arguments being parsed are the items of WRITE or WRITELN
} MacroState;

static inline MacroState *macro_state(Parser *parser)
{
    return parser->state;
}

// packages.c
void macro_parse_program(Parser *parser);
Tree macro_parse_package(Parser *parser);
// Follows `.name` from an object for as long as that is a package, and widens the span to match.
ObjectId macro_parse_members(Parser *parser, ObjectId object, Span *span);

// declarations.c
void macro_parse_declarations(Parser *parser, Sequence *sequence);
// Declares a name in the part that is being parsed.
ObjectId macro_declare(Parser *parser, ObjectKind kind, Token name, TypeId type);
// Closes the scope of a package or a procedure, and reports what it promised and never gave.
void macro_close_scope(Parser *parser, OuterScope outer);
// The end of a package, a procedure or a loop, after its keywords. A loop without a label has a name of no kind.
void macro_parse_end_name(Parser *parser, Token name);

// procedures.c
void macro_parse_procedure(Parser *parser, Sequence *sequence);

// type_forms.c
TypeId macro_parse_type(Parser *parser);
// Parses an expression whose value must be known now. Its type is TYPE_ERROR if it is not.
void macro_parse_constant(Parser *parser, const char *what, Operand *result);

// statements.c
void macro_parse_statements(Parser *parser, Sequence *sequence);

// operands.c
void macro_parse_unary(Parser *parser, Level level, Operand *result);
// Takes a name with the members that follow it, and returns the object that they mean. An unknown name is reported.
ObjectId macro_parse_name(Parser *parser, unsigned kinds, Span *span);
// Parses the indices and fields that follow a variable.
void macro_parse_selectors(Parser *parser, Operand *result);

#endif
