// macrame_explain: the pipeline goes as far as it can, and the page shows what was reached.
#include "explain/explain.h"

#include "driver/analysis.h"
#include "driver/macros.h"

typedef struct {
    Page *page;
    const Analysis *analysis;
    ExpandOptions requested; // its trace is the request's own
} StepRecorder;

static void record_step(void *context, const TraceEvent *event)
{
    StepRecorder *recorder = context;
    page_add_step(recorder->page, event, recorder->analysis->texts.count);
    if (recorder->requested.trace)
        recorder->requested.trace(recorder->requested.trace_context, event);
}

static bool expand_and_record(Job *job, Analysis *analysis, Page *page)
{
    ExpandOptions *options = &analysis->expand_options;
    StepRecorder recorder = {page, analysis, *options};
    options->max_trace_events = options->trace ? 0 : EXPLAIN_MAX_STEPS + 1;
    options->trace = record_step;
    options->trace_context = &recorder;
    return analysis_expand(job, analysis);
}

static bool is_blank(const Texts *texts)
{
    for (uint32_t i = 0; i < texts->count; i++)
        if (strspn(texts->items[i]->bytes, " \t\n") < texts->items[i]->length)
            return false;
    return true;
}

// Macros can yield any text. If nothing names its language, it counts as a program only if it is a sound one.
static bool is_program(Job *job, Analysis analysis)
{
    if (analysis.expand_options.engine == ENGINE_NONE || analysis.language || macros_use_library(&job->request))
        return true;
    Diagnostics *kept = job->diagnostics;
    job->diagnostics = diagnostics_create(job->scratch, job->sources);
    bool is_sound = !is_blank(&analysis.texts) && analysis_check(job, &analysis, false);
    job->diagnostics = kept;
    return is_sound;
}

static PageTexts page_texts(Texts texts)
{
    return (PageTexts){texts.items, texts.count};
}

static bool explain(Job *job, const void *context)
{
    (void)context;
    Analysis analysis = {0};
    if (!analysis_read(job, &analysis))
        return false;
    Page *page = page_create(job->scratch, job->sources);
    if (expand_and_record(job, &analysis, page) && is_program(job, analysis))
        analysis_check(job, &analysis, false);
    for (uint32_t i = 0; i < job->side_texts.count; i++)
        vec_push(job->scratch, &analysis.definitions, job->side_texts.items[i]);
    Phases phases = {.typed = page_texts(analysis.typed),
                     .definitions = page_texts(analysis.definitions),
                     .engine = analysis.expand_options.engine,
                     .program = analysis.program,
                     .optimizes = job->request.level != MACRAME_O0};
    if (phases.engine != ENGINE_NONE)
        phases.expanded = page_texts(analysis.texts);
    return job_write(job, page_write(page, &phases, job->diagnostics));
}

const MacrameResult *macrame_explain(const MacrameRequest *request)
{
    return job_perform(request, explain, NULL);
}
