// The reference interpreter. It runs a checked program's tree as the language's description says, and shares nothing
// with lowering, the IR or the run-time library, so it is an oracle for them. It can also make other choices where a
// compiler is free to, and it notes what a program does that a fair test should not.
#ifndef MACRAME_COURSE_INTERPRET_INTERPRET_H
#define MACRAME_COURSE_INTERPRET_INTERPRET_H

#include "base/vec.h"
#include "course/interpret/sample.h"

typedef enum {
    // Run-time errors.
    INCIDENT_INDEX,
    INCIDENT_OVERFLOW,
    INCIDENT_DIVISION,
    INCIDENT_NO_RETURN,
    INCIDENT_INPUT,
    INCIDENT_BOUNDS,
    // The interpreter gives up: at the loop that has gone round most often, or else at the statement.
    INCIDENT_TOO_LONG,
    // The program goes on.
    INCIDENT_UNSET,
    INCIDENT_ROUNDING,
    INCIDENT_RUN_ON,
    INCIDENT_BOOLEAN,
    INCIDENT_SKIPPED_LINE,
    INCIDENT_KIND_COUNT
} IncidentKind;

typedef struct {
    IncidentKind kind;
    uint32_t offset; // in the source
} Incident;

// A word of the input, and the item that read it.
typedef struct {
    uint32_t offset; // in the source
    size_t start, length;
} Reading;

// Each is a bit of a set. With none of them a program does what macrame's code does.
typedef enum {
    VARIANT_RIGHT_TO_LEFT = 1 << 0, // operands, arguments, copies back and items; a value before its target
    VARIANT_NO_SHORT_CIRCUIT = 1 << 1,
    VARIANT_IN_OUT_REFERENCES = 1 << 2, // also for scalars, and for OUT
    VARIANT_IN_OUT_COPIES = 1 << 3,     // also of arrays and records
    VARIANT_SINGLE_PRECISION = 1 << 4,
    VARIANT_NO_CHECKS = 1 << 5, // as with --no-checks
    VARIANT_LENIENT = 1 << 6, // a bad index, an overflow or a division by zero is only noted, and gives a made-up value
} Variant;

typedef enum { WANTED_INTEGER, WANTED_FLOAT, WANTED_BOOLEAN, WANTED_CHARACTER, WANTED_WORD } Wanted;

typedef struct {
    unsigned variants;
    uint64_t most_steps; // a step is a statement, or the copying of a few scalars
    // If set, it appends a line to the input whenever that has run out. A word may have up to `longest` bytes.
    void (*supply)(void *context, Buffer *input, Wanted wanted, size_t longest);
    void *context;
} Rules;

typedef enum {
    RUN_FINISHED,
    RUN_FAILED,
    RUN_UNDEFINED, // a bad index without checks
    RUN_ABANDONED, // too many steps, too much memory, or recursion too deep
} RunEnd;

typedef struct {
    RunEnd end;
    int status;
    Text output;
    Text input;              // with all that was supplied
    const char *error;       // "LINE:COLUMN: runtime error: ..." if it failed
    uint64_t steps;          // that it took
    uint64_t round;          // of the innermost loop that was running when it failed, from 1; 0 if there was none
    VEC(Incident) incidents; // in order, and each once
    VEC(Reading) readings;
} Interpretation;

// The program is one text, without errors.
Interpretation interpret_program(Arena *arena, const Program *program, Text input, const Rules *rules);

#endif
