// The assembler: the addressing modes that have special encodings, the reach of short jumps, and padding.
#include "target/x64/assemble/assembler.h"
#include "unit.h"

enum { LONG_JUMP_SIZE = 5, SHORT_JUMP_SIZE = 2, LINE = 64 };

static void assert_bytes(Assembler *assembler, const char *expected)
{
    Buffer hex = {.arena = assembler->code.arena};
    for (size_t i = 0; i < assembler->code.length; i++)
        buffer_printf(&hex, i ? " %02x" : "%02x", (unsigned char)assembler->code.bytes[i]);
    assert_string_equal(buffer_string(&hex), expected);
    assembler->code.length = 0;
}

static void instructions_have_their_known_bytes(void **state)
{
    const struct {
        Mnemonic mnemonic;
        Width width;
        Operand to, from;
        const char *bytes;
    } cases[] = {
        {MOV, DWORD, reg(RAX), memory(RCX, 0), "8b 01"},
        {MOV, DWORD, reg(RAX), memory(RSP, 0), "8b 04 24"},
        {MOV, DWORD, reg(RAX), memory(R12, 127), "41 8b 44 24 7f"},
        {MOV, DWORD, reg(RAX), memory(RBP, 0), "8b 45 00"},
        {MOV, QWORD, reg(R9), memory(R13, 128), "4d 8b 8d 80 00 00 00"},
        {MOV, DWORD, reg(RAX), memory(NO_REGISTER, 16), "8b 04 25 10 00 00 00"},
        {MOV, DWORD, indexed(NO_REGISTER, R12, 2, -1), reg(RDX), "42 89 14 a5 ff ff ff ff"},
        {LEA, DWORD, reg(RSI), indexed(R13, RBP, 3, 0), "41 8d 74 ed 00"},
        {MOV, BYTE, memory(RAX, -128), reg(RSI), "40 88 70 80"},
        {MOV, DWORD, reg(R15), immediate(-2), "41 bf fe ff ff ff"},
        {MOV, QWORD, memory(RDI, 0), immediate(1), "48 c7 07 01 00 00 00"},
        {ADD, DWORD, reg(RCX), immediate(-128), "83 c1 80"},
        {SUB, QWORD, reg(RSP), immediate(128), "48 81 ec 80 00 00 00"},
        {SAR, QWORD, reg(R11), immediate(35), "49 c1 fb 23"},
        {MOVSD, DWORD, memory(R8, 8), reg(XMM15), "f2 45 0f 11 78 08"},
        {UCOMISD, DWORD, reg(XMM0), reg(XMM14), "66 41 0f 2e c6"},
    };
    Assembler assembler = {.code = {.arena = *state}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        asm_binary(&assembler, cases[i].mnemonic, cases[i].width, cases[i].to, cases[i].from);
        assert_bytes(&assembler, cases[i].bytes);
    }
}

static void fill(Assembler *assembler, size_t size)
{
    for (size_t i = 0; i < size; i++)
        asm_plain(assembler, CDQ);
}

// Assembles a jump over so many bytes, checks where it leads, and returns its size.
static size_t size_of_jump(Arena *arena, size_t over, bool is_forward)
{
    Assembler assembler = {.code = {.arena = arena}};
    asm_start_function(&assembler, 1, true);
    if (is_forward)
        asm_jump(&assembler, ALWAYS, 0);
    else
        asm_label(&assembler, 0);
    fill(&assembler, over);
    if (is_forward)
        asm_label(&assembler, 0);
    else
        asm_jump(&assembler, ALWAYS, 0);
    asm_finish_function(&assembler);
    size_t size = assembler.code.length - over;
    assert_int_equal((uint8_t)assembler.code.bytes[(is_forward ? 0 : over) + 1],
                     (uint8_t)(is_forward ? over : 0 - over - size));
    return size;
}

static void a_jump_is_short_as_far_as_a_byte_reaches(void **state)
{
    assert_int_equal(size_of_jump(*state, 127, true), SHORT_JUMP_SIZE);
    assert_int_equal(size_of_jump(*state, 128, true), LONG_JUMP_SIZE);
    assert_int_equal(size_of_jump(*state, 126, false), SHORT_JUMP_SIZE);
    assert_int_equal(size_of_jump(*state, 127, false), LONG_JUMP_SIZE);
}

static size_t start_of_loop(Arena *arena, size_t before, size_t size)
{
    Assembler assembler = {.code = {.arena = arena}};
    asm_start_function(&assembler, 0, true);
    fill(&assembler, before);
    asm_start_loop(&assembler);
    fill(&assembler, size);
    asm_end_loop(&assembler);
    asm_finish_function(&assembler);
    return assembler.code.length - size;
}

static void a_loop_moves_only_to_save_a_cache_line(void **state)
{
    assert_int_equal(start_of_loop(*state, 24, 40), 24);
    assert_int_equal(start_of_loop(*state, 25, 40), LINE);
    assert_int_equal(start_of_loop(*state, 28, 100), 28);
    assert_int_equal(start_of_loop(*state, 29, 100), LINE);
    assert_int_equal(start_of_loop(*state, 63, 1000), 63);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(instructions_have_their_known_bytes),
        arena_test(a_jump_is_short_as_far_as_a_byte_reaches),
        arena_test(a_loop_moves_only_to_save_a_cache_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
