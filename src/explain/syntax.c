// The front end's views. Tokens and tables go into the page as graders get them. The tree is cut into parts that dot
// lays out one by one, since its time grows faster than the graph.
#include "base/utf8.h"
#include "explain/page.h"

enum {
    PART_SIZE = 120,    // nodes, after which a part ends at the next statement
    LARGEST_PART = 300, // or here
    MAX_DRAWN_NODES = 40000,
    MAX_BOX_TEXT = 28, // bytes
    MAX_LABEL = 200,
};

static void put_view(Page *page, const char *key, const Program *program, ProgramView view)
{
    Listing listing = listing_create(arena_child(page->arena), page->sources);
    if (program_show(program, view, PROGRAM_JSON, &listing)) {
        put_json(&page->data, "\"%s\":", key);
        buffer_append(&page->data, listing.text.bytes, listing.text.length);
    }
    arena_free(listing.text.arena);
}
