// The object table, and the scopes that are open while a program is parsed.
//
// A name's entry points at the object that it means, and each object at the one that it hides. So a look-up is one
// step, and closing a scope costs one step for each of its objects.
#ifndef MACRAME_LANG_SCOPES_H
#define MACRAME_LANG_SCOPES_H

#include "lang/parser.h"

enum { MOST_CANDIDATES = 5000 }; // of the names that a misspelt one is compared with

// What closing a scope goes back to.
typedef struct {
    ScopeId scope, body_scope;
    RoutineId routine;
    uint32_t visible_count;
} OuterScope;

OuterScope scope_open(Parser *parser);
// Opens the scope of a package, or of a routine's formals and body.
OuterScope scope_open_body(Parser *parser, RoutineId routine);
void scope_close(Parser *parser, OuterScope outer);

// Enters an object that its name does not mean.
ObjectId scope_add_object(Parser *parser, ObjectKind kind, Token name, TypeId type);
// Enters an object in the current scope, where its name must be new.
ObjectId scope_declare(Parser *parser, ObjectKind kind, Token name, TypeId type);
ObjectId scope_predefine(Parser *parser, ObjectKind kind, const char *name, TypeId type);
ObjectId scope_declare_routine(Parser *parser, Token name);
// The object that the name has in the current scope itself.
ObjectId scope_find_local(Parser *parser, Name name);

// Records that the current routine uses a variable of one around it, or a part of that.
void scope_capture(Parser *parser, const Operand *variable, bool changes);

// The type that an object names, or TYPE_ERROR after a message.
TypeId scope_use_type(Parser *parser, ObjectId named, Span span);

// These four are in recovery/names.c.
// Whether a syntax error may have cost this name its declaration.
bool scope_excuses(Parser *parser, Name name, Span span);
// After an error about one name: if the other is spelt nearly alike, it is the same slip, and is not reported.
void scope_excuse_lookalike(Parser *parser, Name reported, Name other);
// Reports a name that a package or a record does not offer, once however often it is used.
Diagnostic *scope_report_member(Parser *parser, Tree owner, Token name, const char *message);
// Reports a name that means nothing, and suggests an object of one of the kinds.
void scope_report_unknown(Parser *parser, Name name, Span span, unsigned kinds);

// Reports an object that stands where `wanted` should.
void scope_report_misuse(Parser *parser, ObjectId object, Span span, const char *wanted);
void scope_report_repeat(Parser *parser, ObjectId earlier, Span span);
void scope_note_declaration(Parser *parser, Diagnostic *error, ObjectId object);

enum {
    DATA_KINDS = (1 << OBJECT_ROUTINE) - 1,
    CALLABLE_KINDS = 1 << OBJECT_ROUTINE | 1 << OBJECT_READER | 1 << OBJECT_WRITER,
    TYPE_KINDS = 1 << OBJECT_TYPE,
    PACKAGE_KINDS = 1 << OBJECT_PACKAGE,
};

// These declare the names that are held from `first` on, and let them go. The second returns the record's last field.
void scope_declare_formals(Parser *parser, ObjectKind kind, uint32_t first, TypeId type);
TypeId scope_declare_fields(Parser *parser, TypeId record, TypeId last, uint32_t first, TypeId type);
// To be called at the token after the last field.
void scope_end_record(Parser *parser, TypeId record);

#endif
