// SDM's trace events. Both are only for a call that has matched, and only if tracing is on.
#ifndef MACRAME_EXPAND_SDM_WRITE_EVENTS_H
#define MACRAME_EXPAND_SDM_WRITE_EVENTS_H

#include "expand/sdm/match/match.h"
#include "expand/sdm/write/layout.h"

// The numbered R-expression, and what each number matched.
void sdm_trace_match(Matcher *matcher, const Call *call);
// The start of what the routine wrote, before it is put in columns. The result is NULL if it went to the output, or is
// empty.
void sdm_trace_result(const Layout *layout, const Call *call, const Part *result);

#endif
