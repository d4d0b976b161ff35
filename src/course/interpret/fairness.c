// The judge of fairness. One run shows most faults as they happen. The others show as a difference in a run that makes
// another of the choices that a compiler is free to make.
#include "course/interpret/fairness.h"

#include <stdlib.h>

#include "course/interpret/interpret.h"
#include "lang/program.h"

#define BLANKS " \t\n\v\f\r"
#define SINGLE_TOLERANCE 1e-6

enum { USUAL_STEPS = 5000000 };

typedef struct {
    Arena *arena;
    Fairness verdict;
} Judge;

static void find_fault(Judge *judge, Unfairness fault, const char *reason)
{
    if (!judge->verdict.faults)
        judge->verdict.reason = arena_printf(judge->arena, "%s", reason);
    judge->verdict.faults |= fault;
}

static void judge_incidents(Judge *judge, Arena *scratch, const Program *program, const Interpretation *run)
{
    static const struct {
        Unfairness fault;
        const char *reason;
    } meanings[INCIDENT_KIND_COUNT] = {
        [INCIDENT_TOO_LONG] = {UNFAIR_TOO_LONG, "it takes too long, or too much memory"},
        [INCIDENT_UNSET] = {UNFAIR_UNSET, "it reads a variable that has not been set"},
        [INCIDENT_ROUNDING] = {UNFAIR_ROUNDING, "it rounds a quotient with a negative operand"},
        [INCIDENT_RUN_ON] = {UNFAIR_RUN_ON, "it writes a number with no blank beside it"},
        [INCIDENT_BOOLEAN] = {UNFAIR_BOOLEAN, "it writes a Boolean"},
        [INCIDENT_SKIPPED_LINE] = {UNFAIR_INPUT_FORM, "it skips a line of input"},
    };
    vec_each (const Incident, incident, &run->incidents) {
        Position position = sources_position(program->module.sources, program->texts[0]->base + incident->offset, NULL);
        bool is_error = incident->kind < INCIDENT_TOO_LONG;
        const char *reason = is_error ? strchr(run->error, ' ') + 1 : meanings[incident->kind].reason;
        find_fault(judge, is_error ? UNFAIR_FAILS : meanings[incident->kind].fault,
                   arena_printf(scratch, "line %u: %s", position.line, reason));
    }
}

static bool has_one_value_a_line(const char *input)
{
    while (*input) {
        input += strspn(input, " \t");
        size_t length = strcspn(input, BLANKS);
        input += length + strspn(input + length, " \t\r");
        if (!length || (*input && *input++ != '\n'))
            return false;
    }
    return true;
}

static double magnitude(double value)
{
    return value < 0 ? -value : value;
}

// An infinity and a NaN are like nothing, since no assignment says how they print.
static bool words_are_alike(Text exact, Text rounded)
{
    char *exact_end = NULL;
    char *rounded_end = NULL;
    double value = strtod(exact.bytes, &exact_end);
    double error = strtod(rounded.bytes, &rounded_end) - value;
    bool is_float = exact_end == exact.bytes + exact.length && strspn(exact.bytes, "-0123456789") < exact.length;
    if (!is_float || rounded_end != rounded.bytes + rounded.length)
        return text_equal(exact, rounded);
    return magnitude(error) <= magnitude(value) * SINGLE_TOLERANCE;
}

static Text next_word(const char **text)
{
    const char *start = *text + strspn(*text, BLANKS);
    *text = start + strcspn(start, BLANKS);
    return (Text){start, (size_t)(*text - start)};
}

static bool outputs_are_alike(const char *exact, const char *rounded)
{
    for (;;) {
        Text word = next_word(&exact);
        if (!words_are_alike(word, next_word(&rounded)))
            return false;
        if (!word.length)
            return true;
    }
}

static unsigned incident_kinds(const Interpretation *run)
{
    unsigned kinds = 0;
    vec_each (const Incident, incident, &run->incidents)
        kinds |= 1U << incident->kind;
    return kinds;
}

static void judge_variants(Judge *judge, Arena *scratch, const Program *program, const Interpretation *usual)
{
    static const struct {
        Variant variant;
        Unfairness fault;
        const char *reason;
    } choices[] = {
        {VARIANT_RIGHT_TO_LEFT, UNFAIR_ORDER, "it depends on the order of evaluation"},
        {VARIANT_NO_SHORT_CIRCUIT, UNFAIR_ORDER, "it depends on whether 'and' and 'or' skip their right operand"},
        {VARIANT_IN_OUT_REFERENCES, UNFAIR_PASSING, "it depends on whether an OUT or IN OUT parameter is a copy"},
        {VARIANT_IN_OUT_COPIES, UNFAIR_PASSING, "it depends on whether an IN OUT array or record is a copy"},
        {VARIANT_SINGLE_PRECISION, UNFAIR_PRECISION, "it depends on the precision of floats"},
    };
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        Rules rules = {.variants = choices[i].variant, .most_steps = 16 * usual->steps + USUAL_STEPS / 100};
        Interpretation run = interpret_program(scratch, program, usual->input, &rules);
        bool is_same = choices[i].fault == UNFAIR_PRECISION ? outputs_are_alike(usual->output.bytes, run.output.bytes)
                                                            : text_equal(usual->output, run.output);
        if (!is_same || run.status != usual->status || (incident_kinds(&run) & ~incident_kinds(usual)))
            find_fault(judge, choices[i].fault, choices[i].reason);
    }
}

static void judge_sample(Judge *judge, Arena *scratch, const Sample *sample, uint64_t most_steps)
{
    CheckedSample strict = check_sample(scratch, sample, true);
    CheckedSample checked = strict.program ? strict : check_sample(scratch, sample, false);
    if (!checked.program) {
        find_fault(judge, UNFAIR_REFUSED, checked.error);
        return;
    }
    if (!strict.program)
        find_fault(judge, UNFAIR_EXTENSION, strict.error);
    Interpretation run = interpret_program(scratch, checked.program, sample->input, &(Rules){.most_steps = most_steps});
    judge->verdict.steps = run.steps;
    judge_incidents(judge, scratch, checked.program, &run);
    if (!has_one_value_a_line(run.input.bytes))
        find_fault(judge, UNFAIR_INPUT_FORM, "its input does not have one value a line");
    if (run.end != RUN_ABANDONED)
        judge_variants(judge, scratch, checked.program, &run);
}

Fairness judge_fairness_within(Arena *arena, const Sample *sample, uint64_t most_steps)
{
    Judge judge = {.arena = arena};
    Arena *scratch = arena_child(arena);
    judge_sample(&judge, scratch, sample, most_steps);
    arena_free(scratch);
    return judge.verdict;
}

Fairness judge_fairness(Arena *arena, const Sample *sample)
{
    return judge_fairness_within(arena, sample, USUAL_STEPS);
}
