// The reference is a client of the library. A program that runs for more than a moment does so in a child process,
// under limits.
#include "course/grade/reference.h"

#include <errno.h>
#include <stdlib.h>

#include "base/files.h"
#include "course/interpret/interpret.h"
#include "macrame.h"
#include "source/decode.h"

enum { DECIMAL = 10, RUN_ERROR_STATUS = 3, LEAST_SECONDS = 2 };

static MacrameRequest request_for(Arena *arena, const Test *test)
{
    MacrameInput *input = arena_new(arena, MacrameInput);
    *input = (MacrameInput){test->path, test->sample.source.bytes, test->sample.source.length};
    MacrameRequest request = macrame_request(input, 1);
    request.language = test->sample.language == LANGUAGE_MACRO ? MACRAME_LANGUAGE_MACRO : MACRAME_LANGUAGE_M;
    request.level = MACRAME_O0;
    request.no_warnings = request.owns_process = true;
    return request;
}

static Text take_output(Arena *arena, const MacrameResult *result)
{
    Text output = {arena_copy(arena, result->output, result->output_length), result->output_length};
    macrame_free(result);
    return output;
}

Text decoded_source(Arena *arena, const Test *test)
{
    Buffer text = {.arena = arena};
    buffer_append(&text, test->sample.source.bytes, test->sample.source.length);
    decode_text(&text, NULL);
    return (Text){buffer_string(&text), text.length};
}

// Adds the line of the error, and those of the tokens before and after it. Each line of `tokens` starts LINE:COLUMN.
static void add_lines_around(Arena *arena, IndexVec *lines, const MacrameDiagnostic *error, const char *tokens,
                             uint32_t line_ends)
{
    uint32_t before = error->line, after = 0;
    for (char *rest; *tokens && !after; tokens = rest + strcspn(rest, "\n"), tokens += *tokens == '\n') {
        uint32_t line = (uint32_t)strtoul(tokens, &rest, DECIMAL);
        uint32_t column = *rest == ':' ? (uint32_t)strtoul(rest + 1, &rest, DECIMAL) : 0;
        if (column && (line < error->line || (line == error->line && column < error->column)))
            before = line;
        else if (column && (line > error->line || column > error->column))
            after = line;
    }
    vec_push(arena, lines, error->line);
    vec_push(arena, lines, before);
    // The end of the text is a token too, on the last line or after it.
    vec_push(arena, lines, after ? after : line_ends + 1);
    if (!after && line_ends >= error->line)
        vec_push(arena, lines, line_ends);
}

static Expectation expect_refusal(Arena *arena, const MacrameRequest *request, const MacrameResult *checked)
{
    Text tokens = take_output(arena, macrame_show(request, MACRAME_VIEW_TOKENS));
    uint32_t line_ends = 0;
    for (size_t i = 0; i < request->inputs->length; i++)
        line_ends += request->inputs->bytes[i] == '\n';
    IndexVec lines = {0};
    const char *first = NULL;
    for (size_t i = 0; i < checked->diagnostic_count; i++) {
        const MacrameDiagnostic *error = &checked->diagnostics[i];
        if (error->severity != MACRAME_ERROR)
            continue;
        add_lines_around(arena, &lines, error, tokens.bytes, line_ends);
        if (!first)
            first = arena_printf(arena, "line %u: %s", error->line, error->message);
    }
    return (Expectation){EXPECT_REFUSAL, text_of(first ? first : ""),
                         (Text){(const char *)lines.items, lines.count * sizeof *lines.items}};
}

static Expectation expect_nothing(const char *reason)
{
    return (Expectation){.kind = EXPECT_NOTHING, .text = text_of(reason)};
}

static const char *first_error(const MacrameResult *result)
{
    const MacrameDiagnostic *diagnostic = result->diagnostics;
    while (diagnostic->severity != MACRAME_ERROR)
        diagnostic++;
    return diagnostic->message;
}

// Standard error tells a failure from a program's own status: it starts with a zero byte if nothing ran.
static int run_program(void *request)
{
    const MacrameResult *result = macrame_run(request);
    if (result->status != MACRAME_OK) {
        write_all(STANDARD_ERROR, (Text){"", 1});
        write_all(STANDARD_ERROR, text_of(first_error(result)));
    }
    return result->exit_status;
}

// Tight limits are meant for the submissions, and are no reason to give up a test.
static Limits reference_limits(Limits limits)
{
    return (Limits){limits.seconds > LEAST_SECONDS ? limits.seconds : LEAST_SECONDS,
                    limits.memory > DEFAULT_MEMORY ? limits.memory : DEFAULT_MEMORY,
                    limits.output > DEFAULT_OUTPUT ? limits.output : DEFAULT_OUTPUT};
}

static Expectation expect_output(Station station, MacrameRequest *request, Text input)
{
    Supervised run = {.function = run_program, .argument = request, .folder = station.scratch};
    if (!(run.input = station_input(&station, input)))
        return expect_nothing(error_text(station.arena, errno));
    station.limits = reference_limits(station.limits);
    Capture capture = station_run(&station, run);
    if (capture.error)
        return expect_nothing(error_text(station.arena, capture.error));
    if (capture.ending.passed)
        return expect_nothing(arena_printf(station.arena, "macrame's own run of it passes %s",
                                           describe_limit(station.arena, station.limits, capture.ending.passed)));
    if (capture.ending.signal)
        return expect_nothing("macrame's own run of it was killed");
    if (capture.errors.length && !*capture.errors.bytes)
        return expect_nothing(capture.errors.bytes + 1);
    bool has_failed = capture.ending.status == RUN_ERROR_STATUS && capture.errors.length;
    return (Expectation){.kind = has_failed ? EXPECT_RUN_ERROR : EXPECT_PRODUCT, .text = buffer_text(&capture.output)};
}

// A process would cost as much as a small compiler's whole run, so the reference interpreter has the first try.
// The result is empty unless the program is right, soon ends well, and writes something.
static Text interpreted_output(Arena *arena, const Test *test, bool strict)
{
    enum { MOST_STEPS = 20000 };
    Sample sample = {test->sample.language, decoded_source(arena, test), test->sample.input};
    const Program *program = check_sample(arena, &sample, strict).program;
    if (!program)
        return (Text){0};
    Interpretation run = interpret_program(arena, program, sample.input, &(Rules){.most_steps = MOST_STEPS});
    return run.end == RUN_FINISHED ? run.output : (Text){0};
}

Expectation ask_reference(const Station *station, const GradeOptions *options, const Test *test)
{
    Arena *arena = station->arena;
    MacrameRequest request = request_for(arena, test);
    request.strict = options->strict;
    Product product = product_of(options, test);
    Text output = is_run(product) ? interpreted_output(arena, test, options->strict) : (Text){0};
    if (output.length)
        return (Expectation){.kind = EXPECT_PRODUCT, .text = output};
    const MacrameResult *result =
        is_run(product) ? macrame_check(&request)
                        : macrame_show(&request, product == PRODUCT_TREE ? MACRAME_VIEW_TREE : MACRAME_VIEW_TABLES);
    Expectation expectation = {.kind = EXPECT_PRODUCT};
    if (result->status == MACRAME_SOURCE_ERRORS)
        expectation = expect_refusal(arena, &request, result);
    else if (result->status != MACRAME_OK)
        expectation = expect_nothing(arena_printf(arena, "%s", first_error(result)));
    Text shown = take_output(arena, result);
    if (expectation.kind != EXPECT_PRODUCT)
        return expectation;
    return is_run(product) ? expect_output(*station, &request, test->sample.input)
                           : (Expectation){.kind = EXPECT_PRODUCT, .text = shown};
}
