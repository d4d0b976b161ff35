// The conditions under which a loop's checks cannot fail, and the code that tests them before the loop.
#ifndef MACRAME_OPT_GUARDS_H
#define MACRAME_OPT_GUARDS_H

#include "opt/analysis/interval.h"
#include "opt/analysis/linear.h"

enum { MAX_GUARDS = 32 };

// A sum of terms must lie within bounds. It can be computed in 32 bits if the guards before it hold.
typedef struct {
    Form sum;
    Interval bounds;
    bool is_comparison; // the sum is x - y, with an upper bound of 0 or -1; it is not computed, so it needs no other
                        // guard
} Guard;

typedef struct {
    Guard items[MAX_GUARDS];
    uint32_t count;
} Guards;

// Adds the guards that keep a form within bounds. False if they are too many or can never hold; some may then have
// been added.
bool require_within(Guards *guards, const Form *form, Interval bounds);
// The same for a <= b.
bool require_at_most(Guards *guards, const Form *a, const Form *b);
// Adds the guards under which an index check or a checked operation would pass in every round. If false, it adds none.
bool require_passing(Guards *guards, const CountedLoop *counted, Value check);

// Ends `block` with a branch that goes to `failed` unless the comparison holds. Returns the block where it does.
BlockId emit_test(Optimizer *o, BlockId block, IrInstr comparison, BlockId failed);
// The same for all the guards.
BlockId emit_guards(Optimizer *o, const Guards *guards, BlockId block, BlockId failed, Place place);

#endif
