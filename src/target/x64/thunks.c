// A thunk adds what C expects and the program does not keep: an aligned stack, the runtime, and the site of the call.
#include "target/x64/thunks.h"

#include "target/x64/convention.h"

enum { C_STACK_ALIGNMENT = 16 };

static Operand first_frame(const DataLayout *data)
{
    return memory(NO_REGISTER, ENVIRONMENT_ADDRESS(data, first_frame));
}

void x64_entry_thunk(Assembler *code, const DataLayout *data, FunctionId entry)
{
    asm_binary(code, MOV, QWORD, first_frame(data), reg(RSP));
    asm_jump_to_symbol(code, ALWAYS, entry);
}

static void call_c(Assembler *code, const DataLayout *data, unsigned routine)
{
    asm_binary(code, AND, QWORD, reg(RSP), immediate(-C_STACK_ALIGNMENT));
    asm_binary(code, MOV, DWORD, reg(RDI), immediate(ENVIRONMENT_ADDRESS(data, runtime)));
    asm_unary(code, CALL, DWORD, memory(NO_REGISTER, ENVIRONMENT_ADDRESS(data, routines) + (int)routine * WORD_SIZE));
}

// A failure does not return, so it drops all frames, and has the whole stack for its message.
static void fail(Assembler *code, const DataLayout *data, unsigned routine)
{
    static const Register pushed[] = {RSI, R8, RCX, RDX}; // the site; then the upper bound, the lower, and the index
    for (unsigned i = 0; i < (routine == ROUTINE_FAIL_INDEX ? COUNT_OF(pushed) : 1); i++)
        asm_stack(code, POP, reg(pushed[i]));
    asm_binary(code, MOV, QWORD, reg(RSP), first_frame(data));
    call_c(code, data, routine);
}

void x64_routine_thunk(Assembler *code, const DataLayout *data, unsigned routine)
{
    if (routine >= ROUTINE_FAIL_INDEX) {
        fail(code, data, routine);
        return;
    }
    if (ir_routines[routine].may_fail)
        asm_binary(code, MOV, DWORD, reg(RSI), memory(RSP, 0));
    asm_stack(code, PUSH, reg(RBP));
    asm_binary(code, MOV, QWORD, reg(RBP), reg(RSP));
    call_c(code, data, routine);
    if (ir_routines[routine].result_type == 'i')
        asm_binary(code, MOV, DWORD, reg(RAX), reg(RAX)); // clears the upper half
    asm_plain(code, LEAVE);
    asm_plain(code, RET);
}
