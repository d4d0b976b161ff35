// MG's trace events. Each shows the status descriptor of the level that is current after its step.
#include "expand/mg/machine.h"

enum { MAX_NAME = 60 };

static void write_name(Buffer *out, const char *prefix, const MgLevel *level)
{
    buffer_puts(out, prefix);
    trace_write_text(out, mg_level_name(level), MAX_NAME);
}

static Text describe_reading(Mg *mg)
{
    const MgLevel *level = mg->top;
    Buffer *out = &mg->reading;
    out->length = 0;
    if (level == mg->levels.items) {
        buffer_puts(out, "the source");
    } else if (level->site->kind == MG_CALL) {
        write_name(out, "the body of ", level);
    } else if (level->site->kind == MG_PARAMETER) {
        buffer_printf(out, "&%u", level->site->detail);
        write_name(out, " of ", &mg->levels.items[level->below.supplier]);
    } else {
        write_name(out, "an operand of ", level);
    }
    return buffer_text(out);
}

static TraceList list_parameters(const Mg *mg, TraceItem items[MG_PARAMETERS])
{
    const MgLevel *call = &mg->levels.items[mg->status.supplier];
    for (uint32_t i = 0; i < call->site->part_count; i++) {
        const MgNode *part = mg->parameters.items[call->parameter + i].part;
        items[i] = (TraceItem){trace_parameter_label(i + 1), mg_spelling(call->below.text, part),
                               input_span(&mg->expander->input, mg_extent(call->below.text, part))};
    }
    return (TraceList){.items = items, .count = call->site->part_count};
}

static void send(Mg *mg, TraceEvent event, Extent at)
{
    TraceItem parameters[MG_PARAMETERS], definitions[TRACE_LIST_LIMIT];
    event.level = mg->levels.count - 1;
    event.reading = describe_reading(mg);
    event.parameter_level = mg->status.supplier;
    event.parameters = list_parameters(mg, parameters);
    event.definitions = definitions_list(&mg->definitions, definitions);
    expander_trace(mg->expander, &event, at);
    mg->traced = mg->expander->options.trace != NULL;
}

static void send_for_level(Mg *mg, const MgLevel *level, TraceEvent event)
{
    if (level->site->kind == MG_CALL)
        event.name = mg_level_name(level);
    else if (level->site->kind == MG_PARAMETER)
        event.name = trace_parameter_label(level->site->detail);
    else
        event.name = text_of("operand");
    send(mg, event, mg_extent(level->below.text, level->site));
}

void mg_trace_open(Mg *mg, Text text)
{
    TraceKind kind = mg->top->site->kind == MG_CALL ? TRACE_ENTER : TRACE_ENTER_PARAMETER;
    send_for_level(mg, mg->top, (TraceEvent){.kind = kind, .text = text});
}

void mg_trace_close(Mg *mg, const MgLevel *level)
{
    TraceEvent event = {.kind = level->site->kind == MG_CALL ? TRACE_LEAVE : TRACE_LEAVE_PARAMETER};
    if (level->site->kind == MG_ARITHMETIC || level->site->kind == MG_CONDITIONAL)
        event.text = (Text){mg->operands.bytes + level->mark, mg->operands.length - level->mark};
    send_for_level(mg, level, event);
}

void mg_trace_arithmetic(Mg *mg, TraceKind kind, const MgNode *site, Text text)
{
    send(mg, (TraceEvent){.kind = kind, .name = mg_name(mg->status.text, site), .text = text},
         mg_extent(mg->status.text, site));
}

void mg_trace_definition(void *state, TraceKind kind, const Definition *definition)
{
    send(state, (TraceEvent){.kind = kind, .name = definition->name.text, .text = definition->body.text},
         definition->body.extent);
}
