// Test-case reduction, in the manner of delta debugging: large runs of statements go first, then ever smaller edits,
// until none is kept. Each sweep goes from the end of the text to its start, so uses go before their declarations.
#include "course/reduce/reduce.h"

#include "course/reduce/edits.h"

enum { SHORTEST_RUN = 8 };

// Runs of statements or declarations that have about `size` tokens.
static void remove_runs(Reducer *r, uint32_t size)
{
    uint32_t last_tried = r->best.outline.count;
    for (uint32_t at = last_tried - 2; at > 0 && !r->has_stopped; at--) {
        uint32_t first_end = item_end(&r->best.outline, at);
        uint32_t after = first_end;
        for (uint32_t next; after && after - at < size && (next = item_end(&r->best.outline, after));)
            after = next;
        if (!after || after - at < size || first_end - at >= 2 * size || (after != first_end && at + size > last_tried))
            continue;
        last_tried = at;
        splice_tokens(r, at, after, "");
        try_splices(r);
    }
}

static void sweep(Reducer *r, bool (*edit)(Reducer *r, uint32_t at))
{
    for (uint32_t at = r->best.outline.count - 2; at > 0 && !r->has_stopped; at--)
        while (at + 1 < r->best.outline.count && edit(r, at))
            continue;
}

static void remove_comments(Reducer *r)
{
    const Outline *outline = &r->best.outline;
    for (const OutlineToken *token = outline->items; token != &vec_last(outline); token++) {
        const char *gap = r->best.sample.source.bytes + token->end;
        uint32_t start = token->end + (uint32_t)strspn(gap, " \t\n");
        uint32_t end = token[1].start;
        while (end > start && strchr(" \t\n", r->best.sample.source.bytes[end - 1]))
            end--;
        if (start < end)
            vec_push(r->arena, &r->splices, (Splice){start, end, ""});
    }
    try_splices(r);
}

static bool try_input(Reducer *r, size_t start, size_t end, const char *text)
{
    Sample candidate = r->best.sample;
    const char *input = candidate.input.bytes;
    char *changed = arena_printf(r->arena, "%.*s%s%s", (int)start, input, text, input + end);
    candidate.input = text_of(changed);
    bool is_better = try_sample(r, &candidate, false);
    arena_release(r->arena, changed, candidate.input.length + 1);
    return is_better;
}

// What is not read goes, and then each word that is read gets shorter.
static void shrink_input(Reducer *r)
{
    Reading last = r->best.run.readings.count ? vec_last(&r->best.run.readings) : (Reading){0};
    try_input(r, last.start + last.length, r->best.sample.input.length, last.length ? "\n" : "");
    for (uint32_t i = 0; i < r->best.run.readings.count && !r->has_stopped; i++) {
        Reading word = r->best.run.readings.items[i];
        size_t end = word.start + word.length;
        if (word.length > 1 && !try_input(r, word.start, end, "1") && !try_input(r, word.start, end, "0"))
            try_input(r, end - 1, end, "");
    }
}

// Edits leave lines at their old depth.
static void indent_again(Reducer *r)
{
    const Outline *outline = &r->best.outline;
    Sample candidate = r->best.sample;
    Buffer out = {.arena = r->arena};
    IndexVec group_ends = {0};
    for (uint32_t at = 1; at < outline->count; at++) {
        const OutlineToken *token = &outline->items[at];
        Text gap = {candidate.source.bytes + token[-1].end, token->start - token[-1].end};
        while (group_ends.count && vec_last(&group_ends) <= at)
            group_ends.count--;
        if (at == 1 || memchr(gap.bytes, '\n', gap.length)) {
            bool is_outdented = token->closes || (starts_part(token) && candidate.language == LANGUAGE_MACRO);
            buffer_puts(&out, at == 1 ? "" : "\n");
            buffer_repeat(&out, ' ', group_ends.count ? 2 * (size_t)(group_ends.count - is_outdented) : 0);
        } else {
            buffer_append(&out, gap.bytes, gap.length);
        }
        buffer_append(&out, candidate.source.bytes + token->start, token->end - token->start);
        if (token->after > at + 1)
            vec_push(r->arena, &group_ends, token->after);
    }
    candidate.source = (Text){buffer_string(&out), out.length};
    if (!text_equal(candidate.source, r->best.sample.source))
        try_sample(r, &candidate, true);
}

// The fine edits are many, so they wait until the coarse ones are done.
static void shrink(Reducer *r)
{
    remove_comments(r);
    for (uint32_t size = r->best.outline.count / 2; size >= SHORTEST_RUN; size /= 2)
        remove_runs(r, size);
    for (uint64_t before = 0; before != r->best.size && !r->has_stopped;) {
        before = r->best.size;
        sweep(r, remove_item);
        sweep(r, remove_part);
        sweep(r, unwrap_group);
        sweep(r, remove_parameter);
        if (r->best.size < before - before / 8)
            continue;
        sweep(r, remove_phrase);
        sweep(r, simplify_operand);
        sweep(r, inline_assignment);
        sweep(r, assign_input);
        shrink_input(r);
    }
    indent_again(r);
}

Sample reduce_sample(Arena *arena, const Sample *original, const Reduction *reduction)
{
    Arena *scratch = arena_child(arena);
    Reducer reducer;
    Sample best = *original;
    if (start_reducer(&reducer, scratch, original, reduction)) {
        shrink(&reducer);
        best = sample_copy(arena, &reducer.best.sample);
    }
    arena_free(scratch);
    return best;
}
