// Procedures and packages, which may stand in each other.
#ifndef MACRAME_COURSE_GENERATE_UNITS_H
#define MACRAME_COURSE_GENERATE_UNITS_H

#include "course/generate/generator.h"

enum { DEEPEST_UNIT = 5 }; // the program counts as one

// units.c
Unit *fresh_unit(Generator *g, const char *prefix);
void declare_unit(Generator *g, Action action, Unit *unit);
void add_variables(Generator *g, int count);
// Each new type gets a variable.
void add_types(Generator *g, int count);
void add_prologue(Generator *g, const Unit *unit);
void add_epilogue(Generator *g, const Unit *unit, unsigned percent);
bool may_nest(Generator *g, unsigned percent);
bool may_nest_package(Generator *g);

// procedures.c
Variable *add_formal(Generator *g, Unit *procedure, DataType *type, Mode mode);
Unit *random_header(Generator *g, bool is_recursive);
// Calls each procedure that has come into scope since there were `first`.
void add_calls_from(Generator *g, uint32_t first);
void define_procedure(Generator *g, Unit *procedure);
bool chance_of_recursion(Generator *g);
// One procedure; or by a header ahead of its body, one that a package calls early, or two that call each other. None
// can be called at large until all are done, so every recursion has its depth.
void add_procedures(Generator *g);

// packages.c
// A nested package runs before the prologue of the unit around it, so a fair one only sets and shows its variables.
void add_package(Generator *g, Unit *early_callee);

#endif
