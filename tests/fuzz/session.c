// The server has no reader of options here, so it reads no file whatever the messages name.
#include "session.h"

#include "server/framing.h"
#include "server/json_reader.h"
#include "server/server.h"

enum { CHUNK = 37 };

typedef struct {
    Arena *arena;
    Server *server;
    Text input;
    const char *fault;
} Session;

static void judge(Session *session, Replies replies)
{
    for (size_t i = 0; i < replies.count; i++) {
        const char *problem = NULL;
        if (!json_member(json_read(session->arena, replies.items[i], &problem), "jsonrpc"))
            session->fault = "each reply must be a message in JSON";
    }
}

static void send_lines(Session *session)
{
    for (Text rest = session->input; rest.length;) {
        const char *end = memchr(rest.bytes, '\n', rest.length);
        size_t length = end ? (size_t)(end + 1 - rest.bytes) : rest.length;
        judge(session, server_handle(session->server, (Text){rest.bytes, length}));
        rest = (Text){rest.bytes + length, rest.length - length};
    }
}

static void send_frames(Session *session)
{
    Framer framer = {.pending.arena = session->arena};
    for (size_t done = 0; done < session->input.length; done += CHUNK) {
        size_t rest = session->input.length - done;
        buffer_append(&framer.pending, session->input.bytes + done, rest < CHUNK ? rest : CHUNK);
        for (Frame frame; (frame = framer_next(&framer)).fault || frame.message.bytes;)
            judge(session, frame.fault ? server_refuse(session->server, frame.fault)
                                       : server_handle(session->server, frame.message));
    }
}

static void converse(void *context)
{
    Session *session = context;
    judge(session, server_handle(session->server, session->input));
    send_lines(session);
    send_frames(session);
}

const char *exercise_server(const char *bytes, size_t length)
{
    Session session = {arena_create(), server_create(NULL), {bytes ? bytes : "", length}, NULL};
    if (!session.arena || !session.server || !arena_guard(session.arena, converse, &session))
        session.fault = "memory ran out";
    server_free(session.server);
    arena_free(session.arena);
    return session.fault;
}

static bool is_in_order(MacrameRange range)
{
    return range.line < range.end_line || (range.line == range.end_line && range.column <= range.end_column);
}

const char *exercise_queries(const MacrameRequest *request)
{
    const MacrameInput *input = request->inputs;
    const char *fault = NULL;
    for (MacrameQueryKind kind = MACRAME_QUERY_DEFINITION; kind <= MACRAME_QUERY_COMPLETION; kind++) {
        MacrameQuery query = {kind, input->name, 1, 1, "x"};
        size_t offset = input->length - input->length * input->length * kind / 7 % (input->length + 1);
        for (size_t i = 0; i < offset; i++) {
            query.line += input->bytes[i] == '\n';
            query.column = input->bytes[i] == '\n' ? 1 : query.column + 1;
        }
        const MacrameResult *result = macrame_query(request, &query);
        if (result->status != MACRAME_OK && !result->diagnostic_count)
            fault = "a query that fails must say why";
        for (size_t i = 0; i < result->item_count; i++)
            if (!is_in_order(result->items[i]->range) || !is_in_order(result->items[i]->extent))
                fault = "a range may not end before it starts";
        macrame_free(result);
    }
    return fault;
}
