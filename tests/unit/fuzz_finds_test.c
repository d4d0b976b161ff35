// Replays the inputs in tests/fuzz/finds, each of which once made a fuzzer stop. The extension is the language.
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

#include "../fuzz/exercise.h"
#include "unit.h"

enum { MAX_FIND_SIZE = 8192, MAX_PATH_SIZE = 4096 };

static void replay(const char *path)
{
    char bytes[MAX_FIND_SIZE];
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    size_t length = fread(bytes, 1, sizeof bytes, file);
    assert_true(feof(file));
    fclose(file);
    print_message("%s\n", path);
    const char *fault = exercise(strrchr(path, '.') + 1, bytes, length);
    if (fault)
        fail_msg("%s", fault);
}

static void every_find_is_mended(void **state)
{
    (void)state;
    const char *root = getenv("ROOT");
    char pattern[MAX_PATH_SIZE];
    snprintf(pattern, sizeof pattern, "%s/tests/fuzz/finds/*.*", root ? root : ".");
    glob_t finds;
    assert_int_equal(glob(pattern, 0, NULL, &finds), 0);
    for (size_t index = 0; index < finds.gl_pathc; index++)
        replay(finds.gl_pathv[index]);
    globfree(&finds);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_find_is_mended)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
