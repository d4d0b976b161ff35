// The code of a sound program: each function's IR after each pass, its control-flow graph before and after the
// optimizer, its frames, and the assembly of both machines.
#include <inttypes.h>
#include <stdlib.h>

#include "base/digest.h"
#include "explain/page.h"
#include "ir/print.h"
#include "opt/optimize.h"
#include "target/mips/mips.h"
#include "target/x64/x64.h"

enum {
    MAX_PASS_LINES =
        3000000,           // printed in all; past this or PASSES_SHARE, functions show only their first and last form
    MAX_GRAPH_SIZE = 1000, // dot takes more than linear time
    MAX_GRAPH_LINES = 5000,
    MAX_DRAWN_SIZE = 30000, // of all graphs
    MAX_BLOCK_COLUMNS = 32,
};

typedef struct {
    Page *page;
    Arena *scratch;
    FunctionId function; // the one whose passes are wanted; the optimizer may look into others meanwhile
    Digest last_form;    // of its body after the latest pass
    size_t pass_lines, passes_size, drawn_size;
} CodeWriter;

static Phrases print_body(const CodeWriter *writer, const IrBody *body)
{
    Listing listing = listing_create(writer->scratch, writer->page->sources);
    ir_print_body(body, &listing);
    return listing_lines(writer->scratch, &listing);
}

static bool has_room_for_passes(const CodeWriter *writer)
{
    return writer->pass_lines < MAX_PASS_LINES && writer->passes_size < PASSES_SHARE;
}

#define BYTES_OF(vector) ((Text){(const char *)(vector).items, (vector).count * sizeof *(vector).items})

// Most passes change nothing in most functions, and printing takes longer than they do.
static bool has_changed(CodeWriter *writer, const IrBody *body)
{
    const Text parts[] = {BYTES_OF(body->instrs), BYTES_OF(body->blocks), BYTES_OF(body->layout), BYTES_OF(body->lists),
                          BYTES_OF(body->slots)};
    Digest before = writer->last_form;
    writer->last_form = (Digest){{body->function}};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        digest_add(&writer->last_form, parts[i]);
    return memcmp(&before, &writer->last_form, sizeof before) != 0;
}

static void put_pass(void *context, const char *pass, const IrBody *body)
{
    CodeWriter *writer = context;
    if (body->function != writer->function)
        return;
    Phrases lines = has_changed(writer, body) ? print_body(writer, body) : (Phrases){0};
    size_t size_before = page_size(writer->page);
    put_json(&writer->page->data, "{\"pass\":\"%s\"", pass);
    if (lines.count)
        put_lines(writer->page, "lines", lines);
    buffer_put(&writer->page->data, '}');
    arena_reset(writer->scratch);
    writer->pass_lines += lines.count;
    writer->passes_size += page_size(writer->page) - size_before;
    if (!has_room_for_passes(writer))
        writer->function = UINT32_MAX;
}

// A block prints as its label and a line for each instruction.
static uint32_t block_height(const IrBody *body, BlockId block)
{
    uint32_t height = 1;
    ir_each_value (body, block, value)
        height++;
    return height;
}

static void draw_block(Page *page, const IrBody *body, BlockId block, const Phrase *lines)
{
    size_t columns = 0, height = block_height(body, block);
    for (size_t i = 0; i < height; i++)
        if (columns < lines[i].text.length)
            columns = lines[i].text.length;
    graph_add_box(page, block, columns < MAX_BLOCK_COLUMNS ? columns : MAX_BLOCK_COLUMNS, height);
}

// The blocks are the last lines but one, and each is [number, first line, height, targets...].
static void put_blocks(Page *page, const IrBody *body, Phrases lines)
{
    uint32_t line = lines.count - 1;
    ir_each_block (body, block)
        line -= block_height(body, block);
    put_json(&page->data, "\"drawing\":%u,\"blocks\":[", graph_open(page, GRAPH_FLOW));
    for (uint32_t at = 0; at < body->layout.count; at++) {
        BlockId block = body->layout.items[at],
                next = at + 1 < body->layout.count ? body->layout.items[at + 1] : NO_BLOCK;
        draw_block(page, body, block, &lines.items[line]);
        put_json(&page->data, "[%u,%u,%u", block, line, block_height(body, block));
        const IrInstr *terminator = ir_terminator(body, block);
        for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
            put_json(&page->data, "%u", terminator->targets[i]);
            graph_add_edge(page, block, terminator->targets[i], terminator->targets[i] == next);
        }
        buffer_put(&page->data, ']');
        line += block_height(body, block);
    }
    buffer_put(&page->data, ']');
    graph_close(page);
}

// About the number of nodes that dot works with: it puts the blocks in rows, and makes a node for each row that an
// edge crosses.
static size_t graph_size(const IrBody *body, Arena *scratch)
{
    uint32_t *rows = arena_array(scratch, uint32_t, body->blocks.count);
    bool *is_placed = arena_array(scratch, bool, body->blocks.count);
    ir_each_block (body, block) {
        const IrInstr *last = ir_terminator(body, block);
        is_placed[block] = true;
        for (uint32_t i = 0; i < ir_target_count(last); i++)
            if (!is_placed[last->targets[i]] && rows[last->targets[i]] <= rows[block])
                rows[last->targets[i]] = rows[block] + 1;
    }
    size_t size = 1;
    ir_each_block (body, block) {
        const IrInstr *last = ir_terminator(body, block);
        for (uint32_t i = 0; i < ir_target_count(last); i++)
            size += (size_t)labs((long)rows[last->targets[i]] - (long)rows[block]);
    }
    return size;
}

static void put_form(CodeWriter *writer, const char *key, const IrBody *body)
{
    Page *page = writer->page;
    Phrases lines = print_body(writer, body);
    put_json(&page->data, "\"%s\":{", key);
    put_lines(page, "lines", lines);
    size_t size = graph_size(body, writer->scratch);
    if (size <= MAX_GRAPH_SIZE && lines.count <= MAX_GRAPH_LINES && writer->drawn_size < MAX_DRAWN_SIZE) {
        writer->drawn_size += size;
        put_blocks(page, body, lines);
    }
    buffer_put(&page->data, '}');
    arena_reset(writer->scratch);
}

static void put_frame(Buffer *out, const char *machine, FrameLayout frame)
{
    put_json(out, "{\"machine\":\"%s\",\"base\":\"%s\",\"size\":%" PRIu64 ",\"parts\":[", machine, frame.base,
             frame.size);
    vec_each (const FramePart, part, &frame.parts) {
        put_json(out, "{\"offset\":%" PRId64 ",\"size\":%" PRIu64, part->offset, part->size);
        put_text(out, "name", text_of(part->name));
        buffer_put(out, '}');
    }
    buffer_puts(out, "]}");
}

static void put_function(CodeWriter *writer, const IrModule *lowered, const IrModule *final, FunctionId function)
{
    Buffer *out = &writer->page->data;
    Arena *bodies = arena_child(writer->page->arena);
    put_json(out, "{\"place\":%u", lowered->functions.items[function].place);
    put_text(out, "name", text_of(lowered->functions.items[function].name));
    put_form(writer, "lowered", ir_module_body(lowered, function, bodies));
    if (final->optimized) {
        put_json(out, "\"passes\":[");
        Page earlier = *writer->page;
        writer->function = has_room_for_passes(writer) ? function : UINT32_MAX;
        const IrBody *body = ir_module_body(final, function, bodies);
        if (writer->function != function) // some of its passes would be missing
            page_go_back(writer->page, &earlier);
        writer->function = UINT32_MAX;
        buffer_put(out, ']');
        put_form(writer, "optimized", body);
    }
    put_json(out, "\"frames\":[");
    put_frame(out, "MIPS", mips_frame_layout(bodies, final, function));
    put_frame(out, "x86-64", x64_frame_layout(bodies, final, function));
    buffer_puts(out, "]}");
    arena_free(bodies);
}

static void put_listings(const CodeWriter *writer, const IrModule *module)
{
    Page *page = writer->page;
    Listing data = listing_create(writer->scratch, page->sources), mips = data, x64 = data;
    ir_print_data(module, &data);
    put_lines(page, "irData", listing_lines(writer->scratch, &data));
    mips_write_module(writer->scratch, module, MIPS_LIBRARY, &mips);
    put_lines(page, "mips", listing_lines(writer->scratch, &mips));
    x64_list_module(writer->scratch, module, &x64);
    put_lines(page, "x64", listing_lines(writer->scratch, &x64));
}

// As `run` treats them. The other panes show the code that serves both machines, which has no vectors.
static void put_loops(const CodeWriter *writer, const IrModule *lowered)
{
    Listing loops = listing_create(writer->scratch, writer->page->sources);
    optimizer_list_loops(writer->scratch, lowered, (OptimizerOptions){.vector_size = X64_VECTOR_SIZE}, &loops);
    put_lines(writer->page, "loops", listing_lines(writer->scratch, &loops));
}

bool put_code(Page *page, const IrModule *lowered, bool optimizes)
{
    Page earlier = *page;
    CodeWriter writer = {.page = page, .scratch = arena_child(page->arena), .function = UINT32_MAX};
    OptimizerOptions options = {.after_pass = put_pass, .context = &writer};
    const IrModule *final = optimizes ? optimize_module(page->arena, lowered, options) : lowered;
    put_json(&page->data, "\"functions\":[");
    for (FunctionId function = 0; function < lowered->functions.count && page_size(page) <= MAX_PAGE; function++)
        put_function(&writer, lowered, final, function);
    buffer_put(&page->data, ']');
    if (page_size(page) <= MAX_PAGE)
        put_listings(&writer, final);
    if (optimizes && page_size(page) <= MAX_PAGE)
        put_loops(&writer, lowered);

    put_json(&page->data, "\"passSummaries\":{");
    for (size_t i = 0; optimizer_pass(i); i++)
        put_text(&page->data, optimizer_pass(i)->name, text_of(optimizer_pass(i)->summary));
    buffer_put(&page->data, '}');
    arena_free(writer.scratch);
    return page_keep_if_fits(page, &earlier);
}
