// The marks, for people and for programs. Whatever a submission wrote, or is named, stays text in each form.
#ifndef MACRAME_COURSE_GRADE_REPORT_H
#define MACRAME_COURSE_GRADE_REPORT_H

#include "course/grade/grade.h"

typedef enum { REPORT_TEXT, REPORT_JSON, REPORT_CSV, REPORT_JUNIT, REPORT_GRADESCOPE } ReportFormat;

void write_report(Buffer *out, const Marks *marks, ReportFormat format);

// The rest is for the report's own files.

// The text as valid UTF-8, with a stand-in for each character that could steer a terminal or break XML.
const char *printable(Arena *arena, Text text, bool keeps_lines);
// The difference, the messages, the program and its input.
void write_failure(Buffer *out, const Test *test, const Outcome *outcome);
void write_text_report(Buffer *out, const Marks *marks);
// The table of passed and total.
void write_marks_table(Buffer *out, const Marks *marks);

#endif
