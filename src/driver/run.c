// macrame_run: x86-64 code runs in this process; a program from the C compiler, and SPIM, run as its child.
#include <errno.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "base/process.h"
#include "driver/c_compiler.h"
#include "driver/compile.h"

enum { CLOSED = -1, RELAY_SIZE = 16 * 1024 };

static bool run_image(Job *job, const X64Image *image)
{
    int status = x64_run(image);
    if (status < 0)
        return job_fail(job, MACRAME_OUT_OF_MEMORY, NULL, "cannot get the memory to run the program: %s",
                        error_text(job->scratch, errno));
    job->result.exit_status = status;
    return true;
}

// What is opened for a child. The file is in memory, so it cannot be left behind, and needs no folder that lets
// programs run.
typedef struct {
    int file, output[2];
    const char *path; // by which the child reaches the file
} ChildFiles;

static void close_file(int *descriptor)
{
    if (*descriptor != CLOSED)
        close(*descriptor);
    *descriptor = CLOSED;
}

static void close_child_files(void *resource)
{
    ChildFiles *files = resource;
    close_file(&files->file);
    close_file(&files->output[READ_END]);
    close_file(&files->output[WRITE_END]);
}

// NULL on failure, with the cause in errno.
static ChildFiles *open_child_files(Job *job, Text contents)
{
    ChildFiles *files = arena_new(job->scratch, ChildFiles);
    *files = (ChildFiles){CLOSED, {CLOSED, CLOSED}, NULL};
    job_defer(job, close_child_files, files);
    files->file = memfd_create("program", MFD_CLOEXEC);
    if (files->file == CLOSED || !write_all(files->file, contents))
        return NULL;
    files->path = arena_printf(job->scratch, "/proc/self/fd/%d", files->file);
    return files;
}

static bool run_c(Job *job, Text source)
{
    Buffer executable = {.arena = job->scratch};
    if (X64_IS_HOST && job->request.level == MACRAME_O2)
        job->request.cpu = MACRAME_CPU_NATIVE;
    if (!c_compile(job, source, C_TO_EXECUTABLE, &executable))
        return false;
    const ChildFiles *files = open_child_files(job, buffer_text(&executable));
    Process program;
    if (!files ||
        !process_start(&(Command){.words = (const char *[]){files->path, NULL}, .shared = files->file}, &program))
        return job_fail(job, MACRAME_TOOL_ERROR, NULL, "cannot start the compiled program: %s",
                        error_text(job->scratch, errno));
    job->result.exit_status = process_wait(program, NULL);
    return true;
}

// Copies SPIM's output as it comes, without its banner. Returns 0 or an errno value.
static int relay(int from)
{
    char bytes[RELAY_SIZE];
    int banner_lines = SPIM_BANNER_LINES;
    for (ptrdiff_t count; (count = read_some(from, bytes, sizeof bytes)) > 0;) {
        ptrdiff_t start = 0;
        while (banner_lines && start < count)
            banner_lines -= bytes[start++] == '\n';
        if (!write_all(STDOUT_FILENO, (Text){bytes + start, (size_t)(count - start)}))
            return errno;
    }
    return 0;
}

// If so, a run-time error must go through the relay too, or it would overtake the output before it.
static bool errors_go_with_output(void)
{
    struct stat output, errors;
    return fstat(STDOUT_FILENO, &output) == 0 && fstat(STDERR_FILENO, &errors) == 0 && output.st_dev == errors.st_dev &&
           output.st_ino == errors.st_ino;
}

static bool fail_to_start_spim(Job *job)
{
    if (errno == ENOENT)
        return job_fail(job, MACRAME_TOOL_ERROR, "install it: 'apt install spim' on Debian and Ubuntu",
                        "cannot find the MIPS simulator 'spim'");
    return job_fail(job, MACRAME_TOOL_ERROR, NULL, "cannot start 'spim': %s", error_text(job->scratch, errno));
}

static bool run_spim(Job *job, const Code *code)
{
    ChildFiles *files = open_child_files(job, code->text);
    if (!files || pipe2(files->output, O_CLOEXEC) != 0)
        return fail_to_start_spim(job);
    Command command = {.words = mips_spim_command(job->scratch, code->mips_sizes, files->path), .shared = files->file};
    command.output = files->output[WRITE_END];
    command.errors = errors_go_with_output() ? command.output : 0;
    Process spim;
    if (!process_start(&command, &spim))
        return fail_to_start_spim(job);
    close_file(&files->output[WRITE_END]);
    int error = relay(files->output[READ_END]);
    if (error)
        kill(spim.id, SIGKILL);
    job->result.exit_status = process_wait(spim, NULL);
    errno = error;
    return !error || job_fail_to_write(job);
}

static bool run(Job *job, const void *context)
{
    (void)context;
    Code code;
    if (!generate_code(job, &code))
        return false;
    job_publish_messages(job);
    if (code.backend == BACKEND_X64)
        return run_image(job, code.image);
    return code.backend == BACKEND_MIPS ? run_spim(job, &code) : run_c(job, code.text);
}

const MacrameResult *macrame_run(const MacrameRequest *request)
{
    return job_perform(request, run, NULL);
}
