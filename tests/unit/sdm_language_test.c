// SDM's short way against its general one, and its map against the typed text, on random definitions in both notations
// with random calls. All inputs come from fixed seeds.
#include "expand/expand.h"
#include "feed.h"
#include "unit.h"

typedef struct {
    Arena *arena;
    uint64_t seed;
} Trial;

#define ONE_OF(trial, ...)                                                                                             \
    ((const char *[]){__VA_ARGS__})[random_below(&(trial)->seed, COUNT_OF(((const char *[]){__VA_ARGS__})))]

static unsigned pick(Trial *trial, unsigned count)
{
    return random_below(&trial->seed, count);
}

// Each R-expression has the names a and b. In a sample call, % stands for any text, and ~ for a name.
typedef struct {
    const char *pattern, *sample;
} Shape;

static const Shape shapes[] = {
    {"'(' a:<item> ',' b:<item> ')'", "(%,%)"},
    {"'(' a:<balanced> (',' b:<balanced>)? ')'", "(%)"},
    {"'(' a:<item> (',' b:<balanced>)? ')'", " ( % , % )"},
    {"'[' a:<identifier> b:<integer>? ']'", "[~ 12]"},
    {"a:<variable> '=' b:<sum> ';'", " ~[%] = ~ + 1;"},
    {"'{' a:<balanced> '}' (b:<number> | 'x' | <string>) '!'", "{%} 1.5!"},
    {"a:<balanced> 'then' b:<all> 'done'", " % then % done"},
    {"'(' a:<item>#? by ',' ')' b:<null> ';'", "(%,%,%);"},
    {"'<' a:('+' | '-') b:<sum> '>'", "<- 1 + ~>"},
    {"'(' a:<identifier> ')' b:<balanced> before ';'", "(~) % ;"},
};

enum { MACRO_COUNT = 6 };

static const char *const names[MACRO_COUNT] = {"f", "go", "swap", "a_long_name_of_many_letters", "F2", "?"};

typedef struct {
    Buffer files[2], text;
    const Shape *shapes[MACRO_COUNT];
} Sample;

static void write_text(Trial *trial, const Sample *sample, Buffer *out, unsigned first_macro, unsigned depth);

static void write_call(Trial *trial, const Sample *sample, Buffer *out, unsigned macro, unsigned first_macro,
                       unsigned depth)
{
    buffer_printf(out, " %s", names[macro]);
    for (const char *at = sample->shapes[macro]->sample; *at; at++) {
        if (*at == '%')
            write_text(trial, sample, out, first_macro, depth + 1);
        else if (*at == '~')
            buffer_puts(out, ONE_OF(trial, "i", "total", "e1", "z"));
        else
            buffer_put(out, *at);
    }
    buffer_puts(out, " ");
}

// In a template, whose macro may call only later ones, `first_macro` is above 0.
static void write_text(Trial *trial, const Sample *sample, Buffer *out, unsigned first_macro, unsigned depth)
{
    for (unsigned count = pick(trial, depth ? 3 : 6); count-- > 0;) {
        if (depth < 3 && first_macro < MACRO_COUNT && pick(trial, 3) == 0)
            write_call(trial, sample, out, first_macro + pick(trial, MACRO_COUNT - first_macro), first_macro, depth);
        else if (first_macro && pick(trial, 2))
            buffer_puts(out, ONE_OF(trial, "$a ", "$b ", "${a}"));
        else if (pick(trial, 12))
            buffer_puts(
                out, ONE_OF(trial, "x", "y ", " 7", " ", "+", "(p, q)", "\"f(\"", " long_words and many more of them"));
        else
            buffer_puts(out, ONE_OF(trial, "\n  ", "/* go */", " // c\n", " em ", " \\f ", " go ", " GO", "\xc3\xa9",
                                    " begin , end ", ")", "\xc2\xa0", "\t"));
    }
}

static void write_routine(Trial *trial, const Sample *sample, Buffer *out, unsigned macro)
{
    for (unsigned count = 1 + pick(trial, 3); count-- > 0;) {
        bool has_else = pick(trial, 4) == 0;
        if (has_else || pick(trial, 4) == 0)
            buffer_puts(out,
                        ONE_OF(trial, "if b then ", "if not a or b then ", "if $a = 'x' then ", "if $b = '' then "));
        buffer_put(out, '`');
        write_text(trial, sample, out, macro + 1, 1);
        buffer_puts(out, has_else ? "` else $a " : "` ");
        if (pick(trial, 12) == 0)
            buffer_puts(out, ONE_OF(trial, "line ", "`@n` ", "quote a ", "upper b ", "l1 ", "where "));
    }
}

static Sample random_sample(Trial *trial)
{
    Sample sample = {{{.arena = trial->arena}, {.arena = trial->arena}}, {.arena = trial->arena}, {0}};
    buffer_puts(&sample.files[0], ONE_OF(trial, "language c;\n", "language m; brackets 'begin' 'end';\n"));
    buffer_puts(&sample.files[1], "<sum> : <term> | <sum> '+' <term>; <term> : <identifier> | <integer>; end\n");
    for (unsigned i = 0; i < MACRO_COUNT; i++)
        sample.shapes[i] = &shapes[pick(trial, COUNT_OF(shapes))];
    bool has_sign_macro = pick(trial, 4) == 0;
    for (unsigned i = 0; i < MACRO_COUNT - 1U + has_sign_macro; i++) {
        Buffer *file = &sample.files[pick(trial, 3) == 0];
        buffer_printf(file, "macro '%s' %s define ", names[i], sample.shapes[i]->pattern);
        write_routine(trial, &sample, file, i);
        buffer_puts(file, "endmacro\n");
    }
    for (unsigned lines = 0; lines < 6; lines++) {
        write_text(trial, &sample, &sample.text, 0, 0);
        buffer_puts(&sample.text, ONE_OF(trial, "\n", "\n    ", "\r\n"));
    }
    return sample;
}

typedef struct {
    Buffer output;
    ExpansionMap map;
    Sources *sources;
    ExpandStatus status;
} Outcome;

// The messages follow the output. With a read size of 0 the text is mapped.
static Outcome expand(Arena *arena, const Sample *sample, uint64_t max_calls, size_t read_size)
{
    Outcome outcome = {.output = {.arena = arena}, .sources = sources_create(arena)};
    const Buffer *texts[] = {&sample->files[0], &sample->files[1], &sample->text};
    Diagnostics *diagnostics = diagnostics_create(arena, outcome.sources);
    ExpandOptions options = {.engine = ENGINE_SDM, .max_depth = 300, .max_calls = max_calls};
    Expander *expander = expander_create(arena, &options, outcome.sources, diagnostics, !read_size);
    for (size_t i = 0; i < COUNT_OF(texts) && outcome.status == EXPAND_OK; i++) {
        Buffer copy = {.arena = arena};
        buffer_append(&copy, texts[i]->bytes, texts[i]->length);
        Feed source = {buffer_text(texts[i]), read_size};
        ExpandInput input = {read_size ? NULL : sources_add(outcome.sources, "t", &copy), "t", feed, &source};
        ExpandOutput output = {.buffer = &outcome.output, .map = read_size ? NULL : &outcome.map};
        outcome.status = i < 2 ? expander_load(expander, &input) : expander_expand(expander, &input, 1, &output);
    }
    for (uint32_t i = 0; read_size && i < diagnostics->list.count; i++) {
        const Diagnostic *found = diagnostics->list.items[i];
        buffer_printf(&outcome.output, "%u:%u: %s, with %u notes\n", found->location.line, found->location.column,
                      found->message, found->notes.count);
    }
    expander_free(expander);
    return outcome;
}

static void check_map(const Outcome *mapped)
{
    const ExpansionMap *map = &mapped->map;
    assert_true(!mapped->output.length || map->items[0].offset == 0);
    for (uint32_t i = 0; i < map->count; i++) {
        const MapSegment *segment = &map->items[i];
        uint32_t length = (i + 1 < map->count ? segment[1].offset : (uint32_t)mapped->output.length) - segment->offset;
        Text typed = sources_spelling(mapped->sources, (Span){segment->origin, segment->copied ? length : 1});
        if (segment->copied)
            assert_memory_equal(mapped->output.bytes + segment->offset, typed.bytes, length);
        else
            assert_non_null(strchr("lquw@$\n", *typed.bytes)); // the statement that made it
    }
}

// A limit on calls that is this low closes the short way.
static void both_ways_agree_and_every_byte_maps_to_its_place(void **state)
{
    enum { TRIALS = 1500, FEW_CALLS = 1000000 };
    unsigned sound = 0;
    for (unsigned seed = 1; seed <= TRIALS; seed++) {
        Arena *arena = arena_child(*state);
        Trial trial = {arena, seed};
        Sample sample = random_sample(&trial);
        Outcome general = expand(arena, &sample, FEW_CALLS, SIZE_MAX);
        const size_t read_sizes[] = {SIZE_MAX, 1 + pick(&trial, 60)};
        for (size_t i = 0; i < COUNT_OF(read_sizes); i++) {
            Outcome other = expand(arena, &sample, 0, read_sizes[i]);
            if (strcmp(buffer_string(&other.output), buffer_string(&general.output)) != 0)
                fail_msg("seed %u:\n%s%s%s\nyields\n%s\nand not\n%s", seed, buffer_string(&sample.files[0]),
                         buffer_string(&sample.files[1]), buffer_string(&sample.text), other.output.bytes,
                         general.output.bytes);
        }
        Outcome mapped = expand(arena, &sample, 0, 0);
        assert_true(!mapped.output.length || !memcmp(mapped.output.bytes, general.output.bytes, mapped.output.length));
        check_map(&mapped);
        sound += general.status == EXPAND_OK;
        arena_free(arena);
    }
    assert_in_range(sound, TRIALS / 4, TRIALS - TRIALS / 20);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(both_ways_agree_and_every_byte_maps_to_its_place, set_up_arena,
                                        tear_down_arena),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
