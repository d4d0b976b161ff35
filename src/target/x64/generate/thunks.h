// The code between a program and C: one thunk for each routine of launch.h.
#ifndef MACRAME_TARGET_X64_GENERATE_THUNKS_H
#define MACRAME_TARGET_X64_GENERATE_THUNKS_H

#include "target/x64/assemble/assembler.h"
#include "target/x64/data.h"

enum { FAILURE_ARGUMENTS = 3 };

// How many words the program pushes for a routine. Only a failure takes its arguments so.
static inline int pushed_arguments(unsigned routine)
{
    return routine == ROUTINE_FAIL_INDEX || routine == ROUTINE_FAIL_OVERFLOW ? FAILURE_ARGUMENTS : 0;
}

void x64_routine_thunk(Assembler *code, const DataLayout *data, unsigned routine);

#endif
