// The system's C compiler.
#ifndef MACRAME_DRIVER_C_COMPILER_H
#define MACRAME_DRIVER_C_COMPILER_H

#include "driver/job.h"

typedef enum { C_TO_EXECUTABLE, C_TO_ASSEMBLY } CProduct;

// Compiles the C target's text, and appends the file that comes of it to `out`.
bool c_compile(Job *job, Text source, CProduct product, Buffer *out);
// Takes the cause from errno.
bool job_fail_for_temporary_file(Job *job);

#endif
