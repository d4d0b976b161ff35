// Properties of GPM, MG and their core that hold for every text. All inputs are random, from fixed seeds.
#include "unit.h"

#include "expand/expand.h"
#include "feed.h"

enum { TRIALS = 300, LONG_TEXT = 600 * 1024 }; // a long text moves the window several times

typedef struct {
    ExpandOptions options;
    const char *definitions;
    const char *const *words; // NULL last; in any order they make a text that is likely to be right
    const char *const *faults;
    const char *failing_call, *failing_definition; // the `$` after a `!` is the place of the error
} Flavour;

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define FREE_WORDS "word ", " ", "\n", "\r\n", "\r", "\t", "\xC3\xA7", "\xE2\x82\xAC", "/* ", " */", "\"", "\\\n"

static const Flavour flavours[] = {
    {{.engine = ENGINE_GPM, .comment = "#"},
     "$DEF,a,<(&1\n&2)>;$DEF,b,<$a,&1,<&0>;>;$DEF,v,;",
     WORDS(FREE_WORDS, "$a, x  ,\n y \n;", "$b,$a,1,2;;", "<$ <q> # gone\n >", "$a,x # gone\n # too\n ,y # z\n z;",
           "$UPDATE,v,w<,>;", "$VAL,v;", "$+,1,2;", "$c,$DEF,c,<n&0>;;", "# comment\r\n  "),
     WORDS("$", "<", ";", ",", "$b;", "$a,&"),
     "$bad;",
     "$DEF,bad,<so !$missing;>;"},
    {{.engine = ENGINE_GPM, .dialect = DIALECT_STRACHEY, .chars = "§,;«»~"},
     "§DEF,a,«(~1\n~2)»;§DEF,two,«p,q»;",
     WORDS(FREE_WORDS, "§a, x ,y;", "§a,§two;;", "«§ «q»»", "§two;", "\xC2\xA9"),
     WORDS("§", "«", "§a;"),
     "§bad;",
     "§DEF,bad,«so !§missing;»;"},
    {{.engine = ENGINE_MG},
     "@a[(&1\n&2)]@b[$a[&1,&0]]@v[]",
     WORDS(FREE_WORDS, "$a  [x,[y,z]]", "$b[$a[1,2]]", "$v  .", "@v[w]", "\\$", "$ ", "&&.", "@x .", "$+[1,2]",
           "$if $v <> w then [ then ] else $b[&] fi."),
     WORDS("$if ", "$a[", "@a[", "]", "&1", "$b", "$a[1]"),
     "$bad.",
     "@bad[so !$missing]"},
};

typedef struct {
    Buffer output;
    Diagnostics *diagnostics;
} Outcome;

static Outcome expand(Arena *arena, ExpandOptions options, Text text, size_t read_size)
{
    Outcome outcome = {{.arena = arena}, diagnostics_create(arena, NULL)};
    Expander *expander = expander_create(arena, &options, NULL, outcome.diagnostics, false);
    Feed source = {text, read_size};
    expander_expand(expander, &(ExpandInput){.name = "t", .read = feed, .context = &source}, 1,
                    &(ExpandOutput){.buffer = &outcome.output});
    expander_free(expander);
    return outcome;
}

// The output, and the place and text of the error if there is one.
static const char *summary(Outcome outcome)
{
    vec_each (Diagnostic *const, error, &outcome.diagnostics->list)
        buffer_printf(&outcome.output, "|%u:%u: %s", (*error)->location.line, (*error)->location.column,
                      (*error)->message);
    return buffer_string(&outcome.output);
}

static void add_word(Buffer *text, const char *const *words, uint64_t *seed)
{
    uint32_t count = 1;
    while (words[count])
        count++;
    buffer_puts(text, words[random_below(seed, count)]);
}

static void add_words(Buffer *text, const Flavour *flavour, size_t length, uint64_t *seed)
{
    for (size_t end = text->length + length; text->length < end;)
        add_word(text, flavour->words, seed);
}

static Buffer random_text(Arena *arena, const Flavour *flavour, bool may_fail, uint64_t *seed)
{
    Buffer text = {.arena = arena};
    buffer_puts(&text, flavour->definitions);
    add_words(&text, flavour, random_below(seed, 300), seed);
    if (may_fail && random_below(seed, 2))
        add_word(&text, flavour->faults, seed);
    add_words(&text, flavour, random_below(seed, 100), seed);
    return text;
}

static void assert_yields(Arena *arena, EngineKind engine, Buffer *text, Buffer *expected)
{
    Outcome outcome = expand(arena, (ExpandOptions){.engine = engine}, buffer_text(text), 1 + text->length / 3);
    assert_int_equal(outcome.diagnostics->error_count, 0);
    assert_true(text_equal(buffer_text(&outcome.output), buffer_text(expected)));
}

static void free_text_comes_through_unchanged(void **state)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < TRIALS; trial++) {
        EngineKind engine = trial % 2 ? ENGINE_GPM : ENGINE_MG;
        Buffer text = {.arena = *state};
        for (size_t length = trial < 2 ? LONG_TEXT : 1 + random_below(&seed, 200); text.length < length;) {
            char byte = (char)random_below(&seed, UINT8_MAX + 1);
            if (!byte || !strchr(engine == ENGINE_GPM ? "$<" : "$@&\\", byte))
                buffer_put(&text, byte);
        }
        assert_yields(*state, engine, &text, &text);
    }
}

static void expanding_undoes_gpm_quotation(void **state)
{
    uint64_t seed = 2;
    for (int trial = 0; trial < TRIALS; trial++) {
        Buffer text = {.arena = *state}, quoted = {.arena = *state};
        size_t depth = 0;
        for (uint32_t count = random_below(&seed, 60); count; count--) {
            char byte = "$,;<>& \n1a"[random_below(&seed, 10)];
            if (byte == '>' && !depth)
                continue;
            depth += (size_t)((byte == '<') - (byte == '>'));
            buffer_put(&text, byte);
        }
        buffer_repeat(&text, '>', depth);
        buffer_printf(&quoted, trial % 2 ? "<%s>" : "$DEF,same,<&1>;$same, <%s> ;", buffer_string(&text));
        assert_yields(*state, ENGINE_GPM, &quoted, &text);
    }
}

static void expanding_undoes_mg_escapes(void **state)
{
    uint64_t seed = 3;
    for (int trial = 0; trial < TRIALS; trial++) {
        Buffer text = {.arena = *state}, escaped = {.arena = *state};
        buffer_puts(&escaped, "@same[&1]$same[");
        for (uint32_t count = random_below(&seed, 60); count; count--) {
            char byte = "$@&[],\\ 1a"[random_below(&seed, 10)];
            if (strchr("$@&[],", byte))
                buffer_put(&escaped, '\\');
            buffer_put(&escaped, byte);
            buffer_put(&text, byte);
        }
        buffer_puts(&escaped, ".]");
        buffer_put(&text, '.');
        assert_yields(*state, ENGINE_MG, &escaped, &text);
    }
}

static void the_size_of_reads_changes_nothing(void **state)
{
    uint64_t seed = 4;
    for (size_t trial = 0; trial < TRIALS; trial++) {
        const Flavour *flavour = &flavours[trial % COUNT_OF(flavours)];
        ExpandOptions options = flavour->options;
        options.line_directives = trial % 2;
        Buffer text = random_text(*state, flavour, true, &seed);
        const char *whole = summary(expand(*state, options, buffer_text(&text), SIZE_MAX));
        for (size_t size = 1; size < 20; size += size + 1)
            assert_string_equal(summary(expand(*state, options, buffer_text(&text), size)), whole);
    }
}

// A low --max-text makes every call go the long way.
static void the_short_way_through_a_call_changes_nothing(void **state)
{
    uint64_t seed = 9;
    for (size_t trial = 0; trial < (size_t)3 * TRIALS; trial++) {
        const Flavour *flavour = &flavours[trial % COUNT_OF(flavours)];
        ExpandOptions options = flavour->options;
        options.max_calls = random_below(&seed, 40);
        options.max_depth = random_below(&seed, 5);
        Buffer text = random_text(*state, flavour, true, &seed);
        const char *expected = summary(expand(*state, options, buffer_text(&text), SIZE_MAX));
        options.max_text = LONG_TEXT;
        assert_string_equal(summary(expand(*state, options, buffer_text(&text), SIZE_MAX)), expected);
    }
}

static void assert_located(Location location, const Buffer *text, size_t offset)
{
    uint32_t line = 1, column = 1;
    for (const char *at = text->bytes; at < text->bytes + offset; at++) {
        bool ends_line = *at == '\n' || (*at == '\r' && at[1] != '\n');
        line += ends_line;
        column = ends_line ? 1 : column + ((*at & 0xC0) != 0x80);
    }
    assert_int_equal(location.line, line);
    assert_int_equal(location.column, column);
    assert_memory_equal(location.excerpt.bytes + location.span_offset, text->bytes + offset, location.span_length);
    assert_true(location.span_length >= strlen("$bad"));
}

static void places_stay_right_after_the_window_has_moved(void **state)
{
    uint64_t seed = 5;
    for (size_t trial = 0; trial < 3 * COUNT_OF(flavours); trial++) {
        const Flavour *flavour = &flavours[trial % COUNT_OF(flavours)];
        Buffer text = random_text(*state, flavour, false, &seed);
        add_words(&text, flavour, random_below(&seed, LONG_TEXT), &seed);
        buffer_puts(&text, "\n.");
        size_t inner = text.length + strcspn(flavour->failing_definition, "!") + 1;
        buffer_puts(&text, flavour->failing_definition);
        add_words(&text, flavour, random_below(&seed, LONG_TEXT), &seed);
        size_t outer = text.length;
        buffer_puts(&text, flavour->failing_call);
        Outcome outcome = expand(*state, flavour->options, buffer_text(&text), 1 + random_below(&seed, LONG_TEXT));
        assert_int_equal(outcome.diagnostics->list.count, 1);
        const Diagnostic *error = outcome.diagnostics->list.items[0];
        assert_located(error->location, &text, inner);
        assert_located(error->notes.items[0].location, &text, outer);
    }
}

static void line_directives_are_whole_lines_added(void **state)
{
    uint64_t seed = 6;
    for (size_t trial = 0; trial < TRIALS; trial++) {
        const Flavour *flavour = &flavours[trial % COUNT_OF(flavours)];
        ExpandOptions options = flavour->options;
        Buffer text = random_text(*state, flavour, false, &seed), unmarked = {.arena = *state};
        const char *plain = summary(expand(*state, options, buffer_text(&text), SIZE_MAX));
        options.line_directives = true;
        const char *marked = summary(expand(*state, options, buffer_text(&text), SIZE_MAX));
        for (const char *at = marked; *at; at++) {
            if (strncmp(at, "#line ", strlen("#line ")) == 0 && (at == marked || at[-1] == '\n' || at[-1] == '\r'))
                at = strchr(at, '\n');
            else
                buffer_put(&unmarked, *at);
        }
        assert_string_equal(buffer_string(&unmarked), plain);
    }
}

static void the_map_leads_every_byte_to_where_it_was_typed(void **state)
{
    uint64_t seed = 7;
    for (size_t trial = 0; trial < TRIALS; trial++) {
        const Flavour *flavour = &flavours[trial % COUNT_OF(flavours)];
        Buffer text = random_text(*state, flavour, false, &seed), output = {.arena = *state};
        add_words(&text, flavour, trial < COUNT_OF(flavours) ? LONG_TEXT : 0, &seed);
        const char *plain = summary(expand(*state, flavour->options, buffer_text(&text), SIZE_MAX));
        Sources *sources = sources_create(*state);
        ExpansionMap map = {0};
        Expander *expander =
            expander_create(*state, &flavour->options, sources, diagnostics_create(*state, sources), true);
        expander_expand(expander, &(ExpandInput){.source = sources_add(sources, "t", &text)}, 1,
                        &(ExpandOutput){.buffer = &output, .map = &map});
        expander_free(expander);
        assert_string_equal(buffer_string(&output), plain);
        assert_int_equal(map.count ? map.items[0].offset : output.length, 0);
        vec_each (const MapSegment, segment, &map) {
            uint32_t length =
                (segment == &vec_last(&map) ? (uint32_t)output.length : segment[1].offset) - segment->offset;
            Text typed = sources_spelling(sources, (Span){segment->origin, length});
            assert_memory_equal(typed.bytes, segment->copied ? output.bytes + segment->offset : "$",
                                segment->copied ? length : 1);
            for (CallId call = segment->call; call != NO_CALL; call = sources->calls.items[call].parent) {
                assert_true(call < sources->calls.count);
                Text spelling = sources_spelling(sources, sources->calls.items[call].span);
                assert_non_null(memchr(spelling.bytes, sources->calls.items[call].name[0], spelling.length));
            }
        }
    }
}

typedef struct {
    Buffer lines;
    uint64_t count, output_length;
    int64_t open;
} Steps;

static void take_step(void *context, const TraceEvent *event)
{
    Steps *steps = context;
    steps->count++;
    steps->open += event->kind == TRACE_ENTER || event->kind == TRACE_ENTER_PARAMETER;
    steps->open -= event->kind == TRACE_LEAVE || event->kind == TRACE_LEAVE_PARAMETER;
    assert_true(event->output_length >= steps->output_length);
    assert_int_equal(event->receivers.omitted, 0);
    steps->output_length = event->output_length;
    trace_render(event, &steps->lines);
}

static void tracing_changes_nothing_and_can_stop_at_any_step(void **state)
{
    uint64_t seed = 8;
    for (size_t trial = 0; trial < TRIALS; trial++) {
        const Flavour *flavour = &flavours[trial % COUNT_OF(flavours)];
        ExpandOptions options = flavour->options;
        Buffer text = random_text(*state, flavour, false, &seed);
        const char *plain = summary(expand(*state, options, buffer_text(&text), SIZE_MAX));
        Steps all = {.lines.arena = *state}, some = all;
        options.trace = take_step;
        options.trace_context = &all;
        assert_string_equal(summary(expand(*state, options, buffer_text(&text), SIZE_MAX)), plain);
        assert_int_equal(all.open, 0);
        options.trace_context = &some;
        options.max_trace_events = 1 + random_below(&seed, (uint32_t)all.count);
        assert_string_equal(summary(expand(*state, options, buffer_text(&text), SIZE_MAX)), plain);
        assert_int_equal(some.count, options.max_trace_events);
        assert_memory_equal(some.lines.bytes, all.lines.bytes, some.lines.length);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(free_text_comes_through_unchanged),
        arena_test(expanding_undoes_gpm_quotation),
        arena_test(expanding_undoes_mg_escapes),
        arena_test(the_size_of_reads_changes_nothing),
        arena_test(the_short_way_through_a_call_changes_nothing),
        arena_test(places_stay_right_after_the_window_has_moved),
        arena_test(line_directives_are_whole_lines_added),
        arena_test(the_map_leads_every_byte_to_where_it_was_typed),
        arena_test(tracing_changes_nothing_and_can_stop_at_any_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
