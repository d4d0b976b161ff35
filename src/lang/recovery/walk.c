// One step of the walk, and the three rules of indentation. A phrase stands in line with the one before it, or else to
// the right of the one around it. A closer stands in line with its opener. Any other line is indented more than its
// phrase.
#include "lang/recovery/walk.h"

#include <stdlib.h>

Progress walk_start(Walker *walker)
{
    vec_push(walker->arena, &walker->frames, (Frame){.vertex = NO_VERTEX});
    return (Progress){.frame = {.indent = NO_INDENT, .sibling_indent = NO_INDENT, .vertex = walker->graph.start}};
}

// A token that is taken out leaves its blank behind, so one column does not count.
static bool lines_up(const Token *token, int32_t indent)
{
    return abs((int32_t)token->indent - indent) <= 1;
}

static bool is_misplaced_phrase(Frame around, const Token *token)
{
    return around.sibling_indent == NO_INDENT ? (int32_t)token->indent <= around.indent
                                              : !lines_up(token, around.sibling_indent);
}

static bool is_misplaced_part(Frame phrase, const Token *token)
{
    const TokenSet may_line_up = LIST_OPENERS | TOKENS(TOKEN_CLOSE_PAREN);
    if (TOKENS(token->kind) & CLOSERS)
        return !lines_up(token, phrase.indent);
    if (token_is_supplied(token) || token->kind == TOKEN_END_OF_TEXT)
        return false;
    return (int32_t)token->indent < phrase.indent + !(TOKENS(token->kind) & may_line_up);
}

// A call at the end of a rule needs no frame to return to.
static void enter_rule(Walker *walker, Progress *progress, const Vertex *call, const Token *token, uint32_t index)
{
    Frame *frame = &progress->frame;
    bool is_phrase = call->rule->role == RULE_PHRASE;
    if (is_phrase && token->starts_line) {
        progress->flaws += is_misplaced_phrase(*frame, token);
        frame->sibling_indent = (int32_t)token->indent;
    }
    if (call->next != END_OF_RULE) {
        frame->vertex = call->next;
        vec_push(walker->arena, &walker->frames, *frame);
        frame->caller = walker->frames.count - 1;
    }
    frame->vertex = call->entry;
    frame->sibling_indent = NO_INDENT;
    if (is_phrase) {
        frame->opener = index;
        frame->indent = (int32_t)token->indent;
        progress->starts_phrase = true;
    }
}

const Vertex *walk_next_choice(const Walker *walker, Frame *frame)
{
    while (frame->vertex == END_OF_RULE)
        *frame = walker->frames.items[frame->caller];
    if (frame->vertex == NO_VERTEX)
        return NULL;
    const Vertex *choice = &walker->graph.vertices.items[frame->vertex];
    frame->vertex = choice->alternative;
    return choice;
}

bool walk_step(Walker *walker, Progress *progress, const Token *token, uint32_t index)
{
    const TokenSet readings = TOKENS(token->kind) | TOKENS(token->meaning);
    Progress after = {.frame = progress->frame, .flaws = progress->flaws};
    const Vertex *choice = NULL;
    for (; (choice = walk_next_choice(walker, &after.frame)); walker->steps++) {
        if (!(choice->first & readings))
            continue;
        if (!choice->rule)
            break;
        enter_rule(walker, &after, choice, token, index);
    }
    if (!choice)
        return false;
    if (token->starts_line && !after.starts_phrase && !progress->took_line)
        after.flaws += is_misplaced_part(after.frame, token);
    after.starts_phrase |= (readings & (CLOSERS | TOKENS(TOKEN_END_OF_TEXT))) != 0;
    after.took_line = token->starts_line && after.starts_phrase && token_is_supplied(token);
    after.flaws = walker->heeds_layout ? after.flaws : 0;
    after.frame.vertex = choice->next;
    *progress = after;
    return true;
}

TokenSet walk_expected(const Walker *walker, Progress progress)
{
    TokenSet expected = 0;
    for (const Vertex *choice; (choice = walk_next_choice(walker, &progress.frame));)
        expected |= choice->first;
    return expected;
}

TokenKind walk_shortest(const Walker *walker, Progress progress)
{
    const Vertex *choice = NULL;
    while ((choice = walk_next_choice(walker, &progress.frame)) && (choice->alternative || choice->rule))
        if (!choice->alternative)
            progress.frame.vertex = choice->entry;
    return choice ? (TokenKind)__builtin_ctzll(choice->first) : TOKEN_END_OF_TEXT;
}
