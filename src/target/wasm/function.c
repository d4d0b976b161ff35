// One function: its frame, and its blocks inside the scopes that scopes.c chose.
//
// Scalars are locals, which the engine keeps on a stack of its own. Only what needs an address lies in a frame in
// memory. If the engine's stack ends first, the host tells the library: see js/wasi.mjs.
#include "target/wasm/scopes.h"
#include "target/wasm/writer.h"

typedef struct {
    WasmWriter *writer;
    VEC(const WasmScope *) open;
    uint32_t *depths;   // by BlockId: how many scopes lie outside the open one that leads to it
    BlockId next_block; // the one that the current block falls into
} Flow;

static void enter_frame(WasmWriter *writer)
{
    const WasmBody *current = &writer->current;
    if (!current->frame_size)
        return;
    wasm_emit_with(writer, WASM_GLOBAL_GET, WASM_STACK_POINTER);
    wasm_emit_int(writer, current->frame_size);
    wasm_emit(writer, WASM_I32_SUB);
    wasm_emit_with(writer, WASM_LOCAL_TEE, current->frame_local);
    if (!current->made.is_library) {
        wasm_emit_with(writer, WASM_GLOBAL_GET, WASM_STACK_LIMIT);
        wasm_emit(writer, WASM_I32_LT);
        wasm_emit(writer, WASM_IF);
        wasm_emit_int(writer, current->unit->functions[current->body->function]);
        wasm_emit_with(writer, WASM_CALL, writer->stack_overflow);
        wasm_emit(writer, WASM_END);
        wasm_emit_with(writer, WASM_LOCAL_GET, current->frame_local);
    }
    wasm_emit_with(writer, WASM_GLOBAL_SET, WASM_STACK_POINTER);
}

void wasm_leave_frame(WasmWriter *writer)
{
    if (!writer->current.frame_size)
        return;
    wasm_emit_with(writer, WASM_LOCAL_GET, writer->current.frame_local);
    wasm_emit_int(writer, writer->current.frame_size);
    wasm_emit(writer, WASM_I32_ADD);
    wasm_emit_with(writer, WASM_GLOBAL_SET, WASM_STACK_POINTER);
}

// A loop's header may have a `block` too, but that one has ended by the time that the `loop` starts.
static void open_scopes(Flow *flow, const WasmScope *scope)
{
    for (; scope; scope = scope->inner) {
        flow->depths[scope->target] = flow->open.count;
        vec_push(flow->writer->current.body->arena, &flow->open, scope);
        wasm_emit_with(flow->writer, scope->is_loop ? WASM_LOOP : WASM_BLOCK, scope->target);
    }
}

static void close_scopes(Flow *flow, uint32_t end)
{
    for (; flow->open.count && vec_last(&flow->open)->end == end; flow->open.count--)
        wasm_emit(flow->writer, WASM_END);
}

static void branch_to(const Flow *flow, WasmOp op, BlockId target)
{
    wasm_emit_with(flow->writer, op, flow->open.count - 1 - flow->depths[target]);
}

static void write_edges(const Flow *flow, const IrInstr *last)
{
    if (ir_target_count(last) == 0)
        return;
    BlockId rest = last->targets[0];
    if (last->op == IR_BRANCH && last->targets[0] != last->targets[1]) {
        bool negated = last->targets[0] == flow->next_block;
        wasm_push_condition(flow->writer, last->a, negated);
        branch_to(flow, WASM_BR_IF, last->targets[negated]);
        rest = last->targets[!negated];
    }
    if (rest != flow->next_block)
        branch_to(flow, WASM_BR, rest);
}

static void write_blocks(WasmWriter *writer)
{
    WasmBody *current = &writer->current;
    const IrBody *body = current->body;
    BlockList order = current->cfg->order;
    const WasmScope **starting = wasm_plan_scopes(current->cfg, body->arena);
    Flow flow = {.writer = writer, .depths = arena_array(body->arena, uint32_t, body->blocks.count)};
    for (uint32_t position = 0; position < order.count; position++) {
        flow.next_block = position + 1 < order.count ? order.items[position + 1] : NO_BLOCK;
        open_scopes(&flow, starting[position]);
        wasm_write_block(writer, order.items[position]);
        write_edges(&flow, ir_terminator(body, order.items[position]));
        current->place = NO_PLACE;
        close_scopes(&flow, position + 1);
    }
    // A validator takes it that control can pass a loop's end, and would ask for the results there.
    if (vec_last(&current->made.code).op == WASM_END)
        wasm_emit(writer, WASM_UNREACHABLE);
}

void wasm_write_body(WasmWriter *writer)
{
    WasmBody *current = &writer->current;
    current->cfg = cfg_analyze(current->body, current->body->arena);
    current->nesting = plan_nesting(current->body);
    current->place = current->made.place;
    wasm_assign_locals(writer);
    enter_frame(writer);
    write_blocks(writer);
}
