// Words that the scanner meets for the first time, or that hold more than ASCII.
#include "base/utf8.h"
#include "lang/scanner.h"
#include "lang/tables.h"
#include "source/pasted.h"

// What is wrong with a name is said once, where it first stands.
Name scan_new_name(Scanner *scanner, const char *start, const char *end, Text word)
{
    const Dialect *dialect = scanner->program->dialect;
    Span span = scanner_span(scanner, start, end);
    size_t plain = ascii_prefix(word);
    if (plain < word.length) {
        int length = (int)scan_foreign_letter(scanner, word.bytes + plain, false);
        const char *foreign = start + ascii_prefix((Text){start, span.length});
        scanner_error(scanner, foreign, foreign + scan_foreign_letter(scanner, foreign, false),
                      "a name cannot hold '%.*s': its letters are A to Z", length, word.bytes + plain);
    } else if (*start == '_') {
        scanner_error(scanner, start, end, "a name must start with a letter, not with '_'");
    } else if (word.length > dialect->longest_name) {
        report_error(scanner->diagnostics, KIND_LEXICAL, span, "this name has %u characters, and the limit is %u",
                     span.length, dialect->longest_name);
    } else if (dialect->plain_names && memchr(start, '_', span.length)) {
        scanner_extension(scanner, KIND_LEXICAL, span, "an underscore in a name");
    }
    return name_add(scanner->program, word.bytes, (uint32_t)word.length);
}

Text scan_clean_word(Scanner *scanner, Text word)
{
    Diagnostic *error = NULL;
    const char *end = word.bytes + word.length;
    uint32_t length = 0;
    for (const char *next = word.bytes; (next += pasted_find((Text){next, (size_t)(end - next)})) < end;
         next += length) {
        const Pasted *pasted = pasted_first((Text){next, (size_t)(end - next)}, &length);
        if (error)
            scanner_fix(scanner, error, next, next + length, pasted->ascii);
        else
            error = scanner_refuse_pasted(scanner, next, pasted->ascii);
    }
    scanner->scratch.length = 0;
    pasted_clean(&scanner->scratch, word);
    memset(buffer_reserve(&scanner->scratch, SOURCE_PADDING), 0, SOURCE_PADDING);
    return buffer_text(&scanner->scratch);
}
