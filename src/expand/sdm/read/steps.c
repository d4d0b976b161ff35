// For each step, the bytes that the rest of the call can start with; the macro's closing words; and for a long list of
// alternatives, a trie that picks out the few worth trying.
#include "expand/sdm/read/steps.h"

enum { MANY_ALTERNATIVES = 8, KEY_ELEMENTS = 8 };

static Reading reading_of(const Definitions *definitions, ClassId class)
{
    if (sdm_is_stretch(definitions, class))
        return READ_STRETCH;
    if (class == CLASS_NULL)
        return READ_NOTHING;
    bool is_token = class < CLASS_NULL && sdm_is_built_in(definitions, class) && !definitions->settings.words_joined;
    return is_token ? READ_TOKEN : READ_GRAMMAR;
}

// Takes over what is known of the rest of the call from a step that may come next. True if any of it is news.
static bool learn(Step *step, const Step *next, bool is_reached_without_text)
{
    bool learned = next->reaches_stretch > step->reaches_stretch;
    step->reaches_stretch |= next->reaches_stretch;
    if (!is_reached_without_text)
        return learned;
    learned |= next->can_end > step->can_end;
    step->can_end |= next->can_end;
    return mask_merge(&step->first, &next->first) || learned;
}

static void study_flow(const Definitions *definitions, Macro *macro)
{
    vec_each (Step, step, &macro->steps) {
        step->first = step->kind == STEP_ACCEPT ? mask_of_all() : (ByteMask){0};
        step->can_end = step->kind == STEP_ACCEPT;
        step->reading = step->kind == STEP_PARAMETER ? reading_of(definitions, step->class) : READ_NOTHING;
        step->reaches_stretch = step->reading == READ_STRETCH;
        if (step->kind == STEP_PHRASE)
            step->first = sdm_phrase_first(&definitions->settings, &step->phrase);
        if (step->kind == STEP_PARAMETER) {
            step->first = definitions->classes.items[step->class].first;
            macro->numbers.items[step->number].is_stretch = step->reading == READ_STRETCH;
        }
    }
    for (bool learned = true; learned;) {
        learned = false;
        for (uint32_t i = macro->steps.count - 1; i-- > 0;) {
            Step *step = &macro->steps.items[i];
            bool may_be_empty = step->kind == STEP_PARAMETER ? definitions->classes.items[step->class].matches_empty
                                                             : step->kind != STEP_PHRASE;
            if (step->jump)
                learned |= learn(step, step + step->jump, true);
            if (step->kind != STEP_JUMP)
                learned |= learn(step, step + 1, may_be_empty);
        }
    }
}

// The first step from this one on that does more than lead to another.
static const Step *skip_links(const Macro *macro, const Step *step)
{
    while (step->kind == STEP_JUMP ||
           (step->kind == STEP_MARK && macro->numbers.items[step->number].kind == NUMBER_BOUND))
        step += step->kind == STEP_JUMP ? step->jump : 1;
    return step;
}

// `open_before` brackets stand in the strings before the closing word.
static void study_closing_word(ClosingWord *closing, uint32_t open_before)
{
    uint32_t open_within = 0;
    vec_each (const Phrase, phrase, &closing->phrases) {
        for (const uint32_t *code = phrase->codes; code < phrase->codes + phrase->count; code++) {
            closing->has_letter |= sdm_is_letter(*code) || *code >= FIRST_NON_ASCII;
            open_within += sdm_closer_of(*code) != 0;
            if (sdm_is_closer(*code) && open_within) {
                open_within--;
            } else if (sdm_is_closer(*code)) {
                closing->bracket = closing->bracket ? closing->bracket : (char)*code;
                bool is_left = closing->leaves_last && phrase == &vec_last(&closing->phrases);
                closing->own_brackets += closing->own_brackets < open_before && !is_left;
            }
        }
    }
}

// Makes a closing word of the strings from a step on. False if there are none.
static bool add_closing_word(Definitions *definitions, Macro *macro, const Step *step, uint32_t open_before)
{
    ClosingWord closing = {0};
    for (; (step = skip_links(macro, step))->kind == STEP_PHRASE; step++) {
        vec_push(definitions->derived, &closing.phrases, step->phrase);
        closing.leaves_last = step->is_left;
    }
    if (!closing.phrases.count)
        return false;
    study_closing_word(&closing, open_before);
    ByteMask first = sdm_phrase_first(&definitions->settings, closing.phrases.items);
    mask_merge(&macro->closing_first, &first);
    macro->closing_has_letter |= closing.has_letter;
    vec_push(definitions->derived, &macro->closings, closing);
    return true;
}

// An R-expression that does not end in strings is one under `language`. Then each stretch that no other can follow has
// the strings after it as a closing word of its own, and the other stretches are bounded by all of those.
static void find_closing_words(Definitions *definitions, Macro *macro)
{
    memset(&macro->closings, 0, sizeof macro->closings);
    macro->closing_first = (ByteMask){0};
    macro->closing_has_letter = false;
    const Step *plain_end = &macro->steps.items[macro->plain_end], *previous = NULL;
    bool ends_in_strings = skip_links(macro, plain_end)->kind == STEP_PHRASE;
    uint32_t open_before = 0;
    vec_each (Step, step, &macro->steps) {
        step->closings = (ClosingRange){0};
        if (step == plain_end)
            add_closing_word(definitions, macro, step, open_before);
        for (uint32_t i = 0; i < step->phrase.count; i++)
            open_before += sdm_closer_of(step->phrase.codes[i]) != 0;
        if (ends_in_strings || step->reading != READ_STRETCH || step[1].reaches_stretch)
            continue;
        const Step *strings = skip_links(macro, step + 1);
        if (strings == previous || add_closing_word(definitions, macro, strings, open_before)) {
            step->closings = (ClosingRange){macro->closings.count - 1, 1};
            previous = strings;
        }
    }
    const ClosingWord *only = macro->closings.items;
    macro->closes_with_em = !macro->follows_language && only->phrases.count == 1 && !only->leaves_last &&
                            sdm_phrases_equal(only->phrases.items, &definitions->settings.em,
                                              sdm_is_exact(&definitions->settings, only->phrases.items));
}

static void add_first(ByteMask *mask, const Settings *settings, const Phrase *phrase)
{
    ByteMask first = phrase->count ? sdm_phrase_first(settings, phrase) : (ByteMask){0};
    mask_merge(mask, &first);
}

static void prepare_stretch(Definitions *definitions, const Macro *macro, Step *step)
{
    const Settings *settings = &definitions->settings;
    if (step[1].can_end)
        sdm_definition_error(definitions, macro->numbers.items[step->number].at,
                             "a call of %s could end in %s, and nothing says where; put a string after it, or "
                             "'before' and a string that is to stay in the text",
                             macro->reserved.shown, definitions->classes.items[step->class].shown);
    if (!step->closings.count)
        step->closings = (ClosingRange){0, macro->closings.count};
    step->stops = macro->stops;
    if (step->class == CLASS_ALL && !macro->follows_language)
        add_first(&step->stops, settings, &settings->es);
    else
        mask_merge(&step->stops, &step[1].first);
    if (step->class == CLASS_ITEM)
        mask_add_range(&step->stops, ',', ',');
    vec_each (const BracketPair, pair, &settings->brackets) {
        if (step->class != CLASS_ALL && (macro->follows_language || !pair->is_of_language)) {
            add_first(&step->stops, settings, &pair->open);
            add_first(&step->stops, settings, &pair->close);
        }
    }
}

// Enters an alternative under the strings and tokens that it must start with.
static void index_alternative(Trie *trie, const Macro *macro, uint32_t node, const Step *start)
{
    const Step *step = start;
    for (int length = 0; length < KEY_ELEMENTS; length++, step++) {
        while (step->kind == STEP_MARK)
            step++;
        if (step->kind == STEP_PHRASE)
            node = sdm_trie_add_phrase(trie, sdm_trie_add_edge(trie, node, CODE_GAP), &step->phrase);
        else if (step->reading == READ_TOKEN)
            node = sdm_trie_add_edge(trie, node, CODE_CLASS + step->class);
        else
            break;
    }
    sdm_trie_add_entry(trie, node, (uint32_t)(start - macro->steps.items));
}

static void index_alternatives(Trie *trie, const Macro *macro, Step *first)
{
    first->root = sdm_trie_add_root(trie);
    const Step *step = first;
    for (uint32_t i = 1; i < first->alternatives; i++, step += step->jump)
        index_alternative(trie, macro, first->root, step + 1);
    index_alternative(trie, macro, first->root, step);
}

static void check_quotes(Definitions *definitions, Macro *macro)
{
    for (uint32_t i = 0; !macro->literal && i < definitions->settings.enclosures.count; i++)
        if (definitions->settings.enclosures.items[i].is_literal)
            macro->literal = i + 1;
    for (uint32_t i = macro->routine; !macro->literal && i < macro->routine + macro->routine_size; i++)
        if (definitions->nodes.items[i].kind == NODE_QUOTE && !definitions->has_syntax_errors)
            sdm_definition_error(definitions, definitions->nodes.items[i].at,
                                 "'quote' needs a 'string' setting that says what a literal is");
}

void sdm_prepare_steps(Definitions *definitions, Macro *macro)
{
    const char *spelling = macro->reserved.shown + 1;
    uint32_t length = 0;
    while (length < sizeof macro->word && is_name_byte(spelling[length]))
        length++;
    if (length == macro->reserved.count)
        memcpy(macro->word, spelling, length);
    study_flow(definitions, macro);
    find_closing_words(definitions, macro);
    const Step *second = skip_links(macro, macro->steps.items);
    macro->trigger = macro->follows_language && second->kind == STEP_PHRASE ? &second->phrase : NULL;
    macro->stops = macro->closing_first;
    for (const char *bracket = "()[]{}"; *bracket; bracket++)
        mask_add_range(&macro->stops, (unsigned)*bracket, (unsigned)*bracket);
    vec_each (Step, step, &macro->steps) {
        step->sign =
            (char)(step->is_left || mask_has(&definitions->enclosure_first, step->phrase.sign) ? 0 : step->phrase.sign);
        if (step->reading == READ_STRETCH)
            prepare_stretch(definitions, macro, step);
        if (step->alternatives >= MANY_ALTERNATIVES)
            index_alternatives(&definitions->trie, macro, step);
    }
    check_quotes(definitions, macro);
}
