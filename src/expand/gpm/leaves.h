// The short way through a call of a leaf, of DEF or of arithmetic, if each argument is one token. The call is not
// opened, and its arguments are not collected: they are used where they stand.
#ifndef MACRAME_EXPAND_GPM_LEAVES_H
#define MACRAME_EXPAND_GPM_LEAVES_H

#include "expand/arithmetic.h"
#include "expand/gpm/machine.h"

// For MacroBody.leaf_needs.
static inline uint32_t gpm_leaf_needs(const GpmTokens *tokens, Text body)
{
    if (tokens->count > MAX_LEAF_PARTS || body.length > MAX_LEAF_ARGUMENT)
        return 0;
    uint32_t needs = 1;
    vec_each (const GpmToken, token, tokens) {
        if (token->quoting == GPM_QUOTED_CODE || (token->action != GPM_GO_ON && token->action != GPM_END_OF_BODY))
            return 0;
        if (token->parameter != GPM_NO_PARAMETER && token->parameter >= needs)
            needs = token->parameter + 1U;
    }
    return needs;
}

static inline bool gpm_is_supplied(const Gpm *gpm, const GpmToken *token)
{
    return token->parameter == GPM_NO_PARAMETER || token->parameter < gpm->reader->argument_count;
}

// False unless a token is text alone, or a short parameter alone that has no place to pass on.
static inline bool gpm_plain_text(const Gpm *gpm, const GpmToken *token, Text *text)
{
    if (token->parameter == GPM_NO_PARAMETER) {
        *text = (Text){gpm->text->text.bytes + token->offset, token->length};
        return true;
    }
    if (token->length || !gpm_is_supplied(gpm, token) || gpm->reader->is_placed)
        return false;
    *text = gpm_argument(gpm->reader, token->parameter);
    return text->length < GPM_FOLD_SIZE;
}

// `name` is the token after the `$`. Returns the call's last token, or NULL if the call must go the long way.
static inline const GpmToken *gpm_copy_leaf(Gpm *gpm, const GpmText *body, const GpmToken *name)
{
    const GpmToken *last = name;
    while (last->action == GPM_NEXT_ARGUMENT)
        if (!gpm_is_supplied(gpm, ++last))
            return NULL;
    if (last->action != GPM_APPLY || (size_t)(last + 1 - name) < body->macro.leaf_needs)
        return NULL;
    for (const GpmToken *token = body->tokens;; token++) {
        if (token->length)
            mapped_append_padded(gpm->expander, gpm->target, body->text.bytes + token->offset, token->length);
        if (token->parameter != GPM_NO_PARAMETER) {
            const GpmToken *argument = name + token->parameter;
            if (argument->length)
                gpm_copy_text(gpm, argument);
            if (argument->parameter != GPM_NO_PARAMETER)
                gpm_copy_parameter(gpm, argument->parameter);
        }
        if (token->action == GPM_END_OF_BODY)
            return last;
    }
}

static inline bool gpm_define_plainly(Gpm *gpm, Text name, Text typed, const GpmToken *first, const GpmToken *last)
{
    const GpmText *text = gpm->text;
    if (text->origin == NO_ORIGIN)
        return false;
    Extent call = {text->origin + first->mark, last->mark + last->mark_length - first->mark};
    // With its place, a body that a macro makes is found among the recent ones.
    bool is_placed = last->quoting == GPM_QUOTED_CODE || (last->length && !text->is_source);
    Origin origin = is_placed ? text->origin + last->offset : NO_ORIGIN;
    const MacroBody *body = gpm_recent_body(gpm, call.origin, origin, typed.length);
    if (!body) {
        Piece piece = {.length = last->length, .origin = origin, .copied = true};
        body = gpm_make_body(gpm, typed, &(PieceRange){&piece, is_placed, 0, typed.length}, call);
    }
    definitions_add(&gpm->definitions, gpm_scope_in(gpm, gpm->top), name, body);
    return true;
}

static inline bool gpm_compute_plainly(Gpm *gpm, char operation, Text left, Text right)
{
    NumberSpace space;
    Text digits = arithmetic_try(&space, operation, left, right);
    mapped_append_padded(gpm->expander, gpm->target, digits.bytes, digits.length);
    return digits.length != 0;
}

// The same for DEF and arithmetic.
static inline const GpmToken *gpm_run_plain_builtin(Gpm *gpm, const Definition *builtin, const GpmToken *name)
{
    Text first, second;
    if (name[0].action != GPM_NEXT_ARGUMENT || name[1].action != GPM_NEXT_ARGUMENT || name[2].action != GPM_APPLY ||
        !gpm_plain_text(gpm, &name[1], &first) || !gpm_plain_text(gpm, &name[2], &second))
        return NULL;
    bool is_done = builtin->body.detail == GPM_BUILTIN_DEF
                       ? gpm_define_plainly(gpm, first, second, name - 1, name + 2)
                       : gpm_compute_plainly(gpm, builtin->spelling[0], first, second);
    return is_done ? name + 2 : NULL;
}

// The same for any call.
static inline const GpmToken *gpm_call_leaf(Gpm *gpm, const GpmToken *name)
{
    Text spelling;
    if (!gpm_plain_text(gpm, name, &spelling))
        return NULL;
    const Definition *definition = definitions_find(&gpm->definitions, spelling);
    if (!definition || !definition->body.leaf_needs || !expander_may_call(gpm->expander))
        return NULL;
    const GpmText *body = (const GpmText *)definition->body.storage;
    return body ? gpm_copy_leaf(gpm, body, name) : gpm_run_plain_builtin(gpm, definition, name);
}

#endif
