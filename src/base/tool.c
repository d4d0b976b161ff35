// Tools read and write files in the workspace, not pipes, so that nothing is allocated while a child runs.
#include "base/tool.h"

#include <errno.h>

#include "base/files.h"
#include "host/environment.h"
#include "host/folders.h"
#include "host/process.h"

static const char BLANKS[] = " \t\n";

// Returns where the word ends.
static const char *read_word(const char *at, Buffer *word)
{
    for (char quote = 0; *at && (quote || !strchr(BLANKS, *at)); at++) {
        if (quote ? *at == quote : *at == '"' || *at == '\'')
            quote = (char)(quote ? 0 : *at);
        else
            buffer_put(word, *(*at == '\\' && quote != '\'' && at[1] ? ++at : at));
    }
    return at;
}

void words_split(Arena *arena, Words *words, const char *command)
{
    while (*(command += strspn(command, BLANKS))) {
        Buffer word = {.arena = arena};
        command = read_word(command, &word);
        vec_push(arena, words, buffer_string(&word));
    }
}

typedef struct {
    Workspace workspace;
    void (*work)(Workspace *workspace, void *context);
    void *context;
} Task;

static void perform(void *context)
{
    Task *task = context;
    task->work(&task->workspace, task->context);
}

bool with_workspace(Arena *arena, void (*work)(Workspace *workspace, void *context), void *context)
{
    char *folder = arena_printf(arena, "%s/macrame-XXXXXX", temporary_folder());
    Task task = {{arena, folder, signals_hold()}, work, context};
    HeldSignals shield = signals_shield();
    bool made = folder_make_unique(folder);
    bool had_memory = !made || arena_guard(arena, perform, &task);
    if (made)
        folder_remove(folder);
    signals_unshield(&shield);
    signals_release(&task.workspace.held);
    if (!had_memory)
        arena_out_of_memory(arena);
    return made;
}

const char *workspace_path(const Workspace *workspace, const char *name)
{
    return arena_printf(workspace->arena, "%s/%s", workspace->folder, name);
}

static char **tool_environment(const Workspace *workspace)
{
    static const char setting[] = "TMPDIR=";
    VEC(char *) entries = {0};
    vec_push(workspace->arena, &entries, arena_printf(workspace->arena, "%s%s", setting, workspace->folder));
    for (char *const *entry = environment_entries(); *entry; entry++)
        if (strncmp(*entry, setting, strlen(setting)) != 0)
            vec_push(workspace->arena, &entries, *entry);
    vec_push(workspace->arena, &entries, NULL);
    return entries.items;
}

enum { INPUT, OUTPUT, MESSAGES, STREAM_COUNT };

static ToolOutcome run_on_files(const Workspace *workspace, Command command, const char *const paths[STREAM_COUNT])
{
    int streams[STREAM_COUNT], opened = 0;
    while (opened < STREAM_COUNT &&
           (streams[opened] = file_open(paths[opened], opened == INPUT ? FILE_READ : FILE_WRITE_PRIVATE)) != NO_FILE)
        opened++;
    ToolOutcome outcome = {.error = errno, .lacks_workspace = true};
    if (opened == STREAM_COUNT) {
        command.input = streams[INPUT];
        command.output = streams[OUTPUT];
        command.errors = streams[MESSAGES];
        Process process;
        if (process_start(&command, &process))
            outcome = (ToolOutcome){.status = process_wait(process, &workspace->held)};
        else
            outcome = (ToolOutcome){.error = errno, .missing = errno == ENOENT};
    }
    while (opened)
        close_after(streams[--opened], true);
    return outcome;
}

ToolOutcome workspace_run(Workspace *workspace, const char *const *words, Text input)
{
    const char *paths[] = {workspace_path(workspace, "input"), workspace_path(workspace, "output"),
                           workspace_path(workspace, "messages")};
    Command command = {.words = words, .environment = tool_environment(workspace), .in_own_group = true};
    if (!write_file(paths[INPUT], input))
        return (ToolOutcome){.error = errno, .lacks_workspace = true};
    ToolOutcome outcome = run_on_files(workspace, command, paths);
    Buffer output = {.arena = workspace->arena}, messages = {.arena = workspace->arena};
    if (!outcome.error && !(read_file(paths[OUTPUT], &output) && read_file(paths[MESSAGES], &messages)))
        outcome.error = errno;
    outcome.output = buffer_text(&output);
    outcome.messages = buffer_text(&messages);
    return outcome;
}

typedef struct {
    const char *const *words;
    Text input;
    ToolOutcome outcome;
} SingleRun;

static void run_once(Workspace *workspace, void *context)
{
    SingleRun *run = context;
    run->outcome = workspace_run(workspace, run->words, run->input);
}

ToolOutcome tool_run(Arena *arena, const char *const *words, Text input)
{
    SingleRun run = {.words = words, .input = input};
    return with_workspace(arena, run_once, &run) ? run.outcome : (ToolOutcome){.error = errno, .lacks_workspace = true};
}

const char *temporary_file_failure(Arena *arena, int error)
{
    return arena_printf(arena, "cannot write a temporary file in '%s': %s", temporary_folder(),
                        error_text(arena, error));
}
