// One function: its values get their homes from one of the two shared allocators, and its blocks are written in order.
#include "target/local.h"
#include "target/mips/writer.h"

// Machine instructions that a branch can cross. SPIM keeps only 16 bits of the distance in bytes.
enum { BRANCH_REACH = INT16_MAX / WORD_SIZE };

static const Machine machine = {
    .registers = TEMPORARY_REGISTERS | ARGUMENT_REGISTERS | PRESERVED_REGISTERS,
    .preserved = PRESERVED_REGISTERS,
    .integer_scratch = MOVE_SCRATCH,
    .float_scratch = RIGHT_FLOAT_SCRATCH,
};

static bool is_branch_on_comparison(const IrBody *body, const IrInstr *user, Value operand)
{
    return user->op == IR_BRANCH && user->previous == operand && ir_at(body, operand)->op == IR_COMPARE;
}

static void describe_step(void *context, Allocation *allocation, Step *step)
{
    const MipsFunction *function = context;
    IrInstr *instr = ir_at(function->body, step->value);
    if (instr->op == IR_PARAM)
        step->arrives_in = function->parameters[instr->index].reg;
    if (is_branch_on_comparison(function->body, instr, instr->a))
        instr = ir_at(function->body, instr->a);
    step->is_call = instr->op == IR_CALL || instr->op == IR_RUNTIME;
    if (step->is_call)
        step->clobbers = TEMPORARY_REGISTERS | ARGUMENT_REGISTERS;

    MipsConvention convention = {0};
    ValueList operands = ir_operands(function->body, instr);
    for (uint32_t i = 0; i < operands.count; i++) {
        IrType type = ir_at(function->body, operands.items[i])->type;
        allocation_use(allocation, operands.items[i], ir_has_trait(instr, OP_LIST) ? USE_ANYWHERE : USE_MEMORY,
                       step->is_call ? mips_place_argument(&convention, type).reg : NO_REGISTER);
    }
}

static Allocation *give_homes(MipsWriter *writer)
{
    MipsFunction *function = &writer->function;
    if (writer->module->optimized) {
        Allocation *allocation = allocate_registers(function->body, &machine, describe_step, function);
        function->homes = allocation->homes;
        mips_lay_out_frame(writer, allocation->spill_count, allocation->used);
        return allocation;
    }
    // With no argument register handed out, parameters can go to their homes one by one.
    LocalMachine local = {TEMPORARY_REGISTERS, .inline_size = UINT32_MAX, .can_fold = is_branch_on_comparison};
    LocalAllocation allocation = allocate_locally(function->body, &local);
    function->homes = allocation.homes;
    mips_lay_out_frame(writer, allocation.spill_count, 0);
    return NULL;
}

static bool only_jumps(const IrBody *body, const Allocation *allocation, BlockId block)
{
    return ir_at(body, ir_block(body, block)->first)->op == IR_JUMP &&
           (!allocation || allocation_last(allocation, block)->move_count == 0);
}

// Lets jumps pass over blocks that only jump. The head of a loop stays, or an empty loop would vanish.
static void find_destinations(MipsFunction *function, const Allocation *allocation)
{
    const IrBody *body = function->body;
    BlockId *destinations = function->destinations = arena_array(body->arena, BlockId, body->blocks.count);
    bool *is_passed = arena_array(body->arena, bool, body->blocks.count);
    destinations[ENTRY_BLOCK] = ENTRY_BLOCK;
    ir_each_block (body, block) {
        const IrInstr *last = ir_terminator(body, block);
        is_passed[block] = true;
        if (last->op == IR_JUMP && is_passed[last->targets[0]])
            destinations[last->targets[0]] = last->targets[0];
    }
    for (uint32_t i = body->layout.count; i-- > 0;) {
        BlockId block = body->layout.items[i];
        if (!destinations[block] && only_jumps(body, allocation, block))
            destinations[block] = destinations[ir_terminator(body, block)->targets[0]];
        else
            destinations[block] = block;
    }
}

static void write_instruction(MipsWriter *writer, Value value)
{
    switch (ir_at(writer->function.body, value)->op) {
    case IR_PHI:
        break;
    case IR_PARAM:
        mips_write_parameter(writer, value);
        break;
    case IR_CALL:
    case IR_RUNTIME:
        mips_write_call(writer, value);
        break;
    case IR_RESULT:
        mips_write_result(writer, value);
        break;
    case IR_RETURN:
        mips_write_return(writer, value);
        break;
    case IR_OFFSET:
    case IR_ELEMENT:
    case IR_LOAD:
    case IR_STORE:
    case IR_COPY:
    case IR_ZERO:
        mips_write_memory(writer, value);
        break;
    case IR_COMPARE:
    case IR_SELECT:
    case IR_CHECK_INDEX:
    case IR_CHECK_BOUNDS:
    case IR_JUMP:
    case IR_BRANCH:
    case IR_NO_RETURN:
        mips_write_control(writer, value);
        break;
    default:
        mips_write_arithmetic(writer, value);
    }
}

static void write_allocated_block(MipsWriter *writer, Allocation *allocation, BlockId block)
{
    for (const Step *step = allocation_first(allocation, block); step <= allocation_last(allocation, block); step++) {
        writer->function.place = ir_at(allocation->body, step->value)->place;
        for (uint32_t i = 0; i < step->move_count; i++)
            mips_move(writer, allocation_moves(allocation, step)[i]);
        allocation_enter(allocation, step);
        write_instruction(writer, step->value);
    }
}

static void write_plain_block(MipsWriter *writer, BlockId block)
{
    const IrBody *body = writer->function.body;
    ir_each_value (body, block, value) {
        const IrInstr *instr = ir_at(body, value);
        writer->function.place = instr->place;
        if (instr->type == IR_VOID || ir_may_fail(instr) || mips_home(writer, value).kind != HOME_NONE)
            write_instruction(writer, value);
    }
}

static void write_code(MipsWriter *writer, Allocation *allocation)
{
    MipsFunction *function = &writer->function;
    const IrBody *body = function->body;
    function->float_labels = arena_array(body->arena, const char *, body->instrs.count);
    function->place = ir_function(body)->place;
    listing_mark(writer->out, function->place);
    mips_write_prologue(writer);
    BlockId block = ENTRY_BLOCK;
    for (uint32_t i = 1; i <= body->layout.count; i++) {
        BlockId next = i < body->layout.count ? body->layout.items[i] : NO_BLOCK;
        if (function->destinations[next] != next)
            continue;
        function->next_block = next;
        if (block != ENTRY_BLOCK)
            mips_emit_label(writer, mips_block_label(writer, block));
        if (allocation)
            write_allocated_block(writer, allocation, block);
        else
            write_plain_block(writer, block);
        block = next;
    }
    mips_write_failures(writer);
}

// The code's length is known only once it is written. If it is too long for branches, it is written again with jumps.
static void write_code_within_reach(MipsWriter *writer, Allocation *allocation)
{
    const MipsFunction start = writer->function;
    const Listing listing = *writer->out;
    size_t data_length = writer->data.words.length;
    write_code(writer, allocation);
    if (writer->function.words <= BRANCH_REACH)
        return;
    writer->out->text.length = listing.text.length;
    writer->out->marks.count = listing.marks.count;
    writer->out->quoted = listing.quoted;
    writer->data.words.length = data_length;
    writer->function = start;
    writer->function.is_long = true;
    write_code(writer, allocation);
}

Allocation *mips_plan_body(MipsWriter *writer, FunctionId id, Arena *scratch)
{
    MipsFunction *function = &writer->function;
    const IrFunction *header = &writer->module->functions.items[id];
    *function = (MipsFunction){.body = ir_module_body(writer->module, id, scratch),
                               .arena = scratch,
                               .parameters = arena_array(scratch, MipsArgument, header->param_count),
                               .orderer = {.arena = scratch, .machine = &machine}};
    function->label = mips_function_label(writer, id);
    MipsConvention convention = {0};
    for (uint32_t i = 0; i < header->param_count; i++)
        function->parameters[i] = mips_place_argument(&convention, header->params[i].type);
    return give_homes(writer);
}

void mips_write_body(MipsWriter *writer, FunctionId id, Arena *scratch)
{
    Allocation *allocation = mips_plan_body(writer, id, scratch);
    find_destinations(&writer->function, allocation);
    writer->out->quoted = (Position){0};
    write_code_within_reach(writer, allocation);
}
