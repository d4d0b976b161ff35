// Help, made from the tables of options.c.
#include "cli/help.h"

#include "course/suite/optional.h"

enum { SUMMARY_COLUMN = 28, COMMAND_SUMMARY_COLUMN = 35, LEAST_GAP = 2 };

// Ends the line that began at `start` with a summary in its column, or on a line of its own if the column is taken.
static void write_summary(Buffer *out, size_t start, size_t column, const char *summary)
{
    if (out->length - start + LEAST_GAP > column) {
        buffer_put(out, '\n');
        start = out->length;
    }
    buffer_repeat(out, ' ', column - (out->length - start));
    buffer_printf(out, "%s\n", summary);
}

static void write_overview(Buffer *out)
{
    buffer_puts(out, "macrame compiles the languages Macro and M, and expands GPM, MG and SDM macros.\n\n"
                     "Usage: macrame COMMAND [OPTION...] FILE...\n\nCommands:\n");
    for (const CommandInfo *command = commands; command != commands + COMMAND_COUNT; command++) {
        size_t start = out->length;
        buffer_printf(out, "  %-8s%s", command->name, command->operands);
        write_summary(out, start, COMMAND_SUMMARY_COLUMN, command->summary);
    }
    buffer_puts(out, "\nExamples:\n"
                     "  macrame run sort.macro\n"
                     "  macrame build --target mips --macros control sieve.m -o sieve.s\n"
                     "  macrame expand --macros site.mg page.txt -o page.html\n"
                     "  macrame grade tests --compiler './mine {source} {output}'\n"
                     "\nExit status: 0 success, 1 errors in the source, 2 bad usage or a file or tool\n"
                     "that cannot be used, 3 a run-time error.\n"
                     "\n'macrame COMMAND --help' lists the options; 'macrame --version' gives the version.\n");
}

static void write_option(Buffer *out, const Option *option)
{
    size_t start = out->length;
    buffer_printf(out, "  %s", option->name);
    if (option->alias)
        buffer_printf(out, ", %s", option->alias);
    if (option->value_name)
        buffer_printf(out, " %s", option->value_name);
    for (const Choice *choice = option->choices; choice && choice->name; choice++)
        buffer_printf(out, "%c%s", choice == option->choices ? ' ' : '|', choice->name);
    write_summary(out, start, SUMMARY_COLUMN, option->summary);
}

static void write_views(Buffer *out)
{
    buffer_puts(out, "\nViews:\n");
    for (const Choice *view = view_choices; view->name; view++) {
        size_t start = out->length;
        buffer_printf(out, "  %s", view->name);
        write_summary(out, start, SUMMARY_COLUMN, view->summary);
    }
}

static void write_features(Buffer *out)
{
    buffer_puts(out, "\nFeatures:\n");
    for (const OptionalFeature *feature = optional_features; feature->name; feature++) {
        size_t start = out->length;
        buffer_printf(out, "  %s", feature->name);
        write_summary(out, start, SUMMARY_COLUMN, feature->summary);
    }
}

void write_help(Buffer *out, CommandKind command)
{
    if (command == NO_COMMAND) {
        write_overview(out);
        return;
    }
    const CommandInfo *info = &commands[command];
    buffer_printf(out, "macrame %s: %s\n\nUsage: macrame %s [OPTION...] %s\n\n%s\n", info->name, info->summary,
                  info->name, info->operands, info->details);
    if (command == COMMAND_SHOW)
        write_views(out);
    if (command == COMMAND_SUITE)
        write_features(out);
    buffer_puts(out, "\nOptions:\n");
    for (const Option *option = options; option->name; option++)
        if (option_applies(option, command))
            write_option(out, option);
}
