// Value numbering: finds an instruction that has surely run before, and does the same.
#ifndef MACRAME_OPT_NUMBERING_H
#define MACRAME_OPT_NUMBERING_H

#include "opt/optimizer.h"

// For a pure operation, an index check, or a call of a pure function: the earlier one, or NO_VALUE, and then this one
// is entered in the table. Blocks must come in the graph's tree_order.
Value number_instruction(const Optimizer *o, HashTable *table, Value value);

#endif
