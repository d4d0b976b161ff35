// The start of the program: it puts the process into a known state, whatever it inherited, and runs the command line.
#include "base/files.h"
#include "cli/commands.h"
#include "host/environment.h"

typedef struct {
    char *const *words;
    Arena *arena;
    int status;
} Start;

static void perform(void *context)
{
    Start *start = context;
    start->status = perform_command_line(start->arena, start->words);
}

static void perform_guarded(void *context)
{
    Start *start = context;
    start->arena = arena_create();
    if (!start->arena || !arena_guard(start->arena, perform, start))
        write_all(STANDARD_ERROR, text_of("macrame: error: out of memory\n"));
    arena_free(start->arena);
}

int main(int argc, char **argv)
{
    Start start = {.words = argv + (argc > 0), .status = STATUS_TROUBLE};
    with_known_process(perform_guarded, &start);
    return start.status;
}
