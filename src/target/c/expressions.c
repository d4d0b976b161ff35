// Values as C expressions. Each operation has a pattern; the macros that the patterns use are in text/support.h.
#include <math.h>

#include "target/c/writer.h"
#include "target/overflow.h"

typedef struct {
    const char *text;
    bool needs_brackets; // when it stands beside an operator
} Pattern;

static const Pattern patterns[IR_OP_COUNT] = {
    [IR_ADD] = {"WRAP(%a, +, %b)", false},
    [IR_SUB] = {"WRAP(%a, -, %b)", false},
    [IR_MUL] = {"WRAP(%a, *, %b)", false},
    [IR_DIV] = {"quotient(%a, %b)", false},
    [IR_MOD] = {"modulo(%a, %b)", false},
    [IR_NEG] = {"WRAP(0, -, %a)", false},
    [IR_AND] = {"%A & %B", true},
    [IR_SHL] = {"WRAP(%a, <<, %b)", false},
    [IR_SHR] = {"WRAP(%a, >>, %b)", false},
    [IR_SAR] = {"%A >> %B", true},
    [IR_SCALE] = {"SCALE(%a, (uint32_t)%1, %2)", false},
    [IR_FADD] = {"%A + %B", true},
    [IR_FSUB] = {"%A - %B", true},
    [IR_FMUL] = {"%A * %B", true},
    [IR_FDIV] = {"%A / %B", true},
    [IR_FNEG] = {"-%A", true},
    [IR_TO_FLOAT] = {"(double)%A", false},
    [IR_SELECT] = {"%A ? %B : %C", true},
    [IR_OFFSET] = {"AT(%a, %1)", false},
    [IR_ELEMENT] = {"ELEMENT(%a, %b, %1, %2)", false},
    [IR_LOAD] = {"%m", false},
};

// For integer arithmetic whose result is known to be in range. The C compiler can reason best about these.
static const char *const exact_patterns[IR_OP_COUNT] = {
    [IR_ADD] = "%A + %B", [IR_SUB] = "%A - %B",  [IR_MUL] = "%A * %B",
    [IR_DIV] = "%A / %B", [IR_MOD] = "%A %% %B", [IR_NEG] = "-%A",
};

static const char *const comparison_patterns[] = {
    [IR_EQ] = "%A == %B", [IR_NE] = "%A != %B", [IR_LT] = "%A < %B",
    [IR_LE] = "%A <= %B", [IR_GT] = "%A > %B",  [IR_GE] = "%A >= %B",
};

// The C compiler warns of constants that overflow or divide by 0, even where that code cannot be reached.
static bool is_plain_arithmetic(const IrBody *body, const IrInstr *instr)
{
    const IrInstr *last = ir_at(body, instr->op == IR_NEG ? instr->a : instr->b);
    if ((instr->op == IR_DIV || instr->op == IR_MOD) && last->op == IR_INT_CONST)
        return last->integer != 0 && last->integer != -1;
    return instr->flags & (IR_EXACT | IR_CHECKED);
}

// Operands that are not negative are divided as unsigned, which takes fewer instructions.
static Pattern pattern_of(const IrBody *body, const IrInstr *instr)
{
    if (instr->op == IR_COMPARE)
        return (Pattern){comparison_patterns[instr->relation], true};
    if (!exact_patterns[instr->op] || !is_plain_arithmetic(body, instr))
        return patterns[instr->op];
    if ((instr->op == IR_DIV || instr->op == IR_MOD) && (instr->flags & IR_NATURAL))
        return (Pattern){instr->op == IR_DIV ? "WRAP(%a, /, %b)" : "WRAP(%a, %%, %b)", false};
    const IrInstr *b = instr->op == IR_ADD ? ir_at(body, instr->b) : NULL;
    bool adds_negative = b && b->op == IR_INT_CONST && b->integer < 0 && b->integer != INT32_MIN;
    return (Pattern){adds_negative ? "%A - %n" : exact_patterns[instr->op], true};
}

void c_write_computation(CWriter *writer, Value value)
{
    c_write_pattern(writer, pattern_of(writer->body, ir_at(writer->body, value)).text, value);
}

static void write_variable_name(CWriter *writer, const IrInstr *address)
{
    if (address->op == IR_SLOT)
        c_write_name(writer->out, writer->body->slots.items[address->index].name, C_SLOT, address->index);
    else
        c_write_name(writer->out, writer->module->globals.items[address->index].name, C_GLOBAL, address->index);
}

// A call's variable holds its results.
static void write_result(CWriter *writer, const IrInstr *result)
{
    Value call = result->previous;
    while (ir_at(writer->body, call)->op == IR_RESULT)
        call = ir_at(writer->body, call)->previous;
    const IrInstr *instr = ir_at(writer->body, call);
    buffer_printf(writer->out, "v%u", call);
    if (instr->op == IR_CALL && writer->module->functions.items[instr->callee].result_count > 1)
        buffer_printf(writer->out, ".result%u", result->index);
}

void c_write_value(CWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->body, value);
    switch (instr->op) {
    case IR_INT_CONST:
        c_write_int(writer->out, instr->integer);
        break;
    case IR_FLOAT_CONST:
        c_write_float(writer->out, ir_float_value(instr));
        break;
    case IR_NULL:
        buffer_puts(writer->out, "(Address)0");
        break;
    case IR_SLOT:
    case IR_GLOBAL:
        buffer_puts(writer->out, "(Address)");
        write_variable_name(writer, instr);
        break;
    case IR_STRING:
        buffer_printf(writer->out, "(Address)string_%u", instr->index);
        break;
    case IR_PARAM:
        c_write_name(writer->out, ir_function(writer->body)->params[instr->index].name, C_PARAMETER, instr->index);
        break;
    case IR_RESULT:
        write_result(writer, instr);
        break;
    default:
        if (writer->values.forms[value] == FORM_NESTED)
            c_write_computation(writer, value);
        else
            buffer_printf(writer->out, "v%u", value);
    }
}

static void write_operand(CWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->body, value);
    bool needs_brackets = writer->values.forms[value] == FORM_NESTED && pattern_of(writer->body, instr).needs_brackets;
    if (instr->op == IR_INT_CONST || instr->op == IR_FLOAT_CONST)
        needs_brackets = instr->op == IR_INT_CONST ? instr->integer < 0 : signbit(ir_float_value(instr)) != 0;
    buffer_puts(writer->out, needs_brackets ? "(" : "");
    c_write_value(writer, value);
    buffer_puts(writer->out, needs_brackets ? ")" : "");
}

static void write_memory(CWriter *writer, Value value)
{
    static const char *const accessors[] = {[IR_INT] = "INT",   [IR_FLOAT] = "FLOAT", [IR_POINTER] = "POINTER",
                                            [IR_BYTE] = "BYTE", [IR_INTS] = "INTS",   [IR_FLOATS] = "FLOATS"};
    const IrInstr *instr = ir_at(writer->body, value), *address = ir_at(writer->body, instr->a);
    if ((address->op == IR_SLOT && writer->values.slots[address->index] != SHAPE_ARRAY) ||
        (address->op == IR_GLOBAL && writer->survey.globals[address->index] != SHAPE_ARRAY)) {
        write_variable_name(writer, address);
        return;
    }
    buffer_puts(writer->out, accessors[instr->access]);
    c_write_pattern(writer, instr->offset ? "(AT(%a, %1))" : "(%a)", value);
}

static void write_site(CWriter *writer, Place place, Buffer *out)
{
    if (!writer->sites.count || vec_last(&writer->sites) != place)
        vec_push(writer->arena, &writer->sites, place);
    buffer_printf(out, "%u", writer->sites.count - 1);
}

void c_write_stack_site(CWriter *writer, FunctionId function, Buffer *out)
{
    const IrFunction *header = &writer->module->functions.items[function];
    write_site(writer, header->place, out);
    buffer_printf(out, ", \"%.*s\");", RUNTIME_QUOTE_SIZE, header->name);
}

static void write_placeholder(CWriter *writer, char letter, Value value)
{
    const IrInstr *instr = ir_at(writer->body, value);
    if (letter >= 'a' && letter <= 'c')
        c_write_value(writer, instr->operands[letter - 'a']);
    else if (letter >= 'A' && letter <= 'C')
        write_operand(writer, instr->operands[letter - 'A']);
    else if (letter == '1' || letter == '2')
        c_write_int(writer->out, letter == '1' ? instr->low : instr->high);
    else if (letter == 'n')
        c_write_int(writer->out, -ir_at(writer->body, instr->b)->integer);
    else if (letter == 'h')
        buffer_printf(writer->out, "%u", overflow_report(instr).how);
    else if (letter == 'w')
        c_write_int(writer->out, overflow_report(instr).constant);
    else if (letter == 'v')
        buffer_printf(writer->out, "v%u", value);
    else if (letter == 't')
        buffer_puts(writer->out, c_type_name(instr->type));
    else if (letter == 'm')
        write_memory(writer, value);
    else if (letter == 's')
        write_site(writer, instr->place, writer->out);
    else
        buffer_put(writer->out, letter);
}

void c_write_pattern(CWriter *writer, const char *pattern, Value value)
{
    for (; *pattern; pattern++) {
        if (*pattern == '%')
            write_placeholder(writer, *++pattern, value);
        else
            buffer_put(writer->out, *pattern);
    }
}

void c_write_condition(CWriter *writer, Value condition, bool negated)
{
    const IrInstr *instr = ir_at(writer->body, condition);
    if (!negated) {
        c_write_value(writer, condition);
    } else if (writer->values.forms[condition] == FORM_NESTED && instr->op == IR_COMPARE &&
               ir_at(writer->body, instr->a)->type != IR_FLOAT) {
        c_write_pattern(writer, comparison_patterns[ir_negated(instr->relation)], condition);
    } else {
        buffer_put(writer->out, '!');
        write_operand(writer, condition);
    }
}
