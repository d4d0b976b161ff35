// A program with the input that it is to run on.
#ifndef MACRAME_COURSE_INTERPRET_SAMPLE_H
#define MACRAME_COURSE_INTERPRET_SAMPLE_H

#include "base/buffer.h"
#include "lang/options.h"

typedef struct {
    Language language;
    Text source; // UTF-8 with LF line ends
    Text input;
} Sample;

#endif
