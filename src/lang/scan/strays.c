// Characters that belong to no token: what PDF files, word processors and other languages leave in a text. What looks
// like white space is white space. All else gets a message that names the cause, and is read as what it stands for.
#include "base/utf8.h"
#include "lang/scanner.h"
#include "lang/tables.h"
#include "source/pasted.h"

// clang-format off
enum {
    DELETE = 0x7F, FIRST_FOREIGN_LETTER = 0xC0, FIRST_PUNCTUATION = 0x2000, FIRST_KANA = 0x3040, LAST_LIGATURE = 0xFB06,
    ELLIPSIS = 0x2026, BYTE_ORDER_MARK = 0xFEFF,
};
// clang-format on

// A text's padding makes a whole character readable.
static const Pasted *pasted_at(const char *next, uint32_t *length)
{
    return pasted_first((Text){next, UTF8_MAX_LENGTH}, length);
}

static bool is_pasted(const char *next, PastedKind kind)
{
    uint32_t length = 0;
    const Pasted *pasted = pasted_at(next, &length);
    return pasted && pasted->kind == kind;
}

unsigned scan_curly_quote(const char *next, char *straight)
{
    uint32_t length = 0;
    const Pasted *pasted = pasted_at(next, &length);
    if (!pasted || pasted->kind != PASTED_QUOTE)
        return 0;
    *straight = *pasted->ascii;
    return length;
}

unsigned scan_foreign_letter(const Scanner *scanner, const char *next, bool is_first)
{
    Character character = utf8_first((Text){next, UTF8_MAX_LENGTH});
    const Pasted *pasted = pasted_character(character.code);
    bool is_letter = (character.code >= FIRST_FOREIGN_LETTER && character.code < FIRST_PUNCTUATION) ||
                     (character.code >= FIRST_KANA && character.code <= LAST_LIGATURE);
    if (pasted && pasted->kind == PASTED_INVISIBLE)
        is_letter = !is_first && scanner_is(scanner, next[character.length], CLASS_WORD) &&
                    (character.code != BYTE_ORDER_MARK || scanner->is_suspicious);
    else if (pasted)
        is_letter = pasted->kind == PASTED_LIGATURE;
    return is_letter ? character.length : 0;
}

Diagnostic *scanner_refuse_pasted(Scanner *scanner, const char *start, const char *ascii)
{
    uint32_t length = 0;
    const Pasted *pasted = pasted_at(start, &length);
    const char *what = pasted_describe(scanner->program->arena, pasted), *end = start + length;
    Diagnostic *error = pasted->kind == PASTED_INVISIBLE
                            ? scanner_error(scanner, start, end, "%s stands here, unseen: delete it", what)
                        : pasted->kind == PASTED_QUOTE
                            ? scanner_error(scanner, start, end, "%.*s is %s: write the straight quote %s", (int)length,
                                            start, what, ascii)
                            : scanner_error(scanner, start, end, "'%.*s' is %s%s: write the ASCII '%s'", (int)length,
                                            start, pasted->kind == PASTED_DASH ? "a long dash, " : "", what, ascii);
    add_note(scanner->diagnostics, error, (Span){0},
             "this often happens to text that is pasted from a PDF, a word processor or a web page");
    scanner_fix(scanner, error, start, end, ascii);
    return error;
}

// Editors differ on whether these end a line. They end a comment, so that no code is lost, and the user is told.
const char *scan_line_comment(Scanner *scanner, const char *start)
{
    const char *end = scanner_line_end(scanner, start);
    if (scanner->program->texts[scanner->state.text_index]->is_ascii && !memchr(start, '\v', (size_t)(end - start)))
        return end;
    while (start < end && !is_pasted(start, PASTED_LINE_BREAK))
        start += utf8_first((Text){start, UTF8_MAX_LENGTH}).length;
    uint32_t length = 0;
    const Pasted *pasted = pasted_at(start, &length);
    if (start < end && start + length + strspn(start + length, " \t") < end && !scanner->has_seen_break) {
        scanner->has_seen_break = true;
        report_warning(scanner->diagnostics, KIND_LEXICAL, scanner_span(scanner, start, start + length),
                       "%s ends this comment, so what follows it is code",
                       pasted_describe(scanner->program->arena, pasted));
    }
    return start < end ? start : end;
}

static bool starts_line(const Scanner *scanner, const char *start)
{
    return scanner->state.token.starts_line || start == scanner->state.text_start;
}

static const char *previous_end(const Scanner *scanner)
{
    const ScanState *state = &scanner->state;
    return state->text_start + (state->previous_end > state->base ? state->previous_end - state->base : 0);
}

bool scanner_may_end_line(const Scanner *scanner, const char *start)
{
    const char *previous = previous_end(scanner), *word = previous;
    while (word > scanner->state.text_start && scanner_is(scanner, word[-1], CLASS_WORD))
        word--;
    TokenSet keyword =
        TOKENS(name_at(scanner->program, name_find(scanner->program, word, (uint32_t)(previous - word)))->kind);
    const TokenSet before_lines = TOKENS(TOKEN_IS) | TOKENS(TOKEN_BODY) | TOKENS(TOKEN_BEGIN) | TOKENS(TOKEN_THEN) |
                                  TOKENS(TOKEN_ELSE) | TOKENS(TOKEN_LOOP) | TOKENS(TOKEN_RECORD) |
                                  TOKENS(TOKEN_PRIVATE);
    return starts_line(scanner, start) || (previous > scanner->state.text_start && strchr(";{}", previous[-1])) ||
           (keyword & before_lines);
}

// A word processor makes one long dash of the two hyphens that open a comment. It is taken for that where a line
// may end. NULL if it opens none.
static const char *scan_dash_comment(Scanner *scanner, const char *start, const char *end)
{
    bool has_second = *end == '-' || is_pasted(end, PASTED_DASH);
    if (scanner->program->dialect->comment_byte != '-' || !(has_second || scanner_may_end_line(scanner, start)))
        return NULL;
    Diagnostic *error = scanner_refuse_pasted(scanner, start, has_second ? "-" : "--");
    if (is_pasted(end, PASTED_DASH))
        scanner_fix(scanner, error, end, end + utf8_first((Text){end, UTF8_MAX_LENGTH}).length, "-");
    return scan_line_comment(scanner, end);
}

static TokenKind typeset_symbol(const Dialect *dialect, const Pasted *pasted)
{
    const char *ascii = pasted->code == ELLIPSIS ? ".." : pasted->ascii;
    for (const Spelling *spelling = dialect->spellings; spelling->text; spelling++)
        if (strcmp(spelling->text, ascii) == 0)
            return spelling->kind;
    return TOKEN_NONE;
}

static const char *scan_pasted(Scanner *scanner, const char *start, const char *end, const Pasted *pasted)
{
    const Dialect *dialect = scanner->program->dialect;
    const char *comment_end = pasted->kind == PASTED_DASH ? scan_dash_comment(scanner, start, end) : NULL;
    if (comment_end)
        return comment_end;
    if (pasted->kind == PASTED_QUOTE)
        return scan_quoted(scanner, start);
    if (*pasted->ascii == '*' && dialect->follows_c && start > scanner->state.text_start && start[-1] == '/')
        return scan_typeset_comment(scanner, start, scanner_refuse_pasted(scanner, start, "*"));
    TokenKind kind = typeset_symbol(dialect, pasted);
    scanner_refuse_pasted(scanner, start, kind ? dialect_spelling(dialect, kind) : pasted->ascii);
    scanner_set(scanner, kind, 0);
    return end;
}

// An invisible character is harmless unless it splits what would be one token.
static bool is_white(const Scanner *scanner, const char *start, const char *end, const Pasted *pasted)
{
    static const char apart[] = " \t\n,;()[]{}\"'";
    if (pasted->kind != PASTED_INVISIBLE)
        return pasted->kind == PASTED_SPACE || pasted->kind == PASTED_LINE_BREAK;
    return start == scanner->state.text_start || strchr(apart, start[-1]) || strchr(apart, *end) ||
           scanner_is(scanner, start[-1], CLASS_LETTER) || scanner_is(scanner, *end, CLASS_LETTER) ||
           (pasted->code == BYTE_ORDER_MARK && !scanner->is_suspicious);
}

static const char *advice_on(const Scanner *scanner, char stray)
{
    switch (stray) {
    case '^':
        return ": there is no power operator, and there are no pointers";
    case '?':
        return ": a choice is made by an 'if' statement";
    case '!':
        return ": write 'NOT'";
    case '&':
        return scanner->program->dialect->follows_c
                   ? ": a variable is passed without it, and conditions are joined by 'and'"
                   : ": items are joined by ',', and conditions by 'AND'";
    default:
        return "";
    }
}

static void refuse_character(Scanner *scanner, const char *start, Character character)
{
    const char *end = start + character.length;
    if (character.code < ' ' || character.code == DELETE)
        scanner_error(scanner, start, end, "unexpected control character U+%04X", character.code);
    else if (character.length == 1)
        scanner_error(scanner, start, end, "unexpected character '%c'%s", *start, advice_on(scanner, *start));
    else
        scanner_error(scanner, start, end, "unexpected character '%.*s' (U+%04X)", (int)character.length, start,
                      character.code);
}

// Macro has none. A pair on one line is a comment of Pascal's, and all others together are one mistake.
static const char *scan_brace(Scanner *scanner, const char *start)
{
    const char *closer = start + 1 + strcspn(start + 1, "{};\n");
    if (*start == '{' && *closer == '}') {
        scanner_error(scanner, start, closer + 1, "Macro has no braces: a comment starts with '--'");
        return closer + 1;
    }
    if (!scanner->has_seen_brace)
        scanner_error(scanner, start, start + 1,
                      "Macro has no braces: keywords open a list of statements, and END closes it");
    scanner->has_seen_brace = scanner->state.token.is_blamed = true;
    return start + 1;
}

const char *scan_stray(Scanner *scanner, const char *start)
{
    Character character = utf8_first((Text){start, UTF8_MAX_LENGTH});
    const Pasted *pasted = pasted_character(character.code);
    const char *end = start + character.length;
    if (*start == '\f' || *start == '\r' || (pasted && is_white(scanner, start, end, pasted)))
        return end;
    if (pasted)
        return scan_pasted(scanner, start, end, pasted);
    if (*start == '/' || (*start == '#' && (*end == ' ' || starts_line(scanner, start))))
        return scan_foreign_comment(scanner, start, end + (*start == '/'));
    if (*start == '{' || *start == '}')
        return scan_brace(scanner, start);
    if (!scanner->state.token.is_blamed) // a run of strays is one mistake
        refuse_character(scanner, start, character);
    return end;
}
