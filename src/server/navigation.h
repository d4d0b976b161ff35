// The requests whose answers are places.
#ifndef MACRAME_SERVER_NAVIGATION_H
#define MACRAME_SERVER_NAVIGATION_H

#include "server/session.h"

Handler handle_definition, handle_declaration, handle_references, handle_highlight;
Handler handle_prepare_rename, handle_rename;
Handler handle_outline;

#endif
