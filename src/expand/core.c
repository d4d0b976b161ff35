// Reading, recording calls for the map, and tracing.
#include "expand/core.h"

#include "expand/output.h"

bool expander_read(Expander *expander)
{
    Input *input = &expander->input;
    if (input->exhausted)
        return false;
    if ((uint64_t)(input->end - input->next) + expander->held > expander->options.max_text)
        expander_refuse_text(expander);
    output_flush(expander);
    if (input_is_full(input)) {
        expander->engine->keep(expander->state, input);
        mapped_keep(&expander->output, input);
        input_slide(input);
    }
    Origin start = input->end_origin;
    while (!input->exhausted && input->end_origin == start) {
        if (!input_fill(input)) {
            expander->status = EXPAND_READ_FAILED;
            expander_stop(expander);
        }
    }
    return input->end_origin != start;
}

bool expander_need(Expander *expander, size_t count)
{
    while ((size_t)(expander->input.end - expander->input.next) < count)
        if (!expander_read(expander))
            return false;
    return true;
}

// One copy of each name, in the arena of the sources, which outlive the expander.
static const char *intern_name(Expander *expander, Text name)
{
    uint32_t hash = hash_bytes(name.bytes, name.length);
    HashProbe probe = hash_probe(&expander->name_table, hash);
    for (uint32_t id; (id = hash_next(&expander->name_table, &probe));)
        if (text_equal(expander->names.items[id - 1], name))
            return expander->names.items[id - 1].bytes;
    expander_check_records(expander, expander->names_size += name.length + sizeof(Text) + sizeof(HashSlot[4]));
    name.bytes = arena_copy(expander->sources->arena, name.bytes, name.length);
    vec_push(expander->arena, &expander->names, name);
    hash_insert(expander->arena, &expander->name_table, hash, expander->names.count);
    return name.bytes;
}

CallId expander_begin_record(Expander *expander, CallId parent)
{
    Sources *sources = expander->sources;
    expander_check_records(expander, sources->calls.count * sizeof(MacroCall));
    return sources_add_call(sources, "", (Span){NO_PLACE, 0}, parent);
}

void expander_complete_record(Expander *expander, CallId call, Text name, Extent at)
{
    MacroCall *record = &expander->sources->calls.items[call];
    record->name = intern_name(expander, name);
    record->span = input_span(&expander->input, at);
}

void expander_forget_record(Expander *expander, CallId call)
{
    expander->sources->calls.count = call;
}

CallId expander_record_call(Expander *expander, Text name, Extent at, CallId parent)
{
    CallId call = expander_begin_record(expander, parent);
    expander_complete_record(expander, call, name, at);
    return call;
}

void expander_trace(Expander *expander, TraceEvent *event, Extent at)
{
    if (!expander->options.trace)
        return;
    Location location = input_locate(&expander->input, at);
    event->file = location.file;
    event->line = location.line;
    event->column = location.column;
    event->span = input_span(&expander->input, at);
    event->output_length = expander->loading ? 0 : expander_output_length(expander);
    expander->options.trace(expander->options.trace_context, event);
    if (++expander->event_count == expander->options.max_trace_events)
        expander->options.trace = NULL;
}
