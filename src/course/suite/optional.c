// The features are those of the generator of programs, and one that only faulty programs have.
#include "course/suite/optional.h"

#include "course/generate/features.h"

enum { FEATURE_TYPECHECK = 1 << 30 };

const OptionalFeature optional_features[] = {
    {"floats", "float in Macro, real in M", FEATURE_FLOATS},
    {"booleans", "Boolean variables and literals", FEATURE_BOOLEANS},
    {"chars", "M: characters", FEATURE_CHARS},
    {"arrays", "arrays", FEATURE_ARRAYS},
    {"records", "records", FEATURE_RECORDS},
    {"input", "READ and READLN in Macro, input in M", FEATURE_INPUT},
    {"procedures", "procedures; in M, functions other than main", FEATURE_PROCEDURES},
    {"recursion", "procedures and functions that call themselves", FEATURE_RECURSION},
    {"nesting", "Macro: procedures and packages inside others", FEATURE_NESTING},
    {"forward", "Macro: a header that announces a procedure", FEATURE_FORWARD},
    {"labels", "Macro: loops with labels", FEATURE_LABELS},
    {"packages", "Macro: more packages than one", FEATURE_PACKAGES},
    {"private", "Macro: private types", FEATURE_PRIVATE},
    {"runtime-bounds", "Macro: array bounds that are not constants", FEATURE_RUNTIME_BOUNDS},
    {"typecheck", "refusing programs for their types", FEATURE_TYPECHECK},
    {0},
};
