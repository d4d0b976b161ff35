// What unit tests share: cmocka with the headers that it needs, a fresh arena for each test, and seeded random numbers.
#ifndef MACRAME_TESTS_UNIT_H
#define MACRAME_TESTS_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/buffer.h"

static inline int set_up_arena(void **state)
{
    *state = arena_create();
    return *state == NULL;
}

static inline int tear_down_arena(void **state)
{
    arena_free(*state);
    return 0;
}

// The test finds its arena in *state.
#define arena_test(test) cmocka_unit_test_setup_teardown(test, set_up_arena, tear_down_arena)

static inline uint32_t random_below(uint64_t *seed, uint32_t count)
{
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)(*seed >> 33) % count;
}

#define assert_text_equal(arena, text, string)                                                                         \
    assert_string_equal(arena_copy(arena, (text).bytes, (text).length), string)

#endif
