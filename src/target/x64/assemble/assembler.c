// Labels, jumps and padding. Each jump and each padding is first written at its longest. To tighten a function, its
// code is moved up over what they can spare. Distances only shrink by that, so a jump that is made short stays right.
#include "target/x64/assemble/assembler.h"

enum { CALL_OPCODE = 0xE8, JUMP = 0xE9, SHORT_JUMP = 0xEB, ESCAPE = 0x0F, JUMP_IF = 0x80, SHORT_JUMP_IF = 0x70 };
enum { SHORT_JUMP_SIZE = 2, DISTANCE_SIZE = 4, LONGEST_JUMP = 6, LONGEST_NOP = 9 };
enum { LARGEST_ALIGNED_LOOP = 4 * CACHE_LINE };

static uint8_t *code_at(const Assembler *assembler, size_t offset)
{
    return (uint8_t *)assembler->code.bytes + offset;
}

static uint32_t offset_of(const Assembler *assembler, Label label)
{
    return assembler->marks.items[assembler->labels.items[label]].offset;
}

void asm_start_function(Assembler *assembler, uint32_t label_count, bool is_tight)
{
    buffer_reserve(&assembler->code, 1);
    vec_reserve(assembler->code.arena, &assembler->labels, label_count);
    assembler->labels.count = label_count;
    assembler->marks.count = 0;
    assembler->stack_depth = 0;
    assembler->is_tight = is_tight;
}

Label asm_new_label(Assembler *assembler)
{
    vec_push(assembler->code.arena, &assembler->labels, 0);
    return assembler->labels.count - 1;
}

static void place_label(Assembler *assembler, Label label)
{
    assembler->labels.items[label] = assembler->marks.count;
    asm_mark_here(assembler, MARK_LABEL, label);
}

void asm_label(Assembler *assembler, Label label)
{
    if (assembler->printer)
        print_label(assembler->printer, label);
    place_label(assembler, label);
}

// As few instructions that do nothing as will fill the space.
static void put_padding(uint8_t *at, uint32_t size)
{
    static const uint8_t nops[LONGEST_NOP][LONGEST_NOP] = {
        {0x90},
        {0x66, 0x90},
        {0x0F, 0x1F, 0x00},
        {0x0F, 0x1F, 0x40},
        {0x0F, 0x1F, 0x44},
        {0x66, 0x0F, 0x1F, 0x44},
        {0x0F, 0x1F, 0x80},
        {0x0F, 0x1F, 0x84},
        {0x66, 0x0F, 0x1F, 0x84},
    };
    for (uint32_t part; size; size -= part, at += part) {
        part = size < LONGEST_NOP ? size : LONGEST_NOP;
        memcpy(at, nops[part - 1], part);
    }
}

static uint32_t padding_at(size_t offset, uint32_t alignment)
{
    return (uint32_t)(0 - offset) & (alignment - 1);
}

static void add_padding(Assembler *assembler, MarkKind kind, uint32_t size, uint32_t target)
{
    uint8_t *at = (uint8_t *)buffer_reserve(&assembler->code, size);
    put_padding(at, size);
    asm_mark(assembler, kind, at, size, target);
    assembler->code.length += size;
}

void asm_align(Assembler *assembler, uint32_t alignment)
{
    if (assembler->printer)
        print_alignment(assembler->printer, alignment);
    uint32_t size = assembler->is_tight ? alignment - 1 : padding_at(assembler->code.length, alignment);
    add_padding(assembler, MARK_PADDING, size, alignment);
}

void asm_start_loop(Assembler *assembler)
{
    if (assembler->printer)
        print_loop_alignment(assembler->printer);
    assembler->loop_end = asm_new_label(assembler);
    add_padding(assembler, MARK_LOOP, CACHE_LINE - 1, assembler->loop_end);
}

void asm_end_loop(Assembler *assembler)
{
    place_label(assembler, assembler->loop_end);
}

// Returns the jump's size. Its distance is left open.
static unsigned put_jump(Assembler *assembler, Condition condition)
{
    uint8_t *at = (uint8_t *)buffer_reserve(&assembler->code, LONGEST_JUMP);
    at[0] = condition == ALWAYS ? JUMP : ESCAPE;
    at[1] = (uint8_t)(JUMP_IF | condition);
    unsigned size = LONGEST_JUMP - (condition == ALWAYS);
    assembler->code.length += size;
    return size;
}

static void mark_last(Assembler *assembler, MarkKind kind, unsigned size, uint32_t target)
{
    asm_mark(assembler, kind, code_at(assembler, assembler->code.length - size), size, target);
}

void asm_jump(Assembler *assembler, Condition condition, Label label)
{
    if (assembler->printer)
        print_jump(assembler->printer, condition, label);
    mark_last(assembler, MARK_JUMP, put_jump(assembler, condition), label);
}

void asm_jump_to_symbol(Assembler *assembler, Condition condition, Symbol symbol)
{
    if (assembler->printer)
        print_jump_to_symbol(assembler->printer, condition, symbol);
    put_jump(assembler, condition);
    mark_last(assembler, MARK_SYMBOL, DISTANCE_SIZE, symbol);
}

void asm_call(Assembler *assembler, Symbol symbol, Place place)
{
    if (assembler->printer)
        print_call(assembler->printer, symbol);
    buffer_append(&assembler->code, (const uint8_t[1 + DISTANCE_SIZE]){CALL_OPCODE}, 1 + DISTANCE_SIZE);
    mark_last(assembler, MARK_SYMBOL, DISTANCE_SIZE, symbol);
    vec_last(&assembler->marks).place = place;
}

void asm_double(Assembler *assembler, double number)
{
    if (assembler->printer)
        print_double(assembler->printer, number);
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    put_32(put_32((uint8_t *)buffer_reserve(&assembler->code, sizeof bits), (uint32_t)bits), (uint32_t)(bits >> 32));
    assembler->code.length += sizeof bits;
}

// The jump is going to move up by `saved` bytes. Marks before it have moved already, and those after it have not.
static bool can_be_short(const Assembler *assembler, const Mark *jump, uint32_t saved)
{
    bool is_forward = &assembler->marks.items[assembler->labels.items[jump->target]] > jump;
    int64_t from = is_forward ? jump->offset + jump->size : jump->offset - saved + SHORT_JUMP_SIZE;
    return fits_byte(offset_of(assembler, jump->target) - from);
}

static uint32_t padding_for_loop(const Assembler *assembler, const Mark *mark, uint32_t offset)
{
    uint32_t size = offset_of(assembler, mark->target) - (mark->offset + mark->size);
    uint32_t padding = padding_at(offset, CACHE_LINE);
    return size <= LARGEST_ALIGNED_LOOP && padding <= (size - 1) % CACHE_LINE ? padding : 0;
}

// Rewrites what the mark covers in as few bytes as will do once it has moved up by `saved`, and returns how many.
static uint32_t shorten(Assembler *assembler, const Mark *mark, uint32_t saved, bool trims_padding)
{
    uint8_t *at = code_at(assembler, mark->offset);
    if (mark->kind == MARK_JUMP && mark->size > SHORT_JUMP_SIZE && can_be_short(assembler, mark, saved)) {
        at[0] = at[0] == JUMP ? SHORT_JUMP : (uint8_t)(at[1] - JUMP_IF + SHORT_JUMP_IF);
        return SHORT_JUMP_SIZE;
    }
    if ((mark->kind != MARK_PADDING && mark->kind != MARK_LOOP) || !trims_padding)
        return mark->size;
    uint32_t size = mark->kind == MARK_LOOP ? padding_for_loop(assembler, mark, mark->offset - saved)
                                            : padding_at(mark->offset - saved, mark->target);
    put_padding(at, size);
    return size;
}

static void tighten(Assembler *assembler, bool trims_padding)
{
    uint32_t saved = 0, unmoved = 0;
    vec_each (Mark, mark, &assembler->marks) {
        uint32_t size = shorten(assembler, mark, saved, trims_padding), offset = mark->offset;
        mark->offset -= saved;
        if (size == mark->size)
            continue;
        if (saved)
            memmove(code_at(assembler, unmoved - saved), code_at(assembler, unmoved), offset + size - unmoved);
        unmoved = offset + mark->size;
        saved += mark->size - size;
        mark->size = (uint8_t)size;
    }
    if (saved)
        memmove(code_at(assembler, unmoved - saved), code_at(assembler, unmoved), assembler->code.length - unmoved);
    assembler->code.length -= saved;
}

void asm_finish_function(Assembler *assembler)
{
    if (assembler->is_tight) {
        tighten(assembler, false);
        tighten(assembler, true); // the first round has brought more labels within reach
    }
    vec_each (const Mark, mark, &assembler->marks) {
        if (mark->kind != MARK_JUMP && mark->kind != MARK_DATA)
            continue;
        uint32_t end = mark->offset + mark->size, distance = offset_of(assembler, mark->target) - end;
        if (mark->size == SHORT_JUMP_SIZE)
            *code_at(assembler, end - 1) = (uint8_t)distance;
        else
            put_32(code_at(assembler, end - DISTANCE_SIZE), distance);
    }
}
