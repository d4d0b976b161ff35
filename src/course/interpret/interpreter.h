// The interpreter's state, and what its files use of each other.
//
// Memory is a row of cells, one for each scalar, so no layout is trusted. Neither language can pass a procedure, so a
// name always means the variable of its owner's newest activation: one table of homes serves, and a call saves and
// restores its own entries (shallow binding). Run-time bounds have homes in that table too, after the objects.
#ifndef MACRAME_COURSE_INTERPRET_INTERPRETER_H
#define MACRAME_COURSE_INTERPRET_INTERPRETER_H

#include <setjmp.h>

#include "base/pool.h"
#include "course/interpret/interpret.h"
#include "lang/tree.h"

// A double holds any scalar exactly. A string is its index in the module plus 1, or 0 if it is empty.
typedef union {
    double value;
    uint64_t bits;
} Cell;

// A NaN that no arithmetic gives. It reads as zero.
#define UNSET_BITS UINT64_C(0x7ff8deadbeef0001)

typedef struct {
    Cell *cells;
    size_t count;
} CellRow;

// How a type lies in cells.
typedef struct {
    uint64_t cells; // 0 until it is known, or until run-time bounds are reached; for a field, its offset
    int32_t low, high;
} Shape;

// An object, and what it is to mean in a call, or meant before it.
typedef struct {
    ObjectId object;
    Cell *home;
    Cell *actual; // where the value of a formal goes at return, or NULL
} Rebinding;

typedef struct {
    Place place;
    uint64_t round;
} RunningLoop;

// Where a function's result goes.
typedef struct {
    Cell *cells; // NULL if it has none
    TypeId type;
} Result;

typedef enum { FLOW_ON, FLOW_EXIT, FLOW_RETURN } Flow;

typedef struct {
    const Program *program;
    const Rules *rules;
    Interpretation *result;
    Arena *arena; // the result's
    Pool pool;    // its arena is freed at the end
    jmp_buf stop;

    Cell **homes;       // by object
    Shape *shapes;      // by type
    IndexVec *locals;   // by routine: its variables, constants and run-time bounds
    VEC(CellRow) rows;  // all that are in use, oldest first
    uint64_t row_cells; // their total
    VEC(Rebinding) bindings;
    VEC(RunningLoop) loops;
    uint32_t depth;
    RoutineId routine;
    Place statement;
    Tree exit_label; // of the loop that is being left
    Result function_result;

    Buffer input, output;
    size_t input_position;
    bool follows_number; // the output ends in one
    uint16_t *noted;     // by offset in the source, a set of IncidentKinds
} Interpreter;

static inline bool has_variant(const Interpreter *in, Variant variant)
{
    return in->rules->variants & variant;
}

// incidents.c
void note_incident(Interpreter *in, IncidentKind kind, Place place);
_Noreturn void stop_with_error(Interpreter *in, IncidentKind kind, Place place, const char *format, ...)
    PRINTF_LIKE(4, 5);
// The same, but a lenient run goes on.
void note_or_stop(Interpreter *in, IncidentKind kind, Place place, const char *format, ...) PRINTF_LIKE(4, 5);
_Noreturn void abandon_run(Interpreter *in);

static inline void count_steps(Interpreter *in, uint64_t steps)
{
    if ((in->result->steps += steps) > in->rules->most_steps)
        abandon_run(in);
}

// The interpreter recurses as the program does, and has 4 MiB of stack.
static inline void go_deeper(Interpreter *in)
{
    enum { MOST_DEPTH = 8000 };
    if (++in->depth > MOST_DEPTH)
        abandon_run(in);
}

// cells.c
// The type that a private one stands for.
TypeId full_type(const Program *program, TypeId type);
Shape measure_shape(Interpreter *in, TypeId type);

static inline Shape shape_of(Interpreter *in, TypeId type)
{
    return in->shapes[type].cells ? in->shapes[type] : measure_shape(in, type);
}

static inline ObjectId bounds_id(const Program *program, TypeId array)
{
    return program->objects.count + array;
}

// Pushes a new home for each local of the routine, and exchanges all homes from `first` on with those in the table.
void bind_locals(Interpreter *in, uint32_t first);
void exchange_homes(Interpreter *in, uint32_t first);
// Sets the run-time bounds of an array type, and makes room for the variables that were waiting for them.
void set_bounds(Interpreter *in, TypeId array, int32_t low, int32_t high);

// Unset cells for a value of the type.
Cell *new_cells(Interpreter *in, TypeId type);
// Frees all rows but the first `kept`.
void free_rows(Interpreter *in, uint32_t kept);
void unset_cells(Interpreter *in, Cell *cells, TypeId type);
void copy_cells(Interpreter *in, Cell *to, const Cell *from, TypeId type);

static inline double load_cell(Interpreter *in, const Cell *cell)
{
    if (cell->bits != UNSET_BITS)
        return cell->value;
    note_incident(in, INCIDENT_UNSET, in->statement);
    return 0;
}

static inline bool is_scalar_type(const Program *program, TypeId type)
{
    return type < BASIC_TYPE_COUNT || full_type(program, type) < BASIC_TYPE_COUNT;
}

// evaluate.c
double evaluate_scalar(Interpreter *in, Tree expression);
// The cells of a variable or a part of one, or new ones that hold the result of a call.
Cell *locate_cells(Interpreter *in, Tree expression);
// The value of any expression as the given type. Only a variable's cells are not new.
Cell *evaluate_cells(Interpreter *in, Tree expression, TypeId type);
double round_to_precision(const Interpreter *in, double value);

// calls.c. Both return new cells with the result, or NULL if there is none.
Cell *perform_call(Interpreter *in, const Node *call);
Cell *perform_routine(Interpreter *in, RoutineId id, Tree arguments);

// execute.c
Flow execute_statements(Interpreter *in, Tree first);

// transfer.c
void read_items(Interpreter *in, Tree items);
void write_items(Interpreter *in, Tree items);
void skip_input_line(Interpreter *in);
void write_output(Interpreter *in, Text text, bool is_number);

#endif
