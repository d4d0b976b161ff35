// The one request that is macrame's own, `macrame/arguments`: the words after `macrame run` that give a document's
// program as the server reads it. So an editor can run a file without reading macrame.flags.
#ifndef MACRAME_SERVER_ARGUMENTS_H
#define MACRAME_SERVER_ARGUMENTS_H

#include "server/session.h"

Handler handle_arguments;

#endif
