// The scanner of both languages, which is in scan/. It makes one token at a time, when the parser asks, and enters
// names and literals in their tables. It reports what is no token, and hands on its best guess at what was meant.
#ifndef MACRAME_LANG_SCANNER_H
#define MACRAME_LANG_SCANNER_H

#include <limits.h>

#include "lang/dialect.h"

typedef struct {
    Token token;
    Place previous_end; // of the token before
    const char *next;   // the first byte after the token
    uint32_t text_index;
    const char *text_start, *text_end;
    Place base; // the place of text_start
} ScanState;

// A word or an integer of up to eight bytes, and its token.
typedef struct {
    uint64_t head;
    uint32_t value;
    uint8_t kind, meaning;
} RecentWord;

enum { RECENT_WORD_BITS = 12 };

typedef struct {
    ScanState state;
    Program *program;
    Diagnostics *diagnostics;
    Buffer scratch;
    const Token *replayed; // the next token, if they come from a list
    bool is_suspicious;    // the text has a syntax error, so what looks like a comment of another language is one
    bool has_seen_break, has_seen_brace;
    Diagnostic *brackets; // that Macro has no square ones
    // By first byte: the symbol of that one byte, and the symbol that has `=` after it.
    uint8_t alone[UCHAR_MAX + 1], before_equals[UCHAR_MAX + 1];
    uint8_t classes[UCHAR_MAX + 1];
    RecentWord recent_words[1 << RECENT_WORD_BITS];
} Scanner;

// Starts at the first token of the program's texts.
void scanner_start(Scanner *scanner, Program *program, Diagnostics *diagnostics);
// The same for texts with a syntax error.
void scanner_start_suspicious(Scanner *scanner, Program *program, Diagnostics *diagnostics);
// Hands out the tokens of a list instead, which ends with the end of the text.
void scanner_replay(Scanner *scanner, Program *program, Diagnostics *diagnostics, const Token *tokens);
void scanner_advance(Scanner *scanner);
// Passes over all that is left.
void scanner_stop(Scanner *scanner);

// The rest is for the scanner's own files. Each scan_ function gets the start of a token and returns its end.

enum {
    CLASS_LETTER = 1 << 0,
    CLASS_DIGIT = 1 << 1,
    CLASS_WORD = 1 << 2,
    CLASS_FIRST = 1 << 3, // these two are the bytes of a symbol that has two, or of what opens a comment
    CLASS_SECOND = 1 << 4,
};

static inline bool scanner_is(const Scanner *scanner, char byte, unsigned classes)
{
    return scanner->classes[(unsigned char)byte] & classes;
}

static inline Span scanner_span(const Scanner *scanner, const char *start, const char *end)
{
    return (Span){scanner->state.base + (Place)(start - scanner->state.text_start), (uint32_t)(end - start)};
}

static inline void scanner_set(Scanner *scanner, TokenKind kind, uint32_t value)
{
    scanner->state.token.kind = scanner->state.token.meaning = (uint8_t)kind;
    scanner->state.token.value = value;
}

static inline const char *scanner_line_end(const Scanner *scanner, const char *next)
{
    const char *end = memchr(next, '\n', (size_t)(scanner->state.text_end - next));
    return end ? end : scanner->state.text_end;
}

// Enters the word that was meant by the text from `start` to `end`.
Name scan_new_name(Scanner *scanner, const char *start, const char *end, Text word);
// Reports the ligatures and the invisible characters in a word, and returns it as it was meant, with a text's padding.
Text scan_clean_word(Scanner *scanner, Text word);
const char *scan_number(Scanner *scanner, const char *start);
// A string or a character. Its quotes may be curly.
const char *scan_quoted(Scanner *scanner, const char *start);
// Whatever starts no token of the language. The token's kind stays TOKEN_NONE if the text is to be passed over.
const char *scan_stray(Scanner *scanner, const char *start);
// The length of the curly quote at `next`, or 0. Sets the straight quote that it stands for.
unsigned scan_curly_quote(const char *next, char *straight);
// The length of the letter outside ASCII at `next`, or 0. Inside a word, an invisible character counts as one.
unsigned scan_foreign_letter(const Scanner *scanner, const char *next, bool is_first);

// These pass over a comment. `body` is the end of what opens it.
const char *scan_line_comment(Scanner *scanner, const char *start);
const char *scan_block_comment(Scanner *scanner, const char *start);
const char *scan_foreign_comment(Scanner *scanner, const char *start, const char *body);
// From the star that opens it. The error, if there is one, is that this star is typeset.
const char *scan_typeset_comment(Scanner *scanner, const char *start, Diagnostic *error);
// Whether the token before is one that lines end in, or this one starts a line.
bool scanner_may_end_line(const Scanner *scanner, const char *start);

Diagnostic *scanner_error(Scanner *scanner, const char *start, const char *end, const char *format, ...)
    PRINTF_LIKE(4, 5);
void scanner_fix(Scanner *scanner, Diagnostic *error, const char *start, const char *end, const char *text);
// Reports a character of source/pasted.h.
Diagnostic *scanner_refuse_pasted(Scanner *scanner, const char *start, const char *ascii);
// Under --strict, reports the use of an extension.
void scanner_extension(Scanner *scanner, DiagnosticKind kind, Span span, const char *what);

#endif
