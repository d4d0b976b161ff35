// The matcher for the usual call, which needs no backtracking.
#ifndef MACRAME_EXPAND_SDM_MATCH_QUICK_H
#define MACRAME_EXPAND_SDM_MATCH_QUICK_H

#include "expand/sdm/match/matcher.h"

// The index + 1 of the call, which the calls in its stretches follow. 0 if it is not the usual kind, and then
// level.given_up_at says how far this has read.
uint32_t sdm_match_quickly(Matcher *matcher, Origin start, Reserved reserved, bool em_awaited);

#endif
