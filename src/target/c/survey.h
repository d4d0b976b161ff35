// What the C target must know of the whole program before it writes a function: what is used, and the stack's needs.
#ifndef MACRAME_TARGET_C_SURVEY_H
#define MACRAME_TARGET_C_SURVEY_H

#include "target/nesting.h"

// A need up to this is not checked: the margin past the stack's limit has room for it.
enum { C_SMALL_STACK_NEED = 16 << 10 };

// Whether the C compiler must be held back, to keep its time near the size of a function.
typedef enum { C_USUAL_BULK, C_MANY_BRANCHES, C_HUGE } CBulk;

typedef struct {
    IndexVec callees;
    uint32_t finish;     // its number in the postorder of the call graph, from 1; 0 if nothing calls it
    uint64_t frame_size; // an estimate, which errs on the large side
    uint64_t stack_need; // its frame, and those of the calls that it does not check
    bool exceeds_stack;  // its variables are larger than the stack, so it never runs
    CBulk bulk;
    bool takes_limit; // it checks the stack, or calls a function that does
} CFunction;

typedef struct {
    CFunction *functions;
    Shape *globals;
    Shape *strings;
    uint32_t routines; // a bit for each IrRoutine
} CSurvey;

CSurvey c_survey(Arena *arena, const IrModule *module);
// Whether the caller must check the stack first. Every cycle of calls has one that does.
bool c_call_is_checked(const CSurvey *survey, FunctionId caller, FunctionId callee);

#endif
