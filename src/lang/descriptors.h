// Arrays whose bounds are known only at run time, and the descriptors that hold those bounds.
#ifndef MACRAME_LANG_DESCRIPTORS_H
#define MACRAME_LANG_DESCRIPTORS_H

#include "lang/program.h"

// Adds an array type whose bounds the ARRAYDEF evaluates, in the routine `owner`.
TypeId type_add_measured(Program *program, Type array, Tree node, RoutineId owner);
// After the types are finished: refuses such arrays in records, and gives each descriptor its variables.
void descriptors_finish(Program *program, Diagnostics *diagnostics);

#endif
