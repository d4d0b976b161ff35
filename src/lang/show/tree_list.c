// The syntax tree as a flat list in preorder, and that list as JSON and for Graphviz.
#include <ctype.h>

#include "base/utf8.h"
#include "lang/show/nodes.h"

// A tree that is still to be listed.
typedef struct {
    Tree tree;
    uint32_t parent;
    bool is_right, has_siblings;
} Waiting;

static TypeId type_of(const Program *program, Tree tree)
{
    if (tree_tag(tree) == TREE_FIELD) {
        const Type *leaf = type_at(program, tree_index(tree));
        return leaf->kind == TYPE_FIELD ? leaf->inner : tree_index(tree);
    }
    if (tree_is(program, tree, NODE_CALL, NODE_CALL)) // as a statement it has a sibling instead
        return tree_type(program, tree_node(program, tree)->left);
    return tree_is(program, tree, NODE_ARGUMENT, NODE_PACKAGE) ? TYPE_NONE : tree_type(program, tree);
}

// The word or the symbol at a place.
static Span span_at(const Program *program, Place place)
{
    const unsigned char *start =
        (const unsigned char *)sources_spelling(program->module.sources, (Span){place, 1}).bytes;
    uint32_t length = 0;
    while (isalnum(start[length]) || start[length] == '_')
        length++;
    if (!length)
        length = strchr("</>", start[0]) && (start[1] == '=' || start[1] == '>') ? 2 : 1;
    return (Span){place, length};
}

// A leaf's label is its symbol without the outer brackets, and its kind is the first word of that.
static ShownNode describe(Printer *printer, Arena *arena, Waiting item)
{
    const Program *program = printer->program;
    ShownNode shown = {.type = shown_type(program, arena, type_of(program, item.tree)),
                       .parent = item.parent,
                       .is_right = item.is_right};
    if (is_leaf(program, item.tree)) {
        printer->label.length = 0;
        write_leaf(printer, &printer->label, item.tree);
        shown.label = arena_copy(arena, printer->label.bytes + 1, printer->label.length - 2);
        shown.kind = arena_copy(arena, shown.label, strcspn(shown.label, " "));
    } else {
        shown.kind = shown.label = node_symbol(program, tree_node(program, item.tree));
        shown.span = span_at(program, tree_node(program, item.tree)->place);
    }
    return shown;
}

ShownTree program_tree(const Program *program, Arena *arena)
{
    Printer printer = {.program = program, .label.arena = arena};
    ShownTree list = {0};
    VEC(Waiting) stack = {0};
    if (!program->syntax_error_count)
        vec_push(arena, &stack, (Waiting){first_root(program), NO_PARENT, false, true});
    while (stack.count) {
        Waiting item = vec_pop(&stack);
        if (!item.tree)
            continue;
        if (item.has_siblings)
            vec_push(arena, &stack, (Waiting){next_shown(program, item.tree), item.parent, item.is_right, true});
        vec_push(arena, &list, describe(&printer, arena, item));
        for (int side = 1; side >= 0 && !is_leaf(program, item.tree); side--) {
            const Node *node = tree_node(program, item.tree);
            Tree child = side ? node->right : node->left;
            bool is_sequence = node_child(node, side) == CHILD_SEQUENCE;
            vec_push(arena, &stack,
                     (Waiting){is_sequence ? first_shown(program, child) : child, list.count - 1, side, is_sequence});
        }
    }
    return list;
}

// By node: the end of its subtree in the list, which is where its next sibling would be.
static uint32_t *find_ends(Arena *scratch, const ShownTree *tree)
{
    uint32_t *ends = arena_array(scratch, uint32_t, tree->count);
    for (uint32_t id = tree->count; id--;) {
        uint32_t parent = tree->items[id].parent;
        ends[id] = ends[id] ? ends[id] : id + 1;
        if (parent != NO_PARENT && !ends[parent])
            ends[parent] = ends[id];
    }
    return ends;
}

// Lists the subtrees from `id` to `end` for as long as they are on one side, and returns where it stopped.
static uint32_t write_ids(Buffer *out, const ShownTree *tree, const uint32_t *ends, uint32_t id, uint32_t end,
                          bool is_right)
{
    buffer_put(out, '[');
    for (const char *separator = ""; id < end && tree->items[id].is_right == is_right; id = ends[id], separator = ", ")
        buffer_printf(out, "%s%u", separator, id);
    buffer_put(out, ']');
    return id;
}

static void write_json(Printer *printer, const ShownTree *tree)
{
    Buffer *out = printer->out;
    const uint32_t *ends = find_ends(printer->scratch, tree);
    buffer_puts(out, "{\"roots\": ");
    write_ids(out, tree, ends, 0, tree->count, false);
    buffer_puts(out, ", \"nodes\": [");
    for (uint32_t id = 0; id < tree->count; id++) {
        const ShownNode *node = &tree->items[id];
        json_open_item(printer, id == 0, node->kind);
        buffer_printf(out, ", \"id\": %u", id);
        json_string(printer, "label", node->label);
        json_string(printer, "type", node->type);
        buffer_puts(out, ", \"left\": ");
        uint32_t first_right = write_ids(out, tree, ends, id + 1, ends[id], false);
        buffer_puts(out, ", \"right\": ");
        write_ids(out, tree, ends, first_right, ends[id], true);
        json_span(printer, node->span);
        buffer_put(out, '}');
    }
    buffer_puts(out, "\n]}\n");
}

// dot refuses a string of over 16 KB, and could not draw it. So a long label is cut.
static void write_dot_label(Buffer *out, const char *label)
{
    enum { MAX_LABEL = 400 };
    for (const char *end = label + text_start(text_of(label), MAX_LABEL).length; label < end; label++) {
        if (*label == '"' || *label == '\\')
            buffer_put(out, '\\');
        buffer_put(out, *label);
        if (*label == '&')
            buffer_puts(out, "amp;");
    }
    buffer_puts(out, *label ? "..." : "");
}

static void write_dot(Buffer *out, const ShownTree *tree)
{
    buffer_puts(out, "digraph tree {\n  ordering=out;\n  node [shape=box, fontname=\"monospace\", height=0.3];\n");
    for (uint32_t id = 0; id < tree->count; id++) {
        const ShownNode *node = &tree->items[id];
        buffer_printf(out, "  n%u [label=\"", id);
        write_dot_label(out, node->label);
        buffer_puts(out, node->span.start ? "\", style=rounded];\n" : "\"];\n");
        if (node->parent == NO_PARENT)
            continue;
        bool is_otherwise = node->is_right && strcmp(tree->items[node->parent].kind, "ELSE") == 0;
        buffer_printf(out, "  n%u -> n%u%s;\n", node->parent, id, is_otherwise ? " [style=dashed]" : "");
    }
    buffer_puts(out, "}\n");
}

void show_tree_list(Printer *printer, ProgramFormat format)
{
    ShownTree tree = program_tree(printer->program, printer->scratch);
    if (format == PROGRAM_JSON)
        write_json(printer, &tree);
    else
        write_dot(printer->out, &tree);
}
