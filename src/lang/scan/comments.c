// Block comments, and the comments of other languages, which are reported and passed over.
#include "lang/scanner.h"

#define TYPESET_STAR "\xE2\x88\x97" // U+2217, as LaTeX sets a `*`

enum { FARTHEST_CLOSER = 8192, MOST_INNER_COMMENTS = 16 };

static const char *find(const Scanner *scanner, const char *start, const char *end, const char *wanted)
{
    return memmem(start, (size_t)((end ? end : scanner->state.text_end) - start), wanted, strlen(wanted));
}

// A comment that holds `/*` was meant to end at a later `*/`, if one follows that no other comment or string accounts
// for.
static const char *pass_nested(Scanner *scanner, const char *body, const char *close)
{
    const char *inner = find(scanner, body, close, "/*"), *end = close + 2;
    const char *limit = scanner->state.text_end - end > FARTHEST_CLOSER ? end + FARTHEST_CLOSER : NULL;
    for (int tried = 0; inner && tried < MOST_INNER_COMMENTS && (close = find(scanner, end, limit, "*/")); tried++) {
        const char *line = close;
        while (line > end && line[-1] != '\n')
            line--;
        const char *opener = find(scanner, end, close, "/*");
        if (find(scanner, line, close, "//") || (memchr(line, '"', (size_t)(close - line)) && close[2] == '"'))
            break;
        end = close + 2;
        if (opener)
            continue;
        Diagnostic *error =
            scanner_error(scanner, inner, inner + 2, "comments do not nest: the first '*/' ends both of these");
        add_note(scanner->diagnostics, error, scanner_span(scanner, close, end),
                 "so this '*/' closes nothing; '//' before each line turns off code that has comments");
        return end;
    }
    return NULL;
}

const char *scan_typeset_comment(Scanner *scanner, const char *start, Diagnostic *error)
{
    const char *close = find(scanner, start, NULL, "*/"), *typeset = find(scanner, start + 1, close, TYPESET_STAR "/");
    if (!typeset)
        return close ? close + 2 : scanner->state.text_end;
    if (error)
        scanner_fix(scanner, error, typeset, typeset + strlen(TYPESET_STAR), "*");
    else
        scanner_refuse_pasted(scanner, typeset, "*");
    return typeset + strlen(TYPESET_STAR "/");
}

const char *scan_block_comment(Scanner *scanner, const char *start)
{
    const char *body = start + 2, *close = find(scanner, body, NULL, "*/"), *nested = NULL;
    if (!scanner->program->dialect->follows_c)
        scanner_error(scanner, start, body, "a comment starts with '--' and runs to the end of the line");
    else if (!scanner->program->texts[scanner->state.text_index]->is_ascii &&
             find(scanner, body, close, TYPESET_STAR "/"))
        return scan_typeset_comment(scanner, body - 1, NULL);
    else if (!close)
        scanner_error(scanner, start, body, "this comment is never closed: expected '*/'");
    else if (scanner->is_suspicious && (nested = pass_nested(scanner, body, close)))
        return nested;
    return close ? close + 2 : scanner->state.text_end;
}

const char *scan_foreign_comment(Scanner *scanner, const char *start, const char *body)
{
    const char opener[] = {scanner->program->dialect->comment_byte, scanner->program->dialect->comment_byte, '\0'};
    if (strncmp(start, "#include", strlen("#include")) == 0 || strncmp(start, "#define", strlen("#define")) == 0) {
        scanner_error(scanner, start, body,
                      "unexpected '#': %s has no preprocessor, and needs no header for input and output",
                      scanner->program->dialect->name);
    } else {
        Diagnostic *error = scanner_error(scanner, start, body, "unexpected '%.*s': a comment starts with '%s'",
                                          (int)(body - start), start, opener);
        if (*start != '(')
            scanner_fix(scanner, error, start, body, opener);
    }
    const char *close = *start == '(' ? find(scanner, body, NULL, "*)") : NULL;
    return close ? close + 2 : scan_line_comment(scanner, body);
}
