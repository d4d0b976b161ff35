// Keeping the server's copies of the open documents as the editor has them.
#ifndef MACRAME_SERVER_SYNC_H
#define MACRAME_SERVER_SYNC_H

#include "server/session.h"

Handler handle_open, handle_change, handle_close;
// Some file has changed on the disk.
Handler handle_files_changed;

#endif
