// Reading a parameter whose class has rules.
#ifndef MACRAME_EXPAND_SDM_MATCH_EARLEY_H
#define MACRAME_EXPAND_SDM_MATCH_EARLEY_H

#include "expand/sdm/match/matcher.h"

// The recognition's class, naming and fault must be set. `at` is the end of the token before the parameter.
void sdm_start_recognition(Matcher *matcher, Recognition *recognition, Origin at);
// Pushes the parameter's ends on matcher->ends, nearest first. False if it has met an inner call, at caller.at. Then
// one of the next two functions must follow.
bool sdm_continue_recognition(Matcher *matcher, Recognition *recognition);
void sdm_pass_inner_call(Matcher *matcher, Recognition *recognition, const Call *call);
void sdm_abandon_recognition(Matcher *matcher, const Recognition *recognition);

#endif
