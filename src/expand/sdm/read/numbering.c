// Looking up numbers and names, and checking that each is of the right kind and stands inside the right `repeat`.
#include "expand/sdm/read/numbering.h"

#include <strings.h>

#include "base/spelling.h"

uint32_t sdm_add_number(Parser *parser, Numbering *numbering, NumberKind kind, Extent at)
{
    uint32_t index = numbering->macro->numbers.count;
    if (kind != NUMBER_BOUND)
        vec_push(parser->arena, &numbering->shown_numbers, index);
    vec_push(parser->arena, &numbering->macro->numbers,
             (Number){.kind = kind, .at = at, .shown = numbering->shown_numbers.count});
    return index;
}

static Text name_text(const Name *name)
{
    return (Text){name->name.shown + 1, name->name.count};
}

static bool equal_in_any_case(Text a, Text b)
{
    return a.length == b.length && strncasecmp(a.bytes, b.bytes, a.length) == 0;
}

static uint32_t name_hash(Text spelling)
{
    uint32_t hash = 0;
    for (size_t i = 0; i < spelling.length; i++)
        hash = hash_mix(hash, (unsigned char)spelling.bytes[i] | CASE_BIT);
    return hash;
}

const Name *sdm_find_name(const Parser *parser, const Numbering *numbering, Extent spelling)
{
    Text wanted = sdm_spelling(parser, spelling);
    HashProbe probe = hash_probe(&numbering->name_ids, name_hash(wanted));
    for (uint32_t id; (id = hash_next(&numbering->name_ids, &probe));)
        if (equal_in_any_case(name_text(&numbering->names.items[id - 1]), wanted))
            return &numbering->names.items[id - 1];
    return NULL;
}

static bool is_word_of_routines(Text name)
{
    static const char *const words[] = {"and", "before",   "begin", "by",     "count", "define", "else",
                                        "end", "endmacro", "error", "if",     "index", "line",   "lower",
                                        "not", "or",       "quote", "repeat", "then",  "upper",  "where"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (equal_in_any_case(name, text_of(words[i])))
            return true;
    size_t digits = 1;
    while (digits < name.length && is_digit(name.bytes[digits]))
        digits++;
    return strchr("cClL", *name.bytes) && name.length > 1 && digits == name.length;
}

void sdm_add_name(Parser *parser, Numbering *numbering, Name name)
{
    const Name *earlier = sdm_find_name(parser, numbering, name.at);
    if (earlier) {
        DefinitionError *error =
            sdm_definition_error(parser->definitions, name.at, "the name %s is used twice", name.name.shown);
        error->note_at = earlier->at;
        error->note = "the first is here";
        return;
    }
    if (is_word_of_routines(name_text(&name)))
        sdm_definition_error(parser->definitions, name.at, "%s means something in a routine, so it cannot be a name",
                             name.name.shown);
    const char *spelling = arena_copy(parser->arena, name_text(&name).bytes, name_text(&name).length);
    numbering->macro->numbers.items[name.first].name = spelling;
    if (name.repetition)
        numbering->macro->numbers.items[name.repetition].name = spelling;
    vec_push(parser->arena, &numbering->names, name);
    hash_insert(parser->arena, &numbering->name_ids, name_hash(name_text(&name)), numbering->names.count);
}

Extent sdm_reference_at(BaseText *text, Origin at)
{
    Origin end = sdm_match_name(text, at);
    if (!end)
        for (end = at; sdm_is_digit((uint32_t)sdm_peek(text, end));)
            end++;
    return (Extent){at, end - at};
}

static bool is_number(const Parser *parser, Extent reference)
{
    return is_digit(*sdm_bytes(parser->text, reference.origin));
}

// Its index among the macro's, or 0 if there is no such number.
static uint32_t find_number(const Parser *parser, const Numbering *numbering, Extent digits)
{
    uint64_t shown = sdm_token_at(parser->text, digits.origin).value;
    return shown >= 1 && shown <= numbering->shown_numbers.count ? numbering->shown_numbers.items[shown - 1] : 0;
}

uint32_t sdm_parameter_of(const Parser *parser, const Numbering *numbering, Extent reference)
{
    if (!reference.length)
        return 0;
    if (!is_number(parser, reference)) {
        const Name *name = sdm_find_name(parser, numbering, reference);
        return name ? name->first : 0;
    }
    uint32_t index = find_number(parser, numbering, reference);
    return numbering->macro->numbers.items[index].kind == NUMBER_PARAMETER ? index : 0;
}

// A reference that is being resolved.
typedef struct {
    Parser *parser;
    const Numbering *numbering;
    const Number *numbers;
    RoutineNode node;
    const Name *name; // NULL if it is a number
} Reference;

static void add_note_on(const Reference *reference, DefinitionError *error, Extent at, const char *note)
{
    error->note_at = at;
    error->note = note;
    error->numbering = reference->name ? NULL : reference->numbering->macro->numbered;
}

static void report_unknown(const Reference *reference, Extent spelling)
{
    Parser *parser = reference->parser;
    const Numbering *numbering = reference->numbering;
    const char *typed = expander_show(parser->text->expander, sdm_spelling(parser, spelling));
    const char *macro = numbering->macro->reserved.shown;
    if (is_number(parser, spelling)) {
        uint32_t last = numbering->shown_numbers.count;
        const char *range = last ? arena_printf(parser->arena, "its last is %u", last) : "it has none";
        sdm_definition_error(parser->definitions, reference->node.at, "the R-expression of %s has no number %s: %s",
                             macro, typed, range)
            ->numbering = last ? numbering->macro->numbered : NULL;
        return;
    }
    DefinitionError *error = sdm_definition_error(parser->definitions, reference->node.at,
                                                  "the R-expression of %s has no name '%s'", macro, typed);
    Speller speller = {.typed = sdm_spelling(parser, spelling)};
    for (uint32_t i = 0; i < numbering->names.count && parser->definitions->errors.count <= MAX_ERRORS; i++) {
        const Name *name = &numbering->names.items[i];
        Text text = name_text(name);
        bool starts_it = text.length < spelling.length && !strncasecmp(text.bytes, speller.typed.bytes, text.length);
        bool is_near = speller_consider(&speller, text);
        if (is_near || (starts_it && !error->note)) {
            error->note_at = name->at;
            error->note =
                arena_printf(parser->arena, is_near ? "did you mean '%.*s'?" : "to join text to it, write ${%.*s}",
                             (int)text.length, text.bytes);
        }
    }
}

static const char *statement_word(RoutineNodeKind kind)
{
    static const char *const words[NODE_EQUALS + 1] = {
        [NODE_QUOTE] = "quote", [NODE_UPPER] = "upper", [NODE_LOWER] = "lower",
        [NODE_COUNT] = "count", [NODE_INDEX] = "index", [NODE_REPEAT] = "repeat"};
    return words[kind] ? words[kind] : "$";
}

static bool needs_repetition(RoutineNodeKind kind)
{
    return kind == NODE_REPEAT || kind == NODE_COUNT || kind == NODE_INDEX;
}

static bool check_kind(const Reference *reference)
{
    static const char *const kinds[] = {[NUMBER_PARAMETER] = "a parameter",
                                        [NUMBER_OPTION] = "a '?'",
                                        [NUMBER_REPETITION] = "a '#'",
                                        [NUMBER_ALTERNATIVE] = "an alternative"};
    Definitions *definitions = reference->parser->definitions;
    const RoutineNode *node = &reference->node;
    const Number *number = &reference->numbers[node->value];
    NumberKind needed = needs_repetition(node->kind) ? NUMBER_REPETITION : NUMBER_PARAMETER;
    if (reference->name ? node->value != 0 : node->kind == NODE_TEST || number->kind == needed)
        return true;
    if (reference->name)
        add_note_on(reference,
                    sdm_definition_error(definitions, node->at,
                                         "'%s' needs the name of a unit with a '#', but %s has none",
                                         statement_word(node->kind), reference->name->name.shown),
                    reference->name->at, "this has that name");
    else
        add_note_on(reference,
                    sdm_definition_error(definitions, node->at, "'%s' needs the number of %s, but %u is that of %s",
                                         statement_word(node->kind), kinds[needed], number->shown, kinds[number->kind]),
                    number->at, "this has that number");
    return false;
}

static void report_missing_repeat(const Reference *reference, uint32_t repetition)
{
    Arena *arena = reference->parser->arena;
    const Number *sign = &reference->numbers[repetition];
    const char *repeat = sign->name ? sign->name : arena_printf(arena, "%u", sign->shown);
    const char *subject = reference->name
                              ? reference->name->name.shown
                              : arena_printf(arena, "number %u", reference->numbers[reference->node.value].shown);
    const char *reason = reference->node.kind == NODE_INDEX ? "'index' counts the rounds of a 'repeat'"
                                                            : arena_printf(arena, "%s is under a '#'", subject);
    add_note_on(reference,
                sdm_definition_error(reference->parser->definitions, reference->node.at,
                                     "%s, so it can be used only inside 'repeat %s'", reason, repeat),
                sign->at, "this is the '#'");
}

// A `repeat` or a `count` runs within the innermost open `repeat` whose unit holds it. Any other use needs one of the
// `#` around it; and a name with a `#` of its own means the current occurrence if that is being repeated.
static uint32_t find_scope(const Reference *reference)
{
    const RoutineNode *node = &reference->node;
    const IndexVec *repeats = &reference->numbering->repeats;
    bool is_free = node->kind == NODE_REPEAT || node->kind == NODE_COUNT;
    uint32_t own = reference->name && !is_free ? reference->name->repetition : 0;
    uint32_t around = node->kind == NODE_INDEX ? node->value : reference->numbers[own ? own : node->value].repetition;
    for (uint32_t scope = own || around ? repeats->count : 0; scope > 0; scope--) {
        uint32_t open = repeats->items[scope - 1];
        bool holds = reference->numbers[open].first_held <= node->value && node->value < open;
        if (!open || open == own || open == around || (holds && is_free))
            return scope;
    }
    if (around && !is_free)
        report_missing_repeat(reference, around);
    return 0;
}

RoutineNode sdm_resolve(Parser *parser, const Numbering *numbering, RoutineNode node, Extent spelling)
{
    bool is_name = !is_number(parser, spelling);
    Reference reference = {parser, numbering, numbering->macro->numbers.items, node,
                           is_name ? sdm_find_name(parser, numbering, spelling) : NULL};
    const Name *name = reference.name;
    RoutineNode *found = &reference.node;
    found->value = found->last = is_name ? 0 : find_number(parser, numbering, spelling);
    if (!name && !found->value) {
        report_unknown(&reference, spelling);
        return node;
    }
    if (name) {
        found->value = needs_repetition(node.kind) ? name->repetition : name->first;
        found->last = name->last;
    }
    if (!check_kind(&reference))
        return node;
    found->scope = find_scope(&reference);
    bool is_whole_list =
        name && name->repetition &&
        (!found->scope || numbering->repeats.items[found->scope - 1] != reference.numbers[name->first].repetition);
    if (node.kind == NODE_PARAMETER && (found->value != found->last || is_whole_list))
        found->kind = NODE_UNIT;
    return *found;
}
