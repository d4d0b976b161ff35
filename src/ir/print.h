// The IR as text, and its control-flow graph for Graphviz.
#ifndef MACRAME_IR_PRINT_H
#define MACRAME_IR_PRINT_H

#include "ir/ir.h"
#include "source/listing.h"

// The module's globals and strings.
void ir_print_data(const IrModule *module, Listing *out);
// Values and blocks keep their numbers from pass to pass, so two printouts can be compared line by line.
void ir_print_body(const IrBody *body, Listing *out);
// A cluster of a digraph, in which no other may have the same number. The pass goes into its title, and may be NULL.
void ir_print_cfg(const IrBody *body, uint32_t graph, const char *pass, Buffer *out);

#endif
