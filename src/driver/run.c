// macrame_run: the program runs in a child process, where it cannot harm the caller. Only x86-64 code may run in this
// one, if the request allows it.
#include <errno.h>
#include <strings.h>

#include "base/files.h"
#include "driver/c_compiler.h"
#include "driver/compile.h"
#include "driver/inputs.h"
#include "host/process.h"
#include "source/decode.h"
#include "target/wasm/wasm.h"

enum { RELAY_SIZE = 16 * 1024 };

static bool run_image(Job *job, const X64Image *image)
{
    int status = x64_run(image, job->request.owns_process);
    if (status < 0)
        return job_fail(job, MACRAME_OUT_OF_MEMORY, NULL, "cannot get the memory to run the program: %s",
                        error_text(job->scratch, errno));
    job->result.exit_status = status;
    return true;
}

// What is opened for a child.
typedef struct {
    ChildFile file;
    int output[2];
} ChildFiles;

static void close_file(int *descriptor)
{
    if (*descriptor != NO_FILE)
        close_after(*descriptor, true);
    *descriptor = NO_FILE;
}

static void close_child_files(void *resource)
{
    ChildFiles *files = resource;
    child_file_remove(&files->file);
    close_file(&files->output[READ_END]);
    close_file(&files->output[WRITE_END]);
}

// NULL on failure, with the cause in errno.
static ChildFiles *open_child_files(Job *job, Text contents)
{
    ChildFiles *files = arena_new(job->scratch, ChildFiles);
    files->output[READ_END] = files->output[WRITE_END] = NO_FILE;
    job_defer(job, close_child_files, files);
    return child_file_create(&files->file, contents.bytes, contents.length, false) ? files : NULL;
}

// Puts the contents in the file, whose path the words hold, and runs the words. False with the cause in errno.
// An interrupt goes to the program first, which then writes its output.
static bool run_child(Job *job, const char *const *words, ChildFile *file, Text contents)
{
    HeldSignals held = signals_hold();
    Process program;
    bool has_started = child_file_create(file, contents.bytes, contents.length, words[0] == file->path) &&
                       process_start(&(Command){.words = words, .shared = file->descriptor}, &program);
    int error = errno;
    if (has_started)
        job->result.exit_status = process_wait(program, &held);
    child_file_remove(file);
    signals_release(&held);
    errno = error;
    return has_started;
}

static bool run_c(Job *job, Text source)
{
    Buffer executable = {.arena = job->scratch};
    if (!c_compile(job, source, C_TO_EXECUTABLE, &executable))
        return false;
    ChildFile file;
    return run_child(job, (const char *[]){file.path, NULL}, &file, buffer_text(&executable)) ||
           job_fail(job, MACRAME_TOOL_ERROR, NULL, "cannot start the compiled program: %s",
                    error_text(job->scratch, errno));
}

static bool run_wasm(Job *job, Text module)
{
    ChildFile file = {0};
    if (host_takes_module(module.bytes, module.length) ||
        run_child(job, wasm_node_command(job->scratch, file.path), &file, module))
        return true;
    if (errno == ENOENT)
        return job_fail(job, MACRAME_TOOL_ERROR, "install Node.js: 'apt install nodejs' on Debian and Ubuntu",
                        "cannot find 'node', which runs WebAssembly");
    return job_fail(job, MACRAME_TOOL_ERROR, NULL, "cannot start 'node': %s", error_text(job->scratch, errno));
}

// Copies SPIM's output as it comes, without its banner. Returns 0 or an errno value.
// If no banner ends in the first bytes, all of them are the program's.
static int relay(int from)
{
    char bytes[RELAY_SIZE];
    size_t length = 0, banner = 0;
    for (ptrdiff_t count;
         !banner && length < sizeof bytes && (count = read_some(from, bytes + length, sizeof bytes - length)) > 0;) {
        length += (size_t)count;
        banner = mips_banner_length((Text){bytes, length});
    }
    if (!write_all(STANDARD_OUTPUT, (Text){bytes + banner, length - banner}))
        return errno;
    for (ptrdiff_t count; (count = read_some(from, bytes, sizeof bytes)) > 0;)
        if (!write_all(STANDARD_OUTPUT, (Text){bytes, (size_t)count}))
            return errno;
    return 0;
}

// If so, a run-time error must go through the relay too, or it would overtake the output before it.
static bool errors_go_with_output(void)
{
    return is_same_file(file_status(STANDARD_OUTPUT), file_status(STANDARD_ERROR));
}

static bool fail_to_start_spim(Job *job)
{
    if (errno == ENOENT)
        return job_fail(job, MACRAME_TOOL_ERROR, "install it: 'apt install spim' on Debian and Ubuntu",
                        "cannot find the MIPS simulator 'spim'");
    return job_fail(job, MACRAME_TOOL_ERROR, NULL, "cannot start 'spim': %s", error_text(job->scratch, errno));
}

// `errors` is a descriptor for its standard error, or 0.
static bool run_spim(Job *job, const Code *code, int errors)
{
    ChildFiles *files = open_child_files(job, code->text);
    if (!files)
        return job_fail_for_temporary_file(job);
    if (!pipe_open(files->output))
        return fail_to_start_spim(job);
    Command command = {.words = mips_spim_command(job->scratch, code->mips_sizes, files->file.path),
                       .shared = files->file.descriptor};
    command.output = files->output[WRITE_END];
    command.errors = !errors && errors_go_with_output() ? command.output : errors;
    Process spim;
    if (!process_start(&command, &spim))
        return fail_to_start_spim(job);
    close_file(&files->output[WRITE_END]);
    int error = relay(files->output[READ_END]);
    if (error)
        process_kill(spim);
    job->result.exit_status = process_wait(spim, NULL);
    errno = error;
    return !error || job_fail_to_write(job);
}

// SPIM goes on after what it cannot assemble or execute, and ends with status 0. So its messages are read.
static bool judge_assembly(Job *job, const char *name, Buffer *said)
{
    static const char refusal[] = "spim: (parser) ", file[] = " of file ";
    enum { RUN_TIME_ERROR = 3 };
    const char *text = buffer_string(said), *error = strstr(text, refusal), *end = error ? strstr(error, file) : NULL;
    if (end) {
        error += strlen(refusal);
        return job_fail(job, MACRAME_SOURCE_ERRORS, NULL, "SPIM cannot assemble '%s': %.*s", name, (int)(end - error),
                        error);
    }
    write_all(STANDARD_ERROR, buffer_text(said));
    if (said->length && !job->result.exit_status)
        job->result.exit_status = RUN_TIME_ERROR;
    return true;
}

static bool run_assembly(Job *job, const MacrameInput *input)
{
    Buffer text = {.arena = job->scratch}, said = {.arena = job->scratch};
    if (!input_read(job, input, &text))
        return false;
    const char *broken = decode_text(&text, job->request.encoding);
    if (broken)
        return input_fail_to_decode(job, input, broken);
    buffer_put(&text, '\n');
    Code code = {.text = {buffer_string(&text), text.length}};
    code.mips_sizes = mips_measure(code.text);
    const ChildFiles *errors = open_child_files(job, text_of(""));
    int descriptor = errors ? file_open(errors->file.path, FILE_WRITE) : NO_FILE;
    if (descriptor == NO_FILE)
        return job_fail_for_temporary_file(job);
    if (!close_after(descriptor, run_spim(job, &code, descriptor)))
        return false;
    return read_file(errors->file.path, &said) ? judge_assembly(job, input_name(input), &said)
                                               : job_fail_for_temporary_file(job);
}

static bool is_assembly(const MacrameRequest *request)
{
    const char *extension = request->input_count == 1 ? input_extension(request->inputs->name) : "";
    return !request->language && (strcasecmp(extension, "s") == 0 || strcasecmp(extension, "asm") == 0);
}

static void end_shield(void *shield)
{
    signals_unshield(shield);
}

// What macrame writes for the program, its file or its output, must not end the caller either.
static void shield_caller(Job *job)
{
    HeldSignals *shield = arena_new(job->scratch, HeldSignals);
    job_defer(job, end_shield, shield);
    *shield = signals_shield();
}

static bool run(Job *job, const void *context)
{
    (void)context;
    Code code;
    bool is_compiled = !is_assembly(&job->request);
    if (X64_IS_HOST && (job->request.level == MACRAME_O2 || backend_of(&job->request) == BACKEND_X64))
        job->request.cpu = MACRAME_CPU_NATIVE;
    if (is_compiled && !generate_code(job, &code))
        return false;
    job_publish_messages(job);
    if (!job->request.owns_process)
        shield_caller(job);
    if (!is_compiled)
        return run_assembly(job, job->request.inputs);
    if (X64_IS_HOST && code.backend == BACKEND_X64)
        return run_image(job, code.image);
    if (code.backend == BACKEND_WASM)
        return run_wasm(job, code.text);
    return code.backend == BACKEND_MIPS ? run_spim(job, &code, 0) : run_c(job, code.text);
}

const MacrameResult *macrame_run(const MacrameRequest *request)
{
    return job_perform(request, run, NULL);
}
