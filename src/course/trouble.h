// Why a command of the course cannot do its work.
#ifndef MACRAME_COURSE_TROUBLE_H
#define MACRAME_COURSE_TROUBLE_H

typedef struct {
    const char *message; // NULL if all is well
    const char *advice;  // may be NULL
} Trouble;

#endif
