// Choosing an engine, and running it over one text after another.
#include "expand/expand.h"

#include <strings.h>

#include "expand/core.h"
#include "expand/gpm/gpm.h"
#include "expand/mg/mg.h"
#include "expand/output.h"
#include "expand/sdm/sdm.h"

static const struct {
    const char *name;
    const Engine *engine;
} engines[] = {
    [ENGINE_GPM] = {"gpm", &gpm_engine},
    [ENGINE_MG] = {"mg", &mg_engine},
    [ENGINE_SDM] = {"sdm", &sdm_engine},
};

EngineKind expand_engine_named(const char *name)
{
    for (EngineKind kind = ENGINE_GPM; kind < COUNT_OF(engines); kind++)
        if (strcasecmp(name, engines[kind].name) == 0)
            return kind;
    return ENGINE_NONE;
}

const char *expand_engine_name(EngineKind engine)
{
    return engines[engine].name;
}

const char *expand_special_characters(const ExpandOptions *options)
{
    return options->engine == ENGINE_GPM  ? gpm_characters(options)
           : options->engine == ENGINE_MG ? mg_characters(options)
                                          : "";
}

// An option that was given, but that the chosen engine does not have.
static const char *foreign_option(const ExpandOptions *options)
{
    if (options->dialect && options->engine != ENGINE_GPM)
        return "--dialect";
    if (options->comment && options->engine != ENGINE_GPM)
        return "--comment";
    if (options->library && options->engine != ENGINE_MG)
        return "--library";
    if (options->chars && options->engine == ENGINE_SDM)
        return "--chars";
    if (options->trim && options->engine == ENGINE_SDM)
        return "--trim";
    return options->cards && options->engine != ENGINE_SDM ? "--cards" : NULL;
}

const char *expand_check_options(Arena *arena, const ExpandOptions *options)
{
    const char *foreign = foreign_option(options);
    if (foreign)
        return arena_printf(arena, "%s is not an option of the %s engine", foreign, engines[options->engine].name);
    const Engine *engine = engines[options->engine].engine;
    return engine->check_options ? engine->check_options(arena, options) : NULL;
}

static uint64_t or_default(uint64_t limit, uint64_t standard)
{
    return limit ? limit : standard;
}

Expander *expander_create(Arena *arena, const ExpandOptions *options, Sources *sources, Diagnostics *diagnostics,
                          bool mapped)
{
    Arena *own = arena_child(arena);
    Expander *expander = arena_new(own, Expander);
    expander->arena = own;
    expander->options = *options;
    expander->options.max_depth = or_default(options->max_depth, DEFAULT_MAX_DEPTH);
    expander->options.max_calls = or_default(options->max_calls, DEFAULT_MAX_CALLS);
    expander->options.max_text = or_default(options->max_text, DEFAULT_MAX_TEXT);
    expander->sources = sources;
    expander->diagnostics = diagnostics;
    expander->engine = engines[options->engine].engine;
    expander->mapped = mapped;
    expander->tracks_origins = mapped || options->line_directives;
    input_init(&expander->input, own, sources);
    expander->state = expander->engine->create(expander);
    return expander;
}

void expander_free(Expander *expander)
{
    if (expander)
        arena_free(expander->arena);
}

static void run_engine(Expander *expander)
{
    expander->engine->run(expander->state);
    trim_end_line(&expander->line, &expander->output);
}

static void run_until_stopped(Expander *expander, void (*work)(Expander *expander))
{
    if (!setjmp(expander->stop))
        work(expander);
}

ExpandStatus expander_expand(Expander *expander, const ExpandInput *inputs, size_t input_count,
                             const ExpandOutput *output)
{
    expander->sink = *output;
    expander->flushed = 0;
    expander->has_passed_text_limit = false;
    expander->line_marks = line_marks_create(expander->arena);
    input_start_text(&expander->input, inputs, input_count);
    run_until_stopped(expander, run_engine);
    if (expander->status != EXPAND_WRITE_FAILED)
        run_until_stopped(expander, output_finish);
    return expander->status;
}

ExpandStatus expander_load(Expander *expander, const ExpandInput *input)
{
    expander->loading = true;
    ExpandStatus status = expander_expand(expander, input, 1, &(ExpandOutput){0});
    expander->loading = false;
    expander->loaded_count++;
    return status;
}
