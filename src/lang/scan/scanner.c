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

void scanner_fix(Scanner *scanner, Diagnostic *error, const char *start, const char *end, const char *text)
{
    add_fix(scanner->diagnostics, error, &(Edit){scanner_span(scanner, start, end), text}, 1);
}

void scanner_extension(Scanner *scanner, DiagnosticKind kind, Span span, const char *what)
{
    if (scanner->program->options.strict && span.length)
        report_error(scanner->diagnostics, kind, span, "%s is an extension of %s, which --strict refuses", what,
                     scanner->program->dialect->name);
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
    const char *plain_end = skip_word_bytes(scanner, start), *end = plain_end;
    for (unsigned foreign;
         (unsigned char)*end >= FIRST_NON_ASCII && (foreign = scan_foreign_letter(scanner, end, false));)
        end = skip_word_bytes(scanner, end + foreign);
    Text word = {start, (size_t)(end - start)};
    if (end != plain_end)
        word = scan_clean_word(scanner, word);
    Name name = name_find(scanner->program, word.bytes, (uint32_t)word.length);
    if (!name)
        name = scan_new_name(scanner, start, end, word);
    const NameEntry *entry = name_at(scanner->program, name);
    Token *token = &scanner->state.token;
    token->kind = entry->kind;
    token->meaning = entry->meaning;
    token->value = entry->kind == TOKEN_LITERAL ? literal_enter(scanner->program, TYPE_BOOL, entry->value) : name;
    return end;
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
    const char *own = dialect_spelling(dialect, symbol->kind);
    bool is_bracket = symbol->kind == TOKEN_OPEN_PAREN || symbol->kind == TOKEN_CLOSE_PAREN;
    if (is_bracket && !scanner->brackets)
        scanner->brackets =
            scanner_error(scanner, start, end, "%s has no square brackets: write '(' and ')'", dialect->name);
    Diagnostic *error =
        is_bracket ? scanner->brackets
                   : scanner_error(scanner, start, end, "%s has no '%s': write '%s'", dialect->name, symbol->text, own);
    bool is_word = symbol->kind >= TOKEN_FIRST_WORD;
    bool touches_previous = is_word && start > scanner->state.text_start && !strchr(" \t\n(", start[-1]);
    scanner_fix(scanner, error, start, end,
                arena_printf(scanner->program->arena, "%s%s%s", touches_previous ? " " : "", own,
                             is_word && *end != ' ' ? " " : ""));
    return end;
}

// All but words, numbers and blanks. The token's kind stays TOKEN_NONE if there is none.
static const char *scan_other(Scanner *scanner, const char *start)
{
    const Dialect *dialect = scanner->program->dialect;
    if (start[0] == dialect->comment_byte && start[1] == dialect->comment_byte)
        return scan_line_comment(scanner, start);
    if (start[0] == '/' && start[1] == '*')
        return scan_block_comment(scanner, start);
    if (scanner->is_suspicious &&
        ((start[0] == '(' && start[1] == '*') ||
         (start[0] == '-' && start[1] == '-' && start[2] == ' ' && scanner_may_end_line(scanner, start))))
        return scan_foreign_comment(scanner, start, start + 2);
    if (start == scanner->state.text_end)
        return leave_text(scanner);
    if (*start == '"' || *start == '\'')
        return scan_quoted(scanner, start);
    if (*start == '.' && scanner_is(scanner, start[1], CLASS_DIGIT) &&
        (start == scanner->state.text_start || start[-1] != '.'))
        return scan_number(scanner, start);
    if (*start == '.' && start[1] != '.') {
        scanner_set(scanner, TOKEN_DOT, 0);
        return start + 1;
    }
    if (*start == '_' || scan_foreign_letter(scanner, start, true))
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
    if (scanner->replayed) {
        *token = *scanner->replayed;
        scanner->replayed += token->kind != TOKEN_END_OF_TEXT;
        return;
    }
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

void scanner_stop(Scanner *scanner)
{
    scanner->replayed = NULL;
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

static void start_texts(Scanner *scanner, Program *program, Diagnostics *diagnostics, bool is_suspicious)
{
    *scanner = (Scanner){.program = program,
                         .diagnostics = diagnostics,
                         .scratch.arena = program->arena,
                         .is_suspicious = is_suspicious};
    fill_classes(scanner);
    fill_symbols(scanner);
    if (is_suspicious)
        scanner->alone['('] = scanner->alone['-'] = TOKEN_NONE;
    open_text(scanner, 0);
    scanner->state.token.span.start = scanner->state.base;
    scanner_advance(scanner);
}

void scanner_start(Scanner *scanner, Program *program, Diagnostics *diagnostics)
{
    start_texts(scanner, program, diagnostics, false);
}

void scanner_start_suspicious(Scanner *scanner, Program *program, Diagnostics *diagnostics)
{
    start_texts(scanner, program, diagnostics, true);
}

// Its text is a zero byte, for which scanner_advance has no short cut.
void scanner_replay(Scanner *scanner, Program *program, Diagnostics *diagnostics, const Token *tokens)
{
    static const char no_text[2] = {0};
    *scanner = (Scanner){.program = program, .diagnostics = diagnostics, .replayed = tokens, .state.next = no_text};
    scanner->state.token.span.start = program->texts[0]->base;
    scanner_advance(scanner);
}
