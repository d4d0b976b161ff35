// Reading a symbol. Punctuation means nothing: a name is known by its position, a number by its label or else by the
// assignment's order, and each operator of a type starts the type of what came before it.
#include "course/grade/compare/symbols.h"

#include <stdlib.h>

enum { DECIMAL = 10, NO_LABEL = ATTRIBUTE_COUNT };

SymbolKind symbol_named(Text word)
{
    static const char *const operators[SYMBOL_KIND_COUNT] = {"",      "ILIT",  "RLIT", "CLIT", "BLIT",  "SLIT",
                                                             "INT",   "REAL",  "CHAR", "BOOL", "ARRAY", "RECORD",
                                                             "FIELD", "CONST", "VAR",  "CARG", "VARG",  "FUNCTION"};
    for (SymbolKind kind = SYMBOL_ILIT; kind < SYMBOL_KIND_COUNT; kind++)
        if (word.length && toupper((unsigned char)*word.bytes) == *operators[kind] &&
            same_letters(word, text_of(operators[kind])))
            return kind;
    return SYMBOL_NONE;
}

Text word_at(const char *at)
{
    const char *end = at;
    while (is_in_word(*end))
        end++;
    return text_between(at, end);
}

// The attribute that a word such as `size` or `S4` labels, or NO_LABEL. Sets where its digits start.
static unsigned label_of(Text word, const char **digits)
{
    static const char *const labels[ATTRIBUTE_COUNT] = {
        [AT_LINE] = "l ln line",    [AT_POSITION] = "p pos position col column", [AT_SCOPE] = "scp sc scope",
        [AT_SIZE] = "s sz size",    [AT_ALIGNMENT] = "a al align alignment",     [AT_OFFSET] = "o of off ofs offset",
        [AT_COUNT] = "count length"};
    while (word.length && is_numeral(word.bytes[word.length - 1]))
        word.length--;
    *digits = word.bytes + word.length;
    unsigned label = 0;
    while (label < NO_LABEL && !is_one_of(word, labels[label]))
        label++;
    return label;
}

static const char *skip_any(const char *at, const char *bytes)
{
    return at + strspn(at, bytes);
}

// Moves past `LABEL =` or `LABEL:`, if that is at `at`.
static const char *skip_label(const char *at, const char *labels)
{
    Text word = word_at(at);
    const char *after = skip_any(at + word.length, " \t");
    return is_one_of(word, labels) && (*after == '=' || *after == ':') ? skip_any(after + 1, " \t") : at;
}

static const char SEPARATORS[] = " \t,;|";

// Whether all that is left of a literal is its size.
static bool is_at_size(const char *at)
{
    const char *digits;
    Text word = word_at(at = skip_any(at, " \t\r\n,;|"));
    if (label_of(word, &digits) == AT_SIZE)
        at = skip_any(digits, " \t=:");
    const char *end = skip_any(at, "0123456789");
    return end != at && strchr(")]\n\r", *skip_any(end, SEPARATORS));
}

// The quote that closes the one at `at`, or NULL. A string may hold quotes and line ends as they are.
static const char *closing_quote(const char *at, SymbolKind kind)
{
    enum { LONGEST_CHARACTER = sizeof "'\\x00'" };
    for (const char *end = at + 1; *end && (kind == SYMBOL_SLIT || end - at < LONGEST_CHARACTER); end++)
        if (*end == *at && is_at_size(end + 1))
            return end;
    return NULL;
}

// A text without quotes runs up to its size.
static const char *bare_text_end(const char *at)
{
    static const char gaps[] = " \t\r\n,|";
    if (is_at_size(at) && !is_numeral(*at))
        return at;
    while (*(at += strcspn(at, gaps)) && !is_at_size(at))
        at = skip_any(at, gaps);
    return at;
}

static const char *read_value(Symbol *symbol, const char *at, bool is_bracketed)
{
    at = skip_label(skip_any(at + (*at == ':'), is_bracketed ? " \t\r\n,|" : " \t,|"), "value val");
    const char *end;
    if (symbol->kind != SYMBOL_CLIT && symbol->kind != SYMBOL_SLIT) {
        end = at + strcspn(at, " \t\r\n,;|)");
    } else if (*at != '"' && *at != '\'') {
        end = bare_text_end(at);
    } else if ((end = closing_quote(at, symbol->kind))) {
        symbol->is_quoted = true;
        symbol->name = text_between(at + 1, end);
        return end + 1;
    } else {
        end = at + (symbol->kind == SYMBOL_CLIT ? 1 : strlen(at)); // so that no text is searched twice
    }
    symbol->name = text_between(at, end);
    return end;
}

typedef struct {
    Arena *arena;
    Symbol *outer, *current; // `current` gets the attributes, and is the type of `outer` if there is one
    unsigned label;          // of the next number
    unsigned names_wanted;
} SymbolReader;

static Symbol *new_symbol(Arena *arena, SymbolKind kind)
{
    Symbol *symbol = arena_new(arena, Symbol);
    symbol->kind = kind;
    for (int i = 0; i < ATTRIBUTE_COUNT; i++)
        symbol->attributes[i] = ABSENT;
    return symbol;
}

static void start_symbol(SymbolReader *reader, SymbolKind kind)
{
    reader->outer = reader->current;
    reader->current = new_symbol(reader->arena, kind);
    if (reader->outer)
        reader->outer->type = reader->current;
    reader->label = NO_LABEL;
    reader->names_wanted = kind == SYMBOL_FIELD ? 2 : kind == SYMBOL_RECORD || is_object(kind);
}

// The assignment keeps a field's offset where a type has its alignment.
static void set_number(SymbolReader *reader, const char *digits)
{
    Symbol *symbol = reader->current;
    int64_t *attributes = symbol->attributes;
    unsigned label = reader->label;
    if (symbol->kind == SYMBOL_FIELD &&
        (label == NO_LABEL || (label == AT_ALIGNMENT && attributes[AT_OFFSET] == ABSENT)))
        label = AT_OFFSET;
    if (label == NO_LABEL)
        for (label = is_object(symbol->kind) ? AT_LINE : AT_SIZE; label < AT_OFFSET && attributes[label] != ABSENT;)
            label++;
    attributes[label] = strtoll(digits, NULL, DECIMAL);
    reader->label = NO_LABEL;
    reader->names_wanted = 0;
}

// A type as a program spells it: real[10][5].
static void add_dimension(SymbolReader *reader, const char *digits)
{
    if (!reader->outer)
        return;
    Symbol *array = new_symbol(reader->arena, SYMBOL_ARRAY);
    array->attributes[AT_COUNT] = strtoll(digits, NULL, DECIMAL);
    array->type = reader->current;
    reader->outer = reader->outer->type = array;
}

static bool wants_type(const Symbol *symbol)
{
    return is_object(symbol->kind) || symbol->kind == SYMBOL_ARRAY || symbol->kind == SYMBOL_FIELD;
}

static void read_word(SymbolReader *reader, Text word)
{
    Symbol *symbol = reader->current;
    const char *digits;
    unsigned label = label_of(word, &digits);
    bool has_digits = digits != word.bytes + word.length;
    SymbolKind kind = symbol_named(word);
    bool wants_record = reader->names_wanted && symbol->name.length;
    if (is_numeral(*word.bytes)) {
        if (digits == word.bytes)
            set_number(reader, digits);
    } else if (wants_record && is_one_of(word, "record of in")) {
        return;
    } else if (reader->names_wanted && !(wants_record && (kind || (label != NO_LABEL && has_digits)))) {
        *(wants_record ? &symbol->record : &symbol->name) = word;
        reader->names_wanted--;
    } else if (kind >= SYMBOL_INT && kind <= SYMBOL_RECORD) {
        start_symbol(reader, kind);
    } else if (label != NO_LABEL && (has_digits || is_numeral(*skip_any(digits, " \t=:")))) {
        reader->label = label;
        if (has_digits)
            set_number(reader, digits);
    } else if (wants_type(symbol) &&
               !is_one_of(word, "type of at returns result elem element void null nil none notype")) {
        start_symbol(reader, SYMBOL_RECORD);
        reader->current->name = word;
        reader->names_wanted = 0;
    }
}

Symbol *read_symbol(Arena *arena, const char **next, bool is_bracketed)
{
    Text word = word_at(*next);
    SymbolReader reader = {.arena = arena};
    start_symbol(&reader, symbol_named(word));
    Symbol *symbol = reader.current;
    const char *at = *next + word.length;
    if (is_literal(symbol->kind))
        at = read_value(symbol, at, is_bracketed);
    for (int depth = is_bracketed; *at && (depth > 0 || (!is_bracketed && *at != '\n'));) {
        const char *value = skip_label(at, "op name rec record type");
        word = word_at(at);
        if (value != at) {
            at = value;
        } else if (word.length) {
            read_word(&reader, word);
            at += word.length;
        } else if (*at == '[' && is_numeral(at[1]) && reader.outer && is_in_word(at[-1]) + (at[-1] == ']')) {
            add_dimension(&reader, at + 1);
            at += 1 + word_at(at + 1).length;
        } else {
            depth += (*at == '(') - (*at == ')');
            at++;
        }
    }
    const char *start = *next;
    while (is_bracketed && *start != '(')
        start--;
    symbol->text = text_between(start, at);
    *next = at;
    return symbol;
}
