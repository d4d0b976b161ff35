// For `TYPE row IS ARRAY (1 .. n) OF float`, the routine that declares it gets the hidden variables row'last and
// row'size. They are objects like any other, so they lie in a slot, a frame or a global by the usual rules, and the
// tables show them. The memory of the arrays themselves is the business of lower/heap.c.
#include "lang/descriptors.h"

#include "lang/tree.h"
#include "lang/types.h"

TypeId type_add_measured(Program *program, Type array, Tree node, RoutineId owner)
{
    array.descriptor = program->descriptors.count;
    vec_push(program->arena, &program->descriptors,
             (Descriptor){.type = program->types.count, .owner = owner, .node = node});
    tree_node(program, node)->left = tree_make(TREE_FIELD, program->types.count);
    return type_add(program, array);
}

static void refuse_in_records(const Program *program, Diagnostics *diagnostics)
{
    vec_each (const Type, field, &program->types) {
        if (field->kind != TYPE_FIELD || !type_at(program, field->inner)->descriptor)
            continue;
        const Type *next = type_at(program, field->next_field);
        if (field->next_field && next->inner == field->inner)
            continue; // names that share a type share the error
        Span span = {field->place, name_at(program, field->name)->length};
        Diagnostic *error = report_error(diagnostics, KIND_TYPE, span,
                                         "a record cannot hold an array whose bounds are known only at run time");
        Place array =
            tree_node(program, descriptor_at(program, type_at(program, field->inner)->descriptor)->node)->place;
        add_note(diagnostics, error, (Span){array, sizeof "ARRAY" - 1}, "the bounds of this array are not constants");
    }
}

// Its name is in no scope, and cannot be typed.
static ObjectId add_variable(Program *program, DescriptorId id, const char *attribute, unsigned flags)
{
    const Descriptor *descriptor = descriptor_at(program, id);
    Name type_name = type_at(program, descriptor->type)->name;
    const char *name = type_name
                           ? arena_printf(program->arena, "%s'%s", name_at(program, type_name)->spelling, attribute)
                           : arena_printf(program->arena, "array%u'%s", id, attribute);
    vec_push(program->arena, &program->names, (NameEntry){.spelling = name, .length = (uint32_t)strlen(name)});
    vec_push(program->arena, &program->objects,
             (Object){.kind = OBJECT_VARIABLE,
                      .flags = (uint8_t)flags,
                      .name = program->names.count - 1,
                      .type = TYPE_INT,
                      .owner = descriptor->owner,
                      .local = routine_at(program, descriptor->owner)->local_count++});
    return program->objects.count - 1;
}

// Any routine inside a descriptor's owner may need it, if only to pass an array on. So all of them reach its frame.
static void share_with_inner_routines(Program *program, bool *has_inner)
{
    uint16_t *owner_depth = arena_array(program->arena, uint16_t, program->routines.count); // of the outermost, or 0
    vec_each (const Descriptor, descriptor, &program->descriptors)
        owner_depth[descriptor->owner] = routine_at(program, descriptor->owner)->depth;
    for (RoutineId id = ENTRY_ROUTINE + 1; id < program->routines.count; id++) {
        Routine *routine = routine_at(program, id);
        has_inner[routine->parent] = true;
        if (!owner_depth[routine->parent])
            continue;
        owner_depth[id] = owner_depth[routine->parent];
        routine->reach = owner_depth[id] < routine->reach ? owner_depth[id] : routine->reach;
    }
}

void descriptors_finish(Program *program, Diagnostics *diagnostics)
{
    if (program->descriptors.count == 1)
        return;
    refuse_in_records(program, diagnostics);
    bool *has_inner = arena_array(program->arena, bool, program->routines.count);
    share_with_inner_routines(program, has_inner);
    for (DescriptorId id = 1; id < program->descriptors.count; id++) {
        Descriptor *descriptor = descriptor_at(program, id);
        const Type *array = type_at(program, descriptor->type);
        unsigned flags = OBJECT_USED | (has_inner[descriptor->owner] ? OBJECT_CAPTURED : 0);
        descriptor->first = array->low == INT32_MIN ? add_variable(program, id, "first", flags) : NO_OBJECT;
        descriptor->last = array->high == INT32_MAX ? add_variable(program, id, "last", flags) : NO_OBJECT;
        descriptor->size = add_variable(program, id, "size", flags);
        routine_at(program, descriptor->owner)->uses_heap = true;
    }
    vec_each (const Object, object, &program->objects)
        if (object->kind == OBJECT_VARIABLE && type_at(program, object->type)->descriptor)
            routine_at(program, object->owner)->uses_heap = true;
}
