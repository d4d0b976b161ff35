// An entry is a little program: "go on so many bytes; now the frame's address is RSP + 40; RBX is saved at its -16".
// The frame's address is the stack pointer as it was before the call. The assembler's marks say where that changes.
#include "target/x64/unwind.h"

#include "target/x64/generate/convention.h"

// The instructions of that program. The last three have a small operand in their low six bits.
enum {
    CFA_NOP = 0,
    CFA_ADVANCE_4 = 4,
    CFA_DEFINE = 12,
    CFA_DEFINE_REGISTER = 13,
    CFA_DEFINE_OFFSET = 14,
    CFA_ADVANCE = 1 << 6,
    CFA_SAVED_AT = 2 << 6,
    CFA_RESTORED = 3 << 6,
};

// DWARF's numbers for registers. Those of RBX and of R8 to R15 are the machine's.
enum { DWARF_RBP = 6, DWARF_RSP = 7, DWARF_RETURN_ADDRESS = 16 };

Text unwind_common_entry(void)
{
    // clang-format off
    static const unsigned char entry[] = {
        20, 0, 0, 0, 0, 0, 0, 0, 1, 'z', 'R', 0, // its length, its mark, the version, and what extra data it has
        1, 0x78, DWARF_RETURN_ADDRESS,           // code counts in bytes, and the stack in steps of -8
        1, 0x1B,                                 // the extra data: an entry gives its code as a 32-bit distance
        CFA_DEFINE, DWARF_RSP, WORD_SIZE, CFA_SAVED_AT | DWARF_RETURN_ADDRESS, 1, CFA_NOP, CFA_NOP};
    // clang-format on
    return (Text){(const char *)entry, sizeof entry};
}

static void put_rule(Buffer *out, unsigned instruction, uint32_t operand)
{
    buffer_put(out, (char)instruction);
    for (; operand >= NUMBER_CONTINUES; operand >>= NUMBER_BITS)
        buffer_put(out, (char)(operand | NUMBER_CONTINUES));
    buffer_put(out, (char)operand);
}

static void advance(Buffer *out, uint32_t distance)
{
    if (distance >= CFA_ADVANCE) {
        buffer_put(out, CFA_ADVANCE_4);
        buffer_append(out, &distance, sizeof distance);
    } else if (distance) {
        buffer_put(out, (char)(CFA_ADVANCE | distance));
    }
}

static size_t start_entry(Buffer *out)
{
    size_t start = out->length;
    buffer_repeat(out, 0, sizeof(UnwindEntry) + 1); // and no extra data
    return start;
}

static void finish_entry(Buffer *out, size_t start, Symbol symbol, uint32_t code_size)
{
    buffer_repeat(out, CFA_NOP, align_up(out->length, sizeof(uint32_t)) - out->length);
    UnwindEntry entry = {(uint32_t)(out->length - start - sizeof entry.length), 0, symbol, code_size};
    memcpy(out->bytes + start, &entry, sizeof entry);
}

// The registers lie below the return address, from the lowest on.
static void change_saved(Buffer *out, RegisterSet before, RegisterSet now)
{
    uint32_t word = 2;
    for (RegisterSet rest = before | now; rest; rest &= rest - 1) {
        unsigned number = lowest_register(rest) == RBP ? DWARF_RBP : lowest_register(rest);
        if (now)
            put_rule(out, CFA_SAVED_AT | number, word++);
        else
            buffer_put(out, (char)(CFA_RESTORED | number));
    }
}

void unwind_describe_function(Buffer *out, Symbol symbol, const Assembler *assembler, uint32_t start)
{
    size_t entry = start_entry(out);
    uint32_t reached = start, end = (uint32_t)assembler->code.length;
    RegisterSet saved = 0;
    vec_each (const Mark, mark, &assembler->marks) {
        if (mark->kind != MARK_STACK && mark->kind != MARK_SAVED)
            continue;
        advance(out, mark->offset - reached);
        reached = mark->offset;
        if (mark->kind == MARK_STACK) {
            put_rule(out, CFA_DEFINE_OFFSET, mark->target + WORD_SIZE);
        } else {
            change_saved(out, saved, mark->target);
            saved = mark->target;
        }
    }
    finish_entry(out, entry, symbol, end - start);
}

// A thunk is `push rbp; mov rbp, rsp; ...; leave; ret`. What its caller has pushed counts as a part of its own frame,
// so that the caller's entry need not follow those pushes.
void unwind_describe_thunk(Buffer *out, Symbol symbol, uint32_t size, int pushed_words)
{
    enum { PUSH_SIZE = 1, MOVE_SIZE = 3, RETURN_SIZE = 1 };
    uint32_t words = (uint32_t)pushed_words + 1;
    size_t entry = start_entry(out);
    put_rule(out, CFA_DEFINE_OFFSET, words * WORD_SIZE);
    put_rule(out, CFA_SAVED_AT | DWARF_RETURN_ADDRESS, words);
    advance(out, PUSH_SIZE);
    put_rule(out, CFA_DEFINE_OFFSET, (words + 1) * WORD_SIZE);
    put_rule(out, CFA_SAVED_AT | DWARF_RBP, words + 1);
    advance(out, MOVE_SIZE);
    put_rule(out, CFA_DEFINE_REGISTER, DWARF_RBP);
    advance(out, size - PUSH_SIZE - MOVE_SIZE - RETURN_SIZE);
    put_rule(out, CFA_DEFINE_REGISTER, DWARF_RSP);
    put_rule(out, CFA_DEFINE_OFFSET, words * WORD_SIZE);
    finish_entry(out, entry, symbol, size);
}
