// Graph layout, by one run of dot for the whole page. It is given empty boxes of the right size and gives back
// coordinates, and the page draws. So dot measures no fonts, and never sees the user's text.
#include "base/files.h"
#include "base/tool.h"
#include "explain/page.h"

// In points, for the 12-pixel monospace of web/page.css.
enum { POINTS_PER_INCH = 72, TEN_CHARACTERS = 73, LINE_HEIGHT = 16, SIDE_PADDING = 14, TOP_PADDING = 6 };

uint32_t graph_open(Page *page, GraphKind kind)
{
    static const char *const settings[] = {
        [GRAPH_TREE] = "rankdir=LR ordering=out splines=none nodesep=0.06 ranksep=0.28",
        [GRAPH_FLOW] = "nodesep=0.3 ranksep=0.4 nslimit=10 mclimit=0.5",
    };
    buffer_printf(&page->graphs, "digraph { %s node [shape=box fixedsize=true label=\"\"] edge [arrowhead=none]\n",
                  settings[kind]);
    return page->graph_count++;
}

// Not with %f, whose point depends on the locale of the library's caller.
static void write_inches(Buffer *out, const char *name, size_t points)
{
    size_t hundredths = points * 100 / POINTS_PER_INCH;
    buffer_printf(out, " %s=%zu.%02zu", name, hundredths / 100, hundredths % 100);
}

void graph_add_box(Page *page, uint32_t box, size_t columns, size_t lines)
{
    buffer_printf(&page->graphs, "%u [", box);
    write_inches(&page->graphs, "width", columns * TEN_CHARACTERS / 10 + SIDE_PADDING);
    write_inches(&page->graphs, "height", lines * LINE_HEIGHT + TOP_PADDING);
    buffer_puts(&page->graphs, "]\n");
}

void graph_add_edge(Page *page, uint32_t from, uint32_t to, bool is_heavy)
{
    buffer_printf(&page->graphs, "%u -> %u%s\n", from, to, is_heavy ? " [weight=100]" : "");
}

void graph_close(Page *page)
{
    buffer_puts(&page->graphs, "}\n");
}

static const char *describe_failure(Arena *arena, ToolOutcome outcome)
{
    if (outcome.missing)
        return "cannot find Graphviz's 'dot'";
    if (outcome.lacks_workspace)
        return temporary_file_failure(arena, outcome.error);
    if (outcome.error)
        return arena_printf(arena, "cannot run Graphviz's 'dot': %s", error_text(arena, outcome.error));
    return arena_printf(arena, "Graphviz's 'dot' ended with status %d", outcome.status);
}

void put_drawings(Page *page, Diagnostics *diagnostics)
{
    if (!page->graph_count)
        return;
    ToolOutcome outcome = tool_run(page->arena, (const char *[]){"dot", "-Tplain", NULL}, buffer_text(&page->graphs));
    if (!outcome.error && !outcome.status) {
        put_text(&page->data, "drawings", outcome.output);
        return;
    }
    const char *message =
        arena_printf(page->arena, "%s, so the page has no drawings", describe_failure(page->arena, outcome));
    Diagnostic *warning = with_kind(report_at(diagnostics, SEVERITY_WARNING, (Location){0}, message), KIND_USAGE);
    if (outcome.missing)
        add_note_at(diagnostics, warning, (Location){0}, "install it: 'apt install graphviz' on Debian and Ubuntu");
    if (outcome.lacks_workspace)
        add_note_at(diagnostics, warning, (Location){0}, TEMPORARY_FILE_ADVICE);
    put_text(&page->data, "noDrawings", text_of(message));
}
