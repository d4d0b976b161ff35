// The register allocator's passes, in order.
#include "target/allocation.h"

#include "target/allocator.h"

Allocation *allocate_registers(const IrBody *body, const Machine *machine, DescribeStep *describe, void *context)
{
    Allocation *allocation = make_steps(body, machine, describe, context);
    Allocator allocator = {
        .allocation = allocation,
        .lifetimes = allocation->lifetimes,
        .liveness = liveness_analyse(allocation),
        .blocks = arena_array(body->arena, BlockBorders, body->blocks.count),
    };
    allocator.loops = arena_array(body->arena, LoopBorders, allocator.liveness.loops.count);
    vec_reserve(body->arena, &allocator.holdings, body->instrs.count);
    allocator_walk(&allocator);
    allocator_resolve_edges(&allocator);
    allocator_share_slots(allocation);
    return allocation;
}
