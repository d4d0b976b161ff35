// Finds what is at the cursor, a macro or else a name of the program, and has that side answer.
#include "query/query.h"

#include "expand/scan.h"
#include "query/macros.h"
#include "query/names.h"
#include "query/rename.h"
#include "query/scan.h"
#include "query/typing.h"

typedef struct {
    const Subject *subject;
    const Mentions *mentions;
    const Words *words;     // NULL if the text is no program
    const Mention *mention; // at most one of these two is set
    const Word *word;
} Focus;

static Focus focus_on(const Subject *subject, Place at)
{
    Focus focus = {.subject = subject, .mentions = mentions_find(subject, at)};
    focus.mention = mention_at(focus.mentions, at);
    if (subject->program) {
        focus.words = words_find(subject->arena, subject->program);
        focus.word = name_at_place(subject, focus.words, at);
    }
    // Where the two meet, as in `x$m`, the cursor is at the one that follows it.
    if (focus.word && focus.mention && span_limit(focus.mention->span) == at &&
        typed_span(subject, focus.word->span).start == at)
        focus.mention = NULL;
    if (focus.mention)
        focus.word = NULL;
    return focus;
}

static void find_references(const Focus *focus, Answer *answer)
{
    if (focus->mention)
        macros_references(focus->mentions, focus->mention, answer);
    else if (focus->word)
        names_references(focus->subject, focus->words, focus->word, answer);
}

static void propose_rename(const Focus *focus, const char *new_name, Answer *answer)
{
    if (focus->mention)
        answer->refusal = refuse_macro_rename(focus->mentions, focus->mention, new_name);
    else if (focus->word)
        answer->refusal = refuse_name_rename(focus->mentions, focus->words, focus->word, new_name);
    if (!answer->refusal)
        find_references(focus, answer);
}

static void find_signature(const Focus *focus, Place at, Answer *answer)
{
    const Subject *subject = focus->subject;
    OpenRoutine call = focus->words ? routine_around(subject, focus->words, at) : (OpenRoutine){0};
    Place start = call.callee ? typed_span(subject, call.callee->span).start : NO_PLACE;
    // A macro's own text may hold the call that its parameter goes into. That one counts only if the macro does not.
    bool is_typed_here = call.callee && start < at &&
                         sources_text_at(subject->sources, start) == sources_text_at(subject->sources, at) &&
                         macro_around(focus->mentions, start) == macro_around(focus->mentions, at);
    if (!macros_signature(focus->mentions, is_typed_here ? start : NO_PLACE, answer) && is_typed_here)
        add_signature(subject, call, answer);
}

static void complete(const Focus *focus, Place at, Answer *answer)
{
    Answer macros = {.arena = answer->arena};
    bool is_exclusive = macros_complete(focus->mentions, &macros);
    if (!is_exclusive && focus->words && names_complete(focus->subject, focus->words, at, answer))
        return;
    for (uint32_t i = 0; i < macros.items.count; i++)
        vec_push(answer->arena, &answer->items, macros.items.items[i]);
}

void query_answer(const Subject *subject, const MacrameQuery *query, Place at, Answer *answer)
{
    Focus focus = focus_on(subject, at);
    const SourceText *text = sources_text_at(subject->sources, at);
    switch (query->kind) {
    case MACRAME_QUERY_DIAGNOSTICS:
        break;
    case MACRAME_QUERY_DEFINITION:
    case MACRAME_QUERY_DECLARATION:
        if (focus.mention)
            macros_definition(focus.mentions, focus.mention, answer);
        else if (focus.word)
            names_definition(subject, focus.words, focus.word, query->kind == MACRAME_QUERY_DECLARATION, answer);
        break;
    case MACRAME_QUERY_REFERENCES:
        find_references(&focus, answer);
        break;
    case MACRAME_QUERY_RENAME:
        propose_rename(&focus, query->new_name, answer);
        break;
    case MACRAME_QUERY_HOVER:
        if (focus.mention)
            macros_hover(focus.mentions, focus.mention, answer);
        else if (focus.word)
            names_hover(subject, focus.words, focus.word, answer);
        break;
    case MACRAME_QUERY_SIGNATURE:
        find_signature(&focus, at, answer);
        break;
    case MACRAME_QUERY_OUTLINE:
        macros_outline(focus.mentions, text, answer);
        if (focus.words)
            names_outline(focus.mentions, focus.words, text, answer);
        break;
    case MACRAME_QUERY_COMPLETION:
        complete(&focus, at, answer);
        break;
    }
}

const char *query_check_rename(const Subject *before, const Subject *after, Place at, const char *new_name)
{
    Focus focus = focus_on(before, at);
    return focus.word ? compare_programs(before, focus.words, after, new_name)
                      : compare_expansions(before, after, new_name);
}

static Place place_of(const Subject *subject, const Location *location)
{
    vec_each (const TypedText, typed, &subject->typed)
        if (location->file && strcmp(location->file, typed->text->name) == 0)
            return query_place(typed->text, location->line, location->column);
    return NO_PLACE;
}

// A message names the open calls, innermost first. It is the first of those that lies outside all definitions.
Span query_failed_call(const Subject *subject, const Diagnostic *error)
{
    const Mentions *mentions = mentions_find(subject, NO_PLACE);
    for (uint32_t i = 0; i <= error->notes.count; i++) {
        Place place = place_of(subject, i ? &error->notes.items[i - 1].location : &error->location);
        const Mention *mention = mention_at(mentions, place);
        if (mention && mention->kind == MACRAME_SYMBOL_MACRO && mention->whole.start == place &&
            !macro_around(mentions, place))
            return mention->whole;
    }
    // One that has no name yet, or a definition that is not closed: its mark.
    Place place = place_of(subject, &error->location);
    Text first = sources_spelling(subject->sources, (Span){place, 1});
    return (Span){place, subject->macros->engine != ENGINE_SDM && first.length && !is_white_space(*first.bytes)};
}
