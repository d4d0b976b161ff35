// An executable while it is being put together: a copy of the launcher, the program's image, and tables after that.
#ifndef MACRAME_TARGET_X64_ELF_FILE_H
#define MACRAME_TARGET_X64_ELF_FILE_H

#include "target/x64/data.h"
#include "target/x64/elf/format.h"
#include "target/x64/image.h"

typedef struct {
    Arena *arena;
    const X64Image *image;
    char *launcher;
    VEC(Elf64_Shdr) sections; // the launcher's, then new ones
    Buffer section_names;
    uint16_t program;       // the section of the image
    Buffer tables;          // what follows the image
    uint64_t tables_offset; // in the file
} ElfFile;

// One of the launcher's sections, or else the first, which is empty. The pointer goes stale when a section is added.
Elf64_Shdr *elf_find_section(const ElfFile *file, const char *name);
Text elf_launcher_bytes(const ElfFile *file, const Elf64_Shdr *section);
// Returns the offset in the file of the table that comes next.
uint64_t elf_start_table(ElfFile *file);
void elf_name_section(ElfFile *file, Elf64_Shdr *section, const char *name);
// Makes the tables from `offset` on a section. It takes its name from the launcher's, if that has one of the name.
void elf_add_section(ElfFile *file, const char *name, uint64_t offset, bool is_loaded);

// Where the image and the tables that follow it are loaded.
static inline uint64_t elf_address_of(const ElfFile *file, uint64_t offset)
{
    const Elf64_Shdr *program = &file->sections.items[file->program];
    return program->sh_addr + (offset - program->sh_offset);
}

static inline uint64_t elf_symbol_address(const ElfFile *file, uint32_t symbol)
{
    return file->sections.items[file->program].sh_addr + sizeof(ImageHeader) + file->image->symbols[symbol];
}

// frames.c: the unwind table and its index, which becomes the last section.
void elf_add_unwind_tables(ElfFile *file);
// symbols.c
void elf_add_symbols(ElfFile *file, const DataLayout *data);
// variables.c
void elf_describe_globals(ElfFile *file, const DataLayout *data);

#endif
