// The sections .eh_frame and .eh_frame_hdr. Tools read just one of each, so the launcher's entries are copied into the
// same table as the program's. An entry gives its code as a distance from itself, which is mended when it moves.
#include <stdlib.h>

#include "target/x64/elf/file.h"
#include "target/x64/unwind.h"

// Both are addresses, until the index is written.
typedef struct {
    uint32_t code, entry;
} IndexRow;

typedef VEC(IndexRow) Index;

static uint32_t next_address(const ElfFile *file)
{
    return (uint32_t)elf_address_of(file, file->tables_offset + file->tables.length);
}

// Adds the entry that starts `bytes`, with `head` in the place of its first fields.
static void add_entry(ElfFile *file, Index *index, const char *bytes, UnwindEntry head, uint32_t code)
{
    vec_push(file->arena, index, (IndexRow){code, next_address(file)});
    head.code = code - (next_address(file) + (uint32_t)offsetof(UnwindEntry, code));
    buffer_append(&file->tables, &head, sizeof head);
    buffer_append(&file->tables, bytes + sizeof head, sizeof head.length + head.length - sizeof head);
}

static int by_code(const void *first, const void *second)
{
    const IndexRow *a = first, *b = second;
    return a->code != b->code ? (a->code > b->code) - (a->code < b->code)
                              : (a->entry > b->entry) - (a->entry < b->entry);
}

// The table ends with a length of 0, or with its section.
static void add_launcher_entries(ElfFile *file, Index *index, const Elf64_Shdr *section)
{
    Text table = elf_launcher_bytes(file, section);
    UnwindEntry head;
    for (size_t at = 0; at + sizeof head <= table.length; at += sizeof head.length + head.length) {
        memcpy(&head, table.bytes + at, sizeof head);
        if (!head.length)
            break;
        uint32_t code = head.code + (uint32_t)(section->sh_addr + at + offsetof(UnwindEntry, code));
        if (head.common)
            add_entry(file, index, table.bytes + at, head, code);
        else
            buffer_append(&file->tables, table.bytes + at, sizeof head.length + head.length);
    }
    if (index->count)
        qsort(index->items, index->count, sizeof(IndexRow), by_code);
}

static void add_program_entries(ElfFile *file, Index *index)
{
    uint32_t common = next_address(file);
    buffer_append(&file->tables, unwind_common_entry().bytes, unwind_common_entry().length);
    vec_each (const Text, part, &file->image->unwind) {
        UnwindEntry head;
        for (size_t at = 0; at < part->length; at += sizeof head.length + head.length) {
            memcpy(&head, part->bytes + at, sizeof head);
            head.common = next_address(file) + (uint32_t)offsetof(UnwindEntry, common) - common;
            add_entry(file, index, part->bytes + at, head, (uint32_t)elf_symbol_address(file, head.code));
        }
    }
    buffer_repeat(&file->tables, 0, sizeof(uint32_t));
}

// The index is sorted by code, for a binary search. Its rows are distances from its own start.
static void add_index(ElfFile *file, const Index *index, uint32_t table)
{
    static const unsigned char version_and_encodings[] = {1, 0x1B, 0x03, 0x3B};
    uint32_t start = next_address(file);
    buffer_append(&file->tables, version_and_encodings, sizeof version_and_encodings);
    const uint32_t fields[] = {table - next_address(file), index->count};
    buffer_append(&file->tables, fields, sizeof fields);
    vec_each (const IndexRow, row, index)
        buffer_append(&file->tables, &(IndexRow){row->code - start, row->entry - start}, sizeof *row);
}

void elf_add_unwind_tables(ElfFile *file)
{
    Index index = {0};
    uint64_t table = elf_start_table(file);
    add_launcher_entries(file, &index, elf_find_section(file, ".eh_frame"));
    add_program_entries(file, &index);
    elf_add_section(file, ".eh_frame", table, true);
    uint64_t header = file->tables_offset + file->tables.length;
    add_index(file, &index, (uint32_t)elf_address_of(file, table));
    elf_add_section(file, ".eh_frame_hdr", header, true);
}
