// The matcher that tries every way.
#ifndef MACRAME_EXPAND_SDM_MATCH_BACKTRACK_H
#define MACRAME_EXPAND_SDM_MATCH_BACKTRACK_H

#include "expand/sdm/match/matcher.h"

// Runs the current attempt's steps until they match, fail, or have to wait. FOUND sets the call's end.
Outcome sdm_run_steps(Matcher *matcher, bool from_start);

#endif
