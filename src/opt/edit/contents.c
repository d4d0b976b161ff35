// Available loads: a block starts with the contents that all its predecessors end with, less those that its loop may
// write.
#include "opt/edit/contents.h"

#include "opt/analysis/loops.h"

enum { MAX_STEPS_BACK = 8, MAX_STORE_COPIES = 4 };

Contents contents_create(Optimizer *o)
{
    Contents c = {.o = o, .aliases = find_aliases(o)};
    c.known_after = arena_array(o->scratch, IndexVec, o->body->blocks.count);
    vec_reserve(o->scratch, &c.known, MAX_KNOWN_CONTENTS);
    vec_push(o->scratch, &c.contents, (Content){0});
    return c;
}

static Content *known_content(const Contents *c, uint32_t position)
{
    return &c->contents.items[c->known.items[position]];
}

static void forget(IndexVec *known, uint32_t position)
{
    known->count--;
    memmove(&known->items[position], &known->items[position + 1], (known->count - position) * sizeof(uint32_t));
}

static void learn(Contents *c, Content content)
{
    if (c->known.count == MAX_KNOWN_CONTENTS)
        forget(&c->known, 0);
    c->known.items[c->known.count++] = c->contents.count;
    vec_push(c->o->scratch, &c->contents, content);
}

// Both lists ascend.
static void keep_common(IndexVec *known, const IndexVec *other)
{
    uint32_t kept = 0;
    for (uint32_t i = 0, j = 0; i < known->count && j < other->count; i++) {
        while (j + 1 < other->count && other->items[j] < known->items[i])
            j++;
        if (other->items[j] == known->items[i])
            known->items[kept++] = known->items[i];
    }
    known->count = kept;
}

static void forget_written_in(Contents *c, const Loop *loop)
{
    LoopEffects writes;
    find_loop_effects(&c->aliases, loop, write_effect, &writes);
    for (uint32_t i = c->known.count; i--;)
        if (loop_may_touch(&c->aliases, &writes, &known_content(c, i)->location))
            forget(&c->known, i);
}

void contents_enter(Contents *c, BlockId block, const bool *is_reached)
{
    bool is_first = true;
    c->known.count = 0;
    cfg_each (predecessor, c->o->cfg->nodes[block].predecessors) {
        const IndexVec *after = &c->known_after[predecessor];
        if (!is_reached[predecessor] || cfg_dominates(c->o->cfg, block, predecessor))
            continue;
        for (uint32_t i = 0; is_first && i < after->count; i++)
            c->known.items[c->known.count++] = after->items[i];
        if (!is_first)
            keep_common(&c->known, after);
        is_first = false;
    }
    const Loop *loop = cfg_loop_headed_by(c->o->cfg, block);
    if (loop && c->known.count)
        forget_written_in(c, loop);
}

void contents_leave(Contents *c, BlockId block)
{
    IndexVec *after = &c->known_after[block];
    after->count = c->known.count;
    after->items = arena_alloc(c->o->scratch, after->count * sizeof(uint32_t));
    for (uint32_t i = 0; i < c->known.count; i++) {
        after->items[i] = c->known.items[i];
        known_content(c, i)->unread_store = NO_VALUE;
    }
}

static Value known_value(const Contents *c, const IndexVec *known, const Location *wanted, IrType type)
{
    for (uint32_t i = known->count; i--;) {
        const Content *content = &c->contents.items[known->items[i]];
        const Location *held = &content->location;
        if (content->value && is_same_location(held, wanted))
            return content->value;
        if (!content->value && held->base == wanted->base && held->start <= wanted->start &&
            wanted->start + wanted->size <= held->start + held->size)
            return constant_zero(c->o, type);
    }
    return NO_VALUE;
}

static void note_read(const Contents *c, const Effect *read)
{
    for (uint32_t i = 0; i < c->known.count; i++) {
        Content *content = known_content(c, i);
        if (content->unread_store && may_touch(&c->aliases, read, &content->location))
            content->unread_store = NO_VALUE;
    }
}

static void note_write(const Contents *c, IndexVec *known, const Effect *write)
{
    for (uint32_t i = known->count; i--;) {
        const Content *content = &c->contents.items[known->items[i]];
        if (!may_touch(&c->aliases, write, &content->location))
            continue;
        if (content->unread_store && is_same_location(&content->location, &write->location))
            ir_remove(c->o->body, content->unread_store);
        forget(known, i);
    }
}

static Value load(Contents *c, Value value)
{
    const IrInstr *instr = ir_at(c->o->body, value);
    Effect read = read_effect(&c->aliases, instr);
    Value known = known_value(c, &c->known, &read.location, instr->type);
    if (!known) {
        note_read(c, &read);
        learn(c, (Content){read.location, value, NO_VALUE});
    }
    return known;
}

static bool is_known_after(const Contents *c, BlockId block, const Location *location, Value value)
{
    return known_value(c, &c->known_after[block], location, ir_at(c->o->body, value)->type) == value;
}

// Whether a store of a join's phi could as well be done before the join.
static bool may_store_earlier(const Contents *c, const IrInstr *store, const Location *location)
{
    const IrBody *body = c->o->body;
    const IrInstr *stored = ir_at(body, store->b);
    if (stored->op != IR_PHI || stored->block != store->block || ir_at(body, store->a)->block == store->block ||
        cfg_loop_headed_by(c->o->cfg, store->block))
        return false;
    const IrInstr *before = ir_at(body, store->previous);
    for (int steps = 0; before->op != IR_PHI; steps++, before = ir_at(body, before->previous)) {
        Effect read = read_effect(&c->aliases, before);
        Effect write = write_effect(&c->aliases, before);
        if (steps == MAX_STEPS_BACK || ir_may_guard_access(before) || may_touch(&c->aliases, &read, location) ||
            may_touch(&c->aliases, &write, location))
            return false;
    }
    return true;
}

// An inlined procedure copies an IN OUT scalar back whether it changed it or not. If some way into the join brings
// what memory holds already, the store moves to the other ways. Returns whether it did.
static bool store_only_where_changed(Contents *c, IrInstr store, const Effect *write)
{
    IrBody *body = c->o->body;
    BlockList predecessors = c->o->cfg->nodes[store.block].predecessors;
    if (predecessors.count > MAX_STORE_COPIES || !may_store_earlier(c, &store, &write->location))
        return false;
    IrInstr phi = *ir_at(body, store.b);
    BlockList changing = {(BlockId[MAX_STORE_COPIES]){0}, 0};
    cfg_each (predecessor, predecessors)
        if (!is_known_after(c, predecessor, &write->location, phi_argument(body, &phi, predecessor)))
            changing.items[changing.count++] = predecessor;
    if (changing.count == predecessors.count)
        return false;
    cfg_each (predecessor, changing) {
        store.b = phi_argument(body, &phi, predecessor);
        ir_insert_before(body, ir_block(body, predecessor)->last, store);
        note_write(c, &c->known_after[predecessor], write);
    }
    return true;
}

static void store(Contents *c, Value value)
{
    IrBody *body = c->o->body;
    const IrInstr *instr = ir_at(body, value);
    Effect write = write_effect(&c->aliases, instr);
    Value stored = instr->b;
    if (known_value(c, &c->known, &write.location, ir_at(body, stored)->type) == stored) {
        ir_remove(body, value);
        return;
    }
    bool has_moved = store_only_where_changed(c, *ir_at(body, value), &write);
    note_write(c, &c->known, &write);
    learn(c, (Content){write.location, stored, has_moved ? NO_VALUE : value});
    if (has_moved)
        ir_remove(body, value);
}

Value contents_update(Contents *c, Value value)
{
    const IrInstr *instr = ir_at(c->o->body, value);
    if (instr->op == IR_LOAD)
        return load(c, value);
    if (instr->op == IR_STORE) {
        store(c, value);
        return NO_VALUE;
    }
    Effect read = read_effect(&c->aliases, instr);
    Effect write = write_effect(&c->aliases, instr);
    if (!is_empty_effect(&read))
        note_read(c, &read);
    if (!is_empty_effect(&write))
        note_write(c, &c->known, &write);
    if (instr->op == IR_ZERO)
        learn(c, (Content){write.location, NO_VALUE, NO_VALUE});
    return NO_VALUE;
}
