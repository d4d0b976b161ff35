// A program that macrame_run starts cannot end its caller, and its status is known whatever the caller does with
// signals.
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

#include "host/folders.h"
#include "host/posix/temporary.h"
#include "host/process.h"
#include "macrame.h"
#include "unit.h"

static const char ENDLESS[] = "function main() { while (true) output(\"line\\n\"); }";

typedef struct {
    MacrameStatus status;
    int exit_status;
} Outcome;

// Closes `output`, which the program has as its standard output and error.
static Outcome run_into(int output, const char *source, MacrameRequest request)
{
    MacrameInput input = {"p.m", source, strlen(source)};
    request.size = sizeof request, request.inputs = &input, request.input_count = 1;
    fflush(stdout);
    int saved[] = {dup(STDOUT_FILENO), dup(STDERR_FILENO)};
    dup2(output, STDOUT_FILENO), dup2(output, STDERR_FILENO), close(output);
    const MacrameResult *result = macrame_run(&request);
    dup2(saved[0], STDOUT_FILENO), dup2(saved[1], STDERR_FILENO), close(saved[0]), close(saved[1]);
    Outcome outcome = {result->status, result->exit_status};
    macrame_free(result);
    return outcome;
}

static int closed_pipe(void)
{
    int ends[2];
    assert_true(pipe_open(ends));
    close(ends[READ_END]);
    return ends[WRITE_END];
}

static void a_closed_pipe_ends_only_the_program(void **state)
{
    (void)state;
    signal(SIGPIPE, SIG_DFL);
    assert_int_equal(run_into(closed_pipe(), ENDLESS, (MacrameRequest){0}).exit_status, SIGNAL_STATUS + SIGPIPE);
    assert_int_equal(run_into(closed_pipe(), ENDLESS, (MacrameRequest){.target = MACRAME_TARGET_MIPS}).status,
                     MACRAME_IO_ERROR);
}

static void a_limit_on_files_ends_only_the_program(void **state)
{
    (void)state;
    signal(SIGXFSZ, SIG_DFL);
    struct rlimit old;
    getrlimit(RLIMIT_FSIZE, &old);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, old.rlim_max});
    Outcome native = run_into(open_nameless_file(temporary_folder()), ENDLESS, (MacrameRequest){0});
    Outcome through_c = run_into(open("/dev/null", O_WRONLY), ENDLESS, (MacrameRequest){.level = MACRAME_O2});
    setrlimit(RLIMIT_FSIZE, &old);
    assert_int_equal(native.exit_status, SIGNAL_STATUS + SIGXFSZ);
    assert_int_equal(through_c.status, MACRAME_IO_ERROR);
}

// cmocka has a handler for the signal, which must not run in the child.
static void a_wild_index_ends_only_the_program(void **state)
{
    (void)state;
    const char *source = "var a:int[9]; function main() { var i:int := 100000000; a[i] := 1; output(a[i]); }";
    Outcome outcome =
        run_into(open("/dev/null", O_WRONLY), source, (MacrameRequest){.level = MACRAME_O0, .no_checks = true});
    assert_int_equal(outcome.exit_status, SIGNAL_STATUS + SIGSEGV);
}

static void a_failure_is_seen_with_sigchld_ignored(void **state)
{
    (void)state;
    const char *source = "function main() { var zero:int; output(1 / zero); }";
    signal(SIGCHLD, SIG_IGN);
    for (MacrameLevel level = MACRAME_O0; level <= MACRAME_O2; level++)
        assert_int_equal(run_into(open("/dev/null", O_WRONLY), source, (MacrameRequest){.level = level}).exit_status,
                         3);
    signal(SIGCHLD, SIG_DFL);
}

static void an_error_is_printed_though_the_caller_buffers_stderr(void **state)
{
    (void)state;
    char buffer[BUFSIZ], said[BUFSIZ] = "";
    int ends[2];
    assert_true(pipe_open(ends));
    setvbuf(stderr, buffer, _IOFBF, sizeof buffer);
    run_into(ends[WRITE_END], "function main() { var zero:int; output(1 / zero); }", (MacrameRequest){0});
    setvbuf(stderr, NULL, _IONBF, 0);
    read_some(ends[READ_END], said, sizeof said - 1);
    close(ends[READ_END]);
    assert_string_equal(said, "p.m:1:42: runtime error: division by zero\n");
}

int main(void)
{
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_closed_pipe_ends_only_the_program),
        cmocka_unit_test(a_limit_on_files_ends_only_the_program),
        cmocka_unit_test(a_wild_index_ends_only_the_program),
        cmocka_unit_test(a_failure_is_seen_with_sigchld_ignored),
        cmocka_unit_test(an_error_is_printed_though_the_caller_buffers_stderr),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
