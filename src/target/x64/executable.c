// Makes an ELF file without a linker. The file is the launcher, a small program that holds the run-time library, with
// the image after it. The launcher's last note, which nothing needs, gives up its program header to load the image.
#include <elf.h>

#include "target/x64/data.h"
#include "target/x64/image.h"

enum { PAGE_BYTES = 4096 };

static const unsigned char launcher[] = {
#include "launcher.inc"
};

// Segments must be listed by rising address, and linkers list notes after all that is loaded.
static void add_segment(Elf64_Ehdr *file, uint64_t offset, uint64_t size)
{
    Elf64_Phdr *headers = (Elf64_Phdr *)(void *)((char *)file + file->e_phoff), *spare = headers;
    uint64_t end = 0;
    for (Elf64_Phdr *header = headers; header < headers + file->e_phnum; header++) {
        if (header->p_type == PT_LOAD)
            end = round_up(header->p_vaddr + header->p_memsz, PAGE_BYTES);
        if (header->p_type == PT_NOTE)
            spare = header;
    }
    *spare = (Elf64_Phdr){.p_type = PT_LOAD,
                          .p_flags = PF_R | PF_X,
                          .p_offset = offset,
                          .p_vaddr = end,
                          .p_paddr = end,
                          .p_filesz = size,
                          .p_memsz = size,
                          .p_align = PAGE_BYTES};
}

X64Executable x64_executable(Arena *arena, const X64Image *image)
{
    size_t start_size = round_up(sizeof launcher, PAGE_BYTES);
    void *start = memcpy(arena_zeroed(arena, start_size), launcher, sizeof launcher);
    add_segment(start, start_size, image->size);
    Text *pieces = arena_array(arena, Text, image->pieces.count + 1);
    pieces[0] = (Text){start, start_size};
    memcpy(pieces + 1, image->pieces.items, image->pieces.count * sizeof *pieces);
    return (X64Executable){pieces, image->pieces.count + 1};
}
