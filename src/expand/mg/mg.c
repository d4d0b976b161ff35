// MG's way through the source. Free text is copied up to the next construct, which is parsed and then interpreted.
#include "expand/mg/mg.h"

#include "expand/mg/leaves.h"
#include "expand/mg/parse.h"
#include "expand/mg/slips.h"

static void run_construct(Mg *mg, Input *input)
{
    size_t length = mg_parse(&mg->parser);
    mg->source->bytes = input->next;
    mg->source->origin = input_origin(input, input->next);
    if (mg->expander->loading && mg->parser.nodes.items->kind == MG_TEXT)
        mg_check_dropped(mg->expander, length);
    mg_interpret(mg, mg->parser.nodes.items);
    input->next += length;
}

static inline void copy_free_text(Expander *expander, size_t length)
{
    Input *input = &expander->input;
    mapped_append_padded(expander, &expander->output, input->next, length);
    if (expander->tracks_origins)
        mapped_note(expander, &expander->output, length, input_origin(input, input->next), NO_CALL, true);
    input->next += length;
}

// Free text is about to be copied, and either --trim or the loading of definitions must see it.
static void watch_free_text(Expander *expander, size_t length)
{
    Input *input = &expander->input;
    if (expander->loading)
        mg_check_dropped(expander, length);
    if (expander->options.trim)
        input->next += trim_free_text(&expander->line, &expander->output, (Text){input->next, length});
}

static void run(void *state)
{
    Mg *mg = state;
    Input *input = &mg->expander->input;
    bool watches_text = mg->trims || mg->expander->loading;
    for (;;) {
        const char *stop = scan_for(&mg->parser.source_stops, input->next, input->end);
        if (watches_text)
            watch_free_text(mg->expander, (size_t)(stop - input->next));
        copy_free_text(mg->expander, (size_t)(stop - input->next));
        if (stop < input->end) {
            const char *end = mg_call_leaf_in_source(mg, stop);
            if (end)
                input->next = end;
            else
                run_construct(mg, input);
        } else if (!expander_read(mg->expander)) {
            return;
        }
    }
}

// The window moves only between constructs and while one is parsed, when no level is open.
static void keep(void *state, Input *input)
{
    const Mg *mg = state;
    for (const Definition *definition = mg->definitions.newest; definition; definition = definition->older)
        input_keep(input, definition->body.extent);
}

static OpenCall open_call(void *state, uint64_t depth)
{
    const Mg *mg = state;
    for (const MgLevel *level = mg->levels.items + 1;; level++)
        if ((level->site->kind == MG_CALL || level->site->kind == MG_ARITHMETIC) && depth-- == 0)
            return (OpenCall){mg_level_name(level), mg_extent(level->below.text, level->site)};
}

const char *mg_characters(const ExpandOptions *options)
{
    return options->chars ? options->chars : "$@&";
}

static const char *check_options(Arena *arena, const ExpandOptions *options)
{
    if (strpbrk(mg_characters(options), "[],"))
        return "--chars may not hold '[', ']' or ',', which are MG's delimiters";
    for (size_t i = 0; i < options->predefinition_count; i++) {
        Text name = options->predefinitions[i].name;
        if (scan_name_length(name.bytes) != name.length || text_equal(name, text_of("if")))
            return arena_printf(arena, "-D cannot define '%.*s': a name in MG is letters, digits and '_', and not 'if'",
                                (int)name.length, name.bytes);
    }
    return alphabet_check(arena, "--chars", mg_characters(options), MG_PARAMETER_MARK);
}

static void *create(Expander *expander)
{
    static const MgNode no_call = {.kind = MG_STOP};
    Mg *mg = arena_new(expander->arena, Mg);
    mg->expander = expander;
    mg->global = expander->options.library == LIBRARY_GLOBAL;
    mg->trims = expander->options.trim;
    mg->traced = expander->options.trace != NULL;
    mg->shortens_leaves = may_shorten_leaves(expander);
    mg->source = arena_new(expander->arena, MgText);
    mg->status = (MgStatus){.text = mg->source, .target = &expander->output};
    mg->reading.arena = mg->long_values.arena = expander->arena;
    mapped_reserve(expander, &mg->operands, 0);
    vec_push(expander->arena, &mg->levels, (MgLevel){.site = &no_call});
    vec_reserve(expander->arena, &mg->levels, 2);
    mg->top = mg->levels.items;
    mg_parser_init(&mg->parser, expander, mg_characters(&expander->options));
    mg_parser_init(&mg->file_parser, expander, mg_characters(&expander->options));
    definitions_init(&mg->definitions, expander, mg_trace_definition);
    mg_predefine(mg);
    return mg;
}

const Engine mg_engine = {check_options, create, run, keep, open_call};
