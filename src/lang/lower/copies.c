// An IN or OUT aggregate behaves as a copy, but is passed by address unless the callee can get at it by another name:
// as a variable around it, or through another argument.
//
// Each aggregate variable has one of 64 bits, and an IN OUT formal has the bits of all its actuals. Two names may
// mean one variable only if their sets meet. Two variables that share a bit cost a needless copy, and no more.
#include "lang/lower/copies.h"

#include "lang/dialect.h"
#include "lang/tree.h"
#include "lang/types.h"

typedef uint64_t VariableSet;
enum { SET_SIZE = 64, MOST_SHARED_BITS = 48 };

typedef struct {
    Program *program;
    VariableSet *meanings;          // by object
    VariableSet *touched, *changed; // by routine, with all that it calls
} Sharing;

static bool join_sets(void *facts, uint32_t from, uint32_t to)
{
    VariableSet *sets = facts;
    VariableSet added = sets[from] & ~sets[to];
    sets[to] |= added;
    return added;
}

static const Routine *callee_of(const Program *program, const Node *call)
{
    return routine_at(program, tree_object(program, call->left)->routine);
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

// Variables that routines share get bits of their own as long as those last. The others take turns with the rest.
static void deal_bits(Sharing *sharing)
{
    const Program *program = sharing->program;
    unsigned shared_count = 0, other_count = 0;
    for (ObjectId id = 0; id < program->objects.count; id++)
        if (has_own_storage(program, id) && (object_at(program, id)->flags & OBJECT_CAPTURED))
            sharing->meanings[id] = (VariableSet)1 << shared_count++ % MOST_SHARED_BITS;
    unsigned first_other = shared_count < MOST_SHARED_BITS ? shared_count : MOST_SHARED_BITS;
    for (ObjectId id = 0; id < program->objects.count; id++)
        if (has_own_storage(program, id) && !sharing->meanings[id])
            sharing->meanings[id] = (VariableSet)1 << (first_other + other_count++ % (SET_SIZE - first_other));
}

static void find_meanings(Sharing *sharing, Arena *scratch)
{
    const Program *program = sharing->program;
    Edges bindings = {0};
    deal_bits(sharing);
    vec_each (CallSite, site, &program->calls) {
        const Node *call = tree_node(program, site->node);
        ObjectId formal = callee_of(program, call)->first_formal;
        tree_each (program, argument, call->right) {
            if (is_reference(program, object_at(program, formal)))
                vec_push(scratch, &bindings, (Edge){tree_root(program, argument->left), formal});
            formal++;
        }
    }
    flow_along(scratch, &bindings, program->objects.count, join_sets, sharing->meanings);
}

static void find_effects(Sharing *sharing, Arena *scratch, const Edges *callers)
{
    const Program *program = sharing->program;
    vec_each (OuterUse, use, &program->outer_uses) {
        sharing->touched[use->routine] |= sharing->meanings[use->object];
        sharing->changed[use->routine] |= use->changes ? sharing->meanings[use->object] : 0;
    }
    flow_along(scratch, callers, program->routines.count, join_sets, sharing->touched);
    flow_along(scratch, callers, program->routines.count, join_sets, sharing->changed);
}

// What an argument may be a part of. A scalar that is passed IN is a value, and part of nothing.
static VariableSet actual_meanings(const Sharing *sharing, const Object *formal, const Node *argument)
{
    if (formal->kind == OBJECT_IN && !type_is_aggregate(sharing->program, formal->type))
        return 0;
    return sharing->meanings[tree_root(sharing->program, argument->left)];
}

static void mark_call(const Sharing *sharing, const Node *call)
{
    const Program *program = sharing->program;
    RoutineId callee = tree_object(program, call->left)->routine;
    const Object *first_formal = object_at(program, routine_at(program, callee)->first_formal);
    const Object *formal = first_formal;
    VariableSet passed = 0, passed_twice = 0, passed_by_reference = 0;
    tree_each (program, argument, call->right) {
        VariableSet meanings = actual_meanings(sharing, formal, argument);
        passed_twice |= passed & meanings;
        passed |= meanings;
        if (is_reference(program, formal))
            passed_by_reference |= meanings;
        formal++;
    }
    formal = first_formal;
    tree_each (program, argument, call->right) {
        if (formal->kind != OBJECT_IN_OUT && type_is_aggregate(program, formal->type)) {
            const Object *root = object_at(program, tree_root(program, argument->left));
            VariableSet others = formal->kind == OBJECT_IN ? passed_by_reference : passed_twice;
            if ((root->flags & OBJECT_CAPTURED) || root->kind == OBJECT_IN_OUT)
                others |= formal->kind == OBJECT_IN ? sharing->changed[callee] : sharing->touched[callee];
            argument->needs_copy = actual_meanings(sharing, formal, argument) & others;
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
    Sharing sharing = {program, arena_array(scratch, VariableSet, program->objects.count),
                       arena_array(scratch, VariableSet, program->routines.count),
                       arena_array(scratch, VariableSet, program->routines.count)};
    find_meanings(&sharing, scratch);
    find_effects(&sharing, scratch, callers);
    vec_each (CallSite, site, &program->calls)
        mark_call(&sharing, tree_node(program, site->node));
}
