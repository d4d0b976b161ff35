// Choosing a macro processor and its options.
#include "driver/macros.h"

#include "driver/includes.h"
#include "driver/inputs.h"
#include "source/decode.h"

static const unsigned char control_for_macro[] = {
#include "lib/control.macro.sdm.inc"
};
static const unsigned char control_for_m[] = {
#include "lib/control.m.sdm.inc"
};

typedef struct {
    MacrameSink sink;
    Buffer lines;
} Tracer;

bool is_built_in_library(const MacrameInput *definitions)
{
    return !definitions->bytes && strcmp(definitions->name, "control") == 0;
}

const SourceText *library_text(Job *job, Language language)
{
    Buffer text = {.arena = job->scratch};
    if (language == LANGUAGE_MACRO)
        buffer_append(&text, control_for_macro, sizeof control_for_macro);
    else
        buffer_append(&text, control_for_m, sizeof control_for_m);
    SourceText *library = input_add(job, "<control>", &text);
    if (library)
        library->is_built_in = true;
    return library;
}

static EngineKind engine_of(const MacrameInput *input)
{
    return expand_engine_named(input_extension(input->name));
}

bool macros_are_wanted(const MacrameRequest *request)
{
    bool wanted = request->macro_count || request->define_count || request->engine != MACRAME_ENGINE_DETECT;
    for (size_t i = 0; i < request->input_count; i++)
        wanted |= engine_of(&request->inputs[i]) != ENGINE_NONE;
    return wanted;
}

bool macros_use_library(const MacrameRequest *request)
{
    for (size_t i = 0; i < request->macro_count; i++)
        if (is_built_in_library(&request->macros[i]))
            return true;
    return false;
}

// Unless there is an engine already, takes the one that the files' names agree on, if any.
static bool infer_engine(Job *job, const MacrameInput *files, size_t count, EngineKind *engine)
{
    const MacrameInput *chooser = NULL;
    for (const MacrameInput *file = files; count && file != files + count && (chooser || !*engine); file++) {
        EngineKind own = is_built_in_library(file) ? ENGINE_SDM : engine_of(file);
        if (own && chooser && own != *engine)
            return job_fail(job, MACRAME_BAD_REQUEST, "one run has one engine; chain two with 'macrame expand'",
                            "'%s' is for %s, but '%s' is for %s", chooser->name, expand_engine_name(*engine),
                            file->name, expand_engine_name(own));
        if (own && !chooser) {
            chooser = file;
            *engine = own;
        }
    }
    return true;
}

static bool choose_engine(Job *job, EngineKind *engine)
{
    static const EngineKind engines[] = {[MACRAME_ENGINE_DETECT] = ENGINE_NONE,
                                         [MACRAME_ENGINE_GPM] = ENGINE_GPM,
                                         [MACRAME_ENGINE_MG] = ENGINE_MG,
                                         [MACRAME_ENGINE_SDM] = ENGINE_SDM};
    const MacrameRequest *request = &job->request;
    *engine = engines[request->engine];
    if (!infer_engine(job, request->macros, request->macro_count, engine) ||
        !infer_engine(job, request->inputs, request->input_count, engine))
        return false;
    if (*engine == ENGINE_NONE && request->define_count && !request->macro_count)
        *engine = ENGINE_SDM; // whose calls have no mark, as in `-D LIMIT=10`
    if (*engine == ENGINE_NONE)
        return job_fail(job, MACRAME_BAD_REQUEST,
                        request->macro_count && !*input_extension(request->macros->name)
                            ? "give --engine gpm, mg or sdm; the one built-in library is 'control'"
                            : "give --engine gpm, mg or sdm, or a file that has one of these as its extension",
                        "cannot tell the macro processor from the name '%s'",
                        input_name(request->macro_count ? request->macros : request->inputs));
    if (*engine != ENGINE_SDM && macros_use_library(request))
        return job_fail(job, MACRAME_BAD_REQUEST, NULL, "the built-in library 'control' is for %s, not %s",
                        expand_engine_name(ENGINE_SDM), expand_engine_name(*engine));
    return true;
}

static void print_step(void *context, const TraceEvent *event)
{
    Tracer *tracer = context;
    tracer->lines.length = 0;
    trace_render(event, &tracer->lines);
    tracer->sink.write(tracer->sink.context, tracer->lines.bytes, tracer->lines.length);
}

// Each becomes a text of its own, so that a message can point into it.
static bool predefine(Job *job, ExpandOptions *options)
{
    const MacrameRequest *request = &job->request;
    Predefinition *macros = arena_array(job->scratch, Predefinition, request->define_count);
    options->predefinitions = macros;
    for (size_t i = 0; i < request->define_count; i++) {
        Buffer bytes = {.arena = job->scratch};
        buffer_puts(&bytes, request->defines[i]);
        decode_text_like(&bytes, NULL, text_of("\r"));
        const SourceText *source = input_add(job, "<command line>", &bytes);
        if (!source)
            return false;
        size_t name = strcspn(source->bytes, "="), text = name + (name < source->length);
        if (!name)
            return job_fail(job, MACRAME_BAD_REQUEST, NULL, "-D needs NAME=TEXT, not '%s'", request->defines[i]);
        macros[options->predefinition_count++] =
            (Predefinition){source, {source->bytes, name}, {source->bytes + text, source->length - text}};
        vec_push(job->scratch, &job->side_texts, source);
    }
    return true;
}

bool macros_options(Job *job, ExpandOptions *options)
{
    static const GpmDialect dialects[] = {
        [MACRAME_DIALECT_LECTURE] = DIALECT_LECTURE, [MACRAME_DIALECT_STRACHEY] = DIALECT_STRACHEY};
    static const MgLibrary libraries[] = {
        [MACRAME_LIBRARY_HIERARCHICAL] = LIBRARY_HIERARCHICAL, [MACRAME_LIBRARY_GLOBAL] = LIBRARY_GLOBAL};
    const MacrameRequest *request = &job->request;
    *options = (ExpandOptions){
        .dialect = dialects[request->dialect],
        .chars = request->chars,
        .comment = request->comment,
        .library = libraries[request->library],
        .cards = request->cards,
        .line_directives = request->line_directives,
        .max_depth = request->max_depth,
        .max_calls = request->max_calls,
        .max_text = request->max_text,
        .includer = includes_create(job, text_of("")),
        .trim = request->trim,
    };
    if (request->trace.write) {
        Tracer *tracer = arena_new(job->scratch, Tracer);
        *tracer = (Tracer){request->trace, {.arena = job->scratch}};
        options->trace = print_step;
        options->trace_context = tracer;
    }
    if (!choose_engine(job, &options->engine) || !predefine(job, options))
        return false;
    const char *fault = expand_check_options(job->scratch, options);
    return !fault || job_fail(job, MACRAME_BAD_REQUEST, NULL, "%s", fault);
}
