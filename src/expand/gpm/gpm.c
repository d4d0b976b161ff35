// GPM's interpreter: one loop over tokens, those of the source and of the bodies alike. Open calls are on the heap, so
// the loop never recurses.
#include "expand/gpm/gpm.h"

#include "expand/gpm/leaves.h"
#include "expand/slips.h"

enum { PIECE_SIZE = 8 * 1024 }; // of the source, so that its tokens stay in the cache

static const char *quoted(const Gpm *gpm, GpmRole role)
{
    return arena_printf(gpm->expander->arena, "%s%s%s", gpm_spelling(gpm, GPM_OPEN), gpm_spelling(gpm, role),
                        gpm_spelling(gpm, GPM_CLOSE));
}

static _Noreturn void fail_parameter(Gpm *gpm, const GpmToken *token)
{
    Extent at = gpm_extent(gpm_site(gpm, token));
    const char *mark = gpm_spelling(gpm, GPM_PARAMETER);
    if (gpm->text->is_source)
        expander_fail(gpm->expander, at, "missing parameter: this '%s' is in no macro's body; quote it as '%s'", mark,
                      quoted(gpm, GPM_PARAMETER));
    Text text = gpm->text->text;
    size_t next = token->mark + token->mark_length;
    Slip slip = slip_at_start((Text){text.bytes + next, text.length - next});
    expander_fail(gpm->expander, at, "'%s' in a body must be followed by the digit of a parameter%s%s", mark,
                  slip.what ? ", not by " : "", slip.what ? pasted_describe(gpm->expander->arena, slip.what) : "");
}

static _Noreturn void fail_missing(Gpm *gpm, const GpmToken *token)
{
    Text text = gpm->text->text;
    size_t offset = token->offset + token->length;
    Symbol mark = alphabet_read(&gpm->syntax.alphabet, text.bytes, text.bytes + offset, text.bytes + text.length);
    gpm_fail_missing(gpm, gpm->reader, token->parameter,
                     (GpmSite){gpm->text, gpm->text->origin + offset, mark.length + 1});
}

static _Noreturn void fail_undefined(Gpm *gpm, Text name)
{
    gpm_blame_open_definition(gpm, name);
    definitions_fail(&gpm->definitions, name, gpm_extent(gpm->top->site), quoted(gpm, GPM_CALL));
}

// The quotation is empty if none is open.
static _Noreturn void fail_unclosed(Gpm *gpm, GpmSite quotation)
{
    if (quotation.length)
        expander_fail(gpm->expander, gpm_extent(quotation), "unclosed quotation: this '%s' has no '%s'",
                      gpm_spelling(gpm, GPM_OPEN), gpm_spelling(gpm, GPM_CLOSE));
    gpm_fail_unclosed_call(gpm);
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
    if (gpm->observed)
        gpm_observe_open(gpm, call);
    if (!expander_try_call(expander))
        expander_refuse_call(expander, gpm_extent(call->site));
    call->outer_collector = gpm_number_of(gpm->collector);
    call->argument_count = 0;
    call->is_applied = false;
    call->destination = gpm->target;
    call->stack = gpm->target == &gpm->stacks[0] ? &gpm->stacks[1] : &gpm->stacks[0];
    call->bounds[0] = call->stack->length;
    gpm->top = gpm->collector = call;
    gpm->target = call->stack;
}

// Returns the last token that is done.
static inline const GpmToken *open_innermost_call(Gpm *gpm, const GpmToken *token)
{
    const GpmToken *last = gpm_call_leaf(gpm, token + 1);
    if (!last) {
        open_call(gpm, token);
        return token;
    }
    gpm->expander->call_count++;
    return last;
}

static inline void end_argument(Gpm *gpm)
{
    GpmCall *call = gpm->collector;
    if (call->argument_count < GPM_PARAMETERS)
        call->bounds[++call->argument_count] = gpm->target->length;
}

static inline void close_call(Gpm *gpm)
{
    GpmCall *call = gpm->top;
    if (call->scope.newest)
        definitions_end(&gpm->definitions, &call->scope);
    if (gpm->observed)
        gpm_observe_leave(gpm);
    expander_leave_call(gpm->expander);
    if (gpm->newest_rope)
        gpm_drop_folds(gpm, call);
    mapped_truncate(call->stack, call->bounds[0]);
    gpm->top = call - 1;
}

static inline const GpmToken *finish_body(Gpm *gpm)
{
    const GpmCall *call = gpm->top;
    close_call(gpm);
    storage_release(&gpm->definitions, &gpm->text->storage);
    gpm->reader = &gpm->calls.items[call->outer_reader];
    gpm->text = call->site.text;
    return call->resume;
}

static const GpmToken *enter_file(Gpm *gpm, const GpmToken *resume)
{
    gpm->top->resume = resume;
    gpm->top->outer_reader = gpm_number_of(gpm->reader);
    gpm->text = gpm_open_file(gpm);
    return gpm->text->tokens;
}

static inline const GpmToken *apply_call(Gpm *gpm, const GpmToken *token)
{
    Expander *expander = gpm->expander;
    GpmCall *call = gpm->top;
    call->site.length = gpm_site_end(gpm, token) - call->site.start;
    Text name = gpm_argument(call, 0);
    const Definition *definition = definitions_find(&gpm->definitions, name);
    if (!definition)
        fail_undefined(gpm, name);
    gpm->collector = &gpm->calls.items[call->outer_collector];
    gpm->target = call->destination;
    call->is_applied = true;
    if (gpm->observed)
        gpm_observe_enter(gpm, definition->body.text);
    GpmText *body = (GpmText *)definition->body.storage;
    if (!body) {
        uint32_t builtin = definition->body.detail;
        gpm_run_builtin(gpm, builtin);
        if (builtin == GPM_BUILTIN_INCLUDE)
            return enter_file(gpm, token + 1);
        close_call(gpm);
        return token + 1;
    }
    if (gpm->stacks[0].length + gpm->stacks[1].length + expander->held > expander->options.max_text)
        expander_refuse_text(expander);
    call->is_placed = expander->tracks_origins || mapped_has_pieces_after(call->stack, call->bounds[0]);
    body->storage.users++;
    call->resume = token + 1;
    call->outer_reader = gpm_number_of(gpm->reader);
    gpm->reader = call;
    gpm->text = body;
    return body->tokens;
}

static inline void substitute_parameter(Gpm *gpm, const GpmToken *token)
{
    if (token->parameter >= gpm->reader->argument_count)
        fail_missing(gpm, token);
    gpm_copy_parameter(gpm, token->parameter);
}

FLATTENED static void interpret(Gpm *gpm, const GpmToken *token)
{
    for (;;) {
        if (gpm->watches_text)
            gpm_watch_text(gpm, token);
        else if (token->length)
            gpm_copy_text(gpm, token);
        if (token->parameter != GPM_NO_PARAMETER)
            substitute_parameter(gpm, token);
        switch ((GpmAction)token->action) {
        case GPM_GO_ON:
            break;
        case GPM_OPEN_INNERMOST_CALL:
            token = open_innermost_call(gpm, token);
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
        case GPM_FREE_SEPARATOR:
            if (gpm_is_collecting(gpm))
                end_argument(gpm);
            else
                gpm_copy_text(gpm, &(GpmToken){.offset = token->mark, .length = token->mark_length});
            break;
        case GPM_DROP_SPACE:
            mapped_truncate(gpm->target, gpm->target->length - token->mark);
            break;
        case GPM_RUN_ON:
            gpm_note_run_on(gpm, token);
            break;
        case GPM_END_OF_FILE:
            gpm_close_file(gpm);
            // fall through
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
    gpm->watches_text = gpm->expander->options.trim || gpm->expander->loading;
    lexer->skipping = GPM_READING;
    while (expander_need(gpm->expander, 1)) {
        source->text = next_piece(input);
        source->origin = input_origin(input, input->next);
        gpm_lex_piece(lexer, source->text, source->origin);
        gpm_check_pasted(gpm, source, &lexer->tokens);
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
    gpm->observed = expander->options.trace || expander->tracks_origins || expander->options.trim;
    gpm->shortens_leaves = may_shorten_leaves(expander);
    gpm->text = gpm->source = arena_new(expander->arena, GpmText);
    gpm->source->is_source = true;
    gpm->target = &expander->output;
    for (size_t i = 0; i < COUNT_OF(gpm->stacks); i++) {
        gpm->stacks[i].sibling = &gpm->stacks[1 - i];
        mapped_reserve(expander, &gpm->stacks[i], 0);
    }
    vec_push(expander->arena, &gpm->calls, (GpmCall){.record = NO_CALL, .is_applied = true});
    gpm->top = gpm->reader = gpm->collector = gpm->calls.items;
    gpm_syntax_init(&gpm->syntax, expander);
    gpm->source_lexer.syntax = gpm->file_lexer.syntax = gpm->body_lexer.syntax = &gpm->syntax;
    definitions_init(&gpm->definitions, expander, gpm_trace_definition);
    gpm_define_builtins(gpm);
    return gpm;
}

const Engine gpm_engine = {gpm_check_syntax, create, run, gpm_keep, gpm_open_call};
