// Matching a call against its macro's R-expression.
//
// Calls nest as deep as the user likes, so the matcher does not recurse. Each call being matched is an Attempt on a
// stack. When one meets a reserved string whose call is not known yet, it returns WAITING; an attempt at the inner
// call is made, and the outer one then takes up where it was. All attempts share the Matcher's other stacks.
#ifndef MACRAME_EXPAND_SDM_MATCH_MATCH_H
#define MACRAME_EXPAND_SDM_MATCH_MATCH_H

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

// An <all> or a <balanced> that is being read.
typedef struct {
    Origin first, last; // the start of its first token and the end of its last
    Origin cursor, next_checkpoint;
    bool has_calls;
    bool offered;  // the rest of the call has been tried at the cursor
    bool finished; // it can be no longer
} Stretch;

// An open bracket; or, if `closer` is 0, a faulty call that was passed inside the bracket below it.
typedef struct {
    char closer;
    uint32_t call;
    Origin at;
} Bracket;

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

// The parameter that an attempt is reading.
typedef struct {
    ClassId class;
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

typedef struct {
    Arena *arena;
    const Definitions *definitions;
    const Starts *starts;
    BaseText *text;
    Memo memo;
    VEC(Call) calls; // these two last as long as the memo's facts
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

// The index of the call at a reserved string, as far as the text's limit.
uint32_t sdm_match_call(Matcher *matcher, Origin start, Reserved reserved, bool em_awaited);
void sdm_find_fault(Matcher *matcher, const Call *call, Fault *fault);
// Says that the text before a position is done with, and so are the calls in it.
void sdm_matcher_advance(Matcher *matcher, Origin position);

// The rest is for the matcher's own parts.

static inline const Macro *sdm_attempted_macro(const Matcher *matcher)
{
    return matcher->attempt->call.reserved.macro;
}

// A question about the current attempt.
static inline Question sdm_question(const Matcher *matcher, FactKind kind, State state)
{
    const Attempt *attempt = matcher->attempt;
    const Step *step = &attempt->call.reserved.macro->steps.items[state.step];
    return (Question){kind, state.debt, attempt->context, step, state.at, attempt->call.limit};
}

static inline void sdm_open_bracket(Matcher *matcher, int bracket, Origin at)
{
    expander_check_records(matcher->text->expander, matcher->brackets.count * sizeof(Bracket));
    vec_push(matcher->arena, &matcher->brackets, (Bracket){.closer = sdm_closer_of((uint32_t)bracket), .at = at});
}

// FAILED if no reserved string stands at the position. The call is valid until the attempt waits.
Outcome sdm_inner_call(Matcher *matcher, Origin at, Call **call);
// Runs the current attempt's steps until they match, fail, or have to wait. FOUND sets the call's end.
Outcome sdm_run_steps(Matcher *matcher, bool from_start);

// The longest text of a built-in class that is one token: an identifier, a number, a variable or a string.
Origin sdm_match_token(Matcher *matcher, ClassId class, Origin at);
Origin sdm_shorter_joined_token(BaseText *text, ClassId class, Origin start, Origin end);

// The next shorter one, of which there are some only where words are joined.
static inline Origin sdm_shorter_token(BaseText *text, ClassId class, Origin start, Origin end)
{
    return text->settings->words_joined ? sdm_shorter_joined_token(text, class, start, end) : NO_MATCH;
}

// As much of a closing word as stands somewhere.
typedef struct {
    Origin end;       // NO_MATCH if none of it does
    const Step *rest; // STEP_ACCEPT if all of it does
} ClosingPart;

ClosingPart sdm_match_closing_part(BaseText *text, const Macro *macro, Origin at);
Origin sdm_match_closing_word(BaseText *text, const Macro *macro, Origin at);
// False if the word at the position is the call's closing word and should be read as that. A parameter that took it
// for a name could run on into the next call, to the last closing word in the file. So a first, guarded attempt does
// not, unless the word comes again later on the line.
bool sdm_may_be_name(Matcher *matcher, Origin at);

// `at` is the end of the token before the parameter.
void sdm_start_recognition(Matcher *matcher, ClassId class, Origin at);
// Pushes the parameter's ends on matcher->ends, nearest first. False if it has to wait for an inner call.
bool sdm_continue_recognition(Matcher *matcher);

void sdm_start_stretch(Matcher *matcher, Origin at);
// Reads on to the next place where the top choice's <all> or <balanced> can end, and the call goes on at `*resume`.
Outcome sdm_extend_stretch(Matcher *matcher, Capture *capture, Origin *resume);
// Finds the end of a call that does not match, and sets its status. Never FAILED.
Outcome sdm_recover(Matcher *matcher);

#endif
