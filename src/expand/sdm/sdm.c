// The engine: reads a text's definitions if it has any, then copies its free text and expands its calls.
#include "expand/sdm/sdm.h"

#include "expand/sdm/match/match.h"
#include "expand/sdm/read/parse.h"
#include "expand/sdm/read/prepare.h"
#include "expand/sdm/read/tokens.h"
#include "expand/sdm/write/calls.h"

typedef struct {
    Expander *expander;
    Definitions definitions;
    BaseText text;
    Starts starts;
    Calls calls;
} Sdm;

static void *create(Expander *expander)
{
    Sdm *sdm = arena_new(expander->arena, Sdm);
    sdm->expander = expander;
    sdm_definitions_start(&sdm->definitions, expander->arena);
    for (size_t i = 0; i < expander->options.predefinition_count; i++)
        sdm_predefine(&sdm->definitions, &expander->input, &expander->options.predefinitions[i]);
    Matcher *matcher = &sdm->calls.matcher;
    *matcher = (Matcher){.arena = expander->arena,
                         .definitions = &sdm->definitions,
                         .starts = &sdm->starts,
                         .text = &sdm->text,
                         .recognizer = {.chart = {.arena = arena_child(expander->arena), .budget = &matcher->budget}}};
    sdm_budget_start(&matcher->budget, expander);
    return sdm;
}

static Origin next_position(const Sdm *sdm)
{
    return input_origin(&sdm->expander->input, sdm->expander->input.next);
}

// Stops the expansion if the definitions have errors.
static void prepare(Sdm *sdm)
{
    Calls *calls = &sdm->calls;
    sdm_prepare(&sdm->definitions);
    if (sdm->definitions.errors.count) {
        sdm_report_definition_errors(&sdm->definitions, sdm->expander);
        expander_stop(sdm->expander);
    }
    sdm_index_starts(&sdm->starts, &sdm->definitions, &sdm->text);
    sdm_chart_clear(&calls->matcher.recognizer.chart, &sdm->definitions);
    sdm_layout_start(&calls->layout, &sdm->text.results, &sdm->definitions);
    sdm_interpreter_start(&calls->interpreter, &calls->matcher, &calls->layout, &calls->frames);
    sdm_express_start(&calls->express, &calls->matcher, &calls->frames, calls->layout.only_copies);
}

// Writes the free text before a position and gives it up.
static inline void copy_to(Sdm *sdm, Origin end)
{
    Origin start = next_position(sdm);
    sdm_write_part(&sdm->calls.layout, &(Part){start, end - start, PART_TEXT, 0, NO_CALL});
    sdm->expander->input.next = sdm_bytes(&sdm->text, end);
}

// The same at the end of what has been read. That may be the middle of a character, and columns are counted in whole
// ones; or between a backslash and the reserved string that it makes plain.
static void copy_characters_to(Sdm *sdm, Origin end)
{
    while ((unsigned char)*sdm_bytes(&sdm->text, end - 1) >= FIRST_NON_ASCII &&
           sdm_is_inside_character(&sdm->text, end))
        end--;
    copy_to(sdm, end - (end > next_position(sdm) && *sdm_bytes(&sdm->text, end - 1) == '\\'));
}

// Passes a position where no call starts, though a reserved string may.
static Origin pass_plain_start(Sdm *sdm, Origin at, Reserved reserved)
{
    BaseText *text = &sdm->text;
    if (!reserved.end) {
        if (!text->settings->words_joined && !sdm_is_ascii_word((unsigned char)*sdm_bytes(text, at - 1)))
            sdm_check_hidden_call(&sdm->starts, text, at);
        return at + 1;
    }
    if (at > next_position(sdm)) {
        copy_to(sdm, at - 1);
        sdm->expander->input.next++;
    }
    return reserved.end;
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
        return pass_plain_start(sdm, at, reserved);
    copy_to(sdm, at);
    Origin end = sdm_expand_calls(&sdm->calls, at, reserved);
    sdm->expander->input.next = sdm_bytes(text, end);
    return end;
}

static void expand_text(Sdm *sdm)
{
    Origin at = next_position(sdm);
    sdm_start_lines(&sdm->calls.frames, sdm->expander->arena, at);
    for (; sdm_read_to(&sdm->text, at); copy_characters_to(sdm, at))
        for (Origin stop = sdm->text.readable;
             at < stop && (at = sdm_find_start(&sdm->starts, &sdm->text, at, stop)) < stop;)
            at = pass_start(sdm, at);
    copy_to(sdm, at);
    sdm_end_text(&sdm->calls.layout);
    sdm_start_lines(&sdm->calls.frames, sdm->expander->arena, NO_ORIGIN);
}

static void run(void *state)
{
    Sdm *sdm = state;
    sdm_text_start(&sdm->text, sdm->expander, &sdm->definitions.settings);
    sdm_read_definitions(&sdm->definitions, &sdm->text);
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
    Sdm *sdm = state;
    sdm_follow_line(&sdm->calls.frames, input, next_position(sdm));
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
