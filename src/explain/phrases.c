// The table of phrases. New lines get consecutive numbers, so a function after a pass is a few runs of numbers, and
// the page finds what the pass changed by comparing them.
#include "explain/page.h"

enum { MAX_PHRASE = 4100 }; // a little more than the page shows of a line

uint32_t phrase_number(Page *page, Phrase phrase)
{
    phrase.text = text_start(phrase.text, MAX_PHRASE);
    uint32_t hash = hash_mix(hash_bytes(phrase.text.bytes, phrase.text.length), phrase.place);
    HashProbe probe = hash_probe(&page->phrase_index, hash);
    for (uint32_t id; (id = hash_next(&page->phrase_index, &probe));) {
        const Phrase *known = &page->phrases.items[id - 1];
        if (id <= page->phrases.count && known->place == phrase.place && text_equal(known->text, phrase.text))
            return id - 1;
    }
    phrase.text.bytes = arena_copy(page->arena, phrase.text.bytes, phrase.text.length);
    page->phrases_size += phrase.text.length + sizeof "\"\",1000000,";
    vec_push(page->arena, &page->phrases, phrase);
    hash_insert(page->arena, &page->phrase_index, hash, page->phrases.count);
    return page->phrases.count - 1;
}

Phrases listing_lines(Arena *arena, const Listing *listing)
{
    Phrases lines = {0};
    Text text = buffer_text(&listing->text);
    uint32_t mark = 0;
    Place place = NO_PLACE;
    for (size_t start = 0; start < text.length;) {
        const char *end = memchr(text.bytes + start, '\n', text.length - start);
        size_t length = end ? (size_t)(end - text.bytes) - start : text.length - start;
        while (mark < listing->marks.count && listing->marks.items[mark].offset <= start)
            place = listing->marks.items[mark++].place;
        vec_push(arena, &lines, (Phrase){{text.bytes + start, length}, length ? place : NO_PLACE});
        start += length + 1;
    }
    return lines;
}

void put_lines(Page *page, const char *key, Phrases lines)
{
    put_json(&page->data, "\"%s\":[", key);
    uint32_t first = 0, count = 0;
    vec_each (const Phrase, line, &lines) {
        uint32_t number = phrase_number(page, *line);
        if (count && number != first + count) {
            put_json(&page->data, "%u,%u", first, count);
            count = 0;
        }
        if (count++ == 0)
            first = number;
    }
    if (count)
        put_json(&page->data, "%u,%u", first, count);
    buffer_put(&page->data, ']');
}

void put_phrases(Page *page)
{
    put_json(&page->data, "\"phrases\":[");
    vec_each (const Phrase, phrase, &page->phrases) {
        put_text(&page->data, NULL, phrase->text);
        put_json(&page->data, "%u", phrase->place);
    }
    buffer_put(&page->data, ']');
}
