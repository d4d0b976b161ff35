// The x86-64 target as a whole, on random programs in IR. A program returns 0 if it agrees with the interpreter.
#include <errno.h>
#include <sys/mman.h>

#include "random_module.h"
#include "target/x64/data.h"
#include "target/x64/x64.h"
#include "unit.h"

enum { PROGRAMS = 500 };

static const X64Image *compile(Arena *arena, const IrModule *module, unsigned threads)
{
    const char *error = NULL;
    const X64Image *image = x64_compile(arena, module, threads, &error);
    assert_non_null(image);
    return image;
}

static void require_host(void)
{
    if (!X64_IS_HOST)
        skip();
}

static void random_programs_agree_with_the_interpreter(void **state)
{
    require_host();
    for (uint32_t seed = 0; seed < 2 * PROGRAMS; seed++) {
        if (x64_run(compile(*state, random_module(*state, seed, 1 + seed / 2 % 4, seed % 2), 1), true) != 0)
            fail_msg("the program of seed %u gives another result", seed);
        arena_reset(*state);
    }
}

static Text executable_of(Arena *arena, const X64Image *image)
{
    X64Executable executable = x64_executable(arena, image);
    Buffer bytes = {.arena = arena};
    for (size_t i = 0; i < executable.count; i++)
        buffer_append(&bytes, executable.pieces[i].bytes, executable.pieces[i].length);
    return buffer_text(&bytes);
}

static void the_bytes_do_not_depend_on_the_threads(void **state)
{
    require_host();
    for (int optimized = 0; optimized < 2; optimized++) {
        IrModule *module = random_module(*state, 7, 12, optimized);
        Sources *sources = sources_create(*state);
        Buffer text = {.arena = *state};
        buffer_repeat(&text, ' ', 1 << 20); // the size of the source decides on the batches
        sources_add(sources, "large", &text);
        module->sources = sources;
        const X64Image *alone = compile(*state, module, 1), *together = compile(*state, module, 5);
        assert_true(text_equal(executable_of(*state, alone), executable_of(*state, together)));
        assert_int_equal(x64_run(together, true), 0);
    }
}

static void a_program_runs_when_its_usual_address_is_taken(void **state)
{
    require_host();
    Environment *taken = x64_map_data(USUAL_DATA_ADDRESS, sizeof *taken);
    assert_non_null(taken);
    assert_int_equal(x64_run(compile(*state, random_module(*state, 3, 2, true), 1), true), 0);
    assert_null(taken->runtime.locate);
    munmap(taken, sizeof *taken);
}

static void a_program_does_not_start_without_room_for_its_data(void **state)
{
    require_host();
    IrModule *module = random_module(*state, 3, 1, false);
    vec_push(*state, &module->globals, (IrVariable){"large", 3 << 29, 8, IR_VOID});
    Environment *taken = x64_map_data(1 << 30, sizeof *taken);
    assert_non_null(taken);
    assert_int_equal(x64_run(compile(*state, module, 1), true), -1);
    assert_int_equal(errno, ENOMEM);
    munmap(taken, sizeof *taken);
}

static void data_beyond_the_reach_of_an_instruction_is_refused(void **state)
{
    IrModule *module = random_module(*state, 3, 1, false);
    vec_push(*state, &module->globals, (IrVariable){"huge", INT32_MAX - USUAL_DATA_ADDRESS, 8, IR_VOID});
    const char *error = NULL;
    assert_null(x64_compile(*state, module, 1, &error));
    assert_non_null(strstr(error, "too large"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(random_programs_agree_with_the_interpreter),
        arena_test(the_bytes_do_not_depend_on_the_threads),
        arena_test(a_program_runs_when_its_usual_address_is_taken),
        arena_test(a_program_does_not_start_without_room_for_its_data),
        arena_test(data_beyond_the_reach_of_an_instruction_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
