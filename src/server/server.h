// The language server, to the Language Server Protocol 3.17. It is given one message at a time, and gives back those
// that it sends; it reads no stream, and starts no program. All that it knows of the languages comes through macrame.h.
#ifndef MACRAME_SERVER_SERVER_H
#define MACRAME_SERVER_SERVER_H

#include "base/buffer.h"
#include "server/option_reader.h"

typedef struct Server Server;

// JSON texts, without headers.
typedef struct {
    const Text *items;
    size_t count;
} Replies;

enum { SERVER_RUNS = -1 };

// NULL if memory has run out. Without a reader, macrame.flags is not looked for.
Server *server_create(OptionReader *read_options);
void server_free(Server *server);

// Takes the JSON text of a message, whatever it holds. The replies are valid until the next call.
Replies server_handle(Server *server, Text message);
// The reply to what could not be read as a message at all.
Replies server_refuse(Server *server, const char *fault);
// SERVER_RUNS until `exit` has come; then 0 if `shutdown` came before it, else 1.
int server_exit_status(const Server *server);

#endif
