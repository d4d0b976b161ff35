// The programs that isolate one feature or one error each. They lie in macro/ and m/, one topic a file:
//
//     === NAME TAG...      A tag is an optional feature that no word of the program gives away, or one of those below.
//     the program          `2..9` stands for a number that the seed chooses. A faulty program says "Faulty:".
//     --- input
//     its input
#ifndef MACRAME_COURSE_SUITE_TEMPLATES_H
#define MACRAME_COURSE_SUITE_TEMPLATES_H

#include "base/vec.h"
#include "course/generate/dice.h"
#include "course/interpret/sample.h"

typedef struct {
    const char *topic, *name;
    Text source, input;
    unsigned features; // the optional ones that it needs
    bool is_faulty;
    bool is_generated; // the tag `generated`: it stands for the random programs
} Template;

typedef VEC(Template) Templates;

// The tag `unended` takes the line end from the last line.
Templates read_templates(Arena *arena, Language language);
// The text with its numbers chosen.
Text fill_template(Arena *arena, Text text, Dice *dice);

#endif
