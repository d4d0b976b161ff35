// The front end's views. Tokens and tables go into the page as graders get them. The tree is cut into parts that dot
// lays out one by one, since its time grows faster than the graph.
#include "base/utf8.h"
#include "explain/page.h"

enum {
    PART_SIZE = 120,    // nodes, after which a part ends at the next statement
    LARGEST_PART = 300, // or here
    MAX_DRAWN_NODES = 40000,
    MAX_BOX_TEXT = 28, // characters
    MAX_LABEL = 200,
};

// False if the program does not have it.
static bool put_view(Page *page, const char *key, const Program *program, ProgramView view)
{
    Listing listing = listing_create(arena_child(page->arena), page->sources);
    bool is_shown = program_show(program, view, PROGRAM_JSON, &listing);
    if (is_shown) {
        put_json(&page->data, "\"%s\":", key);
        buffer_append(&page->data, listing.text.bytes, listing.text.length);
    }
    arena_free(listing.text.arena);
    return is_shown;
}

static bool is_leaf(const ShownNode *node)
{
    return strcmp(node->kind, node->label) != 0;
}

// A leaf's box has its kind and its name, or a literal's value, and leaves the other attributes to a tooltip.
static Text box_text(const ShownNode *node)
{
    if (!is_leaf(node))
        return text_of(node->label);
    const char *name = node->label + strlen(node->kind) + 1;
    const char *end = strstr(node->kind, "LIT") ? strrchr(name, ' ') : name + strcspn(name, " ");
    return (Text){node->label, (size_t)(end - node->label)};
}

static void put_nodes(Buffer *out, ShownTree tree)
{
    put_json(out, "\"nodes\":[");
    vec_each (const ShownNode, node, &tree) {
        put_json(out, "{\"parent\":%d,\"place\":%u", node->parent == NO_PARENT ? -1 : (int)node->parent,
                 node->span.start);
        put_text(out, "text", text_start(box_text(node), MAX_LABEL));
        if (is_leaf(node))
            put_text(out, "symbol", text_start(text_of(node->label), MAX_LABEL));
        if (node->type && *node->type)
            put_text(out, "type", text_start(text_of(node->type), MAX_LABEL));
        buffer_puts(out, node->is_right ? ",\"isRight\":true}" : "}");
    }
    buffer_put(out, ']');
}

// A statement has no type, unless it is a call.
static bool starts_part(const ShownNode *node, uint32_t part_size)
{
    bool is_statement = !is_leaf(node) && !node->type && strcmp(node->kind, "ARG") != 0;
    return part_size >= (is_statement ? PART_SIZE : LARGEST_PART);
}

static void draw_node(Page *page, ShownTree tree, uint32_t index)
{
    size_t columns = utf8_count(box_text(&tree.items[index]));
    graph_add_box(page, index, columns < MAX_BOX_TEXT ? columns : MAX_BOX_TEXT, 1);
}

// A parent that lies in an earlier part gets a box in this one too. Its children follow one another, subtrees aside.
static uint32_t draw_part(Page *page, ShownTree tree, uint32_t first)
{
    uint32_t drawing = graph_open(page, GRAPH_TREE), repeated = NO_PARENT, index = first;
    for (; index < tree.count && !starts_part(&tree.items[index], index - first); index++) {
        uint32_t parent = tree.items[index].parent;
        if (parent == NO_PARENT && index > first)
            break;
        bool is_first_child = parent + 1 == index;
        if (parent < first && parent != repeated) {
            draw_node(page, tree, repeated = parent);
            is_first_child = true;
        }
        draw_node(page, tree, index);
        if (parent != NO_PARENT)
            graph_add_edge(page, parent, index, is_first_child);
    }
    graph_close(page);
    put_json(&page->data, "{\"first\":%u,\"count\":%u,\"drawing\":%u}", first, index - first, drawing);
    return index;
}

void put_syntax(Page *page, const Program *program)
{
    put_view(page, "tokens", program, PROGRAM_TOKENS);
    if (!put_view(page, "tables", program, PROGRAM_TABLES))
        return;
    ShownTree tree = program_tree(program, page->arena);
    put_json(&page->data, "\"tree\":{\"parts\":[");
    for (uint32_t next = 0; next < tree.count && next < MAX_DRAWN_NODES;)
        next = draw_part(page, tree, next);
    buffer_put(&page->data, ']');
    put_nodes(&page->data, tree);
    buffer_put(&page->data, '}');
}
