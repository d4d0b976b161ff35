// Reading, expanding and checking. A macro processor reads the files as one text, so a call may span them.
#include "driver/analysis.h"

#include <strings.h>

#include "driver/inputs.h"
#include "driver/macros.h"
#include "source/decode.h"

// An engine's extension is passed over, so `queens.m.sdm` is in M.
static MacrameLanguage language_of_name(Arena *arena, const char *name)
{
    const char *extension = input_extension(name);
    if (expand_engine_named(extension) != ENGINE_NONE)
        extension = input_extension(arena_copy(arena, name, (size_t)(extension - 1 - name)));
    if (strcasecmp(extension, "macro") == 0 || strcasecmp(extension, "mac") == 0)
        return MACRAME_LANGUAGE_MACRO;
    return strcasecmp(extension, "m") == 0 ? MACRAME_LANGUAGE_M : MACRAME_LANGUAGE_DETECT;
}

bool language_from_names(Job *job, MacrameLanguage *language)
{
    const MacrameRequest *request = &job->request;
    const char *chooser = NULL;
    *language = request->language;
    for (size_t i = 0; i < request->input_count && !request->language; i++) {
        const char *name = request->inputs[i].name;
        MacrameLanguage own = language_of_name(job->scratch, name);
        if (own && chooser && own != *language)
            return job_fail(job, MACRAME_BAD_REQUEST, "the files are one program; --lang overrides their extensions",
                            "'%s' and '%s' are in different languages", chooser, name);
        if (own && !chooser) {
            chooser = name;
            *language = own;
        }
    }
    return true;
}

Language language_or_detected(MacrameLanguage language, const SourceText *text)
{
    if (language == MACRAME_LANGUAGE_DETECT)
        return language_detect(text);
    return language == MACRAME_LANGUAGE_MACRO ? LANGUAGE_MACRO : LANGUAGE_M;
}

// A file of definitions alone yields only white space, which tells nothing.
static Language language_of_texts(MacrameLanguage language, const Texts *texts)
{
    const SourceText **text = texts->items;
    while (text != &vec_last(texts) && strspn((*text)->bytes, " \t\n\f") == (*text)->length)
        text++;
    return language_or_detected(language, *text);
}

// `runs_on` says that the next file is joined to this one. A comment or a word must end here all the same.
static const SourceText *read_text(Job *job, const MacrameInput *input, bool runs_on)
{
    Buffer bytes = {.arena = job->scratch};
    if (!input_read(job, input, &bytes))
        return NULL;
    const char *broken = decode_text(&bytes, job->request.encoding);
    if (runs_on && !broken && bytes.length && bytes.bytes[bytes.length - 1] != '\n')
        buffer_put(&bytes, '\n');
    const SourceText *text = input_add(job, input_name(input), &bytes);
    if (text && broken) {
        input_report_broken_end(job, text, broken);
        return NULL;
    }
    if (text && !input_check_plain(job, input, (Text){text->bytes, text->length}, true))
        return NULL;
    if (!text || !text_is_binary((Text){text->bytes, text->length}))
        return text;
    Location start = {.file = text->name, .line = 1, .column = 1};
    with_kind(report_at(job->diagnostics, SEVERITY_ERROR, start, "this is a binary file, not plain text"),
              KIND_LEXICAL);
    return NULL;
}

static bool keep(Job *job, Texts *texts, const SourceText *text)
{
    if (text)
        vec_push(job->scratch, texts, text);
    return text;
}

bool analysis_read(Job *job, Analysis *analysis)
{
    const MacrameRequest *request = &job->request;
    if (request->line_directives)
        return job_fail(job, MACRAME_BAD_REQUEST, NULL, "line directives are only for expanding");
    if (!language_from_names(job, &analysis->language) ||
        (macros_are_wanted(request) && !macros_options(job, &analysis->expand_options)))
        return false;
    for (size_t i = 0; i < request->input_count; i++) {
        bool runs_on = analysis->expand_options.engine != ENGINE_NONE && i + 1 < request->input_count;
        if (!keep(job, &analysis->typed, read_text(job, &request->inputs[i], runs_on)))
            return false;
    }
    for (size_t i = 0; i < request->macro_count; i++) {
        const SourceText *text = is_built_in_library(&request->macros[i])
                                     ? library_text(job, language_of_texts(analysis->language, &analysis->typed))
                                     : read_text(job, &request->macros[i], false);
        if (!keep(job, &analysis->definitions, text))
            return false;
    }
    return true;
}

// SDM's definitions stand at the start of a text, so a file that is named for them starts one.
static bool starts_text(const SourceText *file)
{
    return expand_engine_named(input_extension(file->name)) == ENGINE_SDM;
}

// Expands the text that starts with file number `*next`, and moves that past its files. What was yielded before an
// error is kept too, to be shown.
static bool expand_text(Job *job, Analysis *analysis, Expander *expander, uint32_t *next)
{
    VEC(ExpandInput) files = {0};
    do
        vec_push(job->scratch, &files, (ExpandInput){.source = analysis->typed.items[(*next)++]});
    while (*next < analysis->typed.count && !starts_text(analysis->typed.items[*next]));
    Buffer yield = {.arena = job->scratch};
    ExpansionMap map = {0};
    ExpandStatus status =
        expander_expand(expander, files.items, files.count, &(ExpandOutput){.buffer = &yield, .map = &map});
    SourceText *expanded = input_add(job, vec_last(&files).source->name, &yield);
    if (expanded)
        expanded->map = map;
    return keep(job, &analysis->texts, expanded) && status == EXPAND_OK;
}

bool analysis_expand(Job *job, Analysis *analysis)
{
    if (analysis->expand_options.engine == ENGINE_NONE) {
        analysis->texts = analysis->typed;
        return true;
    }
    Expander *expander = expander_create(job->scratch, &analysis->expand_options, job->sources, job->diagnostics, true);
    bool sound = true;
    for (uint32_t i = 0; sound && i < analysis->definitions.count; i++)
        sound = expander_load(expander, &(ExpandInput){.source = analysis->definitions.items[i]}) == EXPAND_OK;
    for (uint32_t next = 0; sound && next < analysis->typed.count;)
        sound = expand_text(job, analysis, expander, &next);
    expander_free(expander);
    return sound;
}

bool analysis_check(Job *job, Analysis *analysis, bool needs_main)
{
    LanguageOptions options = {
        .language = language_of_texts(analysis->language, &analysis->texts),
        .strict = job->request.strict,
        .checks = !job->request.no_checks && job->request.runtime == MACRAME_RUNTIME_LIBRARY,
        .needs_main = needs_main,
        .has_control_library = macros_use_library(&job->request),
        .no_warnings = job->request.no_warnings,
        .all_warnings = job->request.all_warnings,
        .records_scopes = analysis->records_scopes,
    };
    analysis->program =
        language_analyse(job->scratch, job->diagnostics, analysis->texts.items, analysis->texts.count, &options);
    return !job->diagnostics->error_count;
}

bool analyse(Job *job, Analysis *analysis, bool needs_main)
{
    return analysis_read(job, analysis) && analysis_expand(job, analysis) && analysis_check(job, analysis, needs_main);
}

static bool check(Job *job, const void *context)
{
    (void)context;
    return analyse(job, &(Analysis){0}, false);
}

const MacrameResult *macrame_check(const MacrameRequest *request)
{
    return job_perform(request, check, NULL);
}
