// The name of a command's output, and the files that it must not replace.
#ifndef MACRAME_CLI_NAMING_H
#define MACRAME_CLI_NAMING_H

#include "cli/options.h"
#include "host/files.h"

// The name of the input that is this regular file, by whatever path, or NULL.
const char *find_input(const Invocation *invocation, FileStatus file);

// The output's name when there is no -o; NULL if none is free. `*spared` is set to a file that would have had the name,
// and that may be somebody's work.
const char *default_output(Arena *arena, const Invocation *invocation, const char **spared);

#endif
