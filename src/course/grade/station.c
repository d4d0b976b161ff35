// An answer travels from a worker as its kind, the length of its first text, and the two texts.
#include "course/grade/station.h"

#include <errno.h>
#include <inttypes.h>

#include "base/files.h"
#include "host/folders.h"
#include "host/workers.h"

typedef struct {
    int kind;
    size_t first_length;
} AnswerHeader;

typedef struct {
    Arena *arena;
    const Shift *shift;
    Station station;
    uint32_t item;
    Reply reply;
} Dispatch;

static void answer_item(void *context)
{
    Dispatch *dispatch = context;
    Answer answer = dispatch->shift->answer(dispatch->shift->context, &dispatch->station, dispatch->item);
    AnswerHeader header;
    memset(&header, 0, sizeof header);
    header.kind = answer.kind;
    header.first_length = answer.texts[0].length;
    Buffer packed = {.arena = dispatch->station.arena};
    buffer_append(&packed, &header, sizeof header);
    for (size_t i = 0; i < COUNT_OF(answer.texts); i++)
        buffer_append(&packed, answer.texts[i].bytes, answer.texts[i].length);
    dispatch->reply = (Reply){packed.bytes, packed.length};
}

static Reply work(void *context, uint32_t item, const char *folder, const char *scratch)
{
    Dispatch *dispatch = context;
    dispatch->station.folder = folder;
    dispatch->station.scratch = scratch;
    dispatch->item = item;
    arena_reset(dispatch->station.arena);
    return arena_guard(dispatch->station.arena, answer_item, dispatch) ? dispatch->reply : (Reply){0};
}

static bool receive(void *context, uint32_t item, Reply reply)
{
    const Dispatch *dispatch = context;
    Answer answer = {ANSWER_LOST, {text_of(""), text_of("")}};
    if (reply.bytes) {
        AnswerHeader header;
        memcpy(&header, reply.bytes, sizeof header);
        const char *first = reply.bytes + sizeof header, *second = first + header.first_length;
        size_t second_length = (size_t)(reply.bytes + reply.length - second);
        answer.kind = header.kind;
        answer.texts[0] = (Text){arena_copy(dispatch->arena, first, header.first_length), header.first_length};
        answer.texts[1] = (Text){arena_copy(dispatch->arena, second, second_length), second_length};
    }
    return dispatch->shift->receive(dispatch->shift->context, item, answer);
}

Trouble work_shift(Arena *arena, const GradeOptions *options, uint32_t count, const Shift *shift)
{
    Station station = {.arena = arena_child(arena), .limits = limits_or_defaults(options->limits)};
    Dispatch dispatch = {arena, shift, .station = station};
    if (run_workers(&(WorkOrder){options->jobs, count, work, receive, &dispatch}))
        return (Trouble){0};
    if (errno == ENOSYS)
        return (Trouble){"this build of macrame cannot start other programs", "install the native one"};
    const char *cause = error_text(arena, errno);
    return (Trouble){.message = arena_printf(arena, "cannot start to work in '%s': %s", temporary_folder(), cause)};
}

const char *station_write(const Station *station, const char *name, Text contents)
{
    const char *path = arena_printf(station->arena, "%s/%s", station->scratch, name);
    folder_remove(path); // a compiler may have left a link there
    return write_file(path, contents) ? path : NULL;
}

const char *station_input(const Station *station, Text input)
{
    return input.length ? station_write(station, "input", input) : "/dev/null";
}

static bool keep_output(void *context, int stream, const char *bytes, size_t length)
{
    Capture *capture = context;
    buffer_append(stream == STANDARD_OUTPUT ? &capture->output : &capture->errors, bytes, length);
    return true;
}

Capture station_run(const Station *station, Supervised run)
{
    Capture capture = {.output.arena = station->arena, .errors.arena = station->arena};
    run.receive = keep_output;
    run.context = &capture;
    run.limits = station->limits;
    if (!supervise(&run, &capture.ending))
        capture.error = errno;
    buffer_string(&capture.output);
    buffer_string(&capture.errors);
    return capture;
}

static const char *describe_size(Arena *arena, uint64_t size)
{
    enum { KIB = 1024 };
    static const char *const units[] = {" bytes", "K", "M", "G"};
    size_t unit = 0;
    for (; size % KIB == 0 && unit + 1 < COUNT_OF(units); unit++)
        size /= KIB;
    return arena_printf(arena, "%" PRIu64 "%s", size, units[unit]);
}

const char *describe_limit(Arena *arena, Limits limits, Limit passed)
{
    if (passed == LIMIT_TIME)
        return arena_printf(arena, "the time limit of %g s (--time)", limits.seconds);
    const char *name = passed == LIMIT_MEMORY ? "memory" : "output";
    const char *size = describe_size(arena, passed == LIMIT_MEMORY ? limits.memory : limits.output);
    return arena_printf(arena, "the %s limit of %s (--%s)", name, size, name);
}
