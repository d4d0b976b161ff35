// The structure of a call is matched top-down, by running its macro's steps with backtracking.
//
// A step with several ways to go on leaves a Choice. When all its ways have failed, the memo learns that its state
// fails, whatever led there. So no state is explored twice, and the time cannot be exponential.
#include "expand/sdm/match/match.h"

enum { NOT_BEGUN, RECOGNIZING, RECOGNIZED }; // Choice.tried of a parameter

static inline void capture(Matcher *matcher, Capture found)
{
    vec_push(matcher->arena, &matcher->trail, found);
}

// Moves to the next step, after text that ends at `end`.
static State advanced(State state, Origin end)
{
    return (State){state.step + 1, end == state.at ? state.debt : 0, end};
}

// An attempt that looks for a fault tries hopeless ways too, to learn what they expect.
static bool is_viable(const Attempt *attempt, const Step *step, int byte)
{
    return mask_has(&step->first, byte) || attempt->fault;
}

static void push_choice(Matcher *matcher, const Step *step, State state)
{
    if (sdm_recall(&matcher->memo, sdm_question(matcher, FACT_FAILURE, state)))
        return;
    vec_push(matcher->arena, &matcher->choices, (Choice){state, 0, matcher->trail.count, matcher->ends.count});
    if (sdm_is_stretch(step))
        sdm_start_stretch(matcher, state.at);
}

// Whether the parameter matches in one way at most, and needs no inner call for that.
static bool is_plain_parameter(const Matcher *matcher, ClassId class)
{
    return class == CLASS_NULL || (class < CLASS_NULL && sdm_is_built_in(matcher->definitions, class) &&
                                   !matcher->text->settings->words_joined);
}

// Matches a phrase or a plain parameter, whose first token would be at `next`.
static Origin match_element(Matcher *matcher, const Step *step, Origin at, Origin next)
{
    Fault *fault = matcher->attempt->fault;
    if (step->kind == STEP_PHRASE) {
        Origin end = sdm_match_phrase(matcher->text, &step->phrase, next);
        if (!end && fault)
            sdm_expect(fault, next, step->phrase.shown, NULL);
        return end;
    }
    Origin end = step->class == CLASS_NULL ? at : sdm_match_token(matcher, step->class, next);
    const char *shown = matcher->definitions->classes.items[step->class].shown;
    if (end)
        capture(matcher, (Capture){step->number, step->class != CLASS_VARIABLE, end == at ? at : next, end});
    else if (fault)
        sdm_expect(fault, next, shown, shown);
    return end;
}

// Runs steps until the call has matched. False if one fails first, or leaves a choice.
static bool follow_way(Matcher *matcher, State state)
{
    Attempt *attempt = matcher->attempt;
    const Step *steps = attempt->call.reserved.macro->steps.items;
    while (steps[state.step].kind != STEP_ACCEPT) {
        const Step *step = &steps[state.step];
        Origin next = sdm_skip_gap(matcher->text, state.at);
        int byte = sdm_peek(matcher->text, next);
        if (!is_viable(attempt, step, byte) || (step->kind == STEP_AGAIN && state.debt == step->number))
            return false;
        if (step->phrase.sign && step->phrase.sign == byte) {
            state = (State){state.step + 1, 0, next + 1};
        } else if (step->kind == STEP_PHRASE ||
                   (step->kind == STEP_PARAMETER && is_plain_parameter(matcher, step->class))) {
            Origin end = match_element(matcher, step, state.at, next);
            if (!end)
                return false;
            state = advanced(state, end);
        } else if (step->kind == STEP_MARK) {
            capture(matcher, (Capture){step->number, true, state.at, state.at});
            state.step++;
        } else if (step->kind == STEP_JUMP || (step->kind == STEP_EITHER && !is_viable(attempt, step + 1, byte))) {
            state.step += (uint32_t)step->jump;
        } else {
            push_choice(matcher, step, state);
            return false;
        }
    }
    attempt->call.end = state.at;
    return true;
}

// The recognizer leaves every end of the parameter on the stack, the furthest on top.
static Outcome next_parameter_end(Matcher *matcher, Choice *choice, const Step *step, State *way)
{
    if (choice->tried == NOT_BEGUN) {
        choice->tried = RECOGNIZING;
        sdm_start_recognition(matcher, step->class, choice->state.at);
    }
    if (choice->tried == RECOGNIZING && !sdm_continue_recognition(matcher))
        return WAITING;
    choice->tried = RECOGNIZED;
    while (matcher->ends.count > choice->end_count) {
        Origin at = choice->state.at, end = vec_pop(&matcher->ends);
        if (sdm_is_boundary(matcher->text, end)) {
            capture(matcher, (Capture){step->number, false, end == at ? at : sdm_skip_gap(matcher->text, at), end});
            *way = advanced(choice->state, end);
            return FOUND;
        }
    }
    return FAILED;
}

static Outcome next_stretch_end(Matcher *matcher, const Choice *choice, State *way)
{
    Capture text;
    Origin resume;
    Outcome outcome = sdm_extend_stretch(matcher, &text, &resume);
    if (outcome == FOUND) {
        capture(matcher, text);
        *way = advanced(choice->state, resume);
    }
    return outcome;
}

// The top choice's next way.
static Outcome next_way(Matcher *matcher, State *way)
{
    Choice *choice = &vec_last(&matcher->choices);
    const Step *step = &sdm_attempted_macro(matcher)->steps.items[choice->state.step];
    matcher->trail.count = choice->trail_count;
    if (sdm_is_stretch(step))
        return next_stretch_end(matcher, choice, way);
    if (step->kind == STEP_PARAMETER)
        return next_parameter_end(matcher, choice, step, way);
    if (choice->tried == 2)
        return FAILED;
    bool jumps = (choice->tried++ == 0) == (step->kind == STEP_AGAIN);
    *way = choice->state;
    way->step += jumps ? (uint32_t)step->jump : 1;
    if (jumps && step->kind == STEP_AGAIN)
        way->debt = step->number;
    return FOUND;
}

Outcome sdm_run_steps(Matcher *matcher, bool from_start)
{
    const Attempt *attempt = matcher->attempt;
    if (from_start && follow_way(matcher, (State){.at = attempt->call.reserved.end}))
        return FOUND;
    while (matcher->choices.count > attempt->choice_base) {
        State way;
        Outcome outcome = next_way(matcher, &way);
        if (outcome == WAITING || (outcome == FOUND && follow_way(matcher, way)))
            return outcome;
        if (outcome == FAILED)
            sdm_remember(&matcher->memo, sdm_question(matcher, FACT_FAILURE, vec_pop(&matcher->choices).state), true);
    }
    matcher->trail.count = attempt->trail_base;
    return FAILED;
}
