// Inputs: files, standard input and memory. Whatever is opened here is closed when the job ends, however it ends.
#include "driver/inputs.h"

#include <errno.h>
#include <strings.h>

#include "base/files.h"
#include "source/decode.h"

enum { MAX_SOURCE = 1 << 30, PEEK_SIZE = 64 * 1024 };
enum { READ_REFUSED = READ_UNDECODABLE - 1 }; // and the reason has been reported

#define ENCODING_ADVICE "the file is damaged, or --encoding must name its encoding"

struct Stream {
    Job *job;
    MacrameInput input;
    Text memory;    // what is left of an input in memory
    int descriptor; // of a file
    bool ended;
    Decoder *decoder; // lives in `arena` from the first read to the end
    Arena *arena;
    Text peeked; // read, but not yet passed on
    char small[MIN_READ];
    const char *encoding;
    ptrdiff_t failure; // a READ_ value, or 0
    int error;         // its errno
};

static bool is_standard_input(const MacrameInput *input)
{
    return !input->bytes && strcmp(input->name, "-") == 0;
}

const char *input_name(const MacrameInput *input)
{
    return is_standard_input(input) ? "<stdin>" : input->name;
}

const char *input_extension(const char *name)
{
    const char *dot = strrchr(path_base_name(name), '.');
    return dot ? dot + 1 : "";
}

const MacrameInput *input_unsaved(const Job *job, const char *name)
{
    for (size_t i = 0; i < job->request.unsaved_count; i++)
        if (job->request.unsaved[i].bytes && strcmp(job->request.unsaved[i].name, name) == 0)
            return &job->request.unsaved[i];
    return NULL;
}

static const MacrameInput *newest(const Job *job, const MacrameInput *input)
{
    const MacrameInput *unsaved = input_unsaved(job, input->name);
    return unsaved ? unsaved : input;
}

static bool fail_to_read(Job *job, const MacrameInput *input, int error)
{
    return job_fail(job, MACRAME_IO_ERROR, NULL, "cannot read '%s': %s", input_name(input),
                    error_text(job->scratch, error));
}

static bool fail_for_size(Job *job, const char *name)
{
    return job_fail(job, MACRAME_SOURCE_ERRORS, NULL, "'%s' takes the source text past the limit of 1 GiB", name);
}

bool input_fail_to_decode(Job *job, const MacrameInput *input, const char *encoding)
{
    job_fail(job, MACRAME_SOURCE_ERRORS, ENCODING_ADVICE, "'%s' holds bytes that are not %s", input_name(input),
             encoding);
    with_kind(vec_last(&job->diagnostics->list), KIND_LEXICAL);
    return false;
}

bool input_check_plain(Job *job, const MacrameInput *input, Text start, bool is_code)
{
    static const char mark[] = "{\\rtf1";
    if (start.length < strlen(mark) || memcmp(start.bytes, mark, strlen(mark)) != 0)
        return true;
    const char *extension = input_extension(input->name);
    is_code |= expand_engine_named(extension) != ENGINE_NONE;
    if (!is_code && strcasecmp(extension, "rtf") == 0)
        return true;
    Location location = {.file = input_name(input), .line = 1, .column = 1};
    Diagnostic *diagnostic = report_at(job->diagnostics, is_code ? SEVERITY_ERROR : SEVERITY_WARNING, location,
                                       "this is an RTF file (rich text), not plain text");
    add_note_at(job->diagnostics, with_kind(diagnostic, KIND_LEXICAL), location,
                "save it as plain text; in TextEdit, choose Format > Make Plain Text first");
    return !is_code;
}

static void close_stream(void *resource)
{
    Stream *stream = resource;
    if (stream->descriptor != NO_FILE && !is_standard_input(&stream->input))
        close_after(stream->descriptor, true);
    if (stream->decoder)
        decoder_close(stream->decoder);
    stream->descriptor = NO_FILE;
    stream->decoder = NULL;
}

static Stream *new_stream(Job *job, const MacrameInput *input)
{
    Stream *stream = arena_new(job->scratch, Stream);
    *stream = (Stream){.job = job, .input = *input, .memory = {input->bytes, input->length}, .descriptor = NO_FILE};
    job_defer(job, close_stream, stream);
    return stream;
}

static bool open_file(Stream *stream)
{
    if (stream->descriptor == NO_FILE && is_standard_input(&stream->input))
        stream->descriptor = STANDARD_INPUT;
    else if (stream->descriptor == NO_FILE &&
             (stream->descriptor = file_open(stream->input.name, FILE_READ)) != NO_FILE)
        job_note_file(stream->job, stream->input.name);
    return stream->descriptor != NO_FILE;
}

// How much more the user's texts may hold.
static size_t room_left(const Sources *sources)
{
    size_t used = sources->next_base - 1 - sources->texts.count;
    return used < MAX_SOURCE ? MAX_SOURCE - used : 0;
}

bool input_read(Job *job, const MacrameInput *input, Buffer *out)
{
    size_t limit = room_left(job->sources);
    input = newest(job, input);
    if (input->bytes) {
        if (input->length > limit)
            return fail_for_size(job, input->name);
        buffer_reserve(out, input->length + SOURCE_PADDING);
        buffer_append(out, input->bytes, input->length);
        return true;
    }
    Stream *stream = new_stream(job, input);
    if (!open_file(stream) || !read_all(stream->descriptor, out, limit))
        return errno == EFBIG ? fail_for_size(job, input_name(input)) : fail_to_read(job, input, errno);
    close_stream(stream);
    return true;
}

SourceText *input_add(Job *job, const char *name, Buffer *text)
{
    SourceText *added = text->length <= MAX_SOURCE ? sources_add(job->sources, name, text) : NULL;
    if (!added)
        fail_for_size(job, name);
    return added;
}

void input_report_broken_end(Job *job, const SourceText *text, const char *encoding)
{
    Diagnostic *error = report_error(job->diagnostics, KIND_LEXICAL, (Span){text->base + text->length, 0},
                                     "the bytes here are not %s", encoding);
    add_note(job->diagnostics, error, (Span){0}, ENCODING_ADVICE);
}

static ptrdiff_t read_raw(void *context, char *bytes, size_t capacity)
{
    Stream *stream = context;
    if (stream->input.bytes)
        return text_reader(&stream->memory).read(&stream->memory, bytes, capacity);
    ptrdiff_t count = open_file(stream) ? read_some(stream->descriptor, bytes, capacity) : READ_FAILED;
    if (count < 0)
        stream->error = errno;
    return count;
}

static ptrdiff_t read_fresh(Stream *stream, char *bytes, size_t capacity)
{
    if (stream->ended)
        return stream->failure;
    bool is_start = !stream->decoder;
    if (is_start) {
        stream->arena = arena_child(stream->job->scratch);
        stream->decoder = decoder_create(stream->arena, (Reader){read_raw, stream}, stream->job->request.encoding);
    }
    Reader reader = decoder_reader(stream->decoder);
    ptrdiff_t count = reader.read(reader.context, bytes, capacity);
    if (is_start && count > 0 && !input_check_plain(stream->job, &stream->input, (Text){bytes, (size_t)count}, false))
        count = READ_REFUSED;
    if (count > 0)
        return count;
    stream->ended = true;
    stream->failure = count;
    stream->encoding = decoder_encoding(stream->decoder);
    close_stream(stream);
    arena_free(stream->arena);
    return count;
}

static ptrdiff_t read_stream(void *context, char *bytes, size_t capacity)
{
    Stream *stream = context;
    if (!stream->peeked.length && capacity < MIN_READ) { // a decoded character must fit
        ptrdiff_t count = read_fresh(stream, stream->small, sizeof stream->small);
        stream->peeked = (Text){stream->small, count > 0 ? (size_t)count : 0};
    }
    if (stream->peeked.length)
        return text_reader(&stream->peeked).read(&stream->peeked, bytes, capacity);
    return read_fresh(stream, bytes, capacity);
}

// 0, or why the file will not be readable. It is not opened, since that would disturb the writer of a named pipe.
static int foresee_error(const char *path)
{
    FileKind kind = path_status(path).kind;
    if (kind == FILE_MISSING || !path_is_readable(path))
        return errno;
    return kind == FILE_FOLDER ? EISDIR : 0;
}

Stream *stream_create(Job *job, const MacrameInput *input)
{
    input = newest(job, input);
    int error = input->bytes || is_standard_input(input) ? 0 : foresee_error(input->name);
    if (!error)
        return new_stream(job, input);
    fail_to_read(job, input, error);
    return NULL;
}

ExpandInput stream_as_input(Stream *stream)
{
    return (ExpandInput){.name = input_name(&stream->input), .read = read_stream, .context = stream};
}

Text stream_peek(Stream *stream)
{
    if (stream->peeked.bytes)
        return stream->peeked;
    char *bytes = arena_alloc(stream->job->scratch, PEEK_SIZE);
    size_t length = 0;
    for (bool has_line = false; !has_line && PEEK_SIZE - length >= MIN_READ;) {
        ptrdiff_t count = read_fresh(stream, bytes + length, PEEK_SIZE - length);
        if (count <= 0)
            break;
        has_line = memchr(bytes + length, '\n', (size_t)count);
        length += (size_t)count;
    }
    return stream->peeked = (Text){bytes, length};
}

bool stream_check(Stream *stream)
{
    if (stream->failure == READ_REFUSED)
        return false;
    if (stream->failure == READ_UNDECODABLE)
        return input_fail_to_decode(stream->job, &stream->input, stream->encoding);
    return !stream->failure || fail_to_read(stream->job, &stream->input, stream->error);
}
