// The code between a program and C: the way in, and one way out for each routine of launch.h.
#ifndef MACRAME_TARGET_X64_THUNKS_H
#define MACRAME_TARGET_X64_THUNKS_H

#include "target/x64/assembler.h"
#include "target/x64/data.h"

void x64_entry_thunk(Assembler *code, const DataLayout *data, FunctionId entry);
void x64_routine_thunk(Assembler *code, const DataLayout *data, unsigned routine);

#endif
