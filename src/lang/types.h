// The type table: making types, finding them, and laying them out in memory.
#ifndef MACRAME_LANG_TYPES_H
#define MACRAME_LANG_TYPES_H

#include "base/align.h"
#include "lang/program.h"

// A new type, unlike any other. An array is laid out at once if its element is.
TypeId type_add(Program *program, Type type);
// The one array type with this element and this many of it, from index 0.
TypeId type_array_of(Program *program, TypeId element, int32_t count);

// Adds a field after `previous`, which is the record itself for the first.
TypeId type_add_field(Program *program, TypeId record, TypeId previous, Type field);
TypeId type_find_field(const Program *program, TypeId record, Name name);
// Gives a type its size, if all of its parts have theirs.
void type_try_layout(Program *program, TypeId type);
// Reports a private type whose full type contains it, and takes that full type away.
void type_report_cycle(const Program *program, Diagnostics *diagnostics, Type *type);
// Lays out what had to wait for a private type's full type, and reports each type that contains itself.
void types_finish(Program *program, Diagnostics *diagnostics);

// A type as the language writes it, cut short if it is very long.
const char *type_spelling(const Program *program, Arena *arena, TypeId type);

// As in `1..9`, with `?` for a bound that is known only at run time.
const char *bounds_spelling(const Program *program, Arena *arena, const Type *array);

TypeId type_follow_open(Program *program, TypeId type);

// The type that values have at the place being parsed: a private type gives way to its full type where that shows.
static inline TypeId type_base(Program *program, TypeId type)
{
    return type >= BASIC_TYPE_COUNT && type_at(program, type)->is_open ? type_follow_open(program, type) : type;
}

// What a type is in a finished program, where nothing is private.
static inline const Type *type_revealed(const Program *program, TypeId type)
{
    const Type *entry = type_at(program, type);
    return entry->kind == TYPE_PRIVATE ? type_at(program, entry->inner) : entry;
}

static inline bool type_is_aggregate(const Program *program, TypeId type)
{
    return type >= BASIC_TYPE_COUNT && type_at(program, type)->access == IR_VOID;
}

// The descriptor of an array that has run-time bounds itself, or NULL.
static inline Descriptor *own_descriptor(const Program *program, const Type *type)
{
    Descriptor *descriptor = descriptor_at(program, type->descriptor);
    return type->descriptor && type_at(program, descriptor->type) == type ? descriptor : NULL;
}

static inline bool type_is_number(TypeId type)
{
    return type == TYPE_INT || type == TYPE_REAL;
}

static inline bool type_is_char_array(const Program *program, TypeId type)
{
    return type_at(program, type)->kind == TYPE_ARRAY && type_at(program, type)->inner == TYPE_CHAR;
}

#endif
