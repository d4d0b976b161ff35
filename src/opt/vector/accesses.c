// The loop's loads and stores: where each is, how it moves from round to round, and why every lane may make it.
//
// If the scalar loop makes an access in each of its rounds, by whichever way, and the guards show that no index check
// ends it sooner, that access is valid in all lanes. Any other is speculative: it is under a condition, or the loop may
// stop before the lane's round. For such an access more guards put each of its indices inside its array, in all rounds.
#include <stdlib.h>

#include "opt/vector/plan.h"

static bool is_same_element(const Access *a, const Access *b)
{
    return a->size == b->size && a->form.constant == b->form.constant && have_same_terms(&a->form, &b->form);
}

static int32_t stride_of(const Plan *plan, const AddressForm *form)
{
    int64_t stride = 0;
    for (const Term *term = form->terms; term < form->terms + form->count; term++) {
        const Node *leaf = node_of(plan, term->leaf.value);
        if (!leaf || !(leaf->varies & BY_ROUND))
            continue;
        const IrInstr *step = instr_at(plan, leaf->step);
        if (step->op != IR_INT_CONST)
            return IRREGULAR;
        stride += term->coefficient * step->integer;
        if (llabs(stride) > MAX_COEFFICIENT)
            return IRREGULAR;
    }
    return (int32_t)stride;
}

static bool add_access(Plan *plan, Node *node)
{
    const IrInstr *instr = instr_at(plan, node->value);
    if (plan->access_count == MAX_ACCESSES)
        return refuse(plan, NO_VALUE, "it is too long");
    Access *access = node->access = &plan->accesses[plan->access_count++];
    *access = (Access){.node = node,
                       .size = (int32_t)ir_type_size(instr->access),
                       .varies = (uint8_t)variation_of(plan, instr->a),
                       .is_store = instr->op == IR_STORE,
                       .is_conditional = node->is_conditional};
    if (!find_address_form(plan->o->body, instr, &access->form))
        return refuse(plan, node->value, "an index is too intricate");
    access->stride = stride_of(plan, &access->form);
    if ((access->varies & BY_INNER_ROUND) && (access->is_store || !is_in_inner_loop(plan, instr->block)))
        return refuse(plan, node->value, "the loop inside it stores to many elements");
    if (access->is_store && !is_contiguous(access))
        return refuse(plan, node->value,
                      access->stride ? "the elements that it stores to are not side by side"
                                     : "every round stores to the same variable");
    return true;
}

// Whether each way through the path makes this access, or one with the same indices.
static bool is_made_on_every_way(const Plan *plan, const Access *access)
{
    const IrInstr *instr = instr_at(plan, access->node->value);
    bool is_made[MAX_PATH_BLOCKS] = {0}; // by the end of each block
    each_access (plan, other) {
        const IrInstr *twin = instr_at(plan, other->node->value);
        if (other == access || (other->size == access->size && have_same_indices(plan->o->body, instr, twin)))
            is_made[path_block(plan, twin->block) - plan->blocks] = true;
    }
    for (uint32_t i = 1; i < plan->loop->blocks.count; i++) {
        bool is_made_before = true;
        cfg_each (predecessor, plan->o->cfg->nodes[plan->blocks[i].id].predecessors)
            if (is_on_path(plan, predecessor) && path_block(plan, predecessor) < &plan->blocks[i])
                is_made_before &= is_made[path_block(plan, predecessor) - plan->blocks];
        is_made[i] |= is_made_before;
    }
    return is_made[path_block(plan, loop_latch(plan->o->cfg, plan->loop)) - plan->blocks];
}

static bool find_cells(Plan *plan)
{
    each_access (plan, store) {
        if (!store->is_store || store->cell)
            continue;
        if (plan->cell_count == MAX_CELLS)
            return refuse(plan, NO_VALUE, "it is too long");
        Cell *cell = &plan->cells[plan->cell_count++];
        *cell = (Cell){.store = store, .is_overwritten = is_made_on_every_way(plan, store)};
        each_access (plan, access) {
            if (!is_same_element(access, store))
                continue;
            access->cell = cell;
            cell->is_overwritten &= access->is_store;
            cell->is_in_inner_loop |=
                access->is_store && is_in_inner_loop(plan, instr_at(plan, access->node->value)->block);
        }
    }
    return true;
}

static bool require_index_in_range(Plan *plan, const IrInstr *element, BlockId block)
{
    Interval bounds = {element->low, (int64_t)element->low + element->count - 1};
    Form first;
    Form last;
    return form_of(&plan->counted, element->b, FIRST_ROUND, block, &first) &&
           form_of(&plan->counted, element->b, LAST_ROUND, block, &last) &&
           require_within(&plan->guards, &first, bounds) && require_within(&plan->guards, &last, bounds);
}

static bool prove_valid(Plan *plan, const Access *access)
{
    const IrInstr *instr = instr_at(plan, access->node->value);
    Location location = locate_access(plan->o->body, instr);
    if (location.start < 0 || location.start + location.span > root_extent(plan->o->body, location.root))
        return false;
    for (Value address = instr->a; address != location.root; address = instr_at(plan, address)->a)
        if (instr_at(plan, address)->op == IR_ELEMENT &&
            !require_index_in_range(plan, instr_at(plan, address), instr->block))
            return false;
    return true;
}

// An index that moves by one in each round leaves its array after as many rounds as that has elements.
static void bound_rounds(Plan *plan, const Access *access)
{
    const IrInstr *element = instr_at(plan, instr_at(plan, access->node->value)->a);
    if (element->op == IR_ELEMENT && element->count && element->count < plan->most_rounds &&
        (element->b == plan->counted.counter || (element->stride == access->size && is_contiguous(access))) &&
        !access->is_conditional)
        plan->most_rounds = element->count;
}

bool find_accesses(Plan *plan)
{
    plan->accesses = arena_alloc(plan->o->scratch, MAX_ACCESSES * sizeof(Access));
    each_node (plan, node) {
        IrOp op = instr_at(plan, node->value)->op;
        if ((op == IR_LOAD || op == IR_STORE) && !add_access(plan, node))
            return false;
    }
    each_access (plan, access) {
        bound_rounds(plan, access);
        if ((plan->may_stop_early || !is_made_on_every_way(plan, access)) && !prove_valid(plan, access))
            return refuse(plan, access->node->value, "some rounds skip an element, and it may not exist in those");
    }
    return find_cells(plan);
}
