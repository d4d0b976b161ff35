// The command line is read in two steps: the options, which may stand anywhere, and then the other words.
#include "cli/parse.h"

#include <errno.h>
#include <stdlib.h>
#include <strings.h>

#include "base/spelling.h"
#include "course/suite/optional.h"

typedef struct {
    Arena *arena;
    Invocation *invocation;
    CommandKind command; // as an earlier reading found it
    char *const *next;
    VEC(const char *) operands;
    VEC(const Option *) given;
    const char *fault;
} Parser;

_Static_assert(sizeof(MacrameLevel) == sizeof(int), "an enum is set through an int");

PRINTF_LIKE(2, 3) static void refuse(Parser *parser, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (!parser->fault)
        parser->fault = arena_vprintf(parser->arena, format, arguments);
    va_end(arguments);
}

static const char *suggestion(Parser *parser, Speller speller)
{
    return speller.best.bytes ? arena_printf(parser->arena, "; did you mean '%s'?", speller.best.bytes) : "";
}

static const char *list_choices(Parser *parser, const Choice *choices)
{
    Buffer list = {.arena = parser->arena};
    for (const Choice *choice = choices; choice->name; choice++) {
        if (choice != choices)
            buffer_puts(&list, choice[1].name ? ", " : " or ");
        buffer_puts(&list, choice->name);
    }
    return buffer_string(&list);
}

static void set_choice(Parser *parser, const char *subject, const Choice *choices, const char *word, void *field)
{
    Speller speller = {.typed = text_of(word)};
    for (const Choice *choice = choices; choice->name; choice++) {
        if (strcasecmp(word, choice->name) == 0) {
            memcpy(field, &choice->value, sizeof choice->value);
            return;
        }
        speller_consider(&speller, text_of(choice->name));
    }
    refuse(parser, "%s must be %s, not '%s'%s", subject, list_choices(parser, choices), word,
           suggestion(parser, speller));
}

// Digits, and perhaps K, M or G for a power of 1024. 0 if it is no such number.
static uint64_t read_number(const char *word)
{
    enum { DECIMAL = 10, BITS_PER_UNIT = 10 };
    static const char *const units[] = {"", "K", "M", "G"};
    char *unit;
    errno = 0;
    uint64_t number = strtoull(word, &unit, DECIMAL);
    for (size_t i = 0; i < COUNT_OF(units) && *word >= '0' && *word <= '9' && !errno; i++)
        if (strcasecmp(unit, units[i]) == 0 && number <= UINT64_MAX >> i * BITS_PER_UNIT)
            return number << i * BITS_PER_UNIT;
    return 0;
}

static void set_seconds(Parser *parser, const Option *option, const char *word, double *seconds)
{
    char *end;
    *seconds = strtod(word, &end);
    if (*end || strspn(word, "0123456789.") != strlen(word) || *seconds <= 0)
        refuse(parser, "%s must be a number of seconds above 0, such as 10 or 0.5, not '%s'", option->name, word);
}

static void add_features(Parser *parser, const Option *option, const char *list, unsigned *set)
{
    VEC(Choice) choices = {0};
    for (const OptionalFeature *feature = optional_features; feature->name; feature++)
        vec_push(parser->arena, &choices, (Choice){feature->name, (int)feature->bit, NULL});
    vec_push(parser->arena, &choices, (Choice){0});
    for (size_t length; *(list += strspn(list, ", ")); list += length) {
        int bit = 0;
        length = strcspn(list, ", ");
        set_choice(parser, option->name, choices.items, arena_copy(parser->arena, list, length), &bit);
        *set |= (unsigned)bit;
    }
}

static void set_option(Parser *parser, const Option *option, const char *value)
{
    void *field = (char *)parser->invocation + option->field;
    switch (option->kind) {
    case OPTION_FLAG:
        *(bool *)field = true;
        break;
    case OPTION_CONSTANT:
        memcpy(field, &option->constant, sizeof option->constant);
        break;
    case OPTION_CHOICE:
        set_choice(parser, option->name, option->choices, value, field);
        break;
    case OPTION_STRING:
        *(const char **)field = value;
        break;
    case OPTION_NUMBER:
        if (!(*(uint64_t *)field = read_number(value)))
            refuse(parser, "%s must be a whole number above 0, such as 5000 or 64M, not '%s'", option->name, value);
        break;
    case OPTION_SEED:
        if (!(*(uint64_t *)field = read_number(value)) && value[strspn(value, "0")])
            refuse(parser, "%s must be a whole number, not '%s'", option->name, value);
        break;
    case OPTION_SECONDS:
        set_seconds(parser, option, value, field);
        break;
    case OPTION_FEATURES:
        add_features(parser, option, value, field);
        break;
    case OPTION_FILES:
        vec_push(parser->arena, (InputList *)field, (MacrameInput){.name = value});
        break;
    case OPTION_WORDS:
        vec_push(parser->arena, (WordList *)field, value);
        break;
    }
}

static bool takes_value(const Option *option)
{
    return option->kind != OPTION_FLAG && option->kind != OPTION_CONSTANT;
}

// Whether the word is the name alone, or with a value joined to it: `--target=c`, `-oOUT`.
static bool matches(const Option *option, const char *name, const char *word, const char **value)
{
    size_t length = name ? strlen(name) : 0;
    if (!name || strncmp(word, name, length) != 0)
        return false;
    const char *rest = word + length;
    *value = *rest ? rest + (*rest == '=') : NULL;
    return !*rest || *rest == '=' || (name[1] != '-' && takes_value(option));
}

static void refuse_unknown_option(Parser *parser, const char *word)
{
    Text name = {word, strcspn(word, "=")};
    Speller speller = {.typed = name};
    const Option *completion = NULL;
    for (const Option *option = options; option->name; option++) {
        speller_consider(&speller, text_of(option->name));
        if (!completion && name.length > strlen("--") && strncmp(option->name, word, name.length) == 0)
            completion = option;
    }
    if (completion)
        speller.best = text_of(completion->name);
    if (word[1] == 'O')
        refuse(parser, "unknown option '%s'; the levels are -O0, -O1 and -O2", word);
    refuse(parser, "unknown option '%.*s'%s", (int)name.length, word, suggestion(parser, speller));
}

// The command's own option of that name, or else the first, or NULL.
static const Option *find_option(const Parser *parser, const char *word, const char **value)
{
    const Option *found = NULL;
    for (const Option *option = options; option->name; option++) {
        const char *joined;
        bool is_named = matches(option, option->name, word, &joined) || matches(option, option->alias, word, &joined);
        if (is_named && (!found || option_applies(option, parser->command))) {
            found = option;
            *value = joined;
        }
    }
    return found;
}

static void parse_option(Parser *parser, const char *word)
{
    const char *value = NULL;
    const Option *option = find_option(parser, word, &value);
    if (!option) {
        refuse_unknown_option(parser, word);
        return;
    }
    vec_push(parser->arena, &parser->given, option);
    if (takes_value(option) && !value && *parser->next)
        value = *parser->next++;
    if (takes_value(option) ? value && *value : !value)
        set_option(parser, option, value);
    else if (!takes_value(option))
        refuse(parser, "%s takes no value", option->name);
    else
        refuse(parser, "%s needs a value: %s", option->name,
               option->choices ? list_choices(parser, option->choices) : option->value_name);
}

static void parse_command(Parser *parser, const char *word)
{
    Speller speller = {.typed = text_of(word)};
    for (CommandKind command = 0; command < COMMAND_COUNT; command++) {
        if (strcmp(word, commands[command].name) == 0) {
            parser->invocation->command = command;
            return;
        }
        speller_consider(&speller, text_of(commands[command].name));
    }
    if (strchr(word, '.'))
        refuse(parser, "a command comes before the file, as in 'macrame run %s'", word);
    refuse(parser, "unknown command '%s'%s", word, suggestion(parser, speller));
}

static void check_course_operands(Parser *parser)
{
    const Invocation *invocation = parser->invocation;
    const char *name = commands[invocation->command].name;
    uint32_t count = invocation->inputs.count;
    if (invocation->command == COMMAND_SUITE && (count || !invocation->output || strcmp(invocation->output, "-") == 0))
        refuse(parser, "'suite' writes into the folder that -o names, and takes no file");
    else if (invocation->command == COMMAND_SUITE && !invocation->request.language)
        refuse(parser, "'suite' needs --lang macro or --lang m");
    else if (invocation->command == COMMAND_GRADE && !count)
        refuse(parser, "'grade' needs the folder of a suite");
    else if (invocation->command == COMMAND_REDUCE && count != 1)
        refuse(parser, "'reduce' takes one file");
    else if (invocation->command != COMMAND_SUITE && !invocation->compiler)
        refuse(parser, "'%s' needs a command, as in --compiler './mine {source} {output}'", name);
}

static void parse_operands(Parser *parser)
{
    Invocation *invocation = parser->invocation;
    const char **words = parser->operands.items;
    uint32_t next = 0, count = parser->operands.count;
    if (next < count && strcmp(words[next], "help") == 0) {
        invocation->help = true;
        next++;
    }
    if (next < count)
        parse_command(parser, words[next++]);
    else
        refuse(parser, "no command is given");
    if (invocation->command == COMMAND_SHOW && next < count)
        set_choice(parser, "the view", view_choices, words[next++], &invocation->view);
    else if (invocation->command == COMMAND_SHOW)
        refuse(parser, "'show' needs a view: %s", list_choices(parser, view_choices));
    for (; next < count; next++)
        vec_push(parser->arena, &invocation->inputs, (MacrameInput){.name = words[next]});
    if (!invocation->inputs.count && invocation->command == COMMAND_EXPAND)
        vec_push(parser->arena, &invocation->inputs, (MacrameInput){.name = "-"});
    if (invocation->command >= COMMAND_SUITE && invocation->command <= COMMAND_REDUCE)
        check_course_operands(parser);
    else if (invocation->command == COMMAND_LSP && invocation->inputs.count)
        refuse(parser, "'lsp' takes no file: the editor sends the texts");
    else if (invocation->command != COMMAND_LSP && !invocation->inputs.count)
        refuse(parser, "no file is given; '-' is standard input");
}

static uint32_t count_standard_inputs(const InputList *list)
{
    uint32_t count = 0;
    vec_each (const MacrameInput, input, list)
        count += strcmp(input->name, "-") == 0;
    return count;
}

static void check_combination(Parser *parser)
{
    const Invocation *invocation = parser->invocation;
    for (uint32_t i = 0; i < parser->given.count && invocation->command != NO_COMMAND; i++)
        if (!option_applies(parser->given.items[i], invocation->command))
            refuse(parser, "%s is not an option of '%s'", parser->given.items[i]->name,
                   commands[invocation->command].name);
    if (count_standard_inputs(&invocation->inputs) + count_standard_inputs(&invocation->macros) > 1)
        refuse(parser, "standard input can be read only once");
}

// Sets the options, and leaves the other words as operands.
static Parser parse_words(Arena *arena, char *const *words, CommandKind command, Invocation *invocation)
{
    *invocation = (Invocation){.command = NO_COMMAND, .request = macrame_request(NULL, 0)};
    Parser parser = {.arena = arena, .invocation = invocation, .command = command, .next = words};
    for (bool options_ended = false; *parser.next;) {
        const char *word = *parser.next++;
        if (options_ended || word[0] != '-' || !word[1])
            vec_push(arena, &parser.operands, word);
        else if (strcmp(word, "--") == 0)
            options_ended = true;
        else
            parse_option(&parser, word);
    }
    return parser;
}

static void list_in_request(Invocation *invocation)
{
    invocation->request.inputs = invocation->inputs.items;
    invocation->request.input_count = invocation->inputs.count;
    invocation->request.macros = invocation->macros.items;
    invocation->request.macro_count = invocation->macros.count;
    invocation->request.defines = invocation->defines.items;
    invocation->request.define_count = invocation->defines.count;
    invocation->request.include_folders = invocation->include_folders.items;
    invocation->request.include_folder_count = invocation->include_folders.count;
}

const char *parse_command_line(Arena *arena, char *const *words, Invocation *invocation)
{
    // What an option means can depend on the command, which may come after it.
    Parser parser = parse_words(arena, words, NO_COMMAND, invocation);
    parse_operands(&parser);
    parser = parse_words(arena, words, invocation->command, invocation);
    parse_operands(&parser);
    check_combination(&parser);
    list_in_request(invocation);
    return parser.fault;
}

const char *parse_options(Arena *arena, char *const *words, MacrameRequest *request)
{
    Invocation invocation;
    Parser parser = parse_words(arena, words, NO_COMMAND, &invocation);
    for (uint32_t i = 0; i < parser.operands.count; i++)
        vec_push(arena, &invocation.inputs, (MacrameInput){.name = parser.operands.items[i]});
    list_in_request(&invocation);
    *request = invocation.request;
    return parser.fault;
}
