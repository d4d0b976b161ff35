// SDM, the syntax-directed macro processor.
//
// Its four folders build on each other. text/ divides the input as the base language does. read/ parses and checks the
// definitions. Free text is then copied up to the next reserved string, and match/ matches the call there. write/ runs
// the routines of it and of the calls that it leads to, and puts what they write in the output.
#ifndef MACRAME_EXPAND_SDM_SDM_H
#define MACRAME_EXPAND_SDM_SDM_H

#include "expand/core.h"

extern const Engine sdm_engine;

#endif
