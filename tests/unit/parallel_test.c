// parallel_for: each item is done once, and a thread that runs out of memory stops the loop.
#include "base/parallel.h"
#include "unit.h"

enum { ITEMS = 1000 };

static void keep_square(void *context, Worker *worker, uint32_t item)
{
    uint32_t **squares = context;
    uint32_t *square = arena_new(worker->arena, uint32_t);
    *square = squares[item] ? 0 : item * item;
    squares[item] = square;
}

static void each_item_is_done_once(void **state)
{
    for (unsigned threads = 0; threads <= 12; threads += 3) {
        uint32_t **squares = arena_array(*state, uint32_t *, ITEMS + 1);
        parallel_for(*state, threads, ITEMS, keep_square, squares);
        for (uint32_t item = 0; item < ITEMS; item++)
            assert_int_equal(*squares[item], item * item);
        assert_null(squares[ITEMS]);
    }
}

static void ask_too_much_once(void *context, Worker *worker, uint32_t item)
{
    (void)context;
    arena_alloc(worker->scratch, item == ITEMS / 2 ? SIZE_MAX : 1);
}

static void run_greedy_loop(void *arena)
{
    parallel_for(arena, 4, ITEMS, ask_too_much_once, NULL);
}

static void running_out_of_memory_reaches_the_caller(void **state)
{
    assert_false(arena_guard(*state, run_greedy_loop, *state));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(each_item_is_done_once),
        arena_test(running_out_of_memory_reaches_the_caller),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
