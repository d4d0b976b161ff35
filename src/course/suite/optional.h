// What a course may leave out of its assignment.
#ifndef MACRAME_COURSE_SUITE_OPTIONAL_H
#define MACRAME_COURSE_SUITE_OPTIONAL_H

typedef struct {
    const char *name, *summary;
    unsigned bit;
} OptionalFeature;

// The list ends with no name.
extern const OptionalFeature optional_features[];

#endif
