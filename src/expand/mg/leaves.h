// The short way through a call of a leaf, if each parameter is free text, typed in the call or handed on.
#ifndef MACRAME_EXPAND_MG_LEAVES_H
#define MACRAME_EXPAND_MG_LEAVES_H

#include "expand/mg/machine.h"

// For MacroBody.leaf_needs. The body is an MG_PART.
static inline uint32_t mg_leaf_needs(const MgNode *body)
{
    if (body->size > MAX_LEAF_PARTS || body->length > MAX_LEAF_ARGUMENT)
        return 0;
    uint32_t needs = 1;
    for (const MgNode *node = body + 1; node->kind != MG_END_BODY; node++) {
        if (node->kind == MG_PARAMETER)
            needs = node->detail < needs ? needs : node->detail + 1U;
        else if (node->kind != MG_TEXT)
            return 0;
    }
    return needs;
}

static inline bool mg_plain_parameter(const Mg *mg, const MgNode *part, Text *value)
{
    const MgText *text = mg->status.text;
    if (!mg_is_plain(part)) {
        const MgParameter *parameter = mg_handed_on(mg, part);
        if (!parameter || !mg_is_plain(parameter->part))
            return false;
        text = mg->levels.items[parameter->call].below.text;
        part = parameter->part;
    }
    *value = mg_spelling(text, part);
    return true;
}

// Does all of a call. False if it must go the long way.
static inline bool mg_call_leaf(Mg *mg, const MgNode *site, const MacroBody *body)
{
    if (site->part_count + 1U < body->leaf_needs || site->length > MAX_LEAF_ARGUMENT ||
        !expander_may_call(mg->expander))
        return false;
    Text values[MG_PARAMETERS + 1];
    values[0] = mg_name(mg->status.text, site);
    const MgNode *part = site + 1;
    for (uint32_t i = 1; i < body->leaf_needs; i++, part += part->size)
        if (!mg_plain_parameter(mg, part, &values[i]))
            return false;
    mg->expander->call_count++;
    const MgText *text = (const MgText *)body->storage;
    for (const MgNode *node = &text->nodes[body->detail]; node->kind != MG_END_BODY; node++) {
        Text piece = node->kind == MG_TEXT ? mg_spelling(text, node) : values[node->detail];
        mapped_append_padded(mg->expander, mg->status.target, piece.bytes, piece.length);
    }
    return true;
}

#endif
