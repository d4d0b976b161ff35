// Runs an image in this process. Its pages are written first, and only then made executable.
#include <errno.h>

#include "host/memory.h"
#include "target/x64/data.h"
#include "target/x64/image.h"

enum { ADDRESS_STEP = 0x4000000 };

// Something else may lie at the usual address: the heap of a client that is not position-independent, or the data of
// a program that another thread is running. Then the module is compiled again for an address that is free.
static const X64Image *relocate(const X64Image *image)
{
    uint32_t size = image->header.data_size;
    for (uint32_t address = ADDRESS_STEP; data_fits(address, size); address += ADDRESS_STEP) {
        Environment *trial = x64_map_data(address, size);
        if (trial) {
            pages_unmap(trial, size);
            return x64_compile_at(image->arena, image->module, image->threads, address);
        }
    }
    errno = ENOMEM;
    return NULL;
}

static int run_with(const X64Image *image, Environment *environment)
{
    char *start = pages_map(0, image->size), *end = start;
    if (!start)
        return -1;
    vec_each (const Text, piece, &image->pieces) {
        memcpy(end, piece->bytes, piece->length);
        end += piece->length;
    }
    bool is_executable = pages_make_executable(start, image->size);
    int status = is_executable ? x64_launch((const ImageHeader *)(void *)start, environment) : -1;
    pages_unmap(start, image->size);
    return status;
}

int x64_run(const X64Image *image)
{
    Environment *environment;
    while (!(environment = x64_map_data(image->header.data_address, image->header.data_size)))
        if (errno != EEXIST || !(image = relocate(image)))
            return -1;
    int status = run_with(image, environment);
    pages_unmap(environment, image->header.data_size);
    return status;
}
