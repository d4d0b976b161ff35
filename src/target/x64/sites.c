// Most entries take three or four bytes: a file's name and the notes on macro calls are given only when they change.
#include "target/x64/sites.h"

#include "base/terminal.h"
#include "target/x64/launch.h"

enum { LONGEST_NUMBER = 5 };

static inline void put_number(Buffer *table, uint32_t number)
{
    char *start = buffer_reserve(table, LONGEST_NUMBER), *at = start;
    for (; number >= NUMBER_CONTINUES; number >>= NUMBER_BITS)
        *at++ = (char)(number | NUMBER_CONTINUES);
    *at++ = (char)number;
    table->length += (size_t)(at - start);
}

static void put_entry(SiteWriter *writer, uint32_t offset, Position position, const char *function)
{
    Buffer *table = &writer->table;
    bool gives_texts = !writer->has_texts || position.file != writer->last.file || position.call != writer->last.call;
    put_number(table, (offset - writer->offset) * 2 + gives_texts);
    if (gives_texts) {
        write_visible(table, text_of(position.file ? position.file : ""));
        buffer_put(table, '\0');
        if (position.call)
            sources_write_call_notes(writer->sources, position.call, table);
        buffer_put(table, '\0');
    }
    uint32_t line = gives_texts ? 0 : writer->last.line;
    put_number(table, position.line < line ? (line - position.line) * 2 + 1 : (position.line - line) * 2);
    put_number(table, position.column * 2 + (function != NULL));
    if (function)
        buffer_append(table, function, strlen(function) + 1);
    writer->last = position;
    writer->offset = offset;
    writer->has_texts = true;
}

void sites_add(SiteWriter *writer, uint32_t offset, Place place, const char *function)
{
    put_entry(writer, offset, sources_position(writer->sources, place, &writer->cursor), function);
}

void sites_end_part(SiteWriter *writer, uint32_t offset)
{
    put_entry(writer, offset, (Position){0}, NULL);
    writer->has_texts = false;
}
