// Files, child processes, held signals and the workspaces of tools.
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/files.h"
#include "base/tool.h"
#include "host/folders.h"
#include "host/posix/temporary.h"
#include "host/process.h"
#include "unit.h"

enum { MORE_THAN_A_PIPE_HOLDS = 300000 };

static Text long_text(Arena *arena)
{
    Buffer text = {.arena = arena};
    while (text.length < MORE_THAN_A_PIPE_HOLDS)
        buffer_printf(&text, "%zu ", text.length);
    return buffer_text(&text);
}

static void reading_stops_at_the_limit(void **state)
{
    Text text = long_text(*state);
    int file = open_nameless_file(temporary_folder());
    assert_true(write_all(file, text));
    for (size_t lack = 0; lack <= 1; lack++) {
        Buffer read = {.arena = *state};
        lseek(file, 0, SEEK_SET);
        assert_int_equal(read_all(file, &read, text.length - lack), !lack);
        assert_true(lack ? errno == EFBIG : text_equal(buffer_text(&read), text));
    }
    assert_true(close_after(file, true));
}

static void a_pipe_that_does_not_block_loses_nothing(void **state)
{
    Text text = long_text(*state);
    int ends[2];
    assert_int_equal(pipe2(ends, O_NONBLOCK), 0);
    pid_t writer = fork();
    if (writer == 0)
        _exit(!write_all(ends[WRITE_END], text));
    close(ends[WRITE_END]);
    Buffer read = {.arena = *state};
    assert_true(close_after(ends[READ_END], read_all(ends[READ_END], &read, SIZE_MAX / 2)));
    assert_int_equal(waitpid(writer, NULL, 0), writer);
    assert_true(text_equal(buffer_text(&read), text));
}

static void a_failure_keeps_its_cause(void **state)
{
    assert_false(write_file("/dev/full", text_of("x")));
    assert_int_equal(errno, ENOSPC);
    assert_false(read_file("no such file", &(Buffer){.arena = *state}));
    assert_string_equal(error_text(*state, errno), "No such file or directory");
}

static void a_command_is_split_as_a_shell_would(void **state)
{
    const char *const expected[] = {"ccache", "my gcc", "-DA='b c'", "", "x y", "\\n", "end\\"};
    Words words = {0};
    words_split(*state, &words, "  ccache\t'my gcc' -DA=\"'b c'\" '' x\\ y '\\n' end\\");
    assert_int_equal(words.count, COUNT_OF(expected));
    for (uint32_t i = 0; i < words.count; i++)
        assert_string_equal(words.items[i], expected[i]);
}

static ToolOutcome run_script(Arena *arena, const char *script, Text input)
{
    return tool_run(arena, (const char *[]){"sh", "-c", script, NULL}, input);
}

static void a_tool_gives_its_streams_and_status(void **state)
{
    Text text = long_text(*state);
    ToolOutcome outcome = run_script(*state, "cat; echo warning >&2; exit 7", text);
    assert_true(text_equal(outcome.output, text));
    assert_text_equal(*state, outcome.messages, "warning\n");
    assert_int_equal(outcome.status, 7);
    assert_int_equal(run_script(*state, "kill -TERM $$", text).status, SIGNAL_STATUS + SIGTERM);
}

static void collect_every_child(int signal_number)
{
    (void)signal_number;
    int error = errno;
    while (waitpid(-1, NULL, WNOHANG) > 0)
        continue;
    errno = error;
}

static void a_status_is_known_whatever_becomes_of_sigchld(void **state)
{
    void (*const actions[])(int) = {SIG_IGN, collect_every_child};
    for (size_t i = 0; i < COUNT_OF(actions); i++) {
        signal(SIGCHLD, actions[i]);
        assert_int_equal(run_script(*state, "exit 7", (Text){0}).status, 7);
        assert_int_equal(run_script(*state, "kill -TERM $$", (Text){0}).status, SIGNAL_STATUS + SIGTERM);
        assert_true(tool_run(*state, (const char *[]){"no such tool", NULL}, (Text){0}).missing);
    }
    signal(SIGCHLD, SIG_DFL);
}

static void a_missing_tool_is_told_from_one_that_cannot_start(void **state)
{
    assert_true(tool_run(*state, (const char *[]){"no such tool", NULL}, (Text){0}).missing);
    ToolOutcome outcome = tool_run(*state, (const char *[]){"/dev/null", NULL}, (Text){0});
    assert_false(outcome.missing);
    assert_int_equal(outcome.error, EACCES);
}

// The workspaces are made in a folder of the test's own, which can be removed only if they are gone.
static char *enter_own_temporary_folder(Arena *arena)
{
    char *folder = mkdtemp(arena_printf(arena, "%s/base-XXXXXX", temporary_folder()));
    assert_non_null(folder);
    setenv("TMPDIR", folder, true);
    return folder;
}

static void assert_nothing_left(const char *folder)
{
    unsetenv("TMPDIR");
    assert_int_equal(rmdir(folder), 0);
}

static void a_tools_own_temporary_files_are_removed(void **state)
{
    const char *folder = enter_own_temporary_folder(*state);
    assert_int_equal(run_script(*state, "mkdir -p \"$TMPDIR/a/b\" && mktemp", (Text){0}).status, 0);
    assert_nothing_left(folder);
}

static void write_and_run_out_of_memory(Workspace *workspace, void *context)
{
    (void)context;
    assert_true(write_file(workspace_path(workspace, "file"), text_of("x")));
    arena_out_of_memory(workspace->arena);
}

static void fail_in_a_workspace(void *arena)
{
    with_workspace(arena, write_and_run_out_of_memory, NULL);
}

static void a_workspace_is_removed_when_memory_runs_out(void **state)
{
    const char *folder = enter_own_temporary_folder(*state);
    assert_false(arena_guard(*state, fail_in_a_workspace, *state));
    assert_nothing_left(folder);
}

static void an_interrupt_stops_the_tool_and_takes_effect_after_the_clean_up(void **state)
{
    const char *folder = enter_own_temporary_folder(*state);
    pid_t user = fork();
    if (user == 0)
        _exit(run_script(*state, "kill -TERM $PPID; sleep 1000", (Text){0}).status);
    int status;
    assert_int_equal(waitpid(user, &status, 0), user);
    assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
    assert_nothing_left(folder);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(reading_stops_at_the_limit),
        arena_test(a_pipe_that_does_not_block_loses_nothing),
        arena_test(a_failure_keeps_its_cause),
        arena_test(a_command_is_split_as_a_shell_would),
        arena_test(a_tool_gives_its_streams_and_status),
        arena_test(a_status_is_known_whatever_becomes_of_sigchld),
        arena_test(a_missing_tool_is_told_from_one_that_cannot_start),
        arena_test(a_tools_own_temporary_files_are_removed),
        arena_test(a_workspace_is_removed_when_memory_runs_out),
        arena_test(an_interrupt_stops_the_tool_and_takes_effect_after_the_clean_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
