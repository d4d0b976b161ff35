// Child processes. A pipe from the child carries the cause if its exec fails; another shows when it has ended.
//
// A client of the library may ignore SIGCHLD, or collect every child in a handler, and then waitpid gives no status.
// So in such a process the child has a keeper above it, which waits for it and sends its status down the second pipe.
#include "host/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host/posix/descendants.h"
#include "host/posix/features.h"

#ifndef __linux__
extern char **environ;
#endif

enum { POLL_MILLISECONDS = 20 };

bool pipe_open(int ends[2])
{
#if HOST_IS_LINUX
    return pipe2(ends, O_CLOEXEC) == 0;
#else
    return pipe(ends) == 0 && fcntl(ends[READ_END], F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(ends[WRITE_END], F_SETFD, FD_CLOEXEC) == 0;
#endif
}

static int exit_status(int status)
{
    return WIFSIGNALED(status) ? SIGNAL_STATUS + WTERMSIG(status) : WEXITSTATUS(status);
}

static bool is_status_kept(void)
{
    struct sigaction action;
    return sigaction(SIGCHLD, NULL, &action) == 0 && action.sa_handler == SIG_DFL && !(action.sa_flags & SA_NOCLDWAIT);
}

// The functions from here to fork_child run after a fork, where only what is safe in a signal handler may be called.

// As exec does.
static void drop_handlers(void)
{
    struct sigaction action;
    for (int number = 1; number < NSIG; number++)
        if (sigaction(number, NULL, &action) == 0 && action.sa_handler != SIG_IGN && action.sa_handler != SIG_DFL)
            signal(number, SIG_DFL);
}

_Noreturn static void fail_to_start(int report)
{
    int error = errno;
    write_bytes(report, (const char *)&error, sizeof error);
    _exit(EXIT_FAILURE);
}

static void do_nothing(int signal_number)
{
    (void)signal_number;
}

// Returns in the child. The keeper passes on the signals that it gets, all of which are blocked.
static void become_keeper(int report, int lifeline)
{
    signal(SIGCHLD, do_nothing); // a system may drop a signal that is blocked but would be ignored
    pid_t keeper = getpid(), child = fork();
    if (child < 0)
        fail_to_start(report);
    if (child == 0) {
        follow_parent(keeper, SIGKILL);
        return;
    }
    close(report);
    sigset_t all;
    sigfillset(&all);
    int status = 0;
    for (int number; waitpid(child, &status, WNOHANG) == 0;)
        if (sigwait(&all, &number) == 0 && number != SIGCHLD)
            kill(child, number);
    status = exit_status(status);
    write_bytes(lifeline, (const char *)&status, sizeof status);
    _exit(status);
}

static void redirect(int from, int to)
{
    if (from)
        dup2(from, to);
}

_Noreturn static void become(const Command *command, pid_t parent, int report, int lifeline)
{
    // SIGTERM lets a compiler remove its files, and a program write its output.
    follow_parent(parent, SIGTERM);
    if (command->in_own_group)
        setpgid(0, 0);
    if (!is_status_kept())
        become_keeper(report, lifeline);
    drop_handlers();
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    redirect(command->input, STDIN_FILENO);
    redirect(command->output, STDOUT_FILENO);
    redirect(command->errors, STDERR_FILENO);
    if (command->function) {
        close(report);
        _exit(command->function(command->context));
    }
    fcntl(lifeline, F_SETFD, 0);
    if (command->shared)
        fcntl(command->shared, F_SETFD, 0);
    if (command->environment)
        environ = command->environment;
    execvp(command->words[0], (char *const *)command->words);
    fail_to_start(report);
}

// Returns 0 or an errno value. The process exists afterwards if its id is positive. It starts with all signals blocked,
// so that no handler of ours runs in it.
static int fork_child(const Command *command, int lifeline, int *id)
{
    int report[2];
    if (!pipe_open(report))
        return errno;
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    pid_t parent = getpid();
    *id = fork();
    if (*id == 0)
        become(command, parent, report[WRITE_END], lifeline);
    int error = *id < 0 ? errno : 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    close(report[WRITE_END]);
    read_some(report[READ_END], (char *)&error, sizeof error);
    close(report[READ_END]);
    return error;
}

bool process_start(const Command *command, Process *process)
{
    int lifeline[2];
    if (!pipe_open(lifeline))
        return false;
    *process = (Process){.lifeline = lifeline[READ_END], .in_own_group = command->in_own_group};
    int error = fork_child(command, lifeline[WRITE_END], &process->id);
    close(lifeline[WRITE_END]);
    if (error && process->id > 0)
        process_wait(*process, NULL);
    else if (error)
        close(process->lifeline);
    errno = error;
    return !error;
}

void process_kill(Process process)
{
    kill(process.in_own_group ? -process.id : process.id, SIGKILL);
}

static bool lifeline_stirs(Process process, int milliseconds)
{
    return poll(&(struct pollfd){.fd = process.lifeline, .events = POLLIN}, 1, milliseconds) > 0;
}

// A group is asked first, so that a compiler removes its own files.
static void interrupt(Process process, int signal_number)
{
    enum { GROUP_GRACE_MILLISECONDS = 500, GRACE_MILLISECONDS = 2000 };
    kill(process.in_own_group ? -process.id : process.id, process.in_own_group ? SIGTERM : signal_number);
    lifeline_stirs(process, process.in_own_group ? GROUP_GRACE_MILLISECONDS : GRACE_MILLISECONDS);
    process_kill(process);
}

// A keeper that sent none was killed.
static int status_from_keeper(Process process)
{
    int status = SIGNAL_STATUS + SIGKILL;
    if (lifeline_stirs(process, 0))
        read_some(process.lifeline, (char *)&status, sizeof status);
    return status;
}

int process_wait(Process process, const HeldSignals *held)
{
    int status = 0;
    pid_t ended = 0;
    // A server that the child started may keep the lifeline open, so the child itself is asked about too.
    while (held && !ended && !lifeline_stirs(process, POLL_MILLISECONDS)) {
        if (signals_arrived(held))
            interrupt(process, signals_arrived(held));
        ended = waitpid(process.id, &status, WNOHANG);
    }
    while (ended == 0 || (ended < 0 && errno == EINTR))
        ended = waitpid(process.id, &status, 0);
    status = ended > 0 ? exit_status(status) : status_from_keeper(process);
    close(process.lifeline);
    return status;
}

bool host_takes_module(const char *bytes, size_t length)
{
    (void)bytes, (void)length;
    return false;
}
