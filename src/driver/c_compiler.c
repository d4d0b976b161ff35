// Starting the C compiler. It works in a temporary folder, and its product is read back into memory.
#include "driver/c_compiler.h"

#include <errno.h>

#include "base/files.h"
#include "base/tool.h"
#include "host/environment.h"
#include "target/c/c_target.h"

typedef struct {
    Job *job;
    Text source;
    CProduct product;
    Buffer *out;
    bool succeeded;
} CCompilation;

static Words compiler_command(const Job *job)
{
    const char *command = job->request.c_compiler ? job->request.c_compiler : environment_variable("CC");
    Words words = {0};
    words_split(job->scratch, &words, command ? command : "");
    if (!words.count)
        vec_push(job->scratch, &words, "cc");
    return words;
}

static void append_words(Arena *arena, Words *words, const char *const *more)
{
    for (; *more; more++)
        vec_push(arena, words, *more);
}

bool job_fail_for_temporary_file(Job *job)
{
    return job_fail(job, MACRAME_IO_ERROR, TEMPORARY_FILE_ADVICE, "%s", temporary_file_failure(job->scratch, errno));
}

// Each line that the compiler printed becomes a note.
static bool fail_with_messages(Job *job, const char *compiler, ToolOutcome outcome)
{
    enum { MAX_LINES = 20 };
    job_fail(job, MACRAME_TOOL_ERROR, NULL, "the C compiler '%s' failed with status %d", compiler, outcome.status);
    Diagnostic *error = vec_last(&job->diagnostics->list);
    char *rest = NULL;
    for (char *line = strtok_r(arena_copy(job->scratch, outcome.messages.bytes, outcome.messages.length), "\n", &rest);
         line && error->notes.count < MAX_LINES; line = strtok_r(NULL, "\n", &rest))
        add_note_at(job->diagnostics, error, (Location){0}, line);
    return false;
}

static bool check_outcome(Job *job, const char *compiler, ToolOutcome outcome)
{
    if (outcome.missing)
        return job_fail(job, MACRAME_TOOL_ERROR,
                        "install one ('apt install gcc' on Debian and Ubuntu), or name yours in the variable CC",
                        "cannot find the C compiler '%s'", compiler);
    if (outcome.error)
        return job_fail(job, MACRAME_TOOL_ERROR, NULL, "cannot start the C compiler '%s': %s", compiler,
                        error_text(job->scratch, outcome.error));
    return outcome.status == 0 || fail_with_messages(job, compiler, outcome);
}

// Whether the compiler failed with a message that names one of the flags, as tcc does with -no-pie.
static bool refuses_one_of(Arena *arena, ToolOutcome outcome, const char *const *flags)
{
    const char *messages = arena_copy(arena, outcome.messages.bytes, outcome.messages.length);
    while (*flags && !strstr(messages, *flags))
        flags++;
    return outcome.status != 0 && *flags;
}

// Writes the text to a file, and compiles that: with the tuning flags, unless they are refused. `last_words` ends in
// NULL.
static bool run_compiler(Job *job, Workspace *workspace, CPart part, Text text, const char *const *last_words)
{
    static const int levels[] = {[MACRAME_O0] = 0, [MACRAME_O1] = 1, [MACRAME_O2] = 2};
    static const char *const no_flags[] = {NULL};
    const MacrameRequest *request = &job->request;
    CCompilerOptions options = {levels[request->level], request->debug, request->cpu == MACRAME_CPU_NATIVE, part};
    const char *source = workspace_path(workspace, "program.c");
    if (!write_file(source, text))
        return job_fail_for_temporary_file(job);
    for (const char *const *tuning = c_tuning_flags(job->scratch, options);; tuning = no_flags) {
        Words words = compiler_command(job);
        append_words(job->scratch, &words, c_compiler_flags(job->scratch, options));
        append_words(job->scratch, &words, tuning);
        vec_push(job->scratch, &words, source);
        append_words(job->scratch, &words, last_words);
        vec_push(job->scratch, &words, NULL);
        ToolOutcome outcome = workspace_run(workspace, words.items, (Text){0});
        if (!refuses_one_of(job->scratch, outcome, tuning))
            return check_outcome(job, words.items[0], outcome);
    }
}

static bool make_product(const CCompilation *compilation, Workspace *workspace, const char *product)
{
    Job *job = compilation->job;
    Text source = compilation->source;
    if (compilation->product == C_TO_ASSEMBLY)
        return run_compiler(job, workspace, C_WHOLE_FILE, source, (const char *[]){"-S", "-o", product, NULL});
    if (!job->request.debug || job->request.level == MACRAME_O2)
        return run_compiler(job, workspace, C_WHOLE_FILE, source, (const char *[]){"-o", product, NULL});
    const char *library = workspace_path(workspace, "library.o");
    return run_compiler(job, workspace, C_LIBRARY_APART, c_library_part(source),
                        (const char *[]){"-c", "-o", library, NULL}) &&
           run_compiler(job, workspace, C_FILE_BESIDE_LIBRARY, source, (const char *[]){library, "-o", product, NULL});
}

static void compile_in(Workspace *workspace, void *context)
{
    CCompilation *compilation = context;
    Job *job = compilation->job;
    const char *product = workspace_path(workspace, "program");
    compilation->succeeded = make_product(compilation, workspace, product) &&
                             (read_file(product, compilation->out) ||
                              job_fail(job, MACRAME_TOOL_ERROR, NULL, "the C compiler '%s' wrote no program",
                                       compiler_command(job).items[0]));
}

bool c_compile(Job *job, Text source, CProduct product, Buffer *out)
{
    CCompilation compilation = {job, source, product, out, false};
    return with_workspace(job->scratch, compile_in, &compilation) ? compilation.succeeded
                                                                  : job_fail_for_temporary_file(job);
}
