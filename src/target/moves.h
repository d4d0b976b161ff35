// Turns moves that are meant to happen at once into moves that can be done one after another.
#ifndef MACRAME_TARGET_MOVES_H
#define MACRAME_TARGET_MOVES_H

#include "target/machine.h"

// The spill slot through which a cycle is broken if it runs through memory.
enum { SPARE_SPILL_SLOT = 0 };

// Start one as `(MoveOrderer){.arena = arena, .machine = machine}`, and use it again and again.
typedef struct {
    Arena *arena;
    const Machine *machine;
    MoveVec pending;
    IndexVec readers, writers; // by home: how many pending moves read it, and 1 + the one that writes it
} MoveOrderer;

// No two moves may have the same destination. One that changes nothing is dropped.
void moves_add(MoveOrderer *orderer, Home to, Home from, IrType type);
// Appends the moves added so far to `out`, in a safe order, and forgets them.
void moves_order(MoveOrderer *orderer, MoveVec *out);

#endif
