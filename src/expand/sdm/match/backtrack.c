// The structure of a call is matched top-down, by running its macro's steps with backtracking.
//
// A step with several ways to go on leaves a Choice. When all its ways have failed, the memo learns that its state
// fails, whatever led there. So no state is explored twice, and the time cannot be exponential.
#include "expand/sdm/match/backtrack.h"

#include <stdlib.h>

#include "expand/sdm/match/classes.h"
#include "expand/sdm/match/earley.h"
#include "expand/sdm/match/stretch.h"
#include "expand/sdm/read/steps.h"

enum { NOT_BEGUN, COLLECTING, COLLECTED }; // Choice.tried of a step whose ways are collected on matcher->ends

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
    sdm_spend(&matcher->budget, STEPS_FOR_CHOICE);
    if (sdm_recall(&matcher->level.memo, sdm_question(matcher, FACT_FAILURE, state)))
        return;
    vec_push(matcher->arena, &matcher->choices, (Choice){state, 0, matcher->trail.count, matcher->ends.count});
    if (step->reading == READ_STRETCH)
        sdm_start_stretch(matcher, state.at);
}

// Matches a phrase or a parameter of one token at most, whose first token would be at `next`.
static Origin match_element(Matcher *matcher, const Step *step, Origin at, Origin next)
{
    Fault *fault = matcher->attempt->fault;
    if (step->kind == STEP_PHRASE) {
        Origin end = sdm_match_phrase(matcher->text, &step->phrase, next);
        if (!end && fault)
            sdm_expect(fault, next, step->phrase.shown, NULL);
        return end && step->is_left ? at : end;
    }
    Origin end =
        step->class == CLASS_NULL ? at : sdm_match_token(matcher, sdm_naming(matcher->attempt), step->class, next);
    const char *shown = matcher->definitions->classes.items[step->class].shown;
    if (end)
        sdm_capture(matcher, (Capture){step->number, step->class != CLASS_VARIABLE, end == at ? at : next, end, at});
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
        sdm_spend(&matcher->budget, 1 + (next - state.at) / BYTES_FOR_STEP);
        bool collects_debt = step->kind == STEP_AGAIN || step->kind == STEP_PAID;
        if (!is_viable(attempt, step, byte) || (collects_debt && state.debt == step->number))
            return false;
        if (step->kind == STEP_PHRASE || (step->kind == STEP_PARAMETER && step->reading <= READ_TOKEN)) {
            Origin end = match_element(matcher, step, state.at, next);
            if (!end)
                return false;
            state = advanced(state, end);
        } else if (step->kind == STEP_MARK) {
            sdm_capture(matcher, (Capture){step->number, true, state.at, state.at, state.at});
            state.step++;
        } else if (step->kind == STEP_OWE || step->kind == STEP_PAID) {
            state = (State){state.step + 1, step->kind == STEP_OWE ? step->number : state.debt, state.at};
        } else if (step->kind == STEP_JUMP ||
                   (step->kind == STEP_EITHER && !step->root && !is_viable(attempt, step + 1, byte))) {
            state.step += (uint32_t)step->jump;
        } else {
            push_choice(matcher, step, state);
            return false;
        }
    }
    attempt->call.end = state.at;
    return true;
}

// False if it has to wait for an inner call.
static bool recognize(Matcher *matcher, Recognition *recognition)
{
    while (!sdm_continue_recognition(matcher, recognition)) {
        Call *inner = NULL;
        if (sdm_inner_call(matcher, recognition->caller.at, &inner) != FOUND)
            return false;
        sdm_pass_inner_call(matcher, recognition, inner);
    }
    return true;
}

// The recognizer leaves every end of the parameter on the stack, the furthest on top.
static Outcome next_parameter_end(Matcher *matcher, Choice *choice, const Step *step, State *way)
{
    Attempt *attempt = matcher->attempt;
    if (choice->tried == NOT_BEGUN) {
        choice->tried = COLLECTING;
        attempt->recognition = (Recognition){step->class, sdm_naming(attempt), .fault = attempt->fault};
        sdm_start_recognition(matcher, &attempt->recognition, choice->state.at);
    }
    if (choice->tried == COLLECTING && !recognize(matcher, &attempt->recognition))
        return WAITING;
    choice->tried = COLLECTED;
    while (matcher->ends.count > choice->end_count) {
        Origin at = choice->state.at, end = vec_pop(&matcher->ends);
        if (sdm_is_boundary(matcher->text, end)) {
            sdm_capture(matcher,
                        (Capture){step->number, false, end == at ? at : sdm_skip_gap(matcher->text, at), end, at});
            *way = advanced(choice->state, end);
            return FOUND;
        }
    }
    return FAILED;
}

// Pushes the first step of each alternative at or below a node of their trie that the text from `at` on may be.
static void collect_alternatives(Matcher *matcher, uint32_t node, Origin at)
{
    const Trie *trie = &matcher->definitions->trie;
    trie_each_entry(entry, trie, node)
    {
        sdm_spend(&matcher->budget, STEPS_FOR_CHOICE);
        vec_push(matcher->arena, &matcher->ends, entry->value);
    }
    if (!trie->nodes.items[node].has_children)
        return;
    Origin next = sdm_skip_gap(matcher->text, at);
    for (ClassId class = 0; class < CLASS_NULL; class ++) {
        uint32_t child = sdm_trie_child(trie, node, CODE_CLASS + class);
        Origin end = child ? sdm_match_token(matcher, sdm_naming(matcher->attempt), class, next) : NO_MATCH;
        if (end)
            collect_alternatives(matcher, child, end);
    }
    for (node = sdm_trie_child(trie, node, CODE_GAP);
         node && (node = sdm_trie_follow(trie, node, matcher->text, &next));)
        collect_alternatives(matcher, node, next);
}

static int compare_later_first(const void *left, const void *right)
{
    Origin a = *(const Origin *)left, b = *(const Origin *)right;
    return (a < b) - (a > b);
}

static Outcome next_alternative(Matcher *matcher, Choice *choice, const Step *step, State *way)
{
    if (choice->tried == NOT_BEGUN) {
        choice->tried = COLLECTED;
        collect_alternatives(matcher, step->root, choice->state.at);
        if (matcher->ends.count > choice->end_count + 1)
            qsort(matcher->ends.items + choice->end_count, matcher->ends.count - choice->end_count, sizeof(Origin),
                  compare_later_first);
    }
    if (matcher->ends.count == choice->end_count)
        return FAILED;
    *way = choice->state;
    way->step = (uint32_t)vec_pop(&matcher->ends);
    return FOUND;
}

static Outcome next_stretch_end(Matcher *matcher, const Choice *choice, State *way)
{
    Capture text;
    Origin resume;
    Outcome outcome = sdm_extend_stretch(matcher, &text, &resume);
    if (outcome == FOUND) {
        sdm_capture(matcher, text);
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
    if (step->root && !matcher->attempt->fault)
        return next_alternative(matcher, choice, step, way);
    if (step->reading == READ_STRETCH)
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
            sdm_learn(matcher, sdm_question(matcher, FACT_FAILURE, vec_pop(&matcher->choices).state), true);
    }
    matcher->trail.count = attempt->trail_base;
    return FAILED;
}
