// The syntax tree, in prefix notation, as JSON, or for Graphviz. A chain of operators makes a tree of any depth, so
// nothing here recurses: text comes from a stack of steps, and the other two from a list in breadth-first order.
#include "lang/tree.h"

#include "base/json.h"
#include "lang/show/show.h"

enum { INDENT_STEP = 2, DEEPEST_INDENT = 512 }; // so that the text stays in proportion to the tree

typedef struct {
    const char *symbol;
    char children[2];
} NodeShape;

#define NODE_SHAPE(kind, symbol, left, right) {symbol, {left, right}},
static const NodeShape shapes[NODE_KIND_COUNT] = {NODE_KINDS(NODE_SHAPE)};

static bool is_leaf(const Program *program, Tree tree)
{
    return tree_tag(tree) != TREE_NODE || tree_node(program, tree)->kind == NODE_ERROR;
}

static const char *node_symbol(const Program *program, const Node *node)
{
    return node->kind == NODE_ROUTINE ? program->dialect->routine_symbol : shapes[node->kind].symbol;
}

// The first statement from this one on that the language shows.
static Tree first_shown(const Program *program, Tree statement)
{
    while (!program->dialect->shows_declarations && tree_is(program, statement, NODE_DECLARE, NODE_DECLARE))
        statement = tree_node(program, statement)->sibling;
    return statement;
}

static Tree next_shown(const Program *program, Tree statement)
{
    return first_shown(program, tree_node(program, statement)->sibling);
}

static void write_leaf(Printer *printer, Buffer *out, Tree leaf)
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
        bool is_sequence = shapes[node->kind].children[side] == 's';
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

static void write_tree_as_text(Printer *printer, Tree first)
{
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

// A node or a leaf with a number of its own: its index in the list. Its children follow one another there.
typedef struct {
    Tree tree;
    Place place;
    uint32_t starts[3]; // of its left children, of its right ones, and the end of those
} Item;

typedef VEC(Item) Items;

static void add_children(Printer *printer, Items *items, Tree child, char shape, Place place)
{
    const Program *program = printer->program;
    if (shape == 'o' && child) {
        Place own = tree_tag(child) == TREE_NODE ? tree_node(program, child)->place : place;
        vec_push(printer->scratch, items, (Item){.tree = child, .place = own});
    } else if (shape == 's') {
        for (Tree next = first_shown(program, child); next; next = next_shown(program, next))
            vec_push(printer->scratch, items, (Item){.tree = next, .place = tree_node(program, next)->place});
    }
}

// Returns how many of the first items are roots.
static uint32_t list_items(Printer *printer, Items *items, Tree first)
{
    add_children(printer, items, first, 's', NO_PLACE);
    uint32_t root_count = items->count;
    for (uint32_t i = 0; i < items->count; i++) {
        if (is_leaf(printer->program, items->items[i].tree))
            continue;
        const Node *node = tree_node(printer->program, items->items[i].tree);
        items->items[i].starts[0] = items->count;
        add_children(printer, items, node->left, shapes[node->kind].children[0], node->place);
        items->items[i].starts[1] = items->count;
        add_children(printer, items, node->right, shapes[node->kind].children[1], node->place);
        items->items[i].starts[2] = items->count;
    }
    return root_count;
}

// A leaf's label is its symbol without the outer brackets.
static Text item_label(Printer *printer, const Item *item)
{
    if (!is_leaf(printer->program, item->tree))
        return text_of(node_symbol(printer->program, tree_node(printer->program, item->tree)));
    printer->label.length = 0;
    write_leaf(printer, &printer->label, item->tree);
    return (Text){printer->label.bytes + 1, printer->label.length - 2};
}

static void write_ids(Buffer *out, const char *opening, uint32_t start, uint32_t end)
{
    buffer_puts(out, opening);
    for (uint32_t id = start; id < end; id++)
        buffer_printf(out, id == start ? "%u" : ", %u", id);
    buffer_put(out, ']');
}

static TypeId item_type(const Program *program, Tree tree)
{
    if (tree_tag(tree) == TREE_FIELD)
        return type_at(program, tree_index(tree))->inner;
    if (tree_is(program, tree, NODE_CALL, NODE_CALL)) // as a statement it has a sibling instead
        return tree_type(program, tree_node(program, tree)->left);
    return tree_is(program, tree, NODE_ARGUMENT, NODE_PACKAGE) ? TYPE_NONE : tree_type(program, tree);
}

static void write_tree_as_json(Printer *printer, const Items *items, uint32_t root_count)
{
    Buffer *out = printer->out;
    write_ids(out, "{\"roots\": [", 0, root_count);
    buffer_puts(out, ", \"nodes\": [");
    for (uint32_t id = 0; id < items->count; id++) {
        const Item *item = &items->items[id];
        Text label = item_label(printer, item);
        const char *blank = memchr(label.bytes, ' ', label.length);
        buffer_printf(out, "%s\n  {\"id\": %u", id ? "," : "", id);
        json_text(printer, "kind", (Text){label.bytes, blank ? (size_t)(blank - label.bytes) : label.length});
        json_text(printer, "label", label);
        json_type(printer, "type", item_type(printer->program, item->tree));
        write_ids(out, ", \"left\": [", item->starts[0], item->starts[1]);
        write_ids(out, ", \"right\": [", item->starts[1], item->starts[2]);
        json_span(printer, (Span){item->place, 1});
        buffer_put(out, '}');
    }
    buffer_puts(out, "\n]}\n");
}

static void write_dot_label(Buffer *out, Text label)
{
    for (size_t i = 0; i < label.length; i++) {
        if (label.bytes[i] == '"' || label.bytes[i] == '\\')
            buffer_put(out, '\\');
        buffer_put(out, label.bytes[i]);
        if (label.bytes[i] == '&')
            buffer_puts(out, "amp;");
    }
}

static void write_tree_as_dot(Printer *printer, const Items *items)
{
    Buffer *out = printer->out;
    buffer_puts(out, "digraph tree {\n  ordering=out;\n  node [shape=box, fontname=\"monospace\", height=0.3];\n");
    for (uint32_t id = 0; id < items->count; id++) {
        const Item *item = &items->items[id];
        buffer_printf(out, "  n%u [id=\"n%u_%u\", label=\"", id, id, item->place);
        write_dot_label(out, item_label(printer, item));
        buffer_puts(out, is_leaf(printer->program, item->tree) ? "\"];\n" : "\", style=rounded];\n");
        for (uint32_t child = item->starts[0]; child < item->starts[2]; child++) {
            bool is_otherwise = tree_is(printer->program, item->tree, NODE_ELSE, NODE_ELSE) && child >= item->starts[1];
            buffer_printf(out, "  n%u -> n%u%s;\n", id, child, is_otherwise ? " [style=dashed]" : "");
        }
    }
    buffer_puts(out, "}\n");
}

void show_tree(Printer *printer, ProgramFormat format)
{
    Tree first = first_shown(printer->program, routine_at(printer->program, ENTRY_ROUTINE)->body);
    Items items = {0};
    if (format == PROGRAM_TEXT) {
        write_tree_as_text(printer, first);
        return;
    }
    uint32_t root_count = list_items(printer, &items, first);
    if (format == PROGRAM_JSON)
        write_tree_as_json(printer, &items, root_count);
    else
        write_tree_as_dot(printer, &items);
}
