// The command that runs a program under SPIM with room to spare. A program cannot ask for the simulator's limits, so
// an argument tells it that they are the large ones; runtime/start.s knows how large those are.
#include <stdlib.h>

#include "target/mips/mips.h"

enum {
    STACK_LIMIT = 34 << 20, // SPIM grows its stack by doubling, so this is over twice what a program may use
    DATA_LIMIT = 256 << 20,
    DATA_START = 64 << 10, // the part of the data segment that lies before a program's data
    SEGMENT_UNIT = 64 << 10,
};

static const char *segment_size(Arena *arena, size_t size)
{
    return arena_printf(arena, "%zu", (size / SEGMENT_UNIT + 1) * SEGMENT_UNIT);
}

// The banner has five lines in SPIM 8 and one in SPIM 9. In both, the last names the exception handler's file.
size_t mips_banner_length(Text output)
{
    static const char last[] = "Loaded: ";
    const char *line = output.bytes, *limit = output.bytes + output.length;
    for (const char *end; (end = memchr(line, '\n', (size_t)(limit - line))); line = end + 1)
        if (strncmp(line, last, strlen(last)) == 0)
            return (size_t)(end + 1 - output.bytes);
    return 0;
}

// A line is longer than half of what it assembles to, unless it repeats something: `.space 400`, or `.word 0:100`.
MipsSizes mips_measure(Text assembly)
{
    enum { DECIMAL = 10, WIDEST_ITEM = 8, PLAIN_DATA = 192 << 10 };
    static const char space[] = ".space";
    uint64_t data = PLAIN_DATA + 2 * (uint64_t)assembly.length;
    for (const char *at = assembly.bytes, *end = at + assembly.length; at < end && data < DATA_LIMIT; at++) {
        bool is_space = *at == '.' && strncmp(at, space, strlen(space)) == 0;
        if (is_space || *at == ':') {
            const char *digits = is_space ? at + strlen(space) : at + 1;
            bool is_repeat = at > assembly.bytes && (at[-1] == '0' || at[-1] == ' ');
            uint64_t count = is_space ? strtoul(digits, NULL, 0) : is_repeat ? strtoul(digits, NULL, DECIMAL) : 0;
            data += count < DATA_LIMIT ? count * (is_space ? 1 : WIDEST_ITEM) : 0;
        }
    }
    return (MipsSizes){2 * assembly.length, data < DATA_LIMIT / 2 ? (size_t)data : DATA_LIMIT / 2};
}

const char **mips_spim_command(Arena *arena, MipsSizes sizes, const char *path)
{
    const char *words[] = {"spim",
                           "-stext",
                           segment_size(arena, sizes.text),
                           "-sdata",
                           segment_size(arena, DATA_START + sizes.data),
                           "-ldata",
                           segment_size(arena, DATA_LIMIT),
                           "-lstack",
                           segment_size(arena, STACK_LIMIT),
                           "-file",
                           path,
                           "large",
                           NULL};
    return memcpy(arena_alloc(arena, sizeof words), words, sizeof words);
}
