// Building, printing, editing and verifying one small body, and folding constants.
#include <math.h>

#include "ir/build.h"
#include "ir/edit.h"
#include "ir/fold.h"
#include "ir/print.h"
#include "ir/verify.h"
#include "unit.h"

// function half(n: int): int { var x := n + 1; if (x < 0) return half(-x); return x / 2; }
typedef struct {
    IrModule module;
    IrBody *body;
    Value slot, sum, store, test, branch, negation, call, result, load, quotient;
    BlockId negative, positive;
} Sample;

static void fill_sample(const IrModule *module, FunctionId function, IrBody *body)
{
    Sample *s = module->context;
    s->negative = ir_new_block(body);
    s->positive = ir_new_block(body);
    s->slot = ir_slot(body, (IrVariable){"x", 4, 4, IR_VOID});
    s->sum = ir_arithmetic(body, IR_ADD, IR_CHECKED, ir_param(0), ir_int(body, 1));
    ir_store(body, IR_INT, (IrAddress){.base = s->slot}, s->sum);
    s->store = ir_at(body, s->sum)->next;
    s->test = ir_compare(body, IR_LT, s->sum, ir_int(body, 0));
    ir_branch(body, s->test, s->negative, s->positive);
    s->branch = ir_at(body, s->test)->next;

    ir_start_block(body, s->negative);
    s->negation = ir_arithmetic(body, IR_NEG, 0, s->sum, NO_VALUE);
    s->result = ir_call(body, function, &s->negation);
    s->call = ir_at(body, s->result)->previous;
    ir_return(body, &s->result);

    ir_start_block(body, s->positive);
    s->load = ir_load(body, IR_INT, (IrAddress){.base = s->slot});
    s->quotient = ir_arithmetic(body, IR_DIV, 0, s->load, ir_int(body, 2));
    ir_return(body, &s->quotient);
}

static Sample *new_sample(Arena *arena)
{
    static const IrParam n = {.name = "n", .type = IR_INT};
    Sample *s = arena_new(arena, Sample);
    s->module = (IrModule){.fill_body = fill_sample, .context = s};
    vec_push(arena, &s->module.functions,
             (IrFunction){.name = "half", .params = &n, .param_count = 1, .result_count = 1, .results = {IR_INT}});
    s->body = ir_module_body(&s->module, 0, arena);
    return s;
}

static const char *printed(const IrBody *body)
{
    assert_null(ir_verify(body));
    Listing listing = listing_create(body->arena, NULL);
    ir_print_body(body, &listing);
    return buffer_string(&listing.text);
}

static void assert_holds(const char *text, const char *part)
{
    if (!text || !strstr(text, part))
        fail_msg("\"%s\" is not in:\n%s", part, text ? text : "");
}

static void a_body_is_printed(void **state)
{
    assert_string_equal(printed(new_sample(*state)->body), "function half(n: int) -> int {\n"
                                                           "    slot $x.0: size 4, align 4\n"
                                                           "b1:\n"
                                                           "    %1: int = param 0\n"
                                                           "    %4: int = add.checked %1, 1\n"
                                                           "    store.int [$x.0], %4\n"
                                                           "    %7: int = compare %4 < 0\n"
                                                           "    branch %7 ? b2 : b3\n"
                                                           "b2:\n"
                                                           "    %9: int = neg %4\n"
                                                           "    call half(%9)\n"
                                                           "    %11: int = result 0\n"
                                                           "    return %11\n"
                                                           "b3:\n"
                                                           "    %13: int = load.int [$x.0]\n"
                                                           "    %15: int = div %13, 2\n"
                                                           "    return %15\n"
                                                           "}\n");
}

static void a_replaced_value_is_gone_once_operands_are_resolved(void **state)
{
    Sample *s = new_sample(*state);
    ir_replace(s->body, s->load, s->sum);
    assert_non_null(ir_verify(s->body));
    ir_resolve_all(s->body);
    assert_holds(printed(s->body), "b3:\n    %15: int = div %4, 2\n");
    assert_int_equal(ir_count_uses(s->body, *state)[s->sum], 4);
}

static void a_branch_can_be_split_and_decided(void **state)
{
    Sample *s = new_sample(*state);
    ir_split_edge(s->body, ENTRY_BLOCK, 1);
    assert_holds(printed(s->body), "branch %7 ? b2 : b4\n");
    assert_holds(printed(s->body), "b4:\n    jump b3\n");
    ir_decide_branch(ir_at(s->body, s->branch), false);
    assert_holds(printed(s->body), "< 0\n    jump b4\n");
}

static void a_copied_block_has_values_and_lists_of_its_own(void **state)
{
    Sample *s = new_sample(*state);
    ir_copy_rest(s->body, ir_block(s->body, s->negative)->first, ir_add_block(s->body),
                 arena_array(*state, Value, s->body->instrs.count));
    assert_holds(printed(s->body), "call half(%9)\n");
    assert_holds(printed(s->body), "b4:\n    %17: int = neg %4\n    call half(%17)\n    %19: int = result 0\n"
                                   "    return %19\n");
}

// Makes one change to a fresh sample `s`, and expects the verifier to name the rule.
#define assert_refused(change, rule)                                                                                   \
    do {                                                                                                               \
        Sample *s = new_sample(*state);                                                                                \
        change;                                                                                                        \
        assert_holds(ir_verify(s->body), rule);                                                                        \
    } while (0)

static void the_verifier_finds_broken_blocks(void **state)
{
    assert_refused(ir_at(s->body, s->sum)->block = s->positive, "linked wrongly");
    assert_refused(ir_remove(s->body, s->branch), "terminator is not last");
    assert_refused(ir_add_block(s->body), "no terminator");
    assert_refused(s->body->layout.count--, "not in the layout");
    assert_refused(ir_move_before(s->body, s->negation, s->result), "may not stand here");
    assert_refused(ir_move_before(s->body, s->load, ir_param(0)), "before its definition");
}

static void index_the_load(Sample *s, uint32_t count, unsigned flags)
{
    IrInstr element = {.op = IR_ELEMENT, .type = IR_POINTER, .a = s->slot, .b = s->sum, .stride = 4, .count = count};
    Value address = ir_insert_before(s->body, s->load, element);
    ir_at(s->body, s->load)->a = address;
    ir_at(s->body, s->load)->flags = (uint8_t)flags;
}

static void the_verifier_finds_accesses_without_a_right(void **state)
{
    assert_refused(ir_at(s->body, s->load)->offset = 1, "leaves its variable");
    assert_refused(ir_at(s->body, s->load)->offset = -4, "leaves its variable");
    assert_refused(index_the_load(s, 2, 0), "leaves its variable");
    assert_refused(index_the_load(s, 1, IR_SPECULATIVE), "not proved valid");
    Sample *s = new_sample(*state);
    ir_at(s->body, s->load)->flags = IR_SPECULATIVE;
    assert_holds(printed(s->body), "load.speculative.int [$x.0]");
    index_the_load(s, 1, 0);
    assert_holds(printed(s->body), "element $x.0, %4, from 0, stride 4, count 1");
}

static void the_verifier_finds_bad_operands(void **state)
{
    assert_refused(ir_at(s->body, s->quotient)->a = s->store, "no value");
    assert_refused(ir_at(s->body, s->quotient)->a = s->negation, "does not dominate");
    assert_refused(s->body->slots.items[0].size = 0, "dropped slot");
    assert_refused(ir_at(s->body, s->sum)->b = s->slot, "types do not fit");
    assert_refused(ir_at(s->body, s->test)->b = s->slot, "types do not fit");
    assert_refused(ir_at(s->body, s->store)->access = IR_FLOAT, "types do not fit");
    assert_refused(ir_at(s->body, s->load)->access = IR_POINTER, "types do not fit");
    assert_refused(ir_at(s->body, s->call)->list_count = 0, "types do not fit");
    assert_refused(ir_terminator(s->body, s->positive)->list_count = 0, "types do not fit");
    assert_refused(ir_insert_before(s->body, s->load, (IrInstr){.op = IR_PHI, .type = IR_INT}), "types do not fit");
}

static void integers_fold_as_a_program_computes_them(void **state)
{
    (void)state;
    const struct {
        IrOp op;
        int32_t a, b, result;
        FoldStatus status;
    } cases[] = {
        {IR_ADD, INT32_MAX, 1, INT32_MIN, FOLD_OVERFLOW},
        {IR_SUB, -1, INT32_MAX, INT32_MIN, FOLD_OK},
        {IR_MUL, 65536, 65536, 0, FOLD_OVERFLOW},
        {IR_DIV, -7, 2, -3, FOLD_OK},
        {IR_DIV, INT32_MIN, -1, INT32_MIN, FOLD_OVERFLOW},
        {IR_DIV, 1, 0, 0, FOLD_DIVISION_BY_ZERO},
        {IR_MOD, -7, 2, -1, FOLD_OK},
        {IR_MOD, INT32_MIN, -1, 0, FOLD_OK},
        {IR_MOD, 1, 0, 0, FOLD_DIVISION_BY_ZERO},
        {IR_NEG, INT32_MIN, 0, INT32_MIN, FOLD_OVERFLOW},
        {IR_AND, -4, 7, 4, FOLD_OK},
        {IR_SHL, 3, 31, INT32_MIN, FOLD_OK},
        {IR_SHR, -1, 1, INT32_MAX, FOLD_OK},
        {IR_SAR, -7, 1, -4, FOLD_OK},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        int32_t result;
        assert_int_equal(ir_fold_int(cases[i].op, cases[i].a, cases[i].b, &result), cases[i].status);
        assert_int_equal(result, cases[i].result);
    }
}

static void floats_fold_with_signed_zeros_and_infinities(void **state)
{
    (void)state;
    assert_true(signbit(ir_fold_float(IR_FNEG, 0.0, 0.0)));
    assert_false(signbit(ir_fold_float(IR_FSUB, 0.0, 0.0)));
    assert_true(ir_fold_float(IR_FDIV, -1.0, 0.0) == -INFINITY);
    assert_true(isnan(ir_fold_float(IR_FMUL, INFINITY, 0.0)));
    assert_true(ir_fold_float(IR_FADD, 0.5, 0.25) == 0.75);
}

static void relations_swap_and_negate(void **state)
{
    (void)state;
    for (IrRelation relation = IR_EQ; relation <= IR_GE; relation++) {
        assert_int_equal(ir_fold_relation(relation, NAN, 1), relation == IR_NE);
        for (int a = 0; a <= 2; a++) {
            assert_int_equal(ir_fold_relation(ir_swapped(relation), 1, a), ir_fold_relation(relation, a, 1));
            assert_int_not_equal(ir_fold_relation(ir_negated(relation), a, 1), ir_fold_relation(relation, a, 1));
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(a_body_is_printed),
        arena_test(a_replaced_value_is_gone_once_operands_are_resolved),
        arena_test(a_branch_can_be_split_and_decided),
        arena_test(a_copied_block_has_values_and_lists_of_its_own),
        arena_test(the_verifier_finds_broken_blocks),
        arena_test(the_verifier_finds_bad_operands),
        arena_test(the_verifier_finds_accesses_without_a_right),
        arena_test(integers_fold_as_a_program_computes_them),
        arena_test(floats_fold_with_signed_zeros_and_infinities),
        arena_test(relations_swap_and_negate),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
