// The short way through a call of a leaf, of DEF or of arithmetic, if each argument is a stretch of text or a parameter
// that is handed on.
#ifndef MACRAME_EXPAND_GPM_LEAVES_H
#define MACRAME_EXPAND_GPM_LEAVES_H

#include "expand/gpm/machine.h"

// For MacroBody.leaf_needs.
static inline uint32_t gpm_leaf_needs(const GpmTokens *tokens, Text body)
{
    if (tokens->count > MAX_LEAF_PARTS || body.length > MAX_LEAF_ARGUMENT)
        return 0;
    uint32_t needs = 1;
    vec_each (const GpmToken, token, tokens) {
        if (token->is_code)
            return 0;
        if (token->action == GPM_SUBSTITUTE)
            needs = token->number < needs ? needs : token->number + 1U;
        else if (token->action != GPM_GO_ON && token->action != GPM_END_OF_BODY)
            return 0;
    }
    return needs;
}

// Returns the token that ends the argument, or NULL if it is not plain. Only the last may be code.
static inline const GpmToken *gpm_plain_argument(const Gpm *gpm, const GpmToken *token, Text *argument)
{
    *argument = (Text){gpm->text->text.bytes + token->offset, token->length};
    if (token->action == GPM_SUBSTITUTE) {
        if (token->length || token[1].length || token[1].is_code || token->number >= gpm->reader->argument_count ||
            mapped_has_pieces_after(&gpm->arguments, gpm->reader->base))
            return NULL;
        *argument = gpm_part(&gpm->arguments, gpm->reader, token++->number);
    }
    return (token->action == GPM_NEXT_ARGUMENT && !token->is_code) || token->action == GPM_APPLY ? token : NULL;
}

static inline void gpm_copy_leaf(Gpm *gpm, const GpmText *body, const Text *arguments)
{
    MappedText *target = gpm->target;
    for (const GpmToken *token = body->tokens;; token++) {
        if (token->length)
            mapped_append_padded(gpm->expander, target, body->text.bytes + token->offset, token->length);
        if (token->action == GPM_SUBSTITUTE)
            mapped_append_padded(gpm->expander, target, arguments[token->number].bytes,
                                 arguments[token->number].length);
        else if (token->action == GPM_END_OF_BODY)
            return;
    }
}

// Does all of the call that a token opens, and moves on to its last token. False if the call must go the long way.
static inline bool gpm_call_leaf(Gpm *gpm, const GpmToken **first)
{
    Text arguments[GPM_PARAMETERS];
    const GpmToken *last = gpm_plain_argument(gpm, *first + 1, arguments);
    const Definition *definition = last ? definitions_find(&gpm->definitions, macro_name(arguments[0])) : NULL;
    if (!definition || !definition->body.leaf_needs || !expander_may_call(gpm->expander))
        return false;
    uint32_t count = 1;
    while (last->action != GPM_APPLY) {
        last = count < GPM_PARAMETERS ? gpm_plain_argument(gpm, last + 1, &arguments[count++]) : NULL;
        if (!last)
            return false;
    }
    const MacroBody *body = &definition->body;
    if (body->storage && count >= body->leaf_needs && !last->is_code)
        gpm_copy_leaf(gpm, (const GpmText *)body->storage, arguments);
    else if (body->storage || count != body->leaf_needs ||
             !gpm_run_plain_builtin(gpm, body->detail, arguments, *first, last))
        return false;
    gpm->expander->call_count++;
    *first = last;
    return true;
}

#endif
