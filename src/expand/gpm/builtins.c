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

static void define(Gpm *gpm)
{
    MacroBody body = gpm_make_body(gpm, 2);
    gpm_end_scope(gpm);
    GpmCall *owner = gpm->syntax.strachey ? gpm->collector : gpm->top - 1;
    const Definition *definition =
        definitions_add(&gpm->definitions, &owner->scope, macro_name(argument(gpm, 1)), body);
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
    definitions_update(&gpm->definitions, definition, gpm_make_body(gpm, 2));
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
    for (uint32_t i = 0; i < COUNT_OF(builtins); i++)
        definitions_add(&gpm->definitions, &gpm->top->scope, macro_name(text_of(builtins[i].name)),
                        (MacroBody){.text = text_of(""), .detail = i});
}

void gpm_run_builtin(Gpm *gpm, uint32_t builtin)
{
    const GpmCall *call = gpm->top;
    if (call->argument_count <= builtins[builtin].argument_count)
        gpm_fail_missing(gpm, call, call->argument_count, call->site);
    builtins[builtin].run(gpm);
}
