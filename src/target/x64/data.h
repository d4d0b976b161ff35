// Where a program's data lies. launch.h gives the order.
#ifndef MACRAME_TARGET_X64_DATA_H
#define MACRAME_TARGET_X64_DATA_H

#include "base/align.h"
#include "ir/module.h"
#include "target/x64/launch.h"

// Above a program that is linked for a fixed address, and low enough for 1.75 GiB of data.
enum { USUAL_DATA_ADDRESS = 0x10000000 };

typedef struct {
    uint32_t address;
    uint64_t size;
    uint32_t *strings, *globals; // their addresses
} DataLayout;

DataLayout x64_lay_out_data(Arena *arena, const IrModule *module, uint32_t address);

// Whether every address fits in an instruction.
static inline bool data_fits(uint32_t address, uint64_t size)
{
    return address + size <= INT32_MAX;
}

#define ENVIRONMENT_ADDRESS(data, member) ((int32_t)((data)->address + offsetof(Environment, member)))

#endif
