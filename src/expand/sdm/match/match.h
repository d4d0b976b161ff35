// Matching a call against its macro's R-expression.
#ifndef MACRAME_EXPAND_SDM_MATCH_MATCH_H
#define MACRAME_EXPAND_SDM_MATCH_MATCH_H

#include "expand/sdm/match/matcher.h"

// The index of the call at a reserved string, as far as the text's limit.
uint32_t sdm_match_call(Matcher *matcher, Origin start, Reserved reserved, bool em_awaited);
void sdm_find_fault(Matcher *matcher, const Call *call, Fault *fault);

// Says that the text before a position is done with, and so are the calls in it.
static inline void sdm_matcher_advance(Matcher *matcher, Origin position)
{
    Level *level = &matcher->level;
    if (!level->memo.facts.count || sdm_memo_advance(&level->memo, position)) {
        matcher->calls.count = level->call_base;
        matcher->captures.count = level->capture_base;
    }
}

// Sets aside what is known of the current text while a result is read.
void sdm_enter_result(Matcher *matcher);
void sdm_leave_result(Matcher *matcher);

#endif
