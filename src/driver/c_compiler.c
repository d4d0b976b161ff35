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

static Words compiler_command(const Job *job, CPart part)
{
    static const int levels[] = {[MACRAME_O0] = 0, [MACRAME_O1] = 1, [MACRAME_O2] = 2};
    const MacrameRequest *request = &job->request;
    const char *command = request->c_compiler ? request->c_compiler : environment_variable("CC");
    Words words = {0};
    words_split(job->scratch, &words, command ? command : "");
    if (!words.count)
        vec_push(job->scratch, &words, "cc");
    CCompilerOptions options = {levels[request->level], request->debug, request->cpu == MACRAME_CPU_NATIVE, part};
    for (const char *const *flag = c_compiler_flags(job->scratch, options); *flag; flag++)
        vec_push(job->scratch, &words, *flag);
    return words;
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

// Writes the text to a file, and compiles that. `last_words` ends in NULL.
static bool run_compiler(Job *job, Workspace *workspace, CPart part, Text text, const char *const *last_words)
{
    const char *source = workspace_path(workspace, "program.c");
    Words words = compiler_command(job, part);
    vec_push(job->scratch, &words, source);
    do
        vec_push(job->scratch, &words, *last_words);
    while (*last_words++);
    return (write_file(source, text) || job_fail_for_temporary_file(job)) &&
           check_outcome(job, words.items[0], workspace_run(workspace, words.items, (Text){0}));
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
                                       compiler_command(job, C_WHOLE_FILE).items[0]));
}

bool c_compile(Job *job, Text source, CProduct product, Buffer *out)
{
    CCompilation compilation = {job, source, product, out, false};
    return with_workspace(job->scratch, compile_in, &compilation) ? compilation.succeeded
                                                                  : job_fail_for_temporary_file(job);
}
