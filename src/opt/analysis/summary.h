// What the optimizer knows of the whole program while it works on one function.
#ifndef MACRAME_OPT_SUMMARY_H
#define MACRAME_OPT_SUMMARY_H

#include "ir/ir.h"
#include "opt/analysis/interval.h"

// Memory that a call may touch, other than its own frames.
typedef struct {
    uint64_t globals; // by name: see global_bit
    uint8_t indirect; // through pointers: see access_bits
} Footprint;

typedef struct {
    uint32_t global;
    Interval values;
} StoredIntegers;

typedef struct {
    Footprint reads, writes;
    bool does_io;            // these three count all that the function calls, too
    uint32_t size;           // in instructions, as lowered
    uint64_t aggregate_size; // the bytes of its slots that are larger than a scalar
    IndexVec callees, escaping_globals;
    VEC(StoredIntegers) stored; // by the function itself, into globals that it names
    Interval stored_indirectly;
} FunctionSummary;

typedef struct {
    const IrModule *module; // as lowered
    FunctionSummary *functions;
    bool *global_escapes;     // by global: some pointer to it is passed or stored
    uint64_t escaped_globals; // the same as bits
    Interval *contents;       // by global: every integer that it can ever hold
} Summary;

const Summary *summarize_module(Arena *arena, const IrModule *module, unsigned threads);

// What an integer can be, judged by its own expression alone. Without a summary, a load can be anything.
Interval expression_interval(const Summary *summary, const IrBody *body, Value value);

// In a large program globals share bits, which errs on the safe side.
static inline uint64_t global_bit(uint32_t global)
{
    return UINT64_C(1) << global % 64;
}

static inline uint8_t access_bits(IrType access)
{
    return access == IR_VOID ? UINT8_MAX : (uint8_t)(1 << access);
}

// What a routine of the run-time library reads or writes.
Footprint routine_footprint(IrRoutine routine, bool is_write);

// Whether a function's results depend on its arguments alone, and it changes nothing.
bool is_pure_function(const FunctionSummary *function);

#endif
