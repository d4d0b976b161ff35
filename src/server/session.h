// The server's state, and what the handlers of its messages share: the documents, and the writing of replies.
#ifndef MACRAME_SERVER_SESSION_H
#define MACRAME_SERVER_SESSION_H

#include "base/json.h"
#include "server/document.h"
#include "server/json_reader.h"
#include "server/option_reader.h"

typedef struct Server Server;

enum {
    ERROR_PARSE = -32700,
    ERROR_INVALID_REQUEST = -32600,
    ERROR_METHOD_NOT_FOUND = -32601,
    ERROR_INVALID_PARAMS = -32602,
    ERROR_NOT_INITIALIZED = -32002,
    ERROR_REQUEST_FAILED = -32803,
};

typedef enum { PHASE_NEW, PHASE_RUNNING, PHASE_SHUT_DOWN } Phase;

// What the client has said that it can take.
typedef struct {
    Units units;
    bool markdown, related_information, outline_tree, label_offsets, prepared_rename, watchers;
} Abilities;

struct Server {
    Arena *arena;
    OptionReader *read_options;
    Phase phase;
    int exit_status;
    Abilities client;
    VEC(Document *) open;
    const char *library_folder; // for the built-in libraries as files; made when one is first asked for

    Arena *scratch; // for one message, as is all that follows
    VEC(Document *) files;
    VEC(const MacrameResult *) results;
    VEC(Text) replies;
    Buffer out; // the result of a request
    int error;  // or its failure
    const char *error_message;
};

// A handler writes its result to server->out, or nothing for null.
typedef void Handler(Server *server, const Json *params);

// Fails the request that is being handled.
void fail_request(Server *server, int error, const char *message);
// Sends a notification, whose parameters are a JSON text.
void notify(Server *server, const char *method, Text params);

// The name that the library is given for a URI.
const char *path_of_uri(Server *server, const char *uri);
// NULL if there is none.
Document *open_document(const Server *server, const char *path);
// The open document that the parameters name. Else NULL, and the request has failed.
Document *named_document(Server *server, const Json *params);
// An open document, or else the regular file, decoded. NULL if there is neither. The encoding may be NULL.
const Document *find_document(Server *server, const char *path, const char *encoding);

bool read_point(const Json *position, Point *point);
// These write a member, or with no key an element.
void put_string(Buffer *out, const char *key, const char *string);
void put_range(const Server *server, Buffer *out, const char *key, const Document *document, MacrameRange range);
void put_location(const Server *server, Buffer *out, const char *key, const Document *document, MacrameRange range);

#endif
