// What the passes share, and the passes themselves.
//
// Between passes a body is tidy: the graph in `cfg` is true, the layout is its order, every block can be reached, and
// each target of a branch has no other predecessor. So every edge into a join is a jump, which can carry values.
// From `rotate` on, a loop's header has just two predecessors: the preheader, which enters, and the latch.
#ifndef MACRAME_OPT_OPTIMIZER_H
#define MACRAME_OPT_OPTIMIZER_H

#include "base/hash.h"
#include "ir/cfg.h"
#include "ir/edit.h"
#include "opt/analysis/summary.h"
#include "opt/options.h"

// The work on one body.
typedef struct {
    IrBody *body;
    const Cfg *cfg;
    const Summary *summary;
    const OptimizerOptions *options;
    Arena *scratch; // reset after each pass
    Arena *cfg_arena;
    HashTable constants;     // one value for each different constant
    uint32_t interned_count; // of the instructions that the table has seen
    uint32_t allowance;      // how many instructions the passes that copy code may still add
    int64_t phi_work_left;   // for all runs of `promote`
    bool relies_on_ranges;   // checks may have been removed because of the intervals of values
    IndexVec speculated;     // the accesses that the running pass has marked IR_SPECULATIVE
} Optimizer;

// A pass returns whether it changed anything.
bool tidy_blocks(Optimizer *o);
bool inline_calls(Optimizer *o);
bool rotate_loops(Optimizer *o);
bool promote_slots(Optimizer *o);
bool simplify_values(Optimizer *o);
bool thread_jumps(Optimizer *o);
bool remove_dead_code(Optimizer *o);
bool compact_body(Optimizer *o);
bool unroll_loops(Optimizer *o);
bool hoist_invariants(Optimizer *o);
bool cache_variables(Optimizer *o);
bool remove_checks(Optimizer *o);
bool version_loops(Optimizer *o);
bool carry_elements(Optimizer *o);
bool vectorize_loops(Optimizer *o);
bool expand_divisions(Optimizer *o);
bool make_selects(Optimizer *o);
bool schedule_code(Optimizer *o);

// Makes every constant an alias of the first that equals it, so that equal constants are equal values.
void intern_constants(Optimizer *o);
Value constant_int(Optimizer *o, int32_t integer);
Value constant_float(Optimizer *o, double real);
Value constant_zero(Optimizer *o, IrType type);

// Declares that a load or a store now runs where the program might not have made it, for the verifier to check.
static inline void mark_speculative(Optimizer *o, Value access)
{
    ir_at(o->body, access)->flags |= IR_SPECULATIVE;
    vec_push(o->body->arena, &o->speculated, access);
}

// What a predecessor's jump passes to a phi.
static inline Value phi_argument(const IrBody *body, const IrInstr *phi, BlockId predecessor)
{
    return body->lists.items[ir_terminator(body, predecessor)->list_start + phi->index];
}

static inline bool fits_int(int64_t number)
{
    return number >= INT32_MIN && number <= INT32_MAX;
}

// Whether an operation gives its mathematical result whenever it gives one.
static inline bool never_wraps(const IrInstr *instr)
{
    return instr->flags & (IR_CHECKED | IR_EXACT);
}

static inline bool adds_constant(const IrBody *body, const IrInstr *instr)
{
    return instr->op == IR_ADD && ir_is_int_const(body, instr->b);
}

#define each_phi(body, block, phi)                                                                                     \
    for (Value phi = ir_block(body, block)->first, phi##_next;                                                         \
         ir_at(body, phi)->op == IR_PHI && (phi##_next = ir_at(body, phi)->next, true); phi = phi##_next)

#endif
