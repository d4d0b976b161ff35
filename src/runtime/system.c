// Standard input and output: by descriptor on a POSIX system, and through stdio on any other.
#include "runtime/internal.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#ifdef RUNTIME_POSIX
#include <poll.h>
#include <unistd.h>
#endif

_Noreturn void runtime_stop(Runtime *runtime, int status)
{
    runtime->status = status;
    longjmp(runtime->stop, 1);
}

static _Noreturn void fail_transfer(Runtime *runtime, const char *action)
{
#ifdef EPIPE
    if (errno == EPIPE)
        runtime_stop(runtime, RUNTIME_STATUS_CLOSED_PIPE);
#endif
    RUNTIME_COMPLAIN("error: cannot %s: %s\n", action, strerror(errno));
    runtime_stop(runtime, RUNTIME_STATUS_SYSTEM);
}

// Writes some of the bytes, and returns how many, or -1.
static ptrdiff_t write_some(const char *bytes, size_t length)
{
#ifdef RUNTIME_POSIX
    return write(STDOUT_FILENO, bytes, length);
#else
    return fwrite(bytes, 1, length, stdout) == length && fflush(stdout) == 0 ? (ptrdiff_t)length : -1;
#endif
}

// Reads what has come so far, and returns how many bytes, or -1.
static ptrdiff_t read_some(unsigned char *bytes, size_t size)
{
#ifdef RUNTIME_POSIX
    return read(STDIN_FILENO, bytes, size);
#else
    size_t count = 0;
    for (int byte = 0; count < size && byte != '\n' && (byte = getchar()) != EOF;)
        bytes[count++] = (unsigned char)byte;
    return ferror(stdin) ? -1 : (ptrdiff_t)count;
#endif
}

// Whether a transfer that has just failed is worth another try. It waits for a descriptor that does not block.
static bool can_retry(bool is_output)
{
#ifdef RUNTIME_POSIX
    struct pollfd wanted = {is_output ? STDOUT_FILENO : STDIN_FILENO, is_output ? POLLOUT : POLLIN, 0};
    return (errno == EAGAIN && poll(&wanted, 1, -1) > 0) || errno == EINTR;
#else
    (void)is_output;
    return false;
#endif
}

// A signal that came meanwhile has been put off, and takes effect now.
static void end_flushing(Runtime *runtime)
{
    RUNTIME_FENCE();
    runtime->is_flushing = false;
    if (runtime->interrupt) {
        signal(runtime->interrupt, SIG_DFL);
        raise(runtime->interrupt);
    }
}

static bool send_output(Runtime *runtime)
{
    runtime->is_flushing = true;
    RUNTIME_FENCE();
    while (runtime->output_sent < runtime->output_length) {
        ptrdiff_t count =
            write_some(runtime->output + runtime->output_sent, runtime->output_length - runtime->output_sent);
        if (count >= 0)
            runtime->output_sent += (size_t)count;
        else if (!can_retry(true))
            return false;
    }
    return true;
}

void runtime_send(Runtime *runtime)
{
    send_output(runtime); // a failure will come again at the next flush
    end_flushing(runtime);
}

void runtime_flush(Runtime *runtime)
{
    bool is_sent = send_output(runtime);
    runtime->output_sent = runtime->output_length = 0;
    end_flushing(runtime);
    if (!is_sent)
        fail_transfer(runtime, "write the output");
}

size_t runtime_receive(Runtime *runtime, unsigned char *bytes, size_t size)
{
    runtime_flush(runtime);
    for (;;) {
        ptrdiff_t count = read_some(bytes, size);
        if (count >= 0)
            return (size_t)count;
        if (!can_retry(false))
            fail_transfer(runtime, "read the input");
    }
}

bool runtime_output_is_terminal(void)
{
#ifdef RUNTIME_POSIX
    return isatty(STDOUT_FILENO);
#else
    return true;
#endif
}
