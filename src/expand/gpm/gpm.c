// GPM's interpreter: one loop over tokens, those of the source and of the bodies alike. Open calls are on the heap, so
// the loop never recurses.
#include "expand/gpm/gpm.h"

#include "expand/gpm/leaves.h"

enum { PIECE_SIZE = 8 * 1024 }; // of the source, so that its tokens stay in the cache

static const char *spelling(const Gpm *gpm, GpmRole role)
{
    return alphabet_spell(gpm->expander->arena, &gpm->syntax.alphabet, role);
}

static const char *quoted(const Gpm *gpm, GpmRole role)
{
    return arena_printf(gpm->expander->arena, "%s%s%s", spelling(gpm, GPM_OPEN), spelling(gpm, role),
                        spelling(gpm, GPM_CLOSE));
}

static _Noreturn void fail_parameter(Gpm *gpm, const GpmToken *token)
{
    Extent at = gpm_extent(gpm_site(gpm, token));
    const char *mark = spelling(gpm, GPM_PARAMETER);
    if (gpm->text->is_source)
        expander_fail(gpm->expander, at, "missing parameter: this '%s' is in no macro's body; quote it as '%s'", mark,
                      quoted(gpm, GPM_PARAMETER));
    expander_fail(gpm->expander, at, "'%s' in a body must be followed by the digit of a parameter", mark);
}

static _Noreturn void fail_undefined(Gpm *gpm, Text name)
{
    definitions_fail(&gpm->definitions, name, gpm_extent(gpm->top->site), quoted(gpm, GPM_CALL));
}

// The quotation is empty if none is open.
static _Noreturn void fail_unclosed(Gpm *gpm, GpmSite quotation)
{
    if (quotation.length)
        expander_fail(gpm->expander, gpm_extent(quotation), "unclosed quotation: this '%s' has no '%s'",
                      spelling(gpm, GPM_OPEN), spelling(gpm, GPM_CLOSE));
    expander_fail(gpm->expander, gpm_extent(gpm->top->site), "unclosed call: this '%s' has no '%s'",
                  spelling(gpm, GPM_CALL), spelling(gpm, GPM_END));
}

// Only code can fail once it is in a body, so messages need not know where any other text was typed.
static inline void copy_text(Gpm *gpm, size_t offset, size_t length, bool is_code)
{
    mapped_append_padded(gpm->expander, gpm->target, gpm->text->text.bytes + offset, length);
    if (gpm->expander->tracks_origins || (is_code && gpm_is_collecting(gpm)))
        gpm_note_text(gpm, gpm->text, offset, length);
}

static inline void substitute_parameter(Gpm *gpm, const GpmToken *token)
{
    if (token->number >= gpm->reader->argument_count)
        gpm_fail_missing(gpm, gpm->reader, token->number, gpm_site(gpm, token));
    Text argument = gpm_part(&gpm->arguments, gpm->reader, token->number);
    mapped_append_padded(gpm->expander, gpm->target, argument.bytes, argument.length);
    if (gpm->expander->tracks_origins && token->number == 0)
        gpm_note_name(gpm, argument.length);
    else if (gpm->arguments.pieces.count && (gpm_is_collecting(gpm) || gpm->expander->tracks_origins))
        gpm_note_argument(gpm, argument);
}

static void add_call(Gpm *gpm)
{
    uint32_t reader = gpm_number_of(gpm->reader), collector = gpm_number_of(gpm->collector);
    expander_check_records(gpm->expander, gpm->calls.count * sizeof(GpmCall));
    vec_push(gpm->expander->arena, &gpm->calls, (GpmCall){.scope.level = gpm->calls.count});
    gpm->reader = &gpm->calls.items[reader];
    gpm->collector = &gpm->calls.items[collector];
    gpm->top = &vec_last(&gpm->calls) - 1;
}

static inline void open_call(Gpm *gpm, const GpmToken *token)
{
    Expander *expander = gpm->expander;
    if (expander->depth + 1 == gpm->calls.count)
        add_call(gpm);
    GpmCall *call = gpm->top + 1;
    call->site = gpm_site(gpm, token);
    if (expander->mapped)
        call->record = expander_begin_record(expander, gpm->top->record);
    if (!expander_try_call(expander))
        expander_refuse_call(expander, gpm_extent(call->site));
    call->outer_collector = gpm_number_of(gpm->collector);
    call->argument_count = 0;
    call->running = false;
    call->result_start = call->base = gpm->receivers.length;
    gpm->top = gpm->collector = call;
    gpm->target = &gpm->receivers;
    gpm->receiver_count++;
}

static inline void end_argument(Gpm *gpm)
{
    GpmCall *call = gpm->collector;
    if (call->argument_count < GPM_PARAMETERS) {
        call->bounds[++call->argument_count] = gpm->receivers.length - call->base;
        gpm->receiver_count++;
    }
}

static void end_record(Gpm *gpm, const GpmCall *call, Text name)
{
    bool is_empty = gpm_is_collecting(gpm) ? gpm->receivers.length == call->result_start
                                           : expander_output_length(gpm->expander) == call->output_start;
    if (is_empty)
        expander_forget_record(gpm->expander, call->record);
    else
        expander_complete_record(gpm->expander, call->record, name, gpm_extent(call->site));
}

static inline Text name_of(const Gpm *gpm, const Definition *built_in)
{
    return built_in ? built_in->name.text : gpm_argument(gpm, gpm->top, 0);
}

static inline void close_call(Gpm *gpm, const Definition *built_in)
{
    Expander *expander = gpm->expander;
    const GpmCall *call = gpm->top;
    if (call->scope.newest)
        gpm_end_scope(gpm);
    gpm->receiver_count -= call->argument_count;
    if (gpm->traced)
        gpm_trace_leave(gpm, name_of(gpm, built_in));
    if (call->record != NO_CALL)
        end_record(gpm, call, name_of(gpm, built_in));
    expander_leave_call(expander);
    gpm->top--;
}

static inline void move_arguments(Gpm *gpm, GpmCall *call)
{
    Expander *expander = gpm->expander;
    MappedText *receivers = &gpm->receivers, *arguments = &gpm->arguments;
    size_t base = arguments->length, length = call->bounds[call->argument_count];
    if (base + receivers->length + expander->held > expander->options.max_text)
        expander_refuse_text(expander);
    receivers->length = call->base; // so that they count toward the limit only once
    if (mapped_has_pieces_after(receivers, call->base)) {
        mapped_append_part(expander, arguments, receivers, call->base, length);
        mapped_drop_pieces(receivers);
    } else {
        mapped_append_padded(expander, arguments, receivers->bytes + call->base, length);
    }
    call->base = base;
    call->running = true;
}

static inline const GpmToken *finish_body(Gpm *gpm)
{
    const GpmCall *call = gpm->top;
    close_call(gpm, NULL);
    mapped_truncate(&gpm->arguments, call->base);
    storage_release(&gpm->definitions, &gpm->text->storage);
    gpm->reader = &gpm->calls.items[call->outer_reader];
    gpm->text = call->site.text;
    return call->resume;
}

static inline const GpmToken *apply_call(Gpm *gpm, const GpmToken *token)
{
    Expander *expander = gpm->expander;
    GpmCall *call = gpm->top;
    call->site.length = gpm_site_end(gpm, token) - call->site.start;
    Text name = gpm_part(&gpm->receivers, call, 0);
    const Definition *definition = definitions_find(&gpm->definitions, macro_name(name));
    if (!definition)
        fail_undefined(gpm, name);
    gpm->collector = &gpm->calls.items[call->outer_collector];
    gpm->target = call->outer_collector ? &gpm->receivers : &expander->output;
    gpm->receiver_count--;
    if (gpm->traced)
        gpm_trace_enter(gpm, definition->body.text);
    if (expander->mapped)
        call->output_start = expander_output_length(expander);
    GpmText *body = (GpmText *)definition->body.storage;
    if (!body) {
        gpm_run_builtin(gpm, definition->body.detail);
        close_call(gpm, definition);
        return token + 1;
    }
    move_arguments(gpm, call);
    body->storage.users++;
    call->resume = token + 1;
    call->outer_reader = gpm_number_of(gpm->reader);
    gpm->reader = call;
    gpm->text = body;
    return body->tokens;
}

static void interpret(Gpm *gpm, const GpmToken *token)
{
    for (;;) {
        if (token->length)
            copy_text(gpm, token->offset, token->length, token->is_code);
        switch ((GpmAction)token->action) {
        case GPM_GO_ON:
            break;
        case GPM_OPEN_INNERMOST_CALL:
            if (!gpm_call_leaf(gpm, &token))
                open_call(gpm, token);
            break;
        case GPM_OPEN_CALL:
            open_call(gpm, token);
            break;
        case GPM_NEXT_ARGUMENT:
            end_argument(gpm);
            break;
        case GPM_APPLY:
            end_argument(gpm);
            token = apply_call(gpm, token);
            continue;
        case GPM_SUBSTITUTE:
            substitute_parameter(gpm, token);
            break;
        case GPM_FREE_SEPARATOR:
            if (gpm_is_collecting(gpm))
                end_argument(gpm);
            else
                copy_text(gpm, token->mark, token->mark_length, false);
            break;
        case GPM_DROP_SPACE:
            mapped_truncate(&gpm->receivers, gpm->receivers.length - token->mark);
            break;
        case GPM_END_OF_BODY:
            token = finish_body(gpm);
            continue;
        case GPM_END_OF_PIECE:
            return;
        case GPM_BAD_PARAMETER:
            fail_parameter(gpm, token);
        case GPM_UNCLOSED:
            fail_unclosed(gpm, gpm_site(gpm, token));
        }
        token++;
    }
}

static Text next_piece(const Input *input)
{
    size_t length = (size_t)(input->end - input->next);
    if (length <= PIECE_SIZE)
        return (Text){input->next, length};
    return (Text){input->next, PIECE_SIZE - input_unfinished_length((Text){input->next, PIECE_SIZE})};
}

static void run(void *state)
{
    Gpm *gpm = state;
    Input *input = &gpm->expander->input;
    GpmText *source = gpm->source;
    GpmLexer *lexer = &gpm->source_lexer;
    lexer->skipping = GPM_READING;
    while (expander_need(gpm->expander, 1)) {
        source->text = next_piece(input);
        source->origin = input_origin(input, input->next);
        gpm_lex_piece(lexer, source->text, source->origin);
        interpret(gpm, lexer->tokens.items);
        input->next += source->text.length;
    }
    if (lexer->call_depth || lexer->quotation_depth)
        fail_unclosed(gpm,
                      (GpmSite){source, lexer->quotation.origin, lexer->quotation_depth ? lexer->quotation.length : 0});
}

static void *create(Expander *expander)
{
    Gpm *gpm = arena_new(expander->arena, Gpm);
    gpm->expander = expander;
    gpm->traced = expander->options.trace != NULL;
    gpm->shortens_leaves = may_shorten_leaves(expander);
    gpm->text = gpm->source = arena_new(expander->arena, GpmText);
    gpm->source->is_source = true;
    gpm->target = &expander->output;
    gpm->receivers.sibling = &gpm->arguments;
    gpm->arguments.sibling = &gpm->receivers;
    mapped_reserve(expander, &gpm->receivers, 0);
    vec_push(expander->arena, &gpm->calls, (GpmCall){.record = NO_CALL});
    gpm->top = gpm->reader = gpm->collector = gpm->calls.items;
    gpm_syntax_init(&gpm->syntax, expander);
    gpm->source_lexer.syntax = gpm->body_lexer.syntax = &gpm->syntax;
    definitions_init(&gpm->definitions, expander);
    gpm_define_builtins(gpm);
    return gpm;
}

const Engine gpm_engine = {gpm_check_syntax, create, run, gpm_keep, gpm_open_call};
