// Reading what a student's compiler wrote, with all the freedom that the assignments leave.
// Each comparison returns NULL if the two agree, and else the first difference in words.
#ifndef MACRAME_COURSE_GRADE_COMPARE_COMPARE_H
#define MACRAME_COURSE_GRADE_COMPARE_COMPARE_H

#include "course/grade/compare/text.h"

// A program's output. If `may_fail`, a message about an error may follow what is expected.
const char *compare_words(Arena *arena, Text expected, Text found, bool may_fail);
// Any notation, but for white space and letter case.
const char *compare_notation(Arena *arena, Text expected, Text found);
// The tree and the tables of an M program. Both texts end in a zero byte.
const char *compare_trees(Arena *arena, Text expected, Text found);
const char *compare_tables(Arena *arena, Text expected, Text found);

// A compiler's messages, in which this word stands for the name of the source file.
#define SOURCE_WORD "SOURCE"

// "0 errors" is no mention.
bool mentions_error(Text messages);
// One of its lines mentions an error, and says where it is.
bool reports_error_at_line(Text messages);
bool names_line(Text messages, uint32_t line);
// The kind of crash that a run-time system has reported, or NULL.
const char *crash_in_messages(Text messages);
// Whether a line of standard output is assembly, or a part of a tree or a table, rather than a message.
bool looks_like_product(Text line);

#endif
