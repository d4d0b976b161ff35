// Gives saved texts what the fuzzers give theirs. A file's extension is its language.
#include <glob.h>
#include <stdlib.h>

#include "../fuzz/exercise.h"
#include "base/files.h"
#include "unit.h"

static void replay(Arena *arena, const char *path)
{
    Buffer text = {.arena = arena};
    assert_true(read_file(path, &text));
    print_message("%s\n", path);
    const char *fault = exercise(strrchr(path, '.') + 1, text.bytes, text.length);
    if (fault)
        fail_msg("%s", fault);
}

static void examples_and_past_finds_break_no_promise(void **state)
{
    const char *root = getenv("ROOT");
    const char *pattern =
        arena_printf(*state, "%s/{examples/*,tests/fuzz/finds}/*.{macro,m,gpm,mg,sdm,lsp}", root ? root : ".");
    glob_t texts;
    assert_int_equal(glob(pattern, GLOB_BRACE, NULL, &texts), 0);
    for (size_t index = 0; index < texts.gl_pathc; index++)
        replay(*state, texts.gl_pathv[index]);
    globfree(&texts);
}

int main(void)
{
    const struct CMUnitTest tests[] = {arena_test(examples_and_past_finds_break_no_promise)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
