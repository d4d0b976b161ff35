// Runs an image in this process, or in a copy of it. Its pages are written first, and only then made executable.
#include <errno.h>

#include "host/memory.h"
#include "host/process.h"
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

typedef struct {
    const ImageHeader *header;
    Environment *environment;
} Loaded;

static int launch(void *context)
{
    const Loaded *loaded = context;
    return x64_launch(loaded->header, loaded->environment);
}

static int launch_in_child(Loaded *loaded)
{
    HeldSignals held = signals_hold();
    Process child;
    int status =
        process_start(&(Command){.function = launch, .context = loaded}, &child) ? process_wait(child, &held) : -1;
    signals_release(&held);
    return status;
}

static int run_with(const X64Image *image, Environment *environment, bool in_process)
{
    char *start = pages_map(0, image->size), *end = start;
    if (!start)
        return -1;
    vec_each (const Text, piece, &image->pieces) {
        memcpy(end, piece->bytes, piece->length);
        end += piece->length;
    }
    Loaded loaded = {(const ImageHeader *)(void *)start, environment};
    int status = -1;
    if (pages_make_executable(start, image->size))
        status = in_process ? launch(&loaded) : launch_in_child(&loaded);
    pages_unmap(start, image->size);
    return status;
}

int x64_run(const X64Image *image, bool in_process)
{
    Environment *environment;
    while (!(environment = x64_map_data(image->header.data_address, image->header.data_size)))
        if (errno != EEXIST || !(image = relocate(image)))
            return -1;
    int status = run_with(image, environment, in_process);
    pages_unmap(environment, image->header.data_size);
    return status;
}
