// Assembly as text, in the Intel syntax of the GNU assembler.
#ifndef MACRAME_TARGET_X64_ASSEMBLE_PRINT_H
#define MACRAME_TARGET_X64_ASSEMBLE_PRINT_H

#include "source/listing.h"
#include "target/x64/assemble/vex.h"
#include "target/x64/data.h"

enum { RECENT_ORIGINS = 8 };

typedef struct {
    Listing *out;
    const DataLayout *data;
    const IrBody *body;
    Place place;                       // of the instructions that come next
    Value origins[RECENT_ORIGINS + 1]; // by Operand.origin; entry 0 stays NO_VALUE
    unsigned last_origin;
} Printer;

typedef struct {
    Mnemonic mnemonic;
    Condition condition; // that is part of its name, or ALWAYS
    Width width;
    Operand operands[3];
} Instruction;

// The `origin` for an operand that is made from the address of a slot, a global or a string, and will be used soon.
unsigned print_note_origin(Printer *printer, Value address);

void print_instruction(Printer *printer, const Instruction *instruction);
void print_vex(Printer *printer, const VexInstruction *instruction);
void print_binary(Printer *printer, Mnemonic mnemonic, Width width, Operand to, Operand from);
void print_jump(Printer *printer, Condition condition, Label label);
void print_jump_to_symbol(Printer *printer, Condition condition, Symbol symbol);
void print_call(Printer *printer, Symbol symbol);
void print_label(Printer *printer, Label label);
void print_alignment(Printer *printer, uint32_t alignment);
void print_loop_alignment(Printer *printer);
void print_double(Printer *printer, double number);

// The part of the register that has `size` bytes.
void print_register(Buffer *out, Register number, unsigned size);
// A name ends in a number, which keeps it apart from the others and from the assembler's own words.
void print_symbol(Buffer *out, const IrModule *module, Symbol symbol);
void print_global(Buffer *out, const IrModule *module, uint32_t global);
void print_string_name(Buffer *out, uint32_t string);

#endif
