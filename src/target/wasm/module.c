// Links the program with the run-time library.
//
// The functions are WASI's imports, then all of the program's, then those of the library that some function before
// them calls. The library reaches what M cannot say through primitives: functions whose bodies are stand-ins, and whose
// calls become an import's call or one instruction.
#include "target/wasm/writer.h"

static const unsigned char library_source[] = {
#include "wasm-library.m.inc"
};

#define UNLINKED UINT32_MAX // in place of the index of a function that nothing has called yet

static const char *const imports[] = {"fd_read", "fd_write", "fd_fdstat_get", "proc_exit"};

// An address, a reference and a character are all an i32, so some need no instruction.
static const struct {
    const char *name;
    WasmOp op;
} primitives[] = {
    {"load_byte", WASM_I32_LOAD8},
    {"store_byte", WASM_I32_STORE8},
    {"copy_bytes", WASM_MEMORY_COPY},
    {"fill_bytes", WASM_MEMORY_FILL},
    {"memory_pages", WASM_MEMORY_SIZE},
    {"grow_memory", WASM_MEMORY_GROW},
    {"floor", WASM_F64_FLOOR},
    {"truncate", WASM_I32_TRUNC},
    {"address_of", WASM_NOP},
    {"address_of_text", WASM_NOP},
    {"code", WASM_NOP},
    {"character", WASM_NOP},
};

Text wasm_library_source(void)
{
    return (Text){(const char *)library_source, sizeof library_source};
}

// Gives a function the next index. Its code comes later.
static void declare(WasmWriter *writer, WasmUnit *unit, FunctionId id)
{
    const IrFunction *header = &unit->module->functions.items[id];
    bool is_library = unit == &writer->library;
    WasmFunction function = {.name = header->name,
                             .is_library = is_library,
                             .place = is_library ? NO_PLACE : header->place,
                             .param_count = header->param_count,
                             .result_count = header->result_count};
    for (uint32_t i = 0; i < header->param_count; i++)
        vec_push(writer->arena, &function.locals,
                 (WasmLocal){header->params[i].name, wasm_type(header->params[i].type)});
    for (uint32_t i = 0; i < header->result_count; i++)
        function.results[i] = wasm_type(header->results[i]);
    unit->functions[id] = writer->module->functions.count;
    vec_push(writer->arena, &writer->module->functions, function);
}

static FunctionId library_function_named(const WasmWriter *writer, const char *name)
{
    FunctionId id = writer->library.module->functions.count - 1;
    while (id > 0 && strcmp(writer->library.module->functions.items[id].name, name) != 0)
        id--;
    return id;
}

static uint32_t link_library_function(WasmWriter *writer, FunctionId id)
{
    if (writer->library.functions[id] == UNLINKED) {
        declare(writer, &writer->library, id);
        vec_push(writer->arena, &writer->wanted, id);
    }
    return writer->library.functions[id];
}

void wasm_call_library(WasmWriter *writer, const char *name)
{
    wasm_emit_with(writer, WASM_CALL, link_library_function(writer, library_function_named(writer, name)));
}

void wasm_call(WasmWriter *writer, FunctionId callee)
{
    if (writer->current.unit == &writer->program) {
        wasm_emit_with(writer, WASM_CALL, writer->program.functions[callee]);
        return;
    }
    for (size_t i = 0; i < COUNT_OF(primitives); i++)
        if (strcmp(writer->library.module->functions.items[callee].name, primitives[i].name) == 0) {
            if (primitives[i].op != WASM_NOP)
                wasm_emit(writer, primitives[i].op);
            return;
        }
    wasm_emit_with(writer, WASM_CALL, link_library_function(writer, callee));
}

static void translate(WasmWriter *writer, WasmUnit *unit, FunctionId id, Arena *scratch)
{
    uint32_t index = unit->functions[id];
    writer->current = (WasmBody){.made = writer->module->functions.items[index],
                                 .unit = unit,
                                 .body = ir_module_body(unit->module, id, scratch)};
    wasm_write_body(writer);
    writer->module->functions.items[index] = writer->current.made;
    arena_reset(scratch);
}

// WASI runs a command by calling `_start`.
static void add_start(WasmWriter *writer)
{
    writer->current = (WasmBody){.made = {.name = "start", .export_name = "_start", .is_library = true}};
    wasm_call_library(writer, "open_output");
    wasm_emit_with(writer, WASM_CALL, writer->program.functions[writer->program.module->entry]);
    wasm_call_library(writer, "finish");
    vec_push(writer->arena, &writer->module->functions, writer->current.made);
}

// It takes the index of the function that ran out, and is called by that function or by the host.
static void add_stack_overflow(WasmWriter *writer)
{
    WasmFunction header = {
        .name = "stack_overflow", .export_name = "stack_overflow", .is_library = true, .param_count = 1};
    writer->current = (WasmBody){.made = header};
    vec_push(writer->arena, &writer->current.made.locals, (WasmLocal){"index", WASM_I32});
    wasm_emit_with(writer, WASM_LOCAL_GET, 0);
    wasm_emit_int(writer, wasm_function_sites_address(writer));
    wasm_emit_int(writer, writer->program.functions[0]);
    wasm_emit_int(writer, writer->program.module->functions.count);
    wasm_call_library(writer, "fail_stack");
    writer->stack_overflow = writer->module->functions.count;
    vec_push(writer->arena, &writer->module->functions, writer->current.made);
}

static WasmUnit create_unit(Arena *arena, const IrModule *module)
{
    WasmUnit unit = {module, arena_array(arena, uint32_t, module->functions.count),
                     arena_array(arena, uint32_t, module->globals.count),
                     arena_array(arena, uint32_t, module->strings.count)};
    for (FunctionId id = 0; id < module->functions.count; id++)
        unit.functions[id] = UNLINKED;
    return unit;
}

const WasmModule *wasm_compile(Arena *arena, const IrModule *program, const IrModule *library)
{
    WasmWriter writer = {.arena = arena,
                         .module = arena_new(arena, WasmModule),
                         .program = create_unit(arena, program),
                         .library = create_unit(arena, library)};
    wasm_place_globals(&writer);
    for (; writer.module->import_count < COUNT_OF(imports); writer.module->import_count++)
        declare(&writer, &writer.library, library_function_named(&writer, imports[writer.module->import_count]));
    for (FunctionId id = 0; id < program->functions.count; id++)
        declare(&writer, &writer.program, id);
    add_start(&writer);
    add_stack_overflow(&writer);

    Arena *scratch = arena_child(arena);
    for (FunctionId id = 0; id < program->functions.count; id++)
        translate(&writer, &writer.program, id, scratch);
    for (uint32_t i = 0; i < writer.wanted.count; i++)
        translate(&writer, &writer.library, writer.wanted.items[i], scratch);
    arena_free(scratch);
    wasm_place_stack(&writer);
    return writer.module;
}
