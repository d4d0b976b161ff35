// Follows an address back through its offsets and elements to its root.
#include "opt/analysis/location.h"

#include "ir/edit.h"

static uint32_t greatest_common_divisor(uint32_t a, uint32_t b)
{
    while (a && b) {
        uint32_t rest = a % b;
        a = b;
        b = rest;
    }
    return a | b;
}

Location locate_bytes(const IrBody *body, Value address, uint32_t size)
{
    Location location = {.root = ir_resolve(body, address), .size = size};
    for (const IrInstr *step; (step = ir_at(body, location.root))->op == IR_OFFSET || step->op == IR_ELEMENT;
         location.root = ir_resolve(body, step->a)) {
        if (step->op == IR_OFFSET) {
            location.start += step->offset;
        } else {
            location.base = location.base ? location.base : location.root;
            location.period = greatest_common_divisor(location.period, step->stride ? (uint32_t)step->stride : 1);
        }
    }
    location.base = location.base ? location.base : location.root;
    return location;
}

Location locate_access(const IrBody *body, const IrInstr *instr)
{
    Location location = locate_bytes(body, instr->a, ir_type_size(instr->access));
    location.start += instr->offset;
    location.access = instr->access;
    return location;
}

bool locations_overlap(const Location *a, const Location *b)
{
    bool a_ends_first = a->start + a->size <= b->start;
    bool b_ends_first = b->start + b->size <= a->start;
    if (a->base == b->base || (!a->period && !b->period))
        return !a_ends_first && !b_ends_first;
    if ((!a->period && a_ends_first) || (!b->period && b_ends_first))
        return false;
    // Different fields of an array's elements never meet, whatever the indices are.
    int64_t period = greatest_common_divisor(a->period, b->period);
    int64_t distance = ((b->start - a->start) % period + period) % period;
    return distance < a->size || distance + b->size > period;
}
