// Shrinking a program on which a student's compiler fails.
#ifndef MACRAME_COURSE_GRADE_SHRINK_H
#define MACRAME_COURSE_GRADE_SHRINK_H

#include "course/grade/tests.h"

// The smallest program found that is still right, no less fair, and on which the compiler fails in the same way.
// The compiler runs in a copy of the current folder.
Trouble shrink_test(Arena *arena, const GradeOptions *options, const Test *test, Sample *smallest);

#endif
