// What src/course leaves to the command line: files, streams and exit statuses.
#include "cli/course.h"

#include <errno.h>
#include <stdio.h>

#include "base/files.h"
#include "base/terminal.h"
#include "course/grade/shrink.h"
#include "course/grade/station.h"
#include "course/suite/suite.h"
#include "host/output.h"

enum { STATUS_FAILED_TESTS = 1, STATUS_RUN_TIME_ERROR = 3 };

static Trouble cannot_write(Arena *arena, const char *path)
{
    const char *cause = error_text(arena, errno);
    return (Trouble){.message =
                         arena_printf(arena, "cannot write '%s': %s", strcmp(path, "-") ? path : "<stdout>", cause)};
}

static Trouble open_output(Arena *arena, const char *path, Output *output)
{
    return output_open(path, false, output) ? (Trouble){0} : cannot_write(arena, path);
}

static Trouble finish_output(Arena *arena, const char *path, Output *output, Text text)
{
    return write_all(output->descriptor, text) && output_commit(output) ? (Trouble){0} : cannot_write(arena, path);
}

Trouble perform_suite(Arena *arena, const Invocation *invocation, int *status)
{
    bool is_macro = invocation->request.language == MACRAME_LANGUAGE_MACRO;
    SuitePlan plan = {is_macro ? LANGUAGE_MACRO : LANGUAGE_M, invocation->seed, invocation->without};
    uint32_t count = 0;
    Trouble trouble = write_suite(arena, &plan, invocation->output, &count);
    const char *folder = visible_text(arena, text_of(invocation->output)).bytes;
    if (!trouble.message &&
        !write_all(STANDARD_OUTPUT, text_of(arena_printf(arena, "%s: %u programs\n", folder, count))))
        return cannot_write(arena, "-");
    *status = 0;
    return trouble;
}

static const char CLEAR_LINE[] = "\r\033[K";

// The cursor stays at the start of the line, so whatever comes after an interrupt writes over it.
static void show_progress(uint32_t done, uint32_t total)
{
    char line[sizeof "4294967295 of 4294967295 tests\r"];
    snprintf(line, sizeof line, "%u of %u tests\r", done, total);
    write_all(STANDARD_ERROR, text_of(line));
}

static GradeOptions grade_options(const Invocation *invocation)
{
    return (GradeOptions){invocation->compiler, invocation->product, invocation->limits, invocation->request.strict,
                          .jobs = invocation->jobs < UINT16_MAX ? (unsigned)invocation->jobs : UINT16_MAX};
}

static Trouble refuse_to_replace(Arena *arena, FileStatus output, const Test *test)
{
    const char *paths[] = {test->path, with_extension(arena, test->path, ".in")};
    for (size_t i = 0; i < COUNT_OF(paths) && output.kind == FILE_REGULAR; i++)
        if (is_same_file(output, path_status(paths[i])))
            return (Trouble){.message = arena_printf(arena, "the output is the same file as the input '%s'", paths[i])};
    return (Trouble){0};
}

static Trouble mark(Arena *arena, const Invocation *invocation, Marks *marks)
{
    WordList folders = {0};
    for (uint32_t i = 1; i < invocation->inputs.count; i++)
        vec_push(arena, &folders, invocation->inputs.items[i].name);
    if (!folders.count)
        vec_push(arena, &folders, ".");
    GradeOptions grading = grade_options(invocation);
    grading.show_progress = file_is_terminal(STANDARD_ERROR) ? show_progress : NULL;
    Trouble trouble = grade_submissions(arena, &grading, folders.items, folders.count, marks);
    if (grading.show_progress)
        write_all(STANDARD_ERROR, text_of(CLEAR_LINE));
    return trouble;
}

Trouble perform_grade(Arena *arena, const Invocation *invocation, int *status)
{
    const char *path = invocation->output ? invocation->output : "-";
    Marks marks = {0};
    Output output;
    Trouble trouble = read_suite(arena, invocation->inputs.items->name, &marks.suite);
    if (trouble.message || (trouble = open_output(arena, path, &output)).message)
        return trouble;
    vec_each (const Test, test, &marks.suite.tests)
        if ((trouble = refuse_to_replace(arena, output.old, test)).message)
            return trouble;
    if ((trouble = mark(arena, invocation, &marks)).message)
        return trouble;
    *status = 0;
    vec_each (const Submission, submission, &marks.submissions)
        if (count_passed(submission, 0, marks.suite.tests.count) < marks.suite.tests.count)
            *status = STATUS_FAILED_TESTS;
    // A service that waits for a report gets one also if the compiler was not built.
    const char *not_started = marks.submissions.count == 1 ? reason_not_started(&marks, marks.submissions.items) : NULL;
    if (!not_started || invocation->report != REPORT_TEXT) {
        Buffer report = {.arena = arena};
        write_report(&report, &marks, invocation->report);
        trouble = finish_output(arena, path, &output, buffer_text(&report));
    }
    return not_started ? (Trouble){.message = not_started} : trouble;
}

// The program's input goes beside it, where `grade` looks for it, or else to standard error.
static Trouble write_input(Arena *arena, const char *path, Text input)
{
    if (!path) {
        write_all(STANDARD_ERROR, text_of(arena_printf(arena, "Its input:\n%s", printable(arena, input, true))));
        return (Trouble){0};
    }
    Output output;
    Trouble trouble = open_output(arena, path, &output);
    return trouble.message ? trouble : finish_output(arena, path, &output, input);
}

Trouble perform_reduce(Arena *arena, const Invocation *invocation, int *status)
{
    const char *path = invocation->output ? invocation->output : "-";
    GradeOptions grading = grade_options(invocation);
    Test test;
    Output output;
    Sample smallest;
    *status = 0;
    Trouble trouble = read_test(arena, invocation->inputs.items->name, &test);
    if (trouble.message || (trouble = open_output(arena, path, &output)).message ||
        (trouble = refuse_to_replace(arena, output.old, &test)).message)
        return trouble;
    const char *beside = *output.path && test.sample.input.length ? with_extension(arena, path, ".in") : NULL;
    if (beside && strcmp(beside, path) == 0)
        return (Trouble){.message = arena_printf(arena, "'%s' is the name of the program's input", path)};
    if ((beside && (trouble = refuse_to_replace(arena, path_status(beside), &test)).message) ||
        (trouble = shrink_test(arena, &grading, &test, &smallest)).message ||
        (smallest.input.length && (trouble = write_input(arena, beside, smallest.input)).message))
        return trouble;
    return finish_output(arena, path, &output, smallest.source);
}

static bool pass_on(void *error, int stream, const char *bytes, size_t length)
{
    if (!write_bytes(stream, bytes, length) && stream == STANDARD_OUTPUT)
        *(int *)error = errno;
    return !*(int *)error;
}

Trouble perform_within_limits(Arena *arena, Invocation *invocation, int (*run)(void *invocation), int *status)
{
    int write_error = 0;
    Supervised child = {.function = run, .argument = invocation, .context = &write_error, .limits = invocation->limits};
    child.receive = invocation->limits.output ? pass_on : NULL;
    Ending ending;
    if (!supervise(&child, &ending)) {
        const char *cause = error_text(arena, errno);
        return (Trouble){.message = arena_printf(arena, "cannot run a program under limits: %s", cause)};
    }
    if ((errno = write_error))
        return cannot_write(arena, "-");
    *status = ending.passed ? STATUS_RUN_TIME_ERROR : ending.status;
    if (ending.passed) {
        const char *name = vec_last(&invocation->inputs).name;
        name = visible_text(arena, text_of(strcmp(name, "-") ? name : "<stdin>")).bytes;
        const char *limit = describe_limit(arena, invocation->limits, ending.passed);
        write_all(STANDARD_ERROR, text_of(arena_printf(arena, "%s: runtime error: the run passed %s\n", name, limit)));
    }
    return (Trouble){0};
}
