// The reports for programs. None holds a time or a date, so the same work gives the same bytes.
#include "course/grade/report.h"

#include "base/json.h"
#include "course/grade/compare/text.h"

static const char *const verdict_names[] = {
    [VERDICT_PASSED] = "passed",
    [VERDICT_NOT_STARTED] = "not-started",
    [VERDICT_COMPILER_CRASHED] = "compiler-crashed",
    [VERDICT_COMPILER_LIMIT] = "compiler-limit",
    [VERDICT_REFUSED] = "refused",
    [VERDICT_NO_PRODUCT] = "no-product",
    [VERDICT_PROGRAM_CRASHED] = "program-crashed",
    [VERDICT_PROGRAM_LIMIT] = "program-limit",
    [VERDICT_DIFFERS] = "differs",
    [VERDICT_ACCEPTED] = "accepted",
    [VERDICT_WRONG_LINE] = "wrong-line",
};

// One test of one submission.
typedef struct {
    const Marks *marks;
    const Submission *submission;
    const Topic *topic;
    const Test *test;
    const Outcome *outcome;
    bool has_passed;
} Entry;

static Entry entry_at(const Marks *marks, const Submission *submission, const Topic *topic, uint32_t test)
{
    const Outcome *outcome = &submission->outcomes[test];
    return (Entry){
        marks, submission, topic, &marks->suite.tests.items[test], outcome, outcome->verdict == VERDICT_PASSED};
}

static const char *failure_text(Arena *arena, Entry entry)
{
    Buffer text = {.arena = arena};
    write_failure(&text, entry.test, entry.outcome);
    return buffer_string(&text);
}

// The name, after that of the submission if there are several.
static const char *qualified(Arena *arena, const Marks *marks, const Submission *submission, const char *name)
{
    if (marks->submissions.count > 1)
        name = arena_printf(arena, "%s: %s", submission->folder, name);
    return printable(arena, text_of(name), false);
}

static void write_member(Buffer *out, const char *before, const char *key, const char *value)
{
    buffer_printf(out, "%s\"%s\": ", before, key);
    json_write_string(out, text_of(value));
}

static void write_score(Buffer *out, const Submission *submission, uint32_t first, uint32_t end)
{
    buffer_printf(out, ", \"passed\": %u, \"total\": %u", count_passed(submission, first, end), end - first);
}

static void write_json_test(Buffer *out, Entry entry)
{
    write_member(out, "{", "name", entry.test->name);
    write_member(out, ", ", "topic", entry.topic->name);
    buffer_printf(out, ", \"passed\": %s", entry.has_passed ? "true" : "false");
    write_member(out, ", ", "verdict", verdict_names[entry.outcome->verdict]);
    if (!entry.has_passed) {
        write_member(out, ", ", "reason", entry.outcome->reason);
        write_member(out, ", ", "messages", entry.outcome->messages);
        write_member(out, ", ", "program", entry.test->sample.source.bytes);
        write_member(out, ", ", "input", entry.test->sample.input.bytes);
    }
    buffer_put(out, '}');
}

static void write_json(Buffer *out, const Marks *marks)
{
    const TestSuite *suite = &marks->suite;
    write_member(out, "{", "suite", suite->folder);
    buffer_puts(out, ", \"submissions\": [");
    vec_each (const Submission, submission, &marks->submissions) {
        write_member(out, submission == marks->submissions.items ? "\n {" : ",\n {", "name", submission->folder);
        write_score(out, submission, 0, suite->tests.count);
        buffer_puts(out, ",\n  \"topics\": [");
        vec_each (const Topic, topic, &suite->topics) {
            write_member(out, topic->first ? ",\n   {" : "\n   {", "name", topic->name);
            write_score(out, submission, topic->first, topic->end);
            buffer_put(out, '}');
        }
        buffer_puts(out, "],\n  \"tests\": [");
        vec_each (const Topic, topic, &suite->topics)
            for (uint32_t i = topic->first; i < topic->end; i++) {
                buffer_puts(out, i ? ",\n   " : "\n   ");
                write_json_test(out, entry_at(marks, submission, topic, i));
            }
        buffer_puts(out, "]}");
    }
    buffer_puts(out, "\n]}\n");
}

// A spreadsheet takes a cell that starts with = + - or @ for a formula, also in quotes, but not after an apostrophe.
static void write_cell(Buffer *out, const char *name)
{
    const char *text = printable(out->arena, text_of(name), false), *first = text + strspn(text, " ");
    bool is_formula = *first && strchr("=+-@", *first), needs_quotes = strpbrk(text, "\",; ");
    buffer_printf(out, "%s%s", needs_quotes ? "\"" : "", is_formula ? "'" : "");
    for (; *text; text++)
        buffer_repeat(out, *text, *text == '"' ? 2 : 1);
    buffer_puts(out, needs_quotes ? "\"" : "");
}

// A cell such as 3/4 would turn into a date, so each holds one number.
static void write_csv(Buffer *out, const Marks *marks)
{
    const TestSuite *suite = &marks->suite;
    buffer_puts(out, "submission,passed,total");
    vec_each (const Topic, topic, &suite->topics) {
        buffer_put(out, ',');
        write_cell(out, arena_printf(out->arena, "%s (of %u)", topic->name, topic->end - topic->first));
    }
    vec_each (const Submission, submission, &marks->submissions) {
        buffer_put(out, '\n');
        write_cell(out, submission->folder);
        buffer_printf(out, ",%u,%u", count_passed(submission, 0, suite->tests.count), suite->tests.count);
        vec_each (const Topic, topic, &suite->topics)
            buffer_printf(out, ",%u", count_passed(submission, topic->first, topic->end));
    }
    buffer_put(out, '\n');
}

// The text is printable.
static void write_xml(Buffer *out, const char *before, const char *text, const char *after)
{
    buffer_puts(out, before);
    for (; *text; text++) {
        if (strchr("<>&\"", *text))
            buffer_puts(out, *text == '<' ? "&lt;" : *text == '>' ? "&gt;" : *text == '&' ? "&amp;" : "&quot;");
        else
            buffer_put(out, *text);
    }
    buffer_puts(out, after);
}

static void write_junit_case(Buffer *out, Entry entry, const char *class_name)
{
    write_xml(out, "    <testcase classname=\"", class_name, "\"");
    write_xml(out, " name=\"", printable(out->arena, text_of(entry.test->name), false), "\"");
    if (entry.has_passed) {
        buffer_puts(out, "/>\n");
        return;
    }
    Text reason = text_of(entry.outcome->reason);
    write_xml(out, ">\n      <failure type=\"", verdict_names[entry.outcome->verdict], "\"");
    write_xml(out, " message=\"", printable(out->arena, take_line(&reason), false), "\">");
    write_xml(out, "", failure_text(out->arena, entry), "</failure>\n    </testcase>\n");
}

// As in junit-10.xsd, the schema of Jenkins's xUnit plugin.
static void write_junit(Buffer *out, const Marks *marks)
{
    static const char counts[] = " tests=\"%u\" failures=\"%u\" errors=\"0\">\n";
    uint32_t total = marks->submissions.count * marks->suite.tests.count, passed = 0;
    vec_each (const Submission, submission, &marks->submissions)
        passed += count_passed(submission, 0, marks->suite.tests.count);
    buffer_puts(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"macrame\"");
    buffer_printf(out, counts, total, total - passed);
    vec_each (const Submission, submission, &marks->submissions)
        vec_each (const Topic, topic, &marks->suite.topics) {
            const char *name = qualified(out->arena, marks, submission, topic->name);
            total = topic->end - topic->first;
            write_xml(out, "  <testsuite name=\"", name, "\"");
            buffer_printf(out, counts, total, total - count_passed(submission, topic->first, topic->end));
            for (uint32_t i = topic->first; i < topic->end; i++)
                write_junit_case(out, entry_at(marks, submission, topic, i), name);
            buffer_puts(out, "  </testsuite>\n");
        }
    buffer_puts(out, "</testsuites>\n");
}

static void write_gradescope_test(Buffer *out, Entry entry)
{
    write_member(out, "{", "name", qualified(out->arena, entry.marks, entry.submission, entry.test->name));
    buffer_printf(out, ", \"score\": %d, \"max_score\": 1", entry.has_passed);
    write_member(out, ", ", "status", entry.has_passed ? "passed" : "failed");
    if (!entry.has_passed)
        write_member(out, ", ", "output", failure_text(out->arena, entry));
    buffer_puts(out, ", \"name_format\": \"text\", \"output_format\": \"text\"");
    buffer_put(out, '}');
}

// Gradescope reads some texts as HTML unless it is told that they are plain.
static void write_gradescope(Buffer *out, const Marks *marks)
{
    Buffer summary = {.arena = out->arena};
    write_marks_table(&summary, marks);
    uint32_t passed = 0;
    vec_each (const Submission, submission, &marks->submissions)
        passed += count_passed(submission, 0, marks->suite.tests.count);
    buffer_printf(out, "{\"score\": %u", passed);
    write_member(out, ",\n ", "output", buffer_string(&summary));
    buffer_puts(out,
                ",\n \"output_format\": \"text\", \"test_output_format\": \"text\", \"test_name_format\": \"text\",\n"
                " \"tests\": [");
    vec_each (const Submission, submission, &marks->submissions)
        vec_each (const Topic, topic, &marks->suite.topics)
            for (uint32_t i = topic->first; i < topic->end; i++) {
                buffer_puts(out, i || submission != marks->submissions.items ? ",\n  " : "\n  ");
                write_gradescope_test(out, entry_at(marks, submission, topic, i));
            }
    buffer_puts(out, "\n]}\n");
}

void write_report(Buffer *out, const Marks *marks, ReportFormat format)
{
    static void (*const writers[])(Buffer *, const Marks *) = {[REPORT_TEXT] = write_text_report,
                                                               [REPORT_JSON] = write_json,
                                                               [REPORT_CSV] = write_csv,
                                                               [REPORT_JUNIT] = write_junit,
                                                               [REPORT_GRADESCOPE] = write_gradescope};
    writers[format](out, marks);
}
