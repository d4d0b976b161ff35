// The engine: reads a text's definitions if it has any, then copies its free text and expands its calls.
#include "expand/sdm/sdm.h"

#include <strings.h>

#include "expand/sdm/read/parser.h"
#include "expand/sdm/write/calls.h"

enum { SLIP_REACH = 1 << 14 }; // bytes

typedef struct {
    Expander *expander;
    Definitions definitions;
    BaseText text;
    Arena *starts_arena;
    Starts starts;
    Calls calls;
} Sdm;

static void *create(Expander *expander)
{
    Sdm *sdm = arena_new(expander->arena, Sdm);
    sdm->expander = expander;
    sdm->starts_arena = arena_child(expander->arena);
    sdm_definitions_start(&sdm->definitions, expander->arena);
    sdm->calls.matcher = (Matcher){.arena = expander->arena,
                                   .definitions = &sdm->definitions,
                                   .starts = &sdm->starts,
                                   .text = &sdm->text,
                                   .memo = {.arena = arena_child(expander->arena)},
                                   .recognizer = {.chart = {.arena = arena_child(expander->arena)}}};
    return sdm;
}

static Origin next_position(const Sdm *sdm)
{
    return input_origin(&sdm->expander->input, sdm->expander->input.next);
}

// Whether the word `endmacro` stands near the start of the text.
static bool mentions_endmacro(Sdm *sdm)
{
    static const char word[] = "endmacro";
    const Input *input = &sdm->expander->input;
    uint64_t reach =
        sdm->expander->options.max_text / 2 < SLIP_REACH ? sdm->expander->options.max_text / 2 : SLIP_REACH;
    Origin start = next_position(sdm);
    for (Origin at = 0; at < reach && sdm_read_to(&sdm->text, start + at + strlen(word) - 1); at++)
        if (strncasecmp(input->next + at, word, strlen(word)) == 0)
            return true;
    return false;
}

// Without --macros any input may start with definitions; with it, only one named *.sdm. Definitions with a slip in
// their first word must get an error, not pass for text.
static bool holds_definitions(Sdm *sdm)
{
    const Expander *expander = sdm->expander;
    Origin start = next_position(sdm);
    if (expander->loading || sdm_peek(&sdm->text, start) == END_OF_TEXT)
        return expander->loading;
    const char *extension = strrchr(input_file(&expander->input, start)->name, '.');
    if (expander->loaded_count && (!extension || strcasecmp(extension, ".sdm") != 0))
        return false;
    return sdm_starts_with_definitions(&sdm->text) || mentions_endmacro(sdm);
}

// Stops the expansion if the definitions have errors.
static void prepare(Sdm *sdm)
{
    sdm_prepare(&sdm->definitions);
    arena_reset(sdm->starts_arena);
    sdm_index_starts(&sdm->starts, sdm->starts_arena, &sdm->definitions, &sdm->text);
    if (sdm->definitions.errors.count) {
        sdm_report_definition_errors(&sdm->definitions, sdm->expander);
        expander_stop(sdm->expander);
    }
    sdm_chart_clear(&sdm->calls.matcher.recognizer.chart, &sdm->definitions);
    sdm_layout_start(&sdm->calls.layout, sdm->expander, &sdm->definitions);
    sdm_interpreter_start(&sdm->calls.interpreter, &sdm->calls.layout);
}

// Writes the free text before a position and gives it up.
static void copy_to(Sdm *sdm, Origin end)
{
    sdm_write_free_text(&sdm->calls.layout, next_position(sdm), end);
    sdm->expander->input.next = sdm_bytes(&sdm->text, end);
}

// The same at the end of what has been read, which may be the middle of a character. Columns are counted in whole ones.
static void copy_characters_to(Sdm *sdm, Origin end)
{
    while ((unsigned char)*sdm_bytes(&sdm->text, end - 1) >= FIRST_NON_ASCII &&
           sdm_is_inside_character(&sdm->text, end))
        end--;
    copy_to(sdm, end);
}

// Passes what starts at a position that sdm_find_start has found.
static Origin pass_start(Sdm *sdm, Origin at)
{
    BaseText *text = &sdm->text;
    OpenEnclosure open = {0};
    if (sdm_traits(text, sdm_peek(text, at)) & TRAIT_ENCLOSURE && (open = sdm_open_enclosure(text, at)).enclosure) {
        for (sdm_read_enclosure(text, &open, text->readable); open.enclosure;) {
            copy_characters_to(sdm, open.at);
            if (!sdm_read_to(text, open.at))
                break;
            sdm_read_enclosure(text, &open, text->readable);
        }
        return open.at;
    }
    Reserved reserved = sdm_reserved_at(&sdm->starts, text, at);
    if (!reserved.macro)
        return at + 1;
    copy_to(sdm, at);
    Origin end = sdm_expand_call(&sdm->calls, at, reserved);
    sdm->expander->input.next = sdm_bytes(text, end);
    return end;
}

static void expand_text(Sdm *sdm)
{
    for (Origin at = next_position(sdm); sdm_read_to(&sdm->text, at); copy_characters_to(sdm, at))
        for (Origin stop = sdm->text.readable;
             at < stop && (at = sdm_find_start(&sdm->starts, &sdm->text, at, stop)) < stop;)
            at = pass_start(sdm, at);
    sdm_end_text(&sdm->calls.layout);
}

static void run(void *state)
{
    Sdm *sdm = state;
    sdm_text_start(&sdm->text, sdm->expander, &sdm->definitions.settings);
    if (holds_definitions(sdm))
        sdm_parse_definitions(&sdm->definitions, &sdm->text);
    // A file of nothing but definitions may use classes that a later one defines.
    if (sdm->expander->loading && !sdm->definitions.errors.count &&
        sdm_peek(&sdm->text, sdm_skip_layout(&sdm->text, next_position(sdm))) == END_OF_TEXT)
        return;
    prepare(sdm);
    expand_text(sdm);
    sdm_matcher_advance(&sdm->calls.matcher, NO_LIMIT);
}

static void keep(void *state, Input *input)
{
    const Sdm *sdm = state;
    vec_each (const Extent, typed, &sdm->definitions.texts)
        input_keep(input, *typed);
    mapped_keep(&sdm->calls.layout.blanks, input);
}

static OpenCall open_call(void *state, uint64_t depth)
{
    const Sdm *sdm = state;
    return sdm_open_call(&sdm->calls, depth);
}

const Engine sdm_engine = {.create = create, .run = run, .keep = keep, .open_call = open_call};
