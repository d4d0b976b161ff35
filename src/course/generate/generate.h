// Random programs. A seed gives the same program on every host.
#ifndef MACRAME_COURSE_GENERATE_GENERATE_H
#define MACRAME_COURSE_GENERATE_GENERATE_H

#include "course/generate/features.h"
#include "course/generate/stress.h"

// A short program that mixes features, and that judge_fairness passes. `without` is a set of Features.
Sample generate_fair(Arena *arena, Language language, uint64_t seed, unsigned without);

// Even seeds give Macro, and odd ones M.
StressProgram generate_stress(Arena *arena, uint64_t seed, StressStyle style, bool has_fixed_bounds);

#endif
