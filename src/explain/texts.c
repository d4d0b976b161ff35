// The texts, with the expansion map that leads from a place back to what the user typed, and the messages about them.
#include "explain/page.h"
#include "source/render.h"

enum { MAX_SHOWN_CALLS = 200000, MAX_SHOWN_SEGMENTS = 200000, MAX_CALL_NAME = 60 };

static void put_map(Buffer *out, const ExpansionMap *map, size_t length)
{
    put_json(out, "\"map\":[");
    vec_each (const MapSegment, segment, map)
        if (segment->offset <= length)
            put_json(out, "[%u,%u,%u,%d]", segment->offset, segment->origin, segment->call, segment->copied);
    buffer_put(out, ']');
}

static void put_text_list(Buffer *out, PageTexts texts, const char *role)
{
    for (uint32_t i = 0; i < texts.count; i++) {
        const SourceText *text = texts.items[i];
        size_t mapped =
            text->map.count > MAX_SHOWN_SEGMENTS ? text->map.items[MAX_SHOWN_SEGMENTS].offset : text->length;
        Text shown = text_start((Text){text->bytes, text->length}, mapped < MAX_SHOWN_TEXT ? mapped : MAX_SHOWN_TEXT);
        put_json(out, "{\"role\":\"%s\",\"base\":%u,\"omitted\":%zu", role, text->base, text->length - shown.length);
        put_text(out, "name", text_of(text->name));
        put_text(out, "text", shown);
        put_map(out, &text->map, shown.length);
        buffer_put(out, '}');
    }
}

static void put_calls(Buffer *out, const Sources *sources)
{
    put_json(out, "\"calls\":[null");
    for (CallId id = NO_CALL + 1; id < sources->calls.count && id <= MAX_SHOWN_CALLS; id++) {
        const MacroCall *call = &sources->calls.items[id];
        put_json(out, "[%u,%u,%u", call->span.start, call->span.length, call->parent);
        put_text(out, NULL, text_start(text_of(call->name), MAX_CALL_NAME));
        buffer_put(out, ']');
    }
    buffer_put(out, ']');
}

void put_texts(Page *page, const Phases *phases)
{
    put_json(&page->data, "\"texts\":[");
    put_text_list(&page->data, phases->typed, "typed");
    put_text_list(&page->data, phases->definitions, "definitions");
    put_text_list(&page->data, phases->expanded, "expanded");
    buffer_put(&page->data, ']');
    put_calls(&page->data, page->sources);
}

void put_messages(Page *page, const Diagnostics *diagnostics)
{
    put_json(&page->data, "\"messages\":[");
    for (uint32_t i = 0; i < diagnostics->list.count; i++) {
        const Diagnostic *diagnostic = diagnostics->list.items[i];
        put_json(&page->data, "{\"length\":%u,\"diagnostic\":", diagnostic->location.span_length);
        render_diagnostic_json(&page->data, diagnostic);
        buffer_put(&page->data, '}');
    }
    buffer_put(&page->data, ']');
}
