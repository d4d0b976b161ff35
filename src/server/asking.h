// From a request about a place in a document to the library's answer.
#ifndef MACRAME_SERVER_ASKING_H
#define MACRAME_SERVER_ASKING_H

#include "server/project.h"

typedef struct {
    const Document *document;
    MacrameQuery query;
    VEC(const MacrameItem *) items;
    const char *refusal; // the library's, or NULL
} Question;

// Each returns false if the request has failed.
// Asks about the document's own program. An outline needs no position.
bool ask(Server *server, const Json *params, MacrameQueryKind kind, Question *question);
// Also asks about the program of each other open document that holds this one. The items are in order, each once.
bool ask_everywhere(Server *server, const Json *params, MacrameQueryKind kind, Question *question);

#endif
