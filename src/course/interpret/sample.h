// A program with the input that it is to run on.
#ifndef MACRAME_COURSE_INTERPRET_SAMPLE_H
#define MACRAME_COURSE_INTERPRET_SAMPLE_H

#include "base/buffer.h"
#include "lang/options.h"

typedef struct Program Program;

typedef struct {
    Language language;
    Text source; // UTF-8 with LF line ends
    Text input;
} Sample;

// Both texts of the copy end with a zero byte.
Sample sample_copy(Arena *arena, const Sample *sample);

typedef struct {
    const Program *program; // NULL after an error
    const char *error;      // the first one, as "line 3: ..."
} CheckedSample;

// Parses and checks the source. In M it need not have a function `main`.
CheckedSample check_sample(Arena *arena, const Sample *sample, bool strict);

#endif
