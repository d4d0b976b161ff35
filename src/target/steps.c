// Making the steps. It runs backwards, so that it meets each value's uses before the value, and can leave out what
// nothing uses.
#include "target/steps.h"

#include "target/moves.h"

static Lifetime new_lifetime(uint32_t end, Register hint)
{
    return (Lifetime){.end = end, .reg = NO_REGISTER, .hint = hint};
}

void allocation_use(Allocation *allocation, Value value, unsigned flags, Register hint)
{
    if (ir_has_trait(ir_at(allocation->body, value), OP_FLOATING))
        return;
    Lifetime *life = &allocation->lifetimes[value];
    uint32_t step = allocation->described;
    if (!life->next_use) {
        *life = new_lifetime(step, hint);
        life->feeds = flags & USE_TIED ? allocation->steps[step].value : NO_VALUE;
    }
    vec_push(allocation->body->arena, &allocation->uses,
             (Use){.value = value, .step = step, .next = life->next_use, .flags = (uint8_t)flags});
    life->next_use = allocation->uses.count - 1;
}

// An argument should share its phi's register. If it goes to several phis, the jump in the deepest loop decides.
static void describe_jump(Allocation *allocation, IrInstr *jump)
{
    const IrBody *body = allocation->body;
    ValueList arguments = ir_operands(body, jump);
    uint32_t depth = ir_block(body, jump->block)->loop_depth;
    const IrInstr *phi;
    for (Value value = ir_block(body, jump->targets[0])->first; (phi = ir_at(body, value))->op == IR_PHI;
         value = phi->next) {
        Value argument = arguments.items[phi->index];
        Lifetime *life = &allocation->lifetimes[argument];
        allocation_use(allocation, argument, USE_ANYWHERE, NO_REGISTER);
        if (depth >= life->feed_depth) {
            life->feeds = value;
            life->feed_depth = (uint8_t)(depth < UINT8_MAX ? depth : UINT8_MAX);
        }
    }
}

static void describe_block(Allocation *allocation, BlockId block, DescribeStep *describe, void *context)
{
    allocation->blocks[block].last = allocation->described - 1;
    IrInstr *instr;
    for (Value value = ir_block(allocation->body, block)->last; value; value = instr->previous) {
        instr = ir_at(allocation->body, value);
        Lifetime *life = &allocation->lifetimes[value];
        if (!life->next_use && !ir_must_run(instr))
            continue;
        Step *step = &allocation->steps[--allocation->described];
        *step = (Step){.arrives_in = NO_REGISTER, .value = value, .block = block, .first_use = allocation->uses.count};
        if (instr->op == IR_JUMP)
            describe_jump(allocation, instr);
        else if (instr->op != IR_PHI)
            describe(context, allocation, step);
        step->use_count = allocation->uses.count - step->first_use;
        if (!life->next_use)
            *life = new_lifetime(allocation->described, NO_REGISTER);
        life->defined = life->touched = allocation->described;
    }
    allocation->blocks[block].first = allocation->described;
}

Allocation *make_steps(const IrBody *body, const Machine *machine, DescribeStep *describe, void *context)
{
    Arena *arena = body->arena;
    Allocation *allocation = arena_new(arena, Allocation);
    *allocation = (Allocation){
        .body = body,
        .machine = machine,
        .steps = arena_alloc(arena, body->instrs.count * sizeof(Step)), // filled from the end, and never to step 0
        .blocks = arena_array(arena, StepRange, body->blocks.count),
        .spill_count = SPARE_SPILL_SLOT + 1,
        .homes = arena_array(arena, Home, body->instrs.count),
        .lifetimes = arena_array(arena, Lifetime, body->instrs.count),
        .described = body->instrs.count,
    };
    vec_reserve(arena, &allocation->uses, body->instrs.count);
    vec_push(arena, &allocation->uses, (Use){0});
    vec_reserve(arena, &allocation->moves, 1);
    for (uint32_t rank = body->layout.count; rank-- > 0;)
        describe_block(allocation, body->layout.items[rank], describe, context);
    return allocation;
}

void allocation_enter(Allocation *allocation, const Step *step)
{
    Home *homes = allocation->homes;
    const Step *last = allocation->entered;
    if (last) {
        const Use *uses = allocation_uses(allocation, last);
        for (uint32_t i = 0; i < last->use_count; i++)
            homes[uses[i].value] = home_at(HOME_NONE, 0);
        homes[last->value] = home_at(HOME_NONE, 0);
    }
    const Use *uses = allocation_uses(allocation, step);
    for (uint32_t i = 0; i < step->use_count; i++)
        homes[uses[i].value] = uses[i].home;
    homes[step->value] = step->result;
    allocation->entered = step;
}
