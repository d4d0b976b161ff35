// Runs an image in this process. Its pages are written first, and only then made executable.
#include <errno.h>
#include <sys/mman.h>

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
            munmap(trial, size);
            return x64_compile_at(image->arena, image->module, image->threads, address);
        }
    }
    errno = ENOMEM;
    return NULL;
}

static int run_with(const X64Image *image, Environment *environment)
{
    char *start = mmap(NULL, image->size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), *end = start;
    if (start == MAP_FAILED)
        return -1;
    vec_each (const Text, piece, &image->pieces) {
        memcpy(end, piece->bytes, piece->length);
        end += piece->length;
    }
    bool is_executable = mprotect(start, image->size, PROT_READ | PROT_EXEC) == 0;
    int status = is_executable ? x64_launch((const ImageHeader *)(void *)start, environment) : -1;
    munmap(start, image->size);
    return status;
}

int x64_run(const X64Image *image)
{
    Environment *environment;
    while (!(environment = x64_map_data(image->header.data_address, image->header.data_size)))
        if (errno != EEXIST || !(image = relocate(image)))
            return -1;
    int status = run_with(image, environment);
    munmap(environment, image->header.data_size);
    return status;
}
