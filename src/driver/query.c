// macrame_query: reads the texts as far as they can be read, and has query/ answer.
//
// A half-typed macro call would end the expansion, and with it all that follows. So the head of such a call is blanked
// out, which leaves its arguments as plain text, and the expansion is tried again.
#include "query/query.h"

#include "driver/analysis.h"
#include "driver/macros.h"

enum { MAX_BLANKED_CALLS = 6 };

typedef struct {
    char *bytes;
    const char *typed; // what stood there
} Blanked;

// Macros can yield any text. It counts as a program if a name or an option gives its language.
static bool is_program(const Job *job, const Analysis *analysis)
{
    return analysis->expand_options.engine == ENGINE_NONE || analysis->language || macros_use_library(&job->request);
}

static void add_typed(Subject *subject, const SourceText *const *texts, uint32_t count, bool holds_definitions)
{
    for (uint32_t i = 0; i < count; i++)
        vec_push(subject->arena, &subject->typed, (TypedText){texts[i], holds_definitions});
}

// The included files are known only after an expansion.
static void list_typed(const Job *job, const Analysis *analysis, uint32_t first_side_text, Subject *subject)
{
    subject->typed.count = 0;
    add_typed(subject, analysis->definitions.items, analysis->definitions.count, true);
    for (uint32_t i = first_side_text; i < job->side_texts.count; i++)
        add_typed(subject, &job->side_texts.items[i], 1, true);
    add_typed(subject, analysis->typed.items, analysis->typed.count, false);
}

// False if the first error lies in no call.
static bool blank_failed_call(Job *job, const Subject *subject, Blanked *blanked)
{
    Span head = {0};
    for (uint32_t i = 0; i < job->diagnostics->list.count && !head.start; i++)
        if (job->diagnostics->list.items[i]->severity == SEVERITY_ERROR)
            head = query_failed_call(subject, job->diagnostics->list.items[i]);
    Text text = sources_spelling(job->sources, head);
    if (!text.length)
        return false;
    *blanked = (Blanked){(char *)text.bytes, arena_copy(job->scratch, text.bytes, text.length)};
    memset(blanked->bytes, ' ', text.length);
    return true;
}

// False if that was not possible.
static bool expand_around_errors(Job *job, Analysis *analysis, uint32_t first_side_text, Subject *subject)
{
    Blanked blanked[MAX_BLANKED_CALLS];
    uint32_t count = 0;
    bool is_whole = false;
    do {
        job->diagnostics = diagnostics_create(job->scratch, job->sources);
        analysis->texts = (Texts){0};
        is_whole = analysis_expand(job, analysis);
        list_typed(job, analysis, first_side_text, subject);
    } while (!is_whole && count < MAX_BLANKED_CALLS && blank_failed_call(job, subject, &blanked[count]) && ++count);
    subject->is_expanded_whole = is_whole && !count;
    while (count--)
        memcpy(blanked[count].bytes, blanked[count].typed, strlen(blanked[count].typed));
    return is_whole;
}

// The messages about the texts go to a list of their own, and are dropped.
static bool read_subject(Job *job, Subject *subject)
{
    Analysis *analysis = arena_new(job->scratch, Analysis);
    uint32_t first_side_text = job->side_texts.count;
    *subject = (Subject){job->scratch, job->sources, .macros = &analysis->expand_options,
                         .first_call = job->sources->calls.count};
    if (!analysis_read(job, analysis))
        return false;
    Diagnostics *kept = job->diagnostics;
    bool is_expanded = expand_around_errors(job, analysis, first_side_text, subject);
    bool has_program = is_program(job, analysis);
    if (!is_expanded && has_program)
        analysis->texts = analysis->typed; // the parser's recovery must do
    else if (subject->macros->engine != ENGINE_NONE)
        for (uint32_t i = 0; i < analysis->texts.count; i++)
            vec_push(job->scratch, &subject->expanded, analysis->texts.items[i]);
    analysis->records_scopes = true;
    if (has_program)
        analysis_check(job, analysis, false);
    subject->program = analysis->program;
    subject->error_count = job->diagnostics->error_count;
    job->diagnostics = kept;
    return true;
}

static MacrameInput edited_text(Job *job, const SourceText *text, const Answer *answer, const char *new_name)
{
    Buffer edited = {.arena = job->scratch};
    uint32_t done = 0;
    vec_each (const Span, span, &answer->spans) {
        uint32_t offset = span->start - text->base;
        if (offset > text->length)
            continue;
        buffer_append(&edited, text->bytes + done, offset - done);
        buffer_puts(&edited, new_name);
        done = offset + span->length;
    }
    buffer_append(&edited, text->bytes + done, text->length - done);
    return (MacrameInput){text->name, buffer_string(&edited), edited.length};
}

// Reads all the texts again, with the edits.
static const char *try_rename(Job *job, const Subject *before, const Answer *answer, Place at, const char *new_name)
{
    VEC(MacrameInput) texts = {0};
    vec_each (const TypedText, typed, &before->typed)
        if (!typed->text->is_built_in)
            vec_push(job->scratch, &texts, edited_text(job, typed->text, answer, new_name));
    job->request.unsaved = texts.items;
    job->request.unsaved_count = texts.count;
    job->request.encoding = NULL;
    Subject after;
    return read_subject(job, &after) ? query_check_rename(before, &after, at, new_name)
                                     : "the edited text cannot be read";
}

static bool find_diagnostics(Job *job)
{
    Analysis analysis = {0};
    return analysis_read(job, &analysis) && analysis_expand(job, &analysis) &&
           (!is_program(job, &analysis) || analysis_check(job, &analysis, false));
}

static bool answer_query(Job *job, const void *context)
{
    const MacrameQuery *query = context;
    if (!query || (unsigned)query->kind > MACRAME_QUERY_COMPLETION || (query->kind && !query->file))
        return job_fail(job, MACRAME_BAD_REQUEST, NULL, "the query has no known kind, or no file");
    if (query->kind == MACRAME_QUERY_DIAGNOSTICS)
        return find_diagnostics(job);
    Subject subject;
    if (!read_subject(job, &subject))
        return false;
    Place at = NO_PLACE;
    vec_each (const TypedText, typed, &subject.typed)
        if (strcmp(typed->text->name, query->file) == 0)
            at = query_place(typed->text, query->line, query->column);
    if (at == NO_PLACE)
        return job_fail(job, MACRAME_BAD_REQUEST, NULL, "'%s' is none of the request's texts", query->file);
    Answer answer = {.arena = job->arena};
    query_answer(&subject, query, at, &answer);
    if (query->kind == MACRAME_QUERY_RENAME && query->new_name && answer.spans.count)
        answer.refusal = try_rename(job, &subject, &answer, at, query->new_name);
    if (answer.refusal)
        return job_fail(job, MACRAME_BAD_REQUEST, NULL, "%s", answer.refusal);
    job->result.items = answer.items.items;
    job->result.item_count = answer.items.count;
    return true;
}

const MacrameResult *macrame_query(const MacrameRequest *request, const MacrameQuery *query)
{
    return job_perform(request, answer_query, query);
}
