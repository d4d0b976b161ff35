// The records of a 64-bit ELF file, under the names that the System V ABI gives them. Not every host has <elf.h>.
#ifndef MACRAME_TARGET_X64_ELF_FORMAT_H
#define MACRAME_TARGET_X64_ELF_FORMAT_H

#include <stdint.h>

enum { EI_NIDENT = 16 };
enum { PT_LOAD = 1, PT_NOTE = 4, PT_GNU_EH_FRAME = 0x6474E550 }; // kinds of segment
enum { PF_X = 1, PF_R = 4 };                                     // a segment's flags
enum { SHT_PROGBITS = 1 };                                       // a kind of section
enum { SHF_ALLOC = 2, SHF_EXECINSTR = 4 };                       // a section's flags
enum { SHN_ABS = 0xFFF1 };                                       // the section of a symbol whose address is fixed
enum { STB_GLOBAL = 1 << 4, STT_OBJECT = 1, STT_FUNC = 2 };      // a symbol's binding and type, as they lie in st_info

typedef struct {
    unsigned char e_ident[EI_NIDENT];
    uint16_t e_type, e_machine;
    uint32_t e_version;
    uint64_t e_entry, e_phoff, e_shoff;
    uint32_t e_flags;
    uint16_t e_ehsize, e_phentsize, e_phnum, e_shentsize, e_shnum, e_shstrndx;
} Elf64_Ehdr;

typedef struct {
    uint32_t p_type, p_flags;
    uint64_t p_offset, p_vaddr, p_paddr, p_filesz, p_memsz, p_align;
} Elf64_Phdr;

typedef struct {
    uint32_t sh_name, sh_type;
    uint64_t sh_flags, sh_addr, sh_offset, sh_size;
    uint32_t sh_link, sh_info;
    uint64_t sh_addralign, sh_entsize;
} Elf64_Shdr;

typedef struct {
    uint32_t st_name;
    unsigned char st_info, st_other;
    uint16_t st_shndx;
    uint64_t st_value, st_size;
} Elf64_Sym;

// The owner's name follows, and then the description.
typedef struct {
    uint32_t n_namesz, n_descsz, n_type;
} Elf64_Nhdr;

#endif
