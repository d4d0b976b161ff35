// Two rounds of work: macrame is asked about each test once, and then each compiler tries each test.
#include "course/grade/grade.h"

#include "course/grade/attempt.h"

typedef struct {
    Arena *arena;
    const GradeOptions *options;
    Marks *marks;
    Expectation *expectations;
    uint32_t done;
    Trouble trouble;
} Grading;

static Answer answer_for_reference(void *context, Station *station, uint32_t item)
{
    const Grading *grading = context;
    Expectation expectation = ask_reference(station, grading->options, &grading->marks->suite.tests.items[item]);
    return (Answer){(int)expectation.kind, {expectation.text, expectation.lines}};
}

static bool receive_expectation(void *context, uint32_t item, Answer answer)
{
    Grading *grading = context;
    if (answer.kind == ANSWER_LOST)
        answer = (Answer){EXPECT_NOTHING, {text_of("macrame's own work on it was killed")}};
    grading->expectations[item] = (Expectation){(ExpectationKind)answer.kind, answer.texts[0], answer.texts[1]};
    return true;
}

static Trouble find_expectations(Grading *grading)
{
    const TestSuite *suite = &grading->marks->suite;
    grading->expectations = arena_array(grading->arena, Expectation, suite->tests.count);
    Shift shift = {answer_for_reference, receive_expectation, grading};
    Trouble trouble = work_shift(grading->arena, grading->options, suite->tests.count, &shift);
    for (uint32_t i = 0; i < suite->tests.count && !trouble.message; i++)
        if (grading->expectations[i].kind == EXPECT_NOTHING)
            trouble.message = arena_printf(grading->arena, "'%s' cannot serve as a test: %s",
                                           suite->tests.items[i].path, grading->expectations[i].text.bytes);
    return trouble;
}

// The items go submission by submission, so that a worker seldom needs a new working copy.
static Answer answer_for_compiler(void *context, Station *station, uint32_t item)
{
    const Grading *grading = context;
    const TestSuite *suite = &grading->marks->suite;
    uint32_t test = item % suite->tests.count;
    const char *folder = grading->marks->submissions.items[item / suite->tests.count].folder;
    Outcome outcome = attempt_test(station, &(Candidate){grading->options, folder, suite->folder},
                                   &suite->tests.items[test], &grading->expectations[test]);
    return (Answer){(int)outcome.verdict, {text_of(outcome.reason), text_of(outcome.messages)}};
}

static bool receive_outcome(void *context, uint32_t item, Answer answer)
{
    Grading *grading = context;
    Marks *marks = grading->marks;
    uint32_t test_count = marks->suite.tests.count;
    Outcome outcome = {VERDICT_COMPILER_CRASHED, "the process that watched the compiler was killed", ""};
    if (answer.kind != ANSWER_LOST)
        outcome = (Outcome){(Verdict)answer.kind, answer.texts[0].bytes, answer.texts[1].bytes};
    marks->submissions.items[item / test_count].outcomes[item % test_count] = outcome;
    if (outcome.verdict == VERDICT_TROUBLE)
        grading->trouble.message = outcome.reason;
    if (grading->options->show_progress)
        grading->options->show_progress(++grading->done, marks->submissions.count * test_count);
    return !grading->trouble.message;
}

Trouble grade_submissions(Arena *arena, const GradeOptions *options, const char *const *folders, uint32_t count,
                          Marks *marks)
{
    Grading grading = {arena, options, .marks = marks};
    uint32_t test_count = marks->suite.tests.count;
    for (uint32_t i = 0; i < count; i++)
        vec_push(arena, &marks->submissions, (Submission){folders[i], arena_array(arena, Outcome, test_count)});
    Trouble trouble = check_command(arena, options);
    if (!trouble.message)
        trouble = find_expectations(&grading);
    if (!trouble.message)
        trouble =
            work_shift(arena, options, count * test_count, &(Shift){answer_for_compiler, receive_outcome, &grading});
    return trouble.message ? trouble : grading.trouble;
}

uint32_t count_passed(const Submission *submission, uint32_t first, uint32_t end)
{
    uint32_t passed = 0;
    for (uint32_t i = first; i < end; i++)
        passed += submission->outcomes[i].verdict == VERDICT_PASSED;
    return passed;
}

const char *reason_not_started(const Marks *marks, const Submission *submission)
{
    for (uint32_t i = 0; i < marks->suite.tests.count; i++)
        if (submission->outcomes[i].verdict != VERDICT_NOT_STARTED)
            return NULL;
    return submission->outcomes->reason;
}
