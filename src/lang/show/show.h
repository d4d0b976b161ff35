// Printing a program's tokens, tree and tables. The tree and the tables share the notation for symbols.
#ifndef MACRAME_LANG_SHOW_SHOW_H
#define MACRAME_LANG_SHOW_SHOW_H

#include "lang/dialect.h"
#include "lang/language.h"

typedef struct {
    const Program *program;
    Listing *listing;
    Buffer *out;
    Arena *scratch;
    Buffer label; // a symbol's text, on its way into a quoted string
    PositionCursor cursor;
} Printer;

void show_tokens(Printer *printer, ProgramFormat format);
void show_tree_text(Printer *printer);
// As JSON, or for Graphviz.
void show_tree_list(Printer *printer, ProgramFormat format);
void show_tables(Printer *printer, ProgramFormat format);

// symbols.c
const char *literal_symbol(const Literal *literal);
const char *type_symbol(const Program *program, const Type *type);
uint64_t literal_size(const Program *program, const Literal *literal);
// A type as the language spells it; NULL if it has no name for it.
const char *shown_type(const Program *program, Arena *arena, TypeId type);
// These append to `out`. A type is its whole symbol, with its brackets.
void write_name(const Program *program, Buffer *out, Name name, Place place);
void write_literal_value(const Program *program, Buffer *out, const Literal *literal);
void write_literal(const Program *program, Buffer *out, const Literal *literal);
// The size of a type that has a descriptor, as an expression.
void write_measured_size(const Program *program, Buffer *out, const Type *type);
void write_type(const Program *program, Buffer *out, TypeId type);
void write_object(Printer *printer, Buffer *out, const Object *object);

// These append a member of a JSON object, with the comma before it.
void json_text(Printer *printer, const char *key, Text text);
// NULL is null.
void json_string(Printer *printer, const char *key, const char *string);
// Writes the label, and empties it.
void json_label(Printer *printer, const char *key);
void json_type(Printer *printer, const char *key, TypeId type);
// Nothing for NO_PLACE.
void json_span(Printer *printer, Span span);
// Opens an object in a list, with its kind as the first member.
void json_open_item(Printer *printer, bool is_first, const char *kind);

#endif
