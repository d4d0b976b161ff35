// From texts to a checked program: picks the dialect, runs its parser, and makes the checks that need all of the text.
#include "lang/language.h"

#include <ctype.h>

#include "lang/check.h"
#include "lang/m/m.h"
#include "lang/macro/macro.h"
#include "lang/scopes.h"
#include "lang/tables.h"
#include "lang/types.h"

Language language_detect(const SourceText *text)
{
    static const char keyword[] = "package";
    const char *next = text->bytes;
    while (*next && ((unsigned char)*next <= ' ' || (unsigned char)*next > '~')) // odd blanks too
        next++;
    if (next[0] == '-' && next[1] == '-')
        return LANGUAGE_MACRO;
    bool is_package = words_match(next, keyword, sizeof keyword - 1);
    unsigned char after = (unsigned char)next[sizeof keyword - 1];
    return is_package && !isalnum(after) && after != '_' ? LANGUAGE_MACRO : LANGUAGE_M;
}

Program *language_analyse(Arena *arena, Diagnostics *diagnostics, const SourceText *const *texts, uint32_t text_count,
                          const LanguageOptions *options)
{
    const Dialect *dialect = options->language == LANGUAGE_MACRO ? &macro_dialect : &m_dialect;
    Program *program = program_create(arena, dialect, diagnostics->sources, options);
    const SourceText **kept = arena_array(arena, const SourceText *, text_count);
    memcpy(kept, texts, text_count * sizeof *texts);
    program->texts = kept;
    program->text_count = text_count;

    Parser parser = {.program = program, .diagnostics = diagnostics};
    scope_open_body(&parser, ENTRY_ROUTINE);
    dialect->predefine(&parser);
    scanner_start(&parser.scanner, program, diagnostics);
    dialect->parse_program(&parser);
    types_finish(program, diagnostics);
    check_sizes(program, diagnostics);
    return program;
}
