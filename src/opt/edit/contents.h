// What memory is known to hold, during a walk in the graph's tree_order. A load of a known content is not needed, and
// neither is a store that the same block overwrites before anything can read it.
#ifndef MACRAME_OPT_CONTENTS_H
#define MACRAME_OPT_CONTENTS_H

#include "opt/analysis/alias.h"

// Only the latest few are kept, which bounds the work for each instruction.
enum { MAX_KNOWN_CONTENTS = 20 };

typedef struct {
    Location location;
    Value value;        // NO_VALUE if the bytes are all zero
    Value unread_store; // the store of this block that made it, until something may have read it
} Content;

typedef struct {
    Optimizer *o;
    Aliases aliases;
    VEC(Content) contents; // entry 0 is not used
    IndexVec *known_after; // by block: the contents that hold at its end
    IndexVec known;
} Contents;

Contents contents_create(Optimizer *o);
// `is_reached` tells, by block, which predecessors count.
void contents_enter(Contents *c, BlockId block, const bool *is_reached);
void contents_leave(Contents *c, BlockId block);
// Takes in an instruction that touches memory. Returns the value of a load, if that is known.
Value contents_update(Contents *c, Value value);

#endif
