// Writes instructions as text. Addresses of data appear by name, and a slot's name is a comment.
#include "target/x64/assemble/print.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { NAME_COLUMNS = 8, COMMENT_COLUMN = 48 };

#define X64_SPELLING(mnemonic, name, memory, ...) {name, memory},
static const struct {
    const char *name;
    unsigned memory_size;
} spellings[] = {X64_INSTRUCTIONS(X64_SPELLING)};

static const char *const condition_names[] = {"o",  "no", "b",  "ae", "e",  "ne", "be", "a", "s",
                                              "ns", "p",  "np", "l",  "ge", "le", "g",  ""};

static void print_name(Buffer *out, const char *name, uint32_t number)
{
    for (const char *at = name ? name : "temporary"; *at; at++)
        buffer_put(out, (char)(*at == ' ' || *at == '-' ? '_' : *at));
    buffer_printf(out, ".%u", number);
}

static const char *routine_name(unsigned routine)
{
    static const char *const own_routines[] = {"fail_index", "fail_overflow", "fail_division", "fail_no_return",
                                               "fail_stack"};
    return routine < IR_ROUTINE_COUNT ? ir_routines[routine].name : own_routines[routine - IR_ROUTINE_COUNT];
}

void print_symbol(Buffer *out, const IrModule *module, Symbol symbol)
{
    if (symbol < module->functions.count)
        print_name(out, module->functions.items[symbol].name, symbol);
    else
        buffer_printf(out, "runtime.%s", routine_name(symbol - module->functions.count));
}

void print_global(Buffer *out, const IrModule *module, uint32_t global)
{
    print_name(out, module->globals.items[global].name, module->functions.count + global);
}

void print_string_name(Buffer *out, uint32_t string)
{
    buffer_printf(out, ".Ltext%u", string);
}

static void print_label_name(const Printer *printer, Label label)
{
    buffer_printf(&printer->out->text, ".L%u_%u", printer->body->function, label);
}

void print_register(Buffer *out, Register number, unsigned size)
{
    static const char *const names[][R8] = {{"al", "cl", "dl", "bl", "spl", "bpl", "sil", "dil"},
                                            {"eax", "ecx", "edx", "ebx", "esp", "ebp", "esi", "edi"},
                                            {"rax", "rcx", "rdx", "rbx", "rsp", "rbp", "rsi", "rdi"}};
    static const char *const suffixes[] = {"b", "d", ""};
    if (number >= XMM0)
        buffer_printf(out, "%cmm%d", size == X64_VECTOR_SIZE ? 'y' : 'x', number - XMM0);
    else if (number >= R8)
        buffer_printf(out, "r%d%s", number, suffixes[size / 4]);
    else
        buffer_puts(out, names[size / 4][number]);
}

unsigned print_note_origin(Printer *printer, Value address)
{
    printer->last_origin = printer->last_origin % RECENT_ORIGINS + 1;
    printer->origins[printer->last_origin] = address;
    return printer->last_origin;
}

// Prints the name of the data that the operand's number is counted from, and returns that data's address; or 0.
static int64_t print_origin(const Printer *printer, Operand operand)
{
    Buffer *out = &printer->out->text;
    const IrInstr *origin = ir_at(printer->body, printer->origins[operand.origin]);
    if (origin->op == IR_GLOBAL) {
        print_global(out, printer->body->module, origin->index);
        return printer->data->globals[origin->index];
    }
    if (origin->op == IR_STRING) {
        print_string_name(out, origin->index);
        return printer->data->strings[origin->index];
    }
    if (operand.kind != OPERAND_MEMORY || operand.base != NO_REGISTER ||
        operand.number != ENVIRONMENT_ADDRESS(printer->data, runtime.stack_limit))
        return 0;
    buffer_puts(out, "runtime.stack_limit");
    return operand.number;
}

static void print_address(const Printer *printer, Operand operand)
{
    Buffer *out = &printer->out->text;
    size_t start = out->length;
    int64_t rest = operand.number - print_origin(printer, operand);
    if (operand.base != NO_REGISTER) {
        buffer_puts(out, out->length > start ? "+" : "");
        print_register(out, operand.base, 8);
    }
    if (operand.index != NO_REGISTER) {
        buffer_puts(out, out->length > start ? "+" : "");
        print_register(out, operand.index, 8);
        if (operand.shift || operand.base == NO_REGISTER)
            buffer_printf(out, "*%d", 1 << operand.shift);
    }
    if (rest || out->length == start)
        buffer_printf(out, out->length > start ? "%+lld" : "%lld", (long long)rest);
}

// A size of 0 is not spelt out.
static void print_operand(const Printer *printer, Operand operand, unsigned size)
{
    static const char *const sizes[] = {
        [0] = "", [1] = "byte ptr ", [4] = "dword ptr ", [8] = "qword ptr ", [16] = "", [X64_VECTOR_SIZE] = ""};
    Buffer *out = &printer->out->text;
    if (operand.kind == OPERAND_REGISTER) {
        print_register(out, operand.base, size);
    } else if (operand.kind == OPERAND_IMMEDIATE) {
        buffer_puts(out, operand.origin ? "offset " : "");
        print_address(printer, operand);
    } else if (operand.kind == OPERAND_LABELLED) {
        buffer_printf(out, "%s[rip+", sizes[size]);
        print_label_name(printer, (Label)operand.number);
        buffer_put(out, ']');
    } else {
        buffer_printf(out, "%s[", sizes[size]);
        print_address(printer, operand);
        buffer_put(out, ']');
    }
}

// Returns where the line starts.
static size_t start_line(Printer *printer, const char *name, Condition condition, bool has_operands)
{
    listing_quote_line(printer->out, printer->place, "    # ");
    Buffer *out = &printer->out->text;
    size_t start = out->length, length = strlen(name) + strlen(condition_names[condition]);
    buffer_printf(out, "    %s%s", name, condition_names[condition]);
    if (has_operands)
        buffer_repeat(out, ' ', length < NAME_COLUMNS ? NAME_COLUMNS - length : 1);
    return start;
}

static void print_slot_name(const Printer *printer, Operand operand, size_t line_start)
{
    const IrInstr *origin = ir_at(printer->body, printer->origins[operand.origin]);
    const char *name = origin->op == IR_SLOT ? printer->body->slots.items[origin->index].name : NULL;
    if (!name)
        return;
    Buffer *out = &printer->out->text;
    size_t column = out->length - line_start;
    buffer_repeat(out, ' ', column < COMMENT_COLUMN ? COMMENT_COLUMN - column : 1);
    buffer_printf(out, "# %s", name);
}

static unsigned operand_size(const Instruction *instruction, unsigned position)
{
    static const unsigned sizes[] = {[BYTE] = 1, [DWORD] = 4, [QWORD] = 8};
    bool in_memory = is_memory(instruction->operands[position]);
    unsigned memory_size = spellings[instruction->mnemonic].memory_size;
    if (instruction->mnemonic == LEA && in_memory)
        return 0;
    if (instruction->mnemonic == MOVZX && position == 0)
        return 4;
    return memory_size && (in_memory || position == 1) ? memory_size : sizes[instruction->width];
}

void print_instruction(Printer *printer, const Instruction *instruction)
{
    const Operand *operands = instruction->operands;
    size_t start = start_line(printer, spellings[instruction->mnemonic].name, instruction->condition,
                              operands[0].kind != OPERAND_NONE);
    for (unsigned i = 0; i < COUNT_OF(instruction->operands) && operands[i].kind != OPERAND_NONE; i++) {
        buffer_puts(&printer->out->text, i ? ", " : "");
        print_operand(printer, operands[i], operand_size(instruction, i));
    }
    print_slot_name(printer, operands[is_memory(operands[1])], start);
    buffer_put(&printer->out->text, '\n');
}

void print_vex(Printer *printer, const VexInstruction *instruction)
{
    const VexForm *form = &vex_forms[instruction->mnemonic];
    start_line(printer, form->name, ALWAYS, form->operands[0]);
    for (size_t i = 0; form->operands[i]; i++) {
        char letter = form->operands[i];
        buffer_puts(&printer->out->text, i ? ", " : "");
        print_operand(printer, instruction->operands[i],
                      strchr("rvms", letter) ? X64_VECTOR_SIZE
                      : strchr("dg", letter) ? 4
                      : letter == 'q'        ? 8
                                             : 16);
    }
    buffer_put(&printer->out->text, '\n');
}

void print_binary(Printer *printer, Mnemonic mnemonic, Width width, Operand to, Operand from)
{
    print_instruction(printer, &(Instruction){mnemonic, ALWAYS, width, {to, from}});
}

void print_jump(Printer *printer, Condition condition, Label label)
{
    start_line(printer, condition == ALWAYS ? "jmp" : "j", condition, true);
    print_label_name(printer, label);
    buffer_put(&printer->out->text, '\n');
}

static void print_transfer(Printer *printer, const char *name, Condition condition, Symbol symbol)
{
    start_line(printer, name, condition, true);
    print_symbol(&printer->out->text, printer->body->module, symbol);
    buffer_put(&printer->out->text, '\n');
}

void print_jump_to_symbol(Printer *printer, Condition condition, Symbol symbol)
{
    print_transfer(printer, condition == ALWAYS ? "jmp" : "j", condition, symbol);
}

void print_call(Printer *printer, Symbol symbol)
{
    print_transfer(printer, "call", ALWAYS, symbol);
}

void print_label(Printer *printer, Label label)
{
    listing_mark(printer->out, NO_PLACE);
    print_label_name(printer, label);
    buffer_puts(&printer->out->text, ":\n");
}

void print_alignment(Printer *printer, uint32_t alignment)
{
    listing_mark(printer->out, NO_PLACE);
    buffer_printf(&printer->out->text, "    .balign %u\n", alignment);
}

void print_loop_alignment(Printer *printer)
{
    listing_mark(printer->out, NO_PLACE);
    buffer_printf(&printer->out->text, "%-*s# if that saves the loop a cache line\n", COMMENT_COLUMN, "    .balign 64");
}

// With as few digits as give the same number back.
void print_double(Printer *printer, double number)
{
    char digits[sizeof "-1.2345678901234567e-308"];
    for (int precision = 15; precision <= 17; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, number);
        if (!isfinite(number) || strtod(digits, NULL) == number)
            break;
    }
    buffer_printf(&printer->out->text, "    .double %s\n", digits);
}
