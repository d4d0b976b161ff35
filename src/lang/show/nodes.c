// The names and shapes of nodes, from the table in program.h.
#include "lang/show/nodes.h"

typedef struct {
    const char *symbol;
    char children[2];
} NodeShape;

#define NODE_SHAPE(kind, symbol, left, right) {symbol, {left, right}},
static const NodeShape shapes[NODE_KIND_COUNT] = {NODE_KINDS(NODE_SHAPE)};

bool is_leaf(const Program *program, Tree tree)
{
    return tree_tag(tree) != TREE_NODE || tree_node(program, tree)->kind == NODE_ERROR;
}

const char *node_symbol(const Program *program, const Node *node)
{
    return node->kind == NODE_ROUTINE ? program->dialect->routine_symbol : shapes[node->kind].symbol;
}

ChildShape node_child(const Node *node, bool is_right)
{
    return (ChildShape)shapes[node->kind].children[is_right];
}

Tree first_root(const Program *program)
{
    return first_shown(program, routine_at(program, ENTRY_ROUTINE)->body);
}

Tree first_shown(const Program *program, Tree statement)
{
    while (!program->dialect->shows_declarations && tree_is(program, statement, NODE_DECLARE, NODE_DECLARE))
        statement = tree_node(program, statement)->sibling;
    return statement;
}

Tree next_shown(const Program *program, Tree statement)
{
    return first_shown(program, tree_node(program, statement)->sibling);
}

void write_leaf(Printer *printer, Buffer *out, Tree leaf)
{
    const Program *program = printer->program;
    if (tree_tag(leaf) == TREE_OBJECT) {
        write_object(printer, out, tree_object(program, leaf));
    } else if (tree_tag(leaf) == TREE_LITERAL) {
        write_literal(program, out, literal_at(program, tree_index(leaf)));
    } else if (tree_tag(leaf) == TREE_FIELD) {
        write_type(program, out, tree_index(leaf));
    } else {
        buffer_puts(out, "(ERROR ");
        write_name(program, out, tree_node(program, leaf)->left, tree_node(program, leaf)->place);
        buffer_put(out, ')');
    }
}
