// Building and reading the syntax tree. A node has two children and a sibling; program.h lists the kinds.
#ifndef MACRAME_LANG_TREE_H
#define MACRAME_LANG_TREE_H

#include "lang/program.h"

// Statements or arguments, while they are being linked as siblings.
typedef struct {
    Tree first, last;
} Sequence;

typedef struct {
    Tree tree;
    uint8_t truth; // Truth
} Condition;

static inline Tree tree_make(TreeTag tag, uint32_t index)
{
    return index << TREE_TAG_BITS | tag;
}

static inline TreeTag tree_tag(Tree tree)
{
    return (TreeTag)(tree & ((1U << TREE_TAG_BITS) - 1));
}

static inline uint32_t tree_index(Tree tree)
{
    return tree >> TREE_TAG_BITS;
}

static inline Node *tree_node(const Program *program, Tree tree)
{
    return &program->nodes.items[tree_index(tree)];
}

static inline Object *tree_object(const Program *program, Tree tree)
{
    return object_at(program, tree_index(tree));
}

static inline bool is_comparison(NodeKind kind)
{
    return kind >= NODE_EQ && kind <= NODE_GE;
}

static inline bool is_prefix(NodeKind kind)
{
    return kind >= NODE_NEG && kind <= NODE_NOT;
}

static inline bool is_short_circuit(NodeKind kind)
{
    return kind == NODE_AND || kind == NODE_OR;
}

// Whether it is a node whose kind lies from `first` to `last`.
static inline bool tree_is(const Program *program, Tree tree, NodeKind first, NodeKind last)
{
    return tree_tag(tree) == TREE_NODE && tree_node(program, tree)->kind >= first &&
           tree_node(program, tree)->kind <= last;
}

static inline Tree tree_add(Program *program, NodeKind kind, Place place, Tree left, Tree right)
{
    vec_push(program->arena, &program->nodes,
             (Node){.kind = (uint8_t)kind, .place = place, .left = left, .right = right});
    return tree_make(TREE_NODE, program->nodes.count - 1);
}

static inline void sequence_add(Program *program, Sequence *sequence, Tree node)
{
    tree_node(program, node)->sibling = NO_TREE;
    *(sequence->last ? &tree_node(program, sequence->last)->sibling : &sequence->first) = node;
    sequence->last = node;
}

// The object that a variable, or a part of one, belongs to.
static inline ObjectId tree_root(const Program *program, Tree variable)
{
    while (tree_tag(variable) == TREE_NODE)
        variable = tree_node(program, variable)->left;
    return tree_index(variable);
}

// The type of an expression.
static inline TypeId tree_type(const Program *program, Tree tree)
{
    if (tree_tag(tree) == TREE_NODE)
        return tree_node(program, tree)->type;
    if (tree_tag(tree) == TREE_OBJECT)
        return tree_object(program, tree)->type;
    return literal_at(program, tree_index(tree))->type;
}

// The IR operation for NODE_ADD to NODE_MOD, or for NODE_NEG.
static inline IrOp arithmetic_operation(NodeKind kind, bool on_reals)
{
    static const uint8_t operations[][2] = {
        [NODE_ADD] = {IR_ADD, IR_FADD}, [NODE_SUB] = {IR_SUB, IR_FSUB}, [NODE_MUL] = {IR_MUL, IR_FMUL},
        [NODE_DIV] = {IR_DIV, IR_FDIV}, [NODE_MOD] = {IR_MOD},          [NODE_NEG] = {IR_NEG, IR_FNEG}};
    return (IrOp)operations[kind][on_reals];
}

// A chain of IFs, each in the ELSE of the one before, while it is being built from the top down.
typedef struct {
    Tree first, last;
} IfChain;

// Gives the chain's last IF its ELSE.
static inline void if_chain_close(Program *program, IfChain *chain, Place else_place, Tree statements)
{
    Tree branches = tree_add(program, NODE_ELSE, else_place, tree_node(program, chain->last)->right, statements);
    tree_node(program, chain->last)->right = branches;
}

static inline void if_chain_add(Program *program, IfChain *chain, Place place, Condition condition, Tree statements)
{
    Tree node = tree_add(program, NODE_IF, place, condition.tree, statements);
    tree_node(program, node)->truth = condition.truth;
    if (chain->last)
        if_chain_close(program, chain, place, node);
    else
        chain->first = node;
    chain->last = node;
}

#define tree_each(program, node, first)                                                                                \
    for (Node *node = tree_node(program, first); node != (program)->nodes.items;                                       \
         node = tree_node(program, node->sibling))

#endif
