// The command that runs a program under SPIM with room to spare. A program cannot ask for the simulator's limits, so
// an argument tells it that they are the large ones; runtime/start.s knows how large those are.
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
