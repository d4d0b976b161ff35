// The ways to make a program smaller. Each tries its edits at one token of the best sample, and returns whether one
// was kept.
#ifndef MACRAME_COURSE_REDUCE_EDITS_H
#define MACRAME_COURSE_REDUCE_EDITS_H

#include "course/reduce/trial.h"

// A statement or a declaration goes, or in Macro, where no block is empty, gives way to the shortest statement.
bool remove_item(Reducer *r, uint32_t at);
// ELSE, ELSIF, PRIVATE or BEGIN goes, with what it starts.
bool remove_part(Reducer *r, uint32_t at);
// A group gives way to its contents: IF c THEN s; END IF; becomes s;
bool unwrap_group(Reducer *r, uint32_t at);
// A few tokens and groups go: a + b(i) becomes a.
bool remove_phrase(Reducer *r, uint32_t at);
// An expression becomes a literal, and a literal a smaller one.
bool simplify_operand(Reducer *r, uint32_t at);
// v := e; goes, and (e) takes the place of v until that is next assigned.
bool inline_assignment(Reducer *r, uint32_t at);
// READ(n) becomes an assignment of what it read.
bool assign_input(Reducer *r, uint32_t at);
// A formal goes, with its actual in every call.
bool remove_parameter(Reducer *r, uint32_t at);

#endif
