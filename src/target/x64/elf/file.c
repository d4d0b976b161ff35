// Finding the launcher's sections, and making room for new ones.
#include "target/x64/elf/file.h"

#include "base/align.h"

Elf64_Shdr *elf_find_section(const ElfFile *file, const char *name)
{
    vec_each (Elf64_Shdr, section, &file->sections)
        if (strcmp(file->section_names.bytes + section->sh_name, name) == 0)
            return section;
    return file->sections.items;
}

Text elf_launcher_bytes(const ElfFile *file, const Elf64_Shdr *section)
{
    return (Text){file->launcher + section->sh_offset, (size_t)section->sh_size};
}

uint64_t elf_start_table(ElfFile *file)
{
    uint64_t end = file->tables_offset + file->tables.length, start = align_up(end, sizeof(uint64_t));
    buffer_repeat(&file->tables, 0, (size_t)(start - end));
    return start;
}

void elf_name_section(ElfFile *file, Elf64_Shdr *section, const char *name)
{
    section->sh_name = (uint32_t)file->section_names.length;
    buffer_append(&file->section_names, name, strlen(name) + 1);
}

void elf_add_section(ElfFile *file, const char *name, uint64_t offset, bool is_loaded)
{
    Elf64_Shdr *old = elf_find_section(file, name);
    if (old->sh_size)
        elf_name_section(file, old, arena_printf(file->arena, ".launcher%s", name));
    Elf64_Shdr section = {.sh_type = SHT_PROGBITS,
                          .sh_flags = is_loaded ? SHF_ALLOC : 0,
                          .sh_addr = is_loaded ? elf_address_of(file, offset) : 0,
                          .sh_offset = offset,
                          .sh_size = file->tables_offset + file->tables.length - offset,
                          .sh_addralign = is_loaded ? sizeof(uint32_t) : 1};
    elf_name_section(file, &section, name);
    vec_push(file->arena, &file->sections, section);
}
