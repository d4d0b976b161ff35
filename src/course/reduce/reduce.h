// Test-case reduction: shrinking a program for as long as it still shows a fault.
#ifndef MACRAME_COURSE_REDUCE_REDUCE_H
#define MACRAME_COURSE_REDUCE_REDUCE_H

#include "course/reduce/reduction.h"

// The smallest sample found, with its input shrunk too. The original is taken to show the fault, and is not tried.
Sample reduce_sample(Arena *arena, const Sample *original, const Reduction *reduction);

#endif
