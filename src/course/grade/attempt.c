// The compiler gets a copy of the source, and runs in a copy of its folder. Then its product is run, or read.
#include "course/grade/attempt.h"

#include <errno.h>

#include "base/files.h"
#include "base/tool.h"
#include "course/grade/compare/compare.h"
#include "host/mirror.h"
#include "host/paths.h"
#include "target/mips/mips.h"

static const char SOURCE_MARK[] = "{source}", OUTPUT_MARK[] = "{output}";

enum { SHOWN_LINES = 8, SHOWN_BYTES = 800, STATUS_CANNOT_RUN = 126, STATUS_NOT_FOUND = 127 };

typedef struct {
    Station *station;
    Arena *arena;
    const Test *test;
    const Expectation *expected;
    Product product;
    const char *source, *output; // paths
    bool names_output;           // else the product is on standard output
    Capture compiler;
    Text said; // what a failure shows of the messages
} Attempt;

static Text replace(Arena *arena, Text text, const char *old, const char *new)
{
    Buffer out = {.arena = arena};
    size_t length = strlen(old);
    for (size_t i = 0; i < text.length; i++) {
        if (text.length - i >= length && text.bytes[i] == *old && memcmp(text.bytes + i, old, length) == 0) {
            buffer_puts(&out, new);
            i += length - 1;
        } else {
            buffer_put(&out, text.bytes[i]);
        }
    }
    return (Text){buffer_string(&out), out.length};
}

// Temporary paths would make two reports differ.
static Text without_paths(const Attempt *attempt, Text text)
{
    Arena *arena = attempt->arena;
    text = replace(arena, text, arena_printf(arena, "%s/", attempt->station->scratch), "");
    return replace(arena, text, arena_printf(arena, "%s/copy", attempt->station->folder), "...");
}

PRINTF_LIKE(3, 4) static Outcome fail(const Attempt *attempt, Verdict verdict, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *reason = arena_vprintf(attempt->arena, format, arguments);
    va_end(arguments);
    Text start = {attempt->said.bytes, attempt->said.length < PATH_SIZE ? attempt->said.length : PATH_SIZE};
    return (Outcome){verdict, reason, excerpt(attempt->arena, without_paths(attempt, start), SHOWN_LINES, SHOWN_BYTES)};
}

static Outcome pass(void)
{
    return (Outcome){VERDICT_PASSED, "", ""};
}

static Outcome fail_to_write(const Attempt *attempt)
{
    const char *cause = error_text(attempt->arena, errno);
    return fail(attempt, VERDICT_TROUBLE, "cannot write a temporary file: %s", cause);
}

static Outcome fail_at_limit(const Attempt *attempt, Verdict verdict, Limit passed)
{
    return fail(attempt, verdict, "the %s passed %s", verdict == VERDICT_COMPILER_LIMIT ? "compiler" : "program",
                describe_limit(attempt->arena, attempt->station->limits, passed));
}

// NULL unless it crashed, itself or below a shell.
static const char *describe_crash(Arena *arena, Ending ending)
{
    const char *crash = crash_of_status(ending.status);
    return crash || !ending.signal ? crash : arena_printf(arena, "signal %d", ending.signal);
}

static Outcome judge_refusal(const Attempt *attempt, Text messages)
{
    const Expectation *expected = attempt->expected;
    if (!attempt->compiler.ending.status && !mentions_error(messages))
        return fail(attempt, VERDICT_ACCEPTED, "the compiler accepted a faulty program (%s)", expected->text.bytes);
    for (size_t offset = 0; offset < expected->lines.length; offset += sizeof(uint32_t)) {
        uint32_t line;
        memcpy(&line, expected->lines.bytes + offset, sizeof line);
        if (!line || names_line(messages, line))
            return pass();
    }
    return fail(attempt, VERDICT_WRONG_LINE, "no message names the line of the error (%s)", expected->text.bytes);
}

static Outcome judge_run(Attempt *attempt, Text product)
{
    Arena *arena = attempt->arena;
    bool is_mips = attempt->product == PRODUCT_MIPS;
    const char *path = attempt->output;
    // An executable is written anew, since the compiler need not have made it one.
    if (!is_mips || !attempt->names_output)
        path = station_write(attempt->station, is_mips ? "product.s" : "product.exe", product);
    Supervised run = {.folder = attempt->station->scratch};
    if (!path || !(run.input = station_input(attempt->station, attempt->test->sample.input)))
        return fail_to_write(attempt);
    const char *executable[] = {path, NULL};
    run.words = is_mips ? mips_spim_command(arena, mips_measure(product), path) : executable;
    Capture program = station_run(attempt->station, run);
    attempt->said = buffer_text(&program.errors);
    if (program.error)
        return fail(attempt, is_mips ? VERDICT_TROUBLE : VERDICT_NO_PRODUCT, "cannot start %s: %s",
                    is_mips ? "the MIPS simulator 'spim'" : "the executable", error_text(arena, program.error));
    if (program.ending.passed)
        return fail_at_limit(attempt, VERDICT_PROGRAM_LIMIT, program.ending.passed);
    bool may_fail = attempt->expected->kind == EXPECT_RUN_ERROR;
    if (program.ending.signal && !may_fail)
        return fail(attempt, VERDICT_PROGRAM_CRASHED, "the program crashed: %s", describe_crash(arena, program.ending));
    Text output = buffer_text(&program.output);
    size_t banner = is_mips ? mips_banner_length(output) : 0;
    output = (Text){output.bytes + banner, output.length - banner};
    const char *difference = compare_words(arena, attempt->expected->text, output, may_fail);
    return difference ? fail(attempt, VERDICT_DIFFERS, "%s", difference) : pass();
}

// A link must not let a compiler in a sandbox show a file from outside it.
static bool leads_out(const Attempt *attempt)
{
    char path[PATH_SIZE];
    const char *inside = arena_printf(attempt->arena, "%s/", attempt->station->folder);
    return !path_resolve(attempt->output, path) || strncmp(path, inside, strlen(inside)) != 0;
}

static Outcome judge_product(Attempt *attempt)
{
    Buffer product = attempt->compiler.output;
    if (attempt->names_output) {
        product = (Buffer){.arena = attempt->arena};
        FileStatus status = path_status(attempt->output);
        if (status.kind == FILE_REGULAR && status.size > attempt->station->limits.output)
            return fail_at_limit(attempt, VERDICT_COMPILER_LIMIT, LIMIT_OUTPUT);
        if (status.kind != FILE_REGULAR || leads_out(attempt) || !read_file(attempt->output, &product))
            return fail(attempt, VERDICT_NO_PRODUCT, "the compiler wrote no file at %s", OUTPUT_MARK);
    }
    Text text = {buffer_string(&product), product.length}, expected = attempt->expected->text;
    if (is_run(attempt->product) && !text.length)
        return fail(attempt, VERDICT_NO_PRODUCT, "the compiler wrote nothing to %s",
                    attempt->names_output ? OUTPUT_MARK : "standard output");
    if (is_run(attempt->product))
        return judge_run(attempt, text);
    const char *difference = NULL;
    if (attempt->test->sample.language == LANGUAGE_MACRO)
        difference = compare_notation(attempt->arena, expected, text);
    else if (!text_equal(expected, text))
        difference =
            (attempt->product == PRODUCT_TREE ? compare_trees : compare_tables)(attempt->arena, expected, text);
    return difference ? fail(attempt, VERDICT_DIFFERS, "%s", difference) : pass();
}

// All that it said, without the product.
static Text messages_of(const Attempt *attempt)
{
    Buffer messages = {.arena = attempt->arena};
    buffer_append(&messages, attempt->compiler.errors.bytes, attempt->compiler.errors.length);
    if (messages.length && messages.bytes[messages.length - 1] != '\n')
        buffer_put(&messages, '\n');
    for (Text output = buffer_text(&attempt->compiler.output); output.length;) {
        Text line = take_line(&output);
        if (attempt->names_output || !looks_like_product(line)) {
            buffer_append(&messages, line.bytes, line.length);
            buffer_put(&messages, '\n');
        }
    }
    return (Text){buffer_string(&messages), messages.length};
}

static Outcome judge(Attempt *attempt)
{
    Arena *arena = attempt->arena;
    Ending ending = attempt->compiler.ending;
    // A product on standard output is no help with a difference, and an executable is no text.
    attempt->said = buffer_text(&attempt->compiler.errors);
    if (ending.passed)
        return fail_at_limit(attempt, VERDICT_COMPILER_LIMIT, ending.passed);
    bool is_faulty = attempt->expected->kind == EXPECT_REFUSAL;
    if (attempt->names_output || is_faulty || ending.status)
        attempt->said = messages_of(attempt);
    const char *crash = describe_crash(arena, ending);
    if (ending.status == STATUS_CANNOT_RUN || ending.status == STATUS_NOT_FOUND)
        crash = "a command could not be run";
    if (crash || (ending.status && (crash = crash_in_messages(attempt->said))))
        return fail(attempt, VERDICT_COMPILER_CRASHED, "the compiler crashed: %s", crash);
    Text messages = without_paths(attempt, attempt->said);
    messages = replace(arena, messages, path_base_name(attempt->source), SOURCE_WORD);
    if (is_faulty)
        return judge_refusal(attempt, messages);
    if (ending.status)
        return fail(attempt, VERDICT_REFUSED, "the compiler refused a right program, with status %d", ending.status);
    // A listing repeats the program's own words.
    if (reports_error_at_line(messages) && !mentions_error(attempt->test->sample.source))
        return fail(attempt, VERDICT_REFUSED, "the compiler reported an error in a right program");
    return judge_product(attempt);
}

// The path of the submission's working copy, or NULL with the cause in errno.
static const char *working_copy(Station *station, const Candidate *candidate)
{
    if (station->mirrored != candidate->submission || !station->mirror) {
        mirror_free(station->mirror);
        const char *place = arena_printf(station->arena, "%s/copy", station->folder);
        station->mirror = mirror_create(candidate->submission, place, candidate->suite);
        station->mirrored = candidate->submission;
    }
    return station->mirror ? mirror_restore(station->mirror) : NULL;
}

Trouble check_command(Arena *arena, const GradeOptions *options)
{
    Words words = {0};
    words_split(arena, &words, options->compiler);
    return (Trouble){.message = words.count ? NULL : "--compiler holds no command"};
}

Outcome attempt_test(Station *station, const Candidate *candidate, const Test *test, const Expectation *expected)
{
    static const char *const extensions[] = {
        [PRODUCT_MIPS] = ".s", [PRODUCT_EXECUTABLE] = ".out", [PRODUCT_TREE] = ".txt", [PRODUCT_TABLES] = ".txt"};
    Arena *arena = station->arena;
    Attempt attempt = {station, arena, test, expected, .product = product_of(candidate->options, test)};
    if (!(attempt.source = station_write(station, path_base_name(test->name), test->sample.source)))
        return fail_to_write(&attempt);
    attempt.output = with_extension(arena, attempt.source, extensions[attempt.product]);
    Supervised run = {.input = attempt.source, .folder = working_copy(station, candidate)};
    if (!run.folder) {
        const char *cause = error_text(arena, errno);
        return fail(&attempt, station->mirror ? VERDICT_TROUBLE : VERDICT_NOT_STARTED,
                    "cannot copy the folder '%s': %s", candidate->submission, cause);
    }
    Words words = {0};
    words_split(arena, &words, candidate->options->compiler);
    const char *program = words.items[0];
    vec_each (const char *, word, &words) {
        attempt.names_output |= strstr(*word, OUTPUT_MARK) != NULL;
        if (strstr(*word, SOURCE_MARK))
            run.input = station_input(station, text_of(""));
        Text filled = replace(arena, text_of(*word), OUTPUT_MARK, attempt.output);
        *word = replace(arena, filled, SOURCE_MARK, attempt.source).bytes;
    }
    vec_push(arena, &words, NULL);
    run.words = words.items;
    attempt.compiler = station_run(station, run);
    if (attempt.compiler.error)
        return fail(&attempt, VERDICT_NOT_STARTED, "cannot start '%s': %s", program,
                    error_text(arena, attempt.compiler.error));
    return judge(&attempt);
}
