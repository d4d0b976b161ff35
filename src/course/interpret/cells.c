// The interpreter's memory: how many cells a type takes, and rows of cells that are freed last in, first out.
#include "course/interpret/interpreter.h"

enum { MOST_CELLS = 1 << 24, CELLS_IN_STEP = 64 };

TypeId full_type(const Program *program, TypeId type)
{
    while (type_at(program, type)->kind == TYPE_PRIVATE)
        type = type_at(program, type)->inner;
    return type;
}

// Until its ARRAY is reached, the range is empty.
static Shape array_bounds(const Interpreter *in, TypeId id)
{
    const Type *array = type_at(in->program, id);
    const Cell *bounds = in->homes[bounds_id(in->program, id)];
    if (!bounds)
        return (Shape){.low = array->low, .high = array->high};
    if (bounds->bits != UNSET_BITS)
        return (Shape){.low = (int32_t)bounds[0].value, .high = (int32_t)bounds[1].value};
    int32_t low = array->high == INT32_MAX ? 1 : array->high + 1;
    low = array->low == INT32_MIN ? low : array->low;
    return (Shape){.low = low, .high = low - 1};
}

Shape measure_shape(Interpreter *in, TypeId type)
{
    TypeId id = full_type(in->program, type);
    const Type *full = type_at(in->program, id);
    Shape shape = {.cells = full->kind != TYPE_RECORD};
    go_deeper(in);
    if (full->kind == TYPE_ARRAY) {
        shape = array_bounds(in, id);
        shape.cells = (uint64_t)((int64_t)shape.high - shape.low + 1) * shape_of(in, full->inner).cells;
    }
    for (TypeId field = full->kind == TYPE_RECORD ? full->next_field : NO_FIELD; field;
         field = type_at(in->program, field)->next_field) {
        in->shapes[field].cells = shape.cells;
        shape.cells += shape_of(in, type_at(in->program, field)->inner).cells;
    }
    in->depth--;
    if (shape.cells > MOST_CELLS)
        abandon_run(in);
    if (!full->descriptor)
        in->shapes[type] = shape;
    return shape;
}

static Cell *new_row(Interpreter *in, size_t count)
{
    count += count == 0;
    if ((in->row_cells += count) > MOST_CELLS)
        abandon_run(in);
    count_steps(in, count / CELLS_IN_STEP);
    Cell *cells = pool_alloc(&in->pool, count * sizeof(Cell));
    vec_push(in->pool.arena, &in->rows, (CellRow){cells, count});
    for (size_t i = 0; i < count; i++)
        cells[i].bits = UNSET_BITS;
    return cells;
}

Cell *new_cells(Interpreter *in, TypeId type)
{
    return new_row(in, (size_t)shape_of(in, type).cells);
}

void exchange_homes(Interpreter *in, uint32_t first)
{
    for (uint32_t i = first; i < in->bindings.count; i++) {
        Rebinding *binding = &in->bindings.items[i];
        Cell *home = binding->home;
        binding->home = in->homes[binding->object];
        in->homes[binding->object] = home;
    }
}

// The bounds come first among the locals, and each takes effect at once, so no variable is sized by an older call's.
void bind_locals(Interpreter *in, uint32_t first)
{
    exchange_homes(in, first);
    count_steps(in, in->locals[in->routine].count / 4);
    vec_each (const ObjectId, local, &in->locals[in->routine]) {
        bool is_bounds = *local >= in->program->objects.count;
        Cell *home = is_bounds ? new_row(in, 2) : new_cells(in, object_at(in->program, *local)->type);
        vec_push(in->pool.arena, &in->bindings, (Rebinding){*local, in->homes[*local], NULL});
        in->homes[*local] = home;
    }
}

void set_bounds(Interpreter *in, TypeId array, int32_t low, int32_t high)
{
    IndexVec waiting = {0};
    count_steps(in, in->locals[in->routine].count / 4);
    vec_each (const ObjectId, local, &in->locals[in->routine])
        if (*local < in->program->objects.count && !shape_of(in, object_at(in->program, *local)->type).cells)
            vec_push(in->pool.arena, &waiting, *local);
    Cell *bounds = in->homes[bounds_id(in->program, array)];
    bounds[0].value = low;
    bounds[1].value = high;
    vec_each (const ObjectId, variable, &waiting)
        in->homes[*variable] = new_cells(in, object_at(in->program, *variable)->type);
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
    uint64_t count = shape_of(in, type).cells;
    count_steps(in, count / CELLS_IN_STEP);
    for (uint64_t i = 0; i < count; i++)
        cells[i].bits = UNSET_BITS;
}

void copy_cells(Interpreter *in, Cell *to, const Cell *from, TypeId type)
{
    size_t count = (size_t)shape_of(in, type).cells;
    count_steps(in, count / CELLS_IN_STEP);
    memmove(to, from, count * sizeof(Cell));
}
