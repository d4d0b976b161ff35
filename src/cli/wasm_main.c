// What the WebAssembly build offers to JavaScript. host/wasm/js/macrame.mjs calls it.
#include "cli/parse.h"
#include "server/server.h"

#ifdef __wasm__
#define EXPORT(name) __attribute__((export_name(#name))) exported_##name
#else
#define EXPORT(name) exported_##name // for the linters
#endif

int main(int argc, char **argv);

int EXPORT(perform)(int count, char **words);
Server *EXPORT(create_server)(void);
// Gives the number of replies, and sets *replies to the first.
size_t EXPORT(handle_message)(Server *server, const char *message, size_t length, const Text **replies);

int exported_perform(int count, char **words)
{
    return main(count, words);
}

Server *exported_create_server(void)
{
    return server_create(parse_options);
}

size_t exported_handle_message(Server *server, const char *message, size_t length, const Text **replies)
{
    Replies all = server_handle(server, (Text){message, length});
    *replies = all.items;
    return all.count;
}
