// The x86-64 target: a module becomes an image, which runs in memory or goes into an ELF file.
//
// Compiling and listing work on every host. Running and writing an executable need X64_IS_HOST.
#ifndef MACRAME_TARGET_X64_X64_H
#define MACRAME_TARGET_X64_X64_H

#include "ir/module.h"
#include "source/listing.h"
#include "target/frame_layout.h"

#if defined(__x86_64__) && defined(__linux__) && !defined(__ILP32__) && !defined(MACRAME_PORTABLE)
#define X64_IS_HOST 1
#else
#define X64_IS_HOST 0
#endif

enum { X64_VECTOR_SIZE = 32 }; // of AVX2, in bytes

typedef struct X64Image X64Image;

// Machine code for the module, at the level that module->optimized says. It lives in the arena. A large module is
// compiled on up to `threads` threads (0: one for each processor), and the bytes do not depend on how many.
// NULL if the program is too large for the address space; *error then says so.
X64Image *x64_compile(Arena *arena, const IrModule *module, unsigned threads, const char **error);

// Runs the program on this process's standard streams, in a child unless `in_process`, and returns its exit status.
// It may take more memory from the image's arena. If the program could not be started the result is -1, and errno tells
// why its memory was refused.
int x64_run(const X64Image *image, bool in_process);

// The bytes of an executable file, as pieces to be written one after another. They live as long as the image.
typedef struct {
    const Text *pieces;
    size_t count;
} X64Executable;

X64Executable x64_executable(Arena *arena, const X64Image *image);

// Assembly in Intel syntax, with the source lines as comments. Scratch memory comes from children of the arena.
void x64_list_module(Arena *arena, const IrModule *module, Listing *out);
// The result lives in the arena.
FrameLayout x64_frame_layout(Arena *arena, const IrModule *module, FunctionId function);

#endif
