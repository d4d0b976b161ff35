// The edits are guesses from the tokens alone. Most that make no sense do not compile, which is cheap to find out.
#include "course/reduce/edits.h"

#include <stdlib.h>

enum { LONGEST_PHRASE = 12 };

static const OutlineToken *token_at(const Reducer *r, uint32_t at)
{
    return &r->best.outline.items[at];
}

static bool try_replacing(Reducer *r, uint32_t first, uint32_t after, const char *text)
{
    splice_tokens(r, first, after, text);
    return try_splices(r);
}

bool remove_item(Reducer *r, uint32_t at)
{
    uint32_t after = item_end(&r->best.outline, at);
    return after && (try_replacing(r, at, after, "") ||
                     (r->best.sample.language == LANGUAGE_MACRO && try_replacing(r, at, after, "WRITELN;")));
}

// The token that starts the next part of the group, or closes it.
static uint32_t part_end(const Reducer *r, uint32_t at)
{
    while (!token_at(r, at)->closes && !starts_part(token_at(r, at)))
        at = token_at(r, at)->after;
    return at;
}

bool remove_part(Reducer *r, uint32_t at)
{
    const OutlineToken *token = token_at(r, at);
    if (!starts_part(token) || token->kind == TOKEN_THEN)
        return false;
    uint32_t after = r->best.sample.language == LANGUAGE_M ? item_end(&r->best.outline, at + 1) : part_end(r, at + 1);
    return try_replacing(r, at, token->kind == TOKEN_ELSIF ? part_end(r, after + 1) : after, "");
}

// A loop's label and its own exits go with it.
static bool try_keeping(Reducer *r, uint32_t group, uint32_t first, uint32_t after)
{
    uint32_t group_end = token_at(r, group)->after;
    bool is_loop = token_at(r, group)->kind == TOKEN_LOOP;
    splice_tokens(r, group - (is_loop && token_at(r, group - 1)->kind == TOKEN_COLON ? 2 : 0), first, "");
    for (uint32_t at = first; is_loop && at < after; at = token_at(r, at)->after)
        if (token_at(r, at)->kind == TOKEN_EXIT)
            splice_tokens(r, at, item_end(&r->best.outline, at), "");
    splice_tokens(r, after, group_end + (token_at(r, group)->kind >= TOKEN_FIRST_WORD), "");
    return try_splices(r);
}

// In M a branch is a statement: all before it goes, and any else after it.
static bool try_keeping_branch(Reducer *r, uint32_t at)
{
    uint32_t branch = token_at(r, at + 1)->after;
    uint32_t after_branch = token_at(r, branch)->after;
    uint32_t after = item_end(&r->best.outline, at);
    bool has_else = after > after_branch && token_at(r, after_branch)->kind == TOKEN_ELSE;
    splice_tokens(r, at, branch, "");
    splice_tokens(r, after_branch, has_else ? after : after_branch, "");
    return try_splices(r) || (has_else && try_replacing(r, at, after_branch + 1, ""));
}

bool unwrap_group(Reducer *r, uint32_t at)
{
    TokenKind kind = token_at(r, at)->kind;
    if (r->best.sample.language == LANGUAGE_M && (kind == TOKEN_IF || kind == TOKEN_WHILE))
        return try_keeping_branch(r, at);
    if (token_at(r, at)->after == at + 1 || kind == TOKEN_PACKAGE || kind == TOKEN_PROCEDURE)
        return false;
    for (uint32_t opener = at; !token_at(r, opener)->closes; opener = part_end(r, opener + 1)) {
        bool is_condition = token_at(r, opener)->kind == TOKEN_IF || token_at(r, opener)->kind == TOKEN_ELSIF;
        if (!is_condition && try_keeping(r, at, opener + 1, part_end(r, opener + 1)))
            return true;
    }
    return false;
}

// Lists the tokens at which a phrase that starts here may end, the nearest first. It stays within its statement.
static uint32_t list_phrase_ends(const Reducer *r, uint32_t at, uint32_t ends[LONGEST_PHRASE])
{
    uint32_t count = 0;
    for (const OutlineToken *token; count < LONGEST_PHRASE; ends[count++] = at = token->after) {
        token = token_at(r, at);
        if (token->closes || token->kind == TOKEN_SEMICOLON || token->kind == TOKEN_OPEN_BRACE ||
            (count && starts_part(token)))
            break;
    }
    return count;
}

// What follows must meet what it met before: an operand, or none. A name may also go from before its brackets.
bool remove_phrase(Reducer *r, uint32_t at)
{
    uint32_t ends[LONGEST_PHRASE];
    for (uint32_t count = list_phrase_ends(r, at, ends); count-- > 0;) {
        const OutlineToken *next = token_at(r, ends[count]);
        if ((ends_operand(token_at(r, at - 1)) == ends_operand(next - 1) || next->kind == TOKEN_OPEN_PAREN) &&
            try_replacing(r, at, ends[count], ""))
            return true;
    }
    return false;
}

static bool shrink_literal(Reducer *r, uint32_t at)
{
    const char *text = r->best.sample.source.bytes + token_at(r, at)->start;
    if (*text == '"')
        return try_replacing(r, at, at + 1, "\" \"");
    char *end = NULL;
    long long value = strtoll(text, &end, 10);
    return value >= 10 && *end != '.' && try_replacing(r, at, at + 1, arena_printf(r->arena, "%lld", value / 10));
}

// A condition becomes a comparison, since a course may have left out the Boolean literals.
bool simplify_operand(Reducer *r, uint32_t at)
{
    static const char *const literals[] = {"0", "1", "1.0", "0 = 0", "0 = 1"};
    const TokenSet suffixes = TOKENS(TOKEN_OPEN_PAREN) | TOKENS(TOKEN_OPEN_BRACKET) | TOKENS(TOKEN_DOT) |
                              TOKENS(TOKEN_ASSIGN) | TOKENS(TOKEN_COLON) | TOKENS(TOKEN_IS);
    uint32_t ends[LONGEST_PHRASE];
    if (ends_operand(token_at(r, at - 1)) || token_at(r, at - 1)->kind == TOKEN_DOT || item_end(&r->best.outline, at))
        return false;
    for (uint32_t count = list_phrase_ends(r, at, ends); count-- > 0;) {
        const OutlineToken *next = token_at(r, ends[count]);
        if (!ends_operand(next - 1) || (TOKENS(next->kind) & suffixes))
            continue;
        for (size_t i = 0; i < COUNT_OF(literals); i++)
            if (try_replacing(r, at, ends[count], literals[i]))
                return true;
    }
    return token_at(r, at)->kind == TOKEN_LITERAL && shrink_literal(r, at);
}

bool inline_assignment(Reducer *r, uint32_t at)
{
    uint32_t after = item_end(&r->best.outline, at);
    TokenKind kind = token_at(r, at)->kind;
    bool is_declaration = kind == TOKEN_VAR || kind == TOKEN_CONSTANT;
    uint32_t name = token_at(r, at + is_declaration)->name;
    uint32_t sign = at + 1;
    while (is_declaration && sign < after && token_at(r, sign)->kind != TOKEN_ASSIGN)
        sign++;
    if (sign >= after || !name || token_at(r, sign)->kind != TOKEN_ASSIGN)
        return false;
    uint32_t start = token_at(r, sign + 1)->start;
    const char *value = arena_printf(r->arena, sign + 3 == after ? "%.*s" : "(%.*s)",
                                     (int)(token_at(r, after - 2)->end - start), r->best.sample.source.bytes + start);
    splice_tokens(r, at, after, "");
    for (uint32_t use = after; use + 1 < r->best.outline.count; use++) {
        if (token_at(r, use)->name == name && token_at(r, use + 1)->kind == TOKEN_ASSIGN)
            break;
        if (token_at(r, use)->name == name)
            splice_tokens(r, use, use + 1, value);
    }
    return try_splices(r);
}

bool assign_input(Reducer *r, uint32_t at)
{
    const OutlineToken *list = token_at(r, at + 1);
    if (list->kind != TOKEN_OPEN_PAREN)
        return false;
    const OutlineToken *closer = token_at(r, list->after - 1);
    vec_each (const Reading, reading, &r->best.run.readings)
        if (reading->offset == list[1].start)
            return try_replacing(r, at, list->after,
                                 arena_printf(r->arena, "%.*s := %.*s", (int)(closer->start - list[1].start),
                                              r->best.sample.source.bytes + list[1].start, (int)reading->length,
                                              r->best.sample.input.bytes + reading->start));
    return false;
}

static bool is_separator(const OutlineToken *token)
{
    return token->kind == TOKEN_COMMA || token->kind == TOKEN_SEMICOLON;
}

static uint32_t entry_end(const Reducer *r, uint32_t at)
{
    while (!token_at(r, at)->closes && !is_separator(token_at(r, at)))
        at = token_at(r, at)->after;
    return at;
}

// Takes an entry out of a list of formals or actuals, with a separator. False if the list is too short.
static bool splice_entry(Reducer *r, uint32_t list, uint32_t position)
{
    uint32_t first = list + 1;
    for (; position > 0 && !token_at(r, first - 1)->closes; position--)
        first = entry_end(r, first) + 1;
    if (token_at(r, first - 1)->closes || token_at(r, first)->closes)
        return false;
    uint32_t after = entry_end(r, first);
    bool is_only = first == list + 1 && token_at(r, after)->closes;
    if (is_only && r->best.sample.language == LANGUAGE_MACRO)
        splice_tokens(r, list, after + 1, "");
    else if (token_at(r, after)->closes)
        splice_tokens(r, first - !is_only, after, "");
    else
        splice_tokens(r, first, after + 1, "");
    return true;
}

bool remove_parameter(Reducer *r, uint32_t at)
{
    TokenKind before = token_at(r, at - 1)->kind;
    if (before != TOKEN_PROCEDURE && before != TOKEN_FUNCTION)
        return false;
    for (uint32_t position = 0;; position++) {
        for (uint32_t use = 1; use + 1 < r->best.outline.count; use++)
            if (token_at(r, use)->name == token_at(r, at)->name && token_at(r, use + 1)->kind == TOKEN_OPEN_PAREN &&
                splice_entry(r, use + 1, position))
                use = token_at(r, use + 1)->after - 1;
        if (!r->splices.count)
            return false;
        if (try_splices(r))
            return true;
    }
}
