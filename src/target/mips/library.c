// The run-time library: the files of runtime/, of which a program gets only the routines that it needs.
//
// A routine is a paragraph, named by its first label `rt.NAME`. Its other labels are `rt.NAME.MORE`. It needs the
// routines whose labels it mentions, so no list of them has to be kept. With no library, the paragraphs are those of
// runtime/syscalls.s, and are pasted where they would be called.
#include "target/mips/writer.h"

static const unsigned char library_source[] = {
#include "mips-library.s.inc"
    0};

static const unsigned char syscalls_source[] = {
#include "src/target/mips/runtime/syscalls.s.inc"
    '\n', 0};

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

MipsLibrary *mips_library_create(Arena *arena, MipsRuntime runtime)
{
    MipsLibrary *library = arena_new(arena, MipsLibrary);
    const char *start = (const char *)(runtime == MIPS_SYSCALLS ? syscalls_source : library_source);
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

static Routine *routine_named(const MipsLibrary *library, Text name)
{
    Routine *routine = library->routines.items;
    while (routine < &vec_last(&library->routines) && !text_equal(name_in(routine->label), name))
        routine++;
    return routine;
}

static void use_mentioned(MipsLibrary *library, const Routine *user)
{
    for (const char *at = user->text; (at = strstr(at, " " PREFIX));) {
        Routine *routine = routine_named(library, name_in(++at));
        if (routine != user && !routine->is_used) {
            routine->is_used = true;
            use_mentioned(library, routine);
        }
    }
}

const char *mips_library_use(MipsLibrary *library, const char *name)
{
    Routine *routine = routine_named(library, text_of(name));
    if (!routine->is_used) {
        routine->is_used = true;
        use_mentioned(library, routine);
    }
    return routine->label;
}

// The copy's own labels start with a new one of the function.
static void paste(MipsWriter *writer, const char *name)
{
    const Routine *routine = routine_named(writer->library, text_of(name));
    const char *label = mips_new_label(writer, name), *at = strchr(routine->text, '\n') + 1;
    use_mentioned(writer->library, routine);
    mips_quote_place(writer);
    for (const char *end = at; (end = strchr(end, '\n')); end++)
        writer->function.words += LONGEST_EXPANSION;
    for (const char *own; (own = strstr(at, routine->label)); at = own + strlen(routine->label))
        buffer_printf(&writer->out->text, "%.*s%s", (int)(own - at), at, label);
    buffer_puts(&writer->out->text, at);
}

void mips_call_library(MipsWriter *writer, const char *name)
{
    if (writer->runtime == MIPS_SYSCALLS)
        paste(writer, name);
    else
        mips_emit(writer, "jal %s", mips_library_use(writer->library, name));
}

void mips_library_write(const MipsWriter *writer)
{
    Buffer *out = &writer->out->text;
    if (writer->runtime == MIPS_LIBRARY)
        buffer_puts(out, "\n# The run-time library, as far as this program uses it.\n");
    vec_each (Routine, routine, &writer->library->routines)
        if (routine->is_used)
            buffer_printf(out, "\n%s", routine->text);
}
