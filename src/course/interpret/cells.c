// The interpreter's memory: how many cells a type takes, and rows of cells that are freed last in, first out.
#include "course/interpret/interpreter.h"

enum { MOST_CELLS = 1 << 24, CELLS_IN_STEP = 64 };

TypeId full_type(const Program *program, TypeId type)
{
    while (type_at(program, type)->kind == TYPE_PRIVATE)
        type = type_at(program, type)->inner;
    return type;
}

static Shape measure(Interpreter *in, const Type *type)
{
    if (type->kind == TYPE_ARRAY) {
        uint64_t length = (uint64_t)((int64_t)type->high - type->low + 1);
        return (Shape){length * shape_of(in, type->inner)->cells, type->low, type->high};
    }
    if (type->kind != TYPE_RECORD)
        return (Shape){.cells = 1};
    uint64_t cells = 0;
    for (TypeId field = type->next_field; field; field = type_at(in->program, field)->next_field) {
        in->shapes[field].cells = cells;
        cells += shape_of(in, type_at(in->program, field)->inner)->cells;
    }
    return (Shape){.cells = cells};
}

const Shape *shape_of(Interpreter *in, TypeId type)
{
    type = full_type(in->program, type);
    Shape *shape = &in->shapes[type];
    if (!shape->cells) {
        go_deeper(in);
        *shape = measure(in, type_at(in->program, type));
        in->depth--;
    }
    if (shape->cells > MOST_CELLS)
        abandon_run(in);
    return shape;
}

Cell *new_cells(Interpreter *in, TypeId type)
{
    size_t count = (size_t)shape_of(in, type)->cells;
    if ((in->row_cells += count) > MOST_CELLS)
        abandon_run(in);
    Cell *cells = pool_alloc(&in->pool, count * sizeof(Cell));
    vec_push(in->pool.arena, &in->rows, (CellRow){cells, count});
    unset_cells(in, cells, type);
    return cells;
}

void free_rows(Interpreter *in, uint32_t kept)
{
    while (in->rows.count > kept) {
        CellRow row = vec_pop(&in->rows);
        in->row_cells -= row.count;
        pool_free(&in->pool, row.cells, row.count * sizeof(Cell));
    }
}

void unset_cells(Interpreter *in, Cell *cells, TypeId type)
{
    uint64_t count = shape_of(in, type)->cells;
    count_steps(in, count / CELLS_IN_STEP);
    for (uint64_t i = 0; i < count; i++)
        cells[i].bits = UNSET_BITS;
}

void copy_cells(Interpreter *in, Cell *to, const Cell *from, TypeId type)
{
    size_t count = (size_t)shape_of(in, type)->cells;
    count_steps(in, count / CELLS_IN_STEP);
    memmove(to, from, count * sizeof(Cell));
}
