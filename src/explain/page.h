// What the files that write the page's data share. Each writes members of one JSON object, which web/model.js reads.
#ifndef MACRAME_EXPLAIN_PAGE_H
#define MACRAME_EXPLAIN_PAGE_H

#include "base/json.h"
#include "base/utf8.h"
#include "explain/explain.h"

enum { MAX_SHOWN_TEXT = 1 << 20 }; // bytes of one text, and of a program whose phases are shown

// Bytes of data, which a browser must be able to hold. A phase that does not fit is left out. The steps and the passes
// are cut short at their shares.
enum { MAX_PAGE = 32 << 20, STEPS_SHARE = MAX_PAGE / 4, PASSES_SHARE = MAX_PAGE / 3 };

// A line of code or a text of the trace. These repeat from pass to pass and from step to step, so each is kept once.
typedef struct {
    Text text;
    Place place;
} Phrase;

typedef VEC(Phrase) Phrases;

struct Page {
    Arena *arena;
    const Sources *sources;
    Buffer data;
    Buffer steps;
    uint32_t step_count;
    bool has_cut_steps;
    Phrases phrases;
    size_t phrases_size; // about what they take in the data
    HashTable phrase_index;
    Buffer graphs; // for dot
    uint32_t graph_count;
};

static inline size_t page_size(const Page *page)
{
    return page->data.length + page->phrases_size + page->graphs.length;
}

// Goes back to a copy of the page, and so drops what has been written since.
static inline void page_go_back(Page *page, const Page *earlier)
{
    page->data.length = earlier->data.length;
    page->phrases.count = earlier->phrases.count;
    page->phrases_size = earlier->phrases_size;
    page->graphs.length = earlier->graphs.length;
    page->graph_count = earlier->graph_count;
}

// The same if the page has grown too large. Returns whether what was written stays.
static inline bool page_keep_if_fits(Page *page, const Page *earlier)
{
    bool fits = page_size(page) <= MAX_PAGE;
    if (!fits)
        page_go_back(page, earlier);
    return fits;
}

// phrases.c
uint32_t phrase_number(Page *page, Phrase phrase);
// The lines of a listing, which they point into.
Phrases listing_lines(Arena *arena, const Listing *listing);
// Writes the member `key`: the lines' numbers as runs, each a first number and a count.
void put_lines(Page *page, const char *key, Phrases lines);
void put_phrases(Page *page);

// graphs.c. Sizes are in characters and lines.
typedef enum { GRAPH_TREE, GRAPH_FLOW } GraphKind;
// Starts a graph, and returns the number of its drawing.
uint32_t graph_open(Page *page, GraphKind kind);
void graph_add_box(Page *page, uint32_t box, size_t columns, size_t lines);
// A heavy edge is kept straight.
void graph_add_edge(Page *page, uint32_t from, uint32_t to, bool is_heavy);
void graph_close(Page *page);
void put_drawings(Page *page, Diagnostics *diagnostics);

// texts.c
void put_texts(Page *page, const Phases *phases);
void put_messages(Page *page, const Diagnostics *diagnostics);

// steps.c
void put_steps(Page *page, EngineKind engine);

// syntax.c: tokens, tree and tables. This and the next return false if something did not fit.
bool put_syntax(Page *page, const Program *program);

// code.c: the IR, its graphs, frames and assembly.
bool put_code(Page *page, const IrModule *lowered, bool optimizes);

#endif
