// The report for people: each failure in full, and then the table of marks, where a terminal leaves it in sight.
#include "base/terminal.h"
#include "base/utf8.h"
#include "course/grade/compare/text.h"
#include "course/grade/report.h"

enum { SHOWN_LINES = 200, SHOWN_BYTES = 16 * 1024 };

const char *printable(Arena *arena, Text text, bool keeps_lines)
{
    enum { FIRST_NOT_IN_XML = 0xFFFE };
    Buffer out = {.arena = arena};
    for (size_t offset = 0; offset < text.length;) {
        Character character = utf8_first((Text){text.bytes + offset, text.length - offset});
        uint32_t code = character.code;
        offset += character.length;
        if (keeps_lines && code == '\r' && (offset == text.length || text.bytes[offset] == '\n'))
            continue;
        if (code == '\n' || code == '\t')
            utf8_append(&out, keeps_lines ? code : ' ');
        else
            utf8_append(&out, code == FIRST_NOT_IN_XML || code == FIRST_NOT_IN_XML + 1 ? REPLACEMENT_CHARACTER
                                                                                       : visible_code(code));
    }
    return buffer_string(&out);
}

// Each line is marked, so that none of a compiler's can pass for one of the report's.
static void write_block(Buffer *out, const char *heading, Text text, bool is_numbered)
{
    if (!text.length)
        return;
    buffer_printf(out, "  %s:\n", heading);
    text = text_of(printable(out->arena, text_of(excerpt(out->arena, text, SHOWN_LINES, SHOWN_BYTES)), true));
    for (unsigned number = 1; text.length; number++) {
        Text line = take_line(&text);
        if (is_numbered)
            buffer_printf(out, "  %3u |", number);
        else
            buffer_puts(out, "      |");
        buffer_printf(out, "%s%.*s\n", line.length ? " " : "", (int)line.length, line.bytes);
    }
}

void write_failure(Buffer *out, const Test *test, const Outcome *outcome)
{
    for (Text reason = text_of(outcome->reason); reason.length;)
        buffer_printf(out, "  %s\n", printable(out->arena, take_line(&reason), false));
    write_block(out, "messages", text_of(outcome->messages), false);
    write_block(out, "program", test->sample.source, true);
    write_block(out, "input", test->sample.input, false);
}

static const char *shown_name(const Buffer *out, const char *name)
{
    return printable(out->arena, text_of(name), false);
}

static size_t wider(size_t width, const char *text)
{
    size_t own = utf8_count(text_of(text));
    return own > width ? own : width;
}

static void write_padded(Buffer *out, const char *text, size_t width)
{
    buffer_puts(out, text);
    buffer_repeat(out, ' ', width - wider(0, text));
}

static const char TOTAL[] = "total";

static void write_topic_row(Buffer *out, const Submission *submission, Topic topic, size_t width)
{
    uint32_t passed = count_passed(submission, topic.first, topic.end), total = topic.end - topic.first;
    write_padded(out, shown_name(out, topic.name), width);
    buffer_printf(out, "  %3u/%u%s\n", passed, total, passed < total ? "  FAILED" : "");
}

static void write_topics(Buffer *out, const Marks *marks)
{
    size_t width = strlen(TOTAL);
    vec_each (const Topic, topic, &marks->suite.topics)
        width = wider(width, shown_name(out, topic->name));
    vec_each (const Topic, topic, &marks->suite.topics)
        write_topic_row(out, marks->submissions.items, *topic, width);
    write_topic_row(out, marks->submissions.items, (Topic){TOTAL, 0, marks->suite.tests.count}, width);
}

// The topics' names would not fit over their columns, so those are numbered.
static void write_class(Buffer *out, const Marks *marks)
{
    static const char corner[] = "submission";
    const TestSuite *suite = &marks->suite;
    size_t width = strlen(corner);
    vec_each (const Submission, submission, &marks->submissions)
        width = wider(width, shown_name(out, submission->folder));
    for (uint32_t i = 0; i < suite->topics.count; i++)
        buffer_printf(out, "%4u  %s\n", i + 1, shown_name(out, suite->topics.items[i].name));
    buffer_put(out, '\n');
    write_padded(out, corner, width);
    buffer_printf(out, " %9s", TOTAL);
    for (uint32_t i = 0; i < suite->topics.count; i++)
        buffer_printf(out, " %5u", i + 1);
    vec_each (const Submission, submission, &marks->submissions) {
        buffer_put(out, '\n');
        write_padded(out, shown_name(out, submission->folder), width);
        uint32_t total = suite->tests.count;
        buffer_printf(out, " %9s", arena_printf(out->arena, "%u/%u", count_passed(submission, 0, total), total));
        vec_each (const Topic, topic, &suite->topics) {
            uint32_t passed = count_passed(submission, topic->first, topic->end);
            buffer_printf(out, " %5s", arena_printf(out->arena, "%u/%u", passed, topic->end - topic->first));
        }
    }
    buffer_put(out, '\n');
}

void write_marks_table(Buffer *out, const Marks *marks)
{
    (marks->submissions.count == 1 ? write_topics : write_class)(out, marks);
}

static void write_failures(Buffer *out, const Marks *marks, const Submission *submission)
{
    const char *folder = shown_name(out, submission->folder), *reason = reason_not_started(marks, submission);
    if (reason) {
        buffer_printf(out, "FAIL %s: %s\n\n", folder, shown_name(out, reason));
        return;
    }
    for (uint32_t i = 0; i < marks->suite.tests.count; i++) {
        const Test *test = &marks->suite.tests.items[i];
        if (submission->outcomes[i].verdict == VERDICT_PASSED)
            continue;
        buffer_puts(out, "FAIL ");
        if (marks->submissions.count > 1)
            buffer_printf(out, "%s: ", folder);
        buffer_printf(out, "%s\n", shown_name(out, test->path));
        write_failure(out, test, &submission->outcomes[i]);
        buffer_put(out, '\n');
    }
}

void write_text_report(Buffer *out, const Marks *marks)
{
    vec_each (const Submission, submission, &marks->submissions)
        write_failures(out, marks, submission);
    write_marks_table(out, marks);
}
