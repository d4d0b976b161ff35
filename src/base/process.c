// Child processes. A pipe from the child carries the cause if its exec fails; another shows when it has ended.
#include "base/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "base/files.h"

enum { POLL_MILLISECONDS = 20 };

static const char BLANKS[] = " \t\n";

// Returns where the word ends.
static const char *read_word(const char *at, Buffer *word)
{
    for (char quote = 0; *at && (quote || !strchr(BLANKS, *at)); at++) {
        if (quote ? *at == quote : *at == '"' || *at == '\'')
            quote = (char)(quote ? 0 : *at);
        else
            buffer_put(word, *(*at == '\\' && quote != '\'' && at[1] ? ++at : at));
    }
    return at;
}

void words_split(Arena *arena, Words *words, const char *command)
{
    while (*(command += strspn(command, BLANKS))) {
        Buffer word = {.arena = arena};
        command = read_word(command, &word);
        vec_push(arena, words, buffer_string(&word));
    }
}

static void redirect(int from, int to)
{
    if (from)
        dup2(from, to);
}

// Runs between fork and exec, where only the calls that are safe in a signal handler may be made.
_Noreturn static void become(const Command *command, pid_t parent, int report, int lifeline)
{
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, command->in_own_group ? SIGTERM : SIGKILL);
#endif
    if (getppid() != parent)
        _exit(EXIT_FAILURE);
    if (command->in_own_group)
        setpgid(0, 0);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    redirect(command->input, STDIN_FILENO);
    redirect(command->output, STDOUT_FILENO);
    redirect(command->errors, STDERR_FILENO);
    fcntl(lifeline, F_SETFD, 0);
    if (command->shared)
        fcntl(command->shared, F_SETFD, 0);
    if (command->environment)
        environ = command->environment;
    execvp(command->words[0], (char *const *)command->words);
    int error = errno;
    write_all(report, (Text){(const char *)&error, sizeof error});
    _exit(EXIT_FAILURE);
}

// Returns 0 or an errno value. The process exists afterwards if its id is positive.
static int fork_and_exec(const Command *command, int lifeline, pid_t *id)
{
    int report[2];
    if (pipe2(report, O_CLOEXEC) != 0)
        return errno;
    pid_t parent = getpid();
    *id = fork();
    if (*id == 0)
        become(command, parent, report[WRITE_END], lifeline);
    int error = *id < 0 ? errno : 0;
    close(report[WRITE_END]);
    read_some(report[READ_END], (char *)&error, sizeof error);
    close(report[READ_END]);
    return error;
}

bool process_start(const Command *command, Process *process)
{
    int lifeline[2];
    if (pipe2(lifeline, O_CLOEXEC) != 0)
        return false;
    *process = (Process){.lifeline = lifeline[READ_END]};
    int error = fork_and_exec(command, lifeline[WRITE_END], &process->id);
    close(lifeline[WRITE_END]);
    if (error && process->id > 0)
        process_wait(*process, NULL);
    else if (error)
        close(process->lifeline);
    errno = error;
    return !error;
}

static bool lifeline_closes(Process process, int milliseconds)
{
    return poll(&(struct pollfd){.fd = process.lifeline}, 1, milliseconds) > 0;
}

// Asks first, so that a compiler removes its own files.
static void stop_group(Process process)
{
    enum { GRACE_MILLISECONDS = 500 };
    kill(-process.id, SIGTERM);
    lifeline_closes(process, GRACE_MILLISECONDS);
    kill(-process.id, SIGKILL);
}

int process_wait(Process process, const HeldSignals *held)
{
    int status = 0;
    pid_t ended = 0;
    // A server that the child started may keep the lifeline open, so the child itself is asked about too.
    while (held && !ended && !lifeline_closes(process, POLL_MILLISECONDS)) {
        if (signals_arrived(held))
            stop_group(process);
        ended = waitpid(process.id, &status, WNOHANG);
    }
    while (ended == 0 || (ended < 0 && errno == EINTR))
        ended = waitpid(process.id, &status, 0);
    close(process.lifeline);
    return WIFSIGNALED(status) ? SIGNAL_STATUS + WTERMSIG(status) : WEXITSTATUS(status);
}
