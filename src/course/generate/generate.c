// The two uses of the generator. Each composes programs from the seed's stream of numbers until one is good.
#include "course/generate/generate.h"

#include "course/generate/mend.h"
#include "course/generate/model/print.h"
#include "course/interpret/fairness.h"

enum { USUAL_RISK = 4, MOST_FAIR_LINES = 100, MOST_FAIR_OUTPUT = 700, MOST_FLOAT_DIGITS = 6 };

static void start_generator(Generator *g)
{
    for (int kind = 0; kind < SCALAR_KINDS; kind++)
        g->scalars[kind] = (DataType){.kind = (DataKind)kind, .scalars = 1};
    for (int i = 0; i < TASTE_COUNT; i++)
        g->tastes[i] = (uint8_t)one_of(g, 1, 3, 3, 3, 9);
    compose_program(g);
}

static Text kept_text(Arena *arena, Text text)
{
    return (Text){arena_copy(arena, text.bytes, text.length), text.length};
}

// Its floats have so few digits that any way to print them shows them all.
static bool is_easy_to_compare(Text output)
{
    unsigned digits = 0;
    bool is_float = false;
    for (size_t i = 0; i < output.length; i++) {
        char byte = output.bytes[i];
        digits = byte == ' ' || byte == '\n' ? 0 : digits + (byte >= '0' && byte <= '9');
        is_float = digits && (is_float || byte == '.' || byte == 'e');
        if (is_float && (byte == 'e' || digits > MOST_FLOAT_DIGITS))
            return false;
    }
    return output.length > 0 && output.length <= MOST_FAIR_OUTPUT;
}

static bool is_good_test(Generator *g, const Mended *mended)
{
    unsigned lines = 0;
    for (size_t i = 0; i < mended->sample.source.length; i++)
        lines += mended->sample.source.bytes[i] == '\n';
    return mended->program && lines <= MOST_FAIR_LINES &&
           is_easy_to_compare(
               interpret_program(g->arena, mended->program, mended->sample.input, &mended->rules).output) &&
           !judge_fairness(g->arena, &mended->sample).faults;
}

Sample generate_fair(Arena *arena, Language language, uint64_t seed, unsigned without)
{
    Arena *scratch = arena_child(arena);
    for (Dice dice = {seed};; arena_reset(scratch)) {
        Generator g = {.arena = scratch,
                       .dice = {dice_bits(&dice)},
                       .is_m = language == LANGUAGE_M,
                       .is_fair = true,
                       .without = without};
        start_generator(&g);
        Mended mended = mend_program(&g, 0, false);
        if (is_good_test(&g, &mended)) {
            Sample sample = sample_copy(arena, &mended.sample);
            arena_free(scratch);
            return sample;
        }
    }
}

// A program that the compiler refuses is handed on, for the caller to report.
static bool try_stress(Generator *g, StressProgram *result)
{
    start_generator(g);
    *result = (StressProgram){.language = g->is_m ? LANGUAGE_M : LANGUAGE_MACRO, .has_checks = chance(g, 90)};
    Mended mended = mend_program(g, result->has_checks ? 0 : VARIANT_NO_CHECKS, chance(g, 15));
    if (mended.program)
        choose_inputs(g, &mended, result);
    else if (mended.sample.source.length)
        result->inputs[result->input_count++] = mended.sample.input;
    result->source = mended.sample.source;
    result->plain_source = print_model(g->arena, g->program, result->language, true).text;
    return result->input_count;
}

StressProgram generate_stress(Arena *arena, uint64_t seed, StressStyle style, bool has_fixed_bounds)
{
    StressProgram result;
    Arena *scratch = arena_child(arena);
    for (Dice dice = {seed};; arena_reset(scratch)) {
        Generator g = {.arena = scratch,
                       .dice = {dice_bits(&dice)},
                       .is_m = seed % 2,
                       .wants_kernels = style == STRESS_KERNELS,
                       .without = has_fixed_bounds ? FEATURE_RUNTIME_BOUNDS : 0,
                       .risk = USUAL_RISK};
        if (try_stress(&g, &result))
            break;
    }
    result.source = kept_text(arena, result.source);
    result.plain_source = kept_text(arena, result.plain_source);
    for (uint32_t i = 0; i < result.input_count; i++)
        result.inputs[i] = kept_text(arena, result.inputs[i]);
    arena_free(scratch);
    return result;
}
