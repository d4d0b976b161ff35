// What the register allocator keeps for each value.
#ifndef MACRAME_TARGET_LIFETIME_H
#define MACRAME_TARGET_LIFETIME_H

#include "target/machine.h"

typedef struct {
    uint32_t defined;  // its step
    uint32_t end;      // the last step before which it may be needed
    uint32_t next_use; // the first that the walk has not passed, or 0
    uint32_t touched;  // the last step that made, read or moved it
    uint32_t spill;    // its slot, or 0 while it has none
    Value feeds;       // a phi or a result with which it should share a register
    uint8_t feed_depth;
    Register reg;  // where it is, or was last
    Register hint; // where a later step wants it
    bool crosses_call : 1, crosses_clobber : 1;
} Lifetime;

#endif
