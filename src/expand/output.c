// The output's pieces become map segments or line directives here, while their origins are still in the window.
#include "expand/output.h"

static void add_segment(Expander *expander, size_t offset, Place origin, const Piece *piece)
{
    ExpansionMap *map = expander->sink.map;
    if (map->count == map->capacity)
        expander_check_records(expander, map->count * sizeof(MapSegment));
    vec_push(expander->sources->arena, map, (MapSegment){(uint32_t)offset, origin, piece->call, piece->copied});
}

// A copied piece that runs on from one file into the next takes a segment for each.
static void map_piece(Expander *expander, size_t base, const Piece *piece)
{
    for (size_t done = 0; done < piece->length;) {
        Span span = input_span(&expander->input, (Extent){piece->origin + done, piece->length - done});
        add_segment(expander, base + piece->offset + done, span.start, piece);
        done = piece->copied && span.length ? done + span.length : piece->length;
    }
}

static void deliver(Expander *expander, Text text)
{
    const ExpandOutput *sink = &expander->sink;
    if (!text.length)
        return;
    if (sink->buffer) {
        uint64_t length = (uint64_t)sink->buffer->length + text.length;
        bool is_too_long = length > expander->options.max_text || (sink->map && length > UINT32_MAX);
        if (is_too_long && expander->status == EXPAND_ERRORS) // one error says enough
            expander_stop(expander);
        if (is_too_long)
            expander_refuse_text(expander);
        buffer_append(sink->buffer, text.bytes, text.length);
    } else if (sink->write && !sink->write(sink->context, text.bytes, text.length)) {
        expander->status = EXPAND_WRITE_FAILED;
        expander_stop(expander);
    }
}

static bool writes_directives(const Expander *expander)
{
    return expander->options.line_directives && !expander->loading && !expander->sink.map;
}

static void flush_all(Expander *expander)
{
    // It is emptied first, so that nothing is delivered twice if this flush stops the expansion.
    MappedText full = expander->output;
    expander->flushed += full.length;
    expander->output.length = expander->output.pieces.count = 0;
    if (writes_directives(expander)) {
        deliver(expander, line_marks_insert(&expander->line_marks, &expander->input, &full));
        return;
    }
    deliver(expander, (Text){full.bytes, full.length});
    if (expander->sink.map)
        vec_each (const Piece, piece, &full.pieces)
            map_piece(expander, expander->sink.buffer->length - full.length, piece);
}

// Moves the bytes from an offset on, with their pieces, into an empty text that has room for them.
static void move_end(Expander *expander, MappedText *from, size_t offset, MappedText *to)
{
    to->length = from->length - offset;
    memcpy(to->bytes, from->bytes + offset, to->length);
    PieceRange range = pieces_between(from->pieces.items, from->pieces.count, offset, to->length);
    for (uint32_t i = 0; i < range.count; i++)
        vec_push(expander->arena, &to->pieces, piece_clip(range.first[i], range.start, range.end));
    mapped_truncate(from, offset);
}

void output_flush(Expander *expander)
{
    MappedText *output = &expander->output, *aside = &expander->held_back;
    size_t held = expander->options.trim ? trim_held_back(output) : 0;
    if (!held) {
        flush_all(expander);
        return;
    }
    if (!aside->bytes)
        aside->bytes = arena_alloc(expander->arena, TRIM_MAX_HELD_BACK);
    move_end(expander, output, output->length - held, aside);
    flush_all(expander);
    move_end(expander, aside, 0, output);
}

void output_finish(Expander *expander)
{
    flush_all(expander);
    if (writes_directives(expander))
        deliver(expander, line_marks_finish(&expander->line_marks));
}
