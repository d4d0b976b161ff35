// Scans a program again, and pairs each opening bracket or keyword with its end.
#include "course/reduce/outline.h"

#include "lang/scanner.h"
#include "lang/tables.h"

static bool is_any(const OutlineToken *token, TokenSet kinds)
{
    return TOKENS(token->kind) & kinds;
}

static Outline scan_all(Arena *arena, const Program *program)
{
    Program *tables = program_create(arena, program->dialect, program->module.sources, &program->options);
    tables->texts = program->texts;
    tables->text_count = program->text_count;
    Scanner *scanner = arena_alloc(arena, sizeof *scanner);
    scanner_start(scanner, tables, diagnostics_create(arena, program->module.sources));
    Outline outline = {0};
    vec_push(arena, &outline, (OutlineToken){.kind = TOKEN_SEMICOLON, .after = 1});
    for (const Token *token = &scanner->state.token; token->kind != TOKEN_END_OF_TEXT; scanner_advance(scanner)) {
        uint32_t start = token->span.start - program->texts[0]->base;
        vec_push(arena, &outline,
                 (OutlineToken){.kind = token->meaning,
                                .start = start,
                                .end = start + token->span.length,
                                .after = outline.count + 1,
                                .name = token->kind == TOKEN_NAME ? token->value : 0});
    }
    uint32_t end = program->texts[0]->length;
    vec_push(arena, &outline, (OutlineToken){TOKEN_END_OF_TEXT, end, end, outline.count + 1, 0, true});
    return outline;
}

static bool has_body(const OutlineToken *procedure)
{
    const OutlineToken *next = procedure + 2;
    if (next->kind == TOKEN_OPEN_PAREN)
        while (next++->kind != TOKEN_CLOSE_PAREN)
            continue;
    return next->kind == TOKEN_IS;
}

Outline outline_program(Arena *arena, const Program *program)
{
    const TokenSet brackets = TOKENS(TOKEN_OPEN_PAREN) | TOKENS(TOKEN_OPEN_BRACKET) | TOKENS(TOKEN_OPEN_BRACE);
    const TokenSet repeated = TOKENS(TOKEN_IF) | TOKENS(TOKEN_LOOP) | TOKENS(TOKEN_RECORD); // after their END
    const TokenSet closers = TOKENS(TOKEN_CLOSE_PAREN) | TOKENS(TOKEN_CLOSE_BRACKET) | TOKENS(TOKEN_CLOSE_BRACE);
    const TokenSet openers =
        brackets | (program->options.language == LANGUAGE_M ? 0 : repeated | TOKENS(TOKEN_PACKAGE));
    Outline outline = scan_all(arena, program);
    IndexVec open = {0};
    for (uint32_t i = 1; i + 1 < outline.count; i++) {
        OutlineToken *token = &outline.items[i];
        if (is_any(token, openers) || (token->kind == TOKEN_PROCEDURE && has_body(token))) {
            vec_push(arena, &open, i);
        } else if (is_any(token, closers | TOKENS(TOKEN_END))) {
            i += token->kind == TOKEN_END && is_any(token + 1, repeated);
            token->closes = outline.items[i].closes = true;
            outline.items[vec_pop(&open)].after = i + 1;
        }
    }
    return outline;
}

bool ends_operand(const OutlineToken *token)
{
    return is_any(token, TOKENS(TOKEN_NAME) | TOKENS(TOKEN_LITERAL) | TOKENS(TOKEN_BASIC_TYPE) |
                             TOKENS(TOKEN_CLOSE_PAREN) | TOKENS(TOKEN_CLOSE_BRACKET));
}

bool starts_part(const OutlineToken *token)
{
    return is_any(token, TOKENS(TOKEN_THEN) | TOKENS(TOKEN_ELSIF) | TOKENS(TOKEN_ELSE) | TOKENS(TOKEN_PRIVATE) |
                             TOKENS(TOKEN_BODY) | TOKENS(TOKEN_BEGIN)) &&
           token[1].kind != TOKEN_SEMICOLON;
}

uint32_t item_end(const Outline *outline, uint32_t first)
{
    const TokenSet before = TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_OPEN_BRACE) | TOKENS(TOKEN_CLOSE_BRACE) |
                            TOKENS(TOKEN_IS) | TOKENS(TOKEN_LOOP) | TOKENS(TOKEN_RECORD);
    const OutlineToken *tokens = outline->items;
    if (starts_part(&tokens[first]) || !(is_any(&tokens[first - 1], before) || starts_part(&tokens[first - 1])))
        return 0;
    bool has_own_else = tokens[first].kind == TOKEN_IF && tokens[first].after == first + 1;
    for (uint32_t i = first; !tokens[i].closes; i = tokens[i].after)
        if (is_any(&tokens[i], TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_OPEN_BRACE)) &&
            !(has_own_else && tokens[tokens[i].after].kind == TOKEN_ELSE))
            return tokens[i].after;
    return 0;
}
