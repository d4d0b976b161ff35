// A program's inputs. Each starts with a value for every knob. What the program reads after those is supplied while
// the interpreter runs it, so each word has the type that is wanted.
#include "course/generate/mend.h"

enum { FAIR_STEPS = 1500, USUAL_STEPS = 12000, STEPS_FOR_NAME = 8, MOST_TRIES = 16 };

static void supply_word(void *context, Buffer *input, Wanted wanted, size_t longest)
{
    static const char *const floats[] = {"0.5", "2.25", "-1.5", "8.0", "7", ".5", "5.", "-1.5e3", "+0.1", "1e-320"};
    enum { FAIR_FLOATS = 4 };
    Generator *g = context;
    if (wanted == WANTED_INTEGER)
        buffer_printf(input, "%d", g->is_fair ? between(g, -5, 40) : between(g, -50, 500));
    else if (wanted == WANTED_FLOAT)
        buffer_puts(input, floats[dice_below(&g->dice, g->is_fair ? FAIR_FLOATS : COUNT_OF(floats))]);
    else if (wanted == WANTED_BOOLEAN)
        buffer_puts(input, chance(g, 50) ? "true" : "false");
    else
        for (int length = wanted == WANTED_WORD ? between(g, 1, longest < 9 ? (int64_t)longest : 9) : 1; length > 0;
             length--)
            buffer_put(input, (char)between(g, '!', '~'));
    buffer_put(input, '\n');
}

// A large program may take more steps.
Rules rules_with_supply(Generator *g, unsigned variants)
{
    uint64_t steps =
        g->is_fair ? FAIR_STEPS : (g->wants_kernels ? 2 : 1) * USUAL_STEPS + STEPS_FOR_NAME * (uint64_t)g->name_count;
    return (Rules){variants, steps < STRESS_STEPS ? steps : STRESS_STEPS, supply_word, g};
}

static Text input_with(Generator *g, const Knob *turned, int32_t value)
{
    Buffer input = {.arena = g->arena};
    vec_each (const Knob, knob, &g->knobs)
        if (has_feature(g, FEATURE_INPUT))
            buffer_printf(&input, "%d\n", knob == turned ? value : knob->value);
    return buffer_text(&input);
}

Text first_input(Generator *g)
{
    return input_with(g, NULL, 0);
}

// The first input, with one knob turned: most often a trigger.
static Text turn_knob(Generator *g)
{
    const Knob *knob = &g->knobs.items[dice_below(&g->dice, g->knobs.count)];
    bool wants_trigger = chance(g, 75);
    for (uint32_t i = 0, seen = 0; wants_trigger && i < g->knobs.count; i++)
        if (g->knobs.items[i].role == KNOB_TRIGGER && dice_below(&g->dice, ++seen) == 0)
            knob = &g->knobs.items[i];
    if (knob->role == KNOB_TRIGGER)
        return input_with(g, knob, between(g, knob->low, knob->high));
    if (knob->role == KNOB_VALUE && chance(g, 40))
        return input_with(g, knob, one_of(g, 0, -1, INT32_MAX, INT32_MIN, INT32_MAX - 20, 1 << 30, 70000));
    return input_with(g, knob, model_number(g, (int64_t)knob->value + one_of(g, -9, -3, -2, -1, 1, 2, 3, 9))->number);
}

// The input ends early, or goes on with a word that fits few types.
static Text spoil_input(Generator *g, Text input)
{
    static const char *const endings[] = {"", "", "1x\n", "2.5\n", "maybe\n", "-\n"};
    size_t knobs = first_input(g).length;
    size_t length = knobs + dice_below(&g->dice, input.length - knobs);
    while (length > 0 && input.bytes[length - 1] != '\n')
        length--;
    return text_of(arena_printf(g->arena, "%.*s%s", (int)length, input.bytes, dice_pick(&g->dice, endings)));
}

static bool is_new(const StressProgram *result, Text input)
{
    for (uint32_t i = 0; i < result->input_count; i++)
        if (text_equal(result->inputs[i], input))
            return false;
    return true;
}

// At most half of the inputs do not fail in mid-loop. One more may do so, since some programs never can.
void choose_inputs(Generator *g, const Mended *mended, StressProgram *result)
{
    unsigned counts[2] = {0}; // of the others, and of those that fail in mid-loop
    bool reads_more = mended->sample.input.length > first_input(g).length;
    int most_tries = has_feature(g, FEATURE_INPUT) && g->knobs.count ? MOST_TRIES : 1;
    for (int tries = 0; tries < most_tries && result->input_count < STRESS_INPUTS; tries++) {
        Rules rules = mended->rules;
        Text input = mended->sample.input;
        if (tries > 0 && reads_more && chance(g, 20)) {
            input = spoil_input(g, input);
            rules.supply = NULL;
        } else if (tries > 0) {
            input = turn_knob(g);
        }
        Interpretation run = interpret_program(g->arena, mended->program, input, &rules);
        bool fails_in_loop = run.end == RUN_FAILED && run.round > 1;
        if (run.end > RUN_FAILED || counts[fails_in_loop] == STRESS_INPUTS / 2U + fails_in_loop ||
            !is_new(result, run.input))
            continue;
        counts[fails_in_loop]++;
        result->inputs[result->input_count++] = run.input;
    }
}
