// The messages about calls that do not match.
#ifndef MACRAME_EXPAND_SDM_WRITE_REPORT_H
#define MACRAME_EXPAND_SDM_WRITE_REPORT_H

#include "expand/sdm/match/match.h"

// These report the innermost open call.
void sdm_report_fault(BaseText *text, const Fault *fault, const Call *call);
void sdm_report_unclosed(BaseText *text, const Call *call);

#endif
