// One slip in a right program is one error, at the slip; and a fix that comes with it makes the program right again.
//
// The slips are drawn at random from a seed. SLIPS sets how many of each kind are tried, SLIP_SEED the seed, and
// SLIP_FILES a pattern for other programs. With SLIP_SHOW set, each slip that falls short is printed.
#include <ctype.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/files.h"
#include "base/vec.h"
#include "macrame.h"
#include "unit.h"

typedef struct {
    uint32_t start, end, line;
} Word;

typedef struct {
    const char *name;
    Text text;
    VEC(Word) words;
} Sample;

// Puts `text` in place of the bytes from `start` to `end`, between two of the sample's words.
typedef struct {
    uint32_t start, end;
    const char *text;
    const Word *before, *after;
} Slip;

typedef struct {
    uint64_t seed;
} Dice;

typedef struct {
    const char *name;
    Slip (*make)(Arena *arena, const Sample *sample, const Word *word, Dice *dice);
    unsigned least_single, least_near; // in hundredths of the refusals
    size_t most_errors;
} SlipKind;

typedef struct {
    unsigned refused, single, near, fixes, cures;
    size_t most_errors;
} Tally;

static const char *setting(const char *name, const char *otherwise)
{
    return getenv(name) ? getenv(name) : otherwise;
}

static const MacrameResult *check(const char *name, Text text)
{
    MacrameInput input = {name, text.bytes, text.length};
    MacrameRequest request = macrame_request(&input, 1);
    request.no_warnings = true;
    return macrame_check(&request);
}

static bool is_right(const char *name, Text text)
{
    const MacrameResult *result = check(name, text);
    bool is_sound = result->status == MACRAME_OK;
    macrame_free(result);
    return is_sound;
}

static const char *pass_quoted(const char *at, bool has_escapes)
{
    for (char quote = *at++; *at != quote || (!has_escapes && at[1] == quote);)
        at += *at == (has_escapes ? '\\' : quote) ? 2 : 1;
    return at + 1;
}

static const char *pass_word(const char *at, bool is_m)
{
    if (*at == '"' || *at == '\'')
        return pass_quoted(at, is_m);
    const char *end = at;
    while (isalnum((unsigned char)*end) || *end == '_' || (isdigit((unsigned char)*at) && *end == '.' && end[1] != '.'))
        end++;
    bool is_pair = (strchr(":<>/", at[0]) && at[1] == '=') || strncmp(at, "..", 2) == 0 || strncmp(at, "<>", 2) == 0;
    return end > at ? end : at + 1 + is_pair;
}

static void split(Arena *arena, Sample *sample)
{
    bool is_m = strcmp(strrchr(sample->name, '.'), ".m") == 0;
    uint32_t line = 1;
    for (const char *at = sample->text.bytes, *end = NULL; *at; at = end) {
        if (strncmp(at, is_m ? "//" : "--", 2) == 0)
            end = at + strcspn(at, "\n");
        else if (strncmp(at, "/*", 2) == 0)
            end = strstr(at + 2, "*/") + 2;
        else if (!isspace((unsigned char)*at) && (end = pass_word(at, is_m)))
            vec_push(arena, &sample->words,
                     (Word){(uint32_t)(at - sample->text.bytes), (uint32_t)(end - sample->text.bytes), line});
        else
            end = at + 1;
        while (at < end)
            line += *at++ == '\n';
    }
}

static const char *spelling(Arena *arena, const Sample *sample, const Word *word)
{
    return arena_copy(arena, sample->text.bytes + word->start, word->end - word->start);
}

static Slip delete_token(Arena *arena, const Sample *sample, const Word *word, Dice *dice)
{
    (void)arena, (void)sample, (void)dice;
    return (Slip){word->start, word->end, word[-1].end == word->start && word[1].start == word->end ? " " : "",
                  word - 1, word + 1};
}

static Slip add_token(Arena *arena, const Sample *sample, const Word *word, Dice *dice)
{
    const Word *added = &sample->words.items[random_below(&dice->seed, sample->words.count)];
    return (Slip){word->end, word->end, arena_printf(arena, " %s ", spelling(arena, sample, added)), word, word + 1};
}

static Slip swap_tokens(Arena *arena, const Sample *sample, const Word *word, Dice *dice)
{
    (void)dice;
    Word between = {word->end, word[1].start, 0};
    const char *text = arena_printf(arena, "%s %s%s ", spelling(arena, sample, word + 1),
                                    spelling(arena, sample, &between), spelling(arena, sample, word));
    return (Slip){word->start, word[1].end, arena_printf(arena, "%s%s", word[-1].end == word->start ? " " : "", text),
                  word - 1, word + 1};
}

// A letter is left out, doubled, or changes places with the next.
static Slip misspell_word(Arena *arena, const Sample *sample, const Word *word, Dice *dice)
{
    const char *text = spelling(arena, sample, word);
    if (!isalpha((unsigned char)*text) || !text[1])
        return (Slip){0};
    uint32_t at = random_below(&dice->seed, (uint32_t)strlen(text) - 1);
    const char *const forms[] = {arena_printf(arena, "%c", text[at]),
                                 arena_printf(arena, "%c%c%c", text[at], text[at], text[at + 1]),
                                 arena_printf(arena, "%c%c", text[at + 1], text[at])};
    return (Slip){word->start + at, word->start + at + 2, forms[random_below(&dice->seed, COUNT_OF(forms))], word - 1,
                  word + 1};
}

static Slip delete_line(Arena *arena, const Sample *sample, const Word *word, Dice *dice)
{
    (void)arena, (void)dice;
    const Word *last = word;
    while (last + 1 < &vec_last(&sample->words) && last[1].line == word->line)
        last++;
    return word[-1].line == word->line ? (Slip){0} : (Slip){word->start, last->end, "", word - 1, last + 1};
}

static size_t offset_of(Text text, uint32_t line, uint32_t column)
{
    size_t offset = 0;
    for (; line > 1; offset++)
        line -= text.bytes[offset] == '\n';
    while (column > 1)
        column -= ((unsigned char)text.bytes[++offset] & 0xC0) != 0x80;
    return offset;
}

static Text apply_fix(Arena *arena, Text text, const MacrameDetail *detail)
{
    Buffer fixed = {.arena = arena};
    size_t done = 0;
    for (const MacrameEdit *edit = detail->fix; edit != detail->fix + detail->edit_count; edit++) {
        size_t start = offset_of(text, edit->line, edit->column);
        assert_true(start >= done);
        buffer_append(&fixed, text.bytes + done, start - done);
        buffer_puts(&fixed, edit->text);
        done = offset_of(text, edit->end_line, edit->end_column);
    }
    buffer_append(&fixed, text.bytes + done, text.length - done);
    return buffer_text(&fixed);
}

static Text with_slip(Arena *arena, Text text, Slip slip)
{
    return text_of(arena_printf(arena, "%.*s%s%s", (int)slip.start, text.bytes, slip.text, text.bytes + slip.end));
}

static bool is_near(const MacrameDiagnostic *error, Slip slip)
{
    return error->line >= slip.before->line && error->line <= slip.after->line;
}

static void try_slip(Arena *arena, const Sample *sample, Slip slip, Tally *tally)
{
    Text text = with_slip(arena, sample->text, slip);
    const MacrameResult *result = check(sample->name, text);
    size_t count = result->diagnostic_count;
    if (count) {
        bool is_there = is_near(result->diagnostics, slip);
        bool has_fix = count == 1 && result->details[0]->edit_count;
        bool is_cured = has_fix && is_right(sample->name, apply_fix(arena, text, result->details[0]));
        *tally = (Tally){tally->refused + 1,      tally->single + (count == 1),
                         tally->near + is_there,  tally->fixes + has_fix,
                         tally->cures + is_cured, count > tally->most_errors ? count : tally->most_errors};
        if (getenv("SLIP_SHOW") && (count > 1 || !is_there || has_fix != is_cured))
            printf("== %s errors=%zu near=%d badfix=%d line %u: '%.*s' -> '%s'\n%s", sample->name, count, is_there,
                   has_fix != is_cured, slip.after->line, (int)(slip.end - slip.start), sample->text.bytes + slip.start,
                   slip.text, result->messages);
    }
    macrame_free(result);
}

typedef VEC(Sample) Samples;

// Programs that need options or other files are left out.
static Samples read_samples(Arena *arena)
{
    enum { FEWEST_WORDS = 20 };
    Samples samples = {0};
    glob_t paths;
    const char *own =
        arena_printf(arena, "%s/{examples/*,bench/kernels,tests/programs/*}/*.{macro,m}", setting("ROOT", "."));
    assert_int_equal(glob(setting("SLIP_FILES", own), GLOB_BRACE, NULL, &paths), 0);
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        Buffer text = {.arena = arena};
        assert_true(read_file(paths.gl_pathv[i], &text));
        Sample sample = {.name = arena_printf(arena, "%s", paths.gl_pathv[i]), .text = text_of(buffer_string(&text))};
        if (!is_right(sample.name, sample.text))
            continue;
        split(arena, &sample);
        if (sample.words.count >= FEWEST_WORDS)
            vec_push(arena, &samples, sample);
    }
    globfree(&paths);
    return samples;
}

static Dice first_dice(void)
{
    return (Dice){strtoull(setting("SLIP_SEED", "1"), NULL, 0)};
}

static unsigned long wanted_count(void)
{
    return strtoul(setting("SLIPS", "300"), NULL, 0);
}

// It has a word on each side.
static const Word *random_word(const Sample *sample, Dice *dice)
{
    return &sample->words.items[1 + random_below(&dice->seed, sample->words.count - 2)];
}

static Tally try_slips(Arena *arena, Samples samples, const SlipKind *kind)
{
    Tally tally = {0};
    Dice dice = first_dice();
    Arena *scratch = arena_child(arena);
    for (; tally.refused < wanted_count(); arena_reset(scratch)) {
        const Sample *sample = &samples.items[random_below(&dice.seed, samples.count)];
        Slip slip = kind->make(scratch, sample, random_word(sample, &dice), &dice);
        if (slip.text)
            try_slip(scratch, sample, slip, &tally);
    }
    return tally;
}

static void one_slip_is_one_error(void **state)
{
    static const SlipKind kinds[] = {
        {"token deleted", delete_token, 98, 96, 3},      {"token added", add_token, 98, 96, 3},
        {"tokens swapped", swap_tokens, 98, 96, 3},      {"word misspelt", misspell_word, 96, 80, 4},
        {"line deleted", delete_line, 80, 50, SIZE_MAX},
    };
    Samples samples = read_samples(*state);
    bool is_met = true;
    for (const SlipKind *kind = kinds; kind != kinds + COUNT_OF(kinds); kind++) {
        Tally tally = try_slips(*state, samples, kind);
        double percent = 100.0 / tally.refused;
        print_message("%-14s %u refused: %.1f%% one error, at most %zu, %.1f%% at the slip, %u of %u fixes cure\n",
                      kind->name, tally.refused, tally.single * percent, tally.most_errors, tally.near * percent,
                      tally.cures, tally.fixes);
        is_met &= tally.single * percent >= kind->least_single && tally.near * percent >= kind->least_near &&
                  tally.most_errors <= kind->most_errors && tally.cures == tally.fixes;
    }
    assert_true(is_met);
}

static bool has_error_near(const MacrameResult *result, Slip slip)
{
    for (size_t i = 0; i < result->diagnostic_count; i++)
        if (is_near(&result->diagnostics[i], slip))
            return true;
    return false;
}

// Only a slip that alone is one error, at its place, is used.
static bool is_plain(Arena *arena, const Sample *sample, Slip slip)
{
    const MacrameResult *result = check(sample->name, with_slip(arena, sample->text, slip));
    bool is_one = result->diagnostic_count == 1 && has_error_near(result, slip);
    macrame_free(result);
    return is_one;
}

// Two tokens are deleted, in different statements a few lines apart.
static void two_slips_are_two_errors(void **state)
{
    enum { FARTHEST = 60, LEAST_BOTH = 96 };
    Samples samples = read_samples(*state);
    Arena *scratch = arena_child(*state);
    Dice dice = first_dice();
    unsigned tried = 0, both = 0;
    for (; tried < wanted_count(); arena_reset(scratch)) {
        const Sample *sample = &samples.items[random_below(&dice.seed, samples.count)];
        const Word *first = random_word(sample, &dice), *second = first + random_below(&dice.seed, FARTHEST);
        if (second >= &vec_last(&sample->words) || second[-1].line <= first[1].line)
            continue;
        Slip slips[] = {delete_token(scratch, sample, first, &dice), delete_token(scratch, sample, second, &dice)};
        if (!is_plain(scratch, sample, slips[0]) || !is_plain(scratch, sample, slips[1]))
            continue;
        const MacrameResult *result =
            check(sample->name, with_slip(scratch, with_slip(scratch, sample->text, slips[1]), slips[0]));
        bool are_found =
            result->diagnostic_count == 2 && has_error_near(result, slips[0]) && has_error_near(result, slips[1]);
        if (!are_found && getenv("SLIP_SHOW"))
            printf("== %s errors=%zu: '%s' of line %u, '%s' of line %u\n%s", sample->name, result->diagnostic_count,
                   spelling(scratch, sample, first), first->line, spelling(scratch, sample, second), second->line,
                   result->messages);
        tried++;
        both += are_found;
        macrame_free(result);
    }
    print_message("two deleted    %u refused: %.1f%% two errors, at the slips\n", tried, 100.0 * both / tried);
    assert_true(100 * both >= LEAST_BOTH * tried);
}

int main(void)
{
    const struct CMUnitTest tests[] = {arena_test(one_slip_is_one_error), arena_test(two_slips_are_two_errors)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
