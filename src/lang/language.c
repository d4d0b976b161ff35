// From texts to a checked program: picks the dialect, runs its parser, and makes the checks that need all of the text.
#include "lang/language.h"

#include <ctype.h>

#include "lang/check.h"
#include "lang/descriptors.h"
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

// Makes room in the two largest tables for what a text of this size usually needs.
static void reserve_tables(Program *program)
{
    enum { BYTES_PER_NODE = 8, BYTES_PER_OBJECT = 64, LARGEST_GUESS = 32 << 20 };
    size_t size = 0;
    for (uint32_t i = 0; i < program->text_count; i++)
        size += program->texts[i]->length;
    size = size < LARGEST_GUESS ? size : LARGEST_GUESS;
    vec_reserve(program->arena, &program->nodes, size / BYTES_PER_NODE);
    vec_reserve(program->arena, &program->objects, size / BYTES_PER_OBJECT);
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
    reserve_tables(program);

    Parser parser = {.program = program, .diagnostics = diagnostics};
    scope_open_body(&parser, ENTRY_ROUTINE);
    dialect->predefine(&parser);
    scanner_start(&parser.scanner, program, diagnostics);
    dialect->parse_program(&parser);
    types_finish(program, diagnostics);
    descriptors_finish(program, diagnostics);
    check_sizes(program, diagnostics);
    return program;
}
