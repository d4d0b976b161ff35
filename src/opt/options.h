// How the optimizer is to work.
#ifndef MACRAME_OPT_OPTIONS_H
#define MACRAME_OPT_OPTIONS_H

#include "ir/ir.h"

typedef struct {
    // A C compiler follows: leave out the machine-level passes, and move no address out from under its check.
    bool for_c_compiler;
    uint32_t vector_size; // the bytes in the target's vectors, 16 or 32; 0 if it has none
    unsigned threads;     // for the survey of the whole program; 0 for one on each processor
    // If set, it sees each body as lowered (the pass "lower") and after each pass, on the thread that asked for it.
    // A pass may run more than once.
    void (*after_pass)(void *context, const char *pass, const IrBody *body);
    // If set, it hears in sentences what has become of each loop. A loop is known by the place of a test that leaves
    // it.
    void (*on_loop)(void *context, const IrBody *body, Place test, Text sentences);
    void *context;
} OptimizerOptions;

#endif
