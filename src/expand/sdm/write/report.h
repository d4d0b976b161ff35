// The messages about calls that do not match, and about those that their routine refuses.
#ifndef MACRAME_EXPAND_SDM_WRITE_REPORT_H
#define MACRAME_EXPAND_SDM_WRITE_REPORT_H

#include "expand/sdm/match/matcher.h"

typedef struct {
    uint32_t error_count, closing_searches; // each may read much text, so there are at most MAX_ERRORS
    VEC(Origin) places;                     // where the calls with errors in the current outermost one were typed
} Reporter;

// For a call that does not match and is about to be opened: what to report, or NULL for nothing. `outer` is the call in
// whose text it stands, or NULL.
Fault *sdm_study_fault(Reporter *reporter, Matcher *matcher, uint32_t index, const Call *outer);

// These two report the innermost open call.
void sdm_report_call(Matcher *matcher, const Call *call, const Fault *fault);
// The message runs from that position to the end of the results.
void sdm_report_refusal(Reporter *reporter, Matcher *matcher, const Call *call, Origin message);

#endif
