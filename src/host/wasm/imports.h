// What the WebAssembly build asks of the JavaScript that runs it: js/macrame.mjs has the other side of each function.
// A result below zero is an errno value, negated.
#ifndef MACRAME_HOST_WASM_IMPORTS_H
#define MACRAME_HOST_WASM_IMPORTS_H

#include <errno.h>

#include "host/files.h"

#ifdef __wasm__
#define IMPORT(name) __attribute__((import_module("host"), import_name(#name))) js_##name
#else
#define IMPORT(name) js_##name // for the linters
#endif

int IMPORT(open)(const char *path, FileMode mode);
int IMPORT(close)(int descriptor);
int IMPORT(read)(int descriptor, char *bytes, size_t capacity);
int IMPORT(write)(int descriptor, const char *bytes, size_t length);
int IMPORT(is_terminal)(int descriptor);
// Of the path, or of the descriptor if that is NULL. Returns the FileKind, and gives the size, device and number.
int IMPORT(status)(const char *path, int descriptor, uint64_t facts[3]);
int IMPORT(check_readable)(const char *path);
int IMPORT(is_windows)(void);

// A descriptor that collects a file's new contents; and the step that puts them in its place.
int IMPORT(open_draft)(const char *path);
int IMPORT(commit_draft)(int descriptor, bool is_executable);

int IMPORT(make_folder)(const char *path, bool is_private);
int IMPORT(remove)(const char *path);
int IMPORT(random)(void);

// These give their result in one block from malloc. A list of texts ends in NULL.
int IMPORT(list_folder)(const char *path, char ***names);
int IMPORT(resolve)(const char *path, char **resolved);
// These give what lasts as long as the instance.
char *const *IMPORT(variables)(void);
const char *IMPORT(temporary_folder)(void);

// Runs a program to its end, and returns its exit status. The streams are as in a Command.
int IMPORT(run_program)(const char *const *words, char *const *environment, int input, int output, int errors);
void IMPORT(take_module)(const char *bytes, size_t length);

// The result as a POSIX call gives it: -1 on failure, with the cause in errno.
static inline int checked(int result)
{
    if (result >= 0)
        return result;
    errno = -result;
    return -1;
}

#endif
