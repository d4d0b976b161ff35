// The instructions of a block as C statements.
#include "target/c/writer.h"
#include "target/overflow.h"

static void start_statement(CWriter *writer, Value value)
{
    c_start_statement(&writer->lines, ir_at(writer->body, value)->place);
}

static void write_statement(CWriter *writer, const char *pattern, Value value)
{
    start_statement(writer, value);
    c_write_pattern(writer, pattern, value);
}

static void write_assignment(CWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->body, value);
    if (instr->op == IR_DIV || instr->op == IR_MOD) {
        const IrInstr *divisor = ir_at(writer->body, instr->b);
        bool is_constant = divisor->op == IR_INT_CONST;
        if (!(instr->flags & IR_NONZERO) && (!is_constant || divisor->integer == 0))
            write_statement(writer, "CHECK_DIVISOR(%b, %s);", value);
        if ((instr->flags & IR_CHECKED) && (!is_constant || divisor->integer == -1))
            write_statement(writer, "CHECK_QUOTIENT(%a, %b, %s);", value);
    }
    write_statement(writer, "%v = ", value);
    c_write_computation(writer, value);
    buffer_put(writer->out, ';');
}

static void write_list(CWriter *writer, Value value, const char *separator)
{
    ValueList operands = ir_operands(writer->body, ir_at(writer->body, value));
    for (uint32_t i = 0; i < operands.count; i++, separator = ", ") {
        buffer_puts(writer->out, separator);
        c_write_value(writer, operands.items[i]);
    }
}

static void write_stack_check(CWriter *writer, Value call)
{
    const CFunction *caller = &writer->survey.functions[writer->body->function];
    uint64_t need = writer->survey.functions[ir_at(writer->body, call)->callee].stack_need;
    start_statement(writer, call);
    buffer_printf(writer->out, "CHECK_STACK(%s, %u, ",
                  caller->frame_size > C_SMALL_STACK_NEED ? "stack_below_caller()" : "STACK_HERE",
                  need > C_SMALL_STACK_NEED ? (uint32_t)need : 0);
    c_write_stack_site(writer, ir_at(writer->body, call)->callee, writer->out);
}

static void write_call(CWriter *writer, Value value)
{
    FunctionId callee = ir_at(writer->body, value)->callee;
    const IrFunction *header = &writer->module->functions.items[callee];
    bool is_checked = c_call_is_checked(&writer->survey, writer->body->function, callee);
    bool takes_limit = writer->survey.functions[callee].takes_limit;
    if (is_checked)
        write_stack_check(writer, value);
    write_statement(writer, header->result_count ? "%v = " : "", value);
    c_write_name(writer->out, header->name, C_FUNCTION, callee);
    buffer_puts(writer->out, !takes_limit ? "(" : is_checked ? "(DEEPER" : "(limit");
    write_list(writer, value, takes_limit ? ", " : "");
    buffer_puts(writer->out, ");");
}

static void write_runtime_call(CWriter *writer, Value value)
{
    const IrRoutineInfo *routine = &ir_routines[ir_at(writer->body, value)->callee];
    write_statement(writer, ir_type_of_letter(routine->result_type) != IR_VOID ? "%v = " : "", value);
    buffer_printf(writer->out, "runtime_%s", routine->name);
    c_write_pattern(writer, routine->may_fail ? "(&runtime, %s" : "(&runtime", value);
    write_list(writer, value, ", ");
    buffer_puts(writer->out, ");");
}

static void write_return(CWriter *writer, Value value)
{
    uint32_t count = ir_function(writer->body)->result_count;
    write_statement(writer, count ? "return " : "return", value);
    if (count > 1) {
        buffer_put(writer->out, '(');
        c_write_result_type(writer, writer->body->function, writer->out);
        buffer_puts(writer->out, "){");
    }
    write_list(writer, value, "");
    buffer_puts(writer->out, count > 1 ? "};" : ";");
}

// Whether a value's expression names a phi of the block that comes before the one with `index`.
static bool reads_earlier_phi(const CWriter *writer, Value value, BlockId block, uint32_t index)
{
    IrInstr *instr = ir_at(writer->body, value);
    if (writer->values.forms[value] != FORM_NESTED)
        return instr->op == IR_PHI && instr->block == block && instr->index < index;
    ValueList operands = ir_operands(writer->body, instr);
    for (uint32_t i = 0; i < operands.count; i++)
        if (reads_earlier_phi(writer, operands.items[i], block, index))
            return true;
    return false;
}

// The phis take their values all at once. So a value that an earlier assignment would spoil is computed first.
static void write_phi_assignments(CWriter *writer, Value jump)
{
    const IrBody *body = writer->body;
    BlockId target = ir_at(body, jump)->targets[0];
    ValueList arguments = ir_operands(body, ir_at(body, jump));
    Value *phis = arena_array(body->arena, Value, arguments.count);
    for (Value phi = ir_block(body, target)->first; ir_at(body, phi)->op == IR_PHI; phi = ir_at(body, phi)->next)
        phis[ir_at(body, phi)->index] = phi;

    for (uint32_t i = 0; i < arguments.count; i++)
        if (phis[i] && reads_earlier_phi(writer, arguments.items[i], target, i)) {
            start_statement(writer, jump);
            buffer_printf(writer->out, "%s next%u_%u = ", c_type_name(ir_at(body, phis[i])->type), jump, i);
            c_write_value(writer, arguments.items[i]);
            buffer_put(writer->out, ';');
        }
    for (uint32_t i = 0; i < arguments.count; i++)
        if (phis[i] && phis[i] != arguments.items[i]) {
            start_statement(writer, jump);
            c_write_pattern(writer, "%v = ", phis[i]);
            if (reads_earlier_phi(writer, arguments.items[i], target, i))
                buffer_printf(writer->out, "next%u_%u", jump, i);
            else
                c_write_value(writer, arguments.items[i]);
            buffer_put(writer->out, ';');
        }
}

// The statement for an instruction that needs just one pattern, or NULL.
static const char *statement_pattern(const IrInstr *instr)
{
    static const char *const checked[IR_OP_COUNT] = {
        [IR_ADD] = "ADD(%v, %a, %b, %h, %s);",
        [IR_SUB] = "SUB(%v, %a, %b, %h, %s);",
        [IR_MUL] = "MUL(%v, %a, %b, %h, %s);",
        [IR_NEG] = "NEG(%v, %a, %w, %h, %s);",
    };
    static const char *const effects[IR_OP_COUNT] = {
        [IR_STORE] = "%m = %b;",
        [IR_COPY] = "copy_bytes(%a, %b, %1);",
        [IR_ZERO] = "zero_bytes(%a, %1);",
        [IR_CHECK_INDEX] = "CHECK_INDEX(%a, %1, %2, %s);",
        [IR_CHECK_BOUNDS] = "CHECK_INDEX(%a, %b, %c, %s);",
        [IR_NO_RETURN] = "runtime_fail_no_return(&runtime, %s);",
    };
    if (instr->op == IR_ADD && (instr->flags & IR_CHECKED) && overflow_report(instr).has_constant)
        return "ADD_AS(%v, %a, %b, %w, %h, %s);";
    return (instr->flags & IR_CHECKED ? checked : effects)[instr->op];
}

static void write_instruction(CWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->body, value);
    writer->uses_vectors |= instr->op == IR_HAS_VECTORS;
    if (c_vector_pattern(instr))
        write_statement(writer, c_vector_pattern(instr), value);
    else if (statement_pattern(instr))
        write_statement(writer, statement_pattern(instr), value);
    else if (instr->op == IR_CALL)
        write_call(writer, value);
    else if (instr->op == IR_RUNTIME)
        write_runtime_call(writer, value);
    else if (instr->op == IR_RETURN)
        write_return(writer, value);
    else if (instr->op == IR_JUMP)
        write_phi_assignments(writer, value);
    else if (instr->op == IR_LOAD || ir_has_trait(instr, OP_PURE))
        write_assignment(writer, value);
}

void c_write_block(CWriter *writer, BlockId block)
{
    ir_each_value (writer->body, block, value)
        if (writer->values.forms[value] == FORM_STATEMENT)
            write_instruction(writer, value);
}
