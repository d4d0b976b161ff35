// Whether an instruction may read or write a location.
#ifndef MACRAME_OPT_ALIAS_H
#define MACRAME_OPT_ALIAS_H

#include "ir/location.h"
#include "opt/optimizer.h"

// Which variables a pointer of unknown origin may reach. It stays true while a pass runs.
typedef struct {
    const IrBody *body;
    const Summary *summary;
    bool *slot_escapes;
    uint64_t escaped_globals; // by this body, which passes may have changed since the summary
} Aliases;

// What one instruction reads, or what it writes. A zeroed one touches nothing.
typedef struct {
    Location location; // if its size is not 0
    Footprint footprint;
} Effect;

Aliases find_aliases(const Optimizer *o);

static inline bool touches_memory(const IrInstr *instr)
{
    return instr->op >= IR_LOAD && instr->op <= IR_RUNTIME && !ir_is_index_check(instr);
}

Effect read_effect(const Aliases *aliases, const IrInstr *instr);
Effect write_effect(const Aliases *aliases, const IrInstr *instr);

static inline bool is_empty_effect(const Effect *effect)
{
    return !effect->location.size && !effect->footprint.globals && !effect->footprint.indirect;
}

bool may_touch(const Aliases *aliases, const Effect *effect, const Location *location);

#endif
