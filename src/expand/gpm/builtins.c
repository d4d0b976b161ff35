// GPM's built-in macros. They are ordinary entries in the table of definitions, so a user may hide or update them.
#include "expand/arithmetic.h"
#include "expand/gpm/machine.h"

static Text argument(const Gpm *gpm, uint32_t number)
{
    return gpm_part(&gpm->receivers, gpm->top, number);
}

static void drop_arguments(Gpm *gpm)
{
    mapped_truncate(&gpm->receivers, gpm->top->base);
    gpm->receiver_count -= gpm->top->argument_count;
    gpm->top->argument_count = 0;
}

void gpm_end_scope(Gpm *gpm)
{
    for (Scope *scope = &gpm->top->scope; scope->newest;) {
        Definition *definition = definitions_unlink(&gpm->definitions, scope);
        if (gpm->traced)
            gpm_trace_definition(gpm, TRACE_UNDEFINE, definition);
        definitions_free(&gpm->definitions, definition);
    }
}

static MacroBody second_argument_as_body(Gpm *gpm)
{
    const MappedText *stack = &gpm->receivers;
    Text text = argument(gpm, 2);
    PieceRange typed =
        pieces_between(stack->pieces.items, stack->pieces.count, (size_t)(text.bytes - stack->bytes), text.length);
    return gpm_make_body(gpm, text, &typed, gpm_extent(gpm->top->site));
}

// Where a definition goes if its DEF stands in this call.
static Scope *scope_in(const Gpm *gpm, GpmCall *call)
{
    return gpm->syntax.strachey ? &gpm->collector->scope : &call->scope;
}

static void define(Gpm *gpm)
{
    MacroBody body = second_argument_as_body(gpm);
    gpm_end_scope(gpm);
    const Definition *definition =
        definitions_add(&gpm->definitions, scope_in(gpm, gpm->top - 1), macro_name(argument(gpm, 1)), body);
    if (gpm->traced)
        gpm_trace_definition(gpm, TRACE_DEFINE, definition);
    drop_arguments(gpm);
}

static Definition *named_definition(Gpm *gpm)
{
    Definition *definition = definitions_find(&gpm->definitions, macro_name(argument(gpm, 1)));
    if (!definition)
        definitions_fail(&gpm->definitions, argument(gpm, 1), gpm_extent(gpm->top->site), NULL);
    return definition;
}

static void update(Gpm *gpm)
{
    Definition *definition = named_definition(gpm);
    definitions_update(&gpm->definitions, definition, second_argument_as_body(gpm));
    if (gpm->traced)
        gpm_trace_definition(gpm, TRACE_UPDATE, definition);
    drop_arguments(gpm);
}

static void yield_value(Gpm *gpm)
{
    const GpmText *body = (const GpmText *)named_definition(gpm)->body.storage;
    drop_arguments(gpm);
    if (!body)
        return;
    mapped_append_padded(gpm->expander, gpm->target, body->text.bytes, body->text.length);
    if (gpm_is_collecting(gpm) || gpm->expander->tracks_origins)
        gpm_note_text(gpm, body, 0, body->text.length);
}

static void yield_number(Gpm *gpm, int64_t value)
{
    Expander *expander = gpm->expander;
    NumberSpace space;
    Text digits = arithmetic_write(&space, value);
    drop_arguments(gpm);
    mapped_append_padded(expander, gpm->target, digits.bytes, digits.length);
    if (expander->tracks_origins)
        mapped_note(expander, gpm->target, digits.length, gpm_extent(gpm->top->site).origin, gpm->top[-1].record,
                    false);
    if (expander->mapped) { // the number points at this call, so it needs no note about it
        expander_forget_record(expander, gpm->top->record);
        gpm->top->record = NO_CALL;
    }
}

static void compute(Gpm *gpm, char operation, uint32_t first_operand)
{
    int64_t left = arithmetic_read(gpm->expander, argument(gpm, first_operand));
    int64_t right = arithmetic_read(gpm->expander, argument(gpm, first_operand + 1));
    yield_number(gpm, arithmetic_apply(gpm->expander, operation, left, right));
}

static void apply_own_name(Gpm *gpm)
{
    compute(gpm, argument(gpm, 0).bytes[0], 1);
}

static void apply_first_argument(Gpm *gpm)
{
    Text operation = argument(gpm, 1);
    compute(gpm, operation.length == 1 ? operation.bytes[0] : '%', 2);
}

static void convert(Gpm *gpm)
{
    yield_number(gpm, arithmetic_read(gpm->expander, argument(gpm, 1)));
}

static bool define_plainly(Gpm *gpm, const Text *arguments, const GpmToken *first, const GpmToken *last)
{
    Origin stretch = gpm_stretch(gpm->text);
    if (last->is_code && stretch == NO_ORIGIN)
        return false;
    Piece piece = {.length = last->length, .origin = stretch + last->offset, .copied = true};
    // With its place, a body that a macro makes is found among the recent ones.
    bool is_placed = last->is_code || (last->length && stretch != NO_ORIGIN && !gpm->text->is_source);
    PieceRange typed = {&piece, is_placed, 0, arguments[2].length};
    GpmSite site = gpm_site(gpm, first);
    site.length = gpm_site_end(gpm, last) - site.start;
    MacroBody body = gpm_make_body(gpm, arguments[2], &typed, gpm_extent(site));
    definitions_add(&gpm->definitions, scope_in(gpm, gpm->top), macro_name(arguments[1]), body);
    return true;
}

static bool compute_plainly(Gpm *gpm, const Text *arguments)
{
    NumberSpace space;
    Text digits = arithmetic_try(&space, arguments[0].bytes[0], arguments[1], arguments[2]);
    mapped_append_padded(gpm->expander, gpm->target, digits.bytes, digits.length);
    return digits.length != 0;
}

static const struct {
    char name[sizeof(uint64_t)];
    uint32_t argument_count;
    void (*run)(Gpm *gpm);
} builtins[] = {
    {"DEF", 2, define},       {"VAL", 1, yield_value},          {"UPDATE", 2, update},    {"+", 2, apply_own_name},
    {"-", 2, apply_own_name}, {"*", 2, apply_own_name},         {"/", 2, apply_own_name}, {"BIN", 1, convert},
    {"DEC", 1, convert},      {"BAR", 3, apply_first_argument},
};

void gpm_define_builtins(Gpm *gpm)
{
    for (uint32_t i = 0; i < COUNT_OF(builtins); i++) {
        bool is_leaf = gpm->shortens_leaves && (builtins[i].run == define || builtins[i].run == apply_own_name);
        MacroBody body = {.text = text_of(""), .detail = i, .leaf_needs = is_leaf ? 1 + builtins[i].argument_count : 0};
        definitions_add(&gpm->definitions, &gpm->top->scope, macro_name(text_of(builtins[i].name)), body);
    }
}

bool gpm_run_plain_builtin(Gpm *gpm, uint32_t builtin, const Text *arguments, const GpmToken *first,
                           const GpmToken *last)
{
    return builtins[builtin].run == define ? define_plainly(gpm, arguments, first, last)
                                           : compute_plainly(gpm, arguments);
}

void gpm_run_builtin(Gpm *gpm, uint32_t builtin)
{
    const GpmCall *call = gpm->top;
    if (call->argument_count <= builtins[builtin].argument_count)
        gpm_fail_missing(gpm, call, call->argument_count, call->site);
    builtins[builtin].run(gpm);
}
