// The run-time library: the files of runtime/, of which a program gets only the routines that it needs.
//
// A routine is a paragraph, named by its first label `rt.NAME`. Its other labels are `rt.NAME.MORE`. It needs the
// routines whose labels it mentions, so no list of them has to be kept.
#include "target/mips/writer.h"

static const unsigned char source[] = {
#include "mips-library.s.inc"
    0};

#define PREFIX "rt."
#define NAME_BYTES "abcdefghijklmnopqrstuvwxyz_"

typedef struct {
    const char *text; // the paragraph, with its last line end
    const char *label;
    bool is_used;
} Routine;

struct MipsLibrary {
    VEC(Routine) routines;
};

// The routine's name in a label.
static Text name_in(const char *label)
{
    const char *name = label + strlen(PREFIX);
    return (Text){name, strspn(name, NAME_BYTES)};
}

MipsLibrary *mips_library_create(Arena *arena)
{
    MipsLibrary *library = arena_new(arena, MipsLibrary);
    const char *start = (const char *)source;
    for (const char *end; (end = strstr(start, "\n\n")); start = end + 2) {
        const char *text = arena_copy(arena, start, (size_t)(end + 1 - start));
        const char *line = strncmp(text, PREFIX, strlen(PREFIX)) == 0 ? text : strstr(text, "\n" PREFIX);
        if (!line)
            continue; // a file's opening comment
        line += *line == '\n';
        Routine routine = {text, arena_copy(arena, line, strlen(PREFIX) + name_in(line).length), false};
        vec_push(arena, &library->routines, routine);
    }
    return library;
}

static const char *use(MipsLibrary *library, Text name)
{
    Routine *routine = library->routines.items;
    while (routine < &vec_last(&library->routines) && !text_equal(name_in(routine->label), name))
        routine++;
    if (!routine->is_used) {
        routine->is_used = true;
        for (const char *at = routine->text; (at = strstr(at, " " PREFIX));)
            use(library, name_in(++at));
    }
    return routine->label;
}

const char *mips_library_use(MipsLibrary *library, const char *routine)
{
    return use(library, text_of(routine));
}

void mips_library_write(const MipsLibrary *library, Buffer *out)
{
    buffer_puts(out, "\n# The run-time library, as far as this program uses it.\n");
    vec_each (Routine, routine, &library->routines)
        if (routine->is_used)
            buffer_printf(out, "\n%s", routine->text);
}
