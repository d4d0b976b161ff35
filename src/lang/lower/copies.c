// An IN or OUT aggregate behaves as a copy, but is passed by address unless the callee can get at it by another name:
// as a variable around it, or through another argument.
//
// What a name may mean is a region: a set of variables and a set of record fields, each of 64 bits. An IN OUT formal
// has the regions of all its actuals. Two regions can overlap only if both their sets meet, so `list.items` is apart
// from `list.count`. Two variables or fields that share a bit cost a needless copy, and no more.
#include "lang/lower/copies.h"

#include "lang/dialect.h"
#include "lang/tree.h"
#include "lang/types.h"

typedef uint64_t BitSet;
enum { SET_SIZE = 64, MOST_SHARED_BITS = 48 };
enum { OUTSIDE_FIELDS = 1 }; // the bit, among those of fields, for storage that lies in no field

typedef struct {
    BitSet variables, fields;
} Region;

typedef struct {
    Program *program;
    BitSet *fields_within;      // by type; a field counts itself
    BitSet *variables, *fields; // by object
    Region *touched, *changed;  // by routine, with all that it calls
} Sharing;

static Region region_union(Region a, Region b)
{
    return (Region){a.variables | b.variables, a.fields | b.fields};
}

// Empty unless they may overlap.
static Region region_common(Region a, Region b)
{
    Region common = {a.variables & b.variables, a.fields & b.fields};
    return common.variables && common.fields ? common : (Region){0};
}

static bool regions_meet(Region a, Region b)
{
    return region_common(a, b).variables;
}

static bool join_sets(void *facts, uint32_t from, uint32_t to)
{
    BitSet *sets = facts;
    BitSet added = sets[from] & ~sets[to];
    sets[to] |= added;
    return added;
}

static bool join_regions(void *facts, uint32_t from, uint32_t to)
{
    Region *regions = facts;
    Region before = regions[to];
    regions[to] = region_union(before, regions[from]);
    return regions[to].variables != before.variables || regions[to].fields != before.fields;
}

static RoutineId callee_of(const Program *program, const Node *call)
{
    return tree_object(program, call->left)->routine;
}

// An OUT formal counts, for its caller sees to it that it has no other name.
static bool has_own_storage(const Program *program, ObjectId id)
{
    const Object *object = object_at(program, id);
    return (object->kind == OBJECT_VARIABLE || object->kind == OBJECT_OUT) && type_is_aggregate(program, object->type);
}

static bool is_reference(const Program *program, const Object *formal)
{
    return formal->kind == OBJECT_IN_OUT && type_is_aggregate(program, formal->type);
}

// The last field that a variable's selectors name, or NO_FIELD.
static TypeId innermost_field(const Program *program, Tree variable)
{
    for (; tree_tag(variable) == TREE_NODE; variable = tree_node(program, variable)->left)
        if (tree_node(program, variable)->kind == NODE_DOT)
            return tree_index(tree_node(program, variable)->right);
    return NO_FIELD;
}

static Region region_of(const Sharing *sharing, Tree variable)
{
    ObjectId root = tree_root(sharing->program, variable);
    TypeId field = innermost_field(sharing->program, variable);
    if (!sharing->variables[root])
        return (Region){0};
    return (Region){sharing->variables[root], field ? sharing->fields_within[field] : sharing->fields[root]};
}

static void deal_field_bits(Sharing *sharing, Arena *scratch)
{
    const Program *program = sharing->program;
    Edges containers = {0};
    unsigned field_count = 0;
    for (TypeId id = BASIC_TYPE_COUNT; id < program->types.count; id++) {
        const Type *type = type_at(program, id);
        vec_push(scratch, &containers, (Edge){type->inner, id});
        if (type->kind == TYPE_FIELD) {
            sharing->fields_within[id] = (BitSet)1 << (1 + field_count++ % (SET_SIZE - 1));
            vec_push(scratch, &containers, (Edge){id, type->record});
        }
    }
    flow_along(scratch, &containers, program->types.count, join_sets, sharing->fields_within);
}

// Variables that routines share get bits of their own as long as those last. The others take turns with the rest.
static void deal_variable_bits(Sharing *sharing)
{
    const Program *program = sharing->program;
    unsigned shared_count = 0, other_count = 0;
    for (ObjectId id = 0; id < program->objects.count; id++)
        if (has_own_storage(program, id) && (object_at(program, id)->flags & OBJECT_CAPTURED))
            sharing->variables[id] = (BitSet)1 << shared_count++ % MOST_SHARED_BITS;
    unsigned first_other = shared_count < MOST_SHARED_BITS ? shared_count : MOST_SHARED_BITS;
    for (ObjectId id = 0; id < program->objects.count; id++) {
        if (!has_own_storage(program, id))
            continue;
        if (!sharing->variables[id])
            sharing->variables[id] = (BitSet)1 << (first_other + other_count++ % (SET_SIZE - first_other));
        sharing->fields[id] = sharing->fields_within[object_at(program, id)->type] | OUTSIDE_FIELDS;
    }
}

// An IN OUT formal has the variables of its actual. It has the actual's fields too, unless that names a field itself.
static void bind_references(Sharing *sharing, Arena *scratch)
{
    const Program *program = sharing->program;
    Edges bindings = {0}, whole_bindings = {0};
    vec_each (CallSite, site, &program->calls) {
        const Node *call = tree_node(program, site->node);
        ObjectId next_formal = routine_at(program, callee_of(program, call))->first_formal;
        tree_each (program, argument, call->right) {
            ObjectId formal = next_formal++;
            if (!is_reference(program, object_at(program, formal)))
                continue;
            Edge binding = {tree_root(program, argument->left), formal};
            TypeId field = innermost_field(program, argument->left);
            vec_push(scratch, &bindings, binding);
            if (field)
                sharing->fields[formal] |= sharing->fields_within[field];
            else
                vec_push(scratch, &whole_bindings, binding);
        }
    }
    flow_along(scratch, &bindings, program->objects.count, join_sets, sharing->variables);
    flow_along(scratch, &whole_bindings, program->objects.count, join_sets, sharing->fields);
}

static void find_effects(Sharing *sharing, Arena *scratch, const Edges *callers)
{
    const Program *program = sharing->program;
    vec_each (OuterUse, use, &program->outer_uses) {
        Region *effect = use->changes ? &sharing->changed[use->routine] : &sharing->touched[use->routine];
        *effect = region_union(*effect, region_of(sharing, use->variable));
    }
    flow_along(scratch, callers, program->routines.count, join_regions, sharing->touched);
    flow_along(scratch, callers, program->routines.count, join_regions, sharing->changed);
}

// What an argument may be a part of. A scalar that is passed IN is a value, and part of nothing.
static Region actual_region(const Sharing *sharing, const Object *formal, const Node *argument)
{
    if (formal->kind == OBJECT_IN && !type_is_aggregate(sharing->program, formal->type))
        return (Region){0};
    return region_of(sharing, argument->left);
}

// Whether the callee may name an actual. Only routines inside a variable's owner can: a new call of the owner itself
// has variables of its own.
static bool is_within_reach(const Program *program, const Routine *callee, Tree actual)
{
    const Object *root = object_at(program, tree_root(program, actual));
    return root->kind == OBJECT_IN_OUT ||
           ((root->flags & OBJECT_CAPTURED) && callee->depth > routine_at(program, root->owner)->depth);
}

static void mark_call(const Sharing *sharing, const Node *call)
{
    const Program *program = sharing->program;
    RoutineId id = callee_of(program, call);
    const Routine *callee = routine_at(program, id);
    const Object *formal = object_at(program, callee->first_formal);
    Region passed = {0}, passed_twice = {0}, passed_by_reference = {0};
    tree_each (program, argument, call->right) {
        Region region = actual_region(sharing, formal, argument);
        passed_twice = region_union(passed_twice, region_common(passed, region));
        passed = region_union(passed, region);
        if (is_reference(program, formal++))
            passed_by_reference = region_union(passed_by_reference, region);
    }
    formal = object_at(program, callee->first_formal);
    tree_each (program, argument, call->right) {
        if (formal->kind != OBJECT_IN_OUT && type_is_aggregate(program, formal->type)) {
            bool is_in = formal->kind == OBJECT_IN;
            Region region = region_of(sharing, argument->left);
            argument->needs_copy = regions_meet(region, is_in ? passed_by_reference : passed_twice) ||
                                   (regions_meet(region, is_in ? sharing->changed[id] : sharing->touched[id]) &&
                                    is_within_reach(program, callee, argument->left));
        }
        formal++;
    }
}

static bool has_copied_formals(const Program *program)
{
    vec_each (Object, object, &program->objects)
        if ((object->kind == OBJECT_IN || object->kind == OBJECT_OUT) && type_is_aggregate(program, object->type))
            return true;
    return false;
}

void find_copies(Program *program, Arena *scratch, const Edges *callers)
{
    if (!program->dialect->passes_by_copy || !has_copied_formals(program))
        return;
    Sharing sharing = {.program = program,
                       .fields_within = arena_array(scratch, BitSet, program->types.count),
                       .variables = arena_array(scratch, BitSet, program->objects.count),
                       .fields = arena_array(scratch, BitSet, program->objects.count),
                       .touched = arena_array(scratch, Region, program->routines.count),
                       .changed = arena_array(scratch, Region, program->routines.count)};
    deal_field_bits(&sharing, scratch);
    deal_variable_bits(&sharing);
    bind_references(&sharing, scratch);
    find_effects(&sharing, scratch, callers);
    vec_each (CallSite, site, &program->calls)
        mark_call(&sharing, tree_node(program, site->node));
}
