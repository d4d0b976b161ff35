// Closed forms as scalar code: the value that an affine expression of the counters has in any round.
#include "opt/vector/group.h"

static Value counter_in_round(Group *g, const Node *node, Value round, Value inner_round)
{
    const Plan *plan = g->plan;
    Value start = state_of(g, node)->scalar;
    if (node->varies & BY_INNER_ROUND) {
        if (!inner_round)
            return start;
        start = value_in_round(g, first_value(plan, plan->inner.loop, node->value), round, NO_VALUE);
        round = inner_round;
    }
    Value step = value_in_round(g, node->step, round, NO_VALUE);
    return build_int(g->b, IR_ADD, start, build_int(g->b, IR_MUL, round, step));
}

// What was proved of an operation holds for the rounds that run it. The guards have made a checked one exact.
static uint8_t lasting_flags(const Plan *plan, const Node *node)
{
    uint8_t flags = instr_at(plan, node->value)->flags;
    if (node->is_conditional || plan->may_stop_early)
        return 0;
    return flags & IR_CHECKED ? IR_EXACT : flags;
}

Value value_in_round(Group *g, Value value, Value round, Value inner_round)
{
    const Node *node = node_of(g->plan, value);
    if (!node)
        return value;
    if (node->step)
        return counter_in_round(g, node, round, inner_round);
    IrInstr instr = *instr_at(g->plan, value);
    for (uint32_t i = 0; i < ir_ops[instr.op].operand_count; i++)
        instr.operands[i] = value_in_round(g, instr.operands[i], round, inner_round);
    instr.flags = lasting_flags(g->plan, node);
    return build(g->b, instr);
}

// The difference may wrap, but then only to a number below 0 or to the truth.
Value count_repeats(Group *g, const CountedLoop *counted, Value *inside)
{
    Value zero = int_value(g->b, 0);
    Value first = value_in_round(g, counted->first, zero, NO_VALUE);
    Value limit = value_in_round(g, counted->limit, zero, NO_VALUE);
    bool rises = counted->relation == IR_LT || counted->relation == IR_LE;
    bool takes_limit = counted->relation == IR_LE || counted->relation == IR_GE;
    *inside = build_compare(g->b, first, counted->relation, limit);
    Value span = build_int(g->b, IR_SUB, rises ? limit : first, rises ? first : limit);
    return build_int(g->b, IR_ADD, span, int_value(g->b, takes_limit - counted->tests_next));
}

Value round_numbers(Group *g)
{
    Value lanes = build(g->b, (IrInstr){.op = IR_VLANES, .type = IR_INTS});
    if (!round_of(g, 0))
        return lanes;
    return build_vector(g->b, g->plan->descends ? IR_VSUB : IR_VADD, build_ints(g->b, round_of(g, 0)), lanes);
}
