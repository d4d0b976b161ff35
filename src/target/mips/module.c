// The assembly file: `main`, the program's functions, the run-time routines that they use, and the data.
#include "target/mips/writer.h"

enum {
    LIBRARY_TEXT_SIZE = 12 << 10, // upper bounds, with all of the library and SPIM's own start
    LIBRARY_DATA_SIZE = 6 << 10,
    DEFAULT_SEGMENT_SIZE = 64 << 10, // the text and the data that SPIM has room for unless it is told more
};

static MipsWriter create_writer(Arena *arena, const IrModule *module, MipsRuntime runtime, Listing *out)
{
    MipsWriter writer = {.arena = arena_child(arena), .module = module, .out = out, .runtime = runtime};
    writer.library = mips_library_create(writer.arena, runtime);
    writer.function = (MipsFunction){.arena = writer.arena, .label = "main"};
    mips_plan_data(&writer);
    return writer;
}

// It comes first, because MARS starts there.
static void write_main(MipsWriter *writer)
{
    const IrModule *module = writer->module;
    Buffer *text = &writer->out->text;
    buffer_puts(text, "# Written by macrame. To run it: spim -file FILE\n");
    if (writer->runtime == MIPS_LIBRARY)
        buffer_puts(text, "# $s7 holds the stack's limit, and $v0, $v1, $t8 and $t9 serve as scratch.\n");
    buffer_puts(text, "\n" INDENT ".text\n" INDENT ".globl  main\n");
    mips_emit_label(writer, "main");
    mips_call_library(writer, "start");
    for (uint32_t i = 0; i < module->globals.count; i++) {
        if (!writer->data.on_heap[i])
            continue;
        mips_emit(writer, "li $a0, %d", (int32_t)mips_padded_size(&module->globals.items[i]));
        mips_call_library(writer, "reserve");
        mips_emit(writer, "sw $v0, %s", mips_global_label(writer, i));
    }
    mips_emit(writer, "jal %s", mips_function_label(writer, module->entry));
    mips_emit(writer, "andi $a0, $v0, 255");
    mips_emit(writer, "li $v0, 17 # exit2");
    mips_emit(writer, "syscall");
}

static void write_size_advice(MipsWriter *writer, MipsSizes sizes)
{
    Buffer *text = &writer->out->text;
    buffer_puts(text, "\n# If this program is too large for SPIM's default segments, run it so:\n#");
    for (const char **word = mips_spim_command(writer->arena, sizes, "FILE"); *word; word++)
        buffer_printf(text, " %s", *word);
    buffer_put(text, '\n');
}

MipsSizes mips_write_module(Arena *arena, const IrModule *module, MipsRuntime runtime, Listing *out)
{
    MipsWriter writer = create_writer(arena, module, runtime, out);
    listing_mark(out, NO_PLACE);
    write_main(&writer);
    size_t words = writer.function.words;
    Arena *scratch = arena_child(writer.arena);
    for (FunctionId function = 0; function < module->functions.count; function++) {
        arena_reset(scratch);
        buffer_put(&out->text, '\n');
        mips_write_body(&writer, function, scratch);
        listing_mark(out, NO_PLACE);
        words += writer.function.words;
    }
    mips_library_write(&writer);
    mips_write_data(&writer);

    MipsSizes sizes = {words * WORD_SIZE + LIBRARY_TEXT_SIZE, writer.data.size + LIBRARY_DATA_SIZE};
    if (sizes.text > DEFAULT_SEGMENT_SIZE || sizes.data > DEFAULT_SEGMENT_SIZE)
        write_size_advice(&writer, sizes);
    arena_free(writer.arena);
    return sizes;
}

FrameLayout mips_frame_layout(Arena *arena, const IrModule *module, FunctionId function)
{
    MipsWriter writer = {.arena = arena_child(arena), .module = module};
    mips_plan_body(&writer, function, writer.arena);
    FrameLayout layout = mips_list_frame(&writer.function, arena);
    arena_free(writer.arena);
    return layout;
}
