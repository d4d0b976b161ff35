// One loop waits for output, for the program's end, and for the next tick, at which it checks time and memory.
//
// Memory is watched rather than limited with setrlimit, which counts addresses: the run-time systems of Java, Go and
// JavaScript reserve gigabytes of those that they never use.
#include "host/supervise.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "host/posix/descendants.h"
#include "host/posix/features.h"
#include "host/process.h"

enum { STREAM_COUNT = 2, CHUNK_SIZE = 64 * 1024, NANOSECONDS = 1000000000, TICK_NANOSECONDS = 10000000 };

static const double TICK = (double)TICK_NANOSECONDS / NANOSECONDS;
static const double LONGEST_STEP = 1;     // a longer one means that we were suspended, which is not the program's fault
static const double TIME_TO_FLUSH = 1;    // for a program that is asked to end
static const double TIME_TO_DRAIN = 0.25; // for a filter that the program left on its output

typedef struct {
    const Supervised *run;
    Ending *ending;
    HeldSignals held;
    sigset_t waiting_mask;
    pid_t child;
    int pipes[STREAM_COUNT][2]; // its standard output, and its standard error
    uint64_t written[STREAM_COUNT];
    double clock, elapsed, next_tick;
    double deadline; // once it has ended or is being stopped: when to wait no longer; else 0
    bool has_ended, is_stopped;
} Watch;

const char *crash_of_status(int status)
{
    static const char *const crashes[] = {
        [SIGSEGV] = "segmentation fault", [SIGBUS] = "bus error", [SIGABRT] = "aborted", [SIGFPE] = "arithmetic fault",
        [SIGILL] = "illegal instruction", [SIGTRAP] = "trap",     [SIGKILL] = "killed",  [SIGTERM] = "terminated"};
    size_t number = (size_t)(status - SIGNAL_STATUS);
    return number < sizeof crashes / sizeof *crashes ? crashes[number] : NULL;
}

static double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / NANOSECONDS;
}

static void lower_limit(int resource, uint64_t value)
{
    setrlimit(resource, &(struct rlimit){value, value});
}

static bool detach(const Supervised *run)
{
    int input = file_open(run->input, FILE_READ);
    setsid();
    lower_limit(RLIMIT_CORE, 0);
    if (run->limits.output)
        lower_limit(RLIMIT_FSIZE, run->limits.output + 1);
    signal(SIGXFSZ, SIG_DFL);
    signal(SIGPIPE, SIG_DFL);
    return input != NO_FILE && dup2(input, STDIN_FILENO) >= 0 && chdir(run->folder) == 0;
}

// For a command this runs after vfork, so it changes no memory but its own frame's and errno.
_Noreturn static void become(const Watch *watch, pid_t parent, int report)
{
    const Supervised *run = watch->run;
    follow_parent(parent, SIGTERM);
    signal(SIGCHLD, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    for (int i = 0; i < STREAM_COUNT && run->receive; i++)
        dup2(watch->pipes[i][WRITE_END], STDOUT_FILENO + i);
    bool is_ready = !run->input || detach(run);
    if (is_ready && run->function) {
        close(report);
        if (run->limits.memory)
            lower_limit(RLIMIT_RSS, run->limits.memory); // the run-time library sizes its stack by it
        _exit(run->function(run->argument));
    }
    if (is_ready)
        execvp(run->words[0], (char *const *)run->words);
    int error = errno;
    write_bytes(report, (const char *)&error, sizeof error);
    _exit(EXIT_FAILURE);
}

// A small compiler runs for a millisecond, and fork would add a third of that.
static pid_t make_child(const Watch *watch, int report)
{
    pid_t parent = getpid();
#if HOST_IS_LINUX
    pid_t child = watch->run->function ? fork() : vfork(); // NOLINT(clang-analyzer-security.insecureAPI.vfork)
#else
    pid_t child = fork();
#endif
    if (child == 0)
        become(watch, parent, report); // NOLINT(clang-analyzer-unix.Vfork)
    return child;
}

static void close_end(int *descriptor)
{
    if (*descriptor != NO_FILE)
        close(*descriptor);
    *descriptor = NO_FILE;
}

// Returns 0 or an errno value.
static int start(Watch *watch)
{
    int report[2];
    if ((watch->run->receive && !(pipe_open(watch->pipes[0]) && pipe_open(watch->pipes[1]))) || !pipe_open(report))
        return errno;
    watch->child = make_child(watch, report[WRITE_END]);
    int error = watch->child < 0 ? errno : 0;
    close(report[WRITE_END]);
    read_some(report[READ_END], (char *)&error, sizeof error);
    close(report[READ_END]);
    for (int i = 0; i < STREAM_COUNT; i++)
        close_end(&watch->pipes[i][WRITE_END]);
    if (error && watch->child > 0)
        waitpid(watch->child, NULL, 0);
    return error;
}

static void stop(Watch *watch, Limit passed, int signal_number)
{
    if (watch->is_stopped)
        return;
    watch->is_stopped = true;
    watch->ending->passed = passed;
    watch->deadline = watch->elapsed + TIME_TO_FLUSH;
    if (!watch->has_ended)
        kill(watch->child, watch->run->input ? SIGKILL : signal_number);
}

static void take_output(Watch *watch, int stream)
{
    const Supervised *run = watch->run;
    char bytes[CHUNK_SIZE];
    ptrdiff_t count = read(watch->pipes[stream][READ_END], bytes, sizeof bytes);
    if (count <= 0) {
        close_end(&watch->pipes[stream][READ_END]);
        return;
    }
    // In the foreground standard error holds macrame's own messages.
    bool is_limited = run->limits.output && (run->input || stream == 0);
    uint64_t room = is_limited ? run->limits.output - watch->written[stream] : UINT64_MAX;
    size_t taken = (uint64_t)count > room ? (size_t)room : (size_t)count;
    watch->written[stream] += taken;
    if (!run->receive(run->context, STANDARD_OUTPUT + stream, bytes, taken))
        stop(watch, LIMIT_NONE, SIGTERM);
    else if (taken < (size_t)count)
        stop(watch, LIMIT_OUTPUT, SIGTERM);
}

static void wait_for_event(Watch *watch)
{
    fd_set ready;
    FD_ZERO(&ready);
    int highest = NO_FILE;
    for (int i = 0; i < STREAM_COUNT; i++) {
        int descriptor = watch->pipes[i][READ_END];
        if (descriptor != NO_FILE)
            FD_SET(descriptor, &ready);
        highest = descriptor > highest ? descriptor : highest;
    }
    struct timespec tick = {.tv_nsec = TICK_NANOSECONDS};
    if (pselect(highest + 1, &ready, NULL, NULL, &tick, &watch->waiting_mask) > 0)
        for (int i = 0; i < STREAM_COUNT; i++)
            if (watch->pipes[i][READ_END] != NO_FILE && FD_ISSET(watch->pipes[i][READ_END], &ready))
                take_output(watch, i);
    double now = seconds_now(), step = now - watch->clock;
    watch->elapsed += step < LONGEST_STEP ? step : LONGEST_STEP;
    watch->clock = now;
}

static uint64_t peak_bytes(const struct rusage *usage)
{
#ifdef __APPLE__
    return (uint64_t)usage->ru_maxrss;
#else
    enum { KIB = 1024 };
    return (uint64_t)usage->ru_maxrss * KIB;
#endif
}

// Between two ticks a program can pass the limit and end. A child's peak starts at its parent's.
static bool peak_is_too_high(const Watch *watch, const struct rusage *usage)
{
    uint64_t peak = peak_bytes(usage), limit = watch->run->limits.memory;
    struct rusage own;
    return limit && peak > limit && getrusage(RUSAGE_SELF, &own) == 0 && peak > peak_bytes(&own);
}

static void collect(Watch *watch, int options)
{
    int status;
    struct rusage usage;
    if (watch->has_ended || wait4(watch->child, &status, options, &usage) != watch->child)
        return;
    watch->has_ended = true;
    watch->ending->signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    watch->ending->status = WIFSIGNALED(status) ? SIGNAL_STATUS + WTERMSIG(status) : WEXITSTATUS(status);
    if (watch->run->input && watch->ending->status == SIGNAL_STATUS + SIGXFSZ)
        stop(watch, LIMIT_OUTPUT, 0);
    if (peak_is_too_high(watch, &usage))
        stop(watch, LIMIT_MEMORY, 0);
    watch->deadline = watch->elapsed + (watch->is_stopped && watch->run->input ? 0 : TIME_TO_DRAIN);
}

static void check_limits(Watch *watch)
{
    Limits limits = watch->run->limits;
    int interrupt = signals_arrived(&watch->held);
    watch->next_tick = watch->elapsed + TICK;
    if (interrupt)
        stop(watch, LIMIT_NONE, interrupt);
    else if (limits.memory && descendants_memory() > limits.memory)
        stop(watch, LIMIT_MEMORY, SIGTERM);
    else if (limits.seconds > 0 && watch->elapsed > limits.seconds && !watch->has_ended)
        stop(watch, LIMIT_TIME, SIGTERM);
}

static bool is_over(const Watch *watch)
{
    bool is_drained = watch->pipes[0][READ_END] == NO_FILE && watch->pipes[1][READ_END] == NO_FILE;
    return (watch->has_ended && is_drained) || (watch->deadline > 0 && watch->elapsed >= watch->deadline);
}

static void watch_to_end(Watch *watch)
{
    watch->clock = seconds_now();
    watch->next_tick = TICK;
    while (!is_over(watch)) {
        wait_for_event(watch);
        collect(watch, WNOHANG);
        if (watch->elapsed >= watch->next_tick)
            check_limits(watch);
    }
    if (watch->run->input)
        kill(-watch->child, SIGKILL);
    if (!watch->has_ended)
        kill(watch->child, SIGKILL);
    collect(watch, 0);
    descendants_kill(NULL, 0);
}

static void wake_up(int signal_number)
{
    (void)signal_number;
}

bool supervise(const Supervised *run, Ending *ending)
{
    *ending = (Ending){0};
    Watch watch = {run, ending, signals_hold(), .pipes = {{NO_FILE, NO_FILE}, {NO_FILE, NO_FILE}}};
    // SIGCHLD gets through only while the loop waits, and ends the wait.
    sigset_t child_ends, before;
    sigemptyset(&child_ends);
    sigaddset(&child_ends, SIGCHLD);
    pthread_sigmask(SIG_BLOCK, &child_ends, &before);
    watch.waiting_mask = before;
    sigdelset(&watch.waiting_mask, SIGCHLD);
    void (*handler)(int) = signal(SIGCHLD, wake_up);
    adopt_orphans();

    HeldSignals ours = watch.held;
    watch.held.signals |= 1U << SIGTERM; // a worker holds it already
    int error = start(&watch);
    if (!error)
        watch_to_end(&watch);
    for (int i = 0; i < STREAM_COUNT * 2; i++)
        close_end(&watch.pipes[i / 2][i % 2]);
    signal(SIGCHLD, handler);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    signals_release(&ours);
    errno = error;
    return !error;
}
