// Each command is one call of the library. What is left to do here is the output file and the exit status.
#include "cli/commands.h"

#include <errno.h>

#include "base/files.h"
#include "cli/course.h"
#include "cli/depfile.h"
#include "cli/help.h"
#include "cli/lsp.h"
#include "cli/naming.h"
#include "cli/parse.h"
#include "host/environment.h"
#include "host/output.h"
#include "source/render.h"

static const char STDOUT_NAME[] = "<stdout>";

typedef struct {
    Arena *arena;
    Invocation invocation;
    Output output;
    bool has_written;
} Cli;

static bool write_errors(void *context, const char *bytes, size_t length)
{
    (void)context;
    return write_all(STANDARD_ERROR, (Text){bytes, length});
}

static bool write_output(void *context, const char *bytes, size_t length)
{
    Cli *cli = context;
    cli->has_written = true;
    return write_all(cli->output.descriptor, (Text){bytes, length});
}

static bool wants_colour(void)
{
    const char *no_colour = environment_variable("NO_COLOR"), *terminal = environment_variable("TERM");
    return !(no_colour && *no_colour) && !(terminal && strcmp(terminal, "dumb") == 0) &&
           file_is_terminal(STANDARD_ERROR);
}

// Prints a message in the form of the library's own. `advice` may be NULL.
static void report(const Cli *cli, Severity severity, const char *message, const char *advice)
{
    Note note = {.message = advice};
    Diagnostic diagnostic = {.severity = severity, .message = message, .notes = {&note, advice != NULL, 1}};
    Buffer text = {.arena = cli->arena};
    MacrameMessageStyle style = cli->invocation.request.message_style;
    if (style == MACRAME_MESSAGES_JSON)
        render_diagnostic_json(&text, &diagnostic);
    else
        render_diagnostic(&text, &diagnostic, style == MACRAME_MESSAGES_COLOUR);
    write_all(STANDARD_ERROR, buffer_text(&text));
}

static int complain(const Cli *cli, const char *message, const char *advice)
{
    report(cli, SEVERITY_ERROR, message, advice);
    return STATUS_TROUBLE;
}

static int complain_of_usage(const Cli *cli, const char *fault)
{
    CommandKind command = cli->invocation.command;
    return complain(cli, fault,
                    command == NO_COMMAND
                        ? "'macrame --help' lists the commands"
                        : arena_printf(cli->arena, "'macrame %s --help' lists the options", commands[command].name));
}

static int complain_of_output(const Cli *cli, const char *path)
{
    const char *cause = error_text(cli->arena, errno);
    return complain(cli, arena_printf(cli->arena, "cannot write '%s': %s", path, cause), NULL);
}

static int print_information(const Cli *cli)
{
    Buffer text = {.arena = cli->arena};
    if (cli->invocation.help)
        write_help(&text, cli->invocation.command);
    else
        buffer_printf(&text, "macrame %s\n", macrame_version());
    return write_all(STANDARD_OUTPUT, buffer_text(&text)) ? STATUS_SUCCESS : complain_of_output(cli, STDOUT_NAME);
}

static bool writes_executable(const Invocation *invocation)
{
    return invocation->command == COMMAND_BUILD && invocation->request.target == MACRAME_TARGET_NATIVE;
}

static const MacrameResult *call_library(const Invocation *invocation)
{
    const MacrameRequest *request = &invocation->request;
    switch (invocation->command) {
    case COMMAND_RUN:
        return macrame_run(request);
    case COMMAND_BUILD:
        return macrame_compile(request);
    case COMMAND_SHOW:
        return macrame_show(request, invocation->view);
    case COMMAND_EXPLAIN:
        return macrame_explain(request);
    case COMMAND_EXPAND:
        return macrame_expand(request);
    default:
        return macrame_check(request);
    }
}

static int status_of(const MacrameResult *result)
{
    if (result->status == MACRAME_OK)
        return result->exit_status;
    return result->status == MACRAME_SOURCE_ERRORS ? STATUS_SOURCE_ERRORS : STATUS_TROUBLE;
}

static int perform_request(void *invocation)
{
    const MacrameResult *result = call_library(invocation);
    int status = status_of(result);
    macrame_free(result);
    return status;
}

// Which files are included is known only now. Complains if one of those that were read would be replaced.
static bool replaces_input(const Cli *cli, const MacrameResult *result, const char *what, FileStatus file)
{
    for (size_t i = 0; i < result->file_read_count && file.kind == FILE_REGULAR; i++)
        if (is_same_file(path_status(result->files_read[i]), file))
            return complain(
                cli, arena_printf(cli->arena, "the %s is the same file as the input '%s'", what, result->files_read[i]),
                NULL);
    return false;
}

static int write_depfile(const Cli *cli, const MacrameResult *result, const char *target)
{
    const char *path = cli->invocation.depfile;
    Buffer rule = {.arena = cli->arena};
    Output depfile;
    if (!write_dependencies(&rule, target, result))
        return complain(cli, "a rule for make cannot name a file that has a line end in its name", NULL);
    if (!output_open(path, false, &depfile))
        return complain_of_output(cli, path);
    if (strcmp(path, target) == 0 || (depfile.old.kind == FILE_REGULAR && is_same_file(depfile.old, cli->output.old)))
        return complain(cli, "the depfile is the same file as the output", NULL);
    if (replaces_input(cli, result, "depfile", depfile.old))
        return STATUS_TROUBLE;
    bool is_written = write_all(depfile.descriptor, buffer_text(&rule)) && output_commit(&depfile);
    return is_written ? STATUS_SUCCESS : complain_of_output(cli, path);
}

// The depfile comes first: an output without its rule would pass for up to date.
static int commit_output(Cli *cli, const MacrameResult *result, const char *name)
{
    int status = status_of(result);
    // A page is complete also if its source has errors: it shows them.
    bool has_page = cli->invocation.command == COMMAND_EXPLAIN && cli->has_written;
    if (status != STATUS_SUCCESS && !(status == STATUS_SOURCE_ERRORS && has_page))
        return status;
    if (replaces_input(cli, result, "output", cli->output.old) ||
        (cli->invocation.depfile && write_depfile(cli, result, name) != STATUS_SUCCESS))
        return STATUS_TROUBLE;
    return output_commit(&cli->output) ? status : complain_of_output(cli, name);
}

static int perform_with_output(Cli *cli)
{
    Invocation *invocation = &cli->invocation;
    const char *spared = NULL;
    const char *path = invocation->output ? invocation->output : default_output(cli->arena, invocation, &spared);
    if (!path)
        return complain(cli, arena_printf(cli->arena, "the output would replace '%s'", spared), "name a file with -o");
    if (spared)
        report(cli, SEVERITY_WARNING,
               arena_printf(cli->arena, "'%s' is not macrame's own output, so this goes to '%s'", spared, path),
               "to replace a file, name it with -o");
    const char *name = strcmp(path, "-") == 0 ? STDOUT_NAME : path;
    if (invocation->depfile && name == STDOUT_NAME)
        return complain(cli, "--depfile needs a file to be the rule's target", "name one with -o");
    Output *output = &cli->output;
    if (!output_open(path, writes_executable(invocation), output))
        return complain_of_output(cli, name);
    const char *input = find_input(invocation, output->old);
    if (input)
        return complain(cli, arena_printf(cli->arena, "the output is the same file as the input '%s'", input), NULL);
    if (writes_executable(invocation) && !*output->path && file_is_terminal(output->descriptor))
        return complain(cli, "an executable is not written to a terminal", "name a file with -o");
    invocation->request.output = (MacrameSink){write_output, cli};
    invocation->request.output_name = name;
    const MacrameResult *result = call_library(invocation);
    int status = commit_output(cli, result, name);
    macrame_free(result);
    return status;
}

static int perform_for_course(Cli *cli)
{
    Invocation *invocation = &cli->invocation;
    int status = STATUS_TROUBLE;
    Trouble trouble;
    if (invocation->command == COMMAND_SUITE)
        trouble = perform_suite(cli->arena, invocation, &status);
    else if (invocation->command == COMMAND_GRADE)
        trouble = perform_grade(cli->arena, invocation, &status);
    else if (invocation->command == COMMAND_REDUCE)
        trouble = perform_reduce(cli->arena, invocation, &status);
    else
        trouble = perform_within_limits(cli->arena, invocation, perform_request, &status);
    return trouble.message ? complain(cli, trouble.message, trouble.advice) : status;
}

int perform_command_line(Arena *arena, char *const *words)
{
    Cli cli = {.arena = arena};
    Invocation *invocation = &cli.invocation;
    const char *fault = parse_command_line(arena, words, invocation);
    MacrameRequest *request = &invocation->request;
    if (request->message_style == MACRAME_MESSAGES_TEXT && wants_colour())
        request->message_style = MACRAME_MESSAGES_COLOUR;
    if (invocation->help || invocation->version)
        return print_information(&cli);
    if (!*words) {
        Buffer overview = {.arena = arena};
        write_help(&overview, NO_COMMAND);
        write_all(STANDARD_ERROR, buffer_text(&overview));
        return STATUS_TROUBLE;
    }
    if (fault)
        return complain_of_usage(&cli, fault);
    if (invocation->command == COMMAND_LSP)
        return serve_standard_streams(arena);
    request->owns_process = true;
    request->messages.write = write_errors;
    request->trace.write = invocation->trace ? write_errors : NULL;
    Limits limits = invocation->limits;
    if (invocation->command >= COMMAND_SUITE || limits.seconds > 0 || limits.memory || limits.output)
        return perform_for_course(&cli);
    bool has_output = invocation->command != COMMAND_RUN && invocation->command != COMMAND_CHECK;
    return has_output ? perform_with_output(&cli) : perform_request(invocation);
}
