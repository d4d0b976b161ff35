// What can be known only once all definitions are in: whether each class exists and can match, and the bytes that each
// class, rule and step can start with. Those let the matchers drop a way after looking at one byte.
#include "base/spelling.h"
#include "expand/sdm/read/definitions.h"

static ByteMask phrase_first(const Definitions *definitions, const Phrase *phrase)
{
    return sdm_first_bytes(phrase->codes[0], definitions->settings.case_sensitive);
}

static void prepare_enclosure(const Definitions *definitions, Enclosure *enclosure)
{
    ByteMask stops = {0};
    const Phrase *marks[] = {&enclosure->close, &enclosure->escape};
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        ByteMask first = marks[i]->count ? phrase_first(definitions, marks[i]) : stops;
        mask_merge(&stops, &first);
    }
    bool ends_with_line = enclosure->is_literal || !enclosure->close.count;
    enclosure->first = phrase_first(definitions, &enclosure->open);
    enclosure->stops = (ByteSet){0};
    for (int byte = 0; byte < BYTE_VALUES; byte++)
        if (mask_has(&stops, byte) || (ends_with_line && sdm_is_line_end((uint32_t)byte)))
            byte_set_add(&enclosure->stops, (unsigned char)byte);
}

static ByteMask built_in_first(const Definitions *definitions, ClassId class)
{
    ByteMask first = {0};
    if (class == CLASS_IDENTIFIER || class == CLASS_VARIABLE) {
        mask_add_range(&first, 'a', 'z');
        mask_add_range(&first, 'A', 'Z');
        mask_add_range(&first, '_', '_');
        mask_add_range(&first, FIRST_NON_ASCII, UINT8_MAX);
    } else if (class == CLASS_INTEGER || class == CLASS_NUMBER) {
        mask_add_range(&first, '0', '9');
    } else if (class == CLASS_STRING) {
        vec_each (const Enclosure, enclosure, &definitions->settings.enclosures)
            if (enclosure->is_literal)
                mask_merge(&first, &enclosure->first);
    } else if (class == CLASS_CALL) {
        vec_each (const Macro, macro, &definitions->macros) {
            ByteMask reserved = phrase_first(definitions, &macro->reserved);
            mask_merge(&first, &reserved);
        }
    } else if (class != CLASS_NULL) {
        first = mask_of_all();
    }
    return first;
}

static bool is_empty(const ByteMask *mask)
{
    ByteMask none = {0};
    return !mask_merge(&none, mask);
}

// An undefined class is taken to match something, so that those who use it are not reported as well.
static void start_class(Definitions *definitions, ClassId id)
{
    Class *class = &definitions->classes.items[id];
    bool built_in = sdm_is_built_in(definitions, id);
    class->first = built_in ? built_in_first(definitions, id) : (ByteMask){0};
    class->matches_empty = id == CLASS_NULL;
    class->matches_something = !class->rules.count && (id != CLASS_STRING || !is_empty(&class->first));
}

// Goes through a rule from its end, and notes at each symbol what is known of the rest. Returns the rule's class if
// that has learned something, else NULL.
static Class *study_rule(Definitions *definitions, uint32_t start)
{
    Symbol *first_symbol = &definitions->symbols.items[start], *symbol = first_symbol;
    while (symbol->kind != SYMBOL_END)
        symbol++;
    Class *class = &definitions->classes.items[symbol->class];
    Class rest = {.matches_something = true, .matches_empty = true};
    for (;; symbol--) {
        if (symbol->kind == SYMBOL_PHRASE) {
            rest.first = phrase_first(definitions, &symbol->phrase);
            rest.matches_empty = false;
        } else if (symbol->kind == SYMBOL_CLASS) {
            const Class *used = &definitions->classes.items[symbol->class];
            if (!used->matches_empty)
                rest.first = (ByteMask){0};
            mask_merge(&rest.first, &used->first);
            rest.matches_empty &= used->matches_empty;
            rest.matches_something &= used->matches_something;
        }
        symbol->first = rest.first;
        symbol->rule_is_done = rest.matches_empty && is_empty(&rest.first);
        if (symbol == first_symbol)
            break;
    }
    bool learned = mask_merge(&class->first, &rest.first) || rest.matches_empty > class->matches_empty ||
                   rest.matches_something > class->matches_something;
    class->matches_empty |= rest.matches_empty;
    class->matches_something |= rest.matches_something;
    return learned ? class : NULL;
}

// Studies every rule, and again whenever a class in it has learned something.
static void study_grammar(Definitions *definitions)
{
    Arena *scratch = arena_child(definitions->arena);
    IndexVec *users = arena_array(scratch, IndexVec, definitions->classes.count), queue = {0};
    bool *queued = arena_array(scratch, bool, definitions->symbols.count);
    for (uint32_t index = 0, rule = 0; index < definitions->symbols.count; index++) {
        const Symbol *symbol = &definitions->symbols.items[index];
        if (symbol->kind == SYMBOL_CLASS)
            vec_push(scratch, &users[symbol->class], rule);
        if (symbol->kind == SYMBOL_END) {
            vec_push(scratch, &queue, rule);
            queued[rule] = true;
            rule = index + 1;
        }
    }
    for (uint32_t next = 0; next < queue.count; next++) {
        queued[queue.items[next]] = false;
        const Class *learner = study_rule(definitions, queue.items[next]);
        if (!learner)
            continue;
        vec_each (const uint32_t, rule, &users[learner - definitions->classes.items]) {
            if (!queued[*rule])
                vec_push(scratch, &queue, *rule);
            queued[*rule] = true;
        }
    }
    arena_free(scratch);
}

// The first symbol that is the same terminal as this one. The table holds the first ones so far.
static uint32_t first_terminal(const Definitions *definitions, Arena *arena, HashTable *table, uint32_t index)
{
    const Symbol *symbol = &definitions->symbols.items[index];
    uint32_t hash = hash_mix(sdm_phrase_hash(&symbol->phrase), symbol->class);
    HashProbe probe = hash_probe(table, hash);
    for (uint32_t id; (id = hash_next(table, &probe));) {
        const Symbol *known = &definitions->symbols.items[id];
        if (known->class == symbol->class &&
            sdm_phrases_equal(&known->phrase, &symbol->phrase, definitions->settings.case_sensitive))
            return id;
    }
    hash_insert(arena, table, hash, index);
    return index;
}

static void find_terminals(Definitions *definitions)
{
    Arena *scratch = arena_child(definitions->arena);
    HashTable table = {0};
    for (uint32_t index = 0; index < definitions->symbols.count; index++) {
        Symbol *symbol = &definitions->symbols.items[index];
        bool is_terminal = symbol->kind == SYMBOL_PHRASE ||
                           (symbol->kind == SYMBOL_CLASS && sdm_is_built_in(definitions, symbol->class));
        symbol->terminal = is_terminal ? first_terminal(definitions, scratch, &table, index) : 0;
    }
    arena_free(scratch);
}

static Text class_name(const Class *class)
{
    return (Text){class->shown + 1, strlen(class->shown) - 2};
}

static void report_undefined(Definitions *definitions, const ClassUse *use)
{
    const Class *classes = definitions->classes.items, *nearest = NULL;
    Speller speller = {.typed = class_name(&classes[use->class])};
    for (ClassId id = 0; id < definitions->classes.count && definitions->errors.count < MAX_ERRORS; id++)
        if ((id < PREDEFINED_CLASSES || classes[id].defined_at.length) &&
            speller_consider(&speller, class_name(&classes[id])))
            nearest = &classes[id];
    DefinitionError *error =
        sdm_definition_error(definitions, use->at, "the class %s is not defined", classes[use->class].shown);
    if (nearest) {
        error->note_at = nearest->defined_at.length ? nearest->defined_at : use->at;
        error->note = arena_printf(definitions->arena, "did you mean %s?", nearest->shown);
    }
}

static void check_classes(Definitions *definitions)
{
    vec_each (const ClassUse, use, &definitions->uses) {
        const Class *class = &definitions->classes.items[use->class];
        if (use->class >= PREDEFINED_CLASSES && !class->defined_at.length)
            report_undefined(definitions, use);
        else if (use->is_parameter && !class->matches_something && !class->rules.count &&
                 !definitions->has_syntax_errors)
            sdm_definition_error(definitions, use->at,
                                 "no text can match <string>: no 'string' setting says what a literal is");
    }
    vec_each (const Class, class, &definitions->classes)
        if (class->defined_at.length && !class->matches_something && !definitions->has_syntax_errors)
            sdm_definition_error(definitions, class->defined_at,
                                 "no text can match %s: each of its rules needs a class that cannot be completed",
                                 class->shown);
}

// True if the step's first bytes have grown.
static bool study_step(const Definitions *definitions, Step *step)
{
    ByteMask first = {0};
    bool goes_on = step->kind == STEP_MARK || step->kind == STEP_EITHER || step->kind == STEP_AGAIN;
    if (step->kind == STEP_PHRASE) {
        first = phrase_first(definitions, &step->phrase);
    } else if (step->kind == STEP_PARAMETER) {
        first = definitions->classes.items[step->class].first;
        goes_on = definitions->classes.items[step->class].matches_empty;
    } else if (step->jump) {
        first = step[step->jump].first;
    }
    if (goes_on)
        mask_merge(&first, &step[1].first);
    return mask_merge(&step->first, &first);
}

static void study_closing_word(const Definitions *definitions, Macro *macro)
{
    const Step *closing = &macro->steps.items[macro->closing];
    macro->closes_with_em =
        closing[1].kind == STEP_ACCEPT &&
        sdm_phrases_equal(&closing->phrase, &definitions->settings.em, definitions->settings.case_sensitive);
    uint32_t open_before = 0, open_within = 0;
    macro->closing_bracket = 0;
    macro->own_brackets = 0;
    vec_each (const Step, step, &macro->steps) {
        for (uint32_t i = 0; i < step->phrase.count; i++) {
            uint32_t code = step->phrase.codes[i];
            if (step < closing) {
                open_before += sdm_closer_of(code) != 0;
                continue;
            }
            macro->closing_has_letter |= sdm_is_letter(code) || code >= FIRST_NON_ASCII;
            open_within += sdm_closer_of(code) != 0;
            if (sdm_is_closer(code) && open_within) {
                open_within--;
            } else if (sdm_is_closer(code)) {
                macro->closing_bracket = macro->closing_bracket ? macro->closing_bracket : (char)code;
                macro->own_brackets += macro->own_brackets < open_before;
            }
        }
    }
}

static void find_stops(const Definitions *definitions, Macro *macro)
{
    macro->stops = macro->steps.items[macro->closing].first;
    for (const char *bracket = "()[]{}"; *bracket; bracket++)
        mask_add_range(&macro->stops, (unsigned)*bracket, (unsigned)*bracket);
    vec_each (Step, step, &macro->steps) {
        if (!sdm_is_stretch(step))
            continue;
        step->stops = step->class == CLASS_ALL ? phrase_first(definitions, &definitions->settings.es) : step[1].first;
        mask_merge(&step->stops, &macro->stops);
    }
}

static void prepare_macro(const Definitions *definitions, Macro *macro)
{
    vec_each (Step, step, &macro->steps)
        step->first = (ByteMask){0};
    for (bool grown = true; grown;) {
        grown = false;
        for (uint32_t i = macro->steps.count; i-- > 0;)
            grown |= study_step(definitions, &macro->steps.items[i]);
    }
    study_closing_word(definitions, macro);
    find_stops(definitions, macro);
}

void sdm_prepare(Definitions *definitions)
{
    vec_each (Enclosure, enclosure, &definitions->settings.enclosures)
        prepare_enclosure(definitions, enclosure);
    for (ClassId id = 0; id < definitions->classes.count; id++)
        start_class(definitions, id);
    study_grammar(definitions);
    find_terminals(definitions);
    check_classes(definitions);
    vec_each (Macro, macro, &definitions->macros)
        prepare_macro(definitions, macro);
}
