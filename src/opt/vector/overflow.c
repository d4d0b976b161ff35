// Finding overflow in all lanes at once. The vector code computes modulo 2^32, and collects alarms. An alarm may be
// false, for it only hands the group to a more careful loop. What matters is that no overflow goes without one.
//
// The exact test looks at each operation. A sum has overflowed if it moved against the sign of what was added; a
// product, if its upper half is more than the sign of its lower half.
//
// The quick test looks only at the leaves of an expression: x * y + z cannot overflow if |x| and |y| are below 2^15,
// and |z| is below 2^30. The main loop has it where it is cheaper, and the loop after that always has the exact one.
//
// A sum over the rounds is spread over n lanes. Offset by 2^31, it fits an integer just if it is from 0 to 2^32 - 1.
// Each lane starts with one nth of that, and is tested after each addition to be from 0 to 2^32 / n - 1. A lane that
// has wrapped cannot land there, so each lane is exact. Every partial sum of the scalar loop is the total of one tested
// value from each lane, and of a remainder below n, so it is in range too. If one addition to a sum needs a check,
// all are tested.
#include "opt/vector/group.h"

enum { INT_BITS = 32, SIGN_BIT = 31, FEWEST_SMALL_BITS = 10 };
enum { LEAF_COST = 2, SUM_COST = 3, PRODUCT_COST = 9 }; // in instructions

// The operand of a product that is the same in all rounds, or NO_VALUE. It sets a bound for the other.
static Value steady_factor(const Plan *plan, const IrInstr *instr)
{
    if (instr->op != IR_MUL)
        return NO_VALUE;
    return !node_of(plan, instr->b) ? instr->b : !node_of(plan, instr->a) ? instr->a : NO_VALUE;
}

static uint32_t bit_length(int64_t number)
{
    uint32_t bits = 0;
    while (number >= INT64_C(1) << bits || -number >= INT64_C(1) << bits)
        bits++;
    return bits;
}

// How many bits the operands may have if the result is to have `bits`. 0 where a steady factor tells at run time.
static int32_t operand_bits(const Plan *plan, const IrInstr *instr, int32_t bits)
{
    Value factor = steady_factor(plan, instr);
    if (factor && !ir_is_int_const(plan->o->body, factor))
        return 0;
    bits = factor                ? bits - (int32_t)bit_length(instr_at(plan, factor)->integer)
           : instr->op == IR_MUL ? bits / 2
                                 : bits - (instr->op != IR_NEG);
    return bits > 0 ? bits : 1;
}

// Whether the quick test has nothing to do for a value: its own operands are tested, or it cannot be that large.
static bool is_known_small(const Plan *plan, Value value, uint32_t bits)
{
    const Node *node = node_of(plan, value);
    Interval known = expression_interval(plan->o->summary, plan->o->body, value);
    return (node && needs_overflow_test(plan, node)) ||
           (bit_length(known.low) <= bits && bit_length(known.high) <= bits);
}

// The most that a steady factor is known to multiply, if the quick test may look at that in place of the lanes; or 0.
static int32_t known_multiplicand(const Plan *plan, const IrInstr *product)
{
    enum { MOST_TRUSTED = 1 << 20 };
    Value x = product->a == steady_factor(plan, product) ? product->b : product->a;
    Interval known = expression_interval(plan->o->summary, plan->o->body, x);
    int64_t magnitude = -known.low > known.high ? -known.low : known.high;
    return magnitude <= MOST_TRUSTED ? (int32_t)magnitude : 0;
}

static uint32_t exact_cost(const Plan *plan, const IrInstr *instr)
{
    if (instr->op == IR_MUL)
        return steady_factor(plan, instr) ? LEAF_COST : PRODUCT_COST;
    return instr->op == IR_NEG || ir_is_int_const(plan->o->body, instr->b) ? LEAF_COST : SUM_COST;
}

// Hands a node's demand down to its operands. Returns what their tests cost, or more than any exact test would.
static uint32_t demand_small_operands(const Plan *plan, Node *node)
{
    enum { HOPELESS = MAX_NODES * PRODUCT_COST };
    const IrInstr *instr = instr_at(plan, node->value);
    node->small_bits = node->small_bits ? node->small_bits : SIGN_BIT;
    uint32_t bits = (uint32_t)operand_bits(plan, instr, node->small_bits);
    if (bits < FEWEST_SMALL_BITS)
        return bits ? HOPELESS : known_multiplicand(plan, instr) ? 0 : LEAF_COST;
    uint32_t cost = 0;
    for (uint32_t i = 0; i < ir_ops[instr->op].operand_count; i++) {
        Node *operand = node_of(plan, instr->operands[i]);
        bool is_free =
            is_known_small(plan, instr->operands[i], bits) || instr->operands[i] == steady_factor(plan, instr);
        if (!is_free && ir_is_int_const(plan->o->body, instr->operands[i]))
            return HOPELESS;
        if (!operand)
            continue;
        cost += is_free || operand->small_bits ? 0 : LEAF_COST;
        if (!operand->small_bits || bits < operand->small_bits)
            operand->small_bits = (uint8_t)bits;
    }
    return cost;
}

void choose_overflow_test(Plan *plan)
{
    uint32_t exact = 0;
    uint32_t quick = 0;
    for (uint32_t i = plan->node_count; i-- > 0;) {
        Node *node = &plan->nodes[i];
        if (needs_overflow_test(plan, node)) {
            exact += exact_cost(plan, instr_at(plan, node->value));
            quick += demand_small_operands(plan, node);
        }
    }
    plan->assumes_small = quick < exact;
}

// Alarms of one kind share a vector: a bit that is set in any of them is set in that.
static void add_alarm(Group *g, Value lanes, uint32_t bits, Value bound)
{
    Alarm alarm = {lanes, bound, bits, is_built_outside_loops(g->b, lanes)};
    vec_each (Alarm, known, &g->alarms) {
        if (known->bits == bits && known->bound == bound && known->is_steady == alarm.is_steady) {
            known->lanes = known->lanes == lanes ? lanes : build_vector(g->b, IR_VOR, known->lanes, lanes);
            return;
        }
    }
    vec_push(g->b->o->scratch, &g->alarms, alarm);
}

void raise_alarm_in(Group *g, Lanes mask)
{
    for (uint32_t i = 0; i < part_count(&g->l, mask); i++)
        add_alarm(g, mask.is_negated ? build_vector(g->b, IR_VXOR, mask.parts[i], build_ints(g->b, -1)) : mask.parts[i],
                  0, NO_VALUE);
}

// Lanes that are not zero where the alarm is raised.
static Value raised_lanes(Group *g, const Alarm *alarm)
{
    Value lanes = alarm->lanes;
    if (alarm->bound) // the magnitude of the least integer is negative itself
        lanes = build_vector(g->b, IR_VOR, build_vector(g->b, IR_VSUB, alarm->bound, lanes), lanes);
    return alarm->bits ? build_numbered(g->b, IR_VSHR, IR_INTS, lanes, alarm->bits) : lanes;
}

void require_no_alarm(Group *g)
{
    Value raised = NO_VALUE;
    for (int is_steady = 1; is_steady >= 0; is_steady--) { // those first, so that they are combined before the loop
        vec_each (const Alarm, alarm, &g->alarms) {
            if (alarm->is_steady != is_steady)
                continue;
            Value lanes = raised_lanes(g, alarm);
            raised = raised ? build_vector(g->b, IR_VOR, raised, lanes) : lanes;
        }
    }
    g->alarms.count = 0;
    if (raised)
        require(g->b, build_numbered(g->b, IR_VANY, IR_INT, raised, 0), false);
}

static Value integers_of(Group *g, Value value)
{
    return lanes_of(g, value).parts[0];
}

// |x * factor| is below 2^bits if |x| is at most (2^bits - 1) / |factor|.
static void test_scaled(Group *g, const IrInstr *product, uint32_t bits, Lanes mask)
{
    Builder *b = g->b;
    Value factor = steady_factor(g->plan, product);
    int32_t most = g->assumes_small ? known_multiplicand(g->plan, product) : 0;
    Value x = most ? build_ints(b, most) : integers_of(g, product->a == factor ? product->b : product->a);
    Value is_zero = build_compare(b, factor, IR_EQ, int_value(b, 0));
    Value divisor = build_select(b, is_zero, int_value(b, 1), factor);
    IrInstr division = ir_make_int_op(IR_DIV, int_value(b, (int32_t)((UINT32_C(1) << bits) - 1)), divisor);
    division.flags = IR_EXACT | IR_NONZERO;
    Value quotient =
        ir_is_int_const(b->o->body, divisor) ? build_int(b, IR_DIV, division.a, divisor) : build(b, division);
    Value bound = build_vector(b, IR_VABS, build_splat(b, quotient), NO_VALUE);
    add_alarm(g, keep_lanes(&g->l, mask, build_vector(b, IR_VABS, x, NO_VALUE)), SIGN_BIT, bound);
}

static void test_leaf(Group *g, Value value, uint32_t bits)
{
    const Node *node = node_of(g->plan, value);
    Value magnitudes = build_vector(g->b, IR_VABS, integers_of(g, value), NO_VALUE);
    bits = node ? node->small_bits : bits;
    for (uint32_t i = 0; i < g->tested.count; i += 2)
        if (g->tested.items[i] == magnitudes && g->tested.items[i + 1] <= bits)
            return;
    vec_push(g->b->o->scratch, &g->tested, magnitudes);
    vec_push(g->b->o->scratch, &g->tested, bits);
    add_alarm(g, magnitudes, bits, NO_VALUE);
}

static void test_quickly(Group *g, const Node *node, const IrInstr *instr)
{
    uint32_t bits = (uint32_t)operand_bits(g->plan, instr, node->small_bits);
    if (!bits)
        test_scaled(g, instr, node->small_bits, ALL_LANES);
    for (uint32_t i = 0; bits && i < ir_ops[instr->op].operand_count; i++) {
        bool is_factor =
            instr->op == IR_MUL && i == (instr->b == steady_factor(g->plan, instr)) && steady_factor(g->plan, instr);
        if (!is_factor && !is_known_small(g->plan, instr->operands[i], bits))
            test_leaf(g, instr->operands[i], bits);
    }
}

// Lanes whose sign bit is set where x + y or x - y has overflowed.
static Value wrapped_sums(Group *g, const IrInstr *instr, Value result)
{
    Lanes x = lanes_of(g, instr->a);
    const IrInstr addend = *instr_at(g->plan, instr->b);
    bool must_rise = (instr->op == IR_ADD) != (addend.op == IR_INT_CONST && addend.integer < 0);
    Value against = compare_lanes(&g->l, narrow_lanes(result), must_rise ? IR_LT : IR_GT, x).parts[0];
    return addend.op == IR_INT_CONST ? against : build_vector(g->b, IR_VXOR, against, integers_of(g, instr->b));
}

// Lanes that are not zero where x * y has overflowed.
static Value wrapped_products(Group *g, const IrInstr *instr, Value result)
{
    Value x = integers_of(g, instr->a);
    Value high = build_vector(g->b, IR_VMUL_HIGH, x, integers_of(g, instr->b));
    return build_vector(g->b, IR_VXOR, high, build_numbered(g->b, IR_VSAR, IR_INTS, result, SIGN_BIT));
}

void test_overflow(Group *g, const Node *node, Value result)
{
    const IrInstr instr = *instr_at(g->plan, node->value);
    if (g->assumes_small) {
        test_quickly(g, node, &instr);
    } else if (steady_factor(g->plan, &instr)) {
        test_scaled(g, &instr, SIGN_BIT, g->mask);
    } else if (instr.op == IR_MUL) {
        add_alarm(g, keep_lanes(&g->l, g->mask, wrapped_products(g, &instr, result)), 0, NO_VALUE);
    } else {
        Value signs = instr.op == IR_NEG ? build_vector(g->b, IR_VAND, result, integers_of(g, instr.a))
                                         : wrapped_sums(g, &instr, result);
        add_alarm(g, keep_lanes(&g->l, g->mask, signs), SIGN_BIT, NO_VALUE);
    }
}

static uint32_t sum_lane_count(const Group *g)
{
    return g->accumulators * g->plan->lanes;
}

void test_partial_sum(Group *g, Value lanes)
{
    add_alarm(g, lanes, INT_BITS - bit_length(sum_lane_count(g) - 1), NO_VALUE);
}

Value spread_sum(Group *g, Value sum, Value *rest)
{
    Builder *b = g->b;
    int32_t count = (int32_t)sum_lane_count(g);
    Value offset = int_value(b, INT32_MIN);
    Value shifted = build_int(b, IR_ADD, sum, offset);
    Value share = build_int(b, IR_SHR, shifted, int_value(b, (int32_t)bit_length(count - 1)));
    *rest = build_int(b, IR_ADD, build_int(b, IR_AND, sum, int_value(b, count - 1)), offset);
    return build_splat(b, share);
}
