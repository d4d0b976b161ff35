// The walk over a call and the calls that it leads to, on a stack of its own.
//
// There are two orders. By the paper, each parameter is searched for calls, those are expanded, and then the routine
// runs. Under `language` the routine runs first, on the text as typed, and its result is searched. The search is the
// same, and the two kinds of call nest in each other freely.
#include "expand/sdm/write/calls.h"

#include "expand/sdm/match/match.h"
#include "expand/sdm/write/events.h"

#define NO_INNER_CALL UINT32_MAX

static Call *frame_call(const Calls *calls, const Frame *frame)
{
    return &calls->matcher.calls.items[frame->call];
}

OpenCall sdm_open_call(const Calls *calls, uint64_t depth)
{
    const Results *results = &calls->matcher.text->results;
    uint32_t frame_count = calls->frames.stack.count;
    if (depth < frame_count) {
        const Frame *frame = &calls->frames.stack.items[depth];
        return (OpenCall){frame->macro->name, sdm_typed_extent(results, frame->at)};
    }
    const Call *call = &calls->matcher.attempts.items[depth - frame_count].call;
    return (OpenCall){call->reserved.macro->name, sdm_typed_extent(results, sdm_reserved_extent(call))};
}

// Whether what the frame's search yields goes straight to the output. Margins need groups, and so forbid that.
static inline bool streams(const Calls *calls, const Frame *frame)
{
    return frame->result_end && frame->is_direct && !calls->matcher.definitions->has_columns;
}

static void report_fault_before(Calls *calls, Frame *frame, Origin position)
{
    if (frame->fault->at > position)
        return;
    sdm_report_call(&calls->matcher, frame_call(calls, frame), frame->fault);
    frame->fault = NULL;
}

// False if the routine has come to an `error`.
static inline bool run_routine(Calls *calls, const Frame *frame, const Part *values, Destination destination)
{
    const Call *call = frame_call(calls, frame);
    if (calls->matcher.text->limit != call->limit || sdm_is_in_result(call->start))
        sdm_set_limit(calls->matcher.text, call->limit);
    if (sdm_run_routine(&calls->interpreter, call, values, destination))
        return true;
    sdm_report_refusal(&calls->reporter, &calls->matcher, call, calls->interpreter.message);
    return false;
}

static void make_result(Calls *calls, Frame *frame)
{
    Results *results = &calls->matcher.text->results;
    Origin start = sdm_begin_result(results, frame->at.origin);
    if (!run_routine(calls, frame, NULL, TO_RESULT))
        sdm_drop_results(results, start);
    sdm_end_result(frame, &calls->matcher, start);
    if (calls->layout.expander->options.trace)
        sdm_trace_reading(&calls->layout, frame, (Extent){start, (size_t)(frame->result_end - start)});
}

static void enter_call(Calls *calls, uint32_t index)
{
    Expander *expander = calls->layout.expander;
    Matcher *matcher = &calls->matcher;
    const Results *results = &matcher->text->results;
    const Frame *outer = calls->frames.stack.count ? &vec_last(&calls->frames.stack) : NULL;
    Fault *fault = NULL;
    if (matcher->calls.items[index].status != CALL_MATCHED)
        fault = sdm_study_fault(&calls->reporter, matcher, index,
                                outer && !outer->result_end ? frame_call(calls, outer) : NULL);
    const Call *call = &matcher->calls.items[index];
    const Macro *macro = call->reserved.macro;
    Extent at = sdm_reserved_extent(call);
    if (!expander_try_call(expander))
        expander_refuse_call(expander, sdm_typed_extent(results, at));
    CallId id = NO_CALL;
    if (expander->mapped)
        id = expander_record_call(expander, macro->name, sdm_typed_extent(results, at), outer ? outer->id : NO_CALL);
    bool is_direct = !outer || streams(calls, outer);
    Frame *frame = sdm_push_frame(&calls->frames, matcher, macro, at, call->end, sdm_results_end(results));
    frame->call = index;
    frame->id = id;
    frame->fault = fault;
    frame->is_direct = is_direct;
    frame->value_base = calls->values.count;
    frame->piece_base = calls->pieces.count;
    if (call->end - call->start > expander->options.max_text)
        expander_refuse_text(expander);
    if (call->status != CALL_MATCHED)
        return;
    if (expander->options.trace)
        sdm_trace_match(matcher, call);
    if (macro->is_read_again)
        make_result(calls, frame);
}

static inline void add_piece(Calls *calls, Part piece)
{
    if (piece.size)
        vec_push(calls->matcher.arena, &calls->pieces, piece);
}

// Hands on the text from frame->plain up to a position.
static inline void yield_text(Calls *calls, const Frame *frame, Origin end)
{
    Part text = {frame->plain, end - frame->plain, PART_TEXT, 0, frame->id};
    if (streams(calls, frame))
        sdm_write_part(&calls->layout, &text);
    else
        add_piece(calls, text);
}

// Passes a comment or a literal at the cursor. False if there is none.
static bool pass_enclosure(Calls *calls, Frame *frame)
{
    OpenEnclosure open = sdm_open_enclosure(calls->matcher.text, frame->cursor);
    if (!open.enclosure)
        return false;
    uint32_t column = open.enclosure->column;
    sdm_read_enclosure(calls->matcher.text, &open, NO_LIMIT);
    if (column && !streams(calls, frame)) {
        yield_text(calls, frame, frame->cursor);
        add_piece(calls, (Part){frame->cursor, open.at - frame->cursor, PART_COMMENT, column, frame->id});
        frame->plain = open.at;
    }
    frame->cursor = open.at;
    return true;
}

// The calls in a result need nothing of the call that wrote it, nor of the text before that.
static uint32_t call_in_result(Calls *calls, Frame *frame, Reserved reserved)
{
    if (!frame->has_level) {
        if (calls->frames.stack.count == 1 || frame[-1].result_end)
            sdm_matcher_advance(&calls->matcher, frame->end);
        sdm_enter_result(&calls->matcher);
        frame->has_level = true;
    }
    return sdm_match_call(&calls->matcher, frame->cursor, reserved, false);
}

// The call at the cursor, if it ends inside the parameter. An unclosed one ends with the text, and so counts only
// inside another.
static uint32_t call_in_parameter(Calls *calls, Frame *frame, Reserved reserved, Origin end)
{
    Matcher *matcher = &calls->matcher;
    bool is_in_unclosed = frame_call(calls, frame)->status == CALL_UNCLOSED;
    uint32_t index = sdm_match_call(matcher, frame->cursor, reserved, sdm_awaits_em(frame_call(calls, frame)));
    const Call *inner = &matcher->calls.items[index];
    bool is_inside = inner->status == CALL_UNCLOSED ? is_in_unclosed : inner->end <= end;
    return is_inside ? index : NO_INNER_CALL;
}

// The call at the cursor, if there is one. Otherwise the cursor is moved on.
static uint32_t call_at_cursor(Calls *calls, Frame *frame, Origin end)
{
    Matcher *matcher = &calls->matcher;
    BaseText *text = matcher->text;
    if (sdm_traits(text, (unsigned char)*sdm_bytes(text, frame->cursor)) & TRAIT_ENCLOSURE &&
        pass_enclosure(calls, frame))
        return NO_INNER_CALL;
    Reserved reserved = sdm_reserved_at(matcher->starts, text, frame->cursor);
    uint32_t index = !reserved.macro     ? NO_INNER_CALL
                     : frame->result_end ? call_in_result(calls, frame, reserved)
                                         : call_in_parameter(calls, frame, reserved, end);
    if (index != NO_INNER_CALL)
        return index;
    bool is_escaped = reserved.end && !reserved.macro;
    if (is_escaped && frame->cursor > frame->plain) {
        yield_text(calls, frame, frame->cursor - 1);
        frame->plain = frame->cursor;
    }
    frame->cursor = is_escaped ? reserved.end : sdm_skip_token(text, frame->cursor);
    return NO_INNER_CALL;
}

// Moves the cursor past the next call before `end`, or else to there.
static uint32_t search(Calls *calls, Frame *frame, Origin end)
{
    BaseText *text = calls->matcher.text;
    sdm_set_limit(text, end);
    while (frame->cursor < end &&
           (frame->cursor = sdm_find_start(calls->matcher.starts, text, frame->cursor, end)) < end) {
        uint32_t inner = call_at_cursor(calls, frame, end);
        if (inner == NO_INNER_CALL)
            continue;
        yield_text(calls, frame, frame->cursor);
        if (frame->fault)
            report_fault_before(calls, frame, frame->cursor);
        frame->cursor = frame->plain = calls->matcher.calls.items[inner].end;
        return inner;
    }
    return NO_INNER_CALL;
}

// One part for all that the frame's search has yielded, and the text from there to `end`.
static Part gather_pieces(Calls *calls, const Frame *frame, Origin end)
{
    Layout *layout = &calls->layout;
    uint32_t first = layout->parts.count;
    yield_text(calls, frame, end);
    expander_check_records(layout->expander, first * sizeof(Part));
    for (uint32_t i = frame->piece_base; i < calls->pieces.count; i++)
        vec_push(calls->matcher.arena, &layout->parts, calls->pieces.items[i]);
    calls->pieces.count = frame->piece_base;
    return sdm_group_parts(layout, first);
}

static inline bool needs_search(const Calls *calls, const Capture *capture)
{
    const Definitions *definitions = calls->matcher.definitions;
    return !capture->is_plain || definitions->settings.has_column_comments ||
           (definitions->has_language &&
            memchr(sdm_bytes_at(calls->layout.results, capture->start), '\\', (size_t)(capture->end - capture->start)));
}

// Gives the frame's captures their values, until it meets an inner call. If none needs a search, none gets a value.
static uint32_t search_parameters(Calls *calls, Frame *frame)
{
    uint32_t first = frame_call(calls, frame)->first_capture, count = frame_call(calls, frame)->capture_count;
    uint32_t done = calls->values.count - frame->value_base, plain = 0;
    while (!done && !frame->cursor && plain < count &&
           !needs_search(calls, &calls->matcher.captures.items[first + plain]))
        plain++;
    for (; plain < count && done < count; done++) {
        Capture capture = calls->matcher.captures.items[first + done];
        Part value = {capture.start, capture.end - capture.start, PART_TEXT, 0, frame->id};
        if (frame->cursor || needs_search(calls, &capture)) {
            if (!frame->cursor)
                frame->cursor = frame->plain = capture.start;
            uint32_t inner = search(calls, frame, capture.end);
            if (inner != NO_INNER_CALL)
                return inner;
            if (frame->plain != capture.start)
                value = gather_pieces(calls, frame, capture.end);
            frame->cursor = NO_ORIGIN;
        }
        vec_push(calls->matcher.arena, &calls->values, value);
    }
    return NO_INNER_CALL;
}

// These two return what the call yields, unless that has gone to the output.

static Part finish_result(Calls *calls, const Frame *frame)
{
    if (frame->has_level)
        sdm_leave_result(&calls->matcher);
    if (!streams(calls, frame))
        return gather_pieces(calls, frame, frame->result_end);
    yield_text(calls, frame, frame->result_end);
    return (Part){0};
}

static Part finish_parameters(Calls *calls, Frame *frame)
{
    Layout *layout = &calls->layout;
    uint32_t first_part = layout->parts.count;
    if (frame->fault)
        report_fault_before(calls, frame, NO_LIMIT);
    const Part *values = calls->values.count > frame->value_base ? &calls->values.items[frame->value_base] : NULL;
    Destination destination = frame->is_direct && !frame->macro->has_error ? TO_OUTPUT : TO_PARTS;
    if (frame_call(calls, frame)->status == CALL_MATCHED && !run_routine(calls, frame, values, destination))
        layout->parts.count = first_part;
    calls->values.count = frame->value_base;
    return layout->parts.count > first_part ? sdm_group_parts(layout, first_part) : (Part){0};
}

static void leave_call(Calls *calls)
{
    Layout *layout = &calls->layout;
    Frame *frame = &vec_last(&calls->frames.stack);
    bool is_traced =
        layout->expander->options.trace && (frame->result_end || frame_call(calls, frame)->status == CALL_MATCHED);
    Part yield = frame->result_end ? finish_result(calls, frame) : finish_parameters(calls, frame);
    if (!frame->is_direct)
        add_piece(calls, yield);
    else if (yield.size)
        sdm_write_part(layout, &yield);
    expander_leave_call(layout->expander);
    calls->frames.stack.count--;
    if (is_traced)
        sdm_trace_result(layout, frame, frame->is_direct ? NULL : &yield);
    if (frame->is_direct) {
        sdm_end_direct_call(layout);
        sdm_drop_results(layout->results, frame->results_start);
    }
    if (!calls->frames.stack.count || frame[-1].result_end)
        sdm_matcher_advance(&calls->matcher, frame->end);
}

// The next call that the top frame leads to, or NO_INNER_CALL if it is done.
static uint32_t next_call(Calls *calls)
{
    Frame *frame = &vec_last(&calls->frames.stack);
    if (!frame->result_end)
        return search_parameters(calls, frame);
    if (streams(calls, frame) && sdm_express_is_ready(&calls->express)) {
        sdm_express_result(&calls->express);
        frame = &vec_last(&calls->frames.stack);
    }
    return search(calls, frame, frame->result_end);
}

Origin sdm_expand_calls(Calls *calls, Origin start, Reserved reserved)
{
    Matcher *matcher = &calls->matcher;
    if (matcher->definitions->has_lines)
        calls->layout.line_end = sdm_line_end(matcher->text);
    bool is_express = reserved.macro->is_usual && sdm_express_is_ready(&calls->express);
    Origin end = is_express ? sdm_express_input(&calls->express, start) : start;
    calls->reporter.places.count = 0;
    if (end == start) {
        uint32_t outermost = sdm_match_call(matcher, start, reserved, false);
        end = matcher->calls.items[outermost].end;
        enter_call(calls, outermost);
    }
    while (calls->frames.stack.count) {
        uint32_t next = next_call(calls);
        if (next == NO_INNER_CALL)
            leave_call(calls);
        else
            enter_call(calls, next);
    }
    sdm_set_limit(matcher->text, NO_LIMIT);
    return end;
}
