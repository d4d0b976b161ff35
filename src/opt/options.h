// How the optimizer is to work.
#ifndef MACRAME_OPT_OPTIONS_H
#define MACRAME_OPT_OPTIONS_H

#include "ir/ir.h"

typedef struct {
    // A C compiler follows: leave out the machine-level passes, and move no address out from under its check.
    bool for_c_compiler;
    unsigned threads; // for the survey of the whole program; 0 for one on each processor
    // If set, it sees each body as lowered (the pass "lower") and after each pass, on the thread that asked for it.
    // A pass may run more than once.
    void (*after_pass)(void *context, const char *pass, const IrBody *body);
    void *context;
} OptimizerOptions;

#endif
