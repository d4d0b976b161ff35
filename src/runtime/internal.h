// What the files of the run-time library use of each other.
#ifndef MACRAME_RUNTIME_INTERNAL_H
#define MACRAME_RUNTIME_INTERNAL_H

#include "runtime/runtime.h"

// system.c
_Noreturn void runtime_stop(Runtime *runtime, int status);
// Writes the output so far and leaves it in the buffer, as a signal handler may.
void runtime_send(Runtime *runtime);
// Writes the output so far, and empties the buffer.
void runtime_flush(Runtime *runtime);
// Waits for input, and returns how many bytes came: 0 at its end.
size_t runtime_receive(Runtime *runtime, unsigned char *bytes, size_t size);
bool runtime_output_is_terminal(void);

// signals.c: starts or ends the watch that keeps the output from being lost when a signal ends the program.
void runtime_watch_signals(Runtime *runtime, bool is_on);

// errors.c
_Noreturn void runtime_fail(Runtime *runtime, uint32_t site, const char *message);

// decode.c: refills runtime->decoded, which stays empty only at the end of the input.
void runtime_decode(Runtime *runtime);

// output.c
void runtime_write_bytes(Runtime *runtime, const char *bytes, size_t length);
// Puts the number's digits before `end`, and returns the first.
char *runtime_format_digits(char *end, uint64_t number);

// input.c. A word is read by runtime_start_word, then runtime_take for each byte, then runtime_end_word.
// `expected` says in a message what the word should be. The first two return the byte that is next.
int runtime_start_word(Runtime *runtime, uint32_t site, const char *expected);
int runtime_take(Runtime *runtime);
// Fails unless what was taken is valid and is the whole word.
void runtime_end_word(Runtime *runtime, uint32_t site, const char *expected, bool is_valid);
// Fails for the word that was taken, a number that is too large for `type`.
_Noreturn void runtime_fail_range(Runtime *runtime, uint32_t site, const char *type);

#endif
