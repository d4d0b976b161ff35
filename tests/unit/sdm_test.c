// SDM against simple models of it: a recognizer that fills a table until nothing changes, a matcher that tries every
// way, and a search that looks at every byte. All inputs are random, from fixed seeds.
#include "expand/expand.h"
#include "feed.h"
#include "unit.h"

typedef struct {
    Arena *arena;
    uint64_t seed;
} Trial;

static unsigned pick(Trial *trial, unsigned count)
{
    return random_below(&trial->seed, count);
}

// What the text yields, followed by the places and texts of its messages if they are wanted.
static const char *expand(Arena *arena, const char *text, size_t read_size, bool with_messages)
{
    Diagnostics *diagnostics = diagnostics_create(arena, NULL);
    Expander *expander = expander_create(arena, &(ExpandOptions){.engine = ENGINE_SDM}, NULL, diagnostics, false);
    Buffer output = {.arena = arena};
    Feed source = {text_of(text), read_size};
    expander_expand(expander, &(ExpandInput){.name = "t.sdm", .read = feed, .context = &source}, 1,
                    &(ExpandOutput){.buffer = &output});
    for (uint32_t i = 0; with_messages && i < diagnostics->list.count; i++) {
        const Diagnostic *found = diagnostics->list.items[i];
        buffer_printf(&output, "%u:%u: %s\n", found->location.line, found->location.column, found->message);
    }
    expander_free(expander);
    return buffer_string(&output);
}

static void expect_expansion(Trial *trial, Buffer *text, Buffer *expected)
{
    const char *actual = expand(trial->arena, buffer_string(text), SIZE_MAX, false);
    if (strcmp(actual, buffer_string(expected)) != 0)
        fail_msg("%s\nyields\n%s\nand not\n%s", text->bytes, actual, expected->bytes);
}

static void run_trials(unsigned count, void (*check)(Trial *trial))
{
    Arena *arena = arena_create();
    for (unsigned seed = 1; seed <= count; seed++) {
        check(&(Trial){arena, seed});
        arena_reset(arena);
    }
    arena_free(arena);
}

enum { MAX_INPUT = 12 };

static const char *random_signs(Trial *trial)
{
    char *signs = arena_array(trial->arena, char, MAX_INPUT + 1);
    for (unsigned length = pick(trial, 1 + pick(trial, MAX_INPUT + 1)); length-- > 0;)
        signs[length] = pick(trial, 3) ? '+' : '-';
    return signs;
}

// Random grammars. The strings overlap, so one text splits into tokens in several ways.

enum { CLASSES = 4, MAX_RULES = 3, MAX_SYMBOLS = 3, INPUTS = 24 };

static const char *const terminals[] = {"+", "-", "+", "+-", "++"};

typedef struct {
    unsigned length;
    unsigned symbols[MAX_SYMBOLS]; // a class, or CLASSES + a terminal
} Rule;

typedef struct {
    unsigned rule_counts[CLASSES];
    Rule rules[CLASSES][MAX_RULES];
} Grammar;

static Grammar random_grammar(Trial *trial, Buffer *text)
{
    Grammar grammar;
    for (unsigned class = 0; class < CLASSES; class ++) {
        grammar.rule_counts[class] = 1 + pick(trial, MAX_RULES);
        buffer_printf(text, "<c%u>", class);
        for (unsigned i = 0; i < grammar.rule_counts[class]; i++) {
            Rule *rule = &grammar.rules[class][i];
            rule->length = pick(trial, MAX_SYMBOLS + 1);
            buffer_printf(text, " %c%s", i ? '|' : ':', rule->length ? "" : " <null>");
            for (unsigned *symbol = rule->symbols; symbol < rule->symbols + rule->length; symbol++) {
                *symbol = pick(trial, CLASSES + COUNT_OF(terminals));
                if (*symbol < CLASSES)
                    buffer_printf(text, " <c%u>", *symbol);
                else
                    buffer_printf(text, " '%s'", terminals[*symbol - CLASSES]);
            }
        }
        buffer_puts(text, ";\n");
    }
    return grammar;
}

// ends[class][start] has a bit for each position where a text of the class from `start` can end.
typedef uint32_t Ends[CLASSES][MAX_INPUT + 1];

// Without an input every string counts as empty, which tells whether a class has any text.
static uint32_t rule_ends(const Rule *rule, Ends ends, const char *input, unsigned start)
{
    uint32_t reached = 1U << start;
    for (const unsigned *symbol = rule->symbols; symbol < rule->symbols + rule->length; symbol++) {
        const char *terminal = *symbol < CLASSES ? NULL : terminals[*symbol - CLASSES];
        uint32_t next = 0;
        for (unsigned at = start; reached >> at; at++) {
            if (!(reached >> at & 1))
                continue;
            if (!terminal)
                next |= ends[*symbol][at];
            else if (!input || strncmp(input + at, terminal, strlen(terminal)) == 0)
                next |= 1U << (at + (input ? strlen(terminal) : 0));
        }
        reached = next;
    }
    return reached;
}

static void fill_ends(const Grammar *grammar, Ends ends, const char *input)
{
    Ends before;
    memset(ends, 0, sizeof before);
    do {
        memcpy(before, ends, sizeof before);
        for (unsigned start = 0; start <= (input ? strlen(input) : 0); start++)
            for (unsigned class = 0; class < CLASSES; class ++)
                for (unsigned i = 0; i < grammar->rule_counts[class]; i++)
                    ends[class][start] |= rule_ends(&grammar->rules[class][i], ends, input, start);
    } while (memcmp(before, ends, sizeof before) != 0);
}

static void check_grammar(Trial *trial)
{
    Buffer text = {.arena = trial->arena}, expected = {.arena = trial->arena};
    Grammar grammar = random_grammar(trial, &text);
    buffer_puts(&text, "end\nmacro 'longest' <c0> <all> define '[' $1 ']' endmacro\n"
                       "macro 'whole' <c0> define 'yes' endmacro\n");
    Ends ends;
    fill_ends(&grammar, ends, NULL);
    for (unsigned class = 0; class < CLASSES; class ++) {
        const char *complaint = arena_printf(trial->arena, "no text can match <c%u>", class);
        assert_int_equal(!ends[class][0],
                         !!strstr(expand(trial->arena, buffer_string(&text), SIZE_MAX, true), complaint));
        if (!ends[class][0])
            return;
    }
    for (unsigned i = 0; i < INPUTS; i++) {
        const char *input = random_signs(trial);
        fill_ends(&grammar, ends, input);
        buffer_printf(&text, "longest %s em whole %s em\n", input, input);
        if (ends[0][0])
            buffer_printf(&expected, "[%.*s]", 31 - __builtin_clz(ends[0][0]), input);
        buffer_puts(&expected, ends[0][0] >> strlen(input) ? " yes\n" : " \n");
    }
    expect_expansion(trial, &text, &expected);
}

static void recognizer_agrees_with_a_table(void **state)
{
    (void)state;
    run_trials(1500, check_grammar);
}

// Random R-expressions, each with a routine that writes out all of the match.

typedef enum { PLUS, MINUS, NOTHING, RUN, BALANCED, SEQUENCE, OPTION, REPETITION, EITHER, UNIT_KINDS } UnitKind;

typedef struct Unit {
    UnitKind kind;
    const struct Unit *first, *second;
    const char *pattern, *routine;
} Unit;

static const Unit *random_unit(Trial *trial, unsigned depth, unsigned *numbers)
{
    static const char *const leaves[] = {"'+'", "'-'", "<null>", "<run>", "<balanced>"};
    Arena *arena = trial->arena;
    Unit *unit = arena_new(arena, Unit);
    unit->kind = depth && pick(trial, 4) ? SEQUENCE + pick(trial, UNIT_KINDS - SEQUENCE) : pick(trial, SEQUENCE);
    if (unit->kind < SEQUENCE) {
        unit->pattern = leaves[unit->kind];
        unit->routine = unit->kind < NOTHING ? "''" : arena_printf(arena, "'[' $%u ']'", ++*numbers);
        return unit;
    }
    const Unit *first = unit->first = random_unit(trial, depth - 1, numbers);
    unsigned number = unit->kind == SEQUENCE ? 0 : ++*numbers;
    if (unit->kind == OPTION || unit->kind == REPETITION) {
        unit->pattern = arena_printf(arena, "(%s)%c", first->pattern, unit->kind == OPTION ? '?' : '#');
        unit->routine = unit->kind == OPTION
                            ? arena_printf(arena, "if %u then begin '?' %s end", number, first->routine)
                            : arena_printf(arena, "repeat %u '#' %s end '.'", number, first->routine);
        return unit;
    }
    const Unit *second = unit->second = random_unit(trial, depth - 1, numbers);
    unit->pattern = arena_printf(arena, "(%s %s %s)", first->pattern, number ? "|" : "", second->pattern);
    unit->routine = number ? arena_printf(arena, "if %u then begin '<' %s end if %u then begin '>' %s end", number,
                                          first->routine, ++*numbers, second->routine)
                           : arena_printf(arena, "%s %s", first->routine, second->routine);
    return unit;
}

// What is left to match. If `occurrence_start` is set, an occurrence of the repetition `unit` has just ended.
typedef struct Rest {
    const Unit *unit;
    const char *occurrence_start;
    bool is_first;
    const struct Rest *next;
} Rest;

static bool model_match(const Rest *rest, const char *at, Buffer *out);

static bool model_try(const Rest *rest, const char *at, Buffer *out, const char *written)
{
    size_t length = out->length;
    buffer_puts(out, written);
    if (model_match(rest, at, out))
        return true;
    out->length = length;
    return false;
}

static bool model_parameter(const Rest *rest, const char *at, size_t length, Buffer *out)
{
    char written[MAX_INPUT + sizeof "[]"] = "[";
    memcpy(written + 1, at, length);
    written[length + 1] = ']';
    return model_try(rest, at + length, out, written);
}

static bool model_repetition(const Rest *rest, const char *at, Buffer *out)
{
    if (rest->occurrence_start == at && !rest->is_first)
        return false;
    Rest ended = {rest->unit, at, !rest->occurrence_start, rest->next};
    return model_try(&(Rest){.unit = rest->unit->first, .next = &ended}, at, out, "#") ||
           (rest->occurrence_start && model_try(rest->next, at, out, "."));
}

static bool model_match(const Rest *rest, const char *at, Buffer *out)
{
    if (!rest)
        return !*at;
    const Unit *unit = rest->unit;
    Rest first = {.unit = unit->first, .next = rest->next}, second = {.unit = unit->second, .next = rest->next};
    switch (unit->kind) {
    case NOTHING:
        return model_parameter(rest->next, at, 0, out);
    case RUN:
        for (size_t length = strspn(at, "+"); length > 0; length--)
            if (model_parameter(rest->next, at, length, out))
                return true;
        return false;
    case BALANCED:
        for (size_t length = 0; length <= strlen(at); length++)
            if (model_parameter(rest->next, at, length, out))
                return true;
        return false;
    case SEQUENCE:
        first.next = &second;
        return model_match(&first, at, out);
    case OPTION:
        return model_try(&first, at, out, "?") || model_match(rest->next, at, out);
    case REPETITION:
        return model_repetition(rest, at, out);
    case EITHER:
        return model_try(&first, at, out, "<") || model_try(&second, at, out, ">");
    default:
        return *at == (unit->kind == PLUS ? '+' : '-') && model_match(rest->next, at + 1, out);
    }
}

static void check_pattern(Trial *trial)
{
    enum { DEPTH = 4, LONGEST = 5 }; // the model takes exponential time
    Buffer text = {.arena = trial->arena}, expected = {.arena = trial->arena};
    unsigned numbers = 0;
    const Unit *unit = random_unit(trial, DEPTH, &numbers);
    buffer_printf(&text, "<run> : '+' | '+' <run>; end\nmacro 'm' %s <null> define 'ok' %s endmacro\n", unit->pattern,
                  unit->routine);
    for (unsigned i = 0; i < INPUTS; i++) {
        const char *input = arena_printf(trial->arena, "%.*s", LONGEST, random_signs(trial));
        buffer_printf(&text, "m %s em\n", input);
        model_try(&(Rest){.unit = unit}, input, &expected, "ok");
        buffer_put(&expected, '\n');
    }
    expect_expansion(trial, &text, &expected);
}

static void matcher_agrees_with_plain_backtracking(void **state)
{
    (void)state;
    run_trials(1000, check_pattern);
}

// The search for reserved strings, with few and with many marks among them.

static void check_search(Trial *trial)
{
    static const char *const names[] = {
        "if", "x", "forever_and_a_day", "forever_", "naïve", "été", "§", "@", "@@x", "%", "&", "=", "~", "^", "!",
        "?",  "$"};
    static const char *const fillers[] = {" ",         "\n",     ", ",   " iffy ", " x1 ",
                                          " forever ", " naïv ", " éx ", "\u00A0", " _if "};
    Buffer text = {.arena = trial->arena}, expected = {.arena = trial->arena};
    unsigned name_count = 1 + pick(trial, COUNT_OF(names));
    for (unsigned i = 0; i < name_count; i++)
        buffer_printf(&text, "macro '%s' ';' define '<%u>' endmacro\n", names[i], i);
    for (unsigned i = 0; i < 400; i++) {
        const char *filler = fillers[pick(trial, COUNT_OF(fillers))];
        buffer_puts(&text, filler);
        buffer_puts(&expected, filler);
        if (pick(trial, 16) == 0) {
            unsigned name = pick(trial, name_count);
            buffer_printf(&text, "%s;", name == 0 && pick(trial, 2) ? "IF" : names[name]);
            buffer_printf(&expected, "<%u>", name);
        }
    }
    expect_expansion(trial, &text, &expected);
    assert_string_equal(expand(trial->arena, text.bytes, 1 + pick(trial, 100), true), expected.bytes);
}

static void every_reserved_string_is_found(void **state)
{
    (void)state;
    run_trials(200, check_search);
}

// Text of all kinds, most of it faulty.

static const char soup_definitions[] =
    "comment '//'; comment '/*' '*/'; comment 'C' column 1; string '\"' escape '\\';\n"
    "<e> : <e> '+' <t> | <t>; <t> : <variable> | <number> | <string> | <macro-call> | '(' <e> ')'; end\n"
    "macro 'neg' <e> define '-' $1 endmacro\n"
    "macro 'f' '(' <balanced> (',' <balanced>)#? ')' define c3 l1 $1 repeat 3 line $2 end c0 endmacro\n"
    "macro 'do' <all> ('or' <all>)? 'end do' define c5 $1 if 3 then begin c9 $2 end c1 endmacro\n";

static void write_soup(Trial *trial, Buffer *text)
{
    static const char *const words[] = {"neg ",     " em ",    "f(",       ")",        ")",       "(",          ",",
                                        "do ",      " es or ", " end do ", "x",        "1.5",     "+",          " ",
                                        "\n",       "\r\n",    "\nC do\n", "/* f( */", "// em\n", "\"\\\" )\"", "é",
                                        "neg 1 em", "f(a, b)", "[",        "]"};
    buffer_puts(text, soup_definitions);
    for (unsigned count = pick(trial, 60); count > 0; count--)
        buffer_puts(text, words[pick(trial, COUNT_OF(words))]);
}

static void check_reads(Trial *trial)
{
    Buffer text = {.arena = trial->arena};
    write_soup(trial, &text);
    assert_string_equal(expand(trial->arena, buffer_string(&text), 1 + pick(trial, 5), true),
                        expand(trial->arena, buffer_string(&text), SIZE_MAX, true));
}

static void the_size_of_reads_changes_nothing(void **state)
{
    (void)state;
    run_trials(500, check_reads);
}

static void check_map(Trial *trial)
{
    Buffer text = {.arena = trial->arena}, output = {.arena = trial->arena};
    write_soup(trial, &text);
    Sources *sources = sources_create(trial->arena);
    const SourceText *typed = sources_add(sources, "t.sdm", &text);
    Expander *expander = expander_create(trial->arena, &(ExpandOptions){.engine = ENGINE_SDM}, sources,
                                         diagnostics_create(trial->arena, sources), true);
    ExpansionMap map = {0};
    expander_expand(expander, &(ExpandInput){.source = typed}, 1, &(ExpandOutput){.buffer = &output, .map = &map});
    assert_true(!output.length || map.items[0].offset == 0);
    for (uint32_t i = 0; i < map.count; i++) {
        const MapSegment *segment = &map.items[i];
        size_t length = (i + 1 < map.count ? segment[1].offset : output.length) - segment->offset;
        size_t origin = segment->origin - typed->base;
        if (segment->copied)
            assert_memory_equal(output.bytes + segment->offset, typed->bytes + origin, length);
        else
            assert_non_null(strchr("cl", typed->bytes[origin])); // a column, a label or `line`
        assert_true(segment->call != NO_CALL || origin >= strlen(soup_definitions));
    }
}

static void every_byte_maps_to_where_it_was_typed(void **state)
{
    (void)state;
    run_trials(500, check_map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(recognizer_agrees_with_a_table),
        cmocka_unit_test(matcher_agrees_with_plain_backtracking),
        cmocka_unit_test(every_reserved_string_is_found),
        cmocka_unit_test(the_size_of_reads_changes_nothing),
        cmocka_unit_test(every_byte_maps_to_where_it_was_typed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
