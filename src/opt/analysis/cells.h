// The cells of a body: the scalars in its slots that only plain loads and stores reach, and that can therefore live
// in registers. A cell is a whole scalar variable, a field of a record, or an element at a constant index.
#ifndef MACRAME_OPT_CELLS_H
#define MACRAME_OPT_CELLS_H

#include "opt/optimizer.h"

typedef uint32_t CellId;

enum { NO_CELL = 0 };

typedef struct {
    uint32_t offset;
    IrType access;
    CellId next; // in the same slot
    bool is_promotable;
    bool crosses_blocks;       // some block loads it before it stores it
    BlockId last_store;        // the block of the latest store met
    uint32_t first_definition; // in `definitions`
} Cell;

// One of the blocks that store a cell.
typedef struct {
    BlockId block;
    uint32_t next;
} Definition;

typedef struct {
    VEC(Cell) cells;
    VEC(Definition) definitions; // entry 0 ends a list
    CellId *cell_of;             // by Value, for loads and stores
    CellId *first_cell;          // by slot
} Cells;

// Returns whether any cell is promotable.
bool find_cells(const Optimizer *o, Cells *cells);

// Each call gives the next cell that an IR_ZERO clears, starting after NO_CELL, and NO_CELL at the end.
CellId next_zeroed_cell(const IrBody *body, const Cells *cells, const IrInstr *zero, CellId after);

#endif
