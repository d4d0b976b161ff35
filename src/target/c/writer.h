// The state of the C target while it writes functions, and what its files use of each other.
#ifndef MACRAME_TARGET_C_WRITER_H
#define MACRAME_TARGET_C_WRITER_H

#include "target/c/lines.h"
#include "target/c/spelling.h"
#include "target/c/survey.h"

typedef struct {
    Arena *arena;
    const IrModule *module;
    CSurvey survey;
    IndexVec sites; // the Place of each run-time error, by the number that the code gives it
    CLines lines;
    bool uses_vectors;
    Buffer *out; // the text of `lines`

    const IrBody *body; // of the function that is being written
    Nesting values;
} CWriter;

// expressions.c
// Writes a pattern. In it %a, %b and %c are the instruction's operands, as they can stand in a list of arguments; %A,
// %B and %C the same, as they can stand beside any operator; %v its variable; %m the memory that it loads or stores;
// %s a new site at its place; %n the constant b, negated; and %1 and %2 its two numbers, such as `low` and `high`.
void c_write_pattern(CWriter *writer, const char *pattern, Value value);
// What an instruction computes, once its checks have passed.
void c_write_computation(CWriter *writer, Value value);
void c_write_value(CWriter *writer, Value value);
// The last arguments of a call that reports a stack overflow in the function, and the end of its statement.
void c_write_stack_site(CWriter *writer, FunctionId function, Buffer *out);
void c_write_condition(CWriter *writer, Value condition, bool negated);

// statements.c
void c_write_block(CWriter *writer, BlockId block);

// vectors.c
// The statement for a vector operation, in which %t is the name of its type. NULL if it is an ordinary one, or none.
const char *c_vector_pattern(const IrInstr *instr);
void c_write_vector_support(uint32_t vector_size, Buffer *out);

// functions.c
void c_write_result_type(const CWriter *writer, FunctionId function, Buffer *out);
void c_write_function_header(const CWriter *writer, FunctionId function, Buffer *out);
void c_write_function(CWriter *writer, const IrBody *body);

#endif
