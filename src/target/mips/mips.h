// The MIPS target: assembly for a student to read and for SPIM to run.
#ifndef MACRAME_TARGET_MIPS_MIPS_H
#define MACRAME_TARGET_MIPS_MIPS_H

#include "ir/module.h"
#include "source/listing.h"
#include "target/frame_layout.h"

// Upper bounds on a program's segments, in bytes.
typedef struct {
    size_t text, data;
} MipsSizes;

// With system calls in place of the library, nothing can report an error, so the module must have been made with no
// checks. Those that remain in such a module are left out.
typedef enum { MIPS_LIBRARY, MIPS_SYSCALLS } MipsRuntime;

// The whole program, with the run-time routines that it uses. Working memory is a child of `arena`.
MipsSizes mips_write_module(Arena *arena, const IrModule *module, MipsRuntime runtime, Listing *out);
// The frame that a function has in that program.
FrameLayout mips_frame_layout(Arena *arena, const IrModule *module, FunctionId function);

// SPIM writes a banner to standard output before the program starts. All that follows, all of standard error and the
// exit status are the program's. Returns the banner's length, or 0 if it does not end in this start of the output.
size_t mips_banner_length(Text output);

// Of any assembly file, by a guess that errs on the large side. The text ends in a zero byte.
MipsSizes mips_measure(Text assembly);

// The words of a command that runs the assembly file at `path` with a large stack and heap: "spim" first, NULL last.
const char **mips_spim_command(Arena *arena, MipsSizes sizes, const char *path);

#endif
