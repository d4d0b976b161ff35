// Why a call does not match: the furthest point that was reached, and what was expected there.
#ifndef MACRAME_EXPAND_SDM_MATCH_FAULT_H
#define MACRAME_EXPAND_SDM_MATCH_FAULT_H

#include "expand/input.h"

enum { MAX_EXPECTED = 16 };

// The strings are as a message shows them.
typedef struct {
    Origin at;
    const char *class; // of the parameter that was being read, or NULL
    const char *expected[MAX_EXPECTED];
    uint32_t expected_count;
    bool expected_more;
    Origin open_bracket; // the one whose end is expected, or NO_ORIGIN
} Fault;

// Either string may be NULL.
void sdm_expect(Fault *fault, Origin at, const char *expected, const char *class);

#endif
