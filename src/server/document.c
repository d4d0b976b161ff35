// An edit scans only its own text for line ends, and shifts the starts of the lines after it.
#include "server/document.h"

#include "base/utf8.h"

enum { FIRST_PAIRED = 0x10000, BYTE_ORDER_MARK = 0xFEFF };

Document *document_create(Arena *arena, const char *uri, const char *path)
{
    Arena *own = arena_child(arena);
    Document *document = arena_new(own, Document);
    *document = (Document){.arena = own,
                           .uri = arena_copy(own, uri, strlen(uri)),
                           .path = arena_copy(own, path, strlen(path)),
                           .language_id = "",
                           .text.arena = own};
    buffer_string(&document->text);
    vec_push(own, &document->line_starts, 0);
    return document;
}

// The number of lines that start before an offset. The first always counts.
static uint32_t lines_before(const Document *document, size_t offset)
{
    uint32_t low = 0, high = document->line_starts.count;
    while (high - low > 1) {
        uint32_t middle = low + (high - low) / 2;
        *(document->line_starts.items[middle] < offset ? &low : &high) = middle;
    }
    return high;
}

static bool starts_line(const char *bytes, size_t offset)
{
    return offset && (bytes[offset - 1] == '\n' || (bytes[offset - 1] == '\r' && bytes[offset] != '\n'));
}

void document_replace(Document *document, size_t start, size_t end, Text text)
{
    Buffer *buffer = &document->text;
    IndexVec *starts = &document->line_starts;
    // All room is made first, so that running out of memory leaves the document whole.
    uint32_t first = lines_before(document, start), last = lines_before(document, end + 1), most = 2;
    for (size_t i = 0; i < text.length; i++)
        most += text.bytes[i] == '\n' || text.bytes[i] == '\r';
    vec_reserve(document->arena, starts, (size_t)starts->count + most);
    buffer_reserve(buffer, text.length);
    memmove(buffer->bytes + start + text.length, buffer->bytes + end, buffer->length - end);
    memcpy(buffer->bytes + start, text.bytes, text.length);
    buffer->length += text.length - (end - start);
    buffer->bytes[buffer->length] = '\0';

    uint32_t tail = starts->count - last, *moved = starts->items + last + most;
    memmove(moved, starts->items + last, tail * sizeof *moved);
    starts->count = first;
    for (size_t offset = start; offset <= start + text.length; offset++)
        if (starts_line(buffer->bytes, offset))
            starts->items[starts->count++] = (uint32_t)offset;
    for (uint32_t i = 0; i < tail; i++)
        starts->items[starts->count++] = moved[i] + (uint32_t)(text.length - (end - start));
}

// Without its line end.
static Text line_at(const Document *document, uint32_t line)
{
    const IndexVec *starts = &document->line_starts;
    size_t start = line < starts->count ? starts->items[line] : document->text.length;
    size_t end = line < starts->count - 1 ? starts->items[line + 1] : document->text.length;
    while (end > start && (document->text.bytes[end - 1] == '\n' || document->text.bytes[end - 1] == '\r'))
        end--;
    return (Text){document->text.bytes + start, end - start};
}

static uint32_t units_of(Character character, Units units)
{
    return units == UNITS_UTF8 ? character.length : 1U + (units == UNITS_UTF16 && character.code >= FIRST_PAIRED);
}

// The longest start of a text that has at most so many units.
static Text start_of(Text text, uint32_t count, Units units)
{
    size_t length = ascii_prefix((Text){text.bytes, count < text.length ? count : text.length});
    for (count -= (uint32_t)length; length < text.length;) {
        Character next = utf8_first((Text){text.bytes + length, text.length - length});
        if (units_of(next, units) > count)
            break;
        count -= units_of(next, units);
        length += next.length;
    }
    return (Text){text.bytes, length};
}

uint32_t count_units(Text text, Units units)
{
    size_t offset = ascii_prefix(text);
    uint32_t count = (uint32_t)offset;
    while (offset < text.length) {
        Character next = utf8_first((Text){text.bytes + offset, text.length - offset});
        count += units_of(next, units);
        offset += next.length;
    }
    return count;
}

size_t document_offset(const Document *document, Point point, Units units)
{
    Text before = start_of(line_at(document, point.line), point.character, units);
    return (size_t)(before.bytes - document->text.bytes) + before.length;
}

// The library does not count a byte-order mark.
static bool has_mark(const Document *document, uint32_t line)
{
    return !line && document->text.length && utf8_first(buffer_text(&document->text)).code == BYTE_ORDER_MARK;
}

uint32_t document_column(const Document *document, Point point, Units units)
{
    uint32_t before = count_units(start_of(line_at(document, point.line), point.character, units), UNITS_UTF32);
    return before + !(before && has_mark(document, point.line));
}

Point document_point(const Document *document, uint32_t line, uint32_t column, Units units)
{
    if (!line)
        return (Point){0};
    if (line > document->line_starts.count)
        return document_point(document, document->line_starts.count, INT32_MAX, units);
    Text before =
        start_of(line_at(document, line - 1), column - (column > 0) + has_mark(document, line - 1), UNITS_UTF32);
    return (Point){line - 1, count_units(before, units)};
}
