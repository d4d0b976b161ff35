// How names, strings and numbers are written in C, so that nothing a user wrote can be taken for anything else.
#ifndef MACRAME_TARGET_C_SPELLING_H
#define MACRAME_TARGET_C_SPELLING_H

#include "target/nesting.h"

// The letter in a name's suffix.
typedef enum { C_FUNCTION = 'f', C_GLOBAL = 'g', C_SLOT = 's', C_PARAMETER = 'p' } CNameKind;

// The user's name, made plain, with a suffix that makes it unique and unlike C's own names: `total_g3`.
void c_write_name(Buffer *out, const char *name, CNameKind kind, uint32_t index);
const char *c_type_name(IrType type);
// A variable's type and name, with no semicolon.
void c_write_declaration(Buffer *out, IrVariable variable, Shape shape, CNameKind kind, uint32_t index);

void c_write_int(Buffer *out, int32_t value);
void c_write_float(Buffer *out, double value);
void c_write_string_literal(Buffer *out, Text text);
// A whole line that defines the array `NAME_INDEX`, which ends in a zero byte. The text may have any length.
void c_write_text_definition(Buffer *out, const char *name, uint32_t index, Text text);

#endif
