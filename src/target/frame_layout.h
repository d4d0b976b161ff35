// What lies where in a function's frame, for people to read.
#ifndef MACRAME_TARGET_FRAME_LAYOUT_H
#define MACRAME_TARGET_FRAME_LAYOUT_H

#include "base/vec.h"

typedef struct {
    const char *name; // a variable's, or words in brackets, such as "(saved $ra)"
    int64_t offset;
    uint64_t size;
} FramePart;

typedef struct {
    const char *base; // the register that the offsets count from
    uint64_t size;
    VEC(FramePart) parts; // in any order
} FrameLayout;

#endif
