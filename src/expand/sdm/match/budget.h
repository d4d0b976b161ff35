// The bound on the work that definitions can cause.
//
// An ambiguous grammar takes cubic time, and a routine can repeat itself beyond all patience. So matching and writing
// count their steps. A run starts with a stock of them, and earns more with each byte that it reads, so only work that
// is out of proportion to the text can use them up.
#ifndef MACRAME_EXPAND_SDM_MATCH_BUDGET_H
#define MACRAME_EXPAND_SDM_MATCH_BUDGET_H

#include "expand/core.h"

// What things cost. A step takes a few nanoseconds.
enum { STEPS_FOR_TOKEN = 2, STEPS_FOR_ITEM = 8, STEPS_FOR_CHOICE = 4, STEPS_FOR_FACT = 24, BYTES_FOR_STEP = 4 };

typedef struct {
    Expander *expander;
    int64_t steps; // that are left
    int64_t stock;
    Origin credited_to; // the input before this has earned its steps
    uint64_t reread;    // bytes of long results in the current outermost call
} Budget;

void sdm_budget_start(Budget *budget, Expander *expander);
// Stops the expansion unless there are steps to collect.
void sdm_overdraw(Budget *budget);

static inline void sdm_spend(Budget *budget, uint64_t steps)
{
    if ((budget->steps -= (int64_t)steps) < 0)
        sdm_overdraw(budget);
}

void sdm_count_long_result(Budget *budget, uint64_t length);

// Counts a result that is about to be read again. Short ones are bounded by --max-calls.
static inline void sdm_count_result(Budget *budget, uint64_t length)
{
    enum { SHORT_RESULT = 256, STEPS_FOR_RESULT_BYTE = 32 };
    if (length > SHORT_RESULT)
        sdm_count_long_result(budget, length);
    if (budget->steps < budget->stock)
        budget->steps += (int64_t)(length + 1) * STEPS_FOR_RESULT_BYTE;
}

#endif
