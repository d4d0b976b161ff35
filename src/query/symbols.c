// A declaration is written from the tables, not copied from the text: so it is whole also if a macro wrote it, if it
// shares a line with others, or if it is half typed.
#include "query/symbols.h"

#include "lang/tables.h"
#include "lang/types.h"

enum { MAX_SHOWN_FIELDS = 24, MAX_SHOWN_STRING = 200 };

typedef struct {
    Program *program;
    Buffer out;
    bool is_m;
} Writer;

static const Type *field_of(const Program *program, Tree symbol)
{
    return tree_tag(symbol) == TREE_FIELD ? type_at(program, tree_index(symbol)) : NULL;
}

MacrameSymbolKind symbol_kind(const Program *program, Tree symbol)
{
    static const MacrameSymbolKind kinds[OBJECT_KIND_COUNT] = {
        [OBJECT_VARIABLE] = MACRAME_SYMBOL_VARIABLE, [OBJECT_CONSTANT] = MACRAME_SYMBOL_CONSTANT,
        [OBJECT_IN] = MACRAME_SYMBOL_PARAMETER,      [OBJECT_OUT] = MACRAME_SYMBOL_PARAMETER,
        [OBJECT_IN_OUT] = MACRAME_SYMBOL_PARAMETER,  [OBJECT_REFERENCE] = MACRAME_SYMBOL_PARAMETER,
        [OBJECT_ROUTINE] = MACRAME_SYMBOL_ROUTINE,   [OBJECT_READER] = MACRAME_SYMBOL_ROUTINE,
        [OBJECT_WRITER] = MACRAME_SYMBOL_ROUTINE,    [OBJECT_TYPE] = MACRAME_SYMBOL_TYPE,
        [OBJECT_PACKAGE] = MACRAME_SYMBOL_PACKAGE,   [OBJECT_LABEL] = MACRAME_SYMBOL_LABEL};
    return field_of(program, symbol) ? MACRAME_SYMBOL_FIELD : kinds[tree_object(program, symbol)->kind];
}

static Name name_of(const Program *program, Tree symbol)
{
    return field_of(program, symbol) ? field_of(program, symbol)->name : tree_object(program, symbol)->name;
}

Span symbol_span(const Program *program, Tree symbol)
{
    const Type *field = field_of(program, symbol);
    return (Span){field ? field->place : tree_object(program, symbol)->place,
                  name_at(program, name_of(program, symbol))->length};
}

Text symbol_name(const Program *program, Tree symbol)
{
    return name_spelling(program, name_of(program, symbol), symbol_span(program, symbol).start);
}

static TypeId type_of(const Program *program, Tree symbol)
{
    return field_of(program, symbol) ? field_of(program, symbol)->inner : tree_object(program, symbol)->type;
}

static const char *spell_type(Writer *writer, TypeId type)
{
    static const char private[] = "private type ";
    const char *spelling = type_spelling(writer->program, writer->out.arena, type);
    const char *mark = strstr(spelling, private);
    return mark ? arena_printf(writer->out.arena, "%.*s%s", (int)(mark - spelling), spelling, mark + strlen(private))
                : spelling;
}

static void write_name(Writer *writer, const char *before, Tree symbol, const char *after)
{
    Text name = symbol_name(writer->program, symbol);
    buffer_printf(&writer->out, "%s%.*s%s", before, (int)name.length, name.bytes, after);
}

static void write_value(Writer *writer, const Object *constant)
{
    double value = constant->value;
    if (constant->type == TYPE_STRING) {
        Text text = string_value(writer->program, value);
        bool is_short = text.length <= MAX_SHOWN_STRING;
        buffer_printf(&writer->out, " := \"%.*s\"", is_short ? (int)text.length : 3, is_short ? text.bytes : "...");
    } else if (constant->type == TYPE_BOOL) {
        buffer_puts(&writer->out, value != 0 ? " := true" : " := false");
    } else if (constant->type == TYPE_CHAR) {
        bool is_plain = value >= ' ' && value <= '~' && value != '\'' && value != '\\';
        if (is_plain)
            buffer_printf(&writer->out, " := '%c'", (char)value);
    } else {
        const char *digits = arena_printf(writer->out.arena, "%.15g", value);
        bool needs_point = constant->type == TYPE_REAL && !strpbrk(digits, ".en");
        buffer_printf(&writer->out, " := %s%s", digits, needs_point ? ".0" : "");
    }
}

// A variable, a constant, a formal or a field.
static void write_data(Writer *writer, Tree symbol)
{
    static const char *const in_m[OBJECT_KIND_COUNT] = {
        [OBJECT_VARIABLE] = "var ", [OBJECT_CONSTANT] = "const ", [OBJECT_REFERENCE] = "var "};
    static const char *const in_macro[OBJECT_KIND_COUNT] = {
        [OBJECT_CONSTANT] = "CONSTANT ", [OBJECT_IN] = "IN ", [OBJECT_OUT] = "OUT ", [OBJECT_IN_OUT] = "IN OUT "};
    const Object *object = field_of(writer->program, symbol) ? NULL : tree_object(writer->program, symbol);
    const char *word = object ? (writer->is_m ? in_m : in_macro)[object->kind] : NULL;
    write_name(writer, word && writer->is_m ? word : "", symbol, " : ");
    buffer_puts(&writer->out, word && !writer->is_m ? word : "");
    buffer_puts(&writer->out, spell_type(writer, type_of(writer->program, symbol)));
    if (object && (object->flags & OBJECT_KNOWN))
        write_value(writer, object);
}

static void write_routine(Writer *writer, Tree symbol)
{
    const Object *object = tree_object(writer->program, symbol);
    write_name(writer, writer->is_m ? "function " : "PROCEDURE ", symbol, "");
    if (object->kind != OBJECT_ROUTINE) {
        buffer_puts(&writer->out, object->kind == OBJECT_READER ? "(variable, ...)" : "(value, ...)");
        return;
    }
    const Routine *routine = routine_at(writer->program, object->routine);
    bool has_brackets = writer->is_m || routine->formal_count;
    buffer_puts(&writer->out, has_brackets ? "(" : "");
    for (uint32_t i = 0; i < routine->formal_count; i++) {
        buffer_puts(&writer->out, !i ? "" : writer->is_m ? ", " : "; ");
        write_data(writer, tree_make(TREE_OBJECT, routine->first_formal + i));
    }
    buffer_puts(&writer->out, has_brackets ? ")" : "");
    if (object->type > TYPE_NONE)
        buffer_printf(&writer->out, " : %s", spell_type(writer, object->type));
}

static void write_fields(Writer *writer, const Type *record)
{
    buffer_puts(&writer->out, writer->is_m ? "{\n" : "RECORD\n");
    TypeId field = record->next_field;
    for (unsigned count = 0; field && count < MAX_SHOWN_FIELDS; count++) {
        buffer_puts(&writer->out, "    ");
        write_data(writer, tree_make(TREE_FIELD, field));
        buffer_puts(&writer->out, ";\n");
        field = type_at(writer->program, field)->next_field;
    }
    buffer_printf(&writer->out, "%s%s", field ? "    ...\n" : "", writer->is_m ? "}" : "END RECORD");
}

static void write_type(Writer *writer, Tree symbol)
{
    const Object *object = tree_object(writer->program, symbol);
    Type *type = type_at(writer->program, object->type);
    write_name(writer, writer->is_m ? "record " : "TYPE ", symbol, writer->is_m ? " " : object->place ? " IS " : "");
    if (object->place == NO_PLACE)
        return;
    if (type->place != object->place) {
        buffer_puts(&writer->out, spell_type(writer, object->type));
    } else if (type->kind == TYPE_RECORD) {
        write_fields(writer, type);
    } else if (type->kind == TYPE_PRIVATE) {
        buffer_puts(&writer->out, "PRIVATE");
    } else { // an array, which without its name is spelt by its parts
        type->name = NO_NAME;
        buffer_puts(&writer->out, spell_type(writer, object->type));
        type->name = object->name;
    }
}

MacrameItem *add_symbol(const Subject *subject, Answer *answer, Tree symbol, Span typed)
{
    Program *program = subject->program;
    Writer writer = {program, {.arena = answer->arena}, program->dialect->follows_c};
    MacrameItem *item = add_item(subject, answer, symbol_kind(program, symbol), symbol_name(program, symbol), typed);
    if (item->kind == MACRAME_SYMBOL_ROUTINE)
        write_routine(&writer, symbol);
    else if (item->kind == MACRAME_SYMBOL_TYPE)
        write_type(&writer, symbol);
    else if (item->kind == MACRAME_SYMBOL_PACKAGE)
        write_name(&writer, "PACKAGE ", symbol, "");
    else if (item->kind == MACRAME_SYMBOL_LABEL)
        write_name(&writer, "", symbol, " : LOOP");
    else
        write_data(&writer, symbol);
    item->declaration = buffer_string(&writer.out);
    item->notation = writer.is_m ? "m" : "macro";
    TypeId type = type_of(program, symbol);
    if (type > TYPE_NONE)
        item->type = spell_type(&writer, type);
    if (type > TYPE_NONE && type != TYPE_STRING && item->kind != MACRAME_SYMBOL_ROUTINE)
        item->size = type_revealed(program, type)->alignment ? type_revealed(program, type)->size : 0;
    return item;
}

void add_comment(const Subject *subject, Answer *answer, MacrameItem *item, Place declared)
{
    const char *marks[] = {subject->program->dialect->follows_c ? "//" : "--", NULL};
    item->comment = keep_string(answer, comment_at(subject, typed_span(subject, (Span){declared, 1}).start, marks));
}
