// Carrying out a command line.
#ifndef MACRAME_CLI_COMMANDS_H
#define MACRAME_CLI_COMMANDS_H

#include "base/arena.h"

enum { STATUS_SUCCESS, STATUS_SOURCE_ERRORS, STATUS_TROUBLE };

// Returns the exit status. `words` ends with NULL, and does not hold the program's name.
int perform_command_line(Arena *arena, char *const *words);

#endif
