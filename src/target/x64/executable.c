// Makes an ELF file without a linker. The file is the launcher, a small program that holds the run-time library, with
// the image after it. The launcher's last note, which nothing needs, gives up its program header to load the image.
// A new table of sections ends the file. It names the functions for profilers, and lets `strip` keep the image.

#include "target/x64/data.h"
#include "target/x64/elf.h"
#include "target/x64/image.h"

enum { PAGE_BYTES = 4096 };

static const unsigned char launcher[] = {
#include "launcher.inc"
};

// Segments must be listed by rising address, and a linker may list a note before or after them. So the headers after
// the note move up, and the new one comes last. Returns its address.
static uint64_t add_segment(Elf64_Ehdr *file, uint64_t offset, uint64_t size)
{
    Elf64_Phdr *headers = (Elf64_Phdr *)(void *)((char *)file + file->e_phoff), *last = headers + file->e_phnum - 1;
    Elf64_Phdr *spare = last;
    uint64_t end = 0;
    for (Elf64_Phdr *header = headers; header <= last; header++) {
        if (header->p_type == PT_LOAD)
            end = align_up(header->p_vaddr + header->p_memsz, PAGE_BYTES);
        if (header->p_type == PT_NOTE)
            spare = header;
    }
    memmove(spare, spare + 1, (size_t)(last - spare) * sizeof *spare);
    *last = (Elf64_Phdr){.p_type = PT_LOAD,
                         .p_flags = PF_R | PF_X,
                         .p_offset = offset,
                         .p_vaddr = end,
                         .p_paddr = end,
                         .p_filesz = size,
                         .p_memsz = size,
                         .p_align = PAGE_BYTES};
    return end;
}

// What follows the image in the file.
typedef struct {
    Buffer bytes;
    uint64_t offset;
    Buffer names; // of sections and symbols alike
    VEC(Elf64_Shdr) sections;
} Tables;

static uint32_t add_name(Tables *tables, const char *name)
{
    size_t start = tables->names.length;
    buffer_append(&tables->names, name, strlen(name) + 1);
    return (uint32_t)start;
}

// Returns the offset in the file of the bytes that come next.
static uint64_t start_table(Tables *tables)
{
    uint64_t end = tables->offset + tables->bytes.length, start = align_up(end, sizeof(uint64_t));
    buffer_repeat(&tables->bytes, 0, start - end);
    return start;
}

static void add_symbols(Tables *tables, const X64Image *image, uint16_t program, uint16_t names)
{
    Elf64_Shdr section = {.sh_name = add_name(tables, ".symtab"),
                          .sh_type = SHT_SYMTAB,
                          .sh_offset = start_table(tables),
                          .sh_link = names,
                          .sh_info = 1,
                          .sh_addralign = sizeof(uint64_t),
                          .sh_entsize = sizeof(Elf64_Sym)};
    uint32_t count = image->module->functions.count;
    uint64_t code = tables->sections.items[program].sh_addr + sizeof image->header;
    buffer_repeat(&tables->bytes, 0, sizeof(Elf64_Sym));
    for (FunctionId function = 0; function < count; function++) {
        uint32_t start = image->symbols[function];
        uint32_t end = function + 1 < count ? image->symbols[function + 1] : image->header.code_size;
        Elf64_Sym symbol = {.st_name = add_name(tables, image->module->functions.items[function].name),
                            .st_info = STB_GLOBAL | STT_FUNC,
                            .st_shndx = program,
                            .st_value = code + start,
                            .st_size = end - start};
        buffer_append(&tables->bytes, &symbol, sizeof symbol);
    }
    section.sh_size = (count + 1) * sizeof(Elf64_Sym);
    vec_push(tables->bytes.arena, &tables->sections, section);
}

static Text make_tables(Arena *arena, Elf64_Ehdr *file, const X64Image *image, uint64_t offset, uint64_t address)
{
    Tables tables = {.bytes = {.arena = arena}, .offset = offset + image->size, .names = {.arena = arena}};
    const Elf64_Shdr *own = (const Elf64_Shdr *)(void *)((char *)file + file->e_shoff);
    for (unsigned i = 0; i < file->e_shnum; i++)
        vec_push(arena, &tables.sections, own[i]);
    buffer_append(&tables.names, (char *)file + own[file->e_shstrndx].sh_offset, own[file->e_shstrndx].sh_size);
    vec_push(arena, &tables.sections,
             (Elf64_Shdr){.sh_name = add_name(&tables, ".program"),
                          .sh_type = SHT_PROGBITS,
                          .sh_flags = SHF_ALLOC | SHF_EXECINSTR,
                          .sh_addr = address,
                          .sh_offset = offset,
                          .sh_size = image->size,
                          .sh_addralign = CACHE_LINE});
    add_symbols(&tables, image, file->e_shnum, file->e_shstrndx);

    tables.sections.items[file->e_shstrndx].sh_offset = start_table(&tables);
    tables.sections.items[file->e_shstrndx].sh_size = tables.names.length;
    buffer_append(&tables.bytes, tables.names.bytes, tables.names.length);
    file->e_shoff = start_table(&tables);
    file->e_shnum = (uint16_t)tables.sections.count;
    buffer_append(&tables.bytes, tables.sections.items, tables.sections.count * sizeof(Elf64_Shdr));
    return buffer_text(&tables.bytes);
}

X64Executable x64_executable(Arena *arena, const X64Image *image)
{
    size_t start_size = align_up(sizeof launcher, PAGE_BYTES), count = image->pieces.count + 2;
    void *start = memcpy(arena_zeroed(arena, start_size), launcher, sizeof launcher);
    uint64_t address = add_segment(start, start_size, image->size);
    Text *pieces = arena_array(arena, Text, count);
    pieces[0] = (Text){start, start_size};
    memcpy(pieces + 1, image->pieces.items, image->pieces.count * sizeof *pieces);
    pieces[count - 1] = make_tables(arena, start, image, start_size, address);
    return (X64Executable){pieces, count};
}
