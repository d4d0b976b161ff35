// Runs the scan of each typed text, and puts what they found in order.
#include "query/scan.h"

#include <stdlib.h>

#include "base/utf8.h"
#include "query/notations.h"

static void split_marks(Mentions *mentions)
{
    Text rest = text_of(expand_special_characters(mentions->subject->macros));
    for (size_t i = 0; i < COUNT_OF(mentions->marks) && rest.length; i++) {
        mentions->marks[i] = (Text){rest.bytes, utf8_first(rest).length};
        rest = text_of(rest.bytes + mentions->marks[i].length);
    }
}

// One of -D is NAME=TEXT.
static bool add_predefinition(Mentions *mentions, const SourceText *text)
{
    const ExpandOptions *options = mentions->subject->macros;
    for (size_t i = 0; i < options->predefinition_count; i++) {
        if (options->predefinitions[i].source != text)
            continue;
        add_mention(mentions, MACRAME_SYMBOL_MACRO, span_in(text, 0, options->predefinitions[i].name.length),
                    text->base);
        Mention *added = &vec_last(&mentions->list);
        added->whole = added->header = span_in(text, 0, text->length);
        added->declares = true;
        return true;
    }
    return false;
}

static int compare_places(const void *left, const void *right)
{
    const Mention *a = left, *b = right;
    if (a->span.start != b->span.start)
        return a->span.start < b->span.start ? -1 : 1;
    if (a->declares != b->declares)
        return b->declares - a->declares;
    return a->span.length != b->span.length ? (a->span.length < b->span.length ? 1 : -1) : (int)a->kind - (int)b->kind;
}

// A call in a body is met each time that the body runs.
static void sort_and_thin(Mentions *mentions)
{
    Mention *list = mentions->list.items;
    uint32_t kept = 0;
    if (mentions->list.count)
        qsort(list, mentions->list.count, sizeof *list, compare_places);
    for (uint32_t i = 0; i < mentions->list.count; i++)
        if (list[i].span.length && (!kept || list[i].span.start != list[kept - 1].span.start))
            list[kept++] = list[i];
    mentions->list.count = kept;
}

Mentions *mentions_find(const Subject *subject, Place cursor)
{
    Mentions *mentions = arena_new(subject->arena, Mentions);
    *mentions = (Mentions){.subject = subject, .cursor = cursor};
    EngineKind engine = subject->macros->engine;
    if (engine == ENGINE_NONE)
        return mentions;
    split_marks(mentions);
    vec_each (const TypedText, typed, &subject->typed) {
        if (add_predefinition(mentions, typed->text))
            continue;
        if (engine == ENGINE_SDM)
            scan_sdm(mentions, typed);
        else
            (engine == ENGINE_GPM ? scan_gpm : scan_mg)(mentions, typed->text);
    }
    if (engine == ENGINE_SDM)
        finish_sdm(mentions);
    sort_and_thin(mentions);
    return mentions;
}
