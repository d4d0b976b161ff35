// The text of --trace: a line for each step, and under it the state that the lecture diagrams show.
#include "expand/trace.h"

#include <inttypes.h>

#include "base/terminal.h"
#include "base/utf8.h"

enum { MAX_QUOTED = 60, MAX_INDENT = 20, INDENT_WIDTH = 2 };

const char *const trace_verbs[] = {
    [TRACE_ENTER] = "enter",
    [TRACE_LEAVE] = "leave",
    [TRACE_DEFINE] = "define",
    [TRACE_UPDATE] = "update",
    [TRACE_UNDEFINE] = "remove",
    [TRACE_ENTER_PARAMETER] = "substitute",
    [TRACE_LEAVE_PARAMETER] = "finish",
    [TRACE_MATCH] = "match",
};

Text trace_parameter_label(unsigned number)
{
    static const char labels[][sizeof "&0"] = {"&0", "&1", "&2", "&3", "&4", "&5", "&6", "&7", "&8", "&9"};
    return text_of(labels[number]);
}

void trace_write_text(Buffer *out, Text text, size_t limit)
{
    size_t offset = 0;
    while (offset < text.length && offset < limit) {
        Character character = utf8_first((Text){text.bytes + offset, text.length - offset});
        if (character.code == '\n' || character.code == '\r' || character.code == '\t')
            buffer_puts(out, character.code == '\n' ? "\\n" : character.code == '\r' ? "\\r" : "\\t");
        else if (character.code < ' ')
            buffer_printf(out, "\\x%02x", character.code);
        else
            utf8_append(out, visible_code(character.code));
        offset += character.length;
    }
    if (offset < text.length)
        buffer_puts(out, "...");
}

static void write_quoted(Buffer *out, Text text, size_t limit)
{
    buffer_put(out, '"');
    trace_write_text(out, text, limit);
    buffer_put(out, '"');
}

static void start_line(Buffer *out, const TraceEvent *event)
{
    buffer_repeat(out, ' ', INDENT_WIDTH * (event->level < MAX_INDENT ? event->level : MAX_INDENT));
}

static void write_list(Buffer *out, const TraceEvent *event, const char *title, TraceList list, bool with_texts)
{
    if (!list.count)
        return;
    start_line(out, event);
    buffer_printf(out, "  | %s:", title);
    for (uint32_t i = 0; i < list.count; i++) {
        buffer_puts(out, i ? ", " : " ");
        trace_write_text(out, list.items[i].label, MAX_QUOTED);
        if (with_texts) {
            buffer_put(out, ' ');
            write_quoted(out, list.items[i].text, MAX_QUOTED);
        }
    }
    if (list.omitted)
        buffer_printf(out, ", and %" PRIu64 " more", list.omitted);
    buffer_put(out, '\n');
}

static void write_state(Buffer *out, const TraceEvent *event)
{
    if (event->reading.length) {
        start_line(out, event);
        buffer_printf(out, "  | reading %.*s", (int)event->reading.length, event->reading.bytes);
        if (event->parameter_level)
            buffer_printf(out, ", with the parameters of level %" PRIu64 "\n", event->parameter_level);
        else
            buffer_puts(out, ", with no parameters\n");
    }
    write_list(out, event, "parameters", event->parameters, true);
    write_list(out, event, "receivers", event->receivers, true);
    write_list(out, event, "macros", event->definitions, false);
}

void trace_render(const TraceEvent *event, Buffer *out)
{
    start_line(out, event);
    buffer_printf(out, "[%" PRIu64 "] %s ", event->level, trace_verbs[event->kind]);
    trace_write_text(out, event->name, MAX_QUOTED);
    if (event->text.length) {
        buffer_puts(out, event->kind == TRACE_LEAVE || event->kind == TRACE_LEAVE_PARAMETER ? " -> " : " = ");
        write_quoted(out, event->text, event->kind == TRACE_MATCH ? SIZE_MAX : MAX_QUOTED);
    }
    if (event->file) {
        buffer_puts(out, " at ");
        write_visible(out, text_of(event->file));
        buffer_printf(out, ":%u:%u", event->line, event->column);
    }
    buffer_put(out, '\n');
    if (event->kind != TRACE_DEFINE && event->kind != TRACE_UPDATE && event->kind != TRACE_UNDEFINE)
        write_state(out, event);
}
