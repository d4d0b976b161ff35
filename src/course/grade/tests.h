// The tests of a suite: source files, each with its input, in topics.
#ifndef MACRAME_COURSE_GRADE_TESTS_H
#define MACRAME_COURSE_GRADE_TESTS_H

#include "base/vec.h"
#include "course/grade/options.h"
#include "course/interpret/sample.h"
#include "course/trouble.h"

typedef struct {
    const char *name; // its path in the suite
    const char *path;
    Sample sample; // with the source's bytes as they are in the file
} Test;

typedef struct {
    const char *name;
    uint32_t first, end; // its tests
} Topic;

typedef struct {
    const char *folder;
    VEC(Test) tests; // by topic, and then by name
    VEC(Topic) topics;
} TestSuite;

Trouble read_suite(Arena *arena, const char *folder, TestSuite *suite);
Trouble read_test(Arena *arena, const char *path, Test *test);
// The path with another extension, which starts with its dot, or with none.
const char *with_extension(Arena *arena, const char *path, const char *extension);

static inline Product product_of(const GradeOptions *options, const Test *test)
{
    if (options->product)
        return options->product;
    return test->sample.language == LANGUAGE_MACRO ? PRODUCT_MIPS : PRODUCT_TREE;
}

static inline bool is_run(Product product)
{
    return product == PRODUCT_MIPS || product == PRODUCT_EXECUTABLE;
}

#endif
