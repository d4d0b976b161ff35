// Loop-carried store forwarding, a case of predictive commoning: an element that one round stores and the next one
// loads passes in a register, so the next round need not wait for memory.
//
//     for j in 1 .. n do                     left := d[0];
//         d[j] := min(d[j - 1] + 1, x)       for j in 1 .. n do
//                                                d[j] := min(left + 1, x);  left := d[j]
//
// That is sound if every way round the loop stores to d[j], and nothing else in the loop may store to that array. The
// element before the first must exist, for it is loaded before the loop. It does if the first round is sure to load
// it, or if that round is sure to store to its neighbour in the same array and its own index is a constant in range.
//
// The values go through two new slots, which `promote` then turns into phis.
#include "opt/analysis/address.h"

enum { MAX_LOOP_ACCESSES = 24, MAX_CARRIED_BLOCKS = 32 };

typedef struct {
    Value value;
    AddressForm form;
} Access;

typedef struct {
    Optimizer *o;
    Aliases aliases; // found when they are first needed
    const Loop *loop;
    Access accesses[MAX_LOOP_ACCESSES];
    uint32_t count;
} Carrier;

#define each_listed(c, access) for (const Access *access = (c)->accesses; access < (c)->accesses + (c)->count; access++)

static const IrInstr *instr_of(const Carrier *c, const Access *access)
{
    return ir_at(c->o->body, access->value);
}

// False unless the loop touches memory only by loads and stores, and each round gets to the loop's one test, at its
// end.
static bool list_accesses(Carrier *c)
{
    const IrBody *body = c->o->body;
    BlockId latch = loop_latch(c->o->cfg, c->loop);
    bool stores = false;
    c->count = 0;
    if (c->o->cfg->nodes[latch].predecessors.count != 1)
        return false;
    cfg_each (block, c->loop->blocks) {
        if (loop_exit_of(c->o, c->loop, block) && block != c->o->cfg->nodes[latch].dominator)
            return false;
        ir_each_value (body, block, value) {
            const IrInstr *instr = ir_at(body, value);
            bool is_access = instr->op == IR_LOAD || instr->op == IR_STORE;
            if (is_access ? block == latch || c->count == MAX_LOOP_ACCESSES
                          : ir_may_guard_access(instr) || touches_memory(instr))
                return false;
            if (is_access)
                c->accesses[c->count++].value = value;
            stores |= instr->op == IR_STORE;
        }
    }
    for (Access *access = c->accesses; stores && access < c->accesses + c->count; access++)
        if (!find_address_form(body, instr_of(c, access), &access->form))
            return false;
    return stores;
}

// By how many bytes an address moves from one round to the next, or 0 if that is not a small constant.
static int32_t stride_of(const Carrier *c, const AddressForm *form)
{
    int64_t stride = 0;
    for (const Term *term = form->terms; term < form->terms + form->count; term++) {
        if (is_invariant(c->o, c->loop, term->leaf.value))
            continue;
        Value step = counter_step(c->o, c->loop, term->leaf.value);
        if (!ir_is_int_const(c->o->body, step))
            return 0;
        stride += term->coefficient * ir_at(c->o->body, step)->integer;
        if (stride < -MAX_COEFFICIENT || stride > MAX_COEFFICIENT)
            return 0;
    }
    return (int32_t)stride;
}

static bool is_like(const Carrier *c, const Access *access, IrOp op, const Access *store)
{
    return instr_of(c, access)->op == op && instr_of(c, access)->access == instr_of(c, store)->access;
}

static bool stores_the_same_element(const Carrier *c, const Access *access, const Access *store)
{
    return is_like(c, access, IR_STORE, store) &&
           have_same_indices(c->o->body, instr_of(c, access), instr_of(c, store));
}

static bool loads_the_element_before(const Carrier *c, const Access *access, const Access *store, int32_t stride)
{
    return is_like(c, access, IR_LOAD, store) && have_same_terms(&access->form, &store->form) &&
           distance_between(&access->form, &store->form) == stride;
}

static uint32_t bit_of(const Carrier *c, BlockId block)
{
    return UINT32_C(1) << (c->o->cfg->nodes[block].position - c->o->cfg->nodes[c->loop->header].position);
}

static bool is_stored_in_every_round(Carrier *c, const Access *store)
{
    if (!c->aliases.body)
        c->aliases = find_aliases(c->o);
    Location location = locate_access(c->o->body, instr_of(c, store));
    location.base = NO_VALUE; // stands for its elements in all rounds
    uint32_t stored = 0;      // the blocks at whose end it has been
    each_listed (c, other) {
        Effect effect = write_effect(&c->aliases, instr_of(c, other));
        if (stores_the_same_element(c, other, store))
            stored |= bit_of(c, instr_of(c, other)->block);
        else if (may_touch(&c->aliases, &effect, &location))
            return false;
    }
    cfg_each (block, c->loop->blocks) {
        bool on_all_ways = block != c->loop->header;
        cfg_each (predecessor, c->o->cfg->nodes[block].predecessors)
            on_all_ways = on_all_ways && (stored & bit_of(c, predecessor));
        stored |= on_all_ways ? bit_of(c, block) : 0;
    }
    return stored & bit_of(c, loop_latch(c->o->cfg, c->loop));
}

// An index may have lost its own check because it cannot be out of range without overflowing first.
static bool has_checked_part(const Carrier *c, Value value)
{
    const IrInstr *instr = ir_at(c->o->body, value);
    if (is_invariant(c->o, c->loop, value))
        return false;
    bool has_any = ir_may_fail(instr);
    for (uint32_t i = 0; i < ir_ops[instr->op].operand_count && !has_any; i++)
        has_any = has_checked_part(c, instr->operands[i]);
    return has_any;
}

static bool exists_in_first_round(const Carrier *c, const Access *load, const Access *store)
{
    const IrInstr *instr = instr_of(c, load);
    if (has_checked_part(c, instr->a))
        return false;
    if (cfg_dominates(c->o->cfg, instr->block, loop_latch(c->o->cfg, c->loop)))
        return true;
    const IrInstr *element = ir_at(c->o->body, instr->a);
    const IrInstr *neighbour = ir_at(c->o->body, instr_of(c, store)->a);
    CountedLoop counted = find_counter(c->o, c->loop);
    Form index;
    return element->op == IR_ELEMENT && neighbour->op == IR_ELEMENT && element->a == neighbour->a &&
           form_of(&counted, element->b, FIRST_ROUND, instr->block, &index) && !index.count &&
           index.constant >= element->low && index.constant - element->low < element->count;
}

// Computes before the loop what a part of an affine address is in the first round.
static Value in_first_round(const Carrier *c, Value value)
{
    IrBody *body = c->o->body;
    BlockId preheader = loop_preheader(c->o->cfg, c->loop);
    IrInstr instr = *ir_at(body, value);
    if (is_invariant(c->o, c->loop, value))
        return value;
    if (instr.op == IR_PHI)
        return phi_argument(body, &instr, preheader);
    for (uint32_t i = 0; i < ir_ops[instr.op].operand_count; i++)
        instr.operands[i] = in_first_round(c, instr.operands[i]);
    instr.flags = 0;
    return ir_insert_before(body, ir_block(body, preheader)->last, instr);
}

static void copy_before(IrBody *body, Value position, Value to, IrInstr load)
{
    Value value = ir_insert_before(body, position, load);
    ir_insert_before(body, position, ir_make_store(load.access, to, 0, value));
}

static void carry(const Carrier *c, const Access *store, const Access *first_load, int32_t stride)
{
    IrBody *body = c->o->body;
    IrType type = instr_of(c, store)->access;
    Value before = ir_temporary(body, type);
    Value latest = ir_temporary(body, type);
    Value address = in_first_round(c, instr_of(c, first_load)->a);
    copy_before(body, ir_block(body, loop_preheader(c->o->cfg, c->loop))->last, before,
                ir_make_load(type, address, instr_of(c, first_load)->offset));
    copy_before(body, ir_block(body, loop_latch(c->o->cfg, c->loop))->last, before, ir_make_load(type, latest, 0));
    each_listed (c, access) {
        if (stores_the_same_element(c, access, store)) {
            ir_insert_before(body, access->value, ir_make_store(type, latest, 0, instr_of(c, access)->b));
        } else if (loads_the_element_before(c, access, store, stride)) {
            ir_at(body, access->value)->a = before;
            ir_at(body, access->value)->offset = 0;
        }
    }
}

static bool carry_from(Carrier *c, const Access *store)
{
    int32_t stride = stride_of(c, &store->form);
    if (!stride || instr_of(c, store)->access == IR_POINTER)
        return false;
    each_listed (c, load) {
        bool is_carried_already = is_invariant(c->o, c->loop, instr_of(c, load)->a);
        if (!is_carried_already && loads_the_element_before(c, load, store, stride) &&
            exists_in_first_round(c, load, store) && is_stored_in_every_round(c, store)) {
            carry(c, store, load, stride);
            return true;
        }
    }
    return false;
}

bool carry_elements(Optimizer *o)
{
    Carrier c = {.o = o};
    bool changed = false;
    for (LoopId id = 1; id < o->cfg->loops.count; id++) {
        c.loop = &o->cfg->loops.items[id];
        if (!c.loop->is_innermost || c.loop->blocks.count > MAX_CARRIED_BLOCKS || !list_accesses(&c))
            continue;
        each_listed (&c, store)
            if (instr_of(&c, store)->op == IR_STORE)
                changed |= carry_from(&c, store);
    }
    return changed;
}
