// The start of every executable that `build` writes. macrame carries this program inside itself, and adds the image
// to a copy of it as its last segment (see executable.c).
#include <errno.h>
#include <link.h>
#include <stdio.h>
#include <string.h>

#include "target/x64/launch.h"

// The first object that dl_iterate_phdr shows is the program.
static int find_last_segment(struct dl_phdr_info *program, size_t size, void *address)
{
    (void)size;
    for (unsigned i = 0; i < program->dlpi_phnum; i++)
        if (program->dlpi_phdr[i].p_type == PT_LOAD)
            *(uintptr_t *)address = program->dlpi_addr + program->dlpi_phdr[i].p_vaddr;
    return 1;
}

int main(void)
{
    uintptr_t address;
    dl_iterate_phdr(find_last_segment, &address);
    const ImageHeader *image = (const ImageHeader *)address;
    Environment *environment = x64_map_data(image->data_address, image->data_size);
    if (environment)
        return x64_launch(image, environment);
    fprintf(stderr, "error: cannot get the memory to run the program: %s\n", strerror(errno));
    return RUNTIME_STATUS_SYSTEM;
}
