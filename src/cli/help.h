// The text of --help.
#ifndef MACRAME_CLI_HELP_H
#define MACRAME_CLI_HELP_H

#include "base/buffer.h"
#include "cli/options.h"

// For NO_COMMAND, the overview.
void write_help(Buffer *out, CommandKind command);

#endif
