// Frames and calls.
//
// The first four integers or pointers are passed in $a0 to $a3, the first two floats in $f12 and $f14, and the rest at
// the bottom of the caller's frame, above the usual 16 bytes. Results come in $v0 and $v1, or $f0 and $f2. Above the
// arguments lie the saved registers, the spilled values, and the variables with the large ones last, so that what is
// used most is within reach of a 16-bit offset.
#include <inttypes.h>

#include "base/align.h"
#include "target/mips/writer.h"

enum {
    REGISTER_ARGUMENTS_SIZE = 16,
    SMALL_VARIABLE_SIZE = 256,
    UNCHECKED_FRAME_SIZE = 512, // rt.start keeps room for one such frame past the limit
    LARGEST_FRAME = 0x7F000000, // stands for any larger one: no stack holds it, so its code never runs
};

static uint32_t size_in_frame(IrType type)
{
    return type == IR_FLOAT ? DOUBLE_SIZE : WORD_SIZE;
}

MipsArgument mips_place_argument(MipsConvention *convention, IrType type)
{
    if (type == IR_FLOAT && F12 + convention->floats <= F14)
        return (MipsArgument){(Register)(F12 + convention->floats++), 0};
    if (type != IR_FLOAT && A0 + convention->integers <= A3)
        return (MipsArgument){(Register)(A0 + convention->integers++), 0};
    uint32_t offset = (uint32_t)align_up(convention->stack_size, size_in_frame(type));
    convention->stack_size = offset + size_in_frame(type);
    return (MipsArgument){NO_REGISTER, REGISTER_ARGUMENTS_SIZE + offset};
}

static Register result_register(IrType type, uint32_t index)
{
    return (Register)((type == IR_FLOAT ? F0 : V0) + index);
}

static IrType register_type(Register reg)
{
    return reg >= FIRST_FLOAT_REGISTER ? IR_FLOAT : IR_INT;
}

// Notes what the body's calls ask of its frame, and returns the room that their arguments take.
static uint32_t survey_calls(const IrBody *body, MipsRuntime runtime, MipsFrame *frame)
{
    uint32_t room = 0;
    ir_each_block (body, block) {
        ir_each_value (body, block, value) {
            IrInstr *call = ir_at(body, value);
            if (call->op != IR_CALL && (call->op != IR_RUNTIME || runtime == MIPS_SYSCALLS))
                continue;
            frame->saved_registers |= REGISTER_BIT(RA);
            frame->checks_stack |= call->op == IR_CALL;
            MipsConvention convention = {0};
            ValueList arguments = ir_operands(body, call);
            for (uint32_t i = 0; i < arguments.count; i++)
                mips_place_argument(&convention, ir_at(body, arguments.items[i])->type);
            if (room < REGISTER_ARGUMENTS_SIZE + convention.stack_size)
                room = REGISTER_ARGUMENTS_SIZE + convention.stack_size;
        }
    }
    return room;
}

static uint64_t place_variables(const IrBody *body, MipsFrame *frame, uint64_t offset, bool large)
{
    for (uint32_t i = 0; i < body->slots.count; i++) {
        const IrVariable *slot = &body->slots.items[i];
        if (slot->size == 0 || (slot->size > SMALL_VARIABLE_SIZE) != large)
            continue;
        offset = align_up(offset, slot->alignment > WORD_SIZE ? DOUBLE_SIZE : WORD_SIZE);
        frame->slots[i] = (uint32_t)offset;
        offset += slot->size;
    }
    return offset;
}

void mips_lay_out_frame(MipsWriter *writer, uint32_t spill_count, RegisterSet used)
{
    const IrBody *body = writer->function.body;
    MipsFrame *frame = &writer->function.frame;
    *frame = (MipsFrame){.saved_registers = used & PRESERVED_REGISTERS,
                         .slots = arena_array(body->arena, uint32_t, body->slots.count)};
    frame->arguments_size = survey_calls(body, writer->runtime, frame);
    uint64_t offset = frame->arguments_size;
    for (RegisterSet rest = frame->saved_registers; rest; rest &= rest - 1) {
        Register reg = lowest_register(rest);
        offset = align_up(offset, size_in_frame(register_type(reg)));
        frame->saved[reg] = (uint32_t)offset;
        offset += size_in_frame(register_type(reg));
    }
    // The spare slot is of use only beside others.
    frame->spill_count = spill_count > SPARE_SPILL_SLOT + 1 ? spill_count : 0;
    frame->spills = (uint32_t)align_up(offset, DOUBLE_SIZE);
    offset = place_variables(body, frame, frame->spills + (uint64_t)frame->spill_count * DOUBLE_SIZE, false);
    offset = align_up(place_variables(body, frame, offset, true), DOUBLE_SIZE);
    frame->size = offset < LARGEST_FRAME ? (uint32_t)offset : LARGEST_FRAME;
    frame->checks_stack |= frame->size > UNCHECKED_FRAME_SIZE;
}

static void list_variables(const IrBody *body, const MipsFrame *frame, bool large, Arena *arena, FrameLayout *layout)
{
    for (uint32_t i = 0; i < body->slots.count; i++) {
        const IrVariable *slot = &body->slots.items[i];
        const char *name = slot->name ? slot->name : "(a temporary)";
        if (slot->size > 0 && (slot->size > SMALL_VARIABLE_SIZE) == large)
            vec_push(arena, &layout->parts,
                     (FramePart){arena_copy(arena, name, strlen(name)), frame->slots[i], slot->size});
    }
}

FrameLayout mips_list_frame(const MipsFunction *function, Arena *arena)
{
    const MipsFrame *frame = &function->frame;
    FrameLayout layout = {.base = mips_register_name(SP), .size = frame->size};
    if (frame->arguments_size)
        vec_push(arena, &layout.parts, (FramePart){"(arguments of calls)", 0, frame->arguments_size});
    for (RegisterSet rest = frame->saved_registers; rest; rest &= rest - 1) {
        Register reg = lowest_register(rest);
        const char *name = arena_printf(arena, "(saved %s)", mips_register_name(reg));
        vec_push(arena, &layout.parts, (FramePart){name, frame->saved[reg], size_in_frame(register_type(reg))});
    }
    if (frame->spill_count)
        vec_push(arena, &layout.parts,
                 (FramePart){"(spilled values)", frame->spills, frame->spill_count * DOUBLE_SIZE});
    list_variables(function->body, frame, false, arena, &layout);
    list_variables(function->body, frame, true, arena, &layout);
    return layout;
}

static void describe_frame(const MipsFunction *function, Buffer *text)
{
    FrameLayout layout = mips_list_frame(function, function->arena);
    if (layout.size == 0)
        buffer_puts(text, "# No frame.\n");
    else
        buffer_printf(text, "# Frame of %" PRIu64 " bytes:\n", layout.size);
    vec_each (const FramePart, part, &layout.parts) {
        buffer_printf(text, "#   %5" PRId64 "($sp)  %s", part->offset, part->name);
        if (part->size > DOUBLE_SIZE)
            buffer_printf(text, ", %" PRIu64 " bytes", part->size);
        buffer_put(text, '\n');
    }
}

static void describe_header(const MipsFunction *function, Buffer *text)
{
    const IrFunction *header = ir_function(function->body);
    buffer_printf(text, "# %s(", header->name);
    for (uint32_t i = 0; i < header->param_count; i++) {
        MipsArgument parameter = function->parameters[i];
        buffer_printf(text, "%s%s ", i ? ", " : "", header->params[i].name ? header->params[i].name : "unnamed");
        if (parameter.reg == NO_REGISTER)
            buffer_printf(text, "at %u($sp)", function->frame.size + parameter.offset);
        else
            buffer_printf(text, "in %s", mips_register_name(parameter.reg));
    }
    buffer_put(text, ')');
    for (uint32_t i = 0; i < header->result_count; i++)
        buffer_printf(text, " %s %s", i ? "and" : "gives", mips_register_name(result_register(header->results[i], i)));
    buffer_put(text, '\n');
}

static void transfer_saved_registers(MipsWriter *writer, const char *(*mnemonic)(IrType access))
{
    const MipsFrame *frame = &writer->function.frame;
    for (RegisterSet rest = frame->saved_registers; rest; rest &= rest - 1) {
        Register reg = lowest_register(rest);
        mips_access(writer, mnemonic(register_type(reg)), reg, SP, (int32_t)frame->saved[reg], NULL);
    }
}

void mips_write_prologue(MipsWriter *writer)
{
    const MipsFunction *function = &writer->function;
    describe_header(function, &writer->out->text);
    describe_frame(function, &writer->out->text);
    mips_emit_label(writer, function->label);
    mips_add_constant(writer, SP, SP, -(int32_t)function->frame.size);
    if (function->frame.checks_stack && writer->runtime == MIPS_LIBRARY)
        mips_emit_branch(writer, "blt", mips_operands(writer, SP, STACK_LIMIT),
                         mips_failure(writer, NO_VALUE, "stack"));
    transfer_saved_registers(writer, mips_store_mnemonic);
}

void mips_write_parameter(MipsWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->function.body, value);
    MipsArgument parameter = writer->function.parameters[instr->index];
    Register reg = parameter.reg;
    if (reg == NO_REGISTER) {
        reg = mips_destination(writer, value);
        mips_access(writer, mips_load_mnemonic(instr->type), reg, SP,
                    (int32_t)(writer->function.frame.size + parameter.offset),
                    ir_function(writer->function.body)->params[instr->index].name);
    }
    mips_deliver(writer, value, reg);
}

static void pass_arguments(MipsWriter *writer, ValueList arguments)
{
    MipsFunction *function = &writer->function;
    MipsConvention convention = {0};
    for (uint32_t i = 0; i < arguments.count; i++) {
        Value value = arguments.items[i];
        IrType type = ir_at(function->body, value)->type;
        MipsArgument argument = mips_place_argument(&convention, type);
        if (argument.reg != NO_REGISTER) {
            moves_add(&function->orderer, home_at(HOME_REGISTER, argument.reg), mips_home(writer, value), type);
        } else {
            Register from = mips_fetch(writer, value, type == IR_FLOAT ? LEFT_FLOAT_SCRATCH : LEFT_SCRATCH);
            mips_access(writer, mips_store_mnemonic(type), from, SP, (int32_t)argument.offset, NULL);
        }
    }
    mips_write_moves(writer);
}

void mips_write_call(MipsWriter *writer, Value value)
{
    const IrBody *body = writer->function.body;
    IrInstr *call = ir_at(body, value);
    ValueList arguments = ir_operands(body, call);
    pass_arguments(writer, arguments);
    if (call->op == IR_CALL) {
        mips_emit(writer, "jal %s", mips_function_label(writer, call->callee));
        return;
    }
    const IrRoutineInfo *routine = &ir_routines[call->callee];
    if (routine->may_fail && writer->runtime == MIPS_LIBRARY)
        mips_emit(writer, "la $a3, %s", mips_place_label(writer, value));
    bool writes_literal = call->callee == IR_WRITE_STRING && ir_at(body, arguments.items[0])->op == IR_STRING;
    mips_call_library(writer, writes_literal && writer->runtime == MIPS_SYSCALLS ? "write_literal" : routine->name);
}

void mips_write_result(MipsWriter *writer, Value value)
{
    const IrInstr *result = ir_at(writer->function.body, value);
    mips_deliver(writer, value, result_register(result->type, result->index));
}

void mips_write_return(MipsWriter *writer, Value value)
{
    const IrBody *body = writer->function.body;
    ValueList results = ir_operands(body, ir_at(body, value));
    for (uint32_t i = 0; i < results.count; i++)
        mips_load_into(writer, result_register(ir_function(body)->results[i], i), results.items[i]);
    transfer_saved_registers(writer, mips_load_mnemonic);
    mips_add_constant(writer, SP, SP, (int32_t)writer->function.frame.size);
    mips_emit(writer, "jr $ra");
}
