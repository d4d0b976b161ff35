// What a compiled program and the code that starts it agree on. That code is the same for `run` and in an executable.
//
// An image is a header, the code, the strings, and the table of sites. It is only read and executed, and may lie
// anywhere. The program's data lies at a fixed address below 2 GiB, so that an instruction can hold a variable's
// address beside an index. It is an Environment, then a copy of the strings, then the globals.
#ifndef MACRAME_TARGET_X64_LAUNCH_H
#define MACRAME_TARGET_X64_LAUNCH_H

#include "ir/ops.h"
#include "runtime/state.h"

// The C functions that code can call: those of IrRoutine, then these.
enum {
    ROUTINE_FAIL_INDEX = IR_ROUTINE_COUNT,
    ROUTINE_FAIL_OVERFLOW,
    ROUTINE_FAIL_DIVISION,
    ROUTINE_FAIL_NO_RETURN,
    ROUTINE_FAIL_STACK,
    ROUTINE_COUNT
};

typedef struct {
    void (*routines[ROUTINE_COUNT])(void);
    Runtime runtime;
} Environment;

enum { CACHE_LINE = 64 };

// It fills a cache line, so the code starts one.

typedef struct {
    uint32_t data_address, data_size;
    uint32_t code_size, strings_size; // the program is entered at the start of the code
    char padding[CACHE_LINE - 4 * sizeof(uint32_t)];
} ImageHeader;

// The table of sites has an entry for each call that can end in a run-time error, in the order of the code:
//
//     (distance from the last entry's return address) * 2 + (1 if the texts follow)
//     the file's name and the notes, each ending in a zero byte; they hold until the next, and reset the line to 0
//     (distance from the last entry's line) * 2 + (1 if it is backward)
//     (the column) * 2 + (1 if a name follows)
//     for a stack check, the name of its function, ending in a zero byte
//
// A number takes a byte for each seven bits, the lowest first, and all but its last byte have the top bit set.
enum { NUMBER_BITS = 7, NUMBER_CONTINUES = 1 << NUMBER_BITS };

// Zeroed memory at exactly that address. NULL, with the cause in errno, if it cannot be had: EEXIST if it is in use.
Environment *x64_map_data(uint32_t address, uint32_t size);
// Runs the image, whose data has been mapped, and returns the exit status.
int x64_launch(const ImageHeader *image, Environment *environment);

#endif
