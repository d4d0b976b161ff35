// SSA construction, after Cytron and others: turns the loads and stores of a variable into values and phis.
//
//     b1: store x, 1; jump b3    =>  b1: jump b3
//     b2: store x, 2; jump b3        b2: jump b3
//     b3: y = load x                 b3: y = phi [b1: 1] [b2: 2]
//
// Fields and constant elements count as variables too (scalar replacement); cells.h finds them all. A cell needs a phi
// at the dominance frontier of each block that stores it. The phi is a store too, so the rule repeats. Then a walk down
// the dominator tree knows each cell's value at each point.
#include "opt/analysis/cells.h"
#include "opt/analysis/scoped.h"

// Phis can number cells times blocks, so a function has a budget of work, and when that is spent further cells stay in
// memory. Each run may do this much besides.
enum { BASE_WORK = 20000 };

// An item of a list that a block has: its frontier's blocks, or its new phis' cells.
typedef struct {
    uint32_t item, next;
} Link;

typedef struct {
    uint32_t frontier, phi_cells; // lists
    uint32_t phi_count;
    CellId visitor; // the latest cell that got a phi here
} BlockState;

typedef struct {
    Optimizer *o;
    Cells cells;
    BlockState *blocks;
    VEC(Link) links;
    IndexVec joins; // those that the present cell needs phis in
    int64_t work_left;
    Scoped values; // by cell
} Promoter;

static void prepend(Promoter *p, uint32_t *list, uint32_t item)
{
    vec_push(p->o->scratch, &p->links, (Link){item, *list});
    *list = p->links.count - 1;
}

#define each_link(p, list, at) for (uint32_t at = (list); at; at = (p)->links.items[at].next)

// A join is in the frontier of each block from a predecessor up to, but not including, the join's dominator.
static void find_frontiers(Promoter *p)
{
    const CfgNode *nodes = p->o->cfg->nodes;
    cfg_each (join, p->o->cfg->order) {
        cfg_each (predecessor, nodes[join].predecessors) {
            for (BlockId block = predecessor;
                 block != nodes[join].dominator && p->links.items[p->blocks[block].frontier].item != join;
                 block = nodes[block].dominator)
                prepend(p, &p->blocks[block].frontier, join);
        }
    }
}

static void visit_frontier(Promoter *p, BlockId block, CellId id)
{
    each_link (p, p->blocks[block].frontier, at) {
        BlockId join = p->links.items[at].item;
        p->work_left--;
        if (p->blocks[join].visitor != id) {
            p->blocks[join].visitor = id;
            p->work_left -= p->o->cfg->nodes[join].predecessors.count;
            vec_push(p->o->scratch, &p->joins, join);
        }
    }
}

static void plan_phis(Promoter *p, CellId id)
{
    const Definition *definitions = p->cells.definitions.items;
    p->joins.count = 0;
    for (uint32_t at = p->cells.cells.items[id].first_definition; at; at = definitions[at].next)
        visit_frontier(p, definitions[at].block, id);
    for (uint32_t i = 0; i < p->joins.count; i++)
        visit_frontier(p, p->joins.items[i], id);
    vec_each (const BlockId, join, &p->joins) {
        prepend(p, &p->blocks[*join].phi_cells, id);
        p->blocks[*join].phi_count++;
    }
}

static IrType value_type(const Promoter *p, CellId id)
{
    IrType access = p->cells.cells.items[id].access;
    return access == IR_BYTE ? IR_INT : access;
}

// A cell that nothing has stored is undefined, so zero will do.
static Value value_of(Promoter *p, CellId id)
{
    return p->values.items[id] ? p->values.items[id] : constant_zero(p->o, value_type(p, id));
}

// The new phis take the last arguments of the jumps here. The first predecessor has been walked, and has them.
static void add_phis(Promoter *p, BlockId block)
{
    IrBody *body = p->o->body;
    if (!p->blocks[block].phi_count)
        return;
    BlockId walked = p->o->cfg->nodes[block].predecessors.items[0];
    uint32_t index = ir_terminator(body, walked)->list_count - p->blocks[block].phi_count;
    Value position = ir_first_after_phis(body, block);
    each_link (p, p->blocks[block].phi_cells, at) {
        CellId id = p->links.items[at].item;
        IrInstr phi = {.op = IR_PHI, .type = (uint8_t)value_type(p, id), .index = index++};
        scoped_set(&p->values, id, ir_insert_before(body, position, phi));
    }
}

static void pass_arguments(Promoter *p, Value jump)
{
    IrBody *body = p->o->body;
    const BlockState *target = &p->blocks[ir_at(body, jump)->targets[0]];
    if (!target->phi_count)
        return;
    ir_extend_list(body, jump, target->phi_count);
    uint32_t position = body->lists.count - target->phi_count;
    each_link (p, target->phi_cells, at)
        body->lists.items[position++] = value_of(p, p->links.items[at].item);
}

static void rename_instruction(Promoter *p, Value value)
{
    IrBody *body = p->o->body;
    IrInstr *instr = ir_at(body, value);
    ir_resolve_operands(body, instr);
    if (instr->op == IR_JUMP) {
        pass_arguments(p, value);
    } else if (instr->op == IR_ZERO) {
        for (CellId id = NO_CELL; (id = next_zeroed_cell(body, &p->cells, instr, id));)
            if (p->cells.cells.items[id].is_promotable)
                scoped_set(&p->values, id, NO_VALUE);
    } else if (instr->op == IR_LOAD || instr->op == IR_STORE) {
        CellId id = p->cells.cell_of[value];
        if (!p->cells.cells.items[id].is_promotable)
            return;
        if (instr->op == IR_LOAD) {
            ir_replace(body, value, value_of(p, id));
        } else {
            scoped_set(&p->values, id, instr->b);
            ir_remove(body, value);
        }
    }
}

bool promote_slots(Optimizer *o)
{
    Promoter p = {.o = o, .work_left = BASE_WORK + o->phi_work_left};
    if (!find_cells(o, &p.cells))
        return false;
    p.blocks = arena_array(o->scratch, BlockState, o->body->blocks.count);
    vec_push(o->scratch, &p.links, (Link){0});
    find_frontiers(&p);
    for (CellId id = p.cells.cells.count; --id;) {
        Cell *cell = &p.cells.cells.items[id];
        cell->is_promotable &= !cell->crosses_blocks || p.work_left > 0;
        if (cell->is_promotable && cell->crosses_blocks)
            plan_phis(&p, id);
    }
    if (p.work_left < o->phi_work_left)
        o->phi_work_left = p.work_left > 0 ? p.work_left : 0;
    p.values = scoped_create(o->scratch, p.cells.cells.count);
    cfg_each (block, o->cfg->tree_order) {
        scoped_enter(&p.values, o->cfg, block);
        add_phis(&p, block);
        ir_each_value (o->body, block, value)
            rename_instruction(&p, value);
    }
    return true;
}
