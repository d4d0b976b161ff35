// Makes an ELF file without a linker. The file is the launcher, a small program that holds the run-time library, with
// the image and the unwind tables after it. One of the launcher's notes gives up its program header to load those.
// New tables of symbols and of sections end the file, so that debuggers, profilers and `strip` know the whole of it.
#include "base/align.h"
#include "base/digest.h"
#include "target/x64/elf/file.h"

enum { PAGE_BYTES = 4096 };

static const unsigned char launcher[] = {
#include "launcher.inc"
};

static Elf64_Ehdr *header_of(const ElfFile *file)
{
    return (Elf64_Ehdr *)(void *)file->launcher;
}

static Elf64_Phdr *segments_of(const ElfFile *file)
{
    return (Elf64_Phdr *)(void *)(file->launcher + header_of(file)->e_phoff);
}

static Elf64_Shdr *build_id_of(const ElfFile *file)
{
    return elf_find_section(file, ".note.gnu.build-id");
}

static uint64_t end_of_segments(const ElfFile *file)
{
    uint64_t end = 0;
    for (const Elf64_Phdr *segment = segments_of(file); segment < segments_of(file) + header_of(file)->e_phnum;
         segment++)
        if (segment->p_type == PT_LOAD)
            end = align_up(segment->p_vaddr + segment->p_memsz, PAGE_BYTES);
    return end;
}

static ElfFile start_file(Arena *arena, const X64Image *image, size_t launcher_size)
{
    ElfFile file = {.arena = arena,
                    .image = image,
                    .launcher = memcpy(arena_zeroed(arena, launcher_size), launcher, sizeof launcher),
                    .section_names = {.arena = arena},
                    .tables = {.arena = arena},
                    .tables_offset = launcher_size + image->size};
    const Elf64_Ehdr *header = header_of(&file);
    const Elf64_Shdr *sections = (const Elf64_Shdr *)(void *)(file.launcher + header->e_shoff);
    for (unsigned i = 0; i < header->e_shnum; i++)
        vec_push(arena, &file.sections, sections[i]);
    Text names = elf_launcher_bytes(&file, &sections[header->e_shstrndx]);
    buffer_append(&file.section_names, names.bytes, names.length);
    Elf64_Shdr program = {.sh_type = SHT_PROGBITS,
                          .sh_flags = SHF_ALLOC | SHF_EXECINSTR,
                          .sh_addr = end_of_segments(&file),
                          .sh_offset = launcher_size,
                          .sh_size = image->size,
                          .sh_addralign = CACHE_LINE};
    elf_name_section(&file, &program, ".program");
    file.program = header->e_shnum;
    vec_push(arena, &file.sections, program);
    return file;
}

static Elf64_Phdr segment_of(const Elf64_Shdr *first, const Elf64_Shdr *last, Elf64_Phdr segment)
{
    segment.p_offset = first->sh_offset;
    segment.p_vaddr = segment.p_paddr = first->sh_addr;
    segment.p_filesz = segment.p_memsz = last->sh_offset + last->sh_size - first->sh_offset;
    return segment;
}

// The note with the build ID keeps its header if there is another. Segments must be listed by rising address, and a
// linker may list a note before or after them. So the headers after the note move up, and the new one comes last.
static void add_segment(ElfFile *file)
{
    const Elf64_Shdr *index = &vec_last(&file->sections);
    Elf64_Phdr *last = segments_of(file) + header_of(file)->e_phnum - 1, *spare = last;
    for (Elf64_Phdr *segment = segments_of(file); segment <= last; segment++) {
        bool has_build_id = build_id_of(file)->sh_offset - segment->p_offset < segment->p_filesz;
        if (segment->p_type == PT_NOTE && (spare->p_type != PT_NOTE || !has_build_id))
            spare = segment;
        if (segment->p_type == PT_GNU_EH_FRAME)
            *segment = segment_of(index, index, *segment);
    }
    memmove(spare, spare + 1, (size_t)(last - spare) * sizeof *spare);
    *last = segment_of(&file->sections.items[file->program], index,
                       (Elf64_Phdr){.p_type = PT_LOAD, .p_flags = PF_R | PF_X, .p_align = PAGE_BYTES});
}

static void add_section_table(ElfFile *file)
{
    Elf64_Ehdr *header = header_of(file);
    Elf64_Shdr *names = &file->sections.items[header->e_shstrndx];
    names->sh_offset = elf_start_table(file);
    names->sh_size = file->section_names.length;
    buffer_append(&file->tables, file->section_names.bytes, file->section_names.length);
    header->e_shoff = elf_start_table(file);
    header->e_shnum = (uint16_t)file->sections.count;
    buffer_append(&file->tables, file->sections.items, file->sections.count * sizeof(Elf64_Shdr));
}

// Tools take two files with one ID for the same, so the ID is a digest of all the bytes, the launcher's own ID
// included.
static void set_build_id(ElfFile *file, const Text *pieces, size_t count)
{
    Digest digest = {0};
    for (size_t i = 0; i < count; i++)
        digest_add(&digest, pieces[i]);
    const Elf64_Shdr *section = build_id_of(file);
    const Elf64_Nhdr *note = (const Elf64_Nhdr *)(void *)(file->launcher + section->sh_offset);
    size_t size = note->n_descsz < sizeof digest ? note->n_descsz : sizeof digest;
    memcpy(file->launcher + section->sh_offset + section->sh_size - note->n_descsz, &digest, size);
}

X64Executable x64_executable(Arena *arena, const X64Image *image)
{
    size_t launcher_size = align_up(sizeof launcher, PAGE_BYTES), count = image->pieces.count + 2;
    ElfFile file = start_file(arena, image, launcher_size);
    elf_add_unwind_tables(&file);
    add_segment(&file);
    DataLayout data = x64_lay_out_data(arena, image->module, image->header.data_address);
    elf_add_symbols(&file, &data);
    elf_describe_globals(&file, &data);
    add_section_table(&file);
    Text *pieces = arena_array(arena, Text, count);
    pieces[0] = (Text){file.launcher, launcher_size};
    memcpy(pieces + 1, image->pieces.items, image->pieces.count * sizeof *pieces);
    pieces[count - 1] = buffer_text(&file.tables);
    set_build_id(&file, pieces, count);
    return (X64Executable){pieces, count};
}
