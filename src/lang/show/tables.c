// The four tables, in the order of entry, as text or as JSON.
#include "lang/tables.h"

#include <inttypes.h>

#include "base/json.h"
#include "lang/show/show.h"
#include "lang/types.h"

static bool is_listed_name(const NameEntry *name)
{
    return name->meaning == TOKEN_NAME;
}

static bool is_listed_type(const Program *program, TypeId type)
{
    return type >= BASIC_TYPE_COUNT || program->dialect->type_symbols[type];
}

static bool is_listed_object(const Program *program, const Object *object)
{
    return object->name && program->dialect->object_symbols[object->kind] && !(object->flags & OBJECT_REPEATED);
}

static void write_heading(Printer *printer, const char *heading)
{
    listing_mark(printer->listing, NO_PLACE);
    buffer_printf(printer->out, "%s\n", heading);
}

static void write_tables_as_text(Printer *printer)
{
    const Program *program = printer->program;
    Buffer *out = printer->out;
    write_heading(printer, "Names");
    vec_each (NameEntry, name, &program->names)
        if (is_listed_name(name))
            buffer_printf(out, "%s\n", name->spelling);
    write_heading(printer, "\nLiterals");
    for (LiteralId literal = NO_LITERAL + 1; literal < program->literals.count; literal++) {
        write_literal(program, out, literal_at(program, literal));
        buffer_put(out, '\n');
    }
    write_heading(printer, "\nTypes");
    for (TypeId type = 0; type < program->types.count; type++) {
        if (!is_listed_type(program, type))
            continue;
        listing_mark(printer->listing, type_at(program, type)->place);
        write_type(program, out, type);
        buffer_put(out, '\n');
    }
    write_heading(printer, "\nObjects");
    vec_each (Object, object, &program->objects) {
        if (!is_listed_object(program, object))
            continue;
        listing_mark(printer->listing, object->place);
        write_object(printer, out, object);
        buffer_put(out, '\n');
    }
}

static void write_json_names(Printer *printer)
{
    const char *separator = "";
    vec_each (NameEntry, name, &printer->program->names) {
        if (!is_listed_name(name))
            continue;
        buffer_puts(printer->out, separator);
        json_write_string(printer->out, (Text){name->spelling, name->length});
        separator = ", ";
    }
}

static void write_json_literals(Printer *printer)
{
    const Program *program = printer->program;
    for (LiteralId id = NO_LITERAL + 1; id < program->literals.count; id++) {
        const Literal *literal = literal_at(program, id);
        json_open_item(printer, id == NO_LITERAL + 1, literal_symbol(literal));
        if (literal->type == TYPE_STRING) {
            json_text(printer, "value", string_value(program, literal->value));
        } else if (literal->type == TYPE_CHAR) {
            char character = (char)(unsigned char)literal->value;
            json_text(printer, "value", (Text){&character, 1});
        } else {
            buffer_puts(printer->out, ", \"value\": ");
            write_literal_value(program, printer->out, literal);
        }
        buffer_printf(printer->out, ", \"size\": %" PRIu64, literal_size(program, literal));
        write_literal(program, &printer->label, literal);
        json_label(printer, "text");
        buffer_put(printer->out, '}');
    }
}

static void write_json_fields(Printer *printer, const Type *record)
{
    const Program *program = printer->program;
    buffer_puts(printer->out, ", \"fields\": [");
    for (TypeId next = record->next_field; next; next = type_at(program, next)->next_field) {
        const Type *field = type_at(program, next);
        buffer_puts(printer->out, next == record->next_field ? "{\"name\": " : ", {\"name\": ");
        json_write_string(printer->out, name_spelling(program, field->name, field->place));
        buffer_printf(printer->out, ", \"offset\": %" PRIu64 ", \"size\": %" PRIu64, field->offset,
                      type_at(program, field->inner)->size);
        json_type(printer, "type", field->inner);
        buffer_put(printer->out, '}');
    }
    buffer_put(printer->out, ']');
}

// What a descriptor holds is a string that names its variable.
static void write_json_size(Printer *printer, const Type *type)
{
    if (type->descriptor) {
        write_measured_size(printer->program, &printer->label, type);
        json_label(printer, "size");
    } else {
        buffer_printf(printer->out, ", \"size\": %" PRIu64, type->size);
    }
    buffer_printf(printer->out, ", \"alignment\": %u", type->alignment);
}

static void write_json_bound(Printer *printer, const char *key, int32_t constant, ObjectId variable)
{
    if (variable)
        json_text(printer, key, name_spelling(printer->program, object_at(printer->program, variable)->name, NO_PLACE));
    else
        buffer_printf(printer->out, ", \"%s\": %d", key, constant);
}

static void write_json_types(Printer *printer)
{
    const Program *program = printer->program;
    for (TypeId id = TYPE_INT; id < program->types.count; id++) {
        const Type *type = type_at(program, id);
        if (!is_listed_type(program, id) || type->kind == TYPE_FIELD)
            continue;
        json_open_item(printer, id == TYPE_INT, type_symbol(program, type));
        json_type(printer, "name", id);
        write_json_size(printer, type);
        write_type(program, &printer->label, id);
        json_label(printer, "text");
        json_span(printer, (Span){type->place, name_at(program, type->name)->length});
        if (type->kind == TYPE_ARRAY) {
            const Descriptor *descriptor = own_descriptor(program, type);
            write_json_bound(printer, "low", type->low, descriptor ? descriptor->first : NO_OBJECT);
            write_json_bound(printer, "high", type->high, descriptor ? descriptor->last : NO_OBJECT);
            json_type(printer, "element", type->inner);
        } else if (type->kind == TYPE_RECORD) {
            write_json_fields(printer, type);
        }
        buffer_put(printer->out, '}');
    }
}

static void write_json_objects(Printer *printer)
{
    const Program *program = printer->program;
    vec_each (Object, object, &program->objects) {
        if (!is_listed_object(program, object))
            continue;
        json_open_item(printer, object == object_at(program, NO_OBJECT + 1),
                       program->dialect->object_symbols[object->kind]);
        json_text(printer, "name", name_spelling(program, object->name, object->place));
        buffer_printf(printer->out, ", \"scope\": %u", object->scope);
        json_type(printer, "type", object->type);
        write_object(printer, &printer->label, object);
        json_label(printer, "text");
        json_span(printer, object_span(program, object));
        buffer_put(printer->out, '}');
    }
}

void show_tables(Printer *printer, ProgramFormat format)
{
    if (format != PROGRAM_JSON) {
        write_tables_as_text(printer);
        return;
    }
    buffer_puts(printer->out, "{\"names\": [");
    write_json_names(printer);
    buffer_puts(printer->out, "],\n\"literals\": [");
    write_json_literals(printer);
    buffer_puts(printer->out, "\n],\n\"types\": [");
    write_json_types(printer);
    buffer_puts(printer->out, "\n],\n\"objects\": [");
    write_json_objects(printer);
    buffer_puts(printer->out, "\n]}\n");
}
