// A call is matched by match/quick.c, and plain_routine.c writes it straight into the output. Only if that text turns
// out to hold a call is it written again, as a result with a frame. Nothing is reported here: at anything unusual the
// call is taken back and left to the general way. So this file changes no result.
#include "expand/sdm/write/express.h"

enum { ROOM = 1 << 15 };      // bytes, for what one routine writes
enum { LONG_FREE_TEXT = 48 }; // bytes; sdm_find_start is quicker on more
enum { WORK_FOR_PAUSE = 64 };
enum { LEAST_MAX_TEXT = 1 << 20, LEAST_MAX_CALLS = 1 << 20 }; // lower limits are kept exactly, by the general way

// Text is passed a word at a time here, so no comment or literal may start inside one.
static bool has_usual_enclosures(const Settings *settings)
{
    vec_each (const Enclosure, enclosure, &settings->enclosures)
        if (enclosure->column ||
            (enclosure->is_literal && !enclosure->is_word && sdm_is_ascii_word(*enclosure->open.codes)))
            return false;
    return true;
}

void sdm_express_start(Express *express, Matcher *matcher, Frames *frames, bool only_copies)
{
    const Definitions *definitions = matcher->definitions;
    const ExpandOptions *options = &matcher->text->expander->options;
    *express = (Express){.writer.quick = {matcher, matcher->text, matcher->starts, .nesting = 0}, .frames = frames};
    bool has_usual = false;
    vec_each (Macro, macro, &definitions->macros) {
        has_usual |= macro->is_usual = sdm_is_usual(definitions, macro);
        macro->is_inert = macro->is_read_again && sdm_is_inert(matcher->starts, macro);
    }
    express->is_open = has_usual && only_copies && !options->trace && matcher->starts->word_slots &&
                       has_usual_enclosures(&definitions->settings) && options->max_text >= LEAST_MAX_TEXT &&
                       options->max_calls >= LEAST_MAX_CALLS;
}

static inline bool is_far_from_limits(const Expander *expander, const Results *results)
{
    return expander->options.max_depth - expander->depth > MAX_QUICK_NESTING &&
           expander->options.max_calls - expander->call_count > LEAST_MAX_CALLS / 2 &&
           results->length < expander->options.max_text / 2;
}

// The next call from `*at` on, which is moved to its start or to the end of the text. The end is NULL if in doubt.
static inline QuickToken find_call(Quick *quick, const char **at)
{
    const BaseText *text = quick->text;
    for (;;) {
        bool is_long = text->readable_end - *at > LONG_FREE_TEXT;
        QuickToken token = sdm_find_call_quickly(quick, at, is_long ? *at + LONG_FREE_TEXT : text->readable_end);
        if (token.macro || !token.end || *at >= text->readable_end)
            return token;
        *at = sdm_bytes(text, sdm_find_start(quick->starts, text, sdm_position_of(text, *at), text->readable));
    }
}

// False if the call is in doubt, or its result has to be read again.
static inline bool write_to_output(PlainWriter *writer, PlainCall *call)
{
    Expander *expander = writer->quick.text->expander;
    writer->out = mapped_reserve(expander, &expander->output, ROOM);
    writer->out_end = writer->out + ROOM - INPUT_PADDING;
    writer->calls = 1;
    if (!sdm_write_plain_call(writer, call))
        return false;
    expander->output.length = (size_t)(writer->out - expander->output.bytes);
    expander->call_count += writer->calls;
    return true;
}

// Writes the result and opens a frame for it, as calls.c does. False if it is in doubt.
static bool enter_result(Express *express, PlainCall *call, Extent reserved, Origin end)
{
    PlainWriter *writer = &express->writer;
    BaseText *text = writer->quick.text;
    Results *results = &text->results;
    Origin mark = sdm_results_end(results), start = sdm_begin_result(results, reserved.origin);
    writer->out = results->bytes + results->length;
    writer->out_end = writer->out + ROOM / 2;
    writer->to_result = true;
    bool is_written = sdm_run_plain_routine(writer, call);
    writer->to_result = false;
    if (!is_written) {
        sdm_drop_results(results, mark);
        return false;
    }
    results->length = (size_t)(writer->out - results->bytes);
    expander_try_call(text->expander);
    Frame *frame = sdm_push_frame(express->frames, writer->quick.matcher, call->macro, reserved, end, mark);
    frame->is_direct = true;
    sdm_end_result(frame, writer->quick.matcher, start);
    sdm_set_limit(text, frame->result_end);
    return true;
}

// A macro's result is taken to hold calls if its last one did, and is then not tried in the output first.
static inline void predict_calls(const Express *express, const Macro *macro, bool yields_calls)
{
    Macro *macros = express->writer.quick.starts->definitions->macros.items;
    macros[macro - macros].yields_calls = yields_calls;
}

// Returns where to read on, in the text that is then the current one; or NO_MATCH if nothing has been done.
static inline Origin expand_call(Express *express, const char *start, QuickToken reserved)
{
    PlainWriter *writer = &express->writer;
    BaseText *text = writer->quick.text;
    Frames *frames = express->frames;
    PlainCall call;
    writer->quick.work = 0;
    const char *end = sdm_match_plain(writer, reserved, false, &call);
    if (!end || (text->has_met_limit && !frames->stack.count))
        return NO_MATCH;
    Origin after = sdm_position_of(text, end);
    bool is_read_again = call.macro->is_read_again;
    if (!is_read_again || !(call.macro->yields_calls || call.captures.with_calls)) {
        if (write_to_output(writer, &call))
            return after;
        if (!is_read_again)
            return NO_MATCH;
        predict_calls(express, call.macro, true);
    }
    if (frames->stack.count)
        vec_last(&frames->stack).cursor = vec_last(&frames->stack).plain = after;
    Extent at = {sdm_position_of(text, start), (size_t)(reserved.end - start)};
    return enter_result(express, &call, at, after) ? vec_last(&frames->stack).cursor : NO_MATCH;
}

// Returns where to read on. The last text of the result was written from `rest` on.
static inline Origin leave_result(Express *express, Origin rest)
{
    BaseText *text = express->writer.quick.text;
    Frames *frames = express->frames;
    expander_leave_call(text->expander);
    const Frame *frame = &vec_pop(&frames->stack);
    if (rest == frame->line_known_to && rest < frame->result_end)
        predict_calls(express, frame->macro, false);
    sdm_drop_results(&text->results, frame->results_start);
    sdm_set_limit(text, frames->stack.count ? frame[-1].result_end : text->expander->input.end_origin);
    return frame->end;
}

// Leaves the lowest `floor` frames open. Returns how far the text that is then the current one has been written.
FLATTENED static Origin write_calls(Express *express, Origin position, uint32_t floor)
{
    Quick *quick = &express->writer.quick;
    BaseText *text = quick->text;
    Expander *expander = text->expander;
    Frames *frames = express->frames;
    while (is_far_from_limits(expander, &text->results)) {
        if (text->results.length + ROOM >= text->results.room) {
            sdm_grow_results(&text->results, ROOM);
            sdm_set_limit(text, text->limit);
        }
        const char *done = sdm_bytes(text, position), *at = done;
        text->has_met_limit = false;
        QuickToken token = find_call(quick, &at);
        if (!token.end || (!token.macro && (frames->stack.count == floor || vec_last(&frames->stack).has_level)))
            break;
        mapped_append_padded(expander, &expander->output, done, (size_t)(at - done));
        Origin rest = position;
        position += (Origin)(at - done);
        Origin next = token.macro ? expand_call(express, at, token) : leave_result(express, rest);
        if (!next) {
            express->pause = quick->work / WORK_FOR_PAUSE + (frames->stack.count ? 0 : 2);
            break;
        }
        position = next;
    }
    if (frames->stack.count)
        vec_last(&frames->stack).cursor = vec_last(&frames->stack).plain = position;
    return position;
}

Origin sdm_express_input(Express *express, Origin at)
{
    BaseText *text = express->writer.quick.text;
    sdm_set_limit(text, text->readable);
    at = write_calls(express, at, 0);
    sdm_set_limit(text, NO_LIMIT);
    return express->frames->stack.count ? express->frames->stack.items->end : at;
}

void sdm_express_result(Express *express)
{
    const Frame *frame = &vec_last(&express->frames->stack);
    sdm_set_limit(express->writer.quick.text, frame->result_end);
    write_calls(express, frame->cursor, 1);
}
