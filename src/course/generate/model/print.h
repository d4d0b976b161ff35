// The model as source text.
#ifndef MACRAME_COURSE_GENERATE_MODEL_PRINT_H
#define MACRAME_COURSE_GENERATE_MODEL_PRINT_H

#include "base/buffer.h"
#include "course/generate/model/model.h"
#include "lang/options.h"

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
