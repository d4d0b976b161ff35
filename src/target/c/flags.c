// The options for the system's C compiler.
#include "target/c/c_target.h"

enum { MOST_FLAGS = 16 };

const char *const *c_compiler_flags(Arena *arena, CCompilerOptions options)
{
    static const char *const levels[] = {"-O0", "-O1", "-O3"};
    const char **flags = arena_array(arena, const char *, MOST_FLAGS);
    const char **next = flags;
    *next++ = "-std=c11";
    *next++ = "-ffp-contract=off";
    *next++ = "-pthread";
    // A debugger can follow only code that stays in the order of the source.
    *next++ = levels[options.debug && options.level < 2 ? 0 : options.level];
#ifdef __i386__
    *next++ = "-msse2"; // the older float unit computes with more digits
    *next++ = "-mfpmath=sse";
#endif
    if (options.part != C_WHOLE_FILE)
        *next++ = options.part == C_LIBRARY_APART ? "-DLINKAGE=" : "-DLINKAGE=__attribute__((weak))";
    if (options.debug && options.part != C_LIBRARY_APART)
        *next++ = "-g";
    return flags;
}

const char *const *c_tuning_flags(Arena *arena, CCompilerOptions options)
{
    const char **flags = arena_array(arena, const char *, MOST_FLAGS);
    const char **next = flags;
    if (options.level == 2) {
        // This would join the two stores of a swap, and the load that follows in a sort would then have to wait.
        *next++ = "-fno-tree-slp-vectorize";
        // A chain of ELSIFs would become an indirect jump, which is predicted worse.
        *next++ = "-fno-jump-tables";
        // Recursion then always takes stack, so its limit need not be passed along.
        *next++ = "-fno-optimize-sibling-calls";
        *next++ = "-DCALLS_TAKE_STACK";
#if defined __x86_64__ && defined __linux__
        // An element of a global array then needs no register for the array's address.
        *next++ = "-fno-pie";
        *next++ = "-no-pie";
#endif
    }
    if (options.native_cpu) {
#if defined __x86_64__ || defined __i386__
        *next++ = "-march=native";
#else
        *next++ = "-mcpu=native";
#endif
    }
    return flags;
}
