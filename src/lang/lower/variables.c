// Addresses of variables and their parts, and moving whole values about.
#include "lang/lower/lower.h"
#include "lang/tables.h"

enum { MOST_SCALARS = 8 };

Value frame_address(Lowering *lowering, RoutineId owner)
{
    const Program *program = lowering->program;
    const Routine *wanted = routine_at(program, owner);
    if (wanted == lowering->routine)
        return lowering->frame;
    if (lowering->routine->depth - wanted->depth > MAX_LINK_STEPS)
        return ir_load_pointer(lowering->body, display_entry(lowering, wanted), frame_pointee(wanted));
    Value frame = ir_param(0);
    for (const Routine *reached = routine_at(program, lowering->routine->parent); reached != wanted;) {
        reached = routine_at(program, reached->parent);
        frame = ir_load_pointer(lowering->body, (IrAddress){frame, 0}, frame_pointee(reached));
    }
    return frame;
}

IrAddress object_home(Lowering *lowering, const Object *object)
{
    const Program *program = lowering->program;
    if (object->storage == STORAGE_GLOBAL)
        return (IrAddress){ir_global(lowering->body, object->location), 0};
    if (object->storage == STORAGE_FRAME)
        return (IrAddress){frame_address(lowering, object->owner), (int32_t)object->location};
    Value *home = &lowering->homes[object->local];
    if (!*home)
        *home = ir_slot(lowering->body, ir_variable(program, object_name(program, object), home_type(program, object)));
    return (IrAddress){*home, 0};
}

static IrAddress object_address(Lowering *lowering, const Object *object)
{
    IrAddress home = object_home(lowering, object);
    if (object->storage == STORAGE_FRAME && object->passing == PASS_ADDRESS)
        return (IrAddress){ir_load_pointer(lowering->body, home, pointee_of(lowering->program, object->type)), 0};
    if (object->kind == OBJECT_VARIABLE && type_at(lowering->program, object->type)->descriptor)
        return (IrAddress){ir_load_pointer(lowering->body, home, heap_pointee(lowering->program, object)), 0};
    return home;
}

// The index has passed its check, and the array is under 1 GiB, so the arithmetic is exact and its results are natural.
static IrAddress select_measured(Lowering *lowering, IrAddress address, const Type *array, Value index)
{
    IrBody *body = lowering->body;
    const Type *element = type_at(lowering->program, array->inner);
    const Descriptor *descriptor = own_descriptor(lowering->program, array);
    Value low = array_bound(lowering, array, false);
    if (lowering->program->options.checks && descriptor)
        ir_check_bounds(body, index, low, array_bound(lowering, array, true));
    else if (lowering->program->options.checks)
        ir_check_index(body, index, array->low, array->high);
    if (!element->descriptor && !descriptor->first)
        return ir_element(body, address, index, array->low, (int32_t)element->size, 0);
    Value position = ir_arithmetic(body, IR_SUB, IR_EXACT, index, low);
    if (element->descriptor)
        position = ir_arithmetic(body, IR_MUL, IR_EXACT, position, measured_size(lowering, array->inner));
    address = ir_element(body, address, position, 0, element->descriptor ? 1 : (int32_t)element->size, 0);
    ir_at(body, address.base)->flags = IR_NATURAL;
    return address;
}

static IrAddress select_element(Lowering *lowering, IrAddress address, const Node *node)
{
    const Program *program = lowering->program;
    IrBody *body = lowering->body;
    const Type *array = type_revealed(program, tree_type(program, node->left));
    int32_t stride = (int32_t)type_at(program, array->inner)->size;
    Value index = lower_value(lowering, node->right);
    const IrInstr *known = ir_at(body, index);
    if (!array->descriptor && known->op == IR_INT_CONST && known->integer >= array->low &&
        known->integer <= array->high)
        return (IrAddress){address.base, address.offset + (known->integer - array->low) * stride};
    body->place = node->place;
    if (array->descriptor)
        return select_measured(lowering, address, array, index);
    if (program->options.checks)
        ir_check_index(body, index, array->low, array->high);
    return ir_element(body, address, index, array->low, stride, (uint32_t)array->high - (uint32_t)array->low + 1);
}

IrAddress lower_address(Lowering *lowering, Tree tree)
{
    const Program *program = lowering->program;
    if (tree_tag(tree) == TREE_OBJECT)
        return object_address(lowering, tree_object(program, tree));
    if (tree_node(program, tree)->kind == NODE_CALL) {
        IrAddress result = new_temporary(lowering, tree_node(program, tree)->type);
        lower_call(lowering, tree_node(program, tree), result);
        return result;
    }
    uint32_t bottom = lowering->stack.count;
    for (; tree_tag(tree) == TREE_NODE; tree = tree_node(program, tree)->left)
        vec_push(lowering->body->arena, &lowering->stack, tree);
    IrAddress address = object_address(lowering, tree_object(program, tree));
    while (lowering->stack.count > bottom) {
        const Node *selector = tree_node(program, vec_pop(&lowering->stack));
        if (selector->kind == NODE_DOT)
            address.offset += (int32_t)type_at(program, tree_index(selector->right))->offset;
        else
            address = select_element(lowering, address, selector);
    }
    return address;
}

IrAddress new_temporary(Lowering *lowering, TypeId type)
{
    IrVariable variable = ir_variable(lowering->program, NULL, type);
    if (type_at(lowering->program, type)->descriptor)
        return (IrAddress){allocate_copy(lowering, type), 0};
    if (variable.size <= SMALL_VALUE_SIZE)
        return (IrAddress){ir_slot(lowering->body, variable), 0};
    Temporary *temporary = lowering->temporaries;
    const Temporary *end = temporary + KEPT_TEMPORARIES;
    while (temporary < end && (temporary->type != type || temporary->statement == lowering->statement_count))
        temporary++;
    if (temporary == end) {
        temporary = &lowering->temporaries[lowering->temporary_count++ % KEPT_TEMPORARIES];
        *temporary = (Temporary){.type = type, .slot = ir_slot(lowering->body, variable)};
    }
    temporary->statement = lowering->statement_count;
    return (IrAddress){temporary->slot, 0};
}

void store_scalar(Lowering *lowering, IrAddress address, TypeId type, Value value)
{
    IrType access = access_type(lowering->program, type);
    ir_store(lowering->body, access, address, access == IR_FLOAT ? convert_value(lowering, value, access) : value);
}

// The scalars of a small value.
typedef struct {
    IrType accesses[MOST_SCALARS];
    int32_t offsets[MOST_SCALARS];
    uint32_t count;
} Scalars;

// False if there are too many. `depth` bounds the recursion.
static bool list_scalars(const Program *program, TypeId type, uint64_t offset, unsigned depth, Scalars *scalars)
{
    const Type *whole = type_revealed(program, type);
    bool fits = depth < MOST_SCALARS && scalars->count < MOST_SCALARS;
    if (whole->kind == TYPE_ARRAY) {
        for (uint64_t at = 0; fits && at < whole->size; at += type_at(program, whole->inner)->size)
            fits = list_scalars(program, whole->inner, offset + at, depth + 1, scalars);
    } else if (whole->kind == TYPE_RECORD) {
        for (TypeId next = whole->next_field; fits && next; next = type_at(program, next)->next_field)
            fits = list_scalars(program, type_at(program, next)->inner, offset + type_at(program, next)->offset,
                                depth + 1, scalars);
    } else if (fits) {
        scalars->accesses[scalars->count] = whole->access;
        scalars->offsets[scalars->count++] = (int32_t)offset;
    }
    return fits;
}

// A small value moves scalar by scalar, which lets the optimizer keep it in registers.
void copy_value(Lowering *lowering, IrAddress to, IrAddress from, TypeId type)
{
    IrBody *body = lowering->body;
    const Type *layout = type_at(lowering->program, type);
    Scalars scalars = {0};
    if (layout->descriptor) { // no field holds it, so its addresses have no offsets
        ir_runtime(body, IR_MOVE, (Value[]){to.base, from.base, measured_size(lowering, type)});
        return;
    }
    if (layout->size > SMALL_VALUE_SIZE || !list_scalars(lowering->program, type, 0, 0, &scalars)) {
        ir_copy(body, to, from, (uint32_t)layout->size, layout->alignment);
        return;
    }
    for (uint32_t i = 0; i < scalars.count; i++) {
        Value value = ir_load(body, scalars.accesses[i], (IrAddress){from.base, from.offset + scalars.offsets[i]});
        ir_store(body, scalars.accesses[i], (IrAddress){to.base, to.offset + scalars.offsets[i]}, value);
    }
}

void zero_value(Lowering *lowering, IrAddress address, TypeId type)
{
    const Type *layout = type_at(lowering->program, type);
    if (layout->descriptor)
        ir_runtime(lowering->body, IR_CLEAR, (Value[]){address.base, measured_size(lowering, type)});
    else if (layout->access == IR_VOID)
        ir_zero(lowering->body, address, (uint32_t)layout->size, layout->alignment);
    else
        ir_store(lowering->body, layout->access, address,
                 ir_zero_value(lowering->body, value_type(lowering->program, type)));
}

static void fill_with_string(Lowering *lowering, IrAddress address, TypeId type, double string)
{
    IrBody *body = lowering->body;
    uint32_t length = (uint32_t)string_value(lowering->program, string).length;
    if (length)
        ir_copy(body, address, (IrAddress){ir_string(body, (uint32_t)string), 0}, length, 1);
    address.offset += (int32_t)length;
    ir_zero(body, address, (uint32_t)type_at(lowering->program, type)->size - length, 1);
}

// A function stores its result as the last thing that it does, so the result may go straight to its destination.
void lower_into(Lowering *lowering, IrAddress address, TypeId type, Tree value, Place place)
{
    const Program *program = lowering->program;
    if (!type_is_aggregate(program, type)) {
        Value scalar = lower_value(lowering, value);
        lowering->body->place = place;
        store_scalar(lowering, address, type, scalar);
    } else if (tree_tag(value) == TREE_LITERAL) {
        fill_with_string(lowering, address, type, literal_at(program, tree_index(value))->value);
    } else if (tree_is(program, value, NODE_CALL, NODE_CALL)) {
        lower_call(lowering, tree_node(program, value), address);
    } else {
        IrAddress source = lower_address(lowering, value);
        lowering->body->place = place;
        copy_value(lowering, address, source, type);
    }
}
