// Running a tool, such as the C compiler or Graphviz, in a temporary folder that never outlives the work.
#ifndef MACRAME_BASE_TOOL_H
#define MACRAME_BASE_TOOL_H

#include "base/buffer.h"
#include "base/vec.h"
#include "host/signals.h"

typedef VEC(const char *) Words;

// Appends the words of a command such as `ccache gcc -m32`. Quotes and backslashes keep blanks inside a word.
void words_split(Arena *arena, Words *words, const char *command);

typedef struct {
    Arena *arena;
    char *folder;
    HeldSignals held;
} Workspace;

// Makes a private folder, calls `work`, and removes the folder, also after an interrupt or when memory runs out.
// False, with the cause in errno, if the folder could not be made.
bool with_workspace(Arena *arena, void (*work)(Workspace *workspace, void *context), void *context);
const char *workspace_path(const Workspace *workspace, const char *name);

typedef struct {
    int error;            // an errno value if the tool did not run, else 0
    bool missing;         // it is not installed
    bool lacks_workspace; // the error is that of a temporary file
    int status;
    Text output, messages; // its standard output and standard error
} ToolOutcome;

// Runs a command (NULL last) to its end, with `input` as its standard input and the workspace as its $TMPDIR.
ToolOutcome workspace_run(Workspace *workspace, const char *const *words, Text input);
// The same, in a workspace of its own.
ToolOutcome tool_run(Arena *arena, const char *const *words, Text input);

// "cannot write a temporary file in ...", with the cause; and a note to go with it.
const char *temporary_file_failure(Arena *arena, int error);
#define TEMPORARY_FILE_ADVICE "the variable TMPDIR can name another folder"

#endif
