// From a sample's text to its tree.
#include "course/interpret/sample.h"

#include "lang/language.h"

static Text copy_of(Arena *arena, Text text)
{
    return (Text){arena_copy(arena, text.length ? text.bytes : "", text.length), text.length};
}

Sample sample_copy(Arena *arena, const Sample *sample)
{
    return (Sample){sample->language, copy_of(arena, sample->source), copy_of(arena, sample->input)};
}

CheckedSample check_sample(Arena *arena, const Sample *sample, bool strict)
{
    Sources *sources = sources_create(arena);
    Diagnostics *diagnostics = diagnostics_create(arena, sources);
    Buffer bytes = {.arena = arena};
    buffer_append(&bytes, sample->source.bytes, sample->source.length);
    const SourceText **text = arena_new(arena, const SourceText *);
    *text = sources_add(sources, "sample", &bytes);
    if (!*text)
        return (CheckedSample){.error = "the text is too long"};
    LanguageOptions options = {.language = sample->language, .strict = strict, .checks = true};
    const Program *program = language_analyse(arena, diagnostics, text, 1, &options);
    diagnostics_sort(diagnostics);
    vec_each (Diagnostic *, found, &diagnostics->list)
        if ((*found)->severity == SEVERITY_ERROR)
            return (CheckedSample){.error =
                                       arena_printf(arena, "line %u: %s", (*found)->location.line, (*found)->message)};
    return (CheckedSample){.program = program};
}
