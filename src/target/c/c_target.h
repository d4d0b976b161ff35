// The C target: a module as one C11 file, which holds the parts of the run-time library that it uses.
#ifndef MACRAME_TARGET_C_C_TARGET_H
#define MACRAME_TARGET_C_C_TARGET_H

#include "ir/module.h"

// Appends the file to `out`. The module is not optimized, or optimized with for_c_compiler.
void c_write_program(Arena *arena, const IrModule *module, Buffer *out);

// Whether some function is too large for a C compiler to optimize in a time that is near its size.
bool c_has_huge_function(Arena *arena, const IrModule *module);

// The start of such a file, up to the program: the library, which compiles by itself.
Text c_library_part(Text file);

// A debugger steps over code that has no lines. So for one, the library is compiled apart and without -g, and its
// functions take the place of those in the whole file.
typedef enum { C_WHOLE_FILE, C_LIBRARY_APART, C_FILE_BESIDE_LIBRARY } CPart;

typedef struct {
    int level;       // of macrame's -O
    bool debug;      // -g
    bool native_cpu; // the program will run on this processor only
    CPart part;
} CCompilerOptions;

// What the C compiler needs besides its input and output files. Each list ends in NULL.
const char *const *c_compiler_flags(Arena *arena, CCompilerOptions options);
// What only makes the program faster. gcc and clang know these, and another compiler may refuse them.
const char *const *c_tuning_flags(Arena *arena, CCompilerOptions options);

#endif
