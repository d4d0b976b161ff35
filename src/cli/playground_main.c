// The playground's module links this beside wasm_main.c, in place of course.c and of iconv. A page has no use for
// either, as its texts are UTF-8, and together they would be a quarter of the download.
#include "cli/course.h"
#include "host/encodings.h"

static const Trouble ABSENT = {"the playground cannot do this", "install macrame"};

// The headers give these signatures.
// NOLINTBEGIN(readability-non-const-parameter)

Trouble perform_suite(Arena *arena, const Invocation *invocation, int *status)
{
    (void)arena, (void)invocation, (void)status;
    return ABSENT;
}

Trouble perform_grade(Arena *arena, const Invocation *invocation, int *status)
{
    (void)arena, (void)invocation, (void)status;
    return ABSENT;
}

Trouble perform_reduce(Arena *arena, const Invocation *invocation, int *status)
{
    (void)arena, (void)invocation, (void)status;
    return ABSENT;
}

Trouble perform_within_limits(Arena *arena, Invocation *invocation, int (*run)(void *invocation), int *status)
{
    (void)arena, (void)invocation, (void)run, (void)status;
    return ABSENT;
}

Converter *converter_open(const char *encoding)
{
    (void)encoding;
    return NULL;
}

bool converter_convert(Converter *converter, char **in, size_t *in_length, char **out, size_t *capacity)
{
    (void)converter, (void)in, (void)in_length, (void)out, (void)capacity;
    return false;
}

void converter_close(Converter *converter)
{
    (void)converter;
}

// NOLINTEND(readability-non-const-parameter)
