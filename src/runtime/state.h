// What a running program's input, output and errors keep between calls.
#ifndef MACRAME_RUNTIME_STATE_H
#define MACRAME_RUNTIME_STATE_H

#include <setjmp.h>
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined __unix__ || defined __APPLE__
#define RUNTIME_POSIX 1
#endif

// Prints to standard error. A client of the library may have given stderr a buffer, which its child never flushes.
#ifdef RUNTIME_POSIX
#define RUNTIME_COMPLAIN(...) dprintf(2, __VA_ARGS__)
#else
#define RUNTIME_COMPLAIN(...) fprintf(stderr, __VA_ARGS__)
#endif

// Keeps the stores before it ahead of those after it, as a signal handler sees them.
#ifdef __GNUC__
#define RUNTIME_FENCE() __asm__ volatile("" ::: "memory")
#else
#define RUNTIME_FENCE() ((void)0)
#endif

enum {
    RUNTIME_STACK_SIZE = 256 << 20, // halved until the system grants it
    RUNTIME_LEAST_STACK_SIZE = 1 << 20,
    RUNTIME_STACK_MARGIN = 4 << 20, // room past the stack's limit, for the library and for frames that are not checked
    RUNTIME_BUFFER_SIZE = 1 << 16,
    RUNTIME_QUOTE_SIZE = 200, // a message shows this many bytes of a word
    RUNTIME_END = -1,         // in the place of a byte of input
};

// Exit statuses. The last is what a shell reports for a program that SIGPIPE ended.
enum { RUNTIME_STATUS_SYSTEM = 2, RUNTIME_STATUS_ERROR = 3, RUNTIME_STATUS_CLOSED_PIPE = 141 };

// What has overflowed. With RUNTIME_SWAPPED its operands come in the opposite order. With RUNTIME_DOUBLED the first
// number is the wrapped double of the first operand, which for a sum is the second too.
typedef enum { RUNTIME_SUM, RUNTIME_DIFFERENCE, RUNTIME_PRODUCT, RUNTIME_QUOTIENT, RUNTIME_NEGATION } RuntimeOperation;
enum { RUNTIME_SWAPPED = 8, RUNTIME_DOUBLED = 16 };

// Where a run-time error happened.
typedef struct {
    const char *file; // NULL if it is not known
    uint32_t line, column;
    const char *notes; // whole lines to print after the message, or NULL
} RuntimeSite;

typedef enum { RUNTIME_UNDETECTED, RUNTIME_BYTES, RUNTIME_UTF16_LITTLE, RUNTIME_UTF16_BIG } RuntimeEncoding;

typedef struct {
    size_t next, end;
    unsigned char bytes[RUNTIME_BUFFER_SIZE];
} RuntimeQueue;

// The start of a piece of the heap, which holds one array with run-time bounds.
typedef struct RuntimeBlock {
    struct RuntimeBlock *older;
    void *array;
    uint64_t total; // the bytes of this array and of all older ones
} RuntimeBlock;

// Start one zeroed, and set the first two members.
typedef struct Runtime {
    // Code names a site by a number of the target's choice. This is asked what it means, once, after an error.
    RuntimeSite (*locate)(void *context, uint32_t site);
    void *context;

    int32_t (*program)(struct Runtime *runtime);
    uintptr_t stack_limit; // the lowest address for a frame, under runtime_run_on_large_stack
    size_t stack_size;     // above that limit
    jmp_buf stop;
    int status;
    RuntimeBlock *newest_block;

    bool output_is_terminal, input_has_ended;
    RuntimeEncoding encoding;
    uint32_t last_character; // of the input that has been decoded
    size_t word_length;      // of the word being read, which `quote` holds the start of
    char quote[RUNTIME_QUOTE_SIZE];
    volatile sig_atomic_t is_flushing;
    volatile sig_atomic_t interrupt;   // the signal that is to end the program once its output is written, or 0
    size_t output_sent, output_length; // the bytes between the two are still to be written
    char output[RUNTIME_BUFFER_SIZE];
    RuntimeQueue raw, decoded;
} Runtime;

#endif
