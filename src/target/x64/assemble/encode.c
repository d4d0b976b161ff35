// The encoder. An instruction is: a prefix, a REX byte, the opcode, a ModRM byte that names a register and one more
// operand, an SIB byte if that operand has an index, a displacement, and an immediate. All but the opcode may be
// absent.
#include "target/x64/assemble/assembler.h"

enum { LONGEST_INSTRUCTION = 16, TWO_BYTE_ESCAPE = 0x0F, MOVE_IMMEDIATE = 0xB8 };
enum { REX = 0x40, REX_WIDE = 8, REX_REGISTER = 4, REX_INDEX = 2, REX_BASE = 1 };
enum { MODE_PLAIN = 0x00, MODE_NEAR = 0x40, MODE_FAR = 0x80, MODE_REGISTER = 0xC0 };
// In the place of a register, these numbers have a meaning of their own.
enum { SIB_FOLLOWS = 4, NO_INDEX = 4, NO_BASE = 5, AFTER_INSTRUCTION = 5 };

#define ALWAYS_INLINE inline __attribute__((always_inline))

typedef struct {
    uint16_t load, store;
    uint8_t prefix, immediate, small, extension;
} Encoding;

#define X64_ENCODING(mnemonic, name, memory, prefix, load, store, immediate, small, extension)                         \
    {load, store, prefix, immediate, small, extension},
static const Encoding encodings[] = {X64_INSTRUCTIONS(X64_ENCODING)};

static inline uint8_t *begin(Assembler *assembler)
{
    return (uint8_t *)buffer_reserve(&assembler->code, LONGEST_INSTRUCTION);
}

static inline void end(Assembler *assembler, const uint8_t *at)
{
    assembler->code.length = (size_t)((const char *)at - assembler->code.bytes);
}

static ALWAYS_INLINE uint8_t *put_memory(uint8_t *at, unsigned field, Operand operand)
{
    unsigned index = (operand.index == NO_REGISTER ? NO_INDEX : operand.index & 7) << 3 | operand.shift << 6;
    if (operand.base == NO_REGISTER) {
        *at++ = (uint8_t)(MODE_PLAIN | field | SIB_FOLLOWS);
        *at++ = (uint8_t)(index | NO_BASE);
        return put_32(at, (uint32_t)operand.number);
    }
    unsigned base = operand.base & 7;
    bool is_plain = operand.number == 0 && base != NO_BASE, is_near = fits_byte(operand.number);
    bool has_sib = operand.index != NO_REGISTER || base == SIB_FOLLOWS;
    unsigned mode = is_plain ? MODE_PLAIN : is_near ? MODE_NEAR : MODE_FAR;
    at[0] = (uint8_t)(mode | field | (has_sib ? SIB_FOLLOWS : base));
    at[1] = (uint8_t)(index | base);
    at += 1 + has_sib;
    put_32(at, (uint32_t)operand.number);
    return at + (is_near ? !is_plain : 4);
}

// The ModRM byte and what follows it.
static ALWAYS_INLINE uint8_t *put_operands(Assembler *assembler, uint8_t *at, unsigned field, Operand operand)
{
    field = (field & 7) << 3;
    if (operand.kind == OPERAND_MEMORY)
        return put_memory(at, field, operand);
    if (operand.kind == OPERAND_REGISTER) {
        *at++ = (uint8_t)(MODE_REGISTER | field | (operand.base & 7));
        return at;
    }
    *at++ = (uint8_t)(MODE_PLAIN | field | AFTER_INSTRUCTION);
    asm_mark(assembler, MARK_DATA, at, 4, (Label)operand.number);
    return put_32(at, 0);
}

// All but the immediate. `field` is a register or an opcode's extension. Without a REX byte, the registers 4 to 7
// of a byte operation would be AH to BH.
static ALWAYS_INLINE uint8_t *put_instruction(Assembler *assembler, unsigned prefix, Width width, unsigned opcode,
                                              unsigned field, Operand operand)
{
    uint8_t *at = begin(assembler);
    unsigned rex = (width == QWORD ? REX_WIDE : 0) | (field & 8 ? REX_REGISTER : 0) |
                   (operand.index & 8 ? REX_INDEX : 0) | (operand.base & 8 ? REX_BASE : 0);
    *at = (uint8_t)prefix;
    at += prefix != 0;
    *at = (uint8_t)(REX | rex);
    at += rex || (width == BYTE && (is_memory(operand) ? field : operand.base) >= RSP);
    *at = TWO_BYTE_ESCAPE;
    at += opcode > UINT8_MAX;
    *at++ = (uint8_t)opcode;
    return put_operands(assembler, at, field, operand);
}

static void encode(Assembler *assembler, Width width, unsigned opcode, unsigned field, Operand operand)
{
    end(assembler, put_instruction(assembler, 0, width, opcode, field, operand));
}

// An opcode with a register in its low bits.
static uint8_t *put_short_form(Assembler *assembler, unsigned opcode, Register number)
{
    uint8_t *at = begin(assembler);
    *at = REX | REX_BASE;
    at += number >= R8;
    *at++ = (uint8_t)(opcode | (number & 7));
    return at;
}

// The form for a byte has the lowest bit of its opcode clear. That byte is always in memory, and so needs no REX.
static inline void encode_immediate(Assembler *assembler, const Encoding *encoding, Width width, unsigned field,
                                    Operand operand, int32_t number)
{
    bool is_small = width == BYTE || (encoding->small && fits_byte(number));
    unsigned opcode = width == BYTE ? encoding->immediate & ~1U : is_small ? encoding->small : encoding->immediate;
    uint8_t *at = put_instruction(assembler, 0, width == BYTE ? DWORD : width, opcode, field, operand);
    put_32(at, (uint32_t)number);
    end(assembler, at + (is_small ? 1 : 4));
}

void asm_binary(Assembler *assembler, Mnemonic mnemonic, Width width, Operand to, Operand from)
{
    if (assembler->printer)
        print_binary(assembler->printer, mnemonic, width, to, from);
    const Encoding *encoding = &encodings[mnemonic];
    if (from.kind != OPERAND_IMMEDIATE) {
        bool is_store = to.kind != OPERAND_REGISTER;
        unsigned opcode = is_store ? encoding->store - (width == BYTE) : encoding->load;
        end(assembler, put_instruction(assembler, encoding->prefix, width, opcode, is_store ? from.base : to.base,
                                       is_store ? to : from));
    } else if (mnemonic == MOV && to.kind == OPERAND_REGISTER && width == DWORD) {
        end(assembler, put_32(put_short_form(assembler, MOVE_IMMEDIATE, to.base), (uint32_t)from.number));
    } else {
        encode_immediate(assembler, encoding, width, encoding->extension, to, from.number);
    }
}

void asm_plain(Assembler *assembler, Mnemonic mnemonic)
{
    if (assembler->printer)
        print_instruction(assembler->printer, &(Instruction){.mnemonic = mnemonic, .condition = ALWAYS});
    buffer_put(&assembler->code, (char)encodings[mnemonic].load);
}

void asm_unary(Assembler *assembler, Mnemonic mnemonic, Width width, Operand operand)
{
    if (assembler->printer)
        print_instruction(assembler->printer, &(Instruction){mnemonic, ALWAYS, width, {operand}});
    encode(assembler, width, encodings[mnemonic].load, encodings[mnemonic].extension, operand);
}

void asm_stack(Assembler *assembler, Mnemonic mnemonic, Operand operand)
{
    if (assembler->printer)
        print_instruction(assembler->printer, &(Instruction){mnemonic, ALWAYS, QWORD, {operand}});
    if (operand.kind == OPERAND_REGISTER) {
        end(assembler, put_short_form(assembler, encodings[mnemonic].load, operand.base));
        return;
    }
    bool is_small = fits_byte(operand.number);
    uint8_t *at = begin(assembler);
    *at++ = is_small ? encodings[mnemonic].small : encodings[mnemonic].immediate;
    put_32(at, (uint32_t)operand.number);
    end(assembler, at + (is_small ? 1 : 4));
}

void asm_multiply(Assembler *assembler, Width width, Register to, Operand from, int32_t factor)
{
    if (assembler->printer)
        print_instruction(assembler->printer, &(Instruction){IMUL, ALWAYS, width, {reg(to), from, immediate(factor)}});
    encode_immediate(assembler, &encodings[IMUL], width, to, from, factor);
}

void asm_move_if(Assembler *assembler, Condition condition, Register to, Operand from)
{
    if (assembler->printer)
        print_instruction(assembler->printer, &(Instruction){CMOV, condition, DWORD, {reg(to), from}});
    encode(assembler, DWORD, encodings[CMOV].load + condition, to, from);
}

void asm_set_if(Assembler *assembler, Condition condition, Register to)
{
    if (assembler->printer)
        print_instruction(assembler->printer, &(Instruction){SET, condition, BYTE, {reg(to)}});
    encode(assembler, BYTE, encodings[SET].load + condition, 0, reg(to));
}

#define VEX_FORM(mnemonic, name, operands, traits, opcode, extension) {name, operands, traits, opcode, extension},
const VexForm vex_forms[VEX_MNEMONIC_COUNT] = {VEX_INSTRUCTIONS(VEX_FORM)};

// A VEX prefix holds what the older prefix, REX and the opcode's escapes would, and names one more register. Its
// register bits are inverted. It has two bytes where the first would have nothing to say, and else three.
static uint8_t *put_vex_prefix(uint8_t *at, unsigned traits, unsigned field, Register second, Operand operand)
{
    enum { VEX_SHORT = 0xC5, VEX_LONG = 0xC4, REX_SHIFT = 5, MAP_0F = 1 };
    unsigned rex =
        (field & 8 ? REX_REGISTER : 0) | (operand.index & 8 ? REX_INDEX : 0) | (operand.base & 8 ? REX_BASE : 0);
    unsigned map = MAP_0F + (traits & (MAP_38 | MAP_3A)) / MAP_38;
    unsigned last = (traits & (W1 | L256 | VEX_PREFIX)) | (~second & 15U) << 3;
    bool is_short = !(rex & ~REX_REGISTER) && map == MAP_0F && !(traits & W1);
    *at++ = is_short ? VEX_SHORT : VEX_LONG;
    if (!is_short)
        *at++ = (uint8_t)(~rex << REX_SHIFT | map);
    *at++ = (uint8_t)(is_short ? (~rex & REX_REGISTER) << REX_SHIFT | last : last);
    return at;
}

void asm_vex(Assembler *assembler, const VexInstruction *instruction)
{
    if (assembler->printer)
        print_vex(assembler->printer, instruction);
    const VexForm *form = &vex_forms[instruction->mnemonic];
    unsigned field = form->extension;
    Register second = 0;
    Operand operand = {0}, last = {0};
    for (size_t i = 0; form->operands[i]; i++) {
        if (strchr("rx", form->operands[i]))
            field = instruction->operands[i].base;
        else if (strchr("vw", form->operands[i]))
            second = instruction->operands[i].base;
        else
            *(strchr("si", form->operands[i]) ? &last : &operand) = instruction->operands[i];
    }
    uint8_t *at = put_vex_prefix(begin(assembler), form->traits, field, second, operand);
    *at++ = form->opcode;
    if (operand.kind != OPERAND_NONE)
        at = put_operands(assembler, at, field, operand);
    if (last.kind != OPERAND_NONE)
        *at++ = (uint8_t)(last.kind == OPERAND_REGISTER ? last.base << 4 : last.number);
    end(assembler, at);
}
