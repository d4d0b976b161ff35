// Puts the page together: the embedded template, with the data in its one JSON element.
#include "explain/page.h"

static const unsigned char template[] = {
#include "explain-page.html.inc"
    0};

static const char DATA_TAG[] = "<script type=\"application/json\" id=\"data\">";

Page *page_create(Arena *arena, const Sources *sources)
{
    Page *page = arena_new(arena, Page);
    page->arena = page->data.arena = page->steps.arena = page->graphs.arena = arena;
    page->sources = sources;
    return page;
}

static size_t program_size(const Phases *phases)
{
    PageTexts texts = phases->engine == ENGINE_NONE ? phases->typed : phases->expanded;
    size_t size = 0;
    for (uint32_t i = 0; i < texts.count; i++)
        size += texts.items[i]->length;
    return size;
}

static void put_program(Page *page, const Phases *phases, bool is_sound)
{
    bool fits = program_size(phases) <= MAX_SHOWN_TEXT && put_syntax(page, phases->program) &&
                (!is_sound || put_code(page, program_module(phases->program), phases->optimizes));
    if (!fits)
        put_json(&page->data, "\"isTooLarge\":true");
}

// In JSON a `<` can only stand in a string, where an escape does as well. Without one, no text can end the element.
static void write_script_data(Buffer *out, Text json)
{
    const char *at = json.bytes, *end = at + json.length;
    for (const char *angle; (angle = memchr(at, '<', (size_t)(end - at))); at = angle + 1) {
        buffer_append(out, at, (size_t)(angle - at));
        buffer_puts(out, "\\u003c");
    }
    buffer_append(out, at, (size_t)(end - at));
}

Text page_write(Page *page, const Phases *phases, Diagnostics *diagnostics)
{
    buffer_put(&page->data, '{');
    put_texts(page, phases);
    if (phases->engine != ENGINE_NONE)
        put_steps(page, phases->engine);
    if (phases->program)
        put_program(page, phases, !diagnostics->error_count);
    put_drawings(page, diagnostics);
    put_phrases(page);
    diagnostics_sort(diagnostics);
    put_messages(page, diagnostics);
    buffer_put(&page->data, '}');

    Buffer html = {.arena = page->arena};
    const char *head = (const char *)template, *tail = strstr(head, DATA_TAG) + strlen(DATA_TAG);
    buffer_append(&html, head, (size_t)(tail - head));
    write_script_data(&html, buffer_text(&page->data));
    buffer_puts(&html, tail);
    return buffer_text(&html);
}
