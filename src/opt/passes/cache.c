// Register promotion: keeps a variable that a loop changes in a register while the loop runs.
//
//     loop                                =>  t = load sum
//         store sum, (load sum) + a(i)        loop t = t + a(i)
//                                             store sum, t
//
// That is safe if every access in the loop that may touch the variable has the same, invariant address, and either the
// loop is sure to use that address or the IR proves it valid. A run-time error needs no store, as it ends the program.
// The variable moves into a new slot, which `promote` then turns into values. Outer loops come first.
#include "ir/build.h"
#include "opt/analysis/loops.h"

enum { MAX_CACHED = 12 };

typedef struct {
    Location location;
    IrInstr store; // one that the loop has
    Value slot;
    bool is_sure; // the loop is sure to access it
} Cached;

typedef struct {
    Optimizer *o;
    Aliases aliases;
    const Loop *loop;
    Value first_new; // slots from here on are this pass's own
    Cached cached[MAX_CACHED];
    uint32_t count;
} Cacher;

static Cached *find_cached(Cacher *c, const Location *location)
{
    for (uint32_t i = 0; i < c->count; i++)
        if (is_same_location(&c->cached[i].location, location))
            return &c->cached[i];
    return NULL;
}

static bool is_plain_access(const Cacher *c, const IrInstr *instr)
{
    return (instr->op == IR_LOAD || instr->op == IR_STORE) && instr->a < c->first_new;
}

static void find_candidates(Cacher *c)
{
    const IrBody *body = c->o->body;
    cfg_each (block, c->loop->blocks) {
        ir_each_value (body, block, value) {
            const IrInstr *instr = ir_at(body, value);
            if (instr->op != IR_STORE || !is_plain_access(c, instr) || !is_invariant(c->o, c->loop, instr->a))
                continue;
            Location location = locate_access(body, instr);
            if (c->count < MAX_CACHED && !find_cached(c, &location))
                c->cached[c->count++] = (Cached){location, *instr, NO_VALUE, false};
        }
    }
}

// An access at the start of the header, before anything that may guard it, shows that its address is good.
static void note_sure_accesses(Cacher *c)
{
    ir_each_value (c->o->body, c->loop->header, value) {
        const IrInstr *instr = ir_at(c->o->body, value);
        if (ir_may_guard_access(instr))
            return;
        Location location = is_plain_access(c, instr) ? locate_access(c->o->body, instr) : (Location){0};
        Cached *cached = find_cached(c, &location);
        if (cached)
            cached->is_sure = true;
    }
}

static void drop_touched(Cacher *c, const IrInstr *instr)
{
    Effect read = read_effect(&c->aliases, instr);
    Effect write = write_effect(&c->aliases, instr);
    const Location *own = instr->op == IR_LOAD ? &read.location : &write.location;
    for (uint32_t i = c->count; i--;) {
        const Location *location = &c->cached[i].location;
        bool is_touched = may_touch(&c->aliases, &read, location) || may_touch(&c->aliases, &write, location);
        if (is_touched && !is_same_location(own, location))
            c->cached[i] = c->cached[--c->count];
    }
}

static void drop_unsafe(Cacher *c)
{
    const IrBody *body = c->o->body;
    for (uint32_t i = c->count; i--;)
        if (!c->cached[i].is_sure && !is_always_valid(body, &c->cached[i].location))
            c->cached[i] = c->cached[--c->count];
    cfg_each (block, c->loop->blocks) {
        ir_each_value (body, block, value) {
            const IrInstr *instr = ir_at(body, value);
            bool is_own = (instr->op == IR_LOAD || instr->op == IR_STORE) && !is_plain_access(c, instr);
            if (c->count && touches_memory(instr) && !is_own)
                drop_touched(c, instr);
        }
    }
}

static void redirect_accesses(Cacher *c, BlockId block)
{
    ir_each_value (c->o->body, block, value) {
        IrInstr *instr = ir_at(c->o->body, value);
        if (!is_plain_access(c, instr))
            continue;
        Location location = locate_access(c->o->body, instr);
        const Cached *cached = find_cached(c, &location);
        if (cached) {
            instr->a = cached->slot;
            instr->offset = 0;
        }
    }
}

static void move_values(const Cacher *c, Value position, bool into_slots)
{
    IrBody *body = c->o->body;
    for (const Cached *cached = c->cached; cached < c->cached + c->count; cached++) {
        IrType access = cached->store.access;
        IrAddress home = {cached->store.a, cached->store.offset};
        IrAddress from = into_slots ? home : (IrAddress){cached->slot, 0};
        IrAddress to = into_slots ? (IrAddress){cached->slot, 0} : home;
        Value value = ir_insert_before(body, position, ir_make_load(access, from.base, from.offset));
        Value store = ir_insert_before(body, position, ir_make_store(access, to.base, to.offset, value));
        if (!cached->is_sure)
            mark_speculative(c->o, into_slots ? value : store);
    }
}

static bool cache_in_loop(Cacher *c)
{
    IrBody *body = c->o->body;
    c->count = 0;
    find_candidates(c);
    if (!c->count)
        return false;
    note_sure_accesses(c);
    drop_unsafe(c);
    for (uint32_t i = 0; i < c->count; i++)
        c->cached[i].slot = ir_temporary(body, c->cached[i].store.access);
    move_values(c, ir_block(body, loop_preheader(c->o->cfg, c->loop))->last, true);
    cfg_each (block, c->loop->blocks) {
        redirect_accesses(c, block);
        BlockId exit = loop_exit_of(c->o, c->loop, block);
        if (exit)
            move_values(c, ir_block(body, exit)->first, false);
    }
    return c->count;
}

bool cache_variables(Optimizer *o)
{
    if (!has_loops(o))
        return false;
    Cacher c = {.o = o, .aliases = find_aliases(o), .first_new = o->body->instrs.count};
    bool changed = false;
    for (LoopId id = o->cfg->loops.count; --id;) {
        c.loop = &o->cfg->loops.items[id];
        if (c.loop->blocks.count <= MAX_LOOP_BLOCKS)
            changed |= cache_in_loop(&c);
    }
    return changed;
}
