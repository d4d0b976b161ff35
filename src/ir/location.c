// Follows an address back through its offsets and elements to its root.
#include "ir/location.h"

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

static void add_element(Location *location, const IrInstr *element)
{
    uint64_t span = location->span + (uint64_t)(element->count - 1) * (uint32_t)element->stride;
    location->span = element->count && span < UNKNOWN_SPAN ? (uint32_t)span : UNKNOWN_SPAN;
    location->period = greatest_common_divisor(location->period, element->stride ? (uint32_t)element->stride : 1);
    location->base = location->base ? location->base : location->root;
}

Location locate_bytes(const IrBody *body, Value address, uint32_t size)
{
    Location location = {.root = ir_resolve(body, address), .size = size, .span = size};
    for (const IrInstr *step; (step = ir_at(body, location.root))->op == IR_OFFSET || step->op == IR_ELEMENT;
         location.root = ir_resolve(body, step->a)) {
        if (step->op == IR_OFFSET)
            location.start += step->offset;
        else
            add_element(&location, step);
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

uint32_t root_extent(const IrBody *body, Value root)
{
    const IrInstr *instr = ir_at(body, root);
    if (instr->op == IR_SLOT)
        return body->slots.items[instr->index].size;
    return instr->op == IR_GLOBAL ? body->module->globals.items[instr->index].size : ir_pointee(instr).extent;
}

bool is_always_valid(const IrBody *body, const Location *location)
{
    return !location->period && location->start >= 0 &&
           location->start + location->size <= root_extent(body, location->root);
}

bool locations_overlap(const Location *a, const Location *b)
{
    if (a->base == b->base)
        return a->start + a->size > b->start && b->start + b->size > a->start;
    if (a->start + a->span <= b->start || b->start + b->span <= a->start)
        return false;
    if (!a->period && !b->period)
        return true;
    // Different fields of an array's elements never meet, whatever the indices are.
    int64_t period = greatest_common_divisor(a->period, b->period);
    int64_t distance = ((b->start - a->start) % period + period) % period;
    return distance < a->size || distance + b->size > period;
}
