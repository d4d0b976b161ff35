// Other programs. Each runs to its end when it is started, so nothing can be said to it through a pipe.
#include "host/process.h"

#include <stdio.h>

#include "host/folders.h"
#include "host/wasm/imports.h"

static bool unsupported(void)
{
    errno = ENOSYS;
    return false;
}

bool pipe_open(int ends[2])
{
    ends[READ_END] = ends[WRITE_END] = NO_FILE;
    return unsupported();
}

// The process is known by its exit status.
bool process_start(const Command *command, Process *process)
{
    if (command->function)
        return unsupported();
    process->id =
        checked(js_run_program(command->words, command->environment, command->input, command->output, command->errors));
    return process->id >= 0;
}

void process_kill(Process process)
{
    (void)process;
}

int process_wait(Process process, const HeldSignals *held)
{
    (void)held;
    return process.id;
}

// It lies in a folder of its own.
bool child_file_create(ChildFile *file, const char *bytes, size_t length, bool is_program)
{
    (void)is_program;
    *file = (ChildFile){0};
    char folder[PATH_SIZE / 2];
    snprintf(folder, sizeof folder, "%s/macrame-XXXXXX", temporary_folder());
    if (!folder_make_unique(folder))
        return false;
    snprintf(file->path, sizeof file->path, "%s/program", folder);
    int descriptor = file_open(file->path, FILE_WRITE_PRIVATE);
    return descriptor != NO_FILE && close_after(descriptor, write_bytes(descriptor, bytes, length));
}

void child_file_remove(ChildFile *file)
{
    file->path[path_base_name(file->path) - file->path] = '\0';
    if (*file->path)
        folder_remove(file->path);
    *file->path = '\0';
}

bool host_takes_module(const char *bytes, size_t length)
{
    js_take_module(bytes, length);
    return true;
}
