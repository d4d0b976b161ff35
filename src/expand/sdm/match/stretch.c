// Reading text that no grammar describes: an <all>, a <balanced>, and the rest of a faulty call. Inner calls, comments
// and literals are passed whole.
//
// Such a search may run to the end of the file and fail, and the next one may start just before it. Two things keep it
// from reading all that again. Outside brackets it leaves checkpoints, where another search can see that it would fail
// too. Inside brackets, each faulty call that it passes learns where those brackets end.
#include "expand/sdm/match/match.h"

enum { CHECKPOINT_SPACING = 64 }; // bytes

static const char closers[BRACKET_KINDS + 1] = ")]}";

// A literal, an inner call, a word or another character.
typedef struct {
    Origin end;
    Call *call;  // if it is one
    int bracket; // if it is one, else 0
} Unit;

static inline Unit plain_unit(BaseText *text, Origin at, int byte)
{
    bool is_bracket = sdm_closer_of((uint32_t)byte) || sdm_is_closer((uint32_t)byte);
    return (Unit){.end = sdm_skip_token(text, at), .bracket = is_bracket ? byte : 0};
}

// For a position that is not the end of the text. False if the attempt has to wait.
static inline bool read_unit(Matcher *matcher, Origin at, Unit *unit)
{
    BaseText *text = matcher->text;
    int byte = sdm_peek(text, at);
    unsigned traits = sdm_traits(text, byte);
    *unit = (Unit){0};
    if (traits & TRAIT_ENCLOSURE && (unit->end = sdm_match_enclosure(text, at, true)))
        return true;
    if (traits & TRAIT_RESERVED && sdm_inner_call(matcher, at, &unit->call) == WAITING)
        return false;
    *unit = unit->call ? (Unit){.end = unit->call->end, .call = unit->call} : plain_unit(text, at, byte);
    return true;
}

// Most tokens need no thought: they start with none of the `stops`, and are no call, comment or literal. This passes
// such tokens from `at` on, as far as they end before `bound`, and returns the end of the last, or else `at`.
static inline Origin pass_dull_tokens(const BaseText *text, const ByteMask *stops, Origin at, Origin bound)
{
    bound = bound < text->readable ? bound : text->readable;
    Origin last = at;
    while (at < bound && !text->settings->words_joined) {
        int byte = (unsigned char)*sdm_bytes(text, at++);
        unsigned traits = sdm_traits(text, byte);
        if (traits == TRAIT_SPACE)
            continue;
        if (traits & ~(unsigned)TRAIT_WORD || mask_has(stops, byte))
            break;
        while (traits == TRAIT_WORD && at < bound) {
            traits = sdm_traits(text, (unsigned char)*sdm_bytes(text, at)) & TRAIT_KINDS;
            at += traits == TRAIT_WORD;
        }
        if (traits & TRAIT_WORD) // the word may go on
            break;
        last = at;
    }
    return last;
}

void sdm_start_stretch(Matcher *matcher, Origin at)
{
    Stretch stretch = {.last = at, .cursor = at, .next_checkpoint = (at | (CHECKPOINT_SPACING - 1)) + 1};
    vec_push(matcher->arena, &matcher->stretches, stretch);
}

static Question checkpoint_question(const Matcher *matcher, Origin at)
{
    return sdm_question(matcher, FACT_CHECKPOINT, (State){.step = vec_last(&matcher->choices).state.step, .at = at});
}

// False if an earlier search failed from here on.
static bool pass_checkpoint(Matcher *matcher, Stretch *stretch)
{
    stretch->next_checkpoint = (stretch->cursor | (CHECKPOINT_SPACING - 1)) + 1;
    if (!stretch->first)
        return true;
    if (sdm_recall(&matcher->memo, checkpoint_question(matcher, stretch->cursor)))
        return false;
    vec_push(matcher->arena, &matcher->ends, stretch->cursor);
    return true;
}

static bool is_in_brackets(const Matcher *matcher)
{
    return matcher->brackets.count > matcher->attempt->bracket_base;
}

// Tells the calls that were passed inside the innermost bracket where that level ends.
static void end_level(Matcher *matcher, Origin end)
{
    while (!vec_last(&matcher->brackets).closer)
        matcher->calls.items[vec_pop(&matcher->brackets).call].level_end = end;
}

// Keeps the stack of open brackets. Returns where to read on, or NO_MATCH at a bracket that closes none of them.
static Origin balance(Matcher *matcher, Origin at, Unit unit)
{
    if (sdm_closer_of((uint32_t)unit.bracket)) {
        sdm_open_bracket(matcher, unit.bracket, at);
    } else if (unit.bracket) {
        if (!is_in_brackets(matcher))
            return NO_MATCH;
        end_level(matcher, at);
        if (vec_last(&matcher->brackets).closer != unit.bracket)
            return NO_MATCH;
        matcher->brackets.count--;
    } else if (unit.call && unit.call->status == CALL_FAULTY && is_in_brackets(matcher)) {
        if (unit.call->level_end && !matcher->attempt->fault)
            return unit.call->level_end;
        vec_push(matcher->arena, &matcher->brackets, (Bracket){.call = (uint32_t)(unit.call - matcher->calls.items)});
    }
    return unit.end;
}

// Records that a <balanced> got no further than a position, where it lacks the end of its innermost bracket if any.
static void expect_balance(const Matcher *matcher, Fault *fault, Origin at)
{
    static const char *const shown_closers[BRACKET_KINDS] = {"')'", "']'", "'}'"};
    const Bracket *open = NULL;
    for (uint32_t i = matcher->brackets.count; !open && i-- > matcher->attempt->bracket_base;)
        if (matcher->brackets.items[i].closer)
            open = &matcher->brackets.items[i];
    sdm_expect(fault, at, open ? shown_closers[strchr(closers, open->closer) - closers] : NULL,
               matcher->definitions->classes.items[CLASS_BALANCED].shown);
    if (open && fault->at == at)
        fault->open_bracket = open->at;
}

static Outcome fail_stretch(Matcher *matcher, const Step *step)
{
    const Stretch *stretch = &vec_pop(&matcher->stretches);
    if (matcher->attempt->fault && step->class == CLASS_BALANCED)
        expect_balance(matcher, matcher->attempt->fault, stretch->cursor);
    for (; is_in_brackets(matcher); matcher->brackets.count--)
        end_level(matcher, NO_LIMIT);
    while (matcher->ends.count > vec_last(&matcher->choices).end_count)
        sdm_remember(&matcher->memo, checkpoint_question(matcher, vec_pop(&matcher->ends)), true);
    return FAILED;
}

// Outside brackets: where the call goes on if the stretch can end at its cursor, else NO_MATCH.
static Origin offer_end(Matcher *matcher, const Step *step, Stretch *stretch, int byte)
{
    BaseText *text = matcher->text;
    const Attempt *attempt = matcher->attempt;
    const Macro *macro = attempt->call.reserved.macro;
    bool may_close = mask_has(&macro->steps.items[macro->closing].first, byte);
    if (step->class == CLASS_BALANCED) {
        stretch->finished =
            may_close && macro->closing_has_letter && sdm_match_closing_word(text, macro, stretch->cursor);
        return mask_has(&step[1].first, byte) || attempt->fault ? stretch->last : NO_MATCH;
    }
    Origin resume = (byte | CASE_BIT) == 'e' ? sdm_match_phrase(text, &text->settings->es, stretch->cursor) : NO_MATCH;
    if (!resume && (byte == END_OF_TEXT || (may_close && sdm_match_closing_word(text, macro, stretch->cursor))))
        resume = stretch->last;
    stretch->finished = resume != NO_MATCH;
    return resume;
}

// A reserved string is only a name if its call would run on beyond the parameter and does not even begin well: a
// closing bracket follows it, or it has no closing word and nothing that could start its arguments.
static bool is_only_a_name(BaseText *text, const Call *call)
{
    if (call->status == CALL_MATCHED)
        return false;
    int next = sdm_peek(text, sdm_skip_gap(text, call->reserved.end));
    return sdm_is_closer((uint32_t)next) ||
           (call->status == CALL_UNCLOSED && !mask_has(&call->reserved.macro->steps.items->first, next));
}

// Moves the cursor to the next token that needs a look.
static inline Origin move_to_next_stop(Matcher *matcher, const Step *step, Stretch *stretch)
{
    Origin at = sdm_skip_gap(matcher->text, stretch->cursor);
    Origin bound = is_in_brackets(matcher) ? NO_LIMIT : stretch->next_checkpoint;
    Origin end = stretch->offered ? at : pass_dull_tokens(matcher->text, &step->stops, at, bound);
    if (end > at) {
        stretch->first = stretch->first ? stretch->first : at;
        stretch->last = end;
        at = sdm_skip_gap(matcher->text, end);
    }
    return stretch->cursor = at;
}

Outcome sdm_extend_stretch(Matcher *matcher, Capture *capture, Origin *resume)
{
    const Step *step = &sdm_attempted_macro(matcher)->steps.items[vec_last(&matcher->choices).state.step];
    Stretch *stretch = &vec_last(&matcher->stretches);
    for (;;) {
        Origin at = move_to_next_stop(matcher, step, stretch);
        int byte = sdm_peek(matcher->text, at);
        if (!stretch->offered && !is_in_brackets(matcher)) {
            stretch->offered = true;
            if (at >= stretch->next_checkpoint && !pass_checkpoint(matcher, stretch))
                return fail_stretch(matcher, step);
            if ((*resume = offer_end(matcher, step, stretch, byte))) {
                *capture = (Capture){step->number, !stretch->has_calls, stretch->first ? stretch->first : stretch->last,
                                     stretch->last};
                return FOUND;
            }
        }
        if (stretch->finished || byte == END_OF_TEXT)
            return fail_stretch(matcher, step);
        Unit unit;
        if (!read_unit(matcher, at, &unit))
            return WAITING;
        stretch->has_calls |= unit.call != NULL;
        if (unit.call && is_only_a_name(matcher->text, unit.call))
            unit = plain_unit(matcher->text, at, byte);
        Origin end = step->class == CLASS_BALANCED ? balance(matcher, at, unit) : unit.end;
        if (!end)
            return fail_stretch(matcher, step);
        stretch->first = stretch->first ? stretch->first : at;
        stretch->cursor = stretch->last = end;
        stretch->offered = false;
    }
}

static uint32_t *open_count(Attempt *attempt, char closer)
{
    return &attempt->recovery.open_counts[strchr(closers, closer) - closers];
}

// How many brackets stay open if this one comes next. It closes the innermost of its kind and all inside that.
static uint32_t depth_after(Matcher *matcher, char closer)
{
    Attempt *attempt = matcher->attempt;
    uint32_t height = matcher->brackets.count;
    if (*open_count(attempt, closer))
        while (matcher->brackets.items[--height].closer != closer)
            continue;
    return height - attempt->bracket_base;
}

// Faulty text need not be balanced, so a bracket that closes nothing is passed.
static void track_bracket(Matcher *matcher, char bracket)
{
    Attempt *attempt = matcher->attempt;
    char closer = sdm_closer_of((uint32_t)bracket);
    if (closer) {
        sdm_open_bracket(matcher, bracket, attempt->recovery.cursor);
        ++*open_count(attempt, closer);
        return;
    }
    for (uint32_t height = attempt->bracket_base + depth_after(matcher, bracket); matcher->brackets.count > height;)
        --*open_count(attempt, vec_pop(&matcher->brackets).closer);
}

// Whether the bracket in a closing word that stands here would close an inner bracket, not one of the call's own.
static bool closes_inner_bracket(Matcher *matcher, const Macro *macro)
{
    return macro->closing_bracket && *open_count(matcher->attempt, macro->closing_bracket) &&
           depth_after(matcher, macro->closing_bracket) >= macro->own_brackets;
}

Outcome sdm_recover(Matcher *matcher)
{
    Attempt *attempt = matcher->attempt;
    Call *call = &attempt->call;
    const Macro *macro = call->reserved.macro;
    for (;;) {
        Origin at = attempt->recovery.cursor = sdm_skip_gap(matcher->text, attempt->recovery.cursor);
        ClosingPart part = sdm_match_closing_part(matcher->text, macro, at);
        Origin end = part.rest->kind == STEP_ACCEPT ? part.end : NO_MATCH;
        if (!end && !call->near_miss && part.rest > &macro->steps.items[macro->closing + 1])
            call->near_miss = at;
        if ((end && !closes_inner_bracket(matcher, macro)) || sdm_peek(matcher->text, at) == END_OF_TEXT) {
            call->status = end ? CALL_FAULTY : CALL_UNCLOSED;
            call->end = end ? end : at;
            vec_push(matcher->arena, &matcher->trail, (Capture){.start = call->reserved.end, .end = at});
            return FOUND;
        }
        Unit unit;
        if (!read_unit(matcher, at, &unit))
            return WAITING;
        if (unit.call && unit.call->status == CALL_UNCLOSED)
            call->swallower = at;
        if (unit.bracket)
            track_bracket(matcher, (char)unit.bracket);
        attempt->recovery.cursor = pass_dull_tokens(matcher->text, &macro->stops, unit.end, NO_LIMIT);
    }
}
