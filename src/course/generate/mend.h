// Making a random program run to its end, and finding inputs for it.
#ifndef MACRAME_COURSE_GENERATE_MEND_H
#define MACRAME_COURSE_GENERATE_MEND_H

#include "course/generate/generator.h"
#include "course/generate/stress.h"
#include "course/interpret/interpret.h"

// A program that is ready to run.
typedef struct {
    Sample sample;          // with its first input
    const Program *program; // NULL if it could not be mended
    Rules rules;
} Mended;

// mend.c. Runs the program and changes what fails, until nothing does; `keeps_last` then takes one change back.
// If the program is refused, which is a fault in the generator or in the compiler, only its sample is set.
Mended mend_program(Generator *g, unsigned variants, bool keeps_last);

// inputs.c
// Rules under which the program gets a random word whenever it reads beyond its input.
Rules rules_with_supply(Generator *g, unsigned variants);
// The knobs' first values.
Text first_input(Generator *g);
void choose_inputs(Generator *g, const Mended *mended, StressProgram *result);

#endif
