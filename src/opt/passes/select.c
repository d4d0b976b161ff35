// If-conversion: where the two arms of a branch only compute a few integers, both run, and selects pick the results.
//
//     if x > best then    =>  best = select x > best, x, best
//         best = x
//
// If both arms end by storing to one place, a single store of a select takes their place.
//
// That saves the branches that a processor cannot predict. A checked operation of an arm gets an operand that is zero
// unless its arm is the chosen one, so it fails only when it would have.
#include "opt/analysis/address.h"

enum { MAX_COST = 7, TOO_DEAR = MAX_COST + 1 };

static uint32_t instruction_cost(const IrBody *body, const IrInstr *instr)
{
    if (instr->op == IR_JUMP)
        return 0;
    if (!ir_has_trait(instr, OP_PURE) || instr->type != IR_INT || instr->op == IR_DIV || instr->op == IR_MOD)
        return TOO_DEAR;
    bool is_slow = instr->op == IR_SCALE || (instr->op == IR_MUL && !ir_is_int_const(body, instr->b));
    return (is_slow ? 3 : 1) + ir_may_fail(instr);
}

static Value last_before_jump(const IrBody *body, BlockId arm)
{
    return ir_terminator(body, arm)->previous;
}

// An arm's checked operations give nonsense when it is not the chosen one.
static bool depends_on_check(const IrBody *body, Value value, BlockId arm, int depth)
{
    const IrInstr *instr = ir_at(body, value);
    bool depends = instr->block == arm && (ir_may_fail(instr) || depth > MAX_COST);
    for (uint32_t i = 0; instr->block == arm && !depends && i < ir_ops[instr->op].operand_count; i++)
        depends = depends_on_check(body, instr->operands[i], arm, depth + 1);
    return depends;
}

// Whether each arm ends by storing an integer to the same place. One store of a select then does for both.
static bool end_in_same_store(const IrBody *body, const BlockId *arms)
{
    const IrInstr *x = ir_at(body, last_before_jump(body, arms[0]));
    const IrInstr *y = ir_at(body, last_before_jump(body, arms[1]));
    return x->op == IR_STORE && y->op == IR_STORE && x->access == y->access && ir_at(body, x->b)->type == IR_INT &&
           !depends_on_check(body, x->a, arms[0], 0) && have_same_indices(body, x, y);
}

// `store` is the arm's part of a common store, or NO_VALUE. It costs nothing, and nor does its address.
static uint32_t arm_cost(const IrBody *body, BlockId arm, Value store)
{
    uint32_t cost = 0;
    for (Value value = ir_block(body, arm)->first; value && cost <= MAX_COST; value = ir_at(body, value)->next)
        if (value != store && !(store && ir_at(body, value)->op == IR_ELEMENT))
            cost += instruction_cost(body, ir_at(body, value));
    return cost;
}

static bool is_worth_converting(const IrBody *body, const BlockId *arms)
{
    bool stores = end_in_same_store(body, arms);
    uint32_t cost = stores;
    for (uint32_t side = 0; side < 2; side++)
        cost += arm_cost(body, arms[side], stores ? last_before_jump(body, arms[side]) : NO_VALUE);
    if (cost > MAX_COST)
        return false;
    BlockId join = ir_terminator(body, arms[0])->targets[0];
    if (join != ir_terminator(body, arms[1])->targets[0])
        return false;
    each_phi (body, join, phi) {
        const IrInstr *instr = ir_at(body, phi);
        if (phi_argument(body, instr, arms[0]) != phi_argument(body, instr, arms[1]))
            cost += instr->type == IR_INT ? 1 : TOO_DEAR;
    }
    return cost <= MAX_COST;
}

static Value add_select(IrBody *body, Value branch, Value if_true, Value if_false)
{
    Value condition = ir_at(body, branch)->a;
    if (ir_is_int(body, if_true, 1) && ir_is_int(body, if_false, 0))
        return condition;
    const IrInstr *sum = ir_at(body, if_true); // c ? x + 1 : x is x + c
    if (sum->op == IR_ADD && sum->a == if_false && ir_is_int(body, sum->b, 1) && !ir_may_fail(sum))
        return ir_insert_before(body, branch, ir_make_int_op(IR_ADD, if_false, condition));
    IrInstr select = {.op = IR_SELECT, .type = IR_INT, .a = condition, .b = if_true, .c = if_false};
    return ir_insert_before(body, branch, select);
}

// Returns the operand that the operation now equals when its arm is not chosen, or NO_VALUE.
static Value disarm(Optimizer *o, Value value, Value branch, bool is_true_arm)
{
    IrInstr instr = *ir_at(o->body, value);
    bool is_sum = instr.op == IR_ADD || instr.op == IR_SUB;
    uint32_t position = is_sum;
    Value zero = constant_int(o, 0);
    Value operand = instr.operands[position];
    operand = add_select(o->body, branch, is_true_arm ? operand : zero, is_true_arm ? zero : operand);
    ir_at(o->body, value)->operands[position] = operand;
    return is_sum ? instr.a : NO_VALUE;
}

// Moves an arm's code before the branch. A disarmed sum may be right for the other arm too.
static void flatten_arm(Optimizer *o, Value branch, uint32_t side)
{
    IrBody *body = o->body;
    BlockId arm = ir_at(body, branch)->targets[side];
    BlockId other = ir_at(body, branch)->targets[!side];
    for (Value value; (value = ir_block(body, arm)->first) != ir_block(body, arm)->last;) {
        Value otherwise = ir_may_fail(ir_at(body, value)) ? disarm(o, value, branch, side == 0) : NO_VALUE;
        ir_at(body, value)->flags &= IR_CHECKED;
        ir_move_before(body, branch, value);
        ValueList own = ir_operands(body, ir_terminator(body, arm));
        ValueList others = ir_operands(body, ir_terminator(body, other));
        for (uint32_t i = 0; i < own.count; i++)
            if (own.items[i] == value && others.items[i] == otherwise)
                others.items[i] = value;
    }
}

static void convert(Optimizer *o, BlockId block)
{
    IrBody *body = o->body;
    Value branch = ir_block(body, block)->last;
    const BlockId arms[] = {ir_at(body, branch)->targets[0], ir_at(body, branch)->targets[1]};
    IrInstr stores[2] = {0};
    for (uint32_t side = end_in_same_store(body, arms) ? 2 : 0; side-- > 0;) {
        stores[side] = *ir_at(body, last_before_jump(body, arms[side]));
        ir_remove(body, last_before_jump(body, arms[side]));
    }
    flatten_arm(o, branch, 0);
    flatten_arm(o, branch, 1);
    if (stores[0].op == IR_STORE) {
        stores[0].b = add_select(body, branch, stores[0].b, stores[1].b);
        ir_insert_before(body, branch, stores[0]);
    }
    Value jump = ir_block(body, arms[0])->last;
    each_phi (body, ir_at(body, jump)->targets[0], phi) {
        Value if_true = phi_argument(body, ir_at(body, phi), arms[0]);
        Value if_false = phi_argument(body, ir_at(body, phi), arms[1]);
        Value chosen = if_true == if_false ? if_true : add_select(body, branch, if_true, if_false);
        ir_operands(body, ir_at(body, jump)).items[ir_at(body, phi)->index] = chosen;
    }
    ir_decide_branch(ir_at(body, branch), true);
}

bool make_selects(Optimizer *o)
{
    bool changed = false;
    ir_each_block (o->body, block) {
        const IrInstr *terminator = ir_terminator(o->body, block);
        if (terminator->op == IR_BRANCH && is_worth_converting(o->body, terminator->targets)) {
            convert(o, block);
            changed = true;
        }
    }
    return changed && tidy_blocks(o);
}
