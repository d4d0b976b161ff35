// What can be known only once all definitions are in: whether each class exists and can match, and the bytes that each
// class and rule can start with. Those let the matchers drop a way after looking at one byte.
#include "expand/sdm/read/prepare.h"

#include "base/spelling.h"
#include "expand/sdm/read/steps.h"
#include "expand/sdm/text/enclosures.h"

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
            ByteMask reserved = sdm_phrase_first(&definitions->settings, &macro->reserved);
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
            rest.first = sdm_phrase_first(&definitions->settings, &symbol->phrase);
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
        bool is_exact = sdm_is_exact(&definitions->settings, &symbol->phrase);
        if (known->class == symbol->class && sdm_is_exact(&definitions->settings, &known->phrase) == is_exact &&
            sdm_phrases_equal(&known->phrase, &symbol->phrase, is_exact))
            return id;
    }
    hash_insert(arena, table, hash, index);
    return index;
}

static void index_terminals(Definitions *definitions)
{
    Trie *trie = &definitions->trie;
    HashTable table = {0};
    definitions->terminal_root = sdm_trie_add_root(trie);
    memset(definitions->class_terminals, 0, sizeof definitions->class_terminals);
    for (uint32_t index = 0; index < definitions->symbols.count; index++) {
        Symbol *symbol = &definitions->symbols.items[index];
        bool is_terminal = symbol->kind == SYMBOL_PHRASE ||
                           (symbol->kind == SYMBOL_CLASS && sdm_is_built_in(definitions, symbol->class));
        symbol->terminal = is_terminal ? first_terminal(definitions, definitions->derived, &table, index) : 0;
        if (is_terminal && symbol->kind == SYMBOL_CLASS)
            definitions->class_terminals[symbol->class] = symbol->terminal;
        else if (is_terminal && symbol->terminal == index)
            sdm_trie_add_entry(trie, sdm_trie_add_phrase(trie, definitions->terminal_root, &symbol->phrase), index);
    }
}

// In `'sin' '(' <e> ')' | 'cos' '(' <e> ')'` both words then lead to one set of items, and so do any number of them.
static void share_rests(Definitions *definitions)
{
    Symbol *symbols = definitions->symbols.items;
    HashTable table = {0};
    for (uint32_t index = definitions->symbols.count; index-- > 1;) {
        Symbol *symbol = &symbols[index];
        uint32_t rest = symbol->kind == SYMBOL_END ? 0 : symbol[1].same_rest;
        uint32_t hash = hash_mix(hash_mix(symbol->terminal, symbol->class), rest), id;
        HashProbe probe = hash_probe(&table, hash);
        while ((id = hash_next(&table, &probe)) &&
               !(symbols[id].kind == symbol->kind && symbols[id].terminal == symbol->terminal &&
                 symbols[id].class == symbol->class && (!rest || symbols[id + 1].same_rest == rest)))
            continue;
        symbol->same_rest = id ? id : index;
        if (!id)
            hash_insert(definitions->derived, &table, hash, index);
    }
}

// One that respects letter case may differ only in that from one that does not. It then has its own spelling to itself.
static bool is_same_reserved_string(const Settings *settings, const Phrase *a, const Phrase *b)
{
    return sdm_phrases_equal(a, b, sdm_is_exact(settings, a) || sdm_is_exact(settings, b));
}

static void index_macro(Definitions *definitions, const Macro *macro)
{
    Trie *trie = &definitions->trie;
    uint32_t node = sdm_trie_add_phrase(trie, definitions->reserved_root, &macro->reserved);
    trie_each_entry(entry, trie, node)
    {
        const Macro *other = &definitions->macros.items[entry->value];
        if (!is_same_reserved_string(&definitions->settings, &macro->reserved, &other->reserved))
            continue;
        // A file that has been included may also have been named on the command line.
        if (macro->is_included != other->is_included && macro->text_hash == other->text_hash)
            return;
        DefinitionError *error = sdm_definition_error(
            definitions, macro->at, "the reserved string %s is already that of another macro", macro->reserved.shown);
        error->note_at = other->at;
        error->note = "the other macro is here";
        return;
    }
    sdm_trie_add_entry(trie, node, (uint32_t)(macro - definitions->macros.items));
}

// Those that respect letter case go in last, and so are tried first.
static void index_macros(Definitions *definitions)
{
    definitions->reserved_root = sdm_trie_add_root(&definitions->trie);
    for (int exact = false; exact <= true; exact++)
        vec_each (const Macro, macro, &definitions->macros)
            if (sdm_is_exact(&definitions->settings, &macro->reserved) == exact)
                index_macro(definitions, macro);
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
        else if (!use->is_parameter && sdm_is_stretch(definitions, use->class))
            sdm_definition_error(definitions, use->at, "%s can stand only in an R-expression, not in a rule",
                                 class->shown);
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

void sdm_prepare(Definitions *definitions)
{
    arena_reset(definitions->derived);
    sdm_trie_start(&definitions->trie, definitions->derived, definitions->settings.words_joined);
    vec_each (Enclosure, enclosure, &definitions->settings.enclosures) {
        sdm_prepare_enclosure(&definitions->settings, enclosure);
        mask_merge(&definitions->enclosure_first, &enclosure->first);
    }
    for (ClassId id = 0; id < definitions->classes.count; id++)
        start_class(definitions, id);
    study_grammar(definitions);
    index_terminals(definitions);
    share_rests(definitions);
    check_classes(definitions);
    index_macros(definitions);
    vec_each (Macro, macro, &definitions->macros)
        sdm_prepare_steps(definitions, macro);
}
