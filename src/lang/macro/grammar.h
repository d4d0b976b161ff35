// What the files of Macro's parser share: its state, and the grammar rules that one file parses for another.
#ifndef MACRAME_LANG_MACRO_GRAMMAR_H
#define MACRAME_LANG_MACRO_GRAMMAR_H

#include "lang/scopes.h"

// Where a declaration stands.
typedef enum { PART_VISIBLE, PART_PRIVATE, PART_BODY, PART_PROCEDURE } Part;

typedef struct {
    Part part;
    Sequence *declarations;  // those that the one being parsed belongs to
    uint32_t missing_bodies; // of procedures whose headers have been read
    IndexVec loops;          // the label of each open loop, or NO_OBJECT
    uint32_t open_ifs, open_repeats;
    uint32_t if_indent;    // of the innermost open IF
    VEC(Span) stray_exits; // those of this body that stand in no loop
    bool is_writing;       // the arguments being parsed are the items of WRITE or WRITELN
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
void macro_parse_declaration(Parser *parser, Sequence *sequence);
// Declares a name in the part that is being parsed.
ObjectId macro_declare(Parser *parser, ObjectKind kind, Token name, TypeId type);
// Closes the scope of a package or a procedure, and reports what it promised and never gave.
void macro_close_scope(Parser *parser, OuterScope outer);

// procedures.c
void macro_parse_procedure(Parser *parser, Sequence *sequence);

// type_forms.c
TypeId macro_parse_type(Parser *parser);
// Parses an expression whose value must be known now. Its type is TYPE_ERROR if it is not.
void macro_parse_constant(Parser *parser, const char *what, Operand *result);

// statements.c
void macro_parse_statements(Parser *parser, Sequence *sequence);
// The same, as a sequence of their own.
Tree macro_parse_sequence(Parser *parser);
// BEGIN statements, up to the END of a package or a procedure.
void macro_parse_begin(Parser *parser, Sequence *sequence);
// The statements of a loop that has this label.
Tree macro_parse_loop_body(Parser *parser, ObjectId label);

// if_statement.c
Tree macro_parse_if(Parser *parser);
// What is left of an IF whose start is missing, and has had its error.
void macro_parse_rest_of_if(Parser *parser);
// If the statement that starts at `first` is a condition and a THEN, reports it, passes over it and returns true.
bool macro_refuse_bare_condition(Parser *parser, Span first);

// endings.c
// END IF, END LOOP or END RECORD. False if it was missing; the hint, if any, says why it may be.
bool macro_parse_end(Parser *parser, const Token *opener, const char *hint);
// For a line to the left of the statements before it: whether their END is misspelt or missing there. An END whose
// cure is sure is reported and mended.
bool macro_at_damaged_end(Parser *parser);
// END [name] ; of a package or a procedure.
void macro_parse_named_end(Parser *parser, const Token *opener, Token name);
// The name that may follow END or END LOOP. `name` has the value NO_NAME for a loop without a label.
void macro_parse_repeated_name(Parser *parser, Token name);

// foreign.c
// If a statement of another language starts at this unknown name, reports it, passes over it and returns true.
bool macro_skip_foreign_statement(Parser *parser);

// operands.c
void macro_parse_unary(Parser *parser, Level level, Operand *result);
// Takes a name with the members that follow it, and returns the object that they mean. An unknown name is reported.
ObjectId macro_parse_name(Parser *parser, unsigned kinds, Span *span);
// Parses the indices and fields that follow a variable.
void macro_parse_selectors(Parser *parser, Operand *result);

#endif
