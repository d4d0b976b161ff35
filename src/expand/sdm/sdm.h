// SDM, the syntax-directed macro processor.
//
// Definitions are read (parse*.c) and checked (prepare.c). Free text is then copied up to the next reserved string
// (starts.c). There the call is matched (match.c) with its parameters (earley.c, chart.c, stretch.c), the routines of
// it and of the calls in it are run (calls.c, routine.c), and what they wrote is put in its columns (layout.c).
#ifndef MACRAME_EXPAND_SDM_SDM_H
#define MACRAME_EXPAND_SDM_SDM_H

#include "expand/core.h"

extern const Engine sdm_engine;

#endif
