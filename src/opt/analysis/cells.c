// Addresses only ever move upward. So an indexed access, or a pointer that is passed on, rules out the bytes of the
// slot from its offset up, and the scalars below stay cells.
#include "opt/analysis/cells.h"

#include "ir/location.h"

enum { MAX_CELLS_IN_SLOT = 64 };

typedef struct {
    const IrBody *body;
    Arena *arena;
    Cells *cells;
    uint32_t *limit; // by slot: cells must end before this
    IndexVec zeros;
} Finder;

static void rule_out(Finder *f, Location location)
{
    const IrInstr *root = ir_at(f->body, location.root);
    if (root->op == IR_SLOT && location.start < f->limit[root->index])
        f->limit[root->index] = (uint32_t)location.start;
}

static CellId cell_at(Finder *f, uint32_t slot, Location location)
{
    Cells *cells = f->cells;
    uint32_t count = 0;
    for (CellId id = cells->first_cell[slot]; id; id = cells->cells.items[id].next, count++) {
        const Cell *cell = &cells->cells.items[id];
        if (cell->offset != location.start)
            continue;
        if (cell->access != location.access)
            rule_out(f, location); // the variables of a frame that is too large share an offset
        return id;
    }
    if (count == MAX_CELLS_IN_SLOT || location.start >= f->limit[slot])
        return NO_CELL;
    vec_push(f->arena, &cells->cells,
             (Cell){.offset = (uint32_t)location.start, .access = location.access, .next = cells->first_cell[slot]});
    return cells->first_cell[slot] = cells->cells.count - 1;
}

static void note_store(Finder *f, CellId id, BlockId block)
{
    Cell *cell = &f->cells->cells.items[id];
    if (cell->last_store == block)
        return;
    cell->last_store = block;
    vec_push(f->arena, &f->cells->definitions, (Definition){block, cell->first_definition});
    cell->first_definition = f->cells->definitions.count - 1;
}

static void note_access(Finder *f, Value value)
{
    const IrInstr *instr = ir_at(f->body, value);
    Location location = locate_access(f->body, instr);
    const IrInstr *root = ir_at(f->body, location.root);
    if (root->op != IR_SLOT)
        return;
    if (location.period) {
        rule_out(f, location);
        return;
    }
    CellId id = f->cells->cell_of[value] = cell_at(f, root->index, location);
    if (id && instr->op == IR_STORE)
        note_store(f, id, instr->block);
    else if (f->cells->cells.items[id].last_store != instr->block)
        f->cells->cells.items[id].crosses_blocks = true;
}

static void note_instruction(Finder *f, Value value)
{
    IrInstr *instr = ir_at(f->body, value);
    ValueList escaping = instr->op == IR_COPY ? ir_operands(f->body, instr) : escaping_operands(f->body, instr);
    for (uint32_t i = 0; i < escaping.count; i++)
        if (ir_at(f->body, escaping.items[i])->type == IR_POINTER)
            rule_out(f, locate_bytes(f->body, escaping.items[i], 0));
    if (instr->op == IR_LOAD || instr->op == IR_STORE) {
        note_access(f, value);
    } else if (instr->op == IR_ZERO) {
        Location location = locate_bytes(f->body, instr->a, instr->size);
        if (location.period)
            rule_out(f, location);
        vec_push(f->arena, &f->zeros, value);
    }
}

CellId next_zeroed_cell(const IrBody *body, const Cells *cells, const IrInstr *zero, CellId after)
{
    Location location = locate_bytes(body, zero->a, zero->size);
    const IrInstr *root = ir_at(body, location.root);
    if (root->op != IR_SLOT)
        return NO_CELL;
    CellId id = after ? cells->cells.items[after].next : cells->first_cell[root->index];
    while (id && (uint64_t)(cells->cells.items[id].offset - location.start) >= location.size)
        id = cells->cells.items[id].next;
    return id;
}

static bool mark_promotable(const Finder *f)
{
    bool found = false;
    for (uint32_t slot = 0; slot < f->body->slots.count; slot++) {
        for (CellId id = f->cells->first_cell[slot]; id; id = f->cells->cells.items[id].next) {
            Cell *cell = &f->cells->cells.items[id];
            cell->is_promotable = cell->offset + ir_type_size(cell->access) <= f->limit[slot];
            found |= cell->is_promotable;
        }
    }
    return found;
}

bool find_cells(const Optimizer *o, Cells *cells)
{
    const IrBody *body = o->body;
    *cells = (Cells){.cell_of = arena_array(o->scratch, CellId, body->instrs.count),
                     .first_cell = arena_array(o->scratch, CellId, body->slots.count)};
    vec_push(o->scratch, &cells->cells, (Cell){0});
    vec_push(o->scratch, &cells->definitions, (Definition){0});
    Finder f = {body, o->scratch, cells, arena_array(o->scratch, uint32_t, body->slots.count), {0}};
    for (uint32_t slot = 0; slot < body->slots.count; slot++)
        f.limit[slot] = body->slots.items[slot].size;
    ir_each_block (body, block)
        ir_each_value (body, block, value)
            note_instruction(&f, value);
    vec_each (const Value, zero, &f.zeros)
        for (CellId id = NO_CELL; (id = next_zeroed_cell(body, cells, ir_at(body, *zero), id));)
            note_store(&f, id, ir_at(body, *zero)->block);
    return mark_promotable(&f);
}
