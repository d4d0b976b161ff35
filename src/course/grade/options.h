// How a student's compiler is run, and what it is to make.
#ifndef MACRAME_COURSE_GRADE_OPTIONS_H
#define MACRAME_COURSE_GRADE_OPTIONS_H

#include "host/supervise.h"

typedef enum { PRODUCT_DEFAULT, PRODUCT_MIPS, PRODUCT_EXECUTABLE, PRODUCT_TREE, PRODUCT_TABLES } Product;

enum { DEFAULT_SECONDS = 10, DEFAULT_MEMORY = 1 << 30, DEFAULT_OUTPUT = 16 << 20 };

typedef struct {
    const char *compiler; // a command, with {source} and {output}
    Product product;
    Limits limits; // 0 is the default
    bool strict;   // a program that uses an extension is faulty
    unsigned jobs; // 0: one for each processor
    // If set, is called as the tests end.
    void (*show_progress)(uint32_t done, uint32_t total);
} GradeOptions;

static inline Limits limits_or_defaults(Limits given)
{
    return (Limits){given.seconds > 0 ? given.seconds : DEFAULT_SECONDS, given.memory ? given.memory : DEFAULT_MEMORY,
                    given.output ? given.output : DEFAULT_OUTPUT};
}

#endif
