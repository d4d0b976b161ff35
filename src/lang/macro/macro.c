// The words, symbols and predefined names of Macro.
#include "lang/macro/macro.h"

#include "lang/macro/grammar.h"

// clang-format off
static const Spelling spellings[] = {
    {":=", TOKEN_ASSIGN, 0, 0},     {":", TOKEN_COLON, 0, 0},          {";", TOKEN_SEMICOLON, 0, 0},
    {",", TOKEN_COMMA, 0, 0},       {".", TOKEN_DOT, 0, 0},            {"..", TOKEN_RANGE, 0, 0},
    {"(", TOKEN_OPEN_PAREN, 0, 0},  {")", TOKEN_CLOSE_PAREN, 0, 0},    {"+", TOKEN_PLUS, 0, 0},
    {"-", TOKEN_MINUS, 0, 0},       {"*", TOKEN_TIMES, 0, 0},          {"/", TOKEN_DIVIDE, 0, 0},
    {"=", TOKEN_EQUAL, 0, 0},       {"/=", TOKEN_UNEQUAL, 0, 0},       {"<", TOKEN_LESS, 0, 0},
    {"<=", TOKEN_LESS_EQUAL, 0, 0}, {">", TOKEN_GREATER, 0, 0},        {">=", TOKEN_GREATER_EQUAL, 0, 0},

    {"ARRAY", TOKEN_ARRAY, 0, 0},     {"BEGIN", TOKEN_BEGIN, 0, 0},     {"BODY", TOKEN_BODY, 0, 0},
    {"ELSE", TOKEN_ELSE, 0, 0},       {"ELSIF", TOKEN_ELSIF, 0, 0},     {"END", TOKEN_END, 0, 0},
    {"EXIT", TOKEN_EXIT, 0, 0},       {"IF", TOKEN_IF, 0, 0},           {"IN", TOKEN_IN, 0, 0},
    {"IS", TOKEN_IS, 0, 0},           {"LOOP", TOKEN_LOOP, 0, 0},       {"OF", TOKEN_OF, 0, 0},
    {"OUT", TOKEN_OUT, 0, 0},         {"PACKAGE", TOKEN_PACKAGE, 0, 0}, {"PRIVATE", TOKEN_PRIVATE, 0, 0},
    {"PROCEDURE", TOKEN_PROCEDURE, 0, 0}, {"READ", TOKEN_READ, 0, 0},   {"RECORD", TOKEN_RECORD, 0, 0},
    {"THEN", TOKEN_THEN, 0, 0},       {"TYPE", TOKEN_TYPE, 0, 0},       {"WHEN", TOKEN_WHEN, 0, 0},
    {"WRITE", TOKEN_WRITE, 0, 0},

    {"AND", TOKEN_AND, SPELLING_UNRESERVED, 0}, {"OR", TOKEN_OR, SPELLING_UNRESERVED, 0},
    {"NOT", TOKEN_NOT, SPELLING_UNRESERVED, 0}, {"MOD", TOKEN_MOD, SPELLING_UNRESERVED, 0},
    {"CONSTANT", TOKEN_CONSTANT, SPELLING_UNRESERVED, 0},

    {"==", TOKEN_EQUAL, SPELLING_FOREIGN, 0},     {"!=", TOKEN_UNEQUAL, SPELLING_FOREIGN, 0},
    {"<>", TOKEN_UNEQUAL, SPELLING_FOREIGN, 0},   {"%", TOKEN_MOD, SPELLING_FOREIGN, 0},
    {"&&", TOKEN_AND, SPELLING_FOREIGN, 0},       {"||", TOKEN_OR, SPELLING_FOREIGN, 0},
    {"[", TOKEN_OPEN_PAREN, SPELLING_FOREIGN, 0}, {"]", TOKEN_CLOSE_PAREN, SPELLING_FOREIGN, 0},
    {0},
};
// clang-format on

static void predefine_truth(Parser *parser, const char *name, bool value)
{
    ObjectId declared = scope_predefine(parser, OBJECT_CONSTANT, name, TYPE_BOOL);
    object_at(parser->program, declared)->flags |= OBJECT_KNOWN;
    object_at(parser->program, declared)->value = value;
}

static void predefine(Parser *parser)
{
    for (TypeId type = 0; type < BASIC_TYPE_COUNT; type++)
        if (macro_dialect.type_names[type])
            scope_predefine(parser, OBJECT_TYPE, macro_dialect.type_names[type], type);
    predefine_truth(parser, "false", false);
    predefine_truth(parser, "true", true);
    scope_predefine(parser, OBJECT_READER, "readln", TYPE_NONE);
    scope_predefine(parser, OBJECT_WRITER, "writeln", TYPE_NONE);
}

const Dialect macro_dialect = {
    .name = "Macro",
    .spellings = spellings,
    .comment_byte = '-',
    .longest_name = 32,
    .plain_names = true,
    .plain_reals = true,
    .orders_booleans = true,
    .reads_only_numbers = true,
    .passes_by_copy = true,
    .routine_word = "procedure",
    .in_formal_words = "an IN parameter",
    .changeable_formal_hint = "to change the caller's variable, give the parameter the mode IN OUT or OUT",
    .type_names = {[TYPE_INT] = "integer", [TYPE_REAL] = "float", [TYPE_BOOL] = "boolean", [TYPE_STRING] = "string"},
    .type_symbols = {[TYPE_INT] = "INTEGER", [TYPE_REAL] = "FLOAT", [TYPE_BOOL] = "BOOLEAN", [TYPE_STRING] = "STRING"},
    .object_symbols = {[OBJECT_VARIABLE] = "VAR",
                       [OBJECT_CONSTANT] = "CONST",
                       [OBJECT_IN] = "IN",
                       [OBJECT_OUT] = "OUT",
                       [OBJECT_IN_OUT] = "INOUT",
                       [OBJECT_ROUTINE] = "PROCEDURE",
                       [OBJECT_READER] = "PROCEDURE",
                       [OBJECT_WRITER] = "PROCEDURE",
                       [OBJECT_TYPE] = "TYPE",
                       [OBJECT_PACKAGE] = "PACKAGE",
                       [OBJECT_LABEL] = "LABEL"},
    .routine_symbol = "PROCDEF",
    .shows_declarations = true,
    .predefine = predefine,
    .parse_program = macro_parse_program,
    .parse_unary = macro_parse_unary,
};
