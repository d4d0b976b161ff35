// Arrays of M are hashed by element and length, and fields by record and name. Sizes stop growing at HUGE_SIZE, far
// beyond what a variable may have, so they never wrap.
#include "lang/types.h"

#include "lang/dialect.h"
#include "lang/tables.h"

#define HUGE_SIZE (UINT64_C(1) << 62)
enum { LONGEST_SPELLING = 80 };

TypeId type_add(Program *program, Type type)
{
    TypeId added = program->types.count;
    vec_push(program->arena, &program->types, type);
    if (type.kind == TYPE_ARRAY)
        type_try_layout(program, added);
    return added;
}

TypeId type_array_of(Program *program, TypeId element, int32_t count)
{
    HashProbe probe = hash_probe(&program->type_index, hash_mix(element, (uint32_t)count));
    for (TypeId found; (found = hash_next(&program->type_index, &probe));) {
        const Type *type = type_at(program, found);
        if (type->kind == TYPE_ARRAY && type->inner == element && type->high == count - 1)
            return found;
    }
    hash_insert(program->arena, &program->type_index, probe.hash, program->types.count);
    return type_add(program, (Type){.kind = TYPE_ARRAY, .inner = element, .high = count - 1});
}

TypeId type_add_field(Program *program, TypeId record, TypeId previous, Type field)
{
    field.kind = TYPE_FIELD;
    field.record = record;
    TypeId added = type_add(program, field);
    type_at(program, previous)->next_field = added;
    hash_insert(program->arena, &program->type_index, hash_mix(record, field.name), added);
    return added;
}

TypeId type_find_field(const Program *program, TypeId record, Name name)
{
    HashProbe probe = hash_probe(&program->type_index, hash_mix(record, name));
    for (TypeId found; (found = hash_next(&program->type_index, &probe));) {
        const Type *field = type_at(program, found);
        if (field->kind == TYPE_FIELD && field->record == record && field->name == name)
            return found;
    }
    return NO_FIELD;
}

static void lay_out_record(Program *program, Type *record)
{
    uint64_t size = 0;
    uint8_t alignment = 1;
    for (TypeId next = record->next_field; next; next = type_at(program, next)->next_field) {
        Type *field = type_at(program, next);
        const Type *inner = type_at(program, field->inner);
        if (!inner->alignment)
            return;
        field->offset = align_up(size, inner->alignment);
        size = field->offset + inner->size < HUGE_SIZE ? field->offset + inner->size : HUGE_SIZE;
        alignment = inner->alignment > alignment ? inner->alignment : alignment;
    }
    record->size = align_up(size, alignment);
    record->alignment = alignment;
}

// Its size can be computed once its own bounds and those of its elements have been evaluated. With elements that are
// too large for any variable, it takes their size, so that its variables are refused.
static void lay_out_measured(Program *program, Type *array, Descriptor *descriptor)
{
    const Type *element = type_at(program, array->inner);
    const Descriptor *inner = descriptor_at(program, element->descriptor);
    bool waits = inner->owner == descriptor->owner && inner->sized_at > descriptor->node;
    descriptor->sized_at = waits ? inner->sized_at : descriptor->node;
    descriptor->rank = program->ranked_count++;
    array->size = element->size > MAX_DATA_SIZE ? element->size : 1;
    array->alignment = element->alignment;
}

void type_try_layout(Program *program, TypeId type)
{
    Type *outer = type_at(program, type);
    const Type *inner = type_at(program, outer->inner);
    if (outer->kind == TYPE_RECORD) {
        lay_out_record(program, outer);
    } else if (own_descriptor(program, outer)) {
        lay_out_measured(program, outer, own_descriptor(program, outer));
    } else if (outer->kind == TYPE_ARRAY) {
        uint64_t count = (uint64_t)((int64_t)outer->high - outer->low + 1);
        outer->size = inner->size < HUGE_SIZE / count ? inner->size * count : HUGE_SIZE;
        outer->alignment = inner->alignment;
        outer->descriptor = inner->descriptor;
    } else {
        outer->size = inner->size;
        outer->alignment = inner->alignment;
        outer->descriptor = inner->descriptor;
        outer->access = inner->access;
    }
}

// A type on the path of the search, and its part that is being looked at: itself, or one of its fields.
typedef struct {
    TypeId type, part;
} LayoutStep;
typedef VEC(LayoutStep) LayoutPath;

static void enter_type(Program *program, LayoutPath *path, TypeId type)
{
    Type *entered = type_at(program, type);
    entered->in_progress = true;
    vec_push(program->arena, path, (LayoutStep){type, entered->kind == TYPE_RECORD ? entered->next_field : type});
}

void type_report_cycle(const Program *program, Diagnostics *diagnostics, Type *type)
{
    const NameEntry *name = name_at(program, type->name);
    report_error(diagnostics, KIND_TYPE, (Span){type->full_place, name->length}, "the type '%s' contains itself",
                 name->spelling);
    type->inner = TYPE_ERROR;
}

// Every cycle goes through a private type. Cuts it at the last one on the path, and goes back there.
static void cut_cycle(Program *program, LayoutPath *path, Diagnostics *diagnostics)
{
    while (type_at(program, vec_last(path).type)->kind != TYPE_PRIVATE)
        type_at(program, vec_pop(path).type)->in_progress = false;
    type_report_cycle(program, diagnostics, type_at(program, vec_last(path).type));
}

static void lay_out_with_parts(Program *program, LayoutPath *path, Diagnostics *diagnostics)
{
    while (path->count) {
        LayoutStep *step = &vec_last(path);
        const Type *part = type_at(program, step->part);
        const Type *inner = type_at(program, part->inner);
        if (inner->in_progress) {
            cut_cycle(program, path, diagnostics);
        } else if (!inner->alignment) {
            enter_type(program, path, part->inner);
        } else if (part->kind == TYPE_FIELD && part->next_field) {
            step->part = part->next_field;
        } else {
            type_try_layout(program, step->type);
            type_at(program, vec_pop(path).type)->in_progress = false;
        }
    }
}

// Makes each private type on the way point straight at the end, so that a long chain of them is walked only once.
static TypeId follow_private(Program *program, TypeId type, bool only_open)
{
    TypeId end = type;
    while (only_open ? type_at(program, end)->is_open : type_at(program, end)->kind == TYPE_PRIVATE)
        end = type_at(program, end)->inner;
    while (type != end) {
        Type *passed = type_at(program, type);
        type = passed->inner;
        passed->inner = end;
    }
    return end;
}

TypeId type_follow_open(Program *program, TypeId type)
{
    return follow_private(program, type, true);
}

void types_finish(Program *program, Diagnostics *diagnostics)
{
    LayoutPath path = {0};
    for (TypeId type = BASIC_TYPE_COUNT; type < program->types.count; type++) {
        if (type_at(program, type)->alignment || type_at(program, type)->kind == TYPE_FIELD)
            continue;
        enter_type(program, &path, type);
        lay_out_with_parts(program, &path, diagnostics);
    }
    for (TypeId type = BASIC_TYPE_COUNT; type < program->types.count; type++)
        follow_private(program, type, false);
}

const char *bounds_spelling(const Program *program, Arena *arena, const Type *array)
{
    bool is_measured = own_descriptor(program, array);
    const char *low = is_measured && array->low == INT32_MIN ? "?" : arena_printf(arena, "%d", array->low);
    const char *high = is_measured && array->high == INT32_MAX ? "?" : arena_printf(arena, "%d", array->high);
    return arena_printf(arena, "%s..%s", low, high);
}

const char *type_spelling(const Program *program, Arena *arena, TypeId type)
{
    Buffer text = {.arena = arena};
    Buffer suffix = {.arena = arena};
    const Type *entry = type_at(program, type);
    for (; entry->kind == TYPE_ARRAY && !entry->name; entry = type_at(program, entry->inner)) {
        if (text.length + suffix.length > LONGEST_SPELLING)
            return arena_printf(arena, "%s...%s", buffer_string(&text), buffer_string(&suffix));
        if (program->dialect->follows_c)
            buffer_printf(&suffix, "[%d]", entry->high + 1);
        else
            buffer_printf(&text, "ARRAY(%s) OF ", bounds_spelling(program, arena, entry));
    }
    if (entry->kind == TYPE_PRIVATE && !entry->is_open)
        buffer_puts(&text, "private type ");
    Text name = name_spelling(program, entry->name, entry->place);
    if (entry->name)
        buffer_append(&text, name.bytes, name.length < LONGEST_SPELLING ? name.length : LONGEST_SPELLING);
    else if (entry->kind == TYPE_RECORD)
        buffer_puts(&text, "RECORD ... END RECORD");
    else
        buffer_puts(&text, program->dialect->type_names[entry->kind] ? program->dialect->type_names[entry->kind] : "?");
    buffer_append(&text, suffix.bytes, suffix.length);
    return buffer_string(&text);
}
