// Both bounds follow --max-text, which says how large a job the user has in mind.
#include "expand/sdm/match/budget.h"

#include <inttypes.h>

enum { STEPS_FOR_INPUT_BYTE = 256, MAX_TEXT_FOR_STEP = 4, LEAST_SCALE = 1 << 24 };

#define MOST_SCALE (UINT64_C(1) << 56)

static uint64_t scale(const Expander *expander)
{
    uint64_t max_text = expander->options.max_text;
    return max_text < LEAST_SCALE ? LEAST_SCALE : max_text > MOST_SCALE ? MOST_SCALE : max_text;
}

void sdm_budget_start(Budget *budget, Expander *expander)
{
    int64_t stock = (int64_t)(scale(expander) / MAX_TEXT_FOR_STEP);
    *budget = (Budget){expander, stock, stock, .credited_to = expander->input.read_end};
}

static _Noreturn void stop_at_limit(Expander *expander, const char *message)
{
    with_kind(expander_error(expander, expander_here(expander), "%s; --max-text raises it", message), KIND_LIMIT);
    expander_stop(expander);
}

// What has been read and left behind earns no more than a new stock.
void sdm_overdraw(Budget *budget)
{
    const Input *input = &budget->expander->input;
    uint64_t earned = (input->read_end - budget->credited_to) * STEPS_FOR_INPUT_BYTE;
    uint64_t most = (uint64_t)budget->stock + (uint64_t)(input->end - input->next) * STEPS_FOR_INPUT_BYTE;
    budget->credited_to = input->read_end;
    budget->steps += (int64_t)(earned < most ? earned : most);
    if (budget->steps < 0)
        stop_at_limit(budget->expander,
                      arena_printf(budget->expander->arena,
                                   "this call can be read or repeated in too many ways: the work exceeds the limit of "
                                   "%" PRId64 " steps",
                                   budget->stock));
}

void sdm_count_long_result(Budget *budget, uint64_t length)
{
    uint64_t limit = 2 * scale(budget->expander);
    if ((budget->reread += length) > limit)
        stop_at_limit(budget->expander,
                      arena_printf(budget->expander->arena,
                                   "the text that one call reads again exceeds the limit of %" PRIu64 " bytes", limit));
}
