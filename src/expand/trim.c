// Free text holds no definition, so only its first line can end a line that goes, and only its last can start one.
#include "expand/trim.h"

#include "expand/bytes.h"
#include "source/pasted.h"

enum { MAX_BLANKS = TRIM_MAX_HELD_BACK / 8 }; // a line with more is kept

// Those of pasted text count too.
static size_t count_blanks(Text text)
{
    size_t count = 0;
    for (uint32_t length = 1; count < text.length; count += length) {
        char byte = text.bytes[count];
        const Pasted *pasted = pasted_first((Text){text.bytes + count, text.length - count}, &length);
        if (pasted ? pasted->kind != PASTED_SPACE && pasted->kind != PASTED_INVISIBLE : !is_blank(byte))
            break;
    }
    return count;
}

void trim_end_line(TrimmedLine *line, MappedText *target)
{
    if (line->state == LINE_DEFINES && line->blanks <= target->length)
        mapped_truncate(target, target->length - line->blanks);
    *line = (TrimmedLine){.state = LINE_BLANK};
}

void trim_end_file(TrimmedLine *line, MappedText *target, TrimmedLine before, uint64_t length)
{
    bool is_empty = length == (line->state == LINE_DEFINES ? line->blanks : 0);
    trim_end_line(line, target);
    if (is_empty)
        trim_note_definition(line, before);
    else
        trim_keep_line(line);
}

static size_t drop_first_line(TrimmedLine *line, MappedText *target, Text text)
{
    size_t dropped = 0, blanks = line->state == LINE_DEFINES ? count_blanks(text) : text.length;
    if (blanks < text.length && is_line_end(text.bytes[blanks])) {
        trim_end_line(line, target);
        line->state = text.bytes[blanks] == '\r' ? LINE_AFTER_CR : LINE_BLANK;
        dropped = blanks + 1;
    }
    if (line->state == LINE_AFTER_CR && dropped < text.length) {
        line->state = LINE_BLANK;
        dropped += text.bytes[dropped] == '\n';
    }
    return dropped;
}

size_t trim_free_text(TrimmedLine *line, MappedText *target, Text text)
{
    size_t dropped = drop_first_line(line, target, text), start = text.length;
    while (start > dropped && !is_line_end(text.bytes[start - 1]))
        start--;
    if (start > dropped)
        *line = (TrimmedLine){.state = LINE_BLANK};
    Text last = {text.bytes + start, text.length - start};
    if (line->state == LINE_KEPT || line->blanks + last.length > MAX_BLANKS || count_blanks(last) < last.length)
        trim_keep_line(line);
    else
        line->blanks += (uint16_t)last.length;
    return dropped;
}

size_t trim_held_back(const MappedText *output)
{
    size_t count = 0;
    for (; count < output->length && count < TRIM_MAX_HELD_BACK; count++) {
        char byte = output->bytes[output->length - 1 - count];
        if (!is_blank(byte) && !is_non_ascii(byte))
            break;
    }
    return count;
}
