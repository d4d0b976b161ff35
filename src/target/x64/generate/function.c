// A function's code: its blocks, then its detours, then its float constants.
#include "target/x64/generate/generator.h"

const Machine x64_machine = {
    .registers = ALLOCATED_REGISTERS,
    .preserved = PRESERVED_REGISTERS,
    .integer_scratch = SCRATCH,
    .float_scratch = FLOAT_SCRATCH,
};

static void gen_value(Generator *gen, const IrInstr *instr, Register result)
{
    switch (instr->op) {
    case IR_LOAD:
        gen_load(gen, instr, result);
        break;
    case IR_OFFSET:
    case IR_ELEMENT:
        asm_binary(gen->code, LEA, QWORD, reg(result), gen_address(gen, instr));
        break;
    case IR_COMPARE:
        gen_comparison(gen, instr, result);
        break;
    case IR_SELECT:
        gen_select(gen, instr, result);
        break;
    case IR_PARAM:
        gen_parameter(gen, instr, result);
        break;
    case IR_RESULT:
        gen_copy(gen, instr->type, reg(result), reg(result_register(instr->index, instr->type)));
        break;
    default:
        gen_arithmetic(gen, instr, result);
    }
}

static void gen_effect(Generator *gen, const IrInstr *instr)
{
    if (instr->op == IR_STORE)
        gen_store(gen, instr);
    else if (instr->op == IR_CHECK_INDEX)
        gen_check_index(gen, instr);
    else if (instr->op == IR_CHECK_BOUNDS)
        gen_check_bounds(gen, instr);
    else if (makes_call(instr))
        gen_call(gen, instr);
    else
        gen_block_operation(gen, instr);
}

void gen_instruction(Generator *gen, Value value)
{
    const IrInstr *instr = instr_of(gen, value);
    if (instr->type == IR_VOID) {
        gen_effect(gen, instr);
        return;
    }
    Home home = gen->homes[value];
    Register staging = instr->type == IR_FLOAT ? FLOAT_STAGING : STAGING;
    gen_value(gen, instr, home.kind == HOME_REGISTER ? (Register)home.index : staging);
    if (home.kind == HOME_SPILL)
        gen_copy(gen, instr->type, gen_home(gen, home), reg(staging));
}

static void gen_constants(Generator *gen)
{
    if (gen->constants.count)
        asm_align(gen->code, sizeof(double));
    vec_each (const FloatConstant, constant, &gen->constants) {
        asm_label(gen->code, constant->label);
        asm_double(gen->code, constant->number);
    }
}

Frame x64_generate(Assembler *code, const DataLayout *data, const IrBody *body)
{
    Generator gen = {
        .code = code,
        .data = data,
        .body = body,
        .frame = {.spill_size = WORD_SIZE},
        .orderer = {.arena = body->arena, .machine = &x64_machine},
    };
    asm_start_function(code, body->blocks.count, body->module->optimized);
    set_place(&gen, ir_function(body)->place);
    gen_find_arrivals(&gen);
    if (body->module->optimized)
        gen_optimized(&gen);
    else
        gen_quickly(&gen);
    gen_detours(&gen);
    gen_constants(&gen);
    asm_finish_function(code);
    return gen.frame;
}
