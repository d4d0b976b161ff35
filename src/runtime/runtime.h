// The run-time library: what compiled programs call, in memory, in a built executable and through the C target.
//
// It needs the C library alone, and nothing else of macrame. The C target copies the functions that a program uses out
// of these files (see target/c/library.c), so no two share a name, each is defined before its use in the order of
// mk/c-target.mk, and none has a blank line in it.
#ifndef MACRAME_RUNTIME_RUNTIME_H
#define MACRAME_RUNTIME_RUNTIME_H

#include "runtime/state.h"

// Runs the program, flushes its output, and returns the exit status: the program's result modulo 256, or one of
// RUNTIME_STATUS_*. A failure comes back here by longjmp. All other routines work only below this call.
int runtime_run(Runtime *runtime, int32_t (*program)(Runtime *runtime));
// The same on a new thread, whose stack has runtime->stack_size bytes above runtime->stack_limit. This is for a
// process that belongs to the program, since it handles signals.
int runtime_run_on_large_stack(Runtime *runtime, int32_t (*program)(Runtime *runtime));

// The routines of ir_routines. Each takes the runtime, then the site if it may fail, then its operands.
void runtime_write_int(Runtime *runtime, int32_t value);
void runtime_write_float(Runtime *runtime, double value);
void runtime_write_bool(Runtime *runtime, int32_t value);
void runtime_write_char(Runtime *runtime, int32_t value);
void runtime_write_string(Runtime *runtime, const void *text);
void runtime_write_chars(Runtime *runtime, const void *text, int32_t size);
int32_t runtime_read_int(Runtime *runtime, uint32_t site);
double runtime_read_float(Runtime *runtime, uint32_t site);
int32_t runtime_read_bool(Runtime *runtime, uint32_t site);
int32_t runtime_read_char(Runtime *runtime, uint32_t site);
void runtime_read_word(Runtime *runtime, uint32_t site, void *text, int32_t size);
void runtime_skip_line(Runtime *runtime);
int32_t runtime_measure(Runtime *runtime, uint32_t site, int32_t low, int32_t high, int32_t element_size);
void *runtime_allocate(Runtime *runtime, uint32_t site, int32_t size);
void runtime_release(Runtime *runtime, const void *array);
void runtime_move(Runtime *runtime, void *to, const void *from, int32_t size);
void runtime_clear(Runtime *runtime, void *to, int32_t size);

// The run-time errors.
_Noreturn void runtime_fail_index(Runtime *runtime, uint32_t site, int32_t index, int32_t low, int32_t high);
// Of a sum or a difference, `first` is the wrapped result and not the operand.
_Noreturn void runtime_fail_overflow(Runtime *runtime, uint32_t site, int32_t first, int32_t second, unsigned how);
_Noreturn void runtime_fail_division(Runtime *runtime, uint32_t site);
_Noreturn void runtime_fail_no_return(Runtime *runtime, uint32_t site);
_Noreturn void runtime_fail_stack(Runtime *runtime, uint32_t site, const char *function);

#endif
