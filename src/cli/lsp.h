// `macrame lsp`: the language server on standard input and output.
#ifndef MACRAME_CLI_LSP_H
#define MACRAME_CLI_LSP_H

#include "base/arena.h"

// Returns the exit status.
int serve_standard_streams(Arena *arena);

#endif
