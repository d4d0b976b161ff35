// The whole reduction is one item of one worker, which tries each candidate as a test.
#include "course/grade/shrink.h"

#include <ctype.h>

#include "course/grade/attempt.h"
#include "course/grade/compare/compare.h"
#include "course/reduce/reduce.h"
#include "host/folders.h"
#include "host/workers.h"

enum { SHRUNK, NOT_SHRUNK };

typedef struct {
    const GradeOptions *options;
    Test test;
    Station *station;
    Verdict verdict;
    const char *symptom;
    Answer answer;
} Shrinking;

// What has to stay the same besides the verdict, so that one fault does not turn into another: the limit, the kind of
// crash, or the first message without its numbers and quotations.
static const char *symptom_of(Arena *arena, Outcome outcome)
{
    if (outcome.verdict == VERDICT_DIFFERS)
        return "";
    if (outcome.verdict != VERDICT_REFUSED)
        return arena_printf(arena, "%s", outcome.reason);
    Text messages = text_of(outcome.messages), line = take_line(&messages);
    while (messages.length && !mentions_error(line))
        line = take_line(&messages);
    Buffer letters = {.arena = arena};
    bool is_quoted = false;
    for (size_t i = 0; i < line.length && mentions_error(line); i++) {
        is_quoted ^= line.bytes[i] == '\'' || line.bytes[i] == '"' || line.bytes[i] == '`';
        if (!is_quoted && isalpha((unsigned char)line.bytes[i]))
            buffer_put(&letters, line.bytes[i]);
    }
    return buffer_string(&letters);
}

static Outcome attempt_sample(const Shrinking *shrinking, const Expectation *expected)
{
    return attempt_test(shrinking->station, &(Candidate){shrinking->options, ".", NULL}, &shrinking->test, expected);
}

static Trial try_candidate(void *context, const Sample *candidate)
{
    Shrinking *shrinking = context;
    Station *station = shrinking->station;
    arena_reset(station->arena);
    if (worker_is_dismissed() || !folder_empty(station->scratch))
        return TRIAL_STOP;
    shrinking->test.sample = *candidate;
    Expectation expected = ask_reference(station, shrinking->options, &shrinking->test);
    if (expected.kind != EXPECT_PRODUCT)
        return TRIAL_DIFFERS;
    Outcome outcome = attempt_sample(shrinking, &expected);
    bool is_same =
        outcome.verdict == shrinking->verdict && strcmp(symptom_of(station->arena, outcome), shrinking->symptom) == 0;
    return is_same ? TRIAL_SAME_FAULT : TRIAL_DIFFERS;
}

PRINTF_LIKE(2, 3) static Answer give_up(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Answer answer = {NOT_SHRUNK, {text_of(arena_vprintf(arena, format, arguments))}};
    va_end(arguments);
    return answer;
}

static Answer shrink(void *context, Station *station, uint32_t item)
{
    (void)item;
    Shrinking *shrinking = context;
    Arena *arena = station->arena;
    const char *path = shrinking->test.path;
    shrinking->station = station;
    Expectation expected = ask_reference(station, shrinking->options, &shrinking->test);
    if (expected.kind != EXPECT_PRODUCT)
        return give_up(arena, "'%s' is not a right program: %s", path,
                       expected.kind == EXPECT_RUN_ERROR ? "it ends in a run-time error" : expected.text.bytes);
    Outcome outcome = attempt_sample(shrinking, &expected);
    if (outcome.verdict == VERDICT_PASSED)
        return give_up(arena, "the compiler passes '%s', so there is no failure to shrink", path);
    if (outcome.verdict == VERDICT_NOT_STARTED || outcome.verdict == VERDICT_TROUBLE)
        return give_up(arena, "%s", outcome.reason);
    shrinking->verdict = outcome.verdict;
    shrinking->symptom = symptom_of(arena, outcome);

    Sample original = shrinking->test.sample;
    original.source = decoded_source(arena, &shrinking->test);
    station->arena = arena_child(arena);
    Sample smallest =
        reduce_sample(arena, &original, &(Reduction){.try_candidate = try_candidate, .context = shrinking});
    station->arena = arena;
    return (Answer){SHRUNK, {smallest.source, smallest.input}};
}

static bool receive(void *context, uint32_t item, Answer answer)
{
    (void)item;
    Shrinking *shrinking = context;
    shrinking->answer = answer;
    return true;
}

Trouble shrink_test(Arena *arena, const GradeOptions *options, const Test *test, Sample *smallest)
{
    Shrinking shrinking = {options, .test = *test};
    Trouble trouble = check_command(arena, options);
    if (!trouble.message)
        trouble = work_shift(arena, options, 1, &(Shift){shrink, receive, &shrinking});
    Answer answer = shrinking.answer;
    if (!trouble.message && answer.kind != SHRUNK)
        trouble.message =
            answer.kind == ANSWER_LOST ? "the process that watched the compiler was killed" : answer.texts[0].bytes;
    *smallest = (Sample){test->sample.language, answer.texts[0], answer.texts[1]};
    return trouble;
}
