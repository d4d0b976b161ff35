// The words, symbols and predefined names of M.
#include "lang/m/m.h"

#include "lang/m/grammar.h"

// clang-format off
static const Spelling spellings[] = {
    {":=", TOKEN_ASSIGN, 0, 0},       {":", TOKEN_COLON, 0, 0},         {";", TOKEN_SEMICOLON, 0, 0},
    {",", TOKEN_COMMA, 0, 0},         {".", TOKEN_DOT, 0, 0},           {"(", TOKEN_OPEN_PAREN, 0, 0},
    {")", TOKEN_CLOSE_PAREN, 0, 0},   {"[", TOKEN_OPEN_BRACKET, 0, 0},  {"]", TOKEN_CLOSE_BRACKET, 0, 0},
    {"{", TOKEN_OPEN_BRACE, 0, 0},    {"}", TOKEN_CLOSE_BRACE, 0, 0},   {"+", TOKEN_PLUS, 0, 0},
    {"-", TOKEN_MINUS, 0, 0},         {"*", TOKEN_TIMES, 0, 0},         {"/", TOKEN_DIVIDE, 0, 0},
    {"=", TOKEN_EQUAL, 0, 0},         {"<>", TOKEN_UNEQUAL, 0, 0},      {"<", TOKEN_LESS, 0, 0},
    {"<=", TOKEN_LESS_EQUAL, 0, 0},   {">", TOKEN_GREATER, 0, 0},       {">=", TOKEN_GREATER_EQUAL, 0, 0},

    {"const", TOKEN_CONSTANT, 0, 0},  {"var", TOKEN_VAR, 0, 0},         {"record", TOKEN_RECORD, 0, 0},
    {"function", TOKEN_FUNCTION, 0, 0}, {"if", TOKEN_IF, 0, 0},         {"else", TOKEN_ELSE, 0, 0},
    {"while", TOKEN_WHILE, 0, 0},     {"return", TOKEN_RETURN, 0, 0},   {"or", TOKEN_OR, 0, 0},
    {"and", TOKEN_AND, 0, 0},         {"not", TOKEN_NOT, 0, 0},         {"mod", TOKEN_MOD, 0, 0},
    {"int", TOKEN_BASIC_TYPE, 0, TYPE_INT},   {"real", TOKEN_BASIC_TYPE, 0, TYPE_REAL},
    {"char", TOKEN_BASIC_TYPE, 0, TYPE_CHAR}, {"bool", TOKEN_BASIC_TYPE, 0, TYPE_BOOL},
    {"true", TOKEN_LITERAL, 0, true},         {"false", TOKEN_LITERAL, 0, false},

    {"==", TOKEN_EQUAL, SPELLING_FOREIGN, 0}, {"!=", TOKEN_UNEQUAL, SPELLING_FOREIGN, 0},
    {"&&", TOKEN_AND, SPELLING_FOREIGN, 0},   {"||", TOKEN_OR, SPELLING_FOREIGN, 0},
    {"!", TOKEN_NOT, SPELLING_FOREIGN, 0},    {"%", TOKEN_MOD, SPELLING_FOREIGN, 0},
    {0},
};
// clang-format on

static void predefine(Parser *parser)
{
    scope_predefine(parser, OBJECT_READER, "input", TYPE_NONE);
    scope_predefine(parser, OBJECT_WRITER, "output", TYPE_NONE);
}

const Dialect m_dialect = {
    .name = "M",
    .spellings = spellings,
    .comment_byte = '/',
    .longest_name = UINT32_MAX,
    .follows_c = true,
    .mixes_freely = true,
    .shares_array_types = true,
    .routine_word = "function",
    .in_formal_words = "a const parameter",
    .changeable_formal_hint = "to change the caller's variable, write 'var' before the parameter's name",
    .type_names = {[TYPE_INT] = "int", [TYPE_REAL] = "real", [TYPE_CHAR] = "char", [TYPE_BOOL] = "bool"},
    .type_symbols = {[TYPE_INT] = "INT", [TYPE_REAL] = "REAL", [TYPE_CHAR] = "CHAR", [TYPE_BOOL] = "BOOL"},
    .object_symbols = {[OBJECT_VARIABLE] = "VAR",
                       [OBJECT_CONSTANT] = "CONST",
                       [OBJECT_IN] = "CARG",
                       [OBJECT_REFERENCE] = "VARG",
                       [OBJECT_ROUTINE] = "FUNCTION",
                       [OBJECT_READER] = "FUNCTION",
                       [OBJECT_WRITER] = "FUNCTION"},
    .routine_symbol = "FUNCDEF",
    .predefine = predefine,
    .parse_program = m_parse_program,
    .parse_unary = m_parse_unary,
};
