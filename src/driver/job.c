// The life of a job. All its work runs under one guard, so running out of memory anywhere gives the same fixed result.
#include "driver/job.h"

#include <errno.h>

#include "base/files.h"
#include "driver/export.h"
#include "host/environment.h"
#include "source/decode.h"
#include "source/render.h"

#define NO_MEMORY "out of memory"

struct Cleanup {
    void (*release)(void *resource);
    void *resource;
    Cleanup *next;
};

typedef struct {
    Arena *arena;
    const MacrameRequest *request;
    bool (*work)(Job *job, const void *context);
    const void *context;
    Job *job;
} Attempt;

static const MacrameDiagnostic no_memory = {.severity = MACRAME_ERROR, .message = NO_MEMORY};
static const MacrameDetail no_memory_detail = {.kind = MACRAME_KIND_LIMIT}, *const no_memory_details =
                                                                                &no_memory_detail;

#define NO_MEMORY_RESULT(messages)                                                                                     \
    {                                                                                                                  \
        MACRAME_OUT_OF_MEMORY, "", 0, &no_memory, 1, messages, 0, &no_memory_details, NULL, 0, NULL, 0                 \
    }

static const MacrameResult no_memory_text = NO_MEMORY_RESULT("macrame: error: " NO_MEMORY "\n");
static const MacrameResult no_memory_json =
    NO_MEMORY_RESULT("{\"file\":null,\"line\":0,\"column\":0,\"severity\":\"error\",\"message\":\"" NO_MEMORY
                     "\",\"notes\":[],\"kind\":\"limit\",\"end_line\":0,\"end_column\":0,\"fix\":[]}\n");

// A message about the job as a whole comes after those about its text, and is never dropped.
static Diagnostic *report_last(Job *job, Severity severity, const char *message)
{
    Diagnostic *diagnostic = arena_new(job->arena, Diagnostic);
    *diagnostic = (Diagnostic){.severity = severity,
                               .kind = KIND_LIMIT,
                               .order = UINT32_MAX,
                               .message = message,
                               .sequence = job->diagnostics->list.count};
    vec_push(job->arena, &job->diagnostics->list, diagnostic);
    return diagnostic;
}

bool job_fail(Job *job, MacrameStatus status, const char *advice, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic = report_last(job, SEVERITY_ERROR, arena_vprintf(job->arena, format, arguments));
    va_end(arguments);
    diagnostic->kind = status == MACRAME_SOURCE_ERRORS ? KIND_LIMIT : KIND_USAGE;
    if (advice)
        add_note_at(job->diagnostics, diagnostic, (Location){0}, advice);
    if (job->result.status == MACRAME_OK)
        job->result.status = status;
    return false;
}

bool job_fail_to_write(Job *job)
{
    const char *cause = error_text(job->scratch, errno), *name = job->request.output_name;
    if (name)
        return job_fail(job, MACRAME_IO_ERROR, NULL, "cannot write '%s': %s", name, cause);
    return job_fail(job, MACRAME_IO_ERROR, NULL, "cannot write the output: %s", cause);
}

bool job_write(Job *job, Text text)
{
    MacrameSink sink = job->request.output;
    if (!sink.write)
        buffer_append(&job->output, text.bytes, text.length);
    return !sink.write || !text.length || sink.write(sink.context, text.bytes, text.length) || job_fail_to_write(job);
}

static void pass_on(MacrameSink sink, const char *messages)
{
    if (sink.write && *messages)
        sink.write(sink.context, messages, strlen(messages));
}

void job_publish_messages(Job *job)
{
    Diagnostics *diagnostics = job->diagnostics;
    if (!job->published) {
        if (too_many_errors(diagnostics))
            report_last(job, SEVERITY_NOTE, arena_printf(job->arena, "stopping after %d errors", MAX_ERRORS));
        else if (diagnostics->warnings_dropped)
            report_last(job, SEVERITY_NOTE, arena_printf(job->arena, "only %d warnings are shown", MAX_WARNINGS));
        diagnostics_sort(diagnostics);
    }
    size_t start = job->messages.length;
    for (MacrameMessageStyle style = job->request.message_style; job->published < diagnostics->list.count;) {
        const Diagnostic *diagnostic = diagnostics->list.items[job->published++];
        if (style == MACRAME_MESSAGES_JSON)
            render_diagnostic_json(&job->messages, diagnostic);
        else
            render_diagnostic(&job->messages, diagnostic, style == MACRAME_MESSAGES_COLOUR);
    }
    pass_on(job->request.messages, buffer_string(&job->messages) + start);
}

void job_note_file(Job *job, const char *path)
{
    vec_push(job->arena, &job->files_read, arena_copy(job->arena, path, strlen(path)));
}

void job_defer(Job *job, void (*release)(void *resource), void *resource)
{
    Cleanup *cleanup = arena_new(job->scratch, Cleanup);
    *cleanup = (Cleanup){release, resource, job->cleanups};
    job->cleanups = cleanup;
}

static void fill_result(Job *job)
{
    MacrameResult *result = &job->result;
    result->output = buffer_string(&job->output);
    result->output_length = job->output.length;
    job_publish_messages(job);
    result->messages = job->messages.bytes;
    result->files_read = job->files_read.items;
    result->file_read_count = job->files_read.count;
    export_diagnostics(job->arena, job->diagnostics, result);
    if (result->status == MACRAME_OK && job->diagnostics->error_count)
        result->status = MACRAME_SOURCE_ERRORS;
}

static bool are_named(const MacrameInput *inputs, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!inputs || !inputs[i].name)
            return false;
    return true;
}

static bool are_given(const char *const *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!words || !words[i])
            return false;
    return true;
}

static bool choices_are_known(const MacrameRequest *request)
{
    const unsigned choices[][2] = {
        {request->language, MACRAME_LANGUAGE_M},      {request->level, MACRAME_O2},
        {request->target, MACRAME_TARGET_WASM},       {request->cpu, MACRAME_CPU_NATIVE},
        {request->engine, MACRAME_ENGINE_SDM},        {request->dialect, MACRAME_DIALECT_STRACHEY},
        {request->library, MACRAME_LIBRARY_GLOBAL},   {request->format, MACRAME_FORMAT_DOT},
        {request->runtime, MACRAME_RUNTIME_SYSCALLS},
    };
    for (size_t i = 0; i < COUNT_OF(choices); i++)
        if (choices[i][0] > choices[i][1])
            return false;
    return true;
}

static bool check_request(Job *job)
{
    const MacrameRequest *request = &job->request;
    if (!request->input_count)
        return job_fail(job, MACRAME_BAD_REQUEST, "start a request with macrame_request", "the request has no input");
    if (!are_named(request->inputs, request->input_count) || !are_named(request->macros, request->macro_count) ||
        !are_named(request->unsaved, request->unsaved_count))
        return job_fail(job, MACRAME_BAD_REQUEST, NULL, "an input of the request has no name");
    if (!are_given(request->defines, request->define_count) ||
        !are_given(request->include_folders, request->include_folder_count))
        return job_fail(job, MACRAME_BAD_REQUEST, NULL, "a define or an include folder of the request is NULL");
    if (!choices_are_known(request))
        return job_fail(job, MACRAME_BAD_REQUEST, NULL, "a field of the request holds an unknown constant");
    if (request->runtime == MACRAME_RUNTIME_SYSCALLS && request->target != MACRAME_TARGET_MIPS)
        return job_fail(job, MACRAME_BAD_REQUEST, NULL, "--runtime syscalls is only for --target mips");
    if (request->encoding && !encoding_is_known(request->encoding))
        return job_fail(job, MACRAME_BAD_REQUEST, "'iconv -l' lists the names", "unknown encoding '%s'",
                        request->encoding);
    return true;
}

static void attempt_work(void *context)
{
    Attempt *attempt = context;
    Arena *arena = attempt->arena;
    Job *job = attempt->job = arena_new(arena, Job);
    job->request = *attempt->request;
    job->arena = job->output.arena = job->messages.arena = arena;
    job->scratch = arena_child(arena);
    job->sources = sources_create(job->scratch);
    job->diagnostics = diagnostics_create(arena, job->sources);
    if (job->request.no_warnings || job->request.warnings_are_errors)
        job->diagnostics->warning_policy = job->request.no_warnings ? WARNINGS_HIDDEN : WARNINGS_ARE_ERRORS;
    if (check_request(job))
        attempt->work(job, attempt->context);
    fill_result(job);
}

// False if memory ran out.
static bool attempt_guarded(void *context)
{
    Attempt *attempt = context;
    return arena_guard(attempt->arena, attempt_work, attempt);
}

const MacrameResult *job_perform(const MacrameRequest *request, bool (*work)(Job *job, const void *context),
                                 const void *context)
{
    MacrameRequest own = {0};
    if (request)
        memcpy(&own, request, request->size < sizeof own ? request->size : sizeof own);
    Attempt attempt = {arena_create(), &own, work, context, NULL};
    // The caller's locale may have a decimal comma, which must not get into generated code.
    bool had_memory = attempt.arena && with_c_locale(attempt_guarded, &attempt);
    for (Cleanup *cleanup = attempt.job ? attempt.job->cleanups : NULL; cleanup; cleanup = cleanup->next)
        cleanup->release(cleanup->resource);
    if (had_memory) {
        arena_free(attempt.job->scratch);
        return &attempt.job->result;
    }
    arena_free(attempt.arena);
    const MacrameResult *result = own.message_style == MACRAME_MESSAGES_JSON ? &no_memory_json : &no_memory_text;
    pass_on(own.messages, result->messages);
    return result;
}

void macrame_free(const MacrameResult *result)
{
    if (result && result != &no_memory_text && result != &no_memory_json)
        arena_free(((const Job *)result)->arena);
}

const char *macrame_version(void)
{
    return MACRAME_VERSION;
}
