// The entry that libFuzzer calls. The environment variable MACRAME_FUZZ names the language.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "exercise.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *language = getenv("MACRAME_FUZZ");
    const char *fault = language ? exercise(language, (const char *)data, size) : "MACRAME_FUZZ is not set";
    if (fault) {
        fprintf(stderr, "%s\n", fault);
        abort();
    }
    return 0;
}
