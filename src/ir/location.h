// Where in memory an address points, as far as its own computation tells.
//
// An address is a root, plus offsets, plus elements. The IR knows the extent of a root and the count of each element,
// so it can prove two things: that an access without an index is valid wherever it is put, and that an access with
// indices in range stays within a span of its variable.
#ifndef MACRAME_IR_LOCATION_H
#define MACRAME_IR_LOCATION_H

#include "ir/ir.h"

enum { UNKNOWN_SPAN = INT32_MAX };

// The `size` bytes at root + start + some multiple of `period`, all within the `span` bytes from root + start.
typedef struct {
    Value root; // a slot, a global, or a pointer that could point anywhere
    Value base; // the last step of the address that is not a constant offset
    int64_t start;
    uint32_t size, span;
    uint32_t period; // 0 if no index takes part
    IrType access;   // IR_VOID for any
} Location;

Location locate_bytes(const IrBody *body, Value address, uint32_t size);
// Of a load or a store.
Location locate_access(const IrBody *body, const IrInstr *instr);

static inline bool is_same_location(const Location *a, const Location *b)
{
    return a->base == b->base && a->start == b->start && a->size == b->size && a->access == b->access;
}

// How many bytes are known to exist from a root on.
uint32_t root_extent(const IrBody *body, Value root);
// Whether the location exists, whatever the checks and conditions around its access would have said.
bool is_always_valid(const IrBody *body, const Location *location);

// Whether two locations with the same root can share a byte.
bool locations_overlap(const Location *a, const Location *b);

// The operands through which a pointer can get out of sight: those that are not just addresses to step from or use.
static inline ValueList escaping_operands(const IrBody *body, IrInstr *instr)
{
    if (instr->op == IR_STORE)
        return (ValueList){&instr->b, 1};
    return ir_has_trait(instr, OP_LIST) ? ir_operands(body, instr) : (ValueList){0};
}

#endif
