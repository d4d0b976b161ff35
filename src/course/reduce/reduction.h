// What the reducer asks of its caller.
#ifndef MACRAME_COURSE_REDUCE_REDUCTION_H
#define MACRAME_COURSE_REDUCE_REDUCTION_H

#include "course/interpret/sample.h"

typedef enum { TRIAL_DIFFERS, TRIAL_SAME_FAULT, TRIAL_STOP } Trial;

typedef struct {
    // Tries a smaller candidate, which lives only for the call. After TRIAL_STOP the best one so far is the result.
    Trial (*try_candidate)(void *context, const Sample *candidate);
    void *context;
    // Unless this is set, a candidate is tried only if it is unfair in no way that the original is not. So a right
    // program stays right, and a fair one fair. If it is set, a candidate need only compile.
    bool may_be_unfair;
} Reduction;

#endif
