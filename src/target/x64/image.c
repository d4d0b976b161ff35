// Compiles a module and links it. The functions are cut into batches, which threads take as they come. A batch's bytes
// depend on its functions alone, and the batches are linked in order, so the image does not depend on the threads.
#include "target/x64/image.h"

#include "base/parallel.h"
#include "target/x64/generate/generator.h"
#include "target/x64/generate/thunks.h"
#include "target/x64/sites.h"
#include "target/x64/unwind.h"

enum { FUNCTION_ALIGNMENT = 16, TRAP = 0xCC };
enum { SOURCE_BYTES_PER_BATCH = 32 * 1024 }; // less than this is compiled before a thread has started

typedef struct {
    uint32_t offset; // of the distance to fill in
    Symbol symbol;
} Reference;

// What one thread has written, batch after batch.
typedef struct {
    Assembler assembler;
    SiteWriter sites;
    Buffer unwind;
    VEC(Reference) references;
} Output;

typedef struct {
    size_t code, sites, unwind;
    uint32_t references;
} OutputPosition;

typedef struct {
    Symbol first, end;
    Output *output;
    OutputPosition start, finish;
    size_t offset; // of its code in the image's
} Batch;

typedef struct {
    X64Image *image;
    DataLayout data;
    Batch *batches; // the first has the thunks
    uint32_t batch_count;
} Compilation;

static OutputPosition position_of(const Output *output)
{
    return (OutputPosition){output->assembler.code.length, output->sites.table.length, output->unwind.length,
                            output->references.count};
}

static void pad(Buffer *code, size_t alignment)
{
    buffer_repeat(code, (char)TRAP, align_up(code->length, alignment) - code->length);
}

static void collect_marks(Output *output, const IrModule *module, FunctionId function)
{
    Symbol stack_failure = module->functions.count + ROUTINE_FAIL_STACK;
    vec_each (const Mark, mark, &output->assembler.marks) {
        if (mark->kind != MARK_SYMBOL)
            continue;
        vec_push(output->assembler.code.arena, &output->references, (Reference){mark->offset, mark->target});
        if (mark->place)
            sites_add(&output->sites, mark->offset + mark->size, mark->place,
                      mark->target == stack_failure ? module->functions.items[function].name : NULL);
    }
}

static void compile_thunks(const Compilation *compilation, Output *output)
{
    const X64Image *image = compilation->image;
    Assembler *assembler = &output->assembler;
    asm_start_function(assembler, 0, false);
    asm_jump_to_symbol(assembler, ALWAYS, image->module->entry);
    for (unsigned routine = 0; routine < ROUTINE_COUNT; routine++) {
        Symbol symbol = image->module->functions.count + routine;
        image->symbols[symbol] = (uint32_t)assembler->code.length;
        x64_routine_thunk(assembler, &compilation->data, routine);
        unwind_describe_thunk(&output->unwind, symbol, (uint32_t)assembler->code.length - image->symbols[symbol],
                              pushed_arguments(routine));
    }
    collect_marks(output, image->module, image->module->entry);
}

static void compile_functions(const Compilation *compilation, const Batch *batch, Arena *scratch)
{
    const X64Image *image = compilation->image;
    Assembler *assembler = &batch->output->assembler;
    for (FunctionId function = batch->first; function < batch->end; function++) {
        if (image->module->optimized)
            pad(&assembler->code, FUNCTION_ALIGNMENT);
        image->symbols[function] = (uint32_t)assembler->code.length;
        x64_generate(assembler, &compilation->data, ir_module_body(image->module, function, scratch));
        collect_marks(batch->output, image->module, function);
        unwind_describe_function(&batch->output->unwind, function, assembler, image->symbols[function]);
        arena_reset(scratch);
    }
}

// Code takes about as many bytes as its source. Room that a thread leaves unused is never touched.
static void reserve_code(Buffer *code, const Sources *sources)
{
    enum { LARGEST_GUESS = 16 << 20 };
    size_t guess = sources->next_base < LARGEST_GUESS ? sources->next_base : LARGEST_GUESS;
    buffer_reserve(code, guess);
}

static void compile_batch(void *context, Worker *worker, uint32_t index)
{
    const Compilation *compilation = context;
    Output *output = worker->state;
    if (!output) {
        worker->state = output = arena_new(worker->arena, Output);
        output->assembler.code.arena = output->sites.table.arena = output->unwind.arena = worker->arena;
        output->sites.sources = compilation->image->module->sources;
        reserve_code(&output->assembler.code, output->sites.sources);
    }
    Batch *batch = &compilation->batches[index];
    batch->output = output;
    batch->start = position_of(output);
    if (index == 0)
        compile_thunks(compilation, output);
    else
        compile_functions(compilation, batch, worker->scratch);
    pad(&output->assembler.code, CACHE_LINE);
    sites_end_part(&output->sites, (uint32_t)output->assembler.code.length);
    batch->finish = position_of(output);
}

static void cut_batches(Compilation *compilation)
{
    const IrModule *module = compilation->image->module;
    uint32_t functions = module->functions.count, count = module->sources->next_base / SOURCE_BYTES_PER_BATCH + 1;
    count = count < functions ? count : functions;
    compilation->batch_count = count + 1;
    compilation->batches = arena_array(compilation->image->arena, Batch, count + 1);
    compilation->batches[0] = (Batch){.first = functions, .end = functions + ROUTINE_COUNT};
    for (uint64_t i = 0; i < count; i++)
        compilation->batches[i + 1] =
            (Batch){.first = (Symbol)(functions * i / count), .end = (Symbol)(functions * (i + 1) / count)};
}

// Returns the size of the code.
static size_t place_batches(const Compilation *compilation)
{
    size_t offset = 0;
    for (Batch *batch = compilation->batches; batch < compilation->batches + compilation->batch_count; batch++) {
        batch->offset = offset;
        for (Symbol symbol = batch->first; symbol < batch->end; symbol++)
            compilation->image->symbols[symbol] += (uint32_t)(offset - batch->start.code);
        offset += batch->finish.code - batch->start.code;
    }
    return offset;
}

static void link_batch(const Batch *batch, const uint32_t *symbols)
{
    uint8_t *code = (uint8_t *)batch->output->assembler.code.bytes;
    uint32_t shift = (uint32_t)(batch->offset - batch->start.code + sizeof(uint32_t));
    for (uint32_t i = batch->start.references; i < batch->finish.references; i++) {
        Reference reference = batch->output->references.items[i];
        put_32(code + reference.offset, symbols[reference.symbol] - (reference.offset + shift));
    }
}

static void add_piece(X64Image *image, const void *bytes, size_t start, size_t end)
{
    if (start < end)
        vec_push(image->arena, &image->pieces, (Text){(const char *)bytes + start, end - start});
    image->size += end - start;
}

static void add_pieces(const Compilation *compilation)
{
    X64Image *image = compilation->image;
    const Batch *end = compilation->batches + compilation->batch_count;
    add_piece(image, &image->header, 0, sizeof image->header);
    for (const Batch *batch = compilation->batches; batch < end; batch++) {
        link_batch(batch, image->symbols);
        add_piece(image, batch->output->assembler.code.bytes, batch->start.code, batch->finish.code);
        vec_push(image->arena, &image->unwind,
                 (Text){batch->output->unwind.bytes + batch->start.unwind, batch->finish.unwind - batch->start.unwind});
    }
    Buffer tail = {.arena = image->arena};
    vec_each (const Text, string, &image->module->strings) {
        buffer_append(&tail, string->bytes, string->length);
        buffer_put(&tail, '\0');
    }
    image->header.strings_size = (uint32_t)tail.length;
    for (const Batch *batch = compilation->batches; batch < end; batch++)
        buffer_append(&tail, batch->output->sites.table.bytes + batch->start.sites,
                      batch->finish.sites - batch->start.sites);
    add_piece(image, tail.bytes, 0, tail.length);
}

X64Image *x64_compile_at(Arena *arena, const IrModule *module, unsigned threads, uint32_t data_address)
{
    X64Image *image = arena_new(arena, X64Image);
    *image = (X64Image){.arena = arena, .module = module, .threads = threads};
    image->symbols = arena_array(arena, uint32_t, module->functions.count + ROUTINE_COUNT);
    Compilation compilation = {.image = image, .data = x64_lay_out_data(arena, module, data_address)};
    if (!data_fits(data_address, compilation.data.size))
        return NULL;
    cut_batches(&compilation);
    bool is_small = compilation.batch_count <= 2;
    parallel_for(arena, is_small ? 1 : threads, compilation.batch_count, compile_batch, &compilation);
    size_t code_size = place_batches(&compilation);
    if (code_size > INT32_MAX)
        return NULL;
    image->header.data_address = data_address;
    image->header.data_size = (uint32_t)compilation.data.size;
    image->header.code_size = (uint32_t)code_size;
    add_pieces(&compilation);
    return image;
}

X64Image *x64_compile(Arena *arena, const IrModule *module, unsigned threads, const char **error)
{
    X64Image *image = x64_compile_at(arena, module, threads, USUAL_DATA_ADDRESS);
    if (!image)
        *error = "the program is too large: the limits are 2 GiB of code, and 1.75 GiB of strings and static data";
    return image;
}
