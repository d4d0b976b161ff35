// GPM's built-in macros. They are ordinary entries in the table of definitions, so a user may hide or update them.
#include "expand/arithmetic.h"
#include "expand/gpm/machine.h"
#include "expand/slips.h"

static Text argument(const Gpm *gpm, uint32_t number)
{
    return gpm_argument(gpm->top, number);
}

static const MacroBody *second_argument_as_body(Gpm *gpm)
{
    const MappedText *stack = gpm->top->stack;
    Text text = argument(gpm, 2);
    PieceRange typed =
        pieces_between(stack->pieces.items, stack->pieces.count, (size_t)(text.bytes - stack->bytes), text.length);
    return gpm_make_body(gpm, text, &typed, gpm_extent(gpm->top->site));
}

static void define(Gpm *gpm)
{
    gpm_check_run_on(gpm);
    trim_note_definition(&gpm->expander->line, gpm->top->line);
    definitions_end(&gpm->definitions, &gpm->top->scope);
    definitions_add(&gpm->definitions, gpm_scope_in(gpm, gpm->top - 1), argument(gpm, 1), second_argument_as_body(gpm));
}

static Definition *named_definition(Gpm *gpm)
{
    Definition *definition = definitions_find(&gpm->definitions, argument(gpm, 1));
    if (!definition)
        definitions_fail(&gpm->definitions, argument(gpm, 1), gpm_extent(gpm->top->site), NULL);
    return definition;
}

static void update(Gpm *gpm)
{
    Definition *definition = named_definition(gpm);
    trim_note_definition(&gpm->expander->line, gpm->top->line);
    definitions_update(&gpm->definitions, definition, second_argument_as_body(gpm));
}

static void yield_value(Gpm *gpm)
{
    const GpmText *body = (const GpmText *)named_definition(gpm)->body.storage;
    if (!body)
        return;
    mapped_append_padded(gpm->expander, gpm->target, body->text.bytes, body->text.length);
    gpm_note_text(gpm, body, 0, body->text.length);
}

static void yield_number(Gpm *gpm, int64_t value)
{
    Expander *expander = gpm->expander;
    NumberSpace space;
    Text digits = arithmetic_write(&space, value);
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
    const Pasted *pasted = operation.length > 1 || is_non_ascii(*operation.bytes) ? slip_first(operation).what : NULL;
    if (pasted)
        slip_warn_of_call(gpm->expander, pasted, gpm_extent(gpm->top->site),
                          "in the operator makes this call take the remainder");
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
    [GPM_BUILTIN_DEF] = {"DEF", 2, define},
    [GPM_BUILTIN_INCLUDE] = {"INCLUDE", 1, NULL},
    {"VAL", 1, yield_value},
    {"UPDATE", 2, update},
    {"+", 2, apply_own_name},
    {"-", 2, apply_own_name},
    {"*", 2, apply_own_name},
    {"/", 2, apply_own_name},
    {"BIN", 1, convert},
    {"DEC", 1, convert},
    {"BAR", 3, apply_first_argument},
};

void gpm_define_builtins(Gpm *gpm)
{
    for (uint32_t i = 0; i < COUNT_OF(builtins); i++) {
        bool is_leaf = gpm->shortens_leaves && (builtins[i].run == define || builtins[i].run == apply_own_name);
        MacroBody body = {.text = text_of(""), .detail = i, .leaf_needs = is_leaf ? 1 + builtins[i].argument_count : 0};
        definitions_predefine(&gpm->definitions, &gpm->top->scope, text_of(builtins[i].name), &body);
    }
    const ExpandOptions *options = &gpm->expander->options;
    for (size_t i = 0; i < options->predefinition_count; i++) {
        const Predefinition *macro = &options->predefinitions[i];
        definitions_predefine(&gpm->definitions, &gpm->top->scope, macro->name,
                              gpm_make_literal(gpm, macro->text, predefinition_extent(gpm->expander, macro)));
    }
}

void gpm_run_builtin(Gpm *gpm, uint32_t builtin)
{
    const GpmCall *call = gpm->top;
    if (call->argument_count <= builtins[builtin].argument_count)
        gpm_fail_missing(gpm, call, call->argument_count, call->site);
    if (gpm->newest_rope)
        gpm_unfold_arguments(gpm, gpm->top);
    if (builtins[builtin].run)
        builtins[builtin].run(gpm);
}
