// Induction variables, and the integers of a counted loop as affine expressions (forms) of what does not change in it.
//
// A counter, or basic induction variable, is a phi that gains the same step in every round. Anything affine in the
// counters takes its extreme values in the first round and in the last, so two forms bound it: with i from 1 to n, the
// index 2 * i + k lies between k + 2 and 2 * n + k.
#ifndef MACRAME_OPT_LINEAR_H
#define MACRAME_OPT_LINEAR_H

#include "opt/analysis/loops.h"

enum { MAX_TERMS = 4, MAX_COEFFICIENT = 1 << 20 };

// A leaf is an invariant value, or the product of two if `factor` is set.
typedef struct {
    Value value, factor;
} Leaf;

typedef struct {
    Leaf leaf;
    int64_t coefficient;
} Term;

typedef struct {
    int64_t constant;
    uint32_t count;
    Term terms[MAX_TERMS];
} Form;

typedef enum { FIRST_ROUND, LAST_ROUND } Round;

// A loop that goes on while `counter + lead` is in a relation to `limit`.
typedef struct {
    const Optimizer *o;
    const Loop *loop;
    Value counter; // NO_VALUE if the loop is not counted; its invariants still have forms
    Value first, step, limit;
    IrRelation relation;    // IR_LT, IR_LE, IR_GT or IR_GE
    bool tests_next;        // the lead is the step, and otherwise 0
    bool must_start_inside; // the test is really IR_NE, which is the same only if the counter starts short of the limit
    BlockId passed;         // where the loop goes on after the test
} CountedLoop;

// The invariant that a phi of the header gains in each round, or NO_VALUE.
Value counter_step(const Optimizer *o, const Loop *loop, Value phi);
CountedLoop find_counter(const Optimizer *o, const Loop *loop);

// The form of a value that is used in `block`. False if it has none. It is the true value of that round, or for the
// last round one beyond it, provided that nothing wraps and a variable step is not negative.
bool form_of(const CountedLoop *counted, Value value, Round round, BlockId block, Form *form);

// False if the difference has too many terms.
bool subtract_form(Form *form, const Form *subtracted);

static inline bool is_same_leaf(Leaf a, Leaf b)
{
    return a.value == b.value && a.factor == b.factor;
}

#endif
