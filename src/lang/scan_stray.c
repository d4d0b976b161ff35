// Characters that belong to no token: odd blanks, which are passed over, and what editors, PDF files and other
// languages leave in a text, which gets a message that names the cause.
#include "base/utf8.h"
#include "lang/scanner.h"
#include "lang/tables.h"

// clang-format off
enum {
    DELETE = 0x7F, NO_BREAK_SPACE = 0xA0, FIRST_FOREIGN_LETTER = 0xC0, TIMES_SIGN = 0xD7, DIVISION_SIGN = 0xF7,
    FIRST_PUNCTUATION = 0x2000, LAST_WIDE_SPACE = 0x200A, FIRST_DASH = 0x2010, LAST_DASH = 0x2015,
    FIRST_SINGLE_QUOTE = 0x2018, FIRST_DOUBLE_QUOTE = 0x201C, LAST_DOUBLE_QUOTE = 0x201F, ELLIPSIS = 0x2026,
    NARROW_NO_BREAK_SPACE = 0x202F, MINUS_SIGN = 0x2212, ASTERISK_SIGN = 0x2217, UNEQUAL_SIGN = 0x2260,
    LESS_EQUAL_SIGN = 0x2264, GREATER_EQUAL_SIGN = 0x2265, FIRST_KANA = 0x3040, LAST_LIGATURE = 0xFB06,
    BYTE_ORDER_MARK = 0xFEFF,
};
// clang-format on

// A text's padding makes a whole character readable.
static uint32_t decode(const char *next, unsigned *length)
{
    Character character = utf8_first((Text){next, UTF8_MAX_LENGTH});
    *length = character.length;
    return character.code;
}

unsigned scan_curly_quote(const char *next, char *straight)
{
    unsigned length = 0;
    uint32_t code = decode(next, &length);
    if (code < FIRST_SINGLE_QUOTE || code > LAST_DOUBLE_QUOTE)
        return 0;
    *straight = code < FIRST_DOUBLE_QUOTE ? '\'' : '"';
    return length;
}

unsigned scan_foreign_letter(const char *next)
{
    unsigned length = 0;
    uint32_t code = decode(next, &length);
    bool is_alphabetic = code >= FIRST_FOREIGN_LETTER && code < FIRST_PUNCTUATION;
    if (is_alphabetic ? code != TIMES_SIGN && code != DIVISION_SIGN : code >= FIRST_KANA && code <= LAST_LIGATURE)
        return length;
    return 0;
}

static bool is_blank(uint32_t code)
{
    return code == '\f' || code == '\v' || code == '\r' || code == NO_BREAK_SPACE || code == NARROW_NO_BREAK_SPACE ||
           code == BYTE_ORDER_MARK || (code >= FIRST_PUNCTUATION && code <= LAST_WIDE_SPACE);
}

static bool is_dash(uint32_t code)
{
    return (code >= FIRST_DASH && code <= LAST_DASH) || code == MINUS_SIGN;
}

// The symbol that a typesetter turns into this character.
static TokenKind typeset_symbol(const Dialect *dialect, uint32_t code)
{
    switch (code) {
    case TIMES_SIGN:
    case ASTERISK_SIGN:
        return TOKEN_TIMES;
    case DIVISION_SIGN:
        return TOKEN_DIVIDE;
    case UNEQUAL_SIGN:
        return TOKEN_UNEQUAL;
    case LESS_EQUAL_SIGN:
        return TOKEN_LESS_EQUAL;
    case GREATER_EQUAL_SIGN:
        return TOKEN_GREATER_EQUAL;
    case ELLIPSIS:
        return dialect_spelling(dialect, TOKEN_RANGE) ? TOKEN_RANGE : TOKEN_NONE;
    default:
        return is_dash(code) ? TOKEN_MINUS : TOKEN_NONE;
    }
}

static bool starts_line(const Scanner *scanner, const char *start)
{
    return scanner->state.token.starts_line || start == scanner->state.text_start;
}

// A word processor makes one long dash of the two hyphens that open a comment. It is taken for that where a line
// may end.
static bool dash_opens_comment(const Scanner *scanner, const char *start, const char *end)
{
    const ScanState *state = &scanner->state;
    unsigned length = 0;
    if (scanner->program->dialect->comment_byte != '-')
        return false;
    const char *previous =
        state->text_start + (state->previous_end > state->base ? state->previous_end - state->base : 0);
    const char *word = previous;
    while (word > state->text_start && scanner_is(scanner, word[-1], CLASS_WORD))
        word--;
    TokenSet keyword =
        TOKENS(name_at(scanner->program, name_find(scanner->program, word, (uint32_t)(previous - word)))->kind);
    const TokenSet before_lines = TOKENS(TOKEN_IS) | TOKENS(TOKEN_BODY) | TOKENS(TOKEN_BEGIN) | TOKENS(TOKEN_THEN) |
                                  TOKENS(TOKEN_ELSE) | TOKENS(TOKEN_LOOP) | TOKENS(TOKEN_RECORD) |
                                  TOKENS(TOKEN_PRIVATE);
    return starts_line(scanner, start) || (previous > state->text_start && previous[-1] == ';') ||
           (keyword & before_lines) || *end == '-' || is_dash(decode(end, &length));
}

static const char *scan_typeset(Scanner *scanner, const char *start, const char *end, TokenKind kind)
{
    bool is_comment = kind == TOKEN_MINUS && dash_opens_comment(scanner, start, end);
    Diagnostic *error = scanner_error(scanner, start, end, "'%.*s' is a %s: write the ASCII '%s'", (int)(end - start),
                                      start, kind == TOKEN_MINUS ? "long dash" : "typeset sign",
                                      is_comment ? "--" : dialect_spelling(scanner->program->dialect, kind));
    scanner_note_pasting(scanner, error);
    if (is_comment)
        return scanner_line_end(scanner, end);
    scanner_set(scanner, kind, 0);
    return end;
}

static bool is_control(const Scanner *scanner, const char *next)
{
    unsigned char byte = (unsigned char)*next;
    return next < scanner->state.text_end && (byte < ' ' || byte == DELETE) && byte != '\n' && byte != '\t';
}

const char *scan_stray(Scanner *scanner, const char *start)
{
    const Dialect *dialect = scanner->program->dialect;
    unsigned length = 0;
    uint32_t code = decode(start, &length);
    const char *end = start + length;
    char quote = 0;
    if (is_blank(code))
        return end;
    if (scan_curly_quote(start, &quote))
        return scan_quoted(scanner, start);
    if (typeset_symbol(dialect, code))
        return scan_typeset(scanner, start, end, typeset_symbol(dialect, code));
    if (code == '/' || (code == '#' && (*end == ' ' || starts_line(scanner, start)))) {
        scanner_error(scanner, start, end + (code == '/'), "unexpected '%s': a comment starts with '%c%c'",
                      code == '/' ? "//" : "#", dialect->comment_byte, dialect->comment_byte);
        return scanner_line_end(scanner, end);
    }
    const char *closer = code == '{' ? end + strcspn(end, "{}\n") : end;
    if (code == '{' && *closer == '}') {
        scanner_error(scanner, start, closer + 1, "%s has no braces: a comment starts with '--'", dialect->name);
        return closer + 1;
    }
    if (scanner->state.token.is_blamed) // a run of strays is one mistake
        return end;
    if (is_control(scanner, start))
        scanner_error(scanner, start, end, "unexpected control character U+%04X", code);
    else if (length == 1)
        scanner_error(scanner, start, end, "unexpected character '%c'", *start);
    else
        scanner_error(scanner, start, end, "unexpected character '%.*s' (U+%04X)", (int)length, start, code);
    return end;
}
