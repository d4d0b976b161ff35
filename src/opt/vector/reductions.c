// Reductions: a value that passes from round to round may still be split over the lanes if it is only a sum, a minimum
// or a maximum of integers. Each lane then keeps its own, and they are combined after the loop.
//
//     if a[i] > 0 then s := s + a[i];        s is added to, and nothing else looks at it
//     if a[i] > m then m := a[i];            m is compared, but only to choose between it and a[i]
//
// With an extreme may go its position, as in `if a[i] > m then (m := a[i]; at := i)`. Of the lanes that end up with the
// extreme, the one that met it first has the position.
//
// `if a[i] < 0 then last := i` is a maximum too, and so is `found := true`, provided that the variable starts no higher
// than what it gets. That is tested before the loop.
//
// That is sound because no other value or branch depends on a partial result, and because these operations are
// associative and commutative. Addition is so modulo 2^32; overflow.c sees to it that no partial sum overflows. Sums of
// floats are not, and their minima depend on the order if a zero has two signs.
#include "opt/vector/plan.h"

static const char CARRIED[] = "each round needs a value from the round before";

static Value carrier_of(const Plan *plan, Value value)
{
    const Node *node = node_of(plan, value);
    return node ? node->carrier : NO_VALUE;
}

static bool set_reduction(const Plan *plan, Value carrier, IrOp op)
{
    Node *phi = node_of(plan, carrier);
    if (!phi->reduction)
        phi->reduction = (uint8_t)op;
    return phi->reduction == op && !phi->assigned;
}

static bool is_empty_arm(const Plan *plan, BlockId block)
{
    return is_on_path(plan, block) && instr_at(plan, ir_block(plan->o->body, block)->first)->op == IR_JUMP;
}

// The comparison whose two arms do nothing but jump to one block, if `block` is such an arm.
static const IrInstr *choice_of(const Plan *plan, BlockId block)
{
    const IrBody *body = plan->o->body;
    const IrInstr *branch = ir_terminator(body, plan->o->cfg->nodes[block].dominator);
    bool is_choice =
        branch->op == IR_BRANCH && (branch->targets[0] == block || branch->targets[1] == block) &&
        is_empty_arm(plan, branch->targets[0]) && is_empty_arm(plan, branch->targets[1]) &&
        ir_terminator(body, branch->targets[0])->targets[0] == ir_terminator(body, branch->targets[1])->targets[0];
    return is_choice && instr_at(plan, branch->a)->op == IR_COMPARE ? branch : NULL;
}

// IR_VMIN or IR_VMAX if the branch picks one of the two values that it compares for the phi, and else IR_NOP.
static IrOp extreme_of(const Plan *plan, const IrInstr *branch, const IrInstr *phi)
{
    const IrInstr *compare = instr_at(plan, branch->a);
    Value if_true = phi_argument(plan->o->body, phi, branch->targets[0]);
    Value if_false = phi_argument(plan->o->body, phi, branch->targets[1]);
    bool picks_first = if_true == compare->a && if_false == compare->b;
    if (compare->relation <= IR_NE || (!picks_first && (if_true != compare->b || if_false != compare->a)))
        return IR_NOP;
    return (compare->relation >= IR_GT) == picks_first ? IR_VMAX : IR_VMIN;
}

// The reduction that a comparison looks at.
static Value compared_carrier(const Plan *plan, const IrInstr *compare)
{
    if (compare->op != IR_COMPARE)
        return NO_VALUE;
    return carrier_of(plan, compare->a) ? carrier_of(plan, compare->a) : carrier_of(plan, compare->b);
}

// Whether the phi of a join makes the next value of `carrier`, and every way but `arm` brings that unchanged.
static bool is_only_update(const Plan *plan, Value carrier, BlockId arm)
{
    const IrInstr *phi = instr_at(plan, next_value(plan, plan->loop, carrier));
    if (phi->op != IR_PHI || phi->block != ir_terminator(plan->o->body, arm)->targets[0])
        return false;
    cfg_each (predecessor, plan->o->cfg->nodes[phi->block].predecessors)
        if ((phi_argument(plan->o->body, phi, predecessor) == carrier) == (predecessor == arm))
            return false;
    return true;
}

// The constant by which a counter, or a counter plus a constant, steps; or 0.
static int32_t constant_step(const Plan *plan, Value value)
{
    const IrInstr *instr = instr_at(plan, value);
    const Node *counter = node_of(plan, adds_constant(plan->o->body, instr) ? instr->a : value);
    bool is_counter = variation_of(plan, value) == BY_ROUND && counter && ir_is_int_const(plan->o->body, counter->step);
    return is_counter ? instr_at(plan, counter->step)->integer : 0;
}

// The reduction that the phi makes a position of, or NO_VALUE. It changes just when the extreme strictly improves.
static Value find_position(const Plan *plan, const IrInstr *choice, const Node *node, Value extreme)
{
    const IrInstr *phi = instr_at(plan, node->value);
    IrRelation relation = instr_at(plan, choice->a)->relation;
    bool is_strict = relation == IR_LT || relation == IR_GT;
    BlockId arm = choice->targets[!is_strict];
    Value position = phi_argument(plan->o->body, phi, choice->targets[is_strict]);
    int32_t step = constant_step(plan, phi_argument(plan->o->body, phi, arm));
    if (!step || carrier_of(plan, position) != position || position == extreme ||
        next_value(plan, plan->loop, position) != node->value || !is_only_update(plan, position, arm) ||
        !is_only_update(plan, extreme, arm) || !set_reduction(plan, position, step > 0 ? IR_VMIN : IR_VMAX))
        return NO_VALUE;
    node_of(plan, position)->extreme = extreme;
    return position;
}

// Whether a reduction may be assigned this: always the same constant, or always the same counter.
static bool set_assigned(const Plan *plan, Value carrier, Value value)
{
    Node *phi = node_of(plan, carrier);
    bool is_counter = constant_step(plan, value) && node_of(plan, value)->step;
    if ((!is_counter && !ir_is_int_const(plan->o->body, value)) || (phi->reduction && phi->assigned != value))
        return false;
    int32_t direction = is_counter ? constant_step(plan, value) : instr_at(plan, value)->integer;
    phi->reduction = direction > 0 ? IR_VMAX : IR_VMIN;
    phi->assigned = value;
    return true;
}

// The reduction that a way into a join brings. An arm of its choice brings it, whichever it picks. False if the way
// depends on a partial result in any other manner.
static bool find_brought(const Plan *plan, const Node *node, BlockId way, Value *carrier)
{
    const IrBody *body = plan->o->body;
    const IrInstr *phi = ir_at(body, node->value);
    const IrInstr *choice = choice_of(plan, way);
    Value compared = choice ? compared_carrier(plan, ir_at(body, choice->a)) : NO_VALUE;
    *carrier = carrier_of(plan, phi_argument(body, phi, way));
    if (!compared || phi_argument(body, phi, choice->targets[0]) == phi_argument(body, phi, choice->targets[1]))
        return true;
    IrOp extreme = extreme_of(plan, choice, phi);
    *carrier = extreme ? compared : find_position(plan, choice, node, compared);
    return *carrier && (!extreme || set_reduction(plan, compared, extreme));
}

// If one way into a join brings a reduction, each other must bring it too, or assign to it.
static bool visit_join(Plan *plan, Node *node)
{
    const IrInstr *phi = instr_at(plan, node->value);
    Value assigned = NO_VALUE;
    bool assigns_several = false;
    cfg_each (way, plan->o->cfg->nodes[phi->block].predecessors) {
        Value carrier;
        if (!is_on_path(plan, way))
            continue;
        if (!find_brought(plan, node, way, &carrier) || (carrier && node->carrier && carrier != node->carrier))
            return false;
        if (carrier) {
            node->carrier = carrier;
        } else {
            assigns_several |= assigned && assigned != phi_argument(plan->o->body, phi, way);
            assigned = phi_argument(plan->o->body, phi, way);
        }
    }
    return !node->carrier || !assigned || (!assigns_several && set_assigned(plan, node->carrier, assigned));
}

static bool visit_operation(Plan *plan, Node *node)
{
    IrInstr *instr = ir_at(plan->o->body, node->value);
    ValueList operands = ir_operands(plan->o->body, instr);
    uint32_t count = 0;
    for (uint32_t i = 0; i < operands.count; i++) {
        if (compared_carrier(plan, instr_at(plan, operands.items[i])))
            return false;
        count += carrier_of(plan, operands.items[i]) != NO_VALUE;
    }
    if (count != 1 || instr->op == IR_COMPARE)
        return count <= 1;
    node->carrier = carrier_of(plan, instr->a);
    if (!node->carrier && instr->op == IR_ADD)
        node->carrier = carrier_of(plan, instr->b);
    node->is_partial_sum = true;
    if (node->carrier && (instr->flags & IR_CHECKED))
        node_of(plan, node->carrier)->is_checked_sum = true;
    return node->carrier && (instr->op == IR_ADD || instr->op == IR_SUB) && set_reduction(plan, node->carrier, IR_VADD);
}

// A comparison with a partial result may only decide a choice, and a partial result may not enter the inner loop.
static bool check_terminator(const Plan *plan, IrInstr *terminator)
{
    ValueList operands = ir_operands(plan->o->body, terminator);
    bool enters_inner_loop = plan->inner.loop && terminator->targets[0] == plan->inner.loop->header;
    for (uint32_t i = 0; i < operands.count; i++) {
        if (carrier_of(plan, operands.items[i]) && (terminator->op == IR_BRANCH || enters_inner_loop))
            return false;
        if (compared_carrier(plan, instr_at(plan, operands.items[i])) &&
            (terminator->op != IR_BRANCH || !choice_of(plan, terminator->targets[0])))
            return false;
    }
    return true;
}

// A sum that goes straight to a join is tested there, after the lanes that skipped it have been put back.
static void test_at_join(const Plan *plan, Node *node)
{
    const IrInstr *phi = instr_at(plan, node->value);
    cfg_each (predecessor, plan->o->cfg->nodes[phi->block].predecessors) {
        Node *sum = node_of(plan, phi_argument(plan->o->body, phi, predecessor));
        if (sum && sum->is_partial_sum && instr_at(plan, sum->value)->block == predecessor &&
            instr_at(plan, sum->value)->op != IR_PHI) {
            sum->is_partial_sum = false;
            node->is_partial_sum = true;
        }
    }
}

static bool visit_node(Plan *plan, Node *node)
{
    const IrInstr *instr = instr_at(plan, node->value);
    if (instr->op != IR_PHI)
        return visit_operation(plan, node);
    if (cfg_loop_headed_by(plan->o->cfg, instr->block))
        return true;
    if (!visit_join(plan, node))
        return false;
    test_at_join(plan, node);
    return true;
}

static bool start_reductions(Plan *plan)
{
    each_phi (plan->o->body, plan->loop->header, phi) {
        const IrInstr *instr = instr_at(plan, phi);
        if (instr->index >= MAX_CARRIED)
            return refuse(plan, NO_VALUE, "it changes too many variables");
        if (instr->type == IR_FLOAT)
            return refuse(plan, next_value(plan, plan->loop, phi),
                          "each round needs a float from the round before, and floats are never reordered");
        plan->phi_count++;
        node_of(plan, phi)->carrier = node_of(plan, phi)->step ? NO_VALUE : phi;
    }
    return true;
}

bool find_reductions(Plan *plan)
{
    if (!start_reductions(plan))
        return false;
    each_node (plan, node)
        if (!visit_node(plan, node))
            return refuse(plan, node->value, CARRIED);
    cfg_each (block, plan->loop->blocks)
        if (is_on_path(plan, block) && !check_terminator(plan, ir_terminator(plan->o->body, block)))
            return refuse(plan, ir_block(plan->o->body, block)->last, CARRIED);
    each_phi (plan->o->body, plan->loop->header, phi) {
        const Node *node = node_of(plan, phi);
        Value next = next_value(plan, plan->loop, phi);
        if (node->carrier && (!node->reduction || carrier_of(plan, next) != phi))
            return refuse(plan, next, CARRIED);
    }
    each_node (plan, node)
        node->is_partial_sum = node->is_partial_sum && node_of(plan, node->carrier)->is_checked_sum;
    return true;
}
