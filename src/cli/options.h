// The commands and their options, as tables that the parser and the help both read.
#ifndef MACRAME_CLI_OPTIONS_H
#define MACRAME_CLI_OPTIONS_H

#include "base/vec.h"
#include "course/grade/report.h"
#include "macrame.h"

typedef enum {
    COMMAND_RUN,
    COMMAND_BUILD,
    COMMAND_CHECK,
    COMMAND_SHOW,
    COMMAND_EXPAND,
    COMMAND_EXPLAIN,
    COMMAND_SUITE,
    COMMAND_GRADE,
    COMMAND_REDUCE,
    COMMAND_LSP,
    COMMAND_COUNT,
    NO_COMMAND = COMMAND_COUNT,
} CommandKind;

typedef struct {
    const char *name, *operands, *summary;
    const char *details; // a paragraph for its help
} CommandInfo;

extern const CommandInfo commands[COMMAND_COUNT];

typedef VEC(MacrameInput) InputList;
typedef VEC(const char *) WordList;

// All that a command line says.
typedef struct {
    CommandKind command;
    MacrameRequest request;
    MacrameView view;
    InputList inputs, macros;
    WordList defines, include_folders;
    const char *output, *depfile;
    bool trace, stdio, help, version;

    Limits limits;
    const char *compiler;
    Product product;
    ReportFormat report;
    uint64_t jobs, seed;
    unsigned without;
} Invocation;

// A word that stands for a constant of macrame.h. A list of them ends with no name.
typedef struct {
    const char *name;
    int value;
    const char *summary;
} Choice;

extern const Choice view_choices[];

typedef enum {
    OPTION_FLAG,     // sets a bool
    OPTION_CONSTANT, // sets an enum to `constant`
    OPTION_CHOICE,   // sets an enum to one of `choices`
    OPTION_STRING,
    OPTION_NUMBER,   // sets a uint64_t
    OPTION_SEED,     // the same, and it may be 0
    OPTION_SECONDS,  // sets a double
    OPTION_FEATURES, // adds to a set of optional features
    OPTION_FILES,    // adds to an InputList
    OPTION_WORDS,    // adds to a WordList
} OptionKind;

typedef struct {
    const char *name;
    OptionKind kind;
    unsigned commands; // a bit for each that takes it
    size_t field;      // its offset in an Invocation
    const char *summary;
    const char *value_name; // for the help, unless it has choices
    const Choice *choices;
    int constant;
    const char *alias;
} Option;

// The list ends with no name. Two options may have one name if no command takes both.
extern const Option options[];

static inline bool option_applies(const Option *option, CommandKind command)
{
    return option->commands & 1U << command;
}

#endif
