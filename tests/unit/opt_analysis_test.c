// The optimizer's arithmetic on intervals, locations and guards, against trying out the cases.
#include "ir/fold.h"
#include "opt/edit/guards.h"
#include "unit.h"

enum { ROUNDS = 20000, WIDTH = 5 };

// A short interval near zero or near one of the limits.
static Interval random_interval(uint64_t *seed)
{
    const int64_t starts[] = {-8, -8, -8, INT32_MIN, INT32_MAX - 20};
    int64_t low = starts[random_below(seed, COUNT_OF(starts))] + random_below(seed, 14);
    return (Interval){low, low + random_below(seed, WIDTH)};
}

static void assert_covers_results(IrOp op, Interval a, Interval b)
{
    Interval results = interval_of_operation(op, a, b);
    for (int64_t x = a.low; x <= a.high; x++) {
        for (int64_t y = b.low; y <= b.high; y++) {
            int32_t result;
            FoldStatus status = ir_fold_int(op, (int32_t)x, (int32_t)y, &result);
            if (status == FOLD_OK)
                assert_true(interval_holds(results, result));
            else if (status == FOLD_OVERFLOW)
                assert_false(interval_within(results, ANY_INT));
        }
    }
}

static void an_operation_covers_every_result(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int round = 0; round < ROUNDS; round++) {
        Interval a = random_interval(&seed);
        assert_covers_results(IR_ADD + round % (IR_AND - IR_ADD + 1), a, random_interval(&seed));
    }
}

static void a_relation_keeps_every_number_that_can_meet_it(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (int round = 0; round < ROUNDS; round++) {
        IrRelation relation = round % (IR_GE + 1);
        Interval a = random_interval(&seed);
        Interval b = random_interval(&seed);
        Interval kept = {INT64_MAX, INT64_MIN};
        for (int64_t x = a.low; x <= a.high; x++)
            for (int64_t y = b.low; y <= b.high; y++)
                if (ir_fold_relation(relation, (double)x, (double)y))
                    kept = interval_join(kept, (Interval){x, x});
        Interval found = interval_where(a, relation, b);
        assert_int_equal(interval_is_empty(found), interval_is_empty(kept));
        assert_true(interval_is_empty(kept) || (found.low == kept.low && found.high == kept.high));
    }
}

static Location random_location(uint64_t *seed, Value base)
{
    Location location = {.base = base, .start = random_below(seed, 24), .size = 1 + random_below(seed, 8)};
    location.period = random_below(seed, 3) ? 4 * random_below(seed, 7) : 0;
    location.span = random_below(seed, 2) && location.period ? UNKNOWN_SPAN
                                                             : location.size + location.period * random_below(seed, 3);
    return location;
}

static int64_t element_count(const Location *location)
{
    return location->span == UNKNOWN_SPAN ? 30
           : location->period             ? (location->span - location->size) / location->period + 1
                                          : 1;
}

static bool share_a_byte(const Location *a, const Location *b)
{
    for (int64_t i = 0; i < element_count(a); i++) {
        for (int64_t j = 0; j < element_count(b); j++) {
            int64_t distance = (b->start + j * b->period) - (a->start + i * a->period);
            if (distance < a->size && -distance < b->size)
                return true;
        }
    }
    return false;
}

static void locations_that_share_a_byte_overlap(void **state)
{
    (void)state;
    uint64_t seed = 3;
    int found_apart = 0;
    for (int round = 0; round < ROUNDS / 10; round++) {
        Location a = random_location(&seed, 1);
        Location b = random_location(&seed, 2);
        assert_true(locations_overlap(&a, &b) || !share_a_byte(&a, &b));
        found_apart += a.period && b.period && !locations_overlap(&a, &b);
    }
    assert_true(found_apart > 0);
}

static void a_guard_on_one_leaf_is_exact(void **state)
{
    (void)state;
    uint64_t seed = 4;
    for (int round = 0; round < ROUNDS; round++) {
        int64_t coefficient = round % 2 ? 1 + round % 5 : -1 - round % 5;
        Form form = {(int64_t)random_below(&seed, 21) - 10, 1, {{{1, NO_VALUE}, coefficient}}};
        Interval bounds = {(int64_t)random_below(&seed, 21) - 15, 5 + random_below(&seed, 9)};
        Guards guards = {0};
        bool can_hold = require_within(&guards, &form, bounds);
        for (int64_t x = -30; x <= 30; x++)
            assert_int_equal(can_hold && interval_holds(guards.items[0].bounds, x),
                             interval_holds(bounds, form.constant + coefficient * x));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_operation_covers_every_result),
        cmocka_unit_test(a_relation_keeps_every_number_that_can_meet_it),
        cmocka_unit_test(locations_that_share_a_byte_overlap),
        cmocka_unit_test(a_guard_on_one_leaf_is_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
