// The steps of an expansion, each with the whole state after it, so that the page can go to any of them at once.
#include <inttypes.h>

#include "explain/page.h"

enum { MAX_STEP_TEXT = 400, MAX_PATTERN = 4000, MAX_ITEMS = 200 };

static uint32_t cut_phrase(Page *page, Text text, size_t limit)
{
    if (text.length > limit) {
        Text start = text_start(text, limit);
        char *cut = arena_alloc(page->arena, start.length + sizeof "…");
        memcpy(cut, start.bytes, start.length);
        memcpy(cut + start.length, "…", sizeof "…");
        text = (Text){cut, start.length + strlen("…")};
    }
    return phrase_number(page, (Phrase){text, NO_PLACE});
}

static void put_list(Page *page, const char *key, TraceList list)
{
    if (!list.count)
        return;
    uint32_t count = list.count < MAX_ITEMS ? list.count : MAX_ITEMS;
    put_json(&page->steps, "\"%s\":{\"omitted\":%" PRIu64 ",\"items\":[", key, list.omitted + list.count - count);
    for (const TraceItem *item = list.items; item != list.items + count; item++) {
        uint32_t label = cut_phrase(page, item->label, MAX_STEP_TEXT);
        uint32_t text = cut_phrase(page, item->text, MAX_STEP_TEXT);
        put_json(&page->steps, "[%u,%u,%u,%u]", label, text, item->span.start, item->span.length);
    }
    buffer_puts(&page->steps, "]}");
}

void page_add_step(Page *page, const TraceEvent *event, uint32_t text)
{
    page->has_cut_steps |=
        page->step_count == EXPLAIN_MAX_STEPS || page->steps.length + page->phrases_size > STEPS_SHARE;
    if (page->has_cut_steps)
        return;
    page->step_count++;
    Buffer *out = &page->steps;
    put_json(out, "{\"kind\":\"%s\",\"level\":%" PRIu64 ",\"place\":%u,\"length\":%u", trace_verbs[event->kind],
             event->level, event->span.start, event->span.length);
    put_json(out, "\"name\":%u", cut_phrase(page, event->name, MAX_STEP_TEXT));
    put_json(out, "\"text\":%u",
             cut_phrase(page, event->text, event->kind == TRACE_MATCH ? MAX_PATTERN : MAX_STEP_TEXT));
    put_json(out, "\"output\":[%u,%" PRIu64 "]", text, event->output_length);
    if (event->reading.length)
        put_json(out, "\"reading\":%u,\"parameterLevel\":%" PRIu64, cut_phrase(page, event->reading, MAX_STEP_TEXT),
                 event->parameter_level);
    put_list(page, "parameters", event->parameters);
    put_list(page, "receivers", event->receivers);
    put_list(page, "definitions", event->definitions);
    buffer_put(out, '}');
}

void put_steps(Page *page, EngineKind engine)
{
    put_json(&page->data, "\"trace\":{\"engine\":\"%s\",\"isCut\":%s,\"steps\":[", expand_engine_name(engine),
             page->has_cut_steps ? "true" : "false");
    buffer_append(&page->data, page->steps.bytes, page->steps.length);
    buffer_puts(&page->data, "]}");
}
