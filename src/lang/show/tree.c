// The syntax tree in prefix notation. A chain of operators makes a tree of any depth, so the text comes from a stack
// of steps, and nothing recurses.
#include "lang/show/nodes.h"

enum { INDENT_STEP = 2, DEEPEST_INDENT = 512 }; // so that the text stays in proportion to the tree

typedef enum { STEP_TREE, STEP_SEQUENCE, STEP_SIBLINGS, STEP_CLOSE_NODE, STEP_CLOSE_SEQUENCE } StepKind;

typedef struct {
    StepKind kind;
    Tree tree;
    uint32_t indent;
    Place place; // of the node above, which its leaves share
} Step;

typedef VEC(Step) Steps;

// A line that holds only the brace of a sequence is continued.
static void start_line(Printer *printer, Step step)
{
    Buffer *out = printer->out;
    if (out->length && out->bytes[out->length - 1] == ' ')
        return;
    listing_mark(printer->listing, step.place);
    buffer_repeat(out, ' ', step.indent < DEEPEST_INDENT ? step.indent : DEEPEST_INDENT);
}

static void write_line(Printer *printer, Step step, const char *text)
{
    start_line(printer, step);
    buffer_puts(printer->out, text);
}

static void open_tree(Printer *printer, Steps *steps, Step step)
{
    const Program *program = printer->program;
    if (is_leaf(program, step.tree)) {
        start_line(printer, step);
        write_leaf(printer, printer->out, step.tree);
        buffer_put(printer->out, '\n');
        return;
    }
    const Node *node = tree_node(program, step.tree);
    step.place = node->place;
    start_line(printer, step);
    buffer_printf(printer->out, "(%s\n", node_symbol(program, node));
    vec_push(printer->scratch, steps, (Step){STEP_CLOSE_NODE, NO_TREE, step.indent, node->place});
    for (int side = 1; side >= 0; side--) {
        Tree child = side ? node->right : node->left;
        bool is_sequence = node_child(node, side) == CHILD_SEQUENCE;
        if (is_sequence || child)
            vec_push(printer->scratch, steps,
                     (Step){is_sequence ? STEP_SEQUENCE : STEP_TREE, child, step.indent + INDENT_STEP, node->place});
    }
}

static void open_sequence(Printer *printer, Steps *steps, Step step)
{
    step.tree = first_shown(printer->program, step.tree);
    if (!step.tree) {
        write_line(printer, step, "{ }\n");
        return;
    }
    if (next_shown(printer->program, step.tree)) {
        vec_push(printer->scratch, steps, (Step){STEP_CLOSE_SEQUENCE, NO_TREE, step.indent, step.place});
        step.place = tree_node(printer->program, step.tree)->place;
        write_line(printer, step, "{ ");
        step.indent += INDENT_STEP;
    }
    step.kind = STEP_SIBLINGS;
    vec_push(printer->scratch, steps, step);
}

void show_tree_text(Printer *printer)
{
    Tree first = first_root(printer->program);
    Steps steps = {0};
    vec_push(printer->scratch, &steps, (Step){.kind = STEP_SIBLINGS, .tree = first});
    while (steps.count) {
        Step step = vec_pop(&steps);
        if (step.kind == STEP_TREE) {
            open_tree(printer, &steps, step);
        } else if (step.kind == STEP_SEQUENCE) {
            open_sequence(printer, &steps, step);
        } else if (step.kind != STEP_SIBLINGS) {
            write_line(printer, step, step.kind == STEP_CLOSE_NODE ? ")\n" : "}\n");
        } else if (step.tree) {
            vec_push(printer->scratch, &steps,
                     (Step){STEP_SIBLINGS, next_shown(printer->program, step.tree), step.indent, step.place});
            open_tree(printer, &steps, step);
        }
    }
}
