// The start and the end of a session.
#ifndef MACRAME_SERVER_LIFECYCLE_H
#define MACRAME_SERVER_LIFECYCLE_H

#include "server/session.h"

Handler handle_initialize, handle_initialized, handle_shutdown, handle_exit;

#endif
