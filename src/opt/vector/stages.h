// Puts the vector loops in front of a scalar one.
#ifndef MACRAME_OPT_VECTOR_STAGES_H
#define MACRAME_OPT_VECTOR_STAGES_H

#include "opt/vector/plan.h"

// The values of a loop that are used after it. Those uses name phis of the exit block, which have no arguments yet.
typedef struct {
    BlockId exit; // NO_BLOCK if the vector code may not leave by it
    IndexVec values;
} Results;

void add_vector_loops(const Plan *plan, const Results *results);
// Gives the phis their arguments for the way from the scalar loop. This comes last.
void pass_results(Optimizer *o, const CountedLoop *counted, const Results *results);

#endif
