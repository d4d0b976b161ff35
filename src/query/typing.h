// Help while a program is being typed: the call around the cursor, and the words that could stand there.
#ifndef MACRAME_QUERY_TYPING_H
#define MACRAME_QUERY_TYPING_H

#include "query/symbols.h"

typedef struct {
    const Word *callee; // NULL if the cursor is in no call
    uint32_t argument;  // from 0
} OpenRoutine;

// The cursor is a typed place.
OpenRoutine routine_around(const Subject *subject, const Words *words, Place cursor);
void add_signature(const Subject *subject, OpenRoutine call, Answer *answer);

// True if nothing but what it has added can stand at the cursor, as after a `.` or in a comment.
bool names_complete(const Subject *subject, const Words *words, Place cursor, Answer *answer);

#endif
