// Arenas, and the containers that grow in them.
#include "base/hash.h"
#include "base/vec.h"
#include "unit.h"

enum { LARGE = 300000 };

static void assert_filled(const char *block, size_t size, char byte)
{
    size_t same = 0;
    while (same < size && block[same] == byte)
        same++;
    assert_int_equal(same, size);
}

static void blocks_are_aligned_and_keep_their_bytes_when_resized(void **state)
{
    enum { BLOCKS = 50, STEPS = 1000 };
    char *blocks[BLOCKS] = {0};
    size_t sizes[BLOCKS] = {0};
    uint64_t seed = 1;
    for (int step = 0; step < STEPS; step++) {
        uint32_t i = random_below(&seed, BLOCKS);
        size_t size = random_below(&seed, random_below(&seed, 4) ? 100 : LARGE);
        blocks[i] = arena_resize(*state, blocks[i], sizes[i], size);
        assert_int_equal((uintptr_t)blocks[i] % _Alignof(max_align_t), 0);
        assert_filled(blocks[i], size < sizes[i] ? size : sizes[i], (char)i);
        memset(blocks[i], (int)i, size);
        sizes[i] = size;
    }
    for (int i = 0; i < BLOCKS; i++)
        assert_filled(blocks[i], sizes[i], (char)i);
}

static void reused_memory_is_zeroed_and_other_arenas_keep_theirs(void **state)
{
    Arena *kept = arena_child(*state), *scratch = arena_child(*state);
    const char *text = arena_printf(kept, "%s %d", "kept", 1);
    for (int round = 0; round < 3; round++) {
        Arena *inner = arena_child(scratch);
        for (size_t size = 1; size < LARGE; size *= 3) {
            char *block = arena_zeroed(round % 2 ? inner : scratch, size);
            assert_filled(block, size, 0);
            memset(block, 1, size);
        }
        arena_reset(scratch);
    }
    arena_free(scratch);
    assert_string_equal(text, "kept 1");
}

static void allocate_too_much(void *arena)
{
    arena_alloc(arena, SIZE_MAX);
}

static void zero_too_much(void *arena)
{
    arena_zeroed(arena, SIZE_MAX - 1);
}

static void resize_too_far(void *arena)
{
    arena_resize(arena, arena_alloc(arena, LARGE), LARGE, SIZE_MAX);
}

static void reserve_too_many_items(void *arena)
{
    vec_grow(arena, NULL, &(uint32_t){0}, (size_t)UINT32_MAX + 1, 1);
}

static void reserve_too_many_ids(void *arena)
{
    hash_reserve(arena, &(HashTable){0}, UINT32_MAX);
}

static void a_failed_allocation_leaves_through_an_ancestors_guard(void **state)
{
    void (*const failures[])(void *) = {allocate_too_much, zero_too_much, resize_too_far, reserve_too_many_items,
                                        reserve_too_many_ids};
    for (size_t i = 0; i < COUNT_OF(failures); i++)
        assert_false(arena_guard(*state, failures[i], arena_child(*state)));
}

static void survive_a_failure(void *arena)
{
    assert_false(arena_guard(arena, allocate_too_much, arena));
}

static void survive_a_failure_and_fail(void *arena)
{
    survive_a_failure(arena);
    allocate_too_much(arena);
}

static void guards_nest(void **state)
{
    assert_true(arena_guard(*state, survive_a_failure, *state));
    assert_false(arena_guard(*state, survive_a_failure_and_fail, *state));
}

static void a_vector_keeps_its_items_as_it_grows(void **state)
{
    IndexVec vec = {0};
    vec_each (uint32_t, item, &vec)
        fail();
    for (uint32_t i = 0; i < LARGE; i++)
        vec_push(*state, &vec, i * 3);
    uint32_t seen = 0;
    vec_each (uint32_t, item, &vec)
        assert_int_equal(*item, seen++ * 3);
    assert_int_equal(seen, LARGE);
    assert_int_equal(vec_pop(&vec), (LARGE - 1) * 3);
    assert_int_equal(vec_last(&vec), (LARGE - 2) * 3);
}

static void formatting_works_across_every_edge_of_a_buffers_room(void **state)
{
    for (size_t length = 0; length < 300; length++) {
        Buffer buffer = {.arena = *state};
        buffer_repeat(&buffer, '.', length);
        buffer_printf(&buffer, length % 2 ? "%d" : "%4d", 1234);
        buffer_put(&buffer, '!');
        assert_filled(buffer.bytes, length, '.');
        assert_string_equal(buffer_string(&buffer) + length, "1234!");
    }
    assert_string_equal(buffer_string(&(Buffer){.arena = *state}), "");
}

static void plain_conversions_are_those_of_the_c_library(void **state)
{
    Buffer buffer = {.arena = *state};
    buffer_printf(&buffer, "%d %d %d %u %c%s%%u%s", INT32_MIN, 0, INT32_MAX, UINT32_MAX, '<', "%d", "");
    assert_string_equal(buffer.bytes, "-2147483648 0 2147483647 4294967295 <%d%u");
}

static void a_probe_yields_exactly_the_ids_of_its_hash(void **state)
{
    enum { HASHES = 500, IDS_EACH = 4, APART = 64 };
    HashTable table = {0};
    HashProbe probe = hash_probe(&table, 7);
    assert_int_equal(hash_next(&table, &probe), 0);
    for (uint32_t id = 1; id <= HASHES * IDS_EACH; id++)
        hash_insert(*state, &table, id % HASHES * APART - 1, id);
    for (uint32_t key = 0; key <= HASHES; key++) {
        uint32_t found = 0;
        probe = hash_probe(&table, key * APART - 1);
        for (uint32_t id; (id = hash_next(&table, &probe)); found++)
            assert_int_equal(id % HASHES, key);
        assert_int_equal(found, key < HASHES ? IDS_EACH : 0);
    }
}

static void an_id_can_be_replaced(void **state)
{
    HashTable table = {0};
    hash_insert(*state, &table, UINT32_MAX, 1); // the last slot, where a probe wraps around
    HashProbe probe = hash_probe(&table, UINT32_MAX);
    assert_int_equal(hash_next(&table, &probe), 1);
    hash_replace(&table, probe, 2);
    probe = hash_probe(&table, UINT32_MAX);
    assert_int_equal(hash_next(&table, &probe), 2);
}

// Generated programs are full of names that differ in a few digits, and clusters would make look-up quadratic.
static void similar_names_spread_over_a_table(void **state)
{
    enum { NAMES = 100000, MEAN_STEPS = 3 };
    const char *const forms[][2] = {{"", ""}, {"v", ""}, {"a_long_common_prefix_", ""}, {"x", "_and_a_common_suffix"}};
    for (size_t form = 0; form < COUNT_OF(forms); form++) {
        HashTable table = {0};
        for (uint32_t id = 1; id <= NAMES; id++) {
            const char *name = arena_printf(*state, "%s%u%s", forms[form][0], id, forms[form][1]);
            hash_insert(*state, &table, hash_bytes(name, strlen(name)), id);
        }
        uint64_t steps = 0;
        for (uint32_t i = 0; i < table.capacity; i++)
            steps += table.slots[i].id ? 1 + ((i - table.slots[i].hash) & (table.capacity - 1)) : 0;
        assert_in_range(steps, NAMES, NAMES * MEAN_STEPS);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(blocks_are_aligned_and_keep_their_bytes_when_resized),
        arena_test(reused_memory_is_zeroed_and_other_arenas_keep_theirs),
        arena_test(a_failed_allocation_leaves_through_an_ancestors_guard),
        arena_test(guards_nest),
        arena_test(a_vector_keeps_its_items_as_it_grows),
        arena_test(formatting_works_across_every_edge_of_a_buffers_room),
        arena_test(plain_conversions_are_those_of_the_c_library),
        arena_test(a_probe_yields_exactly_the_ids_of_its_hash),
        arena_test(an_id_can_be_replaced),
        arena_test(similar_names_spread_over_a_table),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
