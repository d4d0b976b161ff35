// A thunk adds what C expects and the program does not keep: an aligned stack, the runtime, and the site of the call.
#include "target/x64/generate/thunks.h"

#include "target/x64/generate/convention.h"

enum { C_STACK_ALIGNMENT = 16 };

// RBP points at its own old value. Above that lie the return address, and then what a failure has pushed.
static Operand pushed_word(int number)
{
    return memory(RBP, number * WORD_SIZE);
}

static void take_arguments(Assembler *code, unsigned routine)
{
    static const Register shown[FAILURE_ARGUMENTS] = {R8, RCX, RDX}; // from the last to the first
    if (routine >= IR_ROUTINE_COUNT || ir_routines[routine].may_fail)
        asm_binary(code, MOV, DWORD, reg(RSI), pushed_word(1));
    for (int i = 0; i < pushed_arguments(routine); i++)
        asm_binary(code, MOV, DWORD, reg(shown[i]), pushed_word(2 + i));
}

void x64_routine_thunk(Assembler *code, const DataLayout *data, unsigned routine)
{
    asm_stack(code, PUSH, reg(RBP));
    asm_binary(code, MOV, QWORD, reg(RBP), reg(RSP));
    take_arguments(code, routine);
    asm_binary(code, AND, QWORD, reg(RSP), immediate(-C_STACK_ALIGNMENT));
    asm_binary(code, MOV, DWORD, reg(RDI), immediate(ENVIRONMENT_ADDRESS(data, runtime)));
    asm_unary(code, CALL, DWORD, memory(NO_REGISTER, ENVIRONMENT_ADDRESS(data, routines) + (int)routine * WORD_SIZE));
    if (routine < IR_ROUTINE_COUNT && ir_routines[routine].result_type == 'i')
        asm_binary(code, MOV, DWORD, reg(RAX), reg(RAX)); // clears the upper half
    asm_plain(code, LEAVE);
    asm_plain(code, RET);
}
