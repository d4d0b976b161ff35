// A function in C: its header, its variables, and its blocks in the shape that structure.c chose.
#include "target/c/structure.h"
#include "target/c/writer.h"

enum { NAMES_PER_DECLARATION = 12 };

// Two results are a structure, whose tag is the function's name.
void c_write_result_type(const CWriter *writer, FunctionId function, Buffer *out)
{
    const IrFunction *header = &writer->module->functions.items[function];
    if (header->result_count > 1) {
        buffer_puts(out, "struct ");
        c_write_name(out, header->name, C_FUNCTION, function);
    } else {
        buffer_puts(out, c_type_name(header->result_count ? header->results[0] : IR_VOID));
    }
}

void c_write_function_header(const CWriter *writer, FunctionId function, Buffer *out)
{
    const IrFunction *header = &writer->module->functions.items[function];
    const CFunction *facts = &writer->survey.functions[function];
    // A large frame must come into being after its check, so it may not become a part of its caller's.
    buffer_puts(out, facts->stack_need > C_SMALL_STACK_NEED ? "static OUT_OF_LINE " : "static ");
    buffer_puts(out, facts->bulk == C_HUGE ? "HUGE_FUNCTION " : facts->bulk == C_MANY_BRANCHES ? "MANY_BRANCHES " : "");
    c_write_result_type(writer, function, out);
    buffer_put(out, ' ');
    c_write_name(out, header->name, C_FUNCTION, function);
    buffer_puts(out, facts->takes_limit ? "(uintptr_t limit" : header->param_count ? "(" : "(void");
    for (uint32_t i = 0; i < header->param_count; i++) {
        buffer_printf(out, "%s%s ", i > 0 || facts->takes_limit ? ", " : "", c_type_name(header->params[i].type));
        c_write_name(out, header->params[i].name, C_PARAMETER, i);
    }
    buffer_put(out, ')');
}

// The type of a statement's variable: IR_VOID if it has none, or if it holds two results.
static IrType variable_type(const CWriter *writer, const IrInstr *instr)
{
    if (instr->op == IR_CALL) {
        const IrFunction *callee = &writer->module->functions.items[instr->callee];
        return callee->result_count == 1 ? callee->results[0] : IR_VOID;
    }
    if (instr->op == IR_RUNTIME)
        return ir_type_of_letter(ir_routines[instr->callee].result_type);
    return instr->op == IR_PARAM || instr->op == IR_RESULT ? IR_VOID : instr->type;
}

static void declare_values_of_type(CWriter *writer, IrType type)
{
    uint32_t count = 0;
    for (Value value = 1; value < writer->body->instrs.count; value++) {
        if (writer->values.forms[value] != FORM_STATEMENT || variable_type(writer, ir_at(writer->body, value)) != type)
            continue;
        if (count++ % NAMES_PER_DECLARATION == 0) {
            c_start_line(&writer->lines);
            buffer_printf(writer->out, "%s v%u;", c_type_name(type), value);
        } else {
            writer->out->length--;
            buffer_printf(writer->out, ", v%u;", value);
        }
    }
}

static void declare_variables(CWriter *writer)
{
    const IrBody *body = writer->body;
    for (uint32_t slot = 0; slot < body->slots.count; slot++)
        if (writer->values.slots[slot] != SHAPE_UNUSED) {
            c_start_line(&writer->lines);
            c_write_declaration(writer->out, body->slots.items[slot], writer->values.slots[slot], C_SLOT, slot);
            buffer_put(writer->out, ';');
        }
    for (IrType type = IR_INT; type <= (body->module->vector_size ? IR_FLOATS : IR_POINTER); type++)
        declare_values_of_type(writer, type);
    for (Value value = 1; value < body->instrs.count; value++) {
        const IrInstr *instr = ir_at(body, value);
        if (writer->values.forms[value] == FORM_STATEMENT && instr->op == IR_CALL &&
            writer->module->functions.items[instr->callee].result_count > 1) {
            c_start_line(&writer->lines);
            c_write_result_type(writer, instr->callee, writer->out);
            buffer_printf(writer->out, " v%u;", value);
        }
    }
    c_end_line(&writer->lines);
}

// A line of its own, with no code, that closes braces or opens them.
static void write_braces(CWriter *writer, const char *text)
{
    writer->lines.depth -= text[0] == '}';
    c_start_line(&writer->lines);
    buffer_puts(writer->out, text);
    c_end_line(&writer->lines);
    writer->lines.depth += text[strlen(text) - 1] == '{';
}

static void write_transfer(CWriter *writer, CStep step)
{
    static const char *const words[] = {[C_IF] = "{", [C_BREAK] = "break;", [C_CONTINUE] = "continue;"};
    const IrInstr *last = ir_terminator(writer->body, step.block);
    c_start_statement(&writer->lines, last->place);
    if (step.conditional) {
        buffer_puts(writer->out, "if (");
        c_write_condition(writer, last->a, step.target != last->targets[0]);
        buffer_puts(writer->out, ") ");
    }
    if (step.kind == C_GOTO)
        buffer_printf(writer->out, "goto b%u;", step.target);
    else
        buffer_puts(writer->out, words[step.kind]);
    c_end_line(&writer->lines);
    writer->lines.depth += step.kind == C_IF;
}

static void write_step(CWriter *writer, const CStructure *structure, CStep step)
{
    switch (step.kind) {
    case C_BLOCK:
        if (structure->has_label[step.block]) {
            c_end_line(&writer->lines);
            buffer_printf(writer->out, "b%u:;", step.block);
            c_end_line(&writer->lines);
        }
        c_write_block(writer, step.block);
        break;
    case C_LOOP:
        write_braces(writer, "for (;;) {");
        break;
    case C_ELSE:
        write_braces(writer, "} else {");
        break;
    case C_END:
        write_braces(writer, "}");
        break;
    default:
        write_transfer(writer, step);
    }
}

void c_write_function(CWriter *writer, const IrBody *body)
{
    writer->body = body;
    writer->values = plan_nesting(body);
    buffer_put(writer->out, '\n');
    c_end_line(&writer->lines);
    c_start_statement(&writer->lines, ir_function(body)->place);
    c_write_function_header(writer, body->function, writer->out);
    buffer_puts(writer->out, " {");
    writer->lines.depth++;
    if (writer->survey.functions[body->function].exceeds_stack) {
        buffer_puts(writer->out, " runtime_fail_stack(&runtime, ");
        c_write_stack_site(writer, body->function, writer->out);
    } else {
        declare_variables(writer);
        CStructure structure = c_plan_structure(body);
        vec_each (CStep, step, &structure.steps)
            write_step(writer, &structure, *step);
    }
    // This brace has code, so a debugger stops at its line.
    writer->lines.depth--;
    c_start_statement(&writer->lines, ir_terminator(body, vec_last(&body->layout))->place);
    buffer_put(writer->out, '}');
    c_end_line(&writer->lines);
}
