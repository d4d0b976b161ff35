// Trying a candidate. The caller's test is the dear one, so it sees only what is new, compiles, is smaller and is fair.
#include "course/reduce/trial.h"

#include "course/interpret/fairness.h"
#include "lang/program.h"

enum { SPARE_STEPS = 20000 };

// A name weighs more than a literal, which needs no declaration. Bytes only break a tie.
static uint64_t size_of(const BestSample *candidate)
{
    uint64_t weight = 0;
    vec_each (const OutlineToken, token, &candidate->outline)
        weight += token->name ? 3 : 2;
    return (weight << 32) + candidate->sample.source.length + candidate->sample.input.length;
}

// Its program is NULL if it does not compile.
static BestSample examine(const Reducer *r, const Sample *sample)
{
    BestSample candidate = {.arena = arena_child(r->arena)};
    candidate.program = check_sample(candidate.arena, sample, false).program;
    if (!candidate.program)
        return candidate;
    candidate.sample = sample_copy(candidate.arena, sample);
    candidate.outline = outline_program(candidate.arena, candidate.program);
    candidate.size = size_of(&candidate);
    return candidate;
}

static void take_as_best(Reducer *r, BestSample candidate)
{
    r->best = candidate;
    r->best.run = interpret_program(candidate.arena, candidate.program, candidate.sample.input,
                                    &(Rules){.variants = VARIANT_LENIENT, .most_steps = r->most_steps});
}

bool start_reducer(Reducer *r, Arena *arena, const Sample *original, const Reduction *reduction)
{
    Fairness fairness = judge_fairness(arena, original);
    *r = (Reducer){.arena = arena,
                   .reduction = reduction,
                   .faults = fairness.faults,
                   .most_steps = 2 * fairness.steps + SPARE_STEPS};
    BestSample first = examine(r, original);
    if (!first.program)
        return false;
    r->needs_main = first.program->main;
    take_as_best(r, first);
    return true;
}

static bool is_first_try(Reducer *r, const Sample *sample)
{
    uint32_t hash = hash_bytes(sample->source.bytes, sample->source.length);
    uint64_t fingerprint =
        (uint64_t)sample->source.length << 32 | hash_bytes(sample->input.bytes, sample->input.length);
    HashProbe probe = hash_probe(&r->tried, hash);
    for (uint32_t found; (found = hash_next(&r->tried, &probe));)
        if (r->fingerprints.items[found - 1] == fingerprint)
            return false;
    vec_push(r->arena, &r->fingerprints, fingerprint);
    hash_insert(r->arena, &r->tried, hash, r->fingerprints.count);
    return true;
}

static bool deserves_trial(const Reducer *r, const BestSample *candidate, bool may_be_as_large)
{
    if (!candidate->program || (r->needs_main && !candidate->program->main) ||
        (candidate->size >= r->best.size && !may_be_as_large))
        return false;
    return r->reduction->may_be_unfair ||
           !(judge_fairness_within(candidate->arena, &candidate->sample, r->most_steps).faults & ~r->faults);
}

bool try_sample(Reducer *r, const Sample *sample, bool may_be_as_large)
{
    if (r->has_stopped || !is_first_try(r, sample))
        return false;
    BestSample candidate = examine(r, sample);
    Trial trial = deserves_trial(r, &candidate, may_be_as_large)
                      ? r->reduction->try_candidate(r->reduction->context, &candidate.sample)
                      : TRIAL_DIFFERS;
    r->has_stopped = trial == TRIAL_STOP;
    arena_free(trial == TRIAL_SAME_FAULT ? r->best.arena : candidate.arena);
    if (trial == TRIAL_SAME_FAULT)
        take_as_best(r, candidate);
    return trial == TRIAL_SAME_FAULT;
}

void splice_tokens(Reducer *r, uint32_t first, uint32_t after, const char *text)
{
    const OutlineToken *tokens = r->best.outline.items;
    if (first < after)
        vec_push(r->arena, &r->splices, (Splice){tokens[first].start, tokens[after - 1].end, text});
}

// Closes the gap where text has gone: an empty line, or a blank too many. Returns how much of the rest to skip.
static size_t close_gap(Buffer *out, const char *rest)
{
    size_t kept = out->length;
    while (kept > 0 && (out->bytes[kept - 1] == ' ' || out->bytes[kept - 1] == '\t'))
        kept--;
    size_t blanks = strspn(rest, " \t");
    bool starts_line = kept == 0 || out->bytes[kept - 1] == '\n';
    bool has_blank = kept < out->length;
    if (rest[blanks] == '\n' || (!starts_line && rest[blanks] && strchr(";,)]", rest[blanks]))) {
        out->length = kept;
        return blanks + (starts_line && rest[blanks] == '\n');
    }
    return has_blank || starts_line || strchr("([", out->bytes[kept - 1]) ? blanks : 0;
}

static Text spliced_source(const Reducer *r, Arena *arena)
{
    Text source = r->best.sample.source;
    Buffer out = {.arena = arena};
    size_t done = 0;
    vec_each (const Splice, splice, &r->splices) {
        buffer_append(&out, source.bytes + done, splice->start > done ? splice->start - done : 0);
        buffer_puts(&out, splice->text);
        done = splice->end + (*splice->text ? 0 : close_gap(&out, source.bytes + splice->end));
    }
    buffer_append(&out, source.bytes + done, source.length - done);
    return (Text){buffer_string(&out), out.length};
}

static bool is_spliced(const Reducer *r, uint32_t offset)
{
    vec_each (const Splice, splice, &r->splices)
        if (offset >= splice->start && offset < splice->end)
            return true;
    return false;
}

static Text spliced_input(const Reducer *r, Arena *arena)
{
    Text input = r->best.sample.input;
    Buffer out = {.arena = arena};
    size_t done = 0;
    vec_each (const Reading, reading, &r->best.run.readings) {
        if (!is_spliced(r, reading->offset))
            continue;
        buffer_append(&out, input.bytes + done, reading->start - done);
        done = reading->start + reading->length;
        done += close_gap(&out, input.bytes + done);
    }
    buffer_append(&out, input.bytes + done, input.length - done);
    return (Text){buffer_string(&out), out.length};
}

bool try_splices(Reducer *r)
{
    Arena *scratch = arena_child(r->arena);
    Sample candidate = {r->best.sample.language, spliced_source(r, scratch), spliced_input(r, scratch)};
    r->splices.count = 0;
    bool is_better = try_sample(r, &candidate, false);
    arena_free(scratch);
    return is_better;
}
