// The walk over a call and the calls in it, on a stack of its own.
#include "expand/sdm/write/calls.h"

#include "expand/sdm/write/events.h"
#include "expand/sdm/write/report.h"

#define NO_INNER_CALL UINT32_MAX

static Call *frame_call(const Calls *calls, const Frame *frame)
{
    return &calls->matcher.calls.items[frame->call];
}

OpenCall sdm_open_call(const Calls *calls, uint64_t depth)
{
    const Call *call = depth < calls->frames.count ? frame_call(calls, &calls->frames.items[depth])
                                                   : &calls->matcher.attempts.items[depth - calls->frames.count].call;
    return (OpenCall){call->reserved.macro->name, sdm_reserved_extent(call)};
}

// The `while` of an `end while` that has closed nothing looks like a call. If the call around it does not match, that
// one's error is enough.
static bool is_stray_closing_word(const Calls *calls, const Call *call)
{
    const Call *outer = calls->frames.count ? frame_call(calls, &vec_last(&calls->frames)) : NULL;
    if (!outer || outer->status == CALL_MATCHED)
        return false;
    BaseText *text = calls->matcher.text;
    Origin word = call->start;
    while (word > outer->reserved.end && sdm_is(text, word - 1, TRAIT_SPACE))
        word--;
    while (word > outer->reserved.end && sdm_is(text, word - 1, TRAIT_WORD))
        word--;
    return word < call->start && sdm_match_closing_part(text, call->reserved.macro, word).end > call->start;
}

// Whether an unclosed call does have a closing word, in the text that an unclosed inner call took. Then the inner one's
// error is enough.
static bool has_swallowed_closing_word(Calls *calls, const Call *call)
{
    if (!call->swallower || calls->closing_searches == MAX_ERRORS)
        return false;
    calls->closing_searches++;
    Matcher *matcher = &calls->matcher;
    BaseText *text = matcher->text;
    sdm_set_limit(text, call->limit);
    for (Origin at = call->swallower; sdm_peek(text, at = sdm_skip_gap(text, at)) != END_OF_TEXT;) {
        if (sdm_match_closing_word(text, call->reserved.macro, at))
            return true;
        Origin end = sdm_match_enclosure(text, at, true);
        Reserved reserved = sdm_reserved_at(matcher->starts, text, at);
        if (!end && reserved.macro) {
            uint32_t inner = sdm_match_call(matcher, at, reserved, sdm_awaits_em(call));
            end = matcher->calls.items[inner].status == CALL_UNCLOSED ? reserved.end : matcher->calls.items[inner].end;
        }
        at = end ? end : sdm_skip_token(text, at);
    }
    return false;
}

// Finding a fault means matching the call again, which is not worth it for errors that will not be shown.
static Fault *find_fault(Calls *calls, uint32_t index)
{
    if (calls->matcher.calls.items[index].status == CALL_MATCHED || calls->faults_found == MAX_ERRORS)
        return NULL;
    Call call = calls->matcher.calls.items[index];
    if (is_stray_closing_word(calls, &call) || has_swallowed_closing_word(calls, &call))
        return NULL;
    calls->faults_found++;
    Fault *fault = arena_new(calls->matcher.arena, Fault);
    if (call.status == CALL_FAULTY)
        sdm_find_fault(&calls->matcher, &call, fault);
    return fault;
}

static void report_fault_before(Calls *calls, Frame *frame, Origin position)
{
    const Call *call = frame_call(calls, frame);
    if (!frame->fault || frame->fault->at > position)
        return;
    if (call->status == CALL_UNCLOSED)
        sdm_report_unclosed(calls->matcher.text, call);
    else
        sdm_report_fault(calls->matcher.text, frame->fault, call);
    frame->fault = NULL;
}

static void enter_call(Calls *calls, uint32_t index)
{
    Expander *expander = calls->layout.expander;
    Fault *fault = find_fault(calls, index);
    const Call *call = &calls->matcher.calls.items[index];
    Extent at = sdm_reserved_extent(call);
    expander_enter_call(expander, at);
    CallId id = NO_CALL;
    if (expander->mapped)
        id = expander_record_call(expander, call->reserved.macro->name, at,
                                  calls->frames.count ? vec_last(&calls->frames).id : NO_CALL);
    vec_push(expander->arena, &calls->frames,
             (Frame){.call = index,
                     .id = id,
                     .value_base = calls->values.count,
                     .piece_base = calls->pieces.count,
                     .fault = fault});
    if (expander->options.trace && call->status == CALL_MATCHED)
        sdm_trace_match(&calls->matcher, call);
}

static void add_piece(Calls *calls, Part piece)
{
    if (piece.size)
        vec_push(calls->matcher.arena, &calls->pieces, piece);
}

static Part plain_text(const Frame *frame, Origin end)
{
    return (Part){frame->plain, end - frame->plain, PART_TEXT, 0, frame->id};
}

// Passes a comment or a literal at the cursor. False if there is none.
static bool pass_enclosure(Calls *calls, Frame *frame)
{
    OpenEnclosure open = sdm_open_enclosure(calls->matcher.text, frame->cursor);
    if (!open.enclosure)
        return false;
    uint32_t column = open.enclosure->column;
    sdm_read_enclosure(calls->matcher.text, &open, NO_LIMIT);
    if (column) {
        add_piece(calls, plain_text(frame, frame->cursor));
        add_piece(calls, (Part){frame->cursor, open.at - frame->cursor, PART_COMMENT, column, frame->id});
        frame->plain = open.at;
    }
    frame->cursor = open.at;
    return true;
}

// The call at the cursor, if there is one that ends inside the parameter. An unclosed one ends with the text, and so
// counts only inside another.
static uint32_t call_at_cursor(Calls *calls, const Frame *frame, Origin end)
{
    Matcher *matcher = &calls->matcher;
    Reserved reserved = sdm_reserved_at(matcher->starts, matcher->text, frame->cursor);
    if (!reserved.macro)
        return NO_INNER_CALL;
    bool is_in_unclosed = frame_call(calls, frame)->status == CALL_UNCLOSED;
    uint32_t index = sdm_match_call(matcher, frame->cursor, reserved, sdm_awaits_em(frame_call(calls, frame)));
    const Call *inner = &matcher->calls.items[index];
    bool is_inside = inner->status == CALL_UNCLOSED ? is_in_unclosed : inner->end <= end;
    return is_inside ? index : NO_INNER_CALL;
}

// Moves the cursor past the next inner call in the parameter, or to its end.
static uint32_t search_parameter(Calls *calls, Frame *frame, Origin end)
{
    BaseText *text = calls->matcher.text;
    sdm_set_limit(text, end);
    while ((frame->cursor = sdm_find_start(calls->matcher.starts, text, frame->cursor, end)) < end) {
        unsigned traits = sdm_traits(text, (unsigned char)*sdm_bytes(text, frame->cursor));
        if (traits & TRAIT_ENCLOSURE && pass_enclosure(calls, frame))
            continue;
        uint32_t inner = traits & TRAIT_RESERVED ? call_at_cursor(calls, frame, end) : NO_INNER_CALL;
        if (inner != NO_INNER_CALL) {
            add_piece(calls, plain_text(frame, frame->cursor));
            report_fault_before(calls, frame, frame->cursor);
            frame->cursor = frame->plain = calls->matcher.calls.items[inner].end;
            return inner;
        }
        frame->cursor = sdm_skip_token(text, frame->cursor);
    }
    return NO_INNER_CALL;
}

static void add_value(Calls *calls, const Frame *frame, Origin end)
{
    if (calls->pieces.count == frame->piece_base) {
        vec_push(calls->matcher.arena, &calls->values, plain_text(frame, end));
        return;
    }
    Layout *layout = &calls->layout;
    uint32_t first = layout->parts.count;
    add_piece(calls, plain_text(frame, end));
    for (uint32_t i = frame->piece_base; i < calls->pieces.count; i++)
        vec_push(calls->matcher.arena, &layout->parts, calls->pieces.items[i]);
    calls->pieces.count = frame->piece_base;
    vec_push(calls->matcher.arena, &calls->values, sdm_group_parts(layout, first));
}

// Gives the top frame's captures their values, until it meets an inner call.
static uint32_t next_inner_call(Calls *calls)
{
    Frame *frame = &vec_last(&calls->frames);
    uint32_t first = frame_call(calls, frame)->first_capture, count = frame_call(calls, frame)->capture_count;
    for (uint32_t done = calls->values.count - frame->value_base; done < count; done++) {
        Capture capture = calls->matcher.captures.items[first + done];
        if (!frame->cursor)
            frame->cursor = frame->plain = capture.start;
        bool needs_search = !capture.is_plain || calls->matcher.definitions->settings.has_column_comments;
        uint32_t inner = needs_search ? search_parameter(calls, frame, capture.end) : NO_INNER_CALL;
        if (inner != NO_INNER_CALL)
            return inner;
        add_value(calls, frame, capture.end);
        frame->cursor = NO_ORIGIN;
    }
    return NO_INNER_CALL;
}

static void run_routine(Calls *calls, const Frame *frame)
{
    const Call *call = frame_call(calls, frame);
    Invocation invocation = {.macro = call->reserved.macro,
                             .capture_count = call->capture_count,
                             .id = frame->id,
                             .at = sdm_reserved_extent(call),
                             .is_outermost = calls->frames.count == 1};
    if (call->capture_count) {
        invocation.captures = &calls->matcher.captures.items[call->first_capture];
        invocation.values = &calls->values.items[frame->value_base];
    }
    if (invocation.is_outermost && calls->matcher.definitions->has_lines)
        calls->layout.line_end = sdm_line_end(calls->matcher.text);
    sdm_run_routine(&calls->interpreter, &invocation);
}

// Runs the top frame's routine, and hands the result to the frame below.
static void leave_call(Calls *calls)
{
    Layout *layout = &calls->layout;
    Frame *frame = &vec_last(&calls->frames);
    const Call *call = frame_call(calls, frame);
    uint32_t first_part = layout->parts.count;
    report_fault_before(calls, frame, NO_LIMIT);
    sdm_set_limit(calls->matcher.text, NO_LIMIT);
    if (call->status == CALL_MATCHED)
        run_routine(calls, frame);
    expander_leave_call(layout->expander);
    calls->values.count = frame->value_base;
    calls->frames.count--;

    bool has_result = layout->parts.count > first_part;
    if (has_result)
        add_piece(calls, sdm_group_parts(layout, first_part));
    if (layout->expander->options.trace && call->status == CALL_MATCHED)
        sdm_trace_result(layout, call, has_result ? &vec_last(&calls->pieces) : NULL);
}

Origin sdm_expand_call(Calls *calls, Origin start, Reserved reserved)
{
    uint32_t outermost = sdm_match_call(&calls->matcher, start, reserved, false);
    Origin end = calls->matcher.calls.items[outermost].end;
    enter_call(calls, outermost);
    if (end - start > calls->layout.expander->options.max_text)
        expander_refuse_text(calls->layout.expander);
    while (calls->frames.count) {
        uint32_t inner = next_inner_call(calls);
        if (inner == NO_INNER_CALL)
            leave_call(calls);
        else
            enter_call(calls, inner);
    }
    sdm_end_outermost_call(&calls->layout);
    sdm_matcher_advance(&calls->matcher, end);
    return end;
}
