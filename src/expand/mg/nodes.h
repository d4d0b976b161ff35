// Building the list of nodes. A head or a part is added when it starts, and learns its length and size when it ends.
#ifndef MACRAME_EXPAND_MG_NODES_H
#define MACRAME_EXPAND_MG_NODES_H

#include "expand/mg/window.h"

enum { LEFT_OPERAND, RIGHT_OPERAND, THEN_BRANCH, ELSE_BRANCH }; // the parts of a conditional

static inline void grow_nodes(MgParser *parser)
{
    expander_check_records(parser->expander, parser->nodes.count * (sizeof(MgNode) + sizeof(MgOpen) / 2));
    vec_reserve(parser->expander->arena, &parser->nodes, (size_t)parser->nodes.count + 1);
}

static inline MgNode *add_node(MgParser *parser, MgNodeKind kind, uint32_t start, uint32_t end)
{
    if (parser->nodes.count == parser->nodes.capacity)
        grow_nodes(parser);
    MgNode *node = &parser->nodes.items[parser->nodes.count++];
    *node = (MgNode){.kind = (uint8_t)kind, .offset = start, .length = end - start, .size = 1};
    return node;
}

// Ends the free text at `end`. The next starts at `next`.
static inline void end_text(MgParser *parser, uint32_t end, uint32_t next)
{
    if (end > parser->text_start)
        add_node(parser, MG_TEXT, parser->text_start, end);
    parser->text_start = next;
}

static inline MgNode *head_of(const MgParser *parser, const MgOpen *open)
{
    return &parser->nodes.items[open->head];
}

static inline uint32_t start_part(MgParser *parser, MgOpen *open, uint32_t at)
{
    while (open->is_conditional && is_white_space(peek(parser, at)))
        at++;
    open->part = parser->nodes.count;
    open->cover_end = 0;
    add_node(parser, MG_PART, at, at);
    parser->text_start = at;
    return at;
}

static inline MgNodeKind end_kind(const MgNode *head)
{
    if (head->kind == MG_CALL)
        return MG_END_PARAMETER;
    if (head->kind == MG_DEFINITION)
        return MG_END_BODY;
    if (head->part_count >= THEN_BRANCH)
        return MG_END_BRANCH;
    return head->part_count == LEFT_OPERAND ? MG_END_LEFT : MG_END_RIGHT;
}

// Takes the opening bracket off a part. It is the first byte of the part's first text.
static inline void uncover(MgParser *parser, MgNode *part)
{
    if (parser->text_start == part->offset++) {
        parser->text_start++;
    } else {
        part[1].offset++;
        part[1].length--;
    }
}

static inline void end_part(MgParser *parser, const MgOpen *open, uint32_t end)
{
    MgNode *head = head_of(parser, open), *part = &parser->nodes.items[open->part];
    while (open->is_conditional && end > parser->text_start && is_white_space(parser->bytes[end - 1]))
        end--;
    if (open->cover_end == end && parser->bytes[part->offset] == '[' && head->kind != MG_DEFINITION) {
        uncover(parser, part);
        end--;
    }
    part->length = end - part->offset;
    MgNodeKind kind = end_kind(head);
    head->part_count += head->part_count < MG_PARAMETERS;
    if (kind == MG_END_PARAMETER && parser->nodes.count == open->part + 1 && parser->text_start == part->offset &&
        !parser->traced)
        return;
    end_text(parser, end, end);
    add_node(parser, kind, end, end);
    parser->nodes.items[open->part].size = parser->nodes.count - open->part;
}

// The last node is its head, and its first part starts at `at`.
static inline uint32_t open_construct(MgParser *parser, MgOpen open, uint32_t at)
{
    open.head = parser->nodes.count - 1;
    vec_push(parser->expander->arena, &parser->open, open);
    return start_part(parser, &vec_last(&parser->open), at);
}

static inline uint32_t close_construct(MgParser *parser, uint32_t end)
{
    const MgOpen *open = &vec_pop(&parser->open);
    MgNode *head = head_of(parser, open);
    head->length = end - head->offset;
    head->size = parser->nodes.count - open->head;
    parser->text_start = end;
    return end;
}

static inline void add_head(MgParser *parser, MgNodeKind kind, uint32_t at, uint32_t name, uint32_t name_end)
{
    end_text(parser, at, name_end);
    MgNode *head = add_node(parser, kind, at, name_end);
    head->mark_length = (uint8_t)(name - at);
    head->name_length = name_end - name;
}

#endif
