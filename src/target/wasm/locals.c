// Gives a local to each scalar variable, and to each value that is a statement. The other variables go in the frame.
//
// An engine's time for each branch grows with the number of locals, and it takes at most 50,000. So values share them,
// by linear scan: a value holds its local from its first assignment to its last use, in the order of the code. Past a
// bound, what is left is spilled to the frame.
#include "base/align.h"
#include "target/wasm/writer.h"

enum { CELL_SIZE = 8, MOST_NAMED_LOCALS = 200, MOST_LOCALS = 500 };

typedef struct {
    WasmWriter *writer;
    uint32_t *times;       // by Value: the number of the statement that it is, or is nested in
    uint32_t *ends;        // by Value: the time up to which its local is needed
    uint32_t *block_ends;  // by BlockId: the time of its terminator
    bool *has_home;        // by Value
    Value *first_ending;   // by time: a list of the values that hold a local until then
    Value *next_ending;    // by Value
    VEC(WasmHome) free[2]; // by whether they hold floats
    uint32_t passages[2];  // the same: the locals that spilled values pass through, or 0
    uint64_t frame_size;
} Scan;

static uint32_t new_local(WasmWriter *writer, const char *name, IrType type)
{
    vec_push(writer->arena, &writer->current.made.locals, (WasmLocal){name, wasm_type(type)});
    return writer->current.made.locals.count - 1;
}

static uint32_t new_frame_bytes(Scan *scan, uint32_t size)
{
    uint32_t offset = (uint32_t)scan->frame_size;
    scan->frame_size += align_up(size ? size : 1, CELL_SIZE);
    return offset;
}

static void place_slots(Scan *scan)
{
    WasmBody *current = &scan->writer->current;
    for (uint32_t i = 0; i < current->body->slots.count; i++) {
        const IrVariable *slot = &current->body->slots.items[i];
        Shape *shape = &current->nesting.slots[i];
        if (*shape != SHAPE_UNUSED && current->made.locals.count >= MOST_NAMED_LOCALS)
            *shape = SHAPE_ARRAY;
        if (*shape == SHAPE_ARRAY)
            current->slots[i] = new_frame_bytes(scan, slot->size);
        else if (*shape != SHAPE_UNUSED)
            current->slots[i] = new_local(scan->writer, slot->name, *shape);
    }
}

// A store takes its address below its value, so a spilled value passes through a local on its way.
static WasmHome new_home(Scan *scan, IrType type)
{
    WasmBody *current = &scan->writer->current;
    if (current->made.locals.count < MOST_LOCALS)
        return (WasmHome){.local = new_local(scan->writer, NULL, type)};
    uint32_t *passage = &scan->passages[type == IR_FLOAT];
    *passage = *passage ? *passage : new_local(scan->writer, "spilled", type);
    return (WasmHome){*passage, true, new_frame_bytes(scan, CELL_SIZE)};
}

void wasm_get(WasmWriter *writer, Value value)
{
    WasmHome home = writer->current.homes[value];
    wasm_emit_with(writer, WASM_LOCAL_GET, home.is_spilled ? writer->current.frame_local : home.local);
    if (home.is_spilled)
        wasm_emit_with(writer, ir_at(writer->current.body, value)->type == IR_FLOAT ? WASM_F64_LOAD : WASM_I32_LOAD,
                       home.offset);
}

void wasm_set(WasmWriter *writer, Value value)
{
    WasmHome home = writer->current.homes[value];
    wasm_emit_with(writer, WASM_LOCAL_SET, home.local);
    if (!home.is_spilled)
        return;
    wasm_emit_with(writer, WASM_LOCAL_GET, writer->current.frame_local);
    wasm_emit_with(writer, WASM_LOCAL_GET, home.local);
    wasm_emit_with(writer, ir_at(writer->current.body, value)->type == IR_FLOAT ? WASM_F64_STORE : WASM_I32_STORE,
                   home.offset);
}

static bool repeats_operands(const IrInstr *instr)
{
    return ir_may_fail(instr) || ir_is_index_check(instr) || instr->op == IR_COPY || instr->op == IR_ZERO;
}

// The stack has no way to duplicate a value, so an operand that is needed twice becomes a statement.
static void unnest_repeated_operands(const WasmBody *current)
{
    cfg_each (block, current->cfg->order)
        ir_each_value (current->body, block, value) {
            IrInstr *instr = ir_at(current->body, value);
            ValueList operands = ir_operands(current->body, instr);
            for (uint32_t i = 0; i < operands.count && repeats_operands(instr); i++)
                if (current->nesting.forms[operands.items[i]] == FORM_NESTED)
                    current->nesting.forms[operands.items[i]] = FORM_STATEMENT;
        }
}

// Returns the number of times.
static uint32_t number_statements(const Scan *scan)
{
    const WasmBody *current = &scan->writer->current;
    uint32_t time = 0;
    cfg_each (block, current->cfg->order) {
        ir_each_value (current->body, block, value)
            scan->ends[value] = scan->times[value] = ++time;
        scan->block_ends[block] = time;
    }
    return time + 1;
}

// A loop needs a value from outside it again in each round, so up to its end.
static void note_use(const Scan *scan, Value value, Value user)
{
    const WasmBody *current = &scan->writer->current;
    const Cfg *cfg = current->cfg;
    BlockId home = ir_at(current->body, value)->block;
    uint32_t end = scan->times[user];
    if (current->nesting.forms[value] == FORM_NESTED)
        scan->times[value] = end;
    if (current->nesting.forms[value] != FORM_STATEMENT)
        return;
    for (const Loop *loop = &cfg->loops.items[cfg->nodes[ir_at(current->body, user)->block].loop];
         loop->depth && !cfg_loop_holds(cfg, loop, home); loop = &cfg->loops.items[loop->parent])
        end = scan->block_ends[vec_last(&loop->blocks)];
    scan->ends[value] = end > scan->ends[value] ? end : scan->ends[value];
}

#define each_phi(body, block, phi)                                                                                     \
    for (Value phi = ir_block(body, block)->first; ir_at(body, phi)->op == IR_PHI; phi = ir_at(body, phi)->next)

// Backward, so that a nested value has its time before its own operands need it. A back edge assigns to its target's
// phis, so they keep their locals up to there.
static void find_ends(const Scan *scan, BlockId block)
{
    const IrBody *body = scan->writer->current.body;
    if (ir_terminator(body, block)->op == IR_JUMP)
        each_phi (body, ir_terminator(body, block)->targets[0], phi)
            scan->ends[phi] = scan->block_ends[block] > scan->ends[phi] ? scan->block_ends[block] : scan->ends[phi];
    for (Value value = ir_block(body, block)->last; value; value = ir_at(body, value)->previous) {
        ValueList operands = ir_operands(body, ir_at(body, value));
        for (uint32_t i = 0; i < operands.count && scan->writer->current.nesting.forms[value] != FORM_DROPPED; i++)
            note_use(scan, operands.items[i], value);
    }
}

static void give_home(Scan *scan, Value value)
{
    WasmBody *current = &scan->writer->current;
    const IrInstr *instr = ir_at(current->body, value);
    if (scan->has_home[value] || current->nesting.forms[value] != FORM_STATEMENT || instr->type == IR_VOID ||
        instr->op == IR_PARAM)
        return;
    bool is_float = instr->type == IR_FLOAT;
    current->homes[value] = scan->free[is_float].count ? vec_pop(&scan->free[is_float]) : new_home(scan, instr->type);
    scan->has_home[value] = true;
    scan->next_ending[value] = scan->first_ending[scan->ends[value]];
    scan->first_ending[scan->ends[value]] = value;
}

// A statement's operands give up their locals only after it, since a check reads them after the result is set.
static void scan_block(Scan *scan, BlockId block, uint32_t time)
{
    const WasmBody *current = &scan->writer->current;
    const IrBody *body = current->body;
    ir_each_value (body, block, value) {
        const IrInstr *instr = ir_at(body, value);
        give_home(scan, value);
        // The first jump to a block sets its phis, and a call sets all its results at once.
        if (instr->op == IR_JUMP)
            each_phi (body, instr->targets[0], phi)
                give_home(scan, phi);
        for (Value result = instr->next; ir_at(body, result)->op == IR_RESULT; result = ir_at(body, result)->next)
            give_home(scan, result);
        for (Value ended = scan->first_ending[++time]; ended; ended = scan->next_ending[ended])
            vec_push(body->arena, &scan->free[ir_at(body, ended)->type == IR_FLOAT], current->homes[ended]);
    }
}

void wasm_assign_locals(WasmWriter *writer)
{
    WasmBody *current = &writer->current;
    const IrBody *body = current->body;
    BlockList order = current->cfg->order;
    unnest_repeated_operands(current);
    current->homes = arena_array(body->arena, WasmHome, body->instrs.count);
    current->slots = arena_array(body->arena, uint32_t, body->slots.count);
    Scan scan = {.writer = writer,
                 .times = arena_array(body->arena, uint32_t, body->instrs.count),
                 .ends = arena_array(body->arena, uint32_t, body->instrs.count),
                 .block_ends = arena_array(body->arena, uint32_t, body->blocks.count),
                 .has_home = arena_array(body->arena, bool, body->instrs.count),
                 .next_ending = arena_array(body->arena, Value, body->instrs.count)};
    place_slots(&scan);
    scan.first_ending = arena_array(body->arena, Value, number_statements(&scan));
    cfg_each (block, order)
        find_ends(&scan, block);
    cfg_each (block, order)
        scan_block(&scan, block, block_at ? scan.block_ends[order.items[block_at - 1]] : 0);
    // A frame that is larger than the stack fails its check, so its offsets do not matter.
    current->frame_size = scan.frame_size <= WASM_STACK_SIZE ? (uint32_t)scan.frame_size : WASM_STACK_SIZE + CELL_SIZE;
    if (current->frame_size)
        current->frame_local = new_local(writer, "frame", IR_POINTER);
}
