// What a document is read together with: the options and the files that the nearest macrame.flags gives.
#ifndef MACRAME_SERVER_PROJECT_H
#define MACRAME_SERVER_PROJECT_H

#include "server/session.h"

typedef struct {
    MacrameRequest request;
    const Document *flags; // NULL if there is none
    const char *fault;     // in the flags, which are then left out as far as they must be; or NULL
} Project;

// It lives for one message.
Project project_of(Server *server, const Document *document);
// Whether a document can matter to a project: it is one of its texts, its flags, or lies in a folder of -I.
bool project_uses(const Project *project, const Document *document);
bool is_flags_file(const Document *document);
// The result lives for one message.
const MacrameResult *project_ask(Server *server, const Project *project, const MacrameQuery *query);

#endif
