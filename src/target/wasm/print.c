// The text format, with one instruction a line, and the source lines as comments.
//
// A name of the user's ends in its index, as `$total_3` does, so no two are alike. The library's start with `$rt.`.
#include <inttypes.h>
#include <math.h>

#include "base/number.h"
#include "target/wasm/code.h"

enum { INDENT_WIDTH = 2, DEEPEST_INDENT = 32, LONGEST_NAME = 64, DATA_PER_LINE = 32 };

static const char *const global_names[WASM_GLOBAL_COUNT] = {"$stack_pointer", "$stack_limit"};

typedef struct {
    const WasmModule *module;
    Listing *listing;
    Buffer *out; // its text
    const WasmFunction *function;
    VEC(const WasmInstr *) scopes; // those that are open
} Printer;

static const char *type_name(WasmType type)
{
    return type == WASM_F64 ? "f64" : "i32";
}

static void print_user_name(Buffer *out, const char *name, uint32_t index)
{
    buffer_put(out, '$');
    for (size_t i = 0; name[i] && i < LONGEST_NAME; i++)
        buffer_put(out, (char)(strchr(" \"(),;[]{}", name[i]) || (unsigned char)name[i] > '~' ? '_' : name[i]));
    buffer_printf(out, "_%u", index);
}

static void print_function_name(const Printer *printer, uint32_t index)
{
    const WasmFunction *function = &printer->module->functions.items[index];
    if (function->is_library)
        buffer_printf(printer->out, "$rt.%s", function->name);
    else
        print_user_name(printer->out, function->name, index);
}

static void print_local_name(const Printer *printer, uint32_t index)
{
    const char *name = printer->function->locals.items[index].name;
    if (name)
        print_user_name(printer->out, name, index);
    else
        buffer_printf(printer->out, "$t%u", index);
}

static void print_label(Buffer *out, const WasmInstr *scope)
{
    buffer_printf(out, "$%s%" PRId64, scope->op == WASM_LOOP ? "loop" : "b", scope->operand);
}

static void print_real(Buffer *out, int64_t bits)
{
    double value;
    memcpy(&value, &bits, sizeof value);
    if (signbit(value))
        buffer_put(out, '-');
    if (isfinite(value))
        write_shortest_float(out, signbit(value) ? -value : value);
    else
        buffer_puts(out, isnan(value) ? "nan" : "inf");
}

static void print_operand(const Printer *printer, const WasmInstr *instr)
{
    Buffer *out = printer->out;
    WasmOperand kind = wasm_ops[instr->op].operand;
    uint32_t index = (uint32_t)instr->operand;
    if (kind == WASM_PLAIN || instr->op == WASM_IF || (kind == WASM_OFFSET && instr->operand == 0))
        return;
    buffer_put(out, ' ');
    if (kind == WASM_SCOPE || kind == WASM_LABEL)
        print_label(out, kind == WASM_SCOPE ? instr : printer->scopes.items[printer->scopes.count - 1 - index]);
    else if (kind == WASM_FUNCTION)
        print_function_name(printer, index);
    else if (kind == WASM_LOCAL)
        print_local_name(printer, index);
    else if (kind == WASM_GLOBAL)
        buffer_puts(out, global_names[index]);
    else if (kind == WASM_REAL)
        print_real(out, instr->operand);
    else
        buffer_printf(out, "%s%" PRId64, kind == WASM_OFFSET ? "offset=" : "", instr->operand);
}

static void print_instruction(Printer *printer, const WasmInstr *instr)
{
    printer->scopes.count -= instr->op == WASM_END;
    char prefix[(2 + DEEPEST_INDENT) * INDENT_WIDTH + sizeof ";; "];
    size_t width =
        (size_t)INDENT_WIDTH * (2 + (printer->scopes.count < DEEPEST_INDENT ? printer->scopes.count : DEEPEST_INDENT));
    memset(prefix, ' ', width);
    memcpy(prefix + width, ";; ", sizeof ";; ");
    if (instr->place)
        listing_quote_line(printer->listing, instr->place, prefix);
    buffer_append(printer->out, prefix, width);
    buffer_puts(printer->out, wasm_ops[instr->op].name);
    print_operand(printer, instr);
    if (instr->comment)
        buffer_printf(printer->out, " ;; %.*s", LONGEST_NAME, instr->comment);
    buffer_put(printer->out, '\n');
    if (wasm_ops[instr->op].operand == WASM_SCOPE)
        vec_push(printer->out->arena, &printer->scopes, instr);
}

static void print_locals(const Printer *printer, const char *opening, uint32_t start, uint32_t end)
{
    for (uint32_t i = start; i < end; i++) {
        buffer_puts(printer->out, opening);
        print_local_name(printer, i);
        buffer_printf(printer->out, " %s)", type_name(printer->function->locals.items[i].type));
    }
}

static void print_function(Printer *printer, uint32_t index)
{
    Buffer *out = printer->out;
    const WasmFunction *function = printer->function = &printer->module->functions.items[index];
    bool is_import = index < printer->module->import_count;
    listing_mark(printer->listing, function->place);
    printer->listing->quoted = (Position){0};
    buffer_puts(out, is_import ? "  (func " : "\n  (func ");
    print_function_name(printer, index);
    if (is_import)
        buffer_printf(out, " (import \"" WASI_MODULE "\" \"%s\")", function->name);
    if (function->export_name)
        buffer_printf(out, " (export \"%s\")", function->export_name);
    print_locals(printer, " (param ", 0, function->param_count);
    for (uint32_t i = 0; i < function->result_count; i++)
        buffer_printf(out, " (result %s)", type_name(function->results[i]));
    print_locals(printer, "\n    (local ", function->param_count, function->locals.count);
    buffer_puts(out, is_import ? ")\n" : "\n");
    vec_each (const WasmInstr, instr, &function->code)
        print_instruction(printer, instr);
    listing_mark(printer->listing, NO_PLACE);
    buffer_puts(out, is_import ? "" : "  )\n");
}

static void print_data(const WasmModule *module, Buffer *out)
{
    buffer_printf(out, "\n  ;; Strings, and the places that run-time errors name.\n  (data (i32.const %" PRIu64 ")",
                  module->data_address);
    for (size_t start = 0; start < module->data.length; start += DATA_PER_LINE) {
        buffer_puts(out, "\n    \"");
        for (size_t i = start; i < start + DATA_PER_LINE && i < module->data.length; i++) {
            unsigned char byte = (unsigned char)module->data.bytes[i];
            bool is_plain = byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\';
            buffer_printf(out, is_plain ? "%c" : "\\%02x", byte);
        }
        buffer_put(out, '"');
    }
    buffer_puts(out, ")\n");
}

void wasm_print(const WasmModule *module, Listing *out)
{
    Printer printer = {.module = module, .listing = out, .out = &out->text};
    buffer_puts(&out->text, ";; Written by macrame: a command module for WASI preview 1.\n(module\n");
    for (uint32_t i = 0; i < module->import_count; i++)
        print_function(&printer, i);
    buffer_printf(&out->text, "  (memory (export \"memory\") %" PRIu64 ")\n", module->memory_size / WASM_PAGE_SIZE);
    for (int i = 0; i < WASM_GLOBAL_COUNT; i++)
        buffer_printf(&out->text, "  (global %s %s (i32.const %" PRIu64 "))\n", global_names[i],
                      i == WASM_STACK_POINTER ? "(mut i32)" : "i32", module->globals[i]);
    for (uint32_t i = module->import_count; i < module->functions.count; i++)
        print_function(&printer, i);
    print_data(module, &out->text);
    buffer_puts(&out->text, ")\n");
}
