// Lets values that are never live at once share a spill slot, which keeps frames small and recursion deep. The steps
// are scanned in order: a value takes a slot where it is made, and gives it back after its last step.
#include "target/allocator.h"

#include "target/moves.h"

typedef struct {
    uint32_t shared; // the slot that takes its place
    uint32_t next;   // in the list of those that end at the same step
} OwnSlot;

// A phi that starts in its slot is written by jumps outside its lifetime, so it shares with no other value.
static void assign_slots(Allocation *allocation, OwnSlot *slots)
{
    const IrBody *body = allocation->body;
    uint32_t *ending = arena_array(body->arena, uint32_t, body->instrs.count + 1);
    IndexVec free = {0};
    allocation->spill_count = SPARE_SPILL_SLOT + 1;
    for (uint32_t at = allocation->blocks[ENTRY_BLOCK].first; at < body->instrs.count; at++) {
        const Step *step = &allocation->steps[at];
        const Lifetime *life = &allocation->lifetimes[step->value];
        bool can_share = step->result.kind != HOME_SPILL;
        if (life->spill)
            slots[life->spill].shared = can_share && free.count ? vec_pop(&free) : allocation->spill_count++;
        if (life->spill && can_share) {
            slots[life->spill].next = ending[life->end];
            ending[life->end] = life->spill;
        }
        for (uint32_t slot = ending[at]; slot; slot = slots[slot].next)
            vec_push(body->arena, &free, slots[slot].shared);
    }
}

static void rename_slot(const OwnSlot *slots, Home *home)
{
    if (home->kind == HOME_SPILL)
        *home = home_at(HOME_SPILL, slots[home->index].shared);
}

void allocator_share_slots(Allocation *allocation)
{
    if (allocation->spill_count <= SPARE_SPILL_SLOT + 2)
        return;
    OwnSlot *slots = arena_array(allocation->body->arena, OwnSlot, allocation->spill_count);
    assign_slots(allocation, slots);
    for (uint32_t at = allocation->blocks[ENTRY_BLOCK].first; at < allocation->body->instrs.count; at++)
        rename_slot(slots, &allocation->steps[at].result);
    vec_each (Use, use, &allocation->uses)
        rename_slot(slots, &use->home);
    vec_each (Move, move, &allocation->moves) {
        rename_slot(slots, &move->to);
        rename_slot(slots, &move->from);
    }
}
