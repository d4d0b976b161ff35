// The twin of machine.macro.
#include "kernel.h"

enum { HALT, PUSH, LOAD, STORE, ADD, TIMES, REMAINDER, JUMP_IF };

typedef struct {
    int op, operand;
} Instruction;

static int memory[8];

static void run(const Instruction *code)
{
    int stack[17] = {0}, top = 0;
    for (int pc = 0;;) {
        Instruction next = code[pc++];
        switch (next.op) {
        case PUSH:
            stack[++top] = next.operand;
            break;
        case LOAD:
            stack[++top] = memory[next.operand];
            break;
        case STORE:
            memory[next.operand] = stack[top--];
            break;
        case ADD:
            top--;
            stack[top] += stack[top + 1];
            break;
        case TIMES:
            top--;
            stack[top] *= stack[top + 1];
            break;
        case REMAINDER:
            stack[top] %= next.operand;
            break;
        case JUMP_IF:
            if (stack[top--])
                pc = next.operand;
            break;
        default:
            return;
        }
    }
}

int main(void)
{
    static const Instruction code[] = {
        {LOAD, 0},  {REMAINDER, 9973}, {LOAD, 0},    {REMAINDER, 9973}, {TIMES, 0}, {LOAD, 1},
        {ADD, 0},   {REMAINDER, 9973}, {STORE, 1},   {LOAD, 0},         {PUSH, -1}, {ADD, 0},
        {STORE, 0}, {LOAD, 0},         {JUMP_IF, 0}, {HALT, 0},
    };
    memory[0] = read_int();
    run(code);
    printf("%d\n", memory[1]);
}
