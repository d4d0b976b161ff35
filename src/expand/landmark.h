// Counting lines and columns over raw text, in which lines end in LF, CRLF or CR.
#ifndef MACRAME_EXPAND_LANDMARK_H
#define MACRAME_EXPAND_LANDMARK_H

#include <stdint.h>

typedef uint64_t Origin; // the number of a byte, counted across all that is read

enum { NO_ORIGIN = 0 };

// A line and column, and the origin that has them.
typedef struct {
    Origin origin;
    uint64_t line, column;
} Landmark;

// The landmark of the first character that starts at or after `to`. `bytes` is the text at `from`, and must be
// readable for SCAN_WIDTH bytes after `to`.
Landmark landmark_advance(Landmark from, const char *bytes, Origin to);

#endif
