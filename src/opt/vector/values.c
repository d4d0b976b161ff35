// Sorts the values on the path into two kinds. A closed form is an affine expression of the counters, which can be
// computed for any round at once; its checks become guards before the loop. Every other value needs a lane for each
// round, and its checks are made in the lanes.
#include "opt/vector/plan.h"

enum { MAX_FORM_DEPTH = 12 };

const char *obstacle_in(const IrInstr *instr)
{
    switch (instr->op) {
    case IR_CALL:
        return "it calls a routine";
    case IR_RUNTIME:
        return instr->callee <= IR_SKIP_LINE ? "it reads or writes" : "it works on a whole array";
    case IR_COPY:
    case IR_ZERO:
        return "it assigns a whole array or record";
    default:
        return NULL;
    }
}

// Whether the guards can promise that a check never fails, in any round, whether or not that round makes it.
static bool is_guarded(Plan *plan, Value check)
{
    return require_passing(&plan->guards, &plan->counted, check);
}

static void classify_outer_phi(Plan *plan, Node *node)
{
    Value step = counter_step(plan->o, plan->loop, node->value);
    Value next = next_value(plan, plan->loop, node->value);
    if (step && (!(instr_at(plan, next)->flags & IR_CHECKED) || is_guarded(plan, next))) {
        node->step = step;
        node->varies = BY_ROUND;
    }
}

static void classify_inner_phi(const Plan *plan, Node *node)
{
    const Loop *loop = plan->inner.loop;
    Value step = counter_step(plan->o, loop, node->value);
    if (step && !(instr_at(plan, next_value(plan, loop, node->value))->flags & IR_CHECKED) &&
        !variation_of(plan, step) && !variation_of(plan, first_value(plan, loop, node->value))) {
        node->step = step;
        node->varies = BY_INNER_ROUND;
    }
}

static bool is_affine(const Plan *plan, const IrInstr *instr)
{
    if (instr->op == IR_MUL && variation_of(plan, instr->a) && variation_of(plan, instr->b))
        return false;
    bool is_arithmetic = instr->op == IR_ADD || instr->op == IR_SUB || instr->op == IR_MUL || instr->op == IR_NEG;
    return (is_arithmetic && never_wraps(instr)) || instr->op == IR_OFFSET || instr->op == IR_ELEMENT;
}

static void classify_operation(Plan *plan, Node *node)
{
    IrInstr *instr = ir_at(plan->o->body, node->value);
    ValueList operands = ir_operands(plan->o->body, instr);
    for (uint32_t i = 0; i < operands.count; i++) {
        const Node *operand = node_of(plan, operands.items[i]);
        node->varies |= operand ? operand->varies : 0;
        if (operand && operand->depth >= node->depth)
            node->depth = operand->depth + 1;
    }
    if (instr->op == IR_LOAD || instr->op == IR_STORE)
        node->varies |= BY_MEMORY;
    if (!is_affine(plan, instr) || node->depth > MAX_FORM_DEPTH ||
        (!(node->varies & BY_DATA) && (instr->flags & IR_CHECKED) && !is_guarded(plan, node->value)))
        node->varies |= BY_DATA;
}

static bool has_pointer_lanes(const Plan *plan, const Node *node)
{
    const IrInstr *instr = instr_at(plan, node->value);
    Value held = instr->op == IR_STORE ? instr->b : instr->op == IR_COMPARE ? instr->a : node->value;
    return (node->varies & BY_DATA) && instr_at(plan, held)->type == IR_POINTER;
}

static bool add_node(Plan *plan, const PathBlock *block, Value value)
{
    const IrInstr *instr = instr_at(plan, value);
    Node *node = &plan->nodes[plan->node_count];
    plan->table.items[value] = (uint8_t)plan->node_count++;
    *node = (Node){.value = value, .is_conditional = block->is_conditional};
    if (instr->op == IR_PHI) {
        node->varies = BY_DATA | BY_MEMORY;
        if (block->id == plan->loop->header)
            classify_outer_phi(plan, node);
        else if (plan->inner.loop && block->id == plan->inner.loop->header)
            classify_inner_phi(plan, node);
    } else {
        classify_operation(plan, node);
    }
    plan->may_stop_early |= ir_may_guard_access(instr);
    if (!has_pointer_lanes(plan, node))
        return true;
    return refuse(plan, value,
                  instr->op == IR_ELEMENT ? "an index does not move evenly from round to round"
                                          : "it works with strings or references");
}

// The side exits of an outer loop are tested before anything is loaded.
static bool check_branch(Plan *plan, Value value)
{
    const IrInstr *branch = instr_at(plan, value);
    bool is_side_exit = !is_loop_test(plan, branch->block) &&
                        !(is_on_path(plan, branch->targets[0]) && is_on_path(plan, branch->targets[1]));
    if (plan->inner.loop && is_side_exit && (variation_of(plan, branch->a) & BY_MEMORY))
        return refuse(plan, value, "its rounds may take different ways");
    return true;
}

static bool classify_instruction(Plan *plan, const PathBlock *block, Value value)
{
    const IrInstr *instr = instr_at(plan, value);
    if (ir_has_trait(instr, OP_TERMINATOR))
        return instr->op != IR_BRANCH || check_branch(plan, value);
    if (ir_is_index_check(instr))
        return is_guarded(plan, value) || refuse(plan, value, "an index does not move evenly from round to round");
    return plan->node_count < MAX_NODES ? add_node(plan, block, value) : refuse(plan, NO_VALUE, "it is too long");
}

// The vector code tests the inner loop once for all lanes, and does so after its latch.
static bool is_inner_loop_uniform(const Plan *plan)
{
    const CountedLoop *inner = &plan->inner;
    ir_each_value (plan->o->body, inner->passed, value)
        if ((variation_of(plan, value) & BY_DATA) || ir_is_index_check(instr_at(plan, value)))
            return false;
    return node_of(plan, inner->counter)->step && !variation_of(plan, inner->limit);
}

bool classify_values(Plan *plan)
{
    for (const PathBlock *block = plan->blocks; block < plan->blocks + plan->loop->blocks.count; block++)
        if (block->is_on_path)
            ir_each_value (plan->o->body, block->id, value)
                if (!classify_instruction(plan, block, value))
                    return false;
    if (!node_of(plan, plan->counted.counter)->step)
        return refuse(plan, next_value(plan, plan->loop, plan->counted.counter), "its counter may overflow");
    return !plan->inner.loop || is_inner_loop_uniform(plan) ||
           refuse(plan, NO_VALUE, "the loop inside it has other bounds in each round");
}
