// The model as source text.
#ifndef MACRAME_COURSE_GENERATE_PRINT_H
#define MACRAME_COURSE_GENERATE_PRINT_H

#include "course/generate/model.h"
#include "course/interpret/interpret.h"

// Where something that can fail was printed.
typedef struct {
    uint32_t offset;
    Expression *expression; // at its operator, or at its index
    Statement *statement;   // a loop; or at a function's end, its last statement
} PrintedPart;

typedef struct {
    Text text;
    VEC(PrintedPart) parts; // in order
} PrintedProgram;

// A plain text has every bracket, and each name's own spelling.
PrintedProgram print_model(Arena *arena, const Unit *program, Language language, bool is_plain);

#endif
