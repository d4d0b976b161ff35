// What the files of warnings share.
#ifndef MACRAME_LANG_WARNINGS_WARN_H
#define MACRAME_LANG_WARNINGS_WARN_H

#include "lang/warnings.h"

// warn.c
bool wants_warnings(const Parser *parser);
// Whether the user wrote it where it stands, or in the argument of a macro.
bool is_typed(const Parser *parser, Place place);
// Points at the word that starts at a place. NULL if that is not typed.
Diagnostic *warn(Parser *parser, Place place, const char *format, ...) PRINTF_LIKE(3, 4);
const char *object_name(Parser *parser, const Object *object);

// Calls visit for each object and each call in an expression, from left to right, until it returns true. A call's
// arguments are left to the visitor. `is_sure` is false in what AND or OR may pass over.
typedef bool Visitor(void *context, Tree tree, bool is_sure);
bool visit_operands(const Program *program, Tree expression, bool is_sure, Visitor *visit, void *context);

// The two branches of an IF. `otherwise` may be the next IF of a chain.
typedef struct {
    Tree then, otherwise;
} Branches;

static inline Branches branches_of(const Program *program, const Node *node)
{
    const Node *right = tree_node(program, node->right);
    return right->kind == NODE_ELSE ? (Branches){right->left, right->right} : (Branches){node->right, NO_TREE};
}

// The IF that is all of an ELSE branch, or NULL. Chains have no limit, so they are followed in a loop.
static inline const Node *chained_if(const Program *program, Tree otherwise)
{
    const Node *node = tree_node(program, otherwise);
    return node->kind == NODE_IF && !node->sibling ? node : NULL;
}

// recursion.c
void warn_of_recursion(Parser *parser, Tree statements);

// unset.c
// Returns for each object whether its value is used.
const bool *warn_of_unset_reads(Parser *parser, Arena *scratch);

#endif
