// Random programs for testing macrame itself.
#ifndef MACRAME_COURSE_GENERATE_STRESS_H
#define MACRAME_COURSE_GENERATE_STRESS_H

#include "course/interpret/sample.h"

typedef enum {
    STRESS_MIXED,   // all of both languages, in the shapes that the optimizer looks for
    STRESS_KERNELS, // mostly loops over arrays
} StressStyle;

#define KERNEL_COUNTER "lane" // the counter of each such loop has a name that starts so

enum { STRESS_INPUTS = 4 };

// It may use extensions, and rely on all that the docs promise.
typedef struct {
    Language language;
    bool has_checks; // else it is for --no-checks, and no input leads it to a bad index
    Text source;
    Text plain_source; // the same, with every bracket written and no name hidden, to check the parser against
    // About half of them make it fail in a loop. On each, the interpreter comes to an end within STRESS_STEPS.
    Text inputs[STRESS_INPUTS];
    uint32_t input_count;
} StressProgram;

enum { STRESS_STEPS = 200000 };

#endif
