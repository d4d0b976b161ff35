// Errors and warnings for the editor, and their fixes as code actions.
#ifndef MACRAME_SERVER_DIAGNOSTICS_H
#define MACRAME_SERVER_DIAGNOSTICS_H

#include "server/session.h"

// For a document that has changed, and for each other open one that is read together with it. With NULL, for all.
void publish_diagnostics(Server *server, Document *changed);
// For one that is being closed.
void clear_diagnostics(Server *server, const Document *document);
Handler handle_code_action;

#endif
