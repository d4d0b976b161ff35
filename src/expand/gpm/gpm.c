// GPM's interpreter: one loop that copies text up to the next special character, and acts on that. The source and
// the bodies are read alike. Open calls are on the heap, so the loop never recurses.
#include "expand/gpm/gpm.h"

#include "expand/gpm/machine.h"

static const char LECTURE_CHARS[] = "$,;<>&", STRACHEY_CHARS[] = "\xC2\xA7,;<>~";

static inline GpmSite site_at(const Gpm *gpm, const char *at, size_t length)
{
    uint64_t start = gpm->body ? (uint64_t)(at - gpm->body->text.bytes) : input_origin(&gpm->expander->input, at);
    return (GpmSite){gpm->body, start, length};
}

// Whether a call is open that began in the text being read.
static inline bool in_call(const Gpm *gpm)
{
    return gpm->collector > gpm->reader;
}

static const char *spelling(const Gpm *gpm, GpmRole role)
{
    return alphabet_spell(gpm->expander->arena, &gpm->alphabet, role);
}

// Called when all that was at hand has been read. False at the end of the text.
static bool read_on(Gpm *gpm)
{
    if (gpm->body)
        return false;
    Input *input = &gpm->expander->input;
    input->next = gpm->at;
    bool more = expander_read(gpm->expander);
    gpm->at = input->next;
    gpm->end = input->end;
    return more;
}

// Moves text to the target. Only a quotation can carry a special character into a body, so only there do messages
// need to know where it was typed.
static inline void copy_up_to(Gpm *gpm, const char *stop, bool quoted)
{
    const char *start = gpm->at;
    size_t length = (size_t)(stop - start);
    gpm->at = stop;
    mapped_append_padded(gpm->expander, gpm->target, start, length);
    if (gpm->expander->tracks_origins || (quoted && gpm->collector))
        gpm_note_text(gpm, gpm->body, start, length);
}

static inline bool is_plain_space(const Gpm *gpm, char byte)
{
    return is_white_space(byte) && gpm->alphabet.roles[(unsigned char)byte] == ROLE_NONE;
}

static inline void skip_leading_space(Gpm *gpm)
{
    while ((gpm->at < gpm->end || read_on(gpm)) && is_plain_space(gpm, *gpm->at))
        gpm->at++;
}

static void skip_comment(Gpm *gpm)
{
    while ((gpm->at < gpm->end || read_on(gpm)) && *gpm->at != '\n' && *gpm->at != '\r')
        gpm->at++;
    while ((gpm->at < gpm->end || read_on(gpm)) && is_white_space(*gpm->at))
        gpm->at++;
}

static void copy_quotation(Gpm *gpm, uint32_t opening_length)
{
    gpm->quotation = site_at(gpm, gpm->at, opening_length);
    gpm->at += opening_length;
    const char *at = gpm->at;
    for (uint64_t depth = 1;;) {
        at = scan_for(&gpm->quotation_stops, at, gpm->end);
        if (at == gpm->end) {
            copy_up_to(gpm, at, true);
            if (!read_on(gpm))
                expander_fail(gpm->expander, gpm_extent(gpm->quotation), "unclosed quotation: this '%s' has no '%s'",
                              spelling(gpm, GPM_OPEN), spelling(gpm, GPM_CLOSE));
            at = gpm->at;
            continue;
        }
        Symbol symbol = alphabet_read(&gpm->alphabet, at, gpm->end);
        if (symbol.role == GPM_COMMENT && !gpm->body) {
            copy_up_to(gpm, at, true);
            gpm->at += symbol.length;
            skip_comment(gpm);
            at = gpm->at;
        } else if (symbol.role == GPM_CLOSE && --depth == 0) {
            copy_up_to(gpm, at, true);
            gpm->at += symbol.length;
            break;
        } else {
            depth += symbol.role == GPM_OPEN;
            at += symbol.length;
        }
    }
    gpm->quotation.length = 0;
    gpm->solid_length = gpm->receivers.length;
}

static inline void substitute_parameter(Gpm *gpm, uint32_t mark_length)
{
    const char *digit = gpm->at + mark_length;
    if (!gpm->body)
        expander_fail(gpm->expander, gpm_extent(site_at(gpm, gpm->at, mark_length)),
                      "missing parameter: this '%s' is in no macro's body; quote it as '%s%s%s'",
                      spelling(gpm, GPM_PARAMETER), spelling(gpm, GPM_OPEN), spelling(gpm, GPM_PARAMETER),
                      spelling(gpm, GPM_CLOSE));
    if (digit == gpm->end || !is_digit(*digit))
        expander_fail(gpm->expander, gpm_extent(site_at(gpm, gpm->at, mark_length)),
                      "'%s' in a body must be followed by the digit of a parameter", spelling(gpm, GPM_PARAMETER));
    const GpmCall *call = &gpm->calls.items[gpm->reader];
    uint32_t number = (uint32_t)(*digit - '0');
    if (number >= call->argument_count)
        gpm_fail_missing(gpm, call, number, site_at(gpm, gpm->at, mark_length + 1));
    gpm->at = digit + 1;
    Text argument = gpm_argument(gpm, call, number);
    mapped_append_padded(gpm->expander, gpm->target, argument.bytes, argument.length);
    if (gpm->arguments.pieces.count && (gpm->collector || gpm->expander->tracks_origins))
        gpm_note_argument(gpm, argument);
    gpm->solid_length = gpm->receivers.length;
}

static inline void open_call(Gpm *gpm, uint32_t mark_length)
{
    Expander *expander = gpm->expander;
    GpmSite site = site_at(gpm, gpm->at, mark_length);
    if (!expander_try_call(expander))
        expander_refuse_call(expander, gpm_extent(site));
    CallId record =
        expander->mapped ? expander_record_call(expander, (Text){0}, (Extent){0}, gpm->top->record) : NO_CALL;
    vec_reserve(expander->arena, &gpm->calls, (size_t)gpm->calls.count + 1);
    GpmCall *call = gpm->top = &gpm->calls.items[gpm->calls.count];
    call->site = site;
    call->outer_reader = gpm->reader;
    call->outer_collector = gpm->collector;
    call->open_count = gpm->calls.items[gpm->collector].open_count + 1;
    call->argument_count = 0;
    call->record = record;
    call->body = NULL;
    call->scope = (Scope){.level = gpm->calls.count};
    call->result_start = call->base = gpm->solid_length = gpm->receivers.length;
    call->bounds[0] = 0;
    gpm->collector = gpm->calls.count++;
    gpm->target = &gpm->receivers;
    gpm->at += mark_length;
    if (!gpm->strachey)
        skip_leading_space(gpm);
}

static inline void end_argument(Gpm *gpm)
{
    MappedText *receivers = &gpm->receivers;
    if (!gpm->strachey)
        while (receivers->length > gpm->solid_length && is_white_space(receivers->bytes[receivers->length - 1]))
            mapped_truncate(receivers, receivers->length - 1);
    GpmCall *call = &gpm->calls.items[gpm->collector];
    if (call->argument_count < GPM_PARAMETERS) {
        call->bounds[++call->argument_count] = receivers->length - call->base;
        gpm->closed_count++;
    }
    gpm->solid_length = receivers->length;
}

// The length of all that has been yielded and not yet used up.
static inline uint64_t yield_length(const Gpm *gpm)
{
    return gpm->collector ? gpm->receivers.length : expander_output_length(gpm->expander);
}

static inline void close_call(Gpm *gpm, Text name)
{
    Expander *expander = gpm->expander;
    const GpmCall *call = gpm->top;
    if (call->scope.newest)
        gpm_end_scope(gpm);
    gpm->closed_count -= call->argument_count;
    if (gpm->traced)
        gpm_trace_leave(gpm, name);
    if (expander->mapped && yield_length(gpm) == call->yield_start)
        expander_forget_calls(expander, call->record);
    expander_leave_call(expander);
    gpm->calls.count--;
    gpm->top--;
    gpm->solid_length = gpm->receivers.length;
}

static inline void start_body(Gpm *gpm, GpmBody *body)
{
    Expander *expander = gpm->expander;
    GpmCall *call = gpm->top;
    MappedText *receivers = &gpm->receivers, *arguments = &gpm->arguments;
    size_t base = arguments->length, length = call->bounds[call->argument_count];
    if (base + receivers->length + expander->held > expander->options.max_text)
        expander_refuse_text(expander);
    receivers->length = call->base; // they are moved, so they count toward the limit only once
    if (receivers->pieces.count) {
        mapped_append_part(expander, arguments, receivers, call->base, length);
        mapped_drop_pieces(receivers);
    } else {
        mapped_append_padded(expander, arguments, receivers->bytes + call->base, length);
    }
    call->base = base;
    if (!gpm->body)
        expander->input.next = gpm->at;
    body->storage.users++;
    gpm->body = call->body = body;
    gpm->reader = gpm->calls.count - 1;
    gpm->at = body->text.bytes;
    gpm->end = gpm->at + body->text.length;
}

static inline void finish_body(Gpm *gpm)
{
    GpmCall *call = gpm->top;
    close_call(gpm, gpm_argument(gpm, call, 0));
    mapped_truncate(&gpm->arguments, call->base);
    storage_release(&gpm->definitions, &call->body->storage);
    gpm->reader = call->outer_reader;
    gpm->body = gpm->calls.items[gpm->reader].body;
    if (gpm->body) {
        gpm->at = gpm->body->text.bytes + call->site.start + call->site.length;
        gpm->end = gpm->body->text.bytes + gpm->body->text.length;
    } else {
        gpm->at = gpm->expander->input.next;
        gpm->end = gpm->expander->input.end;
    }
}

static inline void apply_call(Gpm *gpm)
{
    Expander *expander = gpm->expander;
    GpmCall *call = gpm->top;
    call->site.length = site_at(gpm, gpm->at, 0).start - call->site.start;
    Text name = gpm_argument(gpm, call, 0);
    const Definition *definition = definitions_find(&gpm->definitions, macro_name(name));
    if (!definition)
        definitions_fail(&gpm->definitions, name, gpm_extent(call->site), NULL);
    gpm->collector = call->outer_collector;
    if (gpm->traced)
        gpm_trace_enter(gpm, definition->body.text);
    gpm->target = gpm->collector ? &gpm->receivers : &expander->output;
    if (expander->mapped) {
        expander_complete_call(expander, call->record, name, gpm_extent(call->site));
        call->yield_start = gpm->collector ? call->base : expander_output_length(expander);
    }
    if (definition->body.storage) {
        start_body(gpm, (GpmBody *)definition->body.storage);
    } else {
        name = definition->name.text;
        gpm_run_builtin(gpm, definition->body.detail);
        close_call(gpm, name);
    }
}

// Acts on the character at gpm->at. False if it is free text where it stands.
static inline bool obey(Gpm *gpm, Symbol symbol)
{
    switch (symbol.role) {
    case GPM_CALL:
        open_call(gpm, symbol.length);
        return true;
    case GPM_SEPARATOR:
        if (!in_call(gpm) && !(gpm->strachey && gpm->collector))
            return false;
        end_argument(gpm);
        gpm->at += symbol.length;
        if (!gpm->strachey)
            skip_leading_space(gpm);
        return true;
    case GPM_END:
        if (!in_call(gpm))
            return false;
        end_argument(gpm);
        gpm->at += symbol.length;
        apply_call(gpm);
        return true;
    case GPM_OPEN:
        copy_quotation(gpm, symbol.length);
        return true;
    case GPM_PARAMETER:
        if (!gpm->body && !in_call(gpm))
            return false;
        substitute_parameter(gpm, symbol.length);
        return true;
    case GPM_COMMENT:
        if (gpm->body)
            return false;
        gpm->at += symbol.length;
        skip_comment(gpm);
        return true;
    default:
        return false;
    }
}

static void run(void *state)
{
    Gpm *gpm = state;
    gpm->at = gpm->expander->input.next;
    gpm->end = gpm->expander->input.end;
    for (;;) {
        const ByteSet *stops = in_call(gpm) ? &gpm->call_stops : gpm->body ? &gpm->body_stops : &gpm->source_stops;
        copy_up_to(gpm, scan_for(stops, gpm->at, gpm->end), false);
        if (gpm->at < gpm->end) {
            Symbol symbol = alphabet_read(&gpm->alphabet, gpm->at, gpm->end);
            if (!obey(gpm, symbol))
                copy_up_to(gpm, gpm->at + symbol.length, false);
        } else if (gpm->body && !in_call(gpm)) {
            finish_body(gpm);
        } else if (!read_on(gpm)) {
            break;
        }
    }
    if (in_call(gpm))
        expander_fail(gpm->expander, gpm_extent(gpm->top->site), "unclosed call: this '%s' has no '%s'",
                      spelling(gpm, GPM_CALL), spelling(gpm, GPM_END));
}

static const char *chars_of(const ExpandOptions *options)
{
    if (options->chars)
        return options->chars;
    return options->dialect == DIALECT_STRACHEY ? STRACHEY_CHARS : LECTURE_CHARS;
}

static const char *check_options(Arena *arena, const ExpandOptions *options)
{
    const char *problem = alphabet_check(arena, "--chars", chars_of(options), GPM_PARAMETER);
    if (problem || !options->comment)
        return problem;
    problem = alphabet_check(arena, "--comment", options->comment, 1);
    if (problem)
        return problem;
    return alphabet_check(arena, "--comment and the special characters",
                          arena_printf(arena, "%s%s", chars_of(options), options->comment), GPM_COMMENT);
}

static void *create(Expander *expander)
{
    Gpm *gpm = arena_new(expander->arena, Gpm);
    gpm->expander = expander;
    gpm->strachey = expander->options.dialect == DIALECT_STRACHEY;
    gpm->traced = expander->options.trace != NULL;
    gpm->target = &expander->output;
    gpm->receivers.sibling = &gpm->arguments;
    gpm->arguments.sibling = &gpm->receivers;
    vec_push(expander->arena, &gpm->calls, (GpmCall){.record = NO_CALL});
    gpm->top = gpm->calls.items;

    Alphabet *alphabet = &gpm->alphabet;
    alphabet_add(alphabet, chars_of(&expander->options), GPM_CALL);
    alphabet_add(alphabet, expander->options.comment ? expander->options.comment : "", GPM_COMMENT);
    alphabet_stops(alphabet, &gpm->source_stops, (const uint8_t[]){GPM_CALL, GPM_OPEN, GPM_COMMENT, ROLE_NONE});
    alphabet_stops(alphabet, &gpm->quotation_stops, (const uint8_t[]){GPM_OPEN, GPM_CLOSE, GPM_COMMENT, ROLE_NONE});
    alphabet_stops(
        alphabet, &gpm->body_stops,
        (const uint8_t[]){GPM_CALL, GPM_OPEN, GPM_PARAMETER, gpm->strachey ? GPM_SEPARATOR : ROLE_NONE, ROLE_NONE});
    alphabet_stops(
        alphabet, &gpm->call_stops,
        (const uint8_t[]){GPM_CALL, GPM_OPEN, GPM_PARAMETER, GPM_SEPARATOR, GPM_END, GPM_COMMENT, ROLE_NONE});

    definitions_init(&gpm->definitions, expander);
    gpm_define_builtins(gpm);
    return gpm;
}

const Engine gpm_engine = {check_options, create, run, gpm_keep, gpm_open_call};
