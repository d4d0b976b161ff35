// Running a program in one configuration of macrame, and holding what it does against the interpreter.
#ifndef MACRAME_TESTS_AGREEMENT_RUNNING_H
#define MACRAME_TESTS_AGREEMENT_RUNNING_H

#include "course/interpret/interpret.h"
#include "engine.h"
#include "macrame.h"

typedef enum {
    WAY_RUN,
    WAY_BUILD,    // and start the executable, which is for any x86-64
    WAY_VALIDATE, // build a module, and show it to wabt
} Way;

typedef struct {
    const char *name;
    MacrameLevel level;
    MacrameTarget target;
    Way way;
    const char *c_compiler;
} Config;

// The last has no name.
extern const Config configs[];

// It starts a tool, so unless it can hurry it gets only one of a program's inputs.
static inline bool config_is_slow(const Config *config)
{
    return config->target != MACRAME_TARGET_NATIVE || config->level == MACRAME_O2;
}

typedef struct {
    Sample sample;
    bool has_checks;
    Interpretation expected;
} Case;

typedef VEC(Case) Cases; // of one program

// False if the program is refused, or the interpreter cannot say what it must do.
bool case_expect(Arena *arena, Case *c);
// The same, for a case whose source is checked already.
bool case_expect_of(Arena *arena, Case *c, const Program *program);
MacrameRequest case_request(Arena *arena, const Case *c, const Config *config);

// NULL if the run agrees. Else what is wrong; the part before the first colon stays the same while the case is reduced.
// `macrame` is a program to start in place of the library, or NULL.
const char *find_disagreement(Arena *arena, const Case *c, const Config *config, const char *macrame);

// The quick way. The program is compiled once; x86-64 code runs in this process, and WebAssembly in the engine.
// That loses the standard streams of the process, and wrong code may damage or end it.
bool config_can_hurry(Arena *arena, const Config *config);
bool all_agree_in_a_hurry(Arena *arena, const Cases *cases, const Config *config, Engine *engine);

#endif
