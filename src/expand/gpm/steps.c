// GPM's steps, as a trace shows them and as a map records them. Each argument has a receiver of its own, which is open
// until its `,` or `;` is read.
#include "expand/gpm/machine.h"
#include "expand/slips.h"

typedef struct {
    TraceItem parameters[GPM_PARAMETERS], receivers[TRACE_LIST_LIMIT], definitions[TRACE_LIST_LIMIT];
} Lists;

static void add_receiver(TraceList *list, TraceItem *items, const char *state, Text text)
{
    if (list->count < TRACE_LIST_LIMIT)
        items[list->count++] = (TraceItem){.label = text_of(state), .text = text};
}

static uint64_t own_receivers(const GpmCall *call)
{
    return call->argument_count + !call->is_applied;
}

// Of a call and of those around it.
static uint64_t count_receivers(const Gpm *gpm, const GpmCall *call)
{
    return call->outer_receivers + own_receivers(call) + (call->is_applied ? own_receivers(gpm->collector) : 0);
}

// The receivers of a call and of those around it.
static TraceList list_receivers(const Gpm *gpm, const GpmCall *innermost, TraceItem *items)
{
    TraceList list = {.items = items};
    size_t ends[] = {gpm->stacks[0].length, gpm->stacks[1].length};
    for (const GpmCall *call = gpm->top; call > gpm->calls.items && list.count < TRACE_LIST_LIMIT; call--) {
        size_t start = call->bounds[call->argument_count], *end = &ends[call->stack - gpm->stacks];
        if (!call->is_applied)
            add_receiver(&list, items, "open", (Text){call->stack->bytes + start, *end - start});
        for (uint32_t number = call->argument_count; call <= innermost && number-- > 0;)
            add_receiver(&list, items, "closed", gpm_argument(call, number));
        *end = call->bounds[0];
    }
    list.omitted = count_receivers(gpm, innermost) - list.count;
    return list;
}

// The event shows the state of a call and of those around it.
static void send(Gpm *gpm, TraceEvent event, const GpmCall *call)
{
    if (!gpm->expander->options.trace)
        return;
    Lists lists;
    uint32_t count = 0;
    if (call->is_applied)
        for (; count + 1 < call->argument_count; count++)
            lists.parameters[count] =
                (TraceItem){.label = trace_parameter_label(count + 1), .text = gpm_argument(call, count + 1)};
    event.level = gpm_number_of(call);
    event.parameters = (TraceList){.items = lists.parameters, .count = count};
    event.receivers = list_receivers(gpm, call, lists.receivers);
    event.definitions = definitions_list(&gpm->definitions, lists.definitions);
    expander_trace(gpm->expander, &event, gpm_extent(gpm->top->site));
}

void gpm_observe_open(Gpm *gpm, GpmCall *call)
{
    call->outer_receivers = count_receivers(gpm, gpm->top);
    call->result_start = gpm_target_length(gpm);
    call->line = gpm->expander->line;
    if (gpm->expander->mapped)
        call->record = expander_begin_record(gpm->expander, gpm->top->record);
}

void gpm_observe_enter(Gpm *gpm, Text body)
{
    gpm->top->outer_receivers -= own_receivers(gpm->collector); // a free separator in the body may add to those
    send(gpm, (TraceEvent){.kind = TRACE_ENTER, .name = gpm_argument(gpm->top, 0), .text = body}, gpm->top);
}

void gpm_observe_leave(Gpm *gpm)
{
    const GpmCall *call = gpm->top;
    size_t length = gpm_target_length(gpm) - call->result_start;
    Text name = gpm_argument(call, 0);
    Text result = gpm_is_collecting(gpm) ? (Text){gpm->target->bytes + call->result_start, length} : text_of("");
    send(gpm, (TraceEvent){.kind = TRACE_LEAVE, .name = name, .text = result}, call - 1);
    if (call->record == NO_CALL)
        return;
    if (length)
        expander_complete_record(gpm->expander, call->record, name, gpm_extent(call->site));
    else
        expander_forget_record(gpm->expander, call->record);
}

void gpm_watch_text(Gpm *gpm, const GpmToken *token)
{
    Expander *expander = gpm->expander;
    const GpmText *text = gpm->text;
    Text ahead = {text->text.bytes + token->offset, text->text.length - token->offset};
    if (expander->loading && text->is_source && !gpm_is_collecting(gpm))
        slip_check_dropped(expander, ahead, token->length, text->origin + token->offset);
    GpmToken rest = *token;
    bool is_free = expander->options.trim && gpm->top->is_applied && token->quoting == GPM_UNQUOTED;
    if (is_free) {
        uint32_t dropped = (uint32_t)trim_free_text(&expander->line, gpm->target, (Text){ahead.bytes, token->length});
        rest.offset += dropped;
        rest.length -= dropped;
    }
    if (rest.length)
        gpm_copy_text(gpm, &rest);
    if (!is_free || token->parameter != GPM_NO_PARAMETER || token->action == GPM_FREE_SEPARATOR ||
        token->action == GPM_END_OF_BODY)
        trim_keep_line(&expander->line);
}

void gpm_trace_definition(void *state, TraceKind kind, const Definition *definition)
{
    Gpm *gpm = state;
    send(gpm, (TraceEvent){.kind = kind, .name = definition->name.text, .text = definition->body.text}, gpm->top);
}
