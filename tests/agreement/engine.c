// The other end of engine.mjs, which is found under $ROOT or the current folder.
#include "engine.h"

#include <stdlib.h>

#include "base/files.h"
#include "host/process.h"

static const char *script_path(Arena *arena)
{
    const char *root = getenv("ROOT");
    return arena_printf(arena, "%s/tests/agreement/engine.mjs", root ? root : ".");
}

bool engine_is_at_hand(Arena *arena)
{
    return path_is_readable(script_path(arena));
}

static bool start_node(Engine *engine, Arena *arena)
{
    const char *words[] = {"node", script_path(arena), NULL};
    int requests[2];
    int replies[2];
    Process node;
    if (!pipe_open(requests) || !pipe_open(replies) ||
        !process_start(&(Command){.words = words, .input = requests[READ_END], .output = replies[WRITE_END]}, &node))
        return false;
    *engine = (Engine){requests[WRITE_END], replies[READ_END]};
    return close_after(requests[READ_END], true) && close_after(replies[WRITE_END], true);
}

static bool receive(const Engine *engine, Arena *arena, size_t length, Text *text)
{
    char *bytes = arena_zeroed(arena, length + 1);
    *text = (Text){bytes, length};
    for (ptrdiff_t count; length > 0; bytes += count, length -= (size_t)count)
        if ((count = read_some(engine->replies, bytes, length)) <= 0)
            return false;
    return true;
}

bool engine_run(Engine *engine, Arena *arena, Text module, Text input, Run *run)
{
    uint32_t head[] = {0, (uint32_t)module.length, (uint32_t)input.length};
    Text reply;
    if ((!engine->requests && !start_node(engine, arena)) ||
        !write_all(engine->requests, (Text){(const char *)head, sizeof head}) || !write_all(engine->requests, module) ||
        !write_all(engine->requests, input) || !receive(engine, arena, sizeof head, &reply))
        return false;
    memcpy(head, reply.bytes, sizeof head);
    run->status = (int)head[0];
    return receive(engine, arena, head[1], &run->output) && receive(engine, arena, head[2], &run->errors);
}
