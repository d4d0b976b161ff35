// Addresses, loads and stores, and the copying and zeroing of whole variables. A pointer is the first word of its
// eight bytes.
#include "target/mips/writer.h"

enum {
    UNROLLED_UNITS = 8, // a block of more words or bytes takes a loop
    UNITS_PER_ROUND = 4,
};

typedef struct {
    Register base;
    int32_t offset;
} Address;

// A copy or a zeroing, in progress.
typedef struct {
    Address to, from;
    bool is_copy;
    IrType unit;
} Transfer;

static int32_t wrapping_sum(int32_t a, int32_t b)
{
    return (int32_t)((uint32_t)a + (uint32_t)b);
}

static Address fetch_address(MipsWriter *writer, Value pointer, int32_t offset, Register scratch)
{
    const IrInstr *instr = ir_at(writer->function.body, pointer);
    if (instr->op == IR_SLOT)
        return (Address){SP, wrapping_sum((int32_t)writer->function.frame.slots[instr->index], offset)};
    return (Address){mips_fetch(writer, pointer, scratch), offset};
}

static void write_access(MipsWriter *writer, const IrInstr *instr, const char *mnemonic, Register reg)
{
    const IrBody *body = writer->function.body;
    const IrInstr *base = ir_at(body, instr->a);
    if (base->op == IR_GLOBAL && !writer->data.on_heap[base->index] && instr->offset >= 0) {
        mips_emit(writer, instr->offset ? "%s %r, %s+%d" : "%s %r, %s", mnemonic, reg,
                  mips_global_label(writer, base->index), instr->offset);
        return;
    }
    Address address = fetch_address(writer, instr->a, instr->offset, LEFT_SCRATCH);
    const char *name = base->op == IR_SLOT ? body->slots.items[base->index].name : NULL;
    mips_access(writer, mnemonic, reg, address.base, address.offset, name);
}

// The register that holds index * stride.
static Register scale_index(MipsWriter *writer, const IrInstr *element)
{
    Register index = mips_fetch(writer, element->b, RIGHT_SCRATCH);
    uint32_t stride = (uint32_t)element->stride;
    if (stride == 1)
        return index;
    if (stride && (stride & (stride - 1)) == 0) {
        mips_emit(writer, "sll %r, %r, %d", RIGHT_SCRATCH, index, __builtin_ctz(stride));
    } else {
        mips_emit(writer, "li $t8, %d", element->stride);
        mips_emit(writer, "mul %r, %r, $t8", RIGHT_SCRATCH, index);
    }
    return RIGHT_SCRATCH;
}

static void write_element(MipsWriter *writer, const IrInstr *element, Register to)
{
    int32_t bias = (int32_t)(0 - (uint32_t)element->low * (uint32_t)element->stride);
    Register distance = scale_index(writer, element);
    Address array = fetch_address(writer, element->a, bias, LEFT_SCRATCH);
    mips_emit(writer, "addu %r, %r, %r", to, array.base, distance);
    mips_add_constant(writer, to, to, array.offset);
}

static void transfer_units(MipsWriter *writer, Transfer *transfer, IrType unit, uint32_t count)
{
    for (; count > 0; count--) {
        if (transfer->is_copy)
            mips_access(writer, mips_load_mnemonic(unit), T8, transfer->from.base, transfer->from.offset, NULL);
        mips_access(writer, mips_store_mnemonic(unit), transfer->is_copy ? T8 : ZERO, transfer->to.base,
                    transfer->to.offset, NULL);
        transfer->to.offset = wrapping_sum(transfer->to.offset, (int32_t)ir_type_size(unit));
        transfer->from.offset = wrapping_sum(transfer->from.offset, (int32_t)ir_type_size(unit));
    }
}

// Adds the offset in, so that the address can advance.
static void hold_in(MipsWriter *writer, Address *address, Register reg)
{
    mips_add_constant(writer, reg, address->base, address->offset);
    *address = (Address){reg, 0};
}

static void transfer_in_loop(MipsWriter *writer, Transfer *transfer, uint32_t size)
{
    const char *loop = mips_new_label(writer, transfer->is_copy ? "copy" : "zero");
    hold_in(writer, &transfer->to, LEFT_SCRATCH);
    if (transfer->is_copy)
        hold_in(writer, &transfer->from, RIGHT_SCRATCH);
    mips_add_constant(writer, T9, LEFT_SCRATCH, (int32_t)size);
    mips_emit_label(writer, loop);
    transfer_units(writer, transfer, transfer->unit, UNITS_PER_ROUND);
    hold_in(writer, &transfer->to, LEFT_SCRATCH);
    if (transfer->is_copy)
        hold_in(writer, &transfer->from, RIGHT_SCRATCH);
    mips_emit(writer, "bne %r, $t9, %s", LEFT_SCRATCH, loop);
}

// Each variable starts at a word, whatever its type needs.
static bool is_word_aligned(const IrBody *body, const IrInstr *instr, Value pointer)
{
    return instr->alignment >= WORD_SIZE || ir_at(body, pointer)->op == IR_SLOT ||
           ir_at(body, pointer)->op == IR_GLOBAL;
}

static void write_transfer(MipsWriter *writer, const IrInstr *instr)
{
    const IrBody *body = writer->function.body;
    Transfer transfer = {.to = fetch_address(writer, instr->a, 0, LEFT_SCRATCH), .is_copy = instr->op == IR_COPY};
    if (transfer.is_copy)
        transfer.from = fetch_address(writer, instr->b, 0, RIGHT_SCRATCH);
    bool by_words =
        is_word_aligned(body, instr, instr->a) && (!transfer.is_copy || is_word_aligned(body, instr, instr->b));
    transfer.unit = by_words ? IR_INT : IR_BYTE;
    uint32_t unit_size = ir_type_size(transfer.unit), rest = instr->size;
    if (rest / unit_size > UNROLLED_UNITS) {
        rest %= unit_size * UNITS_PER_ROUND;
        transfer_in_loop(writer, &transfer, instr->size - rest);
    }
    transfer_units(writer, &transfer, transfer.unit, rest / unit_size);
    transfer_units(writer, &transfer, IR_BYTE, rest % unit_size);
}

void mips_write_memory(MipsWriter *writer, Value value)
{
    const IrInstr *instr = ir_at(writer->function.body, value);
    if (instr->op == IR_COPY || instr->op == IR_ZERO) {
        write_transfer(writer, instr);
        return;
    }
    if (instr->op == IR_STORE) {
        Register from = mips_fetch(writer, instr->b, instr->access == IR_FLOAT ? RIGHT_FLOAT_SCRATCH : RIGHT_SCRATCH);
        write_access(writer, instr, mips_store_mnemonic(instr->access), from);
        return;
    }
    Register to = mips_destination(writer, value);
    if (instr->op == IR_LOAD) {
        write_access(writer, instr, mips_load_mnemonic(instr->access), to);
    } else if (instr->op == IR_ELEMENT) {
        write_element(writer, instr, to);
    } else {
        Address address = fetch_address(writer, instr->a, instr->offset, LEFT_SCRATCH);
        mips_add_constant(writer, to, address.base, address.offset);
    }
    mips_deliver(writer, value, to);
}
