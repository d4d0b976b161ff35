// Only what is expected at the furthest point counts.
#include "expand/sdm/match/fault.h"

#include <string.h>

void sdm_expect(Fault *fault, Origin at, const char *expected, const char *class)
{
    if (at < fault->at)
        return;
    if (at > fault->at)
        *fault = (Fault){.at = at};
    if (!fault->class)
        fault->class = class;
    if (!expected)
        return;
    for (uint32_t i = 0; i < fault->expected_count; i++)
        if (strcmp(fault->expected[i], expected) == 0)
            return;
    if (fault->expected_count < MAX_EXPECTED)
        fault->expected[fault->expected_count++] = expected;
    else
        fault->expected_more = true;
}
