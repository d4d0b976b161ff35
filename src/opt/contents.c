// A block starts with the contents that all its predecessors end with, less those that its loop may write.
#include "opt/contents.h"

#include "opt/loops.h"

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

static void forget(Contents *c, uint32_t position)
{
    c->known.count--;
    memmove(&c->known.items[position], &c->known.items[position + 1], (c->known.count - position) * sizeof(uint32_t));
}

static void learn(Contents *c, Content content)
{
    if (c->known.count == MAX_KNOWN_CONTENTS)
        forget(c, 0);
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
            forget(c, i);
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

static Value known_value(const Contents *c, const Location *wanted, IrType type)
{
    for (uint32_t i = c->known.count; i--;) {
        const Content *content = known_content(c, i);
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

static void note_write(Contents *c, const Effect *write)
{
    for (uint32_t i = c->known.count; i--;) {
        const Content *content = known_content(c, i);
        if (!may_touch(&c->aliases, write, &content->location))
            continue;
        if (content->unread_store && is_same_location(&content->location, &write->location))
            ir_remove(c->o->body, content->unread_store);
        forget(c, i);
    }
}

static Value load(Contents *c, Value value)
{
    const IrInstr *instr = ir_at(c->o->body, value);
    Effect read = read_effect(&c->aliases, instr);
    Value known = known_value(c, &read.location, instr->type);
    if (!known) {
        note_read(c, &read);
        learn(c, (Content){read.location, value, NO_VALUE});
    }
    return known;
}

Value contents_update(Contents *c, Value value)
{
    const IrInstr *instr = ir_at(c->o->body, value);
    if (instr->op == IR_LOAD)
        return load(c, value);
    Effect read = read_effect(&c->aliases, instr);
    Effect write = write_effect(&c->aliases, instr);
    if (!is_empty_effect(&read))
        note_read(c, &read);
    if (!is_empty_effect(&write))
        note_write(c, &write);
    if (instr->op == IR_STORE)
        learn(c, (Content){write.location, instr->b, value});
    else if (instr->op == IR_ZERO)
        learn(c, (Content){write.location, NO_VALUE, NO_VALUE});
    return NO_VALUE;
}
