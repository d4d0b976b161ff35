// Places, the expansion map, diagnostics, and how they are rendered.
#include "source/listing.h"
#include "source/render.h"
#include "unit.h"

// Each test's state is its Diagnostics, which lead to the sources and the arena.
static int set_up(void **state)
{
    Arena *arena = arena_create();
    *state = diagnostics_create(arena, sources_create(arena));
    return 0;
}

static int tear_down(void **state)
{
    arena_free(((Diagnostics *)*state)->arena);
    return 0;
}

static SourceText *add_text(Diagnostics *diagnostics, const char *name, const char *contents)
{
    Buffer bytes = {.arena = diagnostics->arena};
    buffer_puts(&bytes, contents);
    return sources_add((Sources *)diagnostics->sources, name, &bytes);
}

static Span span_of(const SourceText *text, const char *word)
{
    return (Span){text->base + (uint32_t)(strstr(text->bytes, word) - text->bytes), (uint32_t)strlen(word)};
}

static const char *rendered(Diagnostics *diagnostics)
{
    Buffer out = {.arena = diagnostics->arena};
    diagnostics_sort(diagnostics);
    for (uint32_t i = 0; i < diagnostics->list.count; i++)
        render_diagnostic(&out, diagnostics->list.items[i], false);
    return buffer_string(&out);
}

static void positions_agree_with_counting_in_any_order(void **state)
{
    enum { CHARACTERS = 4000, LINE_ODDS = 150 };
    static const char *const characters[] = {"a", "\t", "\xC3\xA9", "\xE2\x82\xAC", "\xF0\x9F\x98\x80"};
    Diagnostics *diagnostics = *state;
    Position *counted = arena_array(diagnostics->arena, Position, CHARACTERS);
    Buffer contents = {.arena = diagnostics->arena};
    uint64_t seed = 1;
    for (uint32_t i = 0, line = 1, column = 1; i < CHARACTERS; i++) {
        counted[i] = (Position){.line = line, .column = column, .typed = (Place)contents.length};
        bool ends_line = random_below(&seed, LINE_ODDS) == 0;
        buffer_puts(&contents, ends_line ? "\n" : characters[random_below(&seed, COUNT_OF(characters))]);
        line += ends_line;
        column = ends_line ? 1 : column + 1;
    }
    const SourceText *before = add_text(diagnostics, "before", "x\ny");
    const SourceText *text = add_text(diagnostics, "text", buffer_string(&contents));
    PositionCursor cursor = {0};
    for (uint32_t i = 0; i < CHARACTERS; i++) {
        Position expected = counted[random_below(&seed, CHARACTERS)];
        Position found = sources_position(diagnostics->sources, text->base + expected.typed, &cursor);
        assert_int_equal(found.line, expected.line);
        assert_int_equal(found.column, expected.column);
    }
    Position end = sources_position(diagnostics->sources, before->base + before->length, &cursor);
    assert_string_equal(end.file, "before");
    assert_true(end.line == 2 && end.column == 2);
    assert_null(sources_position(diagnostics->sources, NO_PLACE, &cursor).file);
}

static void messages_come_once_and_in_source_order(void **state)
{
    const SourceText *text = add_text(*state, "f", "one two\nthree");
    Diagnostic *error = report_error(*state, KIND_SYNTAX, span_of(text, "three"), "late");
    add_note(*state, error, span_of(text, "one"), "there");
    add_note(*state, error, (Span){0}, "here");
    report_warning(*state, KIND_SYNTAX, span_of(text, "two"), "early");
    assert_null(report_error(*state, KIND_SYNTAX, span_of(text, "three"), "late"));
    assert_string_equal(rendered(*state), "f:1:5: warning: early\n    one two\n        ^~~\n"
                                          "f:2:1: error: late\n    three\n    ^~~~~\n"
                                          "f:1:1: note: there\n    one two\n    ^~~\n"
                                          "f:2:1: note: here\n");
}

static void the_number_of_messages_is_capped(void **state)
{
    Diagnostics *diagnostics = *state;
    Span span = span_of(add_text(diagnostics, "f", "x"), "x");
    for (int i = 0; i <= MAX_WARNINGS; i++)
        report_warning(diagnostics, KIND_SYNTAX, span, "%d", i);
    for (int i = 0; i <= MAX_ERRORS; i++)
        report_error(diagnostics, KIND_SYNTAX, span, "%d", i);
    assert_int_equal(diagnostics->list.count, MAX_WARNINGS + MAX_ERRORS);
    assert_true(diagnostics->warnings_dropped && too_many_errors(diagnostics));
}

static void the_underline_follows_tabs_and_wide_characters(void **state)
{
    const SourceText *text = add_text(*state, "f", "\te\xCC\x81\xE6\x97\xA5 \xE6\x9C\xAC\033[2J\xE2\x80\x8B");
    report_error(*state, KIND_SYNTAX, span_of(text, "\xE6\x9C\xAC"), "wide");
    assert_string_equal(rendered(*state), "f:1:6: error: wide\n"
                                          "    \te\xCC\x81\xE6\x97\xA5 \xE6\x9C\xAC\xE2\x90\x9B[2J\xEF\xBF\xBD\n"
                                          "    \t    ^~\n");
}

static void long_lines_and_messages_are_cut(void **state)
{
    enum { WIDTH = 5000, MOST_SHOWN = 1200 };
    Diagnostics *diagnostics = *state;
    const char *line = arena_printf(diagnostics->arena, "%*s%*s", WIDTH, "middle", WIDTH, "end");
    report_error(diagnostics, KIND_SYNTAX, span_of(add_text(diagnostics, "f", line), "middle"), "'%s' is odd", line);
    const char *message = rendered(diagnostics);
    assert_in_range(strlen(message), 1, MOST_SHOWN);
    assert_non_null(strstr(message, "f:1:4995: error: "));
    const char *excerpt = strstr(message, "end' is odd\n    ...");
    assert_non_null(excerpt);
    excerpt = strchr(excerpt, '\n');
    const char *underline = strchr(excerpt + 1, '\n');
    assert_memory_equal(underline - strlen("..."), "...", strlen("..."));
    assert_int_equal(strstr(excerpt, "middle") - excerpt, strstr(underline, "^~~~~~\n") - underline);
}

static void json_holds_the_notes_and_escapes_text(void **state)
{
    Diagnostics *diagnostics = *state;
    Diagnostic *error =
        report_error(diagnostics, KIND_SYNTAX, span_of(add_text(diagnostics, "caf\xE9", " x"), "x"), "\"a\"\\\n");
    add_note_at(diagnostics, error, (Location){0}, "why");
    add_fix(diagnostics, error, &(Edit){error->span, "y"}, 1);
    Buffer out = {.arena = diagnostics->arena};
    render_diagnostic_json(&out, error);
    assert_string_equal(buffer_string(&out),
                        "{\"file\":\"caf\xC3\xA9\",\"line\":1,\"column\":2,\"severity\":\"error\","
                        "\"message\":\"\\\"a\\\"\\\\\\n\",\"notes\":[{\"file\":null,\"line\":0,\"column\":0,"
                        "\"severity\":\"note\",\"message\":\"why\"}],\"kind\":\"syntax\",\"end_line\":1,"
                        "\"end_column\":3,\"fix\":[{\"file\":\"caf\xC3\xA9\",\"line\":1,\"column\":2,"
                        "\"end_line\":1,\"end_column\":3,\"text\":\"y\"}]}\n");
}

static void expanded_text_leads_back_to_what_was_typed(void **state)
{
    Diagnostics *diagnostics = *state;
    const SourceText *typed = add_text(diagnostics, "f", "@m[put &1 now]\n$m[it]");
    SourceText *expanded = add_text(diagnostics, "f", "put it now");
    CallId call = sources_add_call((Sources *)diagnostics->sources, "m", span_of(typed, "$m"), NO_CALL);
    vec_push(diagnostics->arena, &expanded->map, (MapSegment){0, span_of(typed, "put").start, call, true});
    vec_push(diagnostics->arena, &expanded->map, (MapSegment){4, span_of(typed, "it").start, NO_CALL, true});
    vec_push(diagnostics->arena, &expanded->map, (MapSegment){6, span_of(typed, " now").start, call, true});
    report_error(diagnostics, KIND_SYNTAX, span_of(expanded, "it now"), "argument");
    report_error(diagnostics, KIND_SYNTAX, (Span){span_of(expanded, " now").start, 0}, "after it");
    report_error(diagnostics, KIND_SYNTAX, span_of(expanded, "now"), "body");
    assert_string_equal(rendered(diagnostics), "f:1:11: error: body\n    @m[put &1 now]\n              ^~~\n"
                                               "f:2:1: note: in this call of 'm'\n    $m[it]\n    ^~\n"
                                               "f:2:4: error: argument\n    $m[it]\n       ^~\n"
                                               "f:2:6: error: after it\n    $m[it]\n         ^\n");
}

static void a_long_chain_of_calls_shows_its_ends(void **state)
{
    Diagnostics *diagnostics = *state;
    Sources *sources = (Sources *)diagnostics->sources;
    Span span = span_of(add_text(diagnostics, "f", "x"), "x");
    CallId call = NO_CALL;
    for (uint32_t depth = 1; depth <= 3 * SHOWN_CALLS; depth++) {
        call = sources_add_call(sources, "m", span, call); // its id is its depth
        CallChain chain = sources_call_chain(sources, call);
        assert_int_equal(chain.count, depth < 2 * SHOWN_CALLS ? depth : 2 * SHOWN_CALLS);
        assert_int_equal(chain.count + chain.skipped, depth);
        for (uint32_t i = 0; i < chain.count; i++)
            assert_int_equal(chain.calls[i], i < SHOWN_CALLS ? depth - i : chain.count - i);
    }
    Buffer notes = {.arena = diagnostics->arena};
    sources_write_call_notes(sources, call, &notes);
    assert_non_null(
        strstr(buffer_string(&notes), "f:1:1: note: in this call of 'm', inside 10 more calls that are not shown\n"));
}

static void a_listing_quotes_each_line_once_in_ascii(void **state)
{
    Diagnostics *diagnostics = *state;
    const SourceText *text = add_text(diagnostics, "f", "  a :=\t\t\"\xC3\xA9\";\nb");
    Listing listing = listing_create(diagnostics->arena, diagnostics->sources);
    listing_quote_line(&listing, span_of(text, "a").start, "# ");
    listing_quote_line(&listing, span_of(text, ";").start, "# ");
    listing_quote_line(&listing, span_of(text, "b").start, "# ");
    assert_string_equal(buffer_string(&listing.text), "# 1: a := \"?\";\n# 2: b\n");
    assert_int_equal(listing.marks.count, 2);
    assert_int_equal(vec_last(&listing.marks).place, span_of(text, "b").start);
}

#define TEST(function) cmocka_unit_test_setup_teardown(function, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(positions_agree_with_counting_in_any_order),
        TEST(messages_come_once_and_in_source_order),
        TEST(the_number_of_messages_is_capped),
        TEST(the_underline_follows_tabs_and_wide_characters),
        TEST(long_lines_and_messages_are_cut),
        TEST(json_holds_the_notes_and_escapes_text),
        TEST(expanded_text_leads_back_to_what_was_typed),
        TEST(a_long_chain_of_calls_shows_its_ends),
        TEST(a_listing_quotes_each_line_once_in_ascii),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
