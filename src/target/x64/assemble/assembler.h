// The assembler. It writes each instruction's bytes at once, and leaves a mark wherever they depend on a position.
// When a function ends, the marks are used to shorten its jumps and to fill in distances.
#ifndef MACRAME_TARGET_X64_ASSEMBLE_ASSEMBLER_H
#define MACRAME_TARGET_X64_ASSEMBLE_ASSEMBLER_H

#include "target/x64/assemble/print.h"

typedef enum {
    MARK_LABEL,
    MARK_JUMP,    // a whole jump to a label
    MARK_DATA,    // the distance to a label, at the end of an instruction
    MARK_SYMBOL,  // the distance to a symbol, at the end of an instruction; the linker fills it in
    MARK_PADDING, // up to a multiple of `target`
    MARK_LOOP,    // padding before a loop that ends at the label `target`
    MARK_STACK,   // from here on, `target` bytes lie between the stack pointer and the return address
    MARK_SAVED,   // from here on, the registers of the set `target` lie below the return address
} MarkKind;

typedef struct {
    uint32_t offset; // in the code
    uint32_t target;
    Place place; // of a call that may end in a run-time error
    uint8_t kind, size;
} Mark;

// Start one as `(Assembler){.code = {.arena = arena}}`, and use it for function after function.
typedef struct {
    Buffer code;
    VEC(Mark) marks;      // of the current function, in order
    IndexVec labels;      // by Label: its mark
    Label loop_end;       // of the loop that was started last
    uint32_t stack_depth; // as the last MARK_STACK has it
    bool is_tight;        // jumps will be shortened
    Printer *printer;     // if set, it gets each instruction too
} Assembler;

// assembler.c. A function starts with the labels 0 to label_count - 1, and may ask for more.
void asm_start_function(Assembler *assembler, uint32_t label_count, bool is_tight);
Label asm_new_label(Assembler *assembler);
void asm_label(Assembler *assembler, Label label);
void asm_align(Assembler *assembler, uint32_t alignment);
// A short loop is moved to the next cache line if it then lies in fewer lines. Such loops do not nest, and the function
// must be tight.
void asm_start_loop(Assembler *assembler);
void asm_end_loop(Assembler *assembler);
void asm_jump(Assembler *assembler, Condition condition, Label label);
void asm_jump_to_symbol(Assembler *assembler, Condition condition, Symbol symbol);
void asm_call(Assembler *assembler, Symbol symbol, Place place);
void asm_double(Assembler *assembler, double number);
// Afterwards the marks have their final offsets.
void asm_finish_function(Assembler *assembler);

// encode.c
void asm_plain(Assembler *assembler, Mnemonic mnemonic);
void asm_unary(Assembler *assembler, Mnemonic mnemonic, Width width, Operand operand);
void asm_binary(Assembler *assembler, Mnemonic mnemonic, Width width, Operand to, Operand from);
// PUSH or POP of a register, or PUSH of an immediate.
void asm_stack(Assembler *assembler, Mnemonic mnemonic, Operand operand);
void asm_multiply(Assembler *assembler, Width width, Register to, Operand from, int32_t factor);
void asm_move_if(Assembler *assembler, Condition condition, Register to, Operand from);
void asm_set_if(Assembler *assembler, Condition condition, Register to);
// An operand at a label may not be followed by a number.
void asm_vex(Assembler *assembler, const VexInstruction *instruction);

// Marks `size` bytes that start at `at`.
static inline void asm_mark(Assembler *assembler, MarkKind kind, const void *at, unsigned size, uint32_t target)
{
    uint32_t offset = (uint32_t)((const char *)at - assembler->code.bytes);
    vec_push(assembler->code.arena, &assembler->marks,
             (Mark){.offset = offset, .target = target, .kind = (uint8_t)kind, .size = (uint8_t)size});
}

static inline void asm_mark_here(Assembler *assembler, MarkKind kind, uint32_t target)
{
    asm_mark(assembler, kind, assembler->code.bytes + assembler->code.length, 0, target);
}

static inline void asm_note_stack(Assembler *assembler, uint32_t depth)
{
    if (depth != assembler->stack_depth)
        asm_mark_here(assembler, MARK_STACK, depth);
    assembler->stack_depth = depth;
}

// Stores four bytes, the lowest first, and returns their end.
static inline uint8_t *put_32(uint8_t *at, uint32_t number)
{
    const uint8_t bytes[] = {(uint8_t)number, (uint8_t)(number >> 8), (uint8_t)(number >> 16), (uint8_t)(number >> 24)};
    memcpy(at, bytes, sizeof bytes);
    return at + sizeof bytes;
}

static inline bool fits_byte(int64_t number)
{
    return number >= INT8_MIN && number <= INT8_MAX;
}

#endif
