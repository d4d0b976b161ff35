// GPM's trace events. Each argument has a receiver of its own, which is open until its `,` or `;` is read.
#include "expand/gpm/machine.h"

typedef struct {
    TraceItem parameters[GPM_PARAMETERS], receivers[TRACE_LIST_LIMIT], definitions[TRACE_LIST_LIMIT];
} Lists;

static void add_receiver(TraceList *list, TraceItem *items, const char *state, Text text)
{
    if (list->count < TRACE_LIST_LIMIT)
        items[list->count++] = (TraceItem){.label = text_of(state), .text = text};
}

// The receivers of a call and of those around it.
static TraceList list_receivers(const Gpm *gpm, const GpmCall *innermost, TraceItem *items)
{
    TraceList list = {.items = items};
    size_t end = gpm->receivers.length;
    for (const GpmCall *call = innermost; call > gpm->calls.items && list.count < TRACE_LIST_LIMIT; call--) {
        size_t start = call->base + call->bounds[call->argument_count];
        if (!call->running && call <= gpm->collector)
            add_receiver(&list, items, "open", (Text){gpm->receivers.bytes + start, end - start});
        if (!call->running && (call <= gpm->collector || call->argument_count))
            end = call->base;
        for (uint32_t number = call->argument_count; number-- > 0;)
            add_receiver(&list, items, "closed", gpm_argument(gpm, call, number));
    }
    list.omitted = gpm->receiver_count - list.count;
    return list;
}

// The event shows the state of a call and of those around it.
static void send(Gpm *gpm, TraceEvent event, const GpmCall *call)
{
    Lists lists;
    uint32_t count = 0;
    if (call > gpm->collector)
        for (; count + 1 < call->argument_count; count++)
            lists.parameters[count] =
                (TraceItem){.label = trace_parameter_label(count + 1), .text = gpm_argument(gpm, call, count + 1)};
    event.level = gpm_number_of(call);
    event.parameters = (TraceList){.items = lists.parameters, .count = count};
    event.receivers = list_receivers(gpm, call, lists.receivers);
    event.definitions = definitions_list(&gpm->definitions, lists.definitions);
    expander_trace(gpm->expander, &event, gpm_extent(gpm->top->site));
    gpm->traced = gpm->expander->options.trace != NULL;
}

void gpm_trace_enter(Gpm *gpm, Text body)
{
    send(gpm, (TraceEvent){.kind = TRACE_ENTER, .name = gpm_argument(gpm, gpm->top, 0), .text = body}, gpm->top);
}

void gpm_trace_leave(Gpm *gpm, Text name)
{
    size_t start = gpm->top->result_start;
    Text result = {gpm->receivers.bytes + start, gpm->receivers.length - start};
    send(gpm, (TraceEvent){.kind = TRACE_LEAVE, .name = name, .text = result}, gpm->top - 1);
}

void gpm_trace_definition(Gpm *gpm, TraceKind kind, const Definition *definition)
{
    send(gpm, (TraceEvent){.kind = kind, .name = definition->name.text, .text = definition->body.text}, gpm->top);
}
