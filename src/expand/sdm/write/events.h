// SDM's trace events. They are only for a call that has matched, and only if tracing is on.
#ifndef MACRAME_EXPAND_SDM_WRITE_EVENTS_H
#define MACRAME_EXPAND_SDM_WRITE_EVENTS_H

#include "expand/sdm/write/frames.h"
#include "expand/sdm/write/layout.h"

// The numbered R-expression, and what each number matched.
void sdm_trace_match(Matcher *matcher, const Call *call);
// A result that is about to be read again.
void sdm_trace_reading(const Layout *layout, const Frame *frame, Extent result);
// The start of what the call yields, before it is put in columns. That is NULL if it went to the output.
void sdm_trace_result(const Layout *layout, const Frame *frame, const Part *yield);

#endif
