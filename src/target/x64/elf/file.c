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
