// The state of the matcher, which all its parts share.
//
// Calls nest as deep as the user likes, so the matcher does not recurse. Each call being matched is an Attempt on a
// stack. When one meets a reserved string whose call is not known yet, it returns WAITING; an attempt at the inner
// call is made, and the outer one then takes up where it was. All attempts share the Matcher's other stacks.
#ifndef MACRAME_EXPAND_SDM_MATCH_MATCHER_H
#define MACRAME_EXPAND_SDM_MATCH_MATCHER_H

#include "expand/sdm/match/budget.h"
#include "expand/sdm/match/chart.h"
#include "expand/sdm/match/fault.h"
#include "expand/sdm/match/memo.h"
#include "expand/sdm/match/starts.h"

typedef enum { FAILED, FOUND, WAITING } Outcome;

// That a number of the R-expression matched. Only a parameter's has text.
typedef struct {
    uint32_t number;
    bool is_plain; // it is known to hold no call
    Origin start, end;
    Origin lead; // the end of the token before it
} Capture;

typedef enum { CALL_MATCHED, CALL_FAULTY, CALL_UNCLOSED } CallStatus;

typedef struct {
    Reserved reserved;
    Origin start, end;
    Origin limit;    // of the text when it was matched
    bool em_awaited; // by a call around it
    CallStatus status;
    // In the order of the text. A call that does not match has one, of number 0, for the text inside it.
    uint32_t first_capture, capture_count;
    Origin near_miss; // for one that does not match: where most of its closing word first stands in it, or NO_ORIGIN
    Origin swallower; // for an unclosed one: the start of an inner call that took the rest of the text, or NO_ORIGIN
    Origin level_end; // for a faulty one: where the brackets around it close; NO_LIMIT for never, 0 if not known
} Call;

typedef struct {
    uint32_t step;
    uint32_t debt; // the number of a `#` whose current occurrence may not stay empty and so far is, or 0
    Origin at;     // the end of the last token
} State;

// A step with several ways to go on, of which some may be left.
typedef struct {
    State state;
    uint32_t tried;
    uint32_t trail_count, end_count; // the heights of those stacks before it
} Choice;

// An <all>, a <balanced> or an <item> that is being read.
typedef struct {
    Origin first, last; // the start of its first token and the end of its last
    Origin cursor, next_checkpoint;
    bool has_calls;
    bool offered;  // the rest of the call has been tried at the cursor
    bool finished; // it can be no longer
} Stretch;

// An open bracket; or a faulty call that was passed inside the bracket below it, with a copy of that one's fields.
typedef struct {
    char closer;   // 0 for a pair of the settings
    uint32_t pair; // which of those
    uint32_t call; // the index + 1 of the faulty call, or 0
    Origin at;
} Bracket;

// What decides whether a word is a name.
typedef struct {
    const Macro *macro;
    bool guarded; // see sdm_may_be_name
} Naming;

// A set, and the end of the token that led to it.
typedef struct {
    Origin at;
    SetId set;
} Arrival;

typedef struct {
    Chart chart;
    VEC(Arrival) arrivals; // the nearest on top; an inner call's come and go above those of the outer one
    uint32_t open_count;   // of recognitions
} Recognizer;

// A parameter that the recognizer is reading.
typedef struct {
    ClassId class;
    Naming naming;
    Fault *fault; // may be NULL
    uint32_t arrival_base;
    Arrival caller; // where a <macro-call> leads whose end is not known yet; `at` is its start, or NO_ORIGIN
} Recognition;

enum { BRACKET_KINDS = 3 };

// The search for the closing word of a call that does not match.
typedef struct {
    Origin cursor; // NO_ORIGIN until it has begun
    uint32_t open_counts[BRACKET_KINDS];
} Recovery;

typedef struct {
    Call call;
    bool guarded;     // see sdm_may_be_name
    uint32_t context; // for the memo: all that a failure depends on besides its state
    Fault *fault;     // if it is set, the call is known not to match, and the attempt is to find out why
    uint32_t choice_base, trail_base, end_base, stretch_base, bracket_base;
    Recognition recognition;
    Recovery recovery;
} Attempt;

// What is known of one text: the input, or a result that is being read again.
typedef struct {
    Memo memo;
    uint32_t call_base, capture_base; // those above these last as long as the memo's facts
} Level;

typedef struct {
    Arena *arena;
    const Definitions *definitions;
    const Starts *starts;
    BaseText *text;
    Budget budget;
    Level level;
    VEC(Level) outer_levels;
    size_t outer_size; // of their memos, in bytes
    VEC(Call) calls;
    VEC(Capture) captures;

    VEC(Attempt) attempts;
    Attempt *attempt;  // the top one
    Origin wanted;     // the start of the call that it waits for
    Origin guarded_to; // no word after this has been refused by sdm_may_be_name
    uint32_t fault_count;
    VEC(Choice) choices;
    VEC(Capture) trail; // the captures of the ways now being tried
    VEC(Origin) ends;   // each choice's: where its parameter can still end, or the checkpoints that it has passed
    VEC(Stretch) stretches;
    VEC(Bracket) brackets;
    Recognizer recognizer;
} Matcher;

static inline Extent sdm_reserved_extent(const Call *call)
{
    return (Extent){call->start, call->reserved.end - call->start};
}

// Whether an `em` inside the call is one that it, or a call around it, waits for.
static inline bool sdm_awaits_em(const Call *call)
{
    return call->em_awaited || call->reserved.macro->closes_with_em;
}

static inline const Macro *sdm_attempted_macro(const Matcher *matcher)
{
    return matcher->attempt->call.reserved.macro;
}

static inline Naming sdm_naming(const Attempt *attempt)
{
    return (Naming){attempt->call.reserved.macro, attempt->guarded};
}

// A question about the current attempt.
static inline Question sdm_question(const Matcher *matcher, FactKind kind, State state)
{
    const Attempt *attempt = matcher->attempt;
    const Step *step = &attempt->call.reserved.macro->steps.items[state.step];
    return (Question){kind, state.debt, attempt->context, step, state.at, attempt->call.limit};
}

static inline void sdm_capture(Matcher *matcher, Capture found)
{
    vec_push(matcher->arena, &matcher->trail, found);
}

void sdm_learn(Matcher *matcher, Question question, uint64_t answer);
// The index + 1 of the call that starts at a position, or 0 if it is not known.
uint32_t sdm_recall_call(const Matcher *matcher, Origin start, bool em_awaited);
// FAILED if no call starts at the position. The call is valid until the attempt waits.
Outcome sdm_inner_call(Matcher *matcher, Origin at, Call **call);
// Passes an `em` that follows a closing word on its line.
Origin sdm_skip_spare_em(BaseText *text, Origin end);
// Settles the end of a call, and moves its captures there from the trail.
void sdm_complete_call(Matcher *matcher, Call *call, uint32_t trail_base);
// The end of the comments and line ends that follow a position, without the blanks after them.
Origin sdm_trailing_edge(BaseText *text, Origin at);

#endif
