// Full loop unrolling: writes out a small loop with a few, constant rounds.
//
//     for i in 1 .. 3 do       =>  a(1) = 0
//         check i; a(i) = 0        a(2) = 0
//                                  a(3) = 0
//
// The induction variable becomes a constant in each copy, so its index checks fold, and a small array that it walks can
// live in registers. Each copy leads to the next, and the last to the loop itself. `simplify` finds that nothing gets
// that far.
#include "ir/fold.h"
#include "opt/analysis/linear.h"
#include "opt/edit/duplicate.h"

enum { MAX_ROUNDS = 8, MAX_UNROLLED_SIZE = 240 };

// How often the header runs at most, or 0 if that is not a small constant.
static uint32_t count_rounds(const Optimizer *o, const Loop *loop)
{
    const IrBody *body = o->body;
    CountedLoop c = find_counter(o, loop);
    if (!c.counter || !ir_is_int_const(body, c.first) || !ir_is_int_const(body, c.step) ||
        !ir_is_int_const(body, c.limit))
        return 0;
    int64_t step = ir_at(body, c.step)->integer;
    int64_t tested = ir_at(body, c.first)->integer + (c.tests_next ? step : 0);
    for (uint32_t rounds = 1; rounds <= MAX_ROUNDS; rounds++, tested += step)
        if (!ir_fold_relation(c.must_start_inside ? IR_NE : c.relation, (double)tested, ir_at(body, c.limit)->integer))
            return rounds;
    return 0;
}

static uint32_t cost_of_unrolling(const Optimizer *o, const Loop *loop, uint32_t size)
{
    uint32_t cost = size <= MAX_UNROLLED_SIZE ? size * count_rounds(o, loop) : 0;
    return cost <= MAX_UNROLLED_SIZE && !spends_time_in_calls(o, loop) ? cost : 0;
}

static void unroll(Optimizer *o, const Loop *loop, Value *copies)
{
    Value entering = ir_block(o->body, loop_preheader(o->cfg, loop))->last;
    for (uint32_t round = count_rounds(o, loop); round; round--) {
        BlockId header = copy_loop(o, loop, copies);
        ir_at(o->body, entering)->targets[0] = header;
        entering = copies[ir_block(o->body, loop_latch(o->cfg, loop))->last];
    }
    ir_at(o->body, entering)->targets[0] = loop->header;
}

bool unroll_loops(Optimizer *o)
{
    IndexVec chosen = choose_loops_to_copy(o, cost_of_unrolling);
    if (!chosen.count)
        return false;
    Value *copies = arena_array(o->scratch, Value, o->body->instrs.count);
    vec_each (const LoopId, id, &chosen)
        unroll(o, &o->cfg->loops.items[*id], copies);
    return tidy_blocks(o);
}
