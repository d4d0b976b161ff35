// The requests whose answers are shown at the cursor.
#ifndef MACRAME_SERVER_ASSISTANCE_H
#define MACRAME_SERVER_ASSISTANCE_H

#include "server/session.h"

Handler handle_hover, handle_signature, handle_completion;

#endif
