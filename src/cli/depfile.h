// The rule that --depfile writes, in the form that make and Ninja both read.
#ifndef MACRAME_CLI_DEPFILE_H
#define MACRAME_CLI_DEPFILE_H

#include "base/buffer.h"
#include "macrame.h"

// Appends the rule by which the target depends on each file that was read. False if a name holds a line end.
bool write_dependencies(Buffer *out, const char *target, const MacrameResult *result);

#endif
