// Finding the end of a call that does not match.
#ifndef MACRAME_EXPAND_SDM_MATCH_RECOVER_H
#define MACRAME_EXPAND_SDM_MATCH_RECOVER_H

#include "expand/sdm/match/matcher.h"

// Sets the end and the status of the current attempt's call. Never FAILED.
Outcome sdm_recover(Matcher *matcher);

#endif
