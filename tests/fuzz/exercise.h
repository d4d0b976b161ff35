// Sends any bytes through all that macrame can do with a text, short of running it.
#ifndef MACRAME_TESTS_FUZZ_EXERCISE_H
#define MACRAME_TESTS_FUZZ_EXERCISE_H

#include <stddef.h>

// `language` is macro, m, gpm, mg, sdm or lsp. Returns NULL, or a promise of the library that was broken.
const char *exercise(const char *language, const char *bytes, size_t length);

#endif
