// From texts to a checked program. One pass does it, unless there is a syntax error: then that pass is thrown away, and
// a second one reads the tokens that recovery has repaired.
#include "lang/language.h"

#include <ctype.h>

#include "lang/m/m.h"
#include "lang/macro/macro.h"
#include "lang/pass.h"
#include "lang/recovery/recovery.h"
#include "lang/tables.h"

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

static Program *start_program(Arena *arena, const Sources *sources, const SourceText *const *texts, uint32_t text_count,
                              const LanguageOptions *options)
{
    Program *program =
        program_create(arena, options->language == LANGUAGE_MACRO ? &macro_dialect : &m_dialect, sources, options);
    const SourceText **kept = arena_array(arena, const SourceText *, text_count);
    memcpy(kept, texts, text_count * sizeof *texts);
    program->texts = kept;
    program->text_count = text_count;
    return program;
}

Program *language_analyse(Arena *arena, Diagnostics *diagnostics, const SourceText *const *texts, uint32_t text_count,
                          const LanguageOptions *options)
{
    uint32_t earlier_count = diagnostics->list.count;
    Program *program = start_program(arena_child(arena), diagnostics->sources, texts, text_count, options);
    reserve_tables(program);
    if (pass_parse(program, diagnostics, NULL))
        return program;
    arena_free(program->arena);
    diagnostics_take_back(diagnostics, earlier_count);

    Program *words = start_program(arena, diagnostics->sources, texts, text_count, options);
    pass_predefine(words);
    Replay replay = recover(words, diagnostics);
    program = program_with_words(arena, words);
    pass_parse(program, diagnostics, &replay);
    diagnostics_keep_first(diagnostics);
    return program;
}
