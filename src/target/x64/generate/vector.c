// Vector operations as AVX2 instructions. Those name their result apart from their operands, so most operations take
// one. The rest work in FLOAT_SCRATCH and VECTOR_SCRATCH, and write the result last, since it may share a register
// with any operand.
#include "target/x64/generate/generator.h"

enum { ODD_LANES = 0xAA, ODD_LANES_TWICE = 0xF5, EVEN_LANES_OF_BOTH = 0x88, MIDDLE_QUARTERS_SWAPPED = 0xD8 };
enum { LANES_IN_HALF = 4 };

#define EMIT(gen, mnemonic, ...) asm_vex((gen)->code, &(VexInstruction){mnemonic, {__VA_ARGS__}})

bool vector_commutes(const IrInstr *instr)
{
    bool is_extreme = instr->op == IR_VMIN || instr->op == IR_VMAX;
    return ir_has_trait(instr, OP_COMMUTATIVE) || (is_extreme && instr->type == IR_INTS);
}

void gen_vector_transfer(Generator *gen, Operand to, Operand from)
{
    if (is_memory(to) && is_memory(from)) {
        EMIT(gen, VLOAD, reg(FLOAT_SCRATCH), from);
        from = reg(FLOAT_SCRATCH);
    }
    EMIT(gen, is_memory(to) ? VSTORE : VLOAD, to, from);
}

// The constant that has these eight bytes.
static Operand constant_bits(Generator *gen, uint64_t bits)
{
    double number;
    memcpy(&number, &bits, sizeof number);
    return gen_float_constant(gen, number);
}

static void gen_splat(Generator *gen, Value scalar, Operand to)
{
    Operand from = gen_operand(gen, scalar);
    if (from.kind == OPERAND_IMMEDIATE && from.number == 0) {
        EMIT(gen, VPXOR, to, to, to);
        return;
    }
    if (from.kind == OPERAND_IMMEDIATE) { // as the low half of a float that a listing can spell
        from = constant_bits(gen, UINT64_C(0x43300000) << 32 | (uint32_t)from.number);
    } else if (from.kind == OPERAND_REGISTER && from.base < XMM0) {
        EMIT(gen, VMOVD_IN, to, from);
        from = to;
    }
    EMIT(gen, instr_of(gen, scalar)->type == IR_FLOAT ? VBROADCASTSD : VPBROADCASTD, to, from);
}

static void gen_insert(Generator *gen, const IrInstr *instr, Operand to)
{
    gen_splat(gen, instr->b, reg(FLOAT_SCRATCH));
    int32_t lanes = instr->type == IR_FLOATS ? 3 << 2 * instr->index : 1 << instr->index;
    EMIT(gen, VPBLENDD, to, gen_operand(gen, instr->a), reg(FLOAT_SCRATCH), immediate(lanes));
}

// The number that makes a shuffle of four parts put part i ^ distance in the place of part i.
static Operand exchange(uint32_t distance)
{
    enum { IN_ORDER = 0xE4, ONE_IN_EACH = 0x55 };
    return immediate((int32_t)(IN_ORDER ^ distance * ONE_IN_EACH));
}

static void gen_swap(Generator *gen, const IrInstr *instr, Operand to, Operand from)
{
    if (instr->type == IR_FLOATS) {
        EMIT(gen, VPERMQ, to, from, exchange(instr->index));
        return;
    }
    if (instr->index >= LANES_IN_HALF) {
        EMIT(gen, VPERMQ, to, from, exchange(2));
        from = to;
    }
    if (instr->index % LANES_IN_HALF)
        EMIT(gen, VPSHUFD, to, from, exchange(instr->index % LANES_IN_HALF));
}

// `vpmuldq` makes whole products, but only of the even lanes.
static void gen_multiply_high(Generator *gen, Operand to, Operand a, Operand b)
{
    Operand odd = reg(FLOAT_SCRATCH), other = reg(VECTOR_SCRATCH);
    EMIT(gen, VPSHUFD, odd, a, immediate(ODD_LANES_TWICE));
    EMIT(gen, VPSHUFD, other, b, immediate(ODD_LANES_TWICE));
    EMIT(gen, VPMULDQ, odd, odd, other);
    EMIT(gen, VPMULDQ, to, a, b);
    EMIT(gen, VPSHUFD, to, to, immediate(ODD_LANES_TWICE));
    EMIT(gen, VPBLENDD, to, to, odd, immediate(ODD_LANES));
}

static void gen_compare_lanes(Generator *gen, const IrInstr *instr, Operand to, Operand a, Operand b)
{
    static const uint8_t predicates[] = {[IR_EQ] = 0, [IR_GT] = 14, [IR_GE] = 13};
    if (instr_of(gen, instr->a)->type == IR_FLOATS)
        EMIT(gen, VCMPPD, to, a, b, immediate(predicates[instr->relation]));
    else
        EMIT(gen, instr->relation == IR_EQ ? VPCMPEQD : VPCMPGTD, to, a, b);
}

static void gen_widening(Generator *gen, const IrInstr *instr, Operand to, Operand from)
{
    if (instr->index) {
        EMIT(gen, VEXTRACTI128, to, from, immediate(1));
        from = to;
    }
    EMIT(gen, instr->op == IR_VTO_FLOAT ? VCVTDQ2PD : VPMOVSXDQ, to, from);
}

static void gen_unary(Generator *gen, const IrInstr *instr, Operand to, Operand a)
{
    switch (instr->op) {
    case IR_VSWAP:
        gen_swap(gen, instr, to, a);
        break;
    case IR_VFIRST:
        EMIT(gen, instr->type == IR_FLOAT ? VMOVAPS : VMOVD_OUT, to, a);
        break;
    case IR_VABS:
        EMIT(gen, VPABSD, to, a);
        break;
    case IR_VTO_FLOAT:
    case IR_VWIDEN:
        gen_widening(gen, instr, to, a);
        break;
    default:
        EMIT(gen,
             instr->op == IR_VSHL   ? VPSLLD
             : instr->op == IR_VSHR ? VPSRLD
                                    : VPSRAD,
             to, a, immediate((int32_t)instr->index));
    }
}

static void gen_lanewise(Generator *gen, const IrInstr *instr, Operand to, Operand a, Operand b)
{
    static const uint8_t mnemonics[IR_OP_COUNT][2] = {
        [IR_VADD] = {VPADDD, VADDPD}, [IR_VSUB] = {VPSUBD, VSUBPD},  [IR_VMUL] = {VPMULLD, VMULPD},
        [IR_VDIV] = {0, VDIVPD},      [IR_VMIN] = {VPMINSD, VMINPD}, [IR_VMAX] = {VPMAXSD, VMAXPD},
        [IR_VAND] = {VPAND},          [IR_VUNLESS] = {VPANDN},       [IR_VOR] = {VPOR},
        [IR_VXOR] = {VPXOR},
    };
    EMIT(gen, mnemonics[instr->op][instr->type == IR_FLOATS], to, a, b);
}

static void gen_binary(Generator *gen, const IrInstr *instr, Operand to)
{
    Operand a = gen_operand(gen, instr->a), b = gen_operand(gen, instr->b);
    if (is_memory(a) && vector_commutes(instr)) {
        Operand first = b;
        b = a;
        a = first;
    }
    switch (instr->op) {
    case IR_VMUL_HIGH:
        gen_multiply_high(gen, to, a, b);
        break;
    case IR_VCOMPARE:
        gen_compare_lanes(gen, instr, to, a, b);
        break;
    case IR_VTO_INT:
        EMIT(gen, VCVTTPD2DQ, reg(FLOAT_SCRATCH), b);
        EMIT(gen, VCVTTPD2DQ, to, a);
        EMIT(gen, VINSERTI128, to, to, reg(FLOAT_SCRATCH), immediate(1));
        break;
    case IR_VNARROW:
        EMIT(gen, VSHUFPS, to, a, b, immediate(EVEN_LANES_OF_BOTH));
        EMIT(gen, VPERMQ, to, to, immediate(MIDDLE_QUARTERS_SWAPPED));
        break;
    default:
        gen_lanewise(gen, instr, to, a, b);
    }
}

Condition gen_any_lane(Generator *gen, const IrInstr *any)
{
    Operand lanes = gen_operand(gen, any->a);
    EMIT(gen, VPTEST, lanes, lanes);
    return IF_NOT_EQUAL;
}

static void gen_distance(Generator *gen, const IrInstr *instr, Operand to)
{
    gen_copy_home(gen, IR_POINTER, reg(SCRATCH), home_of(gen->body, gen->homes, instr->a));
    gen_copy_home(gen, IR_POINTER, to, home_of(gen->body, gen->homes, instr->b));
    asm_binary(gen->code, SUB, DWORD, reg(SCRATCH), to);
    asm_binary(gen->code, MOV, DWORD, to, reg(SCRATCH));
}

static void gen_store_lanes(Generator *gen, const IrInstr *store)
{
    Operand lanes = gen_operand(gen, store->b), packed = reg(FLOAT_SCRATCH);
    if (store->access != IR_BYTES) {
        EMIT(gen, VSTORE, gen_address(gen, store), lanes);
        return;
    }
    EMIT(gen, VEXTRACTI128, packed, lanes, immediate(1));
    EMIT(gen, VPACKUSDW, packed, lanes, packed);
    EMIT(gen, VPACKUSWB, packed, packed, packed);
    EMIT(gen, VMOVQ_OUT, gen_address(gen, store), packed);
}

void gen_vector_operation(Generator *gen, const IrInstr *instr, Register result)
{
    Operand to = reg(result);
    switch (instr->op) {
    case IR_END_VECTORS: // SSE instructions are slow while the upper halves of the registers are in use
        EMIT(gen, VZEROUPPER, {0});
        break;
    case IR_DISTANCE:
        gen_distance(gen, instr, to);
        break;
    case IR_LOAD:
        EMIT(gen, instr->access == IR_BYTES ? VPMOVZXBD : VLOAD, to, gen_address(gen, instr));
        break;
    case IR_STORE:
        gen_store_lanes(gen, instr);
        break;
    case IR_VSPLAT:
        gen_splat(gen, instr->a, to);
        break;
    case IR_VINSERT:
        gen_insert(gen, instr, to);
        break;
    case IR_VLANES:
        EMIT(gen, VPMOVZXBD, to, constant_bits(gen, UINT64_C(0x0706050403020100)));
        break;
    case IR_VANY:
        asm_set_if(gen->code, gen_any_lane(gen, instr), SCRATCH);
        asm_binary(gen->code, MOVZX, BYTE, to, reg(SCRATCH));
        break;
    case IR_VSELECT:
        EMIT(gen, VBLENDVPS, to, gen_operand(gen, instr->c), gen_operand(gen, instr->b), gen_operand(gen, instr->a));
        break;
    default:
        if (ir_ops[instr->op].operand_count == 1)
            gen_unary(gen, instr, to, gen_operand(gen, instr->a));
        else
            gen_binary(gen, instr, to);
    }
}
