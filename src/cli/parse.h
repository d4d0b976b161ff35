// Reading the command line.
#ifndef MACRAME_CLI_PARSE_H
#define MACRAME_CLI_PARSE_H

#include "cli/options.h"

// Returns NULL, or the first thing that is wrong with the usage. It reads on after a fault, so that --diagnostics and
// --help count wherever they stand. `words` ends with NULL, and does not hold the program's name.
const char *parse_command_line(Arena *arena, char *const *words, Invocation *invocation);
// The same for options and files without a command, as macrame.flags has them.
const char *parse_options(Arena *arena, char *const *words, MacrameRequest *request);

#endif
