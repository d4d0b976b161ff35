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

// The receivers of the outermost `depth` calls.
static TraceList list_receivers(const Gpm *gpm, uint32_t depth, TraceItem *items)
{
    TraceList list = {.items = items};
    size_t end = gpm->receivers.length;
    for (uint32_t i = depth; i > 0 && list.count < TRACE_LIST_LIMIT; i--) {
        const GpmCall *call = &gpm->calls.items[i];
        size_t start = call->base + call->bounds[call->argument_count];
        if (!call->body && i <= gpm->collector)
            add_receiver(&list, items, "open", (Text){gpm->receivers.bytes + start, end - start});
        if (!call->body && (i <= gpm->collector || call->argument_count))
            end = call->base;
        for (uint32_t number = call->argument_count; number-- > 0;)
            add_receiver(&list, items, "closed", gpm_argument(gpm, call, number));
    }
    list.omitted = gpm->closed_count + gpm->calls.items[gpm->collector].open_count - list.count;
    return list;
}

// The event shows the state of the outermost `depth` calls, and the parameters of the innermost of those.
static void send(Gpm *gpm, TraceEvent event, uint32_t depth)
{
    Lists lists;
    const GpmCall *call = &gpm->calls.items[depth];
    uint32_t count = 0;
    if (depth > gpm->collector)
        for (; count + 1 < call->argument_count; count++)
            lists.parameters[count] =
                (TraceItem){.label = trace_parameter_label(count + 1), .text = gpm_argument(gpm, call, count + 1)};
    event.level = depth;
    event.parameters = (TraceList){.items = lists.parameters, .count = count};
    event.receivers = list_receivers(gpm, depth, lists.receivers);
    event.definitions = definitions_list(&gpm->definitions, lists.definitions);
    expander_trace(gpm->expander, &event, gpm_extent(gpm->top->site));
    gpm->traced = gpm->expander->options.trace != NULL;
}

void gpm_trace_enter(Gpm *gpm, Text body)
{
    send(gpm, (TraceEvent){.kind = TRACE_ENTER, .name = gpm_argument(gpm, gpm->top, 0), .text = body},
         gpm->calls.count - 1);
}

void gpm_trace_leave(Gpm *gpm, Text name)
{
    size_t start = gpm->top->result_start;
    Text result = {gpm->receivers.bytes + start, gpm->receivers.length - start};
    send(gpm, (TraceEvent){.kind = TRACE_LEAVE, .name = name, .text = result}, gpm->calls.count - 2);
}

void gpm_trace_definition(Gpm *gpm, TraceKind kind, const Definition *definition)
{
    send(gpm, (TraceEvent){.kind = kind, .name = definition->name.text, .text = definition->body.text},
         gpm->calls.count - 1);
}
