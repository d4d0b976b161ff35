// Arrays with run-time bounds: filling in their descriptors, and their memory on the heap.
//
// Usually an ARRAYDEF evaluates the bounds and computes the size, and a DECL allocates the variable. Two things change
// that order. A private type may be used before its full type is reached, so sizes and variables that depend on it wait
// for it. And a procedure may be called before the declaration of a variable that it uses, so such a variable gets its
// memory as soon as its size is known. Until then its bounds are an empty range, and any index is an error.
//
// Declarations run once in a call and in the order of the text, which is also the order of their nodes. So the steps
// are sorted when the routine is lowered, and one release at its end frees all that it has allocated.
#include <stdlib.h>

#include "lang/lower/lower.h"

static Value load_variable(Lowering *lowering, ObjectId variable)
{
    return ir_load(lowering->body, IR_INT, object_home(lowering, object_at(lowering->program, variable)));
}

static void store_variable(Lowering *lowering, ObjectId variable, Value value)
{
    if (variable)
        ir_store(lowering->body, IR_INT, object_home(lowering, object_at(lowering->program, variable)), value);
}

static const Descriptor *descriptor_of(const Program *program, TypeId type)
{
    return descriptor_at(program, type_at(program, type)->descriptor);
}

// The descriptor that an ARRAYDEF fills in, or that of a DECL's variable.
static const Descriptor *node_descriptor(const Program *program, const Node *node)
{
    return descriptor_of(program, node->kind == NODE_ARRAY ? tree_index(node->left) : tree_type(program, node->left));
}

Value array_bound(Lowering *lowering, const Type *array, bool is_high)
{
    const Descriptor *descriptor = own_descriptor(lowering->program, array);
    ObjectId variable = !descriptor ? NO_OBJECT : is_high ? descriptor->last : descriptor->first;
    return variable ? load_variable(lowering, variable) : ir_int(lowering->body, is_high ? array->high : array->low);
}

// A size that is too large for any variable stays so.
static Value constant_size(Lowering *lowering, TypeId type)
{
    uint64_t size = type_at(lowering->program, type)->size;
    return ir_int(lowering->body, size > MAX_DATA_SIZE ? MAX_DATA_SIZE + 1 : (int32_t)size);
}

// No value of the type exists unless checked_size has passed it, so the product fits.
Value measured_size(Lowering *lowering, TypeId type)
{
    Value unit = load_variable(lowering, descriptor_of(lowering->program, type)->size);
    if (type_at(lowering->program, type)->size == 1)
        return unit;
    return ir_arithmetic(lowering->body, IR_MUL, 0, unit, constant_size(lowering, type));
}

// The size of any type, or a run-time error if it is past the limit.
static Value checked_size(Lowering *lowering, TypeId type)
{
    const Type *entry = type_at(lowering->program, type);
    if (!entry->descriptor)
        return constant_size(lowering, type);
    if (entry->size == 1)
        return measured_size(lowering, type);
    Value one = ir_int(lowering->body, 1);
    Value count = constant_size(lowering, type);
    Value unit = load_variable(lowering, descriptor_of(lowering->program, type)->size);
    return ir_runtime(lowering->body, IR_MEASURE, (Value[]){one, count, unit});
}

static Value measure(Lowering *lowering, const Type *array, Value element_size)
{
    Value low = array_bound(lowering, array, false);
    Value high = array_bound(lowering, array, true);
    return ir_runtime(lowering->body, IR_MEASURE, (Value[]){low, high, element_size});
}

static Value allocate(Lowering *lowering, TypeId type, IrPointee pointee, Value *first)
{
    Value array = ir_runtime(lowering->body, IR_ALLOCATE, &(Value){checked_size(lowering, type)});
    ir_at(lowering->body, array)->pointee = pointee;
    *first = *first ? *first : array;
    return array;
}

Value allocate_copy(Lowering *lowering, TypeId type)
{
    return allocate(lowering, type, pointee_of(lowering->program, type), &lowering->first_copy);
}

void release_arrays(Lowering *lowering, Value *first)
{
    if (*first)
        ir_runtime(lowering->body, IR_RELEASE, first);
    *first = NO_VALUE;
}

IrPointee heap_pointee(const Program *program, const Object *variable)
{
    return (IrPointee){0, IR_HEAP_VARIABLE + (uint32_t)(variable - program->objects.items)};
}

static void take_step(Lowering *lowering, const Node *node)
{
    const Program *program = lowering->program;
    lowering->body->place = node->place;
    if (node->kind == NODE_ARRAY) {
        const Descriptor *descriptor = node_descriptor(program, node);
        const Type *array = type_at(program, descriptor->type);
        store_variable(lowering, descriptor->size, measure(lowering, array, checked_size(lowering, array->inner)));
    } else {
        const Object *variable = tree_object(program, node->left);
        Value array = allocate(lowering, variable->type, heap_pointee(program, variable), &lowering->first_array);
        ir_store(lowering->body, IR_POINTER, object_home(lowering, variable), array);
    }
}

void take_heap_steps(Lowering *lowering, const Node *node)
{
    while (lowering->heap_steps.count && tree_node(lowering->program, vec_last(&lowering->heap_steps).after) == node)
        take_step(lowering, tree_node(lowering->program, vec_pop(&lowering->heap_steps).node));
}

void lower_array_definition(Lowering *lowering, const Node *node)
{
    const Program *program = lowering->program;
    const Descriptor *descriptor = node_descriptor(program, node);
    const Node *range = tree_node(program, node->right);
    const Type *array = type_at(program, descriptor->type);
    if (descriptor->first)
        store_variable(lowering, descriptor->first, lower_value(lowering, range->left));
    if (descriptor->last)
        store_variable(lowering, descriptor->last, lower_value(lowering, range->right));
    lowering->body->place = node->place;
    if (descriptor->sized_at != descriptor->node || type_at(program, array->inner)->descriptor)
        measure(lowering, array, ir_int(lowering->body, 0)); // the order of its bounds comes before its elements
    take_heap_steps(lowering, node);
}

static void plan_array(Lowering *lowering, const Descriptor *descriptor)
{
    const Type *array = type_at(lowering->program, descriptor->type);
    int32_t first = !descriptor->first ? array->low : descriptor->last ? 1 : array->high + 1;
    store_variable(lowering, descriptor->first, ir_int(lowering->body, first));
    store_variable(lowering, descriptor->last, ir_int(lowering->body, first - 1));
    store_variable(lowering, descriptor->size, ir_int(lowering->body, 0));
    vec_push(lowering->body->arena, &lowering->heap_steps,
             (HeapStep){descriptor->sized_at, descriptor->rank, descriptor->node});
}

static void plan_variable(Lowering *lowering, Tree declaration)
{
    const Program *program = lowering->program;
    const Node *node = tree_node(program, declaration);
    const Descriptor *descriptor = node_descriptor(program, node);
    Tree sized_at = descriptor->owner == lowering->body->function ? descriptor->sized_at : NO_TREE;
    Tree after = node->may_be_set || sized_at > declaration ? sized_at : declaration;
    IrAddress home = object_home(lowering, tree_object(program, node->left));
    ir_store(lowering->body, IR_POINTER, home, ir_zero_value(lowering->body, IR_POINTER));
    vec_push(lowering->body->arena, &lowering->heap_steps, (HeapStep){after, program->ranked_count, declaration});
}

static void plan_steps(Lowering *lowering, Tree first)
{
    const Program *program = lowering->program;
    for (Tree tree = first; tree; tree = tree_node(program, tree)->sibling) {
        const Node *node = tree_node(program, tree);
        if (node->kind == NODE_PACKAGE)
            plan_steps(lowering, node->right);
        else if (node->kind == NODE_ARRAY)
            plan_array(lowering, node_descriptor(program, node));
        else if (node->kind == NODE_DECLARE && type_at(program, tree_type(program, node->left))->descriptor)
            plan_variable(lowering, tree);
    }
}

static int later_first(const void *first, const void *second)
{
    const HeapStep *a = first;
    const HeapStep *b = second;
    if (a->after != b->after)
        return a->after < b->after ? 1 : -1;
    if (a->rank != b->rank)
        return a->rank < b->rank ? 1 : -1;
    return (a->node < b->node) - (a->node > b->node);
}

void open_heap(Lowering *lowering)
{
    plan_steps(lowering, lowering->routine->body);
    qsort(lowering->heap_steps.items, lowering->heap_steps.count, sizeof(HeapStep), later_first);
    take_heap_steps(lowering, tree_node(lowering->program, NO_TREE));
}
