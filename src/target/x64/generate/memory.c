// Addressing modes, loads and stores, and copies that are short enough to need no call.
#include "target/x64/generate/generator.h"

enum { LARGEST_SHIFT = 3, VECTOR_SIZE = 16 };

// Sums are taken modulo 2^32. One that does not fit belongs to code that a failed check keeps from running.
static Operand displaced(Operand address, int64_t distance)
{
    address.number = (int32_t)(uint32_t)(address.number + distance);
    return address;
}

// The memory that a pointer points to. The pointer is not folded.
static inline Operand pointed_to(Generator *gen, Value pointer, Register staging)
{
    if (instr_of(gen, pointer)->block != NO_BLOCK)
        return memory(gen_in_register(gen, pointer, staging), 0);
    Operand address = gen_constant(gen, pointer);
    address.kind = OPERAND_MEMORY;
    return address;
}

// An index is used as it is, with the lower bound taken off the displacement, unless it may be negative.
static bool is_index_usable(const IrInstr *element)
{
    return element->low >= 0 || element->flags & IR_NATURAL;
}

bool is_plain_element(const IrBody *body, const IrInstr *element)
{
    int32_t stride = element->stride;
    bool is_scale = stride == 1 || stride == 2 || stride == 4 || stride == 8;
    return ir_at(body, element->b)->op == IR_INT_CONST || (is_scale && is_index_usable(element));
}

// Multiplies by what the addressing mode's shift leaves of the stride.
static Register scale_index(Generator *gen, Register index, int32_t factor)
{
    if (factor == 1)
        return index;
    if (factor == 2 || factor == 3 || factor == 5 || factor == 9) {
        asm_binary(gen->code, LEA, QWORD, reg(SCRATCH), indexed(index, index, __builtin_ctz(factor - 1), 0));
    } else if (factor == 4 || factor == 8) {
        asm_binary(gen->code, LEA, QWORD, reg(SCRATCH), indexed(NO_REGISTER, index, __builtin_ctz(factor), 0));
    } else if (factor > 0 && (factor & (factor - 1)) == 0) {
        gen_copy(gen, IR_INT, reg(SCRATCH), reg(index));
        asm_binary(gen->code, SHL, QWORD, reg(SCRATCH), immediate(__builtin_ctz(factor)));
    } else {
        asm_multiply(gen->code, QWORD, SCRATCH, reg(index), factor);
    }
    return SCRATCH;
}

static Operand add_index(Generator *gen, Operand address, const IrInstr *element)
{
    const IrInstr *constant = instr_of(gen, element->b);
    if (constant->op == IR_INT_CONST)
        return displaced(address, ((int64_t)constant->integer - element->low) * element->stride);
    Register index = gen_in_register(gen, element->b, SCRATCH);
    int64_t number = address.number - (int64_t)element->low * element->stride;
    if (is_index_usable(element) && number == (int32_t)number) {
        address.number = (int32_t)number;
    } else {
        asm_binary(gen->code, LEA, DWORD, reg(SCRATCH), displaced(memory(index, 0), -(int64_t)element->low));
        index = SCRATCH;
    }
    address.shift = (unsigned)__builtin_ctz(element->stride | 1 << LARGEST_SHIFT);
    address.index = scale_index(gen, index, element->stride / (1 << address.shift));
    if (address.base == NO_REGISTER && address.shift == 0) { // shorter as a base
        address.base = address.index;
        address.index = NO_REGISTER;
    }
    return address;
}

// At most one of the folded steps is an element.
static inline Operand follow(Generator *gen, Value pointer, int64_t offset, const IrInstr *element, Register staging)
{
    for (; is_folded(gen, pointer); pointer = instr_of(gen, pointer)->a) {
        const IrInstr *step = instr_of(gen, pointer);
        if (step->op == IR_ELEMENT)
            element = step;
        else
            offset += step->offset;
    }
    Operand address = displaced(pointed_to(gen, pointer, staging), offset);
    return element ? add_index(gen, address, element) : address;
}

Operand gen_address(Generator *gen, const IrInstr *instr)
{
    bool is_element = instr->op == IR_ELEMENT;
    const IrInstr *base = instr_of(gen, instr->a);
    if (base->op == IR_SLOT && !is_element && !gen->code->printer) // by far the commonest case at -O0
        return displaced(memory(RSP, (int32_t)gen->frame.slots[base->index]), instr->offset);
    return follow(gen, instr->a, is_element ? 0 : instr->offset, is_element ? instr : NULL, ADDRESS_STAGING);
}

void gen_load(Generator *gen, const IrInstr *load, Register result)
{
    Mnemonic mnemonic = load->access == IR_FLOAT ? MOVSD : load->access == IR_BYTE ? MOVZX : MOV;
    asm_binary(gen->code, mnemonic, width_of(load->type), reg(result), gen_address(gen, load));
}

// The address may need SCRATCH, so no element is folded into the store of a slot's address, which needs it too.
void gen_store(Generator *gen, const IrInstr *store)
{
    Home home = home_of(gen->body, gen->homes, store->b);
    if (home.kind == HOME_SPILL && store->access != IR_FLOAT)
        home = home_at(HOME_REGISTER, gen_in_register(gen, store->b, STAGING));
    Operand to = gen_address(gen, store);
    if (home.kind == HOME_REGISTER)
        asm_binary(gen->code, store->access == IR_FLOAT ? MOVSD : MOV, width_of(store->access), to,
                   reg((Register)home.index));
    else
        gen_copy_home(gen, store->access, to, home);
}

// The last piece of a size may overlap the one before it.
void gen_block_operation(Generator *gen, const IrInstr *instr)
{
    uint32_t size = instr->size, piece = size >= VECTOR_SIZE ? VECTOR_SIZE : size >= 8 ? 8 : size >= 4 ? 4 : 1;
    Mnemonic move = piece == VECTOR_SIZE ? MOVUPS : MOV;
    Width width = piece == 8 ? QWORD : piece == 1 ? BYTE : DWORD;
    bool is_copy = instr->op == IR_COPY;
    Operand to = follow(gen, instr->a, 0, NULL, ADDRESS_STAGING);
    Operand from = is_copy ? follow(gen, instr->b, 0, NULL, STAGING) : to;
    Operand carrier = move == MOVUPS ? reg(FLOAT_SCRATCH) : is_copy ? reg(SCRATCH) : immediate(0);
    if (!is_copy && move == MOVUPS)
        asm_binary(gen->code, XORPS, DWORD, carrier, carrier);
    for (uint32_t done = 0; done < size; done += piece) {
        uint32_t offset = done + piece <= size ? done : size - piece;
        if (is_copy)
            asm_binary(gen->code, piece == 1 ? MOVZX : move, piece == 1 ? DWORD : width, carrier,
                       displaced(from, offset));
        asm_binary(gen->code, move, width, displaced(to, offset), carrier);
    }
}
