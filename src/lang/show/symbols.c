// The notation for the symbols of the tables, which are also the leaves of the tree.
#include <float.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "lang/show/show.h"
#include "lang/tables.h"
#include "lang/types.h"

void write_name(const Program *program, Buffer *out, Name name, Place place)
{
    Text spelling = name_spelling(program, name, place);
    buffer_append(out, spelling.bytes, spelling.length);
}

const char *literal_symbol(const Literal *literal)
{
    static const char *const symbols[BASIC_TYPE_COUNT] = {
        [TYPE_ERROR] = "ERROR", [TYPE_INT] = "ILIT",  [TYPE_REAL] = "RLIT",
        [TYPE_CHAR] = "CLIT",   [TYPE_BOOL] = "BLIT", [TYPE_STRING] = "SLIT"};
    return symbols[literal->type];
}

uint64_t literal_size(const Program *program, const Literal *literal)
{
    return literal->type == TYPE_STRING ? string_value(program, literal->value).length + 1
                                        : type_at(program, literal->type)->size;
}

// As a program would write it.
static void write_real(Buffer *out, double value)
{
    char digits[DBL_DECIMAL_DIG + sizeof "-0.e-308"];
    snprintf(digits, sizeof digits, "%.*g", DBL_DIG, value);
    for (char *next = digits; *next; next++)
        *next = *next == ',' ? '.' : *next; // the locale's point
    buffer_printf(out, "%s%s", digits, strpbrk(digits, ".e") ? "" : ".0");
}

static void write_quoted(const Dialect *dialect, Buffer *out, Text text, char quote)
{
    static const char bytes[] = "\n\t\r\0\\";
    static const char letters[] = "ntr0\\";
    buffer_put(out, quote);
    for (size_t i = 0; i < text.length; i++) {
        const char *escaped = dialect->follows_c ? memchr(bytes, text.bytes[i], sizeof bytes - 1) : NULL;
        if (escaped || text.bytes[i] == quote)
            buffer_put(out, dialect->follows_c ? '\\' : quote);
        buffer_put(out, escaped ? letters[escaped - bytes] : text.bytes[i]);
    }
    buffer_put(out, quote);
}

void write_literal_value(const Program *program, Buffer *out, const Literal *literal)
{
    if (literal->type == TYPE_REAL) {
        write_real(out, literal->value);
    } else if (literal->type == TYPE_STRING) {
        write_quoted(program->dialect, out, string_value(program, literal->value), '"');
    } else if (literal->type == TYPE_CHAR) {
        char character = (char)(unsigned char)literal->value;
        write_quoted(program->dialect, out, (Text){&character, 1}, '\'');
    } else if (literal->type == TYPE_BOOL) {
        buffer_puts(out, literal->value != 0 ? "true" : "false");
    } else {
        buffer_printf(out, "%d", (int32_t)literal->value);
    }
}

void write_literal(const Program *program, Buffer *out, const Literal *literal)
{
    if (literal->type == TYPE_ERROR) {
        buffer_puts(out, "(ERROR)");
        return;
    }
    buffer_printf(out, "(%s ", literal_symbol(literal));
    write_literal_value(program, out, literal);
    buffer_printf(out, " S%" PRIu64 ")", literal_size(program, literal));
}

const char *type_symbol(const Program *program, const Type *type)
{
    static const char *const symbols[] = {[TYPE_ERROR] = "ERROR",
                                          [TYPE_ARRAY] = "ARRAY",
                                          [TYPE_RECORD] = "RECORD",
                                          [TYPE_FIELD] = "FIELD",
                                          [TYPE_PRIVATE] = "PRIVATE"};
    return symbols[type->kind] ? symbols[type->kind] : program->dialect->type_symbols[type->kind];
}

const char *shown_type(const Program *program, Arena *arena, TypeId type)
{
    return type < BASIC_TYPE_COUNT ? program->dialect->type_names[type] : type_spelling(program, arena, type);
}

static void write_type_name(const Program *program, Buffer *out, const Type *type)
{
    if (type->name) {
        buffer_put(out, ' ');
        write_name(program, out, type->name, type->place);
    }
}

static const char *variable_name(const Program *program, ObjectId variable)
{
    return name_at(program, object_at(program, variable)->name)->spelling;
}

static void write_bounds(const Program *program, Buffer *out, const Type *array)
{
    const Descriptor *descriptor = own_descriptor(program, array);
    if (descriptor && descriptor->first)
        buffer_printf(out, " %s..", variable_name(program, descriptor->first));
    else
        buffer_printf(out, " %d..", array->low);
    if (descriptor && descriptor->last)
        buffer_puts(out, variable_name(program, descriptor->last));
    else
        buffer_printf(out, "%d", array->high);
}

void write_measured_size(const Program *program, Buffer *out, const Type *type)
{
    if (type->size != 1)
        buffer_printf(out, "%" PRIu64 "*", type->size);
    buffer_puts(out, variable_name(program, descriptor_at(program, type->descriptor)->size));
}

// A named array stands for its element when it is a part of another symbol, so no symbol outgrows its declaration.
void write_type(const Program *program, Buffer *out, TypeId type)
{
    size_t depth = 0;
    for (const Type *part = type_at(program, type);; part = type_at(program, part->inner)) {
        buffer_printf(out, "%s(%s", depth++ ? " " : "", type_symbol(program, part));
        write_type_name(program, out, part);
        if (part->kind == TYPE_ARRAY && !program->dialect->follows_c)
            write_bounds(program, out, part);
        if (part->kind == TYPE_FIELD) {
            write_type_name(program, out, type_at(program, part->record));
            buffer_printf(out, " O%" PRIu64, part->offset);
        } else if (part->descriptor) {
            buffer_puts(out, " S(");
            write_measured_size(program, out, part);
            buffer_printf(out, ") A%u", part->alignment);
        } else if (part->kind != TYPE_ERROR) {
            buffer_printf(out, " S%" PRIu64 " A%u", part->size, part->alignment);
        }
        if (part->kind != TYPE_FIELD && (part->kind != TYPE_ARRAY || (part->name && depth > 1)))
            break;
    }
    buffer_repeat(out, ')', depth);
}

void write_object(Printer *printer, Buffer *out, const Object *object)
{
    const Program *program = printer->program;
    const char *symbol = program->dialect->object_symbols[object->kind];
    buffer_printf(out, "(%s ", symbol ? symbol : "ERROR");
    write_name(program, out, object->name, object->place);
    if (symbol) {
        Position position = sources_position(program->module.sources, object->place, &printer->cursor);
        buffer_printf(out, " L%u P%u SCP%u", position.line, position.column, object->scope);
    }
    if (symbol && object->type != TYPE_NONE) {
        buffer_put(out, ' ');
        if (object->type < BASIC_TYPE_COUNT)
            buffer_puts(out, type_symbol(program, type_at(program, object->type)));
        else
            write_type(program, out, object->type);
    }
    buffer_put(out, ')');
}
