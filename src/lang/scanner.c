// Blanks, comments, words and symbols: the path that nearly every byte takes. A text ends in zero bytes, so no loop
// here has to watch for its end.
#include "lang/scanner.h"

#include "base/utf8.h"
#include "lang/tables.h"

enum { TAB_WIDTH = 4 };

Diagnostic *scanner_error(Scanner *scanner, const char *start, const char *end, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *error = vreport(scanner->diagnostics, SEVERITY_ERROR, KIND_LEXICAL, scanner_span(scanner, start, end),
                                format, arguments);
    va_end(arguments);
    scanner->program->syntax_error_count++;
    scanner->state.token.is_blamed = true;
    return error;
}

void scanner_note_pasting(Scanner *scanner, Diagnostic *error)
{
    add_note(scanner->diagnostics, error, (Span){0},
             "this often happens to text that is pasted from a PDF or a word processor");
}

void scanner_extension(Scanner *scanner, DiagnosticKind kind, Span span, const char *what)
{
    if (scanner->program->options.strict)
        report_error(scanner->diagnostics, kind, span, "%s is an extension of %s, which --strict refuses", what,
                     scanner->program->dialect->name);
}

// What is wrong with a name is said once, where it first stands.
static Name enter_name(Scanner *scanner, const char *start, const char *end)
{
    const Dialect *dialect = scanner->program->dialect;
    Span span = scanner_span(scanner, start, end);
    const char *foreign = start;
    while (foreign < end && (unsigned char)*foreign < FIRST_NON_ASCII)
        foreign++;
    if (foreign < end) {
        int length = (int)scan_foreign_letter(foreign);
        scanner_error(scanner, foreign, foreign + length, "a name cannot hold '%.*s': its letters are A to Z", length,
                      foreign);
    } else if (*start == '_') {
        scanner_error(scanner, start, end, "a name must start with a letter, not with '_'");
    } else if (span.length > dialect->longest_name) {
        report_error(scanner->diagnostics, KIND_LEXICAL, span, "this name has %u characters, and the limit is %u",
                     span.length, dialect->longest_name);
    } else if (dialect->plain_names && memchr(start, '_', span.length)) {
        scanner_extension(scanner, KIND_LEXICAL, span, "an underscore in a name");
    }
    return name_add(scanner->program, start, span.length);
}

static inline RecentWord *recent_word(Scanner *scanner, uint64_t head)
{
    return &scanner->recent_words[head * GOLDEN_RATIO >> (sizeof head * CHAR_BIT - RECENT_WORD_BITS)];
}

static inline const char *skip_word_bytes(const Scanner *scanner, const char *next)
{
    while (scanner_is(scanner, *next, CLASS_WORD))
        next++;
    return next;
}

static const char *scan_word(Scanner *scanner, const char *start)
{
    const char *end = skip_word_bytes(scanner, start);
    for (unsigned foreign; (unsigned char)*end >= FIRST_NON_ASCII && (foreign = scan_foreign_letter(end));)
        end = skip_word_bytes(scanner, end + foreign);
    Name name = name_find(scanner->program, start, (uint32_t)(end - start));
    if (!name)
        name = enter_name(scanner, start, end);
    const NameEntry *entry = name_at(scanner->program, name);
    Token *token = &scanner->state.token;
    token->kind = entry->kind;
    token->meaning = entry->meaning;
    token->value = entry->kind == TOKEN_LITERAL ? literal_enter(scanner->program, TYPE_BOOL, entry->value) : name;
    return end;
}

static const char *skip_block_comment(Scanner *scanner, const char *start)
{
    const char *body = start + 2;
    const char *close = memmem(body, (size_t)(scanner->state.text_end - body), "*/", 2);
    if (!scanner->program->dialect->follows_c)
        scanner_error(scanner, start, body, "a comment starts with '--' and runs to the end of the line");
    else if (!close)
        scanner_error(scanner, start, body, "this comment is never closed: expected '*/'");
    return close ? close + 2 : scanner->state.text_end;
}

static void open_text(Scanner *scanner, uint32_t index)
{
    const SourceText *text = scanner->program->texts[index];
    ScanState *state = &scanner->state;
    state->text_index = index;
    state->next = state->text_start = text->bytes;
    state->text_end = text->bytes + text->length;
    state->base = text->base;
    state->token.starts_line = true;
    state->token.indent = 0;
}

static const char *leave_text(Scanner *scanner)
{
    if (scanner->state.text_index + 1 < scanner->program->text_count) {
        open_text(scanner, scanner->state.text_index + 1);
        return scanner->state.text_start;
    }
    scanner_set(scanner, TOKEN_END_OF_TEXT, 0);
    return scanner->state.text_end;
}

// The longest of the dialect's symbols that stands here, or NULL.
static const Spelling *find_symbol(const Scanner *scanner, const char *start)
{
    const Spelling *found = NULL;
    for (const Spelling *spelling = scanner->program->dialect->spellings; spelling->text; spelling++) {
        if (spelling->text[0] != start[0])
            continue;
        if (!spelling->text[1])
            found = spelling;
        else if (spelling->text[1] == start[1])
            return spelling;
    }
    return found;
}

static const char *scan_symbol(Scanner *scanner, const char *start, const Spelling *symbol)
{
    const Dialect *dialect = scanner->program->dialect;
    const char *end = start + strlen(symbol->text);
    scanner_set(scanner, symbol->kind, 0);
    if (symbol->role != SPELLING_FOREIGN)
        return end;
    if (symbol->kind == TOKEN_OPEN_PAREN)
        scanner_error(scanner, start, end, "%s has no square brackets: write '(' and ')'", dialect->name);
    else if (symbol->kind != TOKEN_CLOSE_PAREN || !scanner->program->syntax_error_count)
        scanner_error(scanner, start, end, "%s has no '%s': write '%s'", dialect->name, symbol->text,
                      dialect_spelling(dialect, symbol->kind));
    return end;
}

// All but words, numbers and blanks. The token's kind stays TOKEN_NONE if there is none.
static const char *scan_other(Scanner *scanner, const char *start)
{
    const Dialect *dialect = scanner->program->dialect;
    if (start[0] == dialect->comment_byte && start[1] == dialect->comment_byte)
        return scanner_line_end(scanner, start);
    if (start[0] == '/' && start[1] == '*')
        return skip_block_comment(scanner, start);
    if (start == scanner->state.text_end)
        return leave_text(scanner);
    if (*start == '"' || *start == '\'')
        return scan_quoted(scanner, start);
    if (*start == '.' && scanner_is(scanner, start[1], CLASS_DIGIT))
        return scan_number(scanner, start);
    if (*start == '.' && start[1] != '.') {
        scanner_set(scanner, TOKEN_DOT, 0);
        return start + 1;
    }
    if (*start == '_' || scan_foreign_letter(start))
        return scan_word(scanner, start);
    const Spelling *symbol = start[0] == '/' && start[1] == '/' ? NULL : find_symbol(scanner, start);
    return symbol ? scan_symbol(scanner, start, symbol) : scan_stray(scanner, start);
}

static inline const char *start_line(Token *token, const char *line)
{
    const char *next = line;
    while (*next == '\t')
        next++;
    uint32_t tabs = (uint32_t)(next - line);
    while (*next == ' ')
        next++;
    token->indent = (uint32_t)(next - line) + tabs * (TAB_WIDTH - 1);
    token->starts_line = true;
    return next;
}

static inline void end_token(Scanner *scanner, const char *start, const char *end)
{
    scanner->state.token.span = scanner_span(scanner, start, end);
    scanner->state.next = end;
}

// Any token, after any blanks and comments.
__attribute__((noinline)) static void scan_token(Scanner *scanner, const char *start)
{
    Token *token = &scanner->state.token;
    const char *end = NULL;
    for (scanner_set(scanner, TOKEN_NONE, 0);; start = end) {
        if (scanner_is(scanner, *start, CLASS_LETTER))
            end = scan_word(scanner, start);
        else if (scanner_is(scanner, *start, CLASS_DIGIT))
            end = scan_number(scanner, start);
        else if (*start == '\n')
            end = start_line(token, start + 1);
        else if (*start == ' ' || *start == '\t')
            end = start + 1;
        else
            end = scan_other(scanner, start);
        if (token->kind != TOKEN_NONE)
            break;
    }
    if (scanner_is(scanner, *start, CLASS_WORD) && end - start <= NAME_HEAD_SIZE && token->value &&
        end == skip_word_bytes(scanner, start) && !token->is_blamed) {
        uint64_t head = name_chunk(start, (uint32_t)(end - start));
        *recent_word(scanner, head) = (RecentWord){head, token->value, token->kind, token->meaning};
    }
    end_token(scanner, start, end);
}

// It takes no branch, which would be hard to predict.
static inline bool may_be_pair(const Scanner *scanner, const char *start)
{
    return (unsigned)scanner_is(scanner, start[0], CLASS_FIRST) & (unsigned)scanner_is(scanner, start[1], CLASS_SECOND);
}

// The usual tokens need no call: a short word or integer that has been met lately, and a plain symbol.
void scanner_advance(Scanner *scanner)
{
    Token *token = &scanner->state.token;
    const char *start = scanner->state.next;
    scanner->state.previous_end = span_end(token->span);
    token->starts_line = false;
    token->is_blamed &= token->kind == TOKEN_LITERAL; // a bad literal may have eaten what follows
    if (*start == ' ')
        start++;
    else if (*start == '\n')
        start = start_line(token, start + 1);
    unsigned char byte = (unsigned char)*start;
    if (scanner_is(scanner, *start, CLASS_WORD)) {
        const char *end = skip_word_bytes(scanner, start + 1);
        uint64_t head = name_chunk(start, (uint32_t)(end - start));
        const RecentWord *word = recent_word(scanner, head);
        bool goes_on = end - start > NAME_HEAD_SIZE || (unsigned char)*end >= FIRST_NON_ASCII ||
                       (*end == '.' && word->kind == TOKEN_LITERAL);
        if (word->head == head && !goes_on) {
            token->kind = word->kind;
            token->meaning = word->meaning;
            token->value = word->value;
            end_token(scanner, start, end);
            return;
        }
    } else if (scanner->alone[byte] && !may_be_pair(scanner, start)) {
        scanner_set(scanner, scanner->alone[byte], 0);
        end_token(scanner, start, start + 1);
        return;
    } else if (start[1] == '=' && scanner->before_equals[byte]) {
        scanner_set(scanner, scanner->before_equals[byte], 0);
        end_token(scanner, start, start + 2);
        return;
    }
    scan_token(scanner, start);
}

Token scanner_peek(Scanner *scanner, unsigned distance)
{
    ScanState saved = scanner->state;
    while (distance--)
        scanner_advance(scanner);
    Token ahead = scanner->state.token;
    scanner->state = saved;
    return ahead;
}

void scanner_split(Scanner *scanner, TokenKind keyword, uint32_t length)
{
    scanner->state.next -= scanner->state.token.span.length - length;
    scanner->state.token.span.length = length;
    scanner_set(scanner, keyword, NO_NAME);
}

void scanner_stop(Scanner *scanner)
{
    open_text(scanner, scanner->program->text_count - 1);
    scanner->state.next = scanner->state.text_end;
    scanner_advance(scanner);
}

static void fill_classes(Scanner *scanner)
{
    for (int letter = 'a'; letter <= 'z'; letter++)
        scanner->classes[letter] = scanner->classes[letter - LOWER_CASE_BIT] = CLASS_LETTER | CLASS_WORD;
    for (int digit = '0'; digit <= '9'; digit++)
        scanner->classes[digit] = CLASS_DIGIT | CLASS_WORD;
    scanner->classes['_'] = CLASS_WORD;
    scanner->classes['*'] = CLASS_SECOND;
    scanner->classes['/'] = scanner->classes[(unsigned char)scanner->program->dialect->comment_byte] =
        CLASS_FIRST | CLASS_SECOND;
}

static void fill_symbols(Scanner *scanner)
{
    for (const Spelling *spelling = scanner->program->dialect->spellings; spelling->text; spelling++) {
        const unsigned char *text = (const unsigned char *)spelling->text;
        if (scanner_is(scanner, spelling->text[0], CLASS_LETTER))
            continue;
        if (text[1]) {
            scanner->classes[text[0]] |= CLASS_FIRST;
            scanner->classes[text[1]] |= CLASS_SECOND;
        }
        if (spelling->role == SPELLING_FOREIGN)
            continue;
        if (!text[1] && spelling->kind != TOKEN_DOT) // a point may start a number
            scanner->alone[text[0]] = spelling->kind;
        else if (text[1] == '=')
            scanner->before_equals[text[0]] = spelling->kind;
    }
}

void scanner_start(Scanner *scanner, Program *program, Diagnostics *diagnostics)
{
    *scanner = (Scanner){.program = program, .diagnostics = diagnostics, .scratch.arena = program->arena};
    fill_classes(scanner);
    fill_symbols(scanner);
    open_text(scanner, 0);
    scanner->state.token.span.start = scanner->state.base;
    scanner_advance(scanner);
}
