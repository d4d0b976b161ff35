// A candidate shows the same fault if the interpreter knows what it must do, and the run differs in the same way.
#include "finds.h"

#include <stdio.h>

#include "base/files.h"
#include "course/reduce/reduce.h"

typedef struct {
    Arena *arena;
    const Find *find;
} Search;

static Trial try_candidate(void *context, const Sample *candidate)
{
    const Search *search = context;
    const Find *find = search->find;
    Case c = {.sample = *candidate, .has_checks = find->c.has_checks};
    arena_reset(search->arena);
    const char *found =
        case_expect(search->arena, &c) ? find_disagreement(search->arena, &c, find->config, find->macrame) : NULL;
    return found && strncmp(found, find->disagreement, strcspn(found, ":") + 1) == 0 ? TRIAL_SAME_FAULT : TRIAL_DIFFERS;
}

void reduce_find(Arena *arena, Find *find)
{
    Search search = {arena_child(arena), find};
    find->c.sample = reduce_sample(arena, &find->c.sample, &(Reduction){try_candidate, &search, .may_be_unfair = true});
    case_expect(arena, &find->c);
    const char *again = find_disagreement(arena, &find->c, find->config, find->macrame);
    find->disagreement = again ? again : arena_printf(arena, "only at times, %s", find->disagreement);
}

const char *save_find(Arena *arena, const Find *find, const char *stem)
{
    const Interpretation *expected = &find->c.expected;
    const char *path = arena_printf(arena, "%s.%s", stem, find->c.sample.language == LANGUAGE_M ? "m" : "macro");
    const struct {
        const char *extension;
        Text text;
    } companions[] = {
        {"in", find->c.sample.input},
        {"out", expected->output},
        {"err", text_of(expected->error ? arena_printf(arena, "%s:%s\n", path_base_name(path), expected->error) : "")},
        {"status", text_of(expected->status && !expected->error ? arena_printf(arena, "%d\n", expected->status) : "")},
        {"flags", text_of(find->c.has_checks ? "-w\n" : "-w --no-checks\n")},
    };
    bool is_written = write_file(path, find->c.sample.source);
    for (size_t i = 0; i < COUNT_OF(companions) && is_written; i++) {
        const char *name = arena_printf(arena, "%s.%s", stem, companions[i].extension);
        remove(name);
        if (companions[i].text.length || strcmp(companions[i].extension, "out") == 0)
            is_written = write_file(name, companions[i].text);
    }
    return is_written ? path : NULL;
}
