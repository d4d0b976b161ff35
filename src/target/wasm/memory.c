// The layout of memory. From address 0 up, it holds:
//
//     zeros, for the null pointer | the library's globals | the program's | strings and sites | a margin | the stack
//
// The memory then grows, for the heap of library/heap.m.
// A site is where a run-time error can happen. It is the record `Site` of library/errors.m.
#include "base/align.h"
#include "base/terminal.h"
#include "target/wasm/writer.h"

enum {
    NULL_SIZE = 16,
    ALIGNMENT = 8,
    WORD_SIZE = 4,
    STACK_MARGIN = 16 << 10, // for the library's frames, which are not checked
};

static void place_globals_of(WasmModule *module, WasmUnit *unit)
{
    for (uint32_t i = 0; i < unit->module->globals.count; i++) {
        const IrVariable *global = &unit->module->globals.items[i];
        module->data_address = align_up(module->data_address, global->alignment);
        unit->globals[i] = (uint32_t)module->data_address;
        module->data_address += global->size;
    }
}

void wasm_place_globals(WasmWriter *writer)
{
    WasmModule *module = writer->module;
    module->data_address = NULL_SIZE;
    place_globals_of(module, &writer->library);
    place_globals_of(module, &writer->program);
    module->data_address = align_up(module->data_address, ALIGNMENT);
    module->data.arena = writer->arena;
    writer->sites.notes = arena_array(writer->arena, uint32_t, writer->program.module->sources->calls.count + 1);
}

static uint32_t next_address(const WasmModule *module)
{
    return (uint32_t)(module->data_address + module->data.length);
}

static uint32_t add_text(WasmModule *module, Text text)
{
    uint32_t address = next_address(module);
    buffer_append(&module->data, text.bytes, text.length);
    buffer_put(&module->data, 0);
    return address;
}

static uint32_t add_words(WasmModule *module, const IndexVec *words)
{
    buffer_repeat(&module->data, 0, align_up(module->data.length, WORD_SIZE) - module->data.length);
    uint32_t address = next_address(module);
    for (size_t i = 0; i < (size_t)words->count * WORD_SIZE; i++)
        buffer_put(&module->data, (char)(words->items[i / WORD_SIZE] >> 8 * (i % WORD_SIZE)));
    return address;
}

uint32_t wasm_string_address(WasmWriter *writer, uint32_t string)
{
    const WasmUnit *unit = writer->current.unit;
    if (!unit->strings[string])
        unit->strings[string] = add_text(writer->module, unit->module->strings.items[string]);
    return unit->strings[string];
}

// Adds the texts that a site needs, and appends its words.
static void describe_site(WasmWriter *writer, Place place, IndexVec *words)
{
    const Sources *sources = writer->program.module->sources;
    WasmSites *sites = &writer->sites;
    Position position = sources_position(sources, place, &sites->cursor);
    if (position.file && position.file != sites->file) {
        sites->file = position.file;
        sites->file_address = add_text(writer->module, visible_text(writer->arena, text_of(position.file)));
    }
    if (position.call && !sites->notes[position.call]) {
        sites->notes[position.call] = next_address(writer->module);
        sources_write_call_notes(sources, position.call, &writer->module->data);
        buffer_put(&writer->module->data, 0);
    }
    const uint32_t site[] = {position.file ? sites->file_address : 0, position.line, position.column,
                             sites->notes[position.call]};
    for (size_t i = 0; i < COUNT_OF(site); i++)
        vec_push(writer->arena, words, site[i]);
}

uint32_t wasm_site_address(WasmWriter *writer, Place place)
{
    writer->sites.words.count = 0;
    describe_site(writer, place, &writer->sites.words);
    return add_words(writer->module, &writer->sites.words);
}

uint32_t wasm_function_sites_address(WasmWriter *writer)
{
    IndexVec words = {0};
    vec_each (const IrFunction, function, &writer->program.module->functions) {
        describe_site(writer, function->place, &words);
        uint32_t name = add_text(writer->module, text_of(function->name));
        vec_push(writer->arena, &words, name);
    }
    return add_words(writer->module, &words);
}

void wasm_place_stack(WasmWriter *writer)
{
    WasmModule *module = writer->module;
    uint64_t limit = align_up(module->data_address + module->data.length + STACK_MARGIN, WASM_PAGE_SIZE);
    module->globals[WASM_STACK_LIMIT] = limit;
    module->globals[WASM_STACK_POINTER] = module->memory_size = limit + WASM_STACK_SIZE;
}
