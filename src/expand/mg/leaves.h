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
        text = mg_typed_in(mg, parameter)->text;
        part = parameter->part;
    }
    *value = mg_spelling(text, part);
    return true;
}

static inline void mg_copy_leaf(Mg *mg, const MacroBody *body, const Text *values)
{
    const MgText *text = (const MgText *)body->storage;
    MappedText *target = mg->status.target;
    mg->expander->call_count++;
    for (const MgNode *node = &text->nodes[body->detail]; node->kind != MG_END_BODY; node++) {
        Text piece = node->kind == MG_TEXT ? mg_spelling(text, node) : values[node->detail];
        mapped_append_padded(mg->expander, target, piece.bytes, piece.length);
    }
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
    mg_copy_leaf(mg, body, values);
    return true;
}

// Reads the parameters of a call from its `[`, and returns their end. NULL if there is anything special in them.
static inline const char *mg_read_plain_parameters(const Mg *mg, const char *bracket, Text *values, uint32_t *count)
{
    const char *start = bracket + 1, *end = mg->expander->input.end;
    for (const char *block = start; block < end && block - bracket < MAX_LEAF_ARGUMENT; block += SCAN_WIDTH) {
        for (unsigned hits = scan_members(&mg->parser.bracket_stops, block); hits; hits &= hits - 1) {
            const char *at = block + __builtin_ctz(hits); // before `end`, since the window ends in zeros
            if ((*at != ',' && *at != ']') || *count > MG_PARAMETERS)
                return NULL;
            values[(*count)++] = (Text){start, (size_t)(at - start)};
            start = at + 1;
            if (*at == ']')
                return start;
        }
    }
    return NULL;
}

// Does all of a call that lies whole in the window, without even parsing it, and returns its end. NULL if that is not
// what starts at `at`.
static inline const char *mg_call_leaf_in_source(Mg *mg, const char *at)
{
    if (mg->parser.alphabet.roles[(unsigned char)*at] != MG_CALL_MARK)
        return NULL;
    Text values[MG_PARAMETERS + 1];
    values[0] = (Text){at + 1, scan_name_length(at + 1)};
    const Definition *definition = definitions_find(&mg->definitions, values[0]);
    if (!definition || !definition->body.leaf_needs || !expander_may_call(mg->expander))
        return NULL;
    const char *end = at + 1 + values[0].length, *next = end;
    while (is_blank(*next))
        next++;
    uint32_t count = 1;
    if (*next == '[')
        end = mg_read_plain_parameters(mg, next, values, &count);
    if (!end || is_non_ascii(*next) || next == mg->expander->input.end || count < definition->body.leaf_needs)
        return NULL;
    mg_copy_leaf(mg, &definition->body, values);
    return end;
}

#endif
