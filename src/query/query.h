// What an editor asks about a text: where a name is declared and used, what it is, and what could be typed next.
//
// There are two kinds of names. Those of a program are found in the text that the compiler reads, and are led back
// through the expansion map. Those of macros are found in the typed texts. Neither needs the text to be sound.
#ifndef MACRAME_QUERY_QUERY_H
#define MACRAME_QUERY_QUERY_H

#include "query/places.h"

// `at` is a typed place. A rename is only proposed, and must pass query_check_rename.
void query_answer(const Subject *subject, const MacrameQuery *query, Place at, Answer *answer);
// NULL if the second subject, which has the proposed edits, means what the first does. Else the reason.
const char *query_check_rename(const Subject *before, const Subject *after, Place at, const char *new_name);
// The typed head of the macro call that an error most likely lies in, such as `$name`. It may be empty.
Span query_failed_call(const Subject *subject, const Diagnostic *error);

#endif
