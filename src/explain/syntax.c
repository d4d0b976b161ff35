// The front end's views. Tokens and tables go into the page as graders get them. Of the tree, dot lays out each
// statement by itself, and the page lists those drawings in the order of the source. So the tree is as narrow as a
// pane, and the time stays in proportion to it.
#include "base/utf8.h"
#include "explain/page.h"

enum {
    LARGEST_STATEMENT = 300, // nodes; a larger one is not drawn
    MAX_DRAWN_NODES = 40000,
    MAX_BOX_TEXT = 28, // characters
    MAX_LABEL = 200,
};

// False if the program does not have it. Clears `fits` if the page has no room for it.
static bool put_view(Page *page, const char *key, const Program *program, ProgramView view, bool *fits)
{
    Listing listing = listing_create(arena_child(page->arena), page->sources);
    bool is_shown = program_show(program, view, PROGRAM_JSON, &listing);
    if (is_shown && page_size(page) + listing.text.length > MAX_PAGE) {
        *fits = false;
    } else if (is_shown) {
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

// Whether a node comes after the nodes of statement `first`.
static bool starts_statement(ShownTree tree, uint32_t first, const ShownNode *node)
{
    static const char *const holders[] = {"IF", "WHILE", "LOOP", "FUNCDEF", "PROCDEF", "PACKDEF"};
    if (node->parent == NO_PARENT || node->parent < first)
        return true;
    const char *parent = tree.items[node->parent].kind;
    for (size_t i = 0; node->is_right && i < COUNT_OF(holders); i++)
        if (strcmp(parent, holders[i]) == 0)
            return true;
    return strcmp(parent, "ELSE") == 0;
}

// The boxes are numbered from 0.
static uint32_t draw_statement(Page *page, ShownTree tree, uint32_t first, uint32_t count)
{
    uint32_t drawing = graph_open(page, GRAPH_TREE);
    for (uint32_t box = 0; box < count; box++) {
        const ShownNode *node = &tree.items[first + box];
        size_t columns = utf8_count(box_text(node));
        graph_add_box(page, box, columns < MAX_BOX_TEXT ? columns : MAX_BOX_TEXT, 1);
        if (box)
            graph_add_edge(page, node->parent - first, box, node->parent - first + 1 == box);
    }
    graph_close(page);
    return drawing;
}

// In preorder a statement's own nodes come before the statements inside it.
static void put_statements(Page *page, ShownTree tree)
{
    put_json(&page->data, "\"statements\":[");
    for (uint32_t first = 0, count; first < tree.count; first += count) {
        for (count = 1; first + count < tree.count && !starts_statement(tree, first, &tree.items[first + count]);)
            count++;
        put_json(&page->data, "{\"first\":%u,\"count\":%u", first, count);
        if (count <= LARGEST_STATEMENT && first < MAX_DRAWN_NODES)
            put_json(&page->data, "\"drawing\":%u", draw_statement(page, tree, first, count));
        buffer_put(&page->data, '}');
    }
    buffer_put(&page->data, ']');
}

bool put_syntax(Page *page, const Program *program)
{
    bool fits = true;
    put_view(page, "tokens", program, PROGRAM_TOKENS, &fits);
    if (!fits || !put_view(page, "tables", program, PROGRAM_TABLES, &fits) || !fits)
        return fits;
    Page earlier = *page;
    ShownTree tree = program_tree(program, page->arena);
    put_json(&page->data, "\"tree\":{");
    put_statements(page, tree);
    put_nodes(&page->data, tree);
    buffer_put(&page->data, '}');
    return page_keep_if_fits(page, &earlier);
}
