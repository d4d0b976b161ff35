// The command line's parser lies above the server, which is handed it as a function.
#ifndef MACRAME_SERVER_OPTION_READER_H
#define MACRAME_SERVER_OPTION_READER_H

#include "base/arena.h"
#include "macrame.h"

// Reads the words of a macrame.flags, which end with NULL, into a request. Returns NULL, or what is wrong with them.
typedef const char *OptionReader(Arena *arena, char *const *words, MacrameRequest *request);

#endif
