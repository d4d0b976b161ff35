// The tree as the views see it: which nodes show, and what they are called.
#ifndef MACRAME_LANG_SHOW_NODES_H
#define MACRAME_LANG_SHOW_NODES_H

#include "lang/show/show.h"
#include "lang/tree.h"

typedef enum { CHILD_NONE = '-', CHILD_TREE = 'o', CHILD_SEQUENCE = 's' } ChildShape;

bool is_leaf(const Program *program, Tree tree);
const char *node_symbol(const Program *program, const Node *node);
ChildShape node_child(const Node *node, bool is_right);
// The first statement that the language shows: of the program, from this one on, and after this one.
Tree first_root(const Program *program);
Tree first_shown(const Program *program, Tree statement);
Tree next_shown(const Program *program, Tree statement);
void write_leaf(Printer *printer, Buffer *out, Tree leaf);

#endif
