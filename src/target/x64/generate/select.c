// Describes each instruction to the register allocator. To fold an operand is to name its operands in its place; the
// code generator then sees that it has no home. What is not named by anyone gets no code.
#include "target/x64/generate/select.h"

#include "ir/edit.h"

enum { MAX_STEPS_FOLDED = 4, MAX_LOAD_DELAY = 8 };

typedef struct {
    Selection result;
    const IrBody *body;
    const Arrival *arrivals;
    const uint32_t *use_counts;
    const IrInstr *user; // the instruction being described
} Selector;

static const IrInstr *at(const Selector *selector, Value value)
{
    return ir_at(selector->body, value);
}

static void use(Selector *selector, Value value, unsigned flags)
{
    allocation_use(selector->result.allocation, value, flags, NO_REGISTER);
}

static bool is_only_used_here(const Selector *selector, Value value)
{
    return selector->use_counts[value] == 1 && at(selector, value)->block == selector->user->block;
}

// An element that has left a loop stays out of it, unless folding it needs no more registers than its address does.
static bool should_fold_element(const Selector *selector, Value value)
{
    const IrInstr *element = at(selector, value);
    if (!is_plain_element(selector->body, element))
        return is_only_used_here(selector, value);
    return ir_block(selector->body, element->block)->loop_depth >=
               ir_block(selector->body, selector->user->block)->loop_depth ||
           at(selector, element->a)->block == NO_BLOCK || at(selector, element->b)->block == NO_BLOCK;
}

// The step of a pointer that walks through a loop is not folded, or the old pointer would outlive it.
static bool should_fold_offset(const Selector *selector, Value value)
{
    return selector->use_counts[value] == 1 || at(selector, at(selector, value)->a)->op != IR_PHI;
}

static void use_address(Selector *selector, Value pointer, bool may_index)
{
    for (int i = 0; i < MAX_STEPS_FOLDED; i++) {
        const IrInstr *step = at(selector, pointer);
        if (step->op == IR_ELEMENT && may_index && should_fold_element(selector, pointer)) {
            use(selector, step->b, 0);
            may_index = false;
        } else if (step->op != IR_OFFSET || !should_fold_offset(selector, pointer)) {
            break;
        }
        pointer = step->a;
    }
    use(selector, pointer, 0);
}

// Whether the value is a load that can wait until the user: nothing between them writes memory.
static bool can_delay(const Selector *selector, Value value)
{
    if (at(selector, value)->op != IR_LOAD || !is_only_used_here(selector, value))
        return false;
    Value between = selector->user->previous;
    for (int i = 0; i < MAX_LOAD_DELAY && between != value; i++) {
        const IrInstr *instr = at(selector, between);
        if (ir_has_trait(instr, OP_EFFECT) && !ir_is_index_check(instr))
            return false;
        between = instr->previous;
    }
    return between == value;
}

static bool can_be_memory_operand(const Selector *selector, Value value)
{
    return can_delay(selector, value) && ir_accessed_type(at(selector, value)->access) == at(selector, value)->access;
}

static void use_or_load(Selector *selector, Value value, unsigned flags)
{
    if (can_be_memory_operand(selector, value))
        use_address(selector, at(selector, value)->a, true);
    else
        use(selector, value, flags);
}

static void describe_binary(Selector *selector, const IrInstr *instr)
{
    bool commutes = ir_has_trait(instr, OP_COMMUTATIVE);
    bool swaps = commutes && !can_be_memory_operand(selector, instr->b) && can_be_memory_operand(selector, instr->a);
    use(selector, swaps ? instr->b : instr->a, USE_TIED | USE_MEMORY);
    use_or_load(selector, swaps ? instr->a : instr->b, USE_MEMORY | (commutes ? USE_TIED : USE_LATE));
}

// The first operand of a comparison with a constant.
static void use_compared(Selector *selector, Value value, IrRelation relation, int32_t constant)
{
    const IrInstr *instr = at(selector, value);
    bool is_equality = relation == IR_EQ || relation == IR_NE;
    if (instr->op == IR_AND && is_equality && constant == 0 && is_only_used_here(selector, value)) {
        use(selector, instr->a, 0);
        use(selector, instr->b, 0);
    } else if (is_equality && constant >= 0 && constant <= INT8_MAX && can_delay(selector, value)) {
        use_address(selector, instr->a, true);
    } else {
        use_or_load(selector, value, USE_MEMORY);
    }
}

static void describe_compare(Selector *selector, const IrInstr *compare, bool may_fold)
{
    IrType type = at(selector, compare->a)->type;
    if (!may_fold || type == IR_POINTER) {
        use(selector, compare->a, 0);
        use(selector, compare->b, USE_MEMORY);
    } else if (ir_is_int_const(selector->body, compare->b)) {
        use_compared(selector, compare->a, compare->relation, at(selector, compare->b)->integer);
    } else {
        bool first_in_memory = type == IR_FLOAT ? compare->relation == IR_LT || compare->relation == IR_LE
                                                : can_be_memory_operand(selector, compare->a);
        use(selector, first_in_memory ? compare->b : compare->a, 0);
        use_or_load(selector, first_in_memory ? compare->a : compare->b, USE_MEMORY);
    }
}

// A comparison is made again by each user in its block, which is cheaper than keeping its answer.
static void use_condition(Selector *selector, Value condition)
{
    const IrInstr *instr = at(selector, condition);
    if (instr->op == IR_COMPARE && instr->block == selector->user->block)
        describe_compare(selector, instr, selector->use_counts[condition] == 1);
    else if (instr->op == IR_VANY && is_only_used_here(selector, condition))
        use(selector, instr->a, 0);
    else
        use_compared(selector, condition, IR_NE, 0);
}

static void describe_call(Selector *selector, Step *step, IrInstr *call)
{
    ValueList arguments = ir_operands(selector->body, call);
    ArgumentCounts counts = hidden_arguments(call);
    for (uint32_t i = 0; i < arguments.count; i++)
        allocation_use(selector->result.allocation, arguments.items[i], USE_ANYWHERE,
                       next_argument(&counts, at(selector, arguments.items[i])->type));
    step->clobbers = ALLOCATED_REGISTERS & ~PRESERVED_REGISTERS;
    step->is_call = selector->result.has_calls = true;
    if (counts.stack_words > selector->result.stack_arguments)
        selector->result.stack_arguments = counts.stack_words;
}

static void describe_return(Selector *selector, IrInstr *instr)
{
    ValueList results = ir_operands(selector->body, instr);
    for (uint32_t i = 0; i < results.count; i++)
        allocation_use(selector->result.allocation, results.items[i], USE_ANYWHERE,
                       result_register(i, at(selector, results.items[i])->type));
}

static void describe_division(Selector *selector, Step *step, const IrInstr *instr)
{
    allocation_use(selector->result.allocation, instr->a, USE_ANYWHERE, RAX);
    use(selector, instr->b, USE_MEMORY);
    step->clobbers = REGISTER_BIT(RAX) | REGISTER_BIT(RDX);
    step->arrives_in = instr->op == IR_DIV ? RAX : RDX;
}

// Returns whether the instruction is one of those that work with addresses.
static bool describe_access(Selector *selector, const IrInstr *instr)
{
    switch (instr->op) {
    case IR_LOAD:
        use_address(selector, instr->a, true);
        return true;
    case IR_STORE:
        use_address(selector, instr->a, at(selector, instr->b)->op != IR_SLOT);
        use(selector, instr->b, 0);
        return true;
    case IR_OFFSET:
        use_address(selector, instr->a, is_only_used_here(selector, instr->a));
        return true;
    case IR_ELEMENT:
        use_address(selector, instr->a, false);
        use(selector, instr->b, 0);
        return true;
    case IR_COPY:
        use_address(selector, instr->b, false);
        // fall through
    case IR_ZERO:
        use_address(selector, instr->a, false);
        return true;
    default:
        return false;
    }
}

// The last operand may be in memory, and so may the first if they can change places.
static void describe_vector_operation(Selector *selector, const IrInstr *instr)
{
    uint32_t count = ir_ops[instr->op].operand_count;
    if (instr->op == IR_DISTANCE) {
        use(selector, instr->a, USE_MEMORY);
        use(selector, instr->b, USE_MEMORY);
    } else if (instr->op == IR_VSPLAT || instr->op == IR_VABS) {
        use_or_load(selector, instr->a, USE_MEMORY);
    } else if (count == 1) {
        use(selector, instr->a, 0);
    } else if (count == 3) {
        use(selector, instr->a, 0);
        use(selector, instr->c, 0);
        use_or_load(selector, instr->b, USE_MEMORY);
    } else if (count == 2) {
        bool swaps = vector_commutes(instr) && !can_be_memory_operand(selector, instr->b) &&
                     can_be_memory_operand(selector, instr->a);
        use(selector, swaps ? instr->b : instr->a, 0);
        use_or_load(selector, swaps ? instr->a : instr->b, USE_MEMORY);
    }
}

static void describe_operation(Selector *selector, Step *step, IrInstr *instr)
{
    switch (instr->op) {
    case IR_PARAM:
        step->arrives_in = selector->arrivals[instr->index].reg;
        break;
    case IR_RESULT:
        step->arrives_in = result_register(instr->index, instr->type);
        break;
    case IR_DIV:
    case IR_MOD:
        describe_division(selector, step, instr);
        break;
    case IR_NEG:
    case IR_FNEG:
    case IR_TO_FLOAT:
        use_or_load(selector, instr->a, USE_MEMORY | USE_TIED);
        break;
    case IR_CHECK_BOUNDS:
        use(selector, instr->b, USE_MEMORY);
        use(selector, instr->c, USE_MEMORY);
        // fall through
    case IR_SCALE:
    case IR_CHECK_INDEX:
        use(selector, instr->a, 0);
        break;
    case IR_COMPARE:
        describe_compare(selector, instr, true);
        break;
    case IR_SELECT:
        use(selector, instr->b, USE_MEMORY | USE_TIED);
        use(selector, instr->c, USE_MEMORY | USE_TIED);
        // fall through
    case IR_BRANCH:
        use_condition(selector, instr->a);
        break;
    case IR_RETURN:
        describe_return(selector, instr);
        break;
    case IR_NO_RETURN:
        break;
    default:
        describe_binary(selector, instr);
    }
}

static void describe(void *context, Allocation *allocation, Step *step)
{
    Selector *selector = context;
    IrInstr *instr = ir_at(selector->body, step->value);
    selector->result.allocation = allocation;
    selector->user = instr;
    if (makes_call(instr))
        describe_call(selector, step, instr);
    else if (instr->op >= IR_HAS_VECTORS)
        describe_vector_operation(selector, instr);
    else if (!describe_access(selector, instr))
        describe_operation(selector, step, instr);
}

static const Machine *machine_for(const IrBody *body)
{
    for (Value value = 1; body->module->vector_size && value < body->instrs.count; value++) {
        if (ir_at(body, value)->op == IR_VMUL_HIGH) {
            Machine *machine = arena_new(body->arena, Machine);
            *machine = x64_machine;
            machine->registers &= ~REGISTER_BIT(VECTOR_SCRATCH);
            return machine;
        }
    }
    return &x64_machine;
}

Selection x64_select(const IrBody *body, const Arrival *arrivals)
{
    Selector selector = {.body = body, .arrivals = arrivals, .use_counts = ir_count_uses(body, body->arena)};
    Allocation *allocation = allocate_registers(body, machine_for(body), describe, &selector);
    selector.result.allocation = allocation;
    return selector.result;
}
