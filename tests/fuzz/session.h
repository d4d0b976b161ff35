// Sends any bytes through the language server, and any text through its queries.
#ifndef MACRAME_TESTS_FUZZ_SESSION_H
#define MACRAME_TESTS_FUZZ_SESSION_H

#include "macrame.h"

// Each returns NULL, or a promise that was broken.
// The bytes are read as one JSON text, as a stream of frames, and as a session with one message a line.
const char *exercise_server(const char *bytes, size_t length);
// Asks each kind of question about the request's one input, at places that its length chooses.
const char *exercise_queries(const MacrameRequest *request);

#endif
