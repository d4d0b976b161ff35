// Reads frames, and writes those that the server answers with, until it is told to exit or the input ends.
#include "cli/lsp.h"

#include "base/files.h"
#include "cli/parse.h"
#include "server/framing.h"
#include "server/server.h"

enum { READ_SIZE = 64 * 1024 };

static bool send(Buffer *out, Replies replies)
{
    out->length = 0;
    for (size_t i = 0; i < replies.count; i++)
        write_frame(out, replies.items[i]);
    return write_all(STANDARD_OUTPUT, buffer_text(out));
}

static bool receive(Buffer *pending)
{
    ptrdiff_t count = read_some(STANDARD_INPUT, buffer_reserve(pending, READ_SIZE), READ_SIZE);
    pending->length += count > 0 ? (size_t)count : 0;
    return count > 0;
}

int serve_standard_streams(Arena *arena)
{
    Server *server = server_create(parse_options);
    if (!server)
        arena_out_of_memory(arena);
    Framer framer = {.pending.arena = arena};
    Buffer out = {.arena = arena};
    for (bool is_connected = true; is_connected && server_exit_status(server) == SERVER_RUNS;) {
        Frame frame = framer_next(&framer);
        if (frame.fault)
            is_connected = send(&out, server_refuse(server, frame.fault));
        else if (frame.message.bytes)
            is_connected = send(&out, server_handle(server, frame.message));
        else
            is_connected = receive(&framer.pending);
    }
    if (server_exit_status(server) == SERVER_RUNS) // the editor is gone, which is as good as `exit`
        server_handle(server, text_of("{\"method\":\"exit\"}"));
    int status = server_exit_status(server);
    server_free(server);
    return status;
}
