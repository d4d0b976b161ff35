// A compiled program, as the files that run it and write it out see it. launch.h describes its bytes.
#ifndef MACRAME_TARGET_X64_IMAGE_H
#define MACRAME_TARGET_X64_IMAGE_H

#include "target/x64/launch.h"
#include "target/x64/x64.h"

struct X64Image {
    ImageHeader header;
    VEC(Text) pieces; // its bytes, starting with the header
    size_t size;
    uint32_t *symbols; // where each function starts in the code, then each thunk
    VEC(Text) unwind;  // their records of unwind.h, in the order of the code

    Arena *arena; // what it was made from
    const IrModule *module;
    unsigned threads;
};

// As x64_compile, for data at the given address.
X64Image *x64_compile_at(Arena *arena, const IrModule *module, unsigned threads, uint32_t data_address);

#endif
