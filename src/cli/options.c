// The tables of commands, views and options. A new option also goes into the man page and the completion scripts,
// which a test compares with the help.
#include "cli/options.h"

const CommandInfo commands[COMMAND_COUNT] = {
    [COMMAND_RUN] = {"run", "FILE...", "compile a program and run it",
                     "The files are one program, in Macro or M. The exit status is the program's own,\n"
                     "or 3 after a run-time error. One file named *.s is assembly, for SPIM."},
    [COMMAND_BUILD] = {"build", "FILE... [-o OUT]", "write an executable, MIPS, C or WebAssembly",
                       "Without -o, the output goes into the current folder and is named after the last\n"
                       "file: sort.m gives sort, sort.s, sort.c or sort.wasm. It is written whole or\n"
                       "not at all."},
    [COMMAND_CHECK] = {"check", "FILE...", "report errors only",
                       "The files are one program, in Macro or M. Nothing is printed if it is sound."},
    [COMMAND_SHOW] = {"show", "VIEW FILE...", "print one phase of the compilation",
                      "Tokens are shown whatever the errors; the tree and the tables, unless there is a\n"
                      "syntax error."},
    [COMMAND_EXPAND] = {"expand", "[FILE...] [-o OUT]", "run a macro processor over any text",
                        "The files are one text; with none, standard input is read. The engine is GPM, MG\n"
                        "or SDM, by the extension of the --macros file or else of the input."},
    [COMMAND_EXPLAIN] = {"explain", "FILE... [-o PAGE.html]", "write one web page that shows every phase",
                         "The page is self-contained, and shows errors in place. For GPM, MG or SDM text it\n"
                         "steps through the expansion. Without -o it is named after the last file."},
    [COMMAND_SUITE] = {"suite", "--lang macro|m -o DIR", "write tests for a student's compiler",
                       "About 200 programs, right and faulty, go into a new or empty folder, with a\n"
                       "subfolder for each topic. Another seed gives other numbers and random programs."},
    [COMMAND_GRADE] = {"grade", "DIR [SUBMISSION...]", "mark compilers against the tests in DIR",
                       "The command of --compiler runs for each test, in a copy of each submission's\n"
                       "folder or else of the current one. {source} and {output} in it stand for file\n"
                       "names; without them it reads standard input and writes standard output.\n"
                       "The exit status is 0 if all tests pass, and 1 if not. This is no sandbox."},
    [COMMAND_REDUCE] = {"reduce", "FILE [-o OUT]", "shrink a program on which a compiler fails",
                        "The result is still right and fair, and fails in the same way. --compiler is as\n"
                        "for grade. The input is in FILE's name with .in, and goes into OUT's."},
    [COMMAND_LSP] = {"lsp", "", "be the language server of an editor",
                     "It speaks the Language Server Protocol on standard input and output. A file\n"
                     "macrame.flags, in a source's folder or above, gives options and further sources."},
};

const Choice view_choices[] = {
    {"expanded", MACRAME_VIEW_EXPANDED, "the text that the compiler reads, after its macros"},
    {"tokens", MACRAME_VIEW_TOKENS, "the tokens, with their places"},
    {"tree", MACRAME_VIEW_TREE, "the syntax tree"},
    {"tables", MACRAME_VIEW_TABLES, "the tables of names, literals, types and objects"},
    {"ir", MACRAME_VIEW_IR, "the intermediate code"},
    {"cfg", MACRAME_VIEW_CFG, "the control-flow graphs, for Graphviz"},
    {"asm", MACRAME_VIEW_ASM, "the target's code, with the source lines as comments"},
    {"loops", MACRAME_VIEW_LOOPS, "what the optimizer does to each loop, or why not"},
    {0},
};

#define CHOICE(word, constant)                                                                                         \
    {                                                                                                                  \
        .name = word, .value = MACRAME_##constant                                                                      \
    }

static const Choice languages[] = {CHOICE("macro", LANGUAGE_MACRO), CHOICE("m", LANGUAGE_M), {0}};
static const Choice targets[] = {CHOICE("native", TARGET_NATIVE),
                                 CHOICE("mips", TARGET_MIPS),
                                 CHOICE("c", TARGET_C),
                                 CHOICE("wasm", TARGET_WASM),
                                 {0}};
static const Choice processors[] = {CHOICE("generic", CPU_GENERIC), CHOICE("native", CPU_NATIVE), {0}};
static const Choice runtimes[] = {CHOICE("library", RUNTIME_LIBRARY), CHOICE("syscalls", RUNTIME_SYSCALLS), {0}};
static const Choice formats[] = {
    CHOICE("text", FORMAT_TEXT), CHOICE("json", FORMAT_JSON), CHOICE("dot", FORMAT_DOT), {0}};
static const Choice engines[] = {CHOICE("gpm", ENGINE_GPM), CHOICE("mg", ENGINE_MG), CHOICE("sdm", ENGINE_SDM), {0}};
static const Choice dialects[] = {CHOICE("lecture", DIALECT_LECTURE), CHOICE("strachey", DIALECT_STRACHEY), {0}};
static const Choice libraries[] = {CHOICE("hierarchical", LIBRARY_HIERARCHICAL), CHOICE("global", LIBRARY_GLOBAL), {0}};
static const Choice products[] = {{"mips", PRODUCT_MIPS, NULL},
                                  {"executable", PRODUCT_EXECUTABLE, NULL},
                                  {"tree", PRODUCT_TREE, NULL},
                                  {"tables", PRODUCT_TABLES, NULL},
                                  {0}};
static const Choice reports[] = {{"text", REPORT_TEXT, NULL},
                                 {"json", REPORT_JSON, NULL},
                                 {"csv", REPORT_CSV, NULL},
                                 {"junit", REPORT_JUNIT, NULL},
                                 {"gradescope", REPORT_GRADESCOPE, NULL},
                                 {0}};
static const Choice message_styles[] = {CHOICE("text", MESSAGES_TEXT), CHOICE("json", MESSAGES_JSON), {0}};

enum {
    RUN = 1 << COMMAND_RUN,
    SHOW = 1 << COMMAND_SHOW,
    EXPAND = 1 << COMMAND_EXPAND,
    SUITE = 1 << COMMAND_SUITE,
    GRADE = 1 << COMMAND_GRADE,
    REDUCE = 1 << COMMAND_REDUCE,
    TESTING = GRADE | REDUCE,
    LSP = 1 << COMMAND_LSP,
    EVERY = (1 << (COMMAND_EXPLAIN + 1)) - 1, // that reads a text
    COMPILING = EVERY & ~EXPAND,
    WRITING = 1 << COMMAND_BUILD | SHOW | EXPAND | 1 << COMMAND_EXPLAIN,
    ALWAYS = EVERY | SUITE | TESTING | LSP | 1 << NO_COMMAND,
};

#define OWN(member) offsetof(Invocation, member)
#define REQUEST(member) offsetof(Invocation, request.member)

// clang-format off
const Option options[] = {
    {"-o", OPTION_STRING, WRITING, OWN(output),
     "write to OUT; - is standard output", .value_name = "OUT", .alias = "--output"},
    {"--lang", OPTION_CHOICE, EVERY, REQUEST(language),
     "default: by the extension, else by the first token", .choices = languages},
    {"-O0", OPTION_CONSTANT, COMPILING, REQUEST(level),
     "do not optimize: the fastest compile", .constant = MACRAME_O0},
    {"-O1", OPTION_CONSTANT, COMPILING, REQUEST(level),
     "use the built-in optimizer (default)", .constant = MACRAME_O1},
    {"-O2", OPTION_CONSTANT, COMPILING, REQUEST(level),
     "use it, and then the C compiler ($CC, else cc)", .constant = MACRAME_O2},
    {"--target", OPTION_CHOICE, COMPILING, REQUEST(target),
     "what to compile to (default: native)", .choices = targets},
    {"--runtime", OPTION_CHOICE, COMPILING, REQUEST(runtime),
     "for mips; syscalls has no library and no checks", .choices = runtimes},
    {"--cpu", OPTION_CHOICE, COMPILING, REQUEST(cpu),
     "native uses the vectors of this processor", .choices = processors},
    {"-g", OPTION_FLAG, COMPILING, REQUEST(debug),
     .summary = "compile through C, so that gdb shows the source"},
    {"--no-checks", OPTION_FLAG, COMPILING, REQUEST(no_checks),
     .summary = "check neither indices nor overflow; integers wrap"},
    {"--strict", OPTION_FLAG, COMPILING, REQUEST(strict),
     .summary = "refuse the extensions to the language"},
    {"-Wall", OPTION_FLAG, EVERY, REQUEST(all_warnings),
     .summary = "give the optional warnings too"},
    {"-w", OPTION_FLAG, EVERY, REQUEST(no_warnings),
     .summary = "give no warnings"},
    {"-Werror", OPTION_FLAG, EVERY, REQUEST(warnings_are_errors),
     .summary = "make each warning an error"},
    {"--format", OPTION_CHOICE, SHOW, REQUEST(format),
     "json: tokens, tree, tables; dot: tree, cfg", .choices = formats},
    {"--after", OPTION_STRING, SHOW, REQUEST(after),
     "show ir or cfg after a pass, or after each", .value_name = "PASS|all"},
    {"--macros", OPTION_FILES, EVERY, OWN(macros),
     "load definitions (repeatable); control is built in", .value_name = "FILE"},
    {"-D", OPTION_WORDS, EVERY, OWN(defines),
     "define a macro that yields TEXT as it is", .value_name = "NAME=TEXT"},
    {"-I", OPTION_WORDS, EVERY, OWN(include_folders),
     "let macro text include the files in DIR", .value_name = "DIR"},
    {"--depfile", OPTION_STRING, WRITING, OWN(depfile),
     "write a rule for make: OUT needs the files read", .value_name = "FILE"},
    {"--trim", OPTION_FLAG, EVERY, REQUEST(trim),
     .summary = "GPM, MG: drop lines that hold only definitions"},
    {"--engine", OPTION_CHOICE, EVERY, REQUEST(engine),
     "default: by the extension of --macros, or the input", .choices = engines},
    {"--dialect", OPTION_CHOICE, EVERY, REQUEST(dialect),
     "GPM: whose rules hold (default: lecture)", .choices = dialects},
    {"--chars", OPTION_STRING, EVERY, REQUEST(chars),
     "special characters (GPM: $,;<>&  MG: $@&)", .value_name = "CHARS"},
    {"--comment", OPTION_STRING, EVERY, REQUEST(comment),
     "GPM: the character that starts a comment", .value_name = "CHAR"},
    {"--library", OPTION_CHOICE, EVERY, REQUEST(library),
     "MG: global keeps every definition alive", .choices = libraries},
    {"--cards", OPTION_FLAG, EVERY, REQUEST(cards),
     .summary = "SDM: refuse output lines over 80 characters"},
    {"--line-directives", OPTION_FLAG, EXPAND, REQUEST(line_directives),
     .summary = "write #line marks for a C compiler"},
    {"--trace", OPTION_FLAG, EVERY, OWN(trace),
     .summary = "print each step of an expansion on standard error"},
    {"--max-depth", OPTION_NUMBER, EVERY, REQUEST(max_depth),
     "limit on nested macro calls (default: 100000)", .value_name = "N"},
    {"--max-calls", OPTION_NUMBER, EVERY, REQUEST(max_calls),
     "limit on all macro calls (default: 200000000)", .value_name = "N"},
    {"--max-text", OPTION_NUMBER, EVERY, REQUEST(max_text),
     "limit on an expansion's text (default: 1G)", .value_name = "BYTES"},
    {"--encoding", OPTION_STRING, EVERY, REQUEST(encoding),
     "the files' encoding (default: detected)", .value_name = "NAME"},
    {"--lang", OPTION_CHOICE, SUITE, REQUEST(language),
     "the language that the compilers are for", .choices = languages},
    {"-o", OPTION_STRING, SUITE, OWN(output),
     "the folder to write", .value_name = "DIR", .alias = "--output"},
    {"--seed", OPTION_SEED, SUITE, OWN(seed),
     "which suite to write (default: 0)", .value_name = "N"},
    {"--without", OPTION_FEATURES, SUITE, OWN(without),
     "leave out the programs that need these", .value_name = "FEATURE,..."},
    {"--compiler", OPTION_STRING, TESTING, OWN(compiler),
     "the student's compiler; no shell reads it", .value_name = "COMMAND"},
    {"--produces", OPTION_CHOICE, TESTING, OWN(product),
     "default: mips for Macro, tree for M", .choices = products},
    {"--strict", OPTION_FLAG, GRADE, REQUEST(strict),
     .summary = "a program that uses an extension is faulty"},
    {"--format", OPTION_CHOICE, GRADE, OWN(report),
     "the form of the report (default: text)", .choices = reports},
    {"-o", OPTION_STRING, TESTING, OWN(output),
     "write to OUT, not to standard output", .value_name = "OUT"},
    {"-j", OPTION_NUMBER, GRADE, OWN(jobs),
     "tests at a time (default: one for each core)", .value_name = "N"},
    {"--time", OPTION_SECONDS, TESTING, OWN(limits.seconds),
     "limit on each run (default: 10)", .value_name = "SECONDS"},
    {"--memory", OPTION_NUMBER, TESTING, OWN(limits.memory),
     "limit on each run's memory (default: 1G)", .value_name = "BYTES"},
    {"--output", OPTION_NUMBER, TESTING, OWN(limits.output),
     "limit on each run's output (default: 16M)", .value_name = "BYTES"},
    {"--time", OPTION_SECONDS, RUN, OWN(limits.seconds),
     "limit on the time to compile and run", .value_name = "SECONDS"},
    {"--memory", OPTION_NUMBER, RUN, OWN(limits.memory),
     "limit on the memory; the stack gets half", .value_name = "BYTES"},
    {"--output", OPTION_NUMBER, RUN, OWN(limits.output),
     "limit on the program's output", .value_name = "BYTES"},
    {"--stdio", OPTION_FLAG, LSP, OWN(stdio),
     .summary = "the default, which some editors ask for"},
    {"--diagnostics", OPTION_CHOICE, ALWAYS, REQUEST(message_style),
     "json prints one object a line", .choices = message_styles},
    {"--help", OPTION_FLAG, ALWAYS, OWN(help),
     "print this help", .alias = "-h"},
    {"--version", OPTION_FLAG, ALWAYS, OWN(version),
     .summary = "print the version"},
    {0},
};
// clang-format on
