// `show asm`: compiles as usual, with a printer watching the assembler, and adds the data.
#include "target/x64/generate/generator.h"
#include "target/x64/x64.h"

static void list_function(Arena *scratch, const IrModule *module, const DataLayout *data, FunctionId function,
                          Listing *out)
{
    Printer printer = {.out = out, .data = data, .body = ir_module_body(module, function, scratch)};
    listing_mark(out, module->functions.items[function].place);
    print_symbol(&out->text, module, function);
    buffer_puts(&out->text, ":\n");
    out->quoted = (Position){0};
    x64_generate(&(Assembler){.code = {.arena = scratch}, .printer = &printer}, data, printer.body);
    listing_mark(out, NO_PLACE);
}

static void list_string(Buffer *out, Text string)
{
    buffer_puts(out, ":\n    .string \"");
    for (size_t i = 0; i < string.length; i++) {
        unsigned char byte = (unsigned char)string.bytes[i];
        if (byte == '\n')
            buffer_puts(out, "\\n");
        else if (byte < ' ' || byte > '~')
            buffer_printf(out, "\\%03o", byte);
        else
            buffer_printf(out, byte == '"' || byte == '\\' ? "\\%c" : "%c", byte);
    }
    buffer_puts(out, "\"\n");
}

static void list_data(const IrModule *module, Buffer *out)
{
    buffer_puts(out, module->strings.count ? "\n    .section .rodata\n" : "");
    for (uint32_t i = 0; i < module->strings.count; i++) {
        print_string_name(out, i);
        list_string(out, module->strings.items[i]);
    }
    buffer_puts(out, module->globals.count ? "\n    .bss\n" : "");
    for (uint32_t i = 0; i < module->globals.count; i++) {
        buffer_puts(out, "    .lcomm  ");
        print_global(out, module, i);
        buffer_printf(out, ", %u\n", module->globals.items[i].size);
    }
}

void x64_list_module(Arena *arena, const IrModule *module, Listing *out)
{
    Arena *own = arena_child(arena), *scratch = arena_child(own);
    DataLayout data = x64_lay_out_data(own, module, USUAL_DATA_ADDRESS);
    buffer_puts(&out->text, "    .intel_syntax noprefix\n    .text\n");
    for (FunctionId function = 0; function < module->functions.count; function++) {
        buffer_put(&out->text, '\n');
        list_function(scratch, module, &data, function, out);
        arena_reset(scratch);
    }
    list_data(module, &out->text);
    arena_free(own);
}
