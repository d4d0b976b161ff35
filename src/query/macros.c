// A macro is known by its name, so all definitions of one name are one symbol.
#include "query/macros.h"

#include "base/utf8.h"
#include "expand/scan.h"
#include "query/sdm_tokens.h"

enum { MAX_SHOWN = 4000, MAX_CALL_LOOK_BACK = 400 }; // bytes
enum { GPM_SEPARATOR = 1, GPM_END, GPM_PARAMETER = 5, MG_PARAMETER = 2 };

typedef struct {
    EngineKind engine;
    const char *name, *parameters, *comment; // the parameters have blanks between them
} BuiltIn;

static const BuiltIn built_ins[] = {
    {ENGINE_GPM, "DEF", "name body", "Adds a definition."},
    {ENGINE_GPM, "UPDATE", "name body", "Gives the newest definition of a name another body."},
    {ENGINE_GPM, "VAL", "name", "Yields a body without interpreting it."},
    {ENGINE_GPM, "INCLUDE", "file", "Interprets a file as if it stood here. It must lie in a folder of -I."},
    {ENGINE_GPM, "BAR", "op a b", "Arithmetic for an op of + - * /, and else the remainder."},
    {ENGINE_GPM, "BIN", "n", "Yields the number in plain decimal."},
    {ENGINE_GPM, "DEC", "n", "Yields the number in plain decimal."},
    {ENGINE_MG, "include", "file", "Interprets a file as if it stood here. It must lie in a folder of -I."},
    {ENGINE_MG, "if", "", "if A = B then C else D fi. The operators are = <> < <= > >=."},
    {ENGINE_NONE, "+", "a b", "The sum of two 64-bit integers."},
    {ENGINE_NONE, "-", "a b", "The difference of two 64-bit integers."},
    {ENGINE_NONE, "*", "a b", "The product of two 64-bit integers."},
    {ENGINE_NONE, "/", "a b", "The quotient of two 64-bit integers, truncated toward zero."},
};

static const char SDM_CLASSES[] = "identifier integer number variable string null macro-call all balanced item";
static const char SDM_WORDS[] =
    "macro define endmacro begin end if then else repeat by before line and or not count index "
    "quote upper lower where error language comment string escape lines brackets include case";

static EngineKind engine_of(const Mentions *mentions)
{
    return mentions->subject->macros->engine;
}

static Text spelling(const Mentions *mentions, Span span)
{
    return sources_spelling(mentions->subject->sources, span);
}

static bool has_built_in(const Mentions *mentions, const BuiltIn *built_in)
{
    return built_in->engine ? built_in->engine == engine_of(mentions) : engine_of(mentions) != ENGINE_SDM;
}

static const BuiltIn *find_built_in(const Mentions *mentions, Text name)
{
    for (const BuiltIn *built_in = built_ins; built_in < built_ins + COUNT_OF(built_ins); built_in++)
        if (has_built_in(mentions, built_in) && text_equal(name, text_of(built_in->name)))
            return built_in;
    return NULL;
}

static Text next_word(const char **words)
{
    Text word = {*words, strcspn(*words, " ")};
    *words += word.length + (word.bytes[word.length] == ' ');
    return word;
}

static const char *shown(Answer *answer, Text text)
{
    Text start = text_start(text, MAX_SHOWN);
    return arena_printf(answer->arena, "%.*s%s", (int)start.length, start.bytes,
                        start.length < text.length ? " ..." : "");
}

// As a call of GPM or MG is written.
static const char *call_form(const Mentions *mentions, Answer *answer, Text name, const char *parameters)
{
    const Text *marks = mentions->marks;
    bool is_gpm = engine_of(mentions) == ENGINE_GPM, has_parameters = *parameters;
    Buffer form = {.arena = answer->arena};
    buffer_append(&form, marks->bytes, marks->length);
    buffer_append(&form, name.bytes, name.length);
    for (bool is_first = true; *parameters; is_first = false) {
        Text before = is_gpm ? marks[GPM_SEPARATOR] : text_of(is_first ? "[" : ","), word = next_word(&parameters);
        buffer_printf(&form, "%.*s%.*s", (int)before.length, before.bytes, (int)word.length, word.bytes);
    }
    Text end = is_gpm ? marks[GPM_END] : text_of(has_parameters ? "]" : "");
    buffer_append(&form, end.bytes, end.length);
    return buffer_string(&form);
}

// "&1 &2", as far as the highest that the body uses.
static const char *numbered_parameters(const Mentions *mentions, const Mention *definition)
{
    Text body = spelling(mentions, definition->whole);
    Text mark = mentions->marks[engine_of(mentions) == ENGINE_GPM ? GPM_PARAMETER : MG_PARAMETER];
    char highest = '0';
    for (const char *at = body.bytes; at + mark.length < body.bytes + body.length; at++)
        if (memcmp(at, mark.bytes, mark.length) == 0 && is_digit(at[mark.length]) && at[mark.length] > highest)
            highest = at[mark.length];
    Buffer list = {.arena = mentions->subject->arena};
    for (char digit = '1'; digit <= highest; digit++)
        buffer_printf(&list, "%s%.*s%c", digit > '1' ? " " : "", (int)mark.length, mark.bytes, digit);
    return buffer_string(&list);
}

// An R-expression on one line, without its comments.
static const char *one_line(Answer *answer, Text header)
{
    Buffer line = {.arena = answer->arena};
    const char *end = header.bytes + header.length, *previous = header.bytes;
    for (Lexeme token = lexeme_at(header.bytes); token.text.bytes < end && token.kind; token = lexeme_after(token)) {
        buffer_printf(&line, "%s%.*s", token.text.bytes > previous ? " " : "", (int)token.text.length,
                      token.text.bytes);
        previous = token.text.bytes + token.text.length;
    }
    return buffer_string(&line);
}

// Its declaration is how it is called.
static MacrameItem *add_definition(const Mentions *mentions, const Mention *definition, Span typed, Answer *answer)
{
    const Subject *subject = mentions->subject;
    const char *own_mark = subject->macros->comment;
    const char *const marks[] = {"--", engine_of(mentions) == ENGINE_SDM ? NULL : "//", "#", own_mark, NULL};
    MacrameItem *item = add_item(subject, answer, definition->kind, definition->name, typed);
    item->notation = expand_engine_name(engine_of(mentions));
    item->declaration = engine_of(mentions) == ENGINE_SDM
                            ? one_line(answer, spelling(mentions, definition->header))
                            : call_form(mentions, answer, definition->name, numbered_parameters(mentions, definition));
    if (definition->kind != MACRAME_SYMBOL_PARAMETER)
        item->comment = keep_string(answer, comment_at(subject, definition->whole.start, marks));
    return item;
}

static MacrameItem *add_built_in(const Mentions *mentions, const BuiltIn *built_in, Span typed, Answer *answer)
{
    MacrameItem *item = add_item(mentions->subject, answer, MACRAME_SYMBOL_MACRO, text_of(built_in->name), typed);
    item->notation = expand_engine_name(engine_of(mentions));
    item->declaration = call_form(mentions, answer, text_of(built_in->name), built_in->parameters);
    item->comment = built_in->comment;
    return item;
}

void macros_definition(const Mentions *mentions, const Mention *mention, Answer *answer)
{
    const Mention *definition = mention_definition(mentions, mention);
    if (definition)
        add_item(mentions->subject, answer, definition->kind, definition->name, definition->span)->declares = true;
}

void macros_references(const Mentions *mentions, const Mention *mention, Answer *answer)
{
    vec_each (const Mention, other, &mentions->list) {
        if (!mean_the_same(other, mention))
            continue;
        add_item(mentions->subject, answer, other->kind, other->name, other->span)->declares = other->declares;
        vec_push(answer->arena, &answer->spans, other->span);
    }
}

void macros_hover(const Mentions *mentions, const Mention *mention, Answer *answer)
{
    const Mention *definition = mention_definition(mentions, mention);
    const BuiltIn *built_in = find_built_in(mentions, mention->name);
    if (!definition && !built_in)
        return;
    MacrameItem *item = definition ? add_definition(mentions, definition, mention->span, answer)
                                   : add_built_in(mentions, built_in, mention->span, answer);
    bool is_call = mention->kind == MACRAME_SYMBOL_MACRO && !mention->declares;
    Text expansion = is_call ? expansion_of(mentions->subject, mention->whole.start) : (Text){0};
    if (expansion.bytes)
        item->expansion = shown(answer, expansion);
    if (definition && !(expansion.bytes && engine_of(mentions) == ENGINE_SDM))
        item->declaration = shown(answer, spelling(mentions, definition->whole));
}

void macros_outline(const Mentions *mentions, const SourceText *text, Answer *answer)
{
    vec_each (const Mention, mention, &mentions->list) {
        if (!mention->declares || mention->kind == MACRAME_SYMBOL_PARAMETER ||
            mention->span.start - text->base > text->length)
            continue;
        MacrameItem *item = add_definition(mentions, mention, mention->span, answer);
        item->extent = range_of(mentions->subject, answer, mention->whole);
    }
}

static MacrameItem *add_parameter(const Mentions *mentions, Text label, Answer *answer)
{
    MacrameItem *item = add_item(mentions->subject, answer, MACRAME_SYMBOL_PARAMETER, label, (Span){0});
    item->declaration = item->name;
    return item;
}

static bool marked_signature(const Mentions *mentions, Answer *answer)
{
    const Mention *call = mention_at(mentions, mentions->around.name.start);
    const Mention *definition = call ? mention_definition(mentions, call) : NULL;
    const BuiltIn *built_in = call ? find_built_in(mentions, call->name) : NULL;
    if (definition)
        add_definition(mentions, definition, call->span, answer);
    else if (built_in)
        add_built_in(mentions, built_in, call->span, answer);
    else
        return false;
    const char *parameters = definition ? numbered_parameters(mentions, definition) : built_in->parameters;
    for (uint32_t number = 1; *parameters; number++)
        add_parameter(mentions, next_word(&parameters), answer)->is_active = number == mentions->around.argument;
    return true;
}

// The end of the first place where a macro's string stands in the typed text, outside inner brackets; or NULL.
static const char *find_string(Text typed, Text string)
{
    bool is_word = string.length && is_name_byte(*string.bytes);
    int depth = 0;
    for (const char *at = typed.bytes; at + string.length <= typed.bytes + typed.length; at++) {
        if (depth <= 0 && names_match((Text){at, string.length}, string) &&
            !(is_word && (is_name_byte(at[-1]) || is_name_byte(at[string.length]))))
            return at + string.length;
        depth += (*at == '(' || *at == '[' || *at == '{') - (*at == ')' || *at == ']' || *at == '}');
    }
    return NULL;
}

// Follows the R-expression's strings through what is typed of a call. Returns the last that was found, or NULL if the
// call has ended. The strings in alternatives are passed over.
static const char *follow_call(const Mentions *mentions, const Mention *definition, Text typed)
{
    Text header = spelling(mentions, definition->header);
    Lexeme token = lexeme_after(lexeme_at(header.bytes));
    const char *reached = token.text.bytes;
    int depth = 0;
    for (token = lexeme_after(token); token.kind && token.text.bytes < header.bytes + header.length;
         token = lexeme_after(token)) {
        depth += lexeme_is(token, "(") - lexeme_is(token, ")");
        if (token.kind != LEXEME_STRING || depth)
            continue;
        const char *end = find_string(typed, token.inner);
        if (!end)
            return reached;
        typed = (Text){end, typed.length - (size_t)(end - typed.bytes)};
        reached = token.text.bytes;
    }
    return NULL;
}

static void add_sdm_signature(const Mentions *mentions, const Mention *definition, const char *reached, Answer *answer)
{
    Text header = spelling(mentions, definition->header);
    add_definition(mentions, definition, definition->span, answer);
    for (Lexeme token = lexeme_at(header.bytes); token.kind && token.text.bytes < header.bytes + header.length;
         token = lexeme_after(token)) {
        if (token.kind != LEXEME_CLASS)
            continue;
        bool is_active = reached && token.text.bytes > reached;
        add_parameter(mentions, token.text, answer)->is_active = is_active;
        reached = is_active ? NULL : reached;
    }
}

// A half-typed call has no record, so the cursor's line is searched for a reserved string, from the right.
static bool sdm_signature(const Mentions *mentions, Place outer, Answer *answer)
{
    const SourceText *text = sources_text_at(mentions->subject->sources, mentions->cursor);
    const char *cursor = text->bytes + (mentions->cursor - text->base);
    for (const char *at = cursor; at-- > text->bytes && *at != '\n' && cursor - at < MAX_CALL_LOOK_BACK;) {
        if (mentions->cursor - (Place)(cursor - at) <= outer ||
            (at > text->bytes && is_name_byte(at[-1]) && is_name_byte(*at)))
            continue;
        vec_each (const Mention, macro, &mentions->list) {
            const char *end = at + macro->name.length;
            if (!macro->declares || macro->kind != MACRAME_SYMBOL_MACRO || macro->name.length > (size_t)(cursor - at) ||
                !names_match((Text){at, macro->name.length}, macro->name) ||
                (is_name_byte(end[-1]) && is_name_byte(*end)))
                continue;
            const char *reached = follow_call(mentions, macro, (Text){end, (size_t)(cursor - end)});
            if (reached) {
                add_sdm_signature(mentions, macro, reached, answer);
                return true;
            }
        }
    }
    return false;
}

bool macros_signature(const Mentions *mentions, Place outer, Answer *answer)
{
    if (engine_of(mentions) == ENGINE_SDM)
        return !macro_around(mentions, mentions->cursor) && sdm_signature(mentions, outer, answer);
    return mentions->around.name.length && mentions->around.name.start > outer && marked_signature(mentions, answer);
}

// Each name once.
static void offer_definitions(const Mentions *mentions, MacrameSymbolKind kind, Place owner, Answer *answer)
{
    HashTable seen = {0};
    for (uint32_t i = mentions->list.count; i-- > 0;) {
        const Mention *mention = &mentions->list.items[i];
        if (!mention->declares || mention->kind != kind || mention->owner != owner)
            continue;
        HashProbe probe = hash_probe(&seen, hash_bytes(mention->name.bytes, mention->name.length));
        uint32_t id = 0;
        while ((id = hash_next(&seen, &probe)) && !mean_the_same(&mentions->list.items[id - 1], mention))
            continue;
        if (!id) {
            hash_insert(mentions->subject->arena, &seen, probe.hash, i + 1);
            add_definition(mentions, mention, (Span){0}, answer);
        }
    }
}

static void offer_words(const Mentions *mentions, MacrameSymbolKind kind, const char *words, Answer *answer)
{
    while (*words)
        add_item(mentions->subject, answer, kind, next_word(&words), (Span){0});
}

static bool is_in_definitions(const Mentions *mentions, const SourceText *text)
{
    bool is_inside = false;
    vec_each (const TypedText, typed, &mentions->subject->typed)
        is_inside |= typed->text == text && typed->holds_definitions;
    bool has_macro = false;
    vec_each (const Mention, mention, &mentions->list) {
        bool is_own = mention->declares && mention->span.start - text->base <= text->length;
        has_macro |= is_own;
        is_inside |= is_own && mentions->cursor <= span_limit(mention->whole);
    }
    return is_inside || (!has_macro && !mentions->subject->program && mentions->subject->typed.count == 1);
}

// `before` is the text in front of the word that is being typed.
static bool complete_sdm(const Mentions *mentions, const SourceText *text, Text before, Answer *answer)
{
    if (!is_in_definitions(mentions, text)) {
        offer_definitions(mentions, MACRAME_SYMBOL_MACRO, NO_PLACE, answer);
        return false;
    }
    while (before.length && (is_name_byte(before.bytes[before.length - 1]) || before.bytes[before.length - 1] == '-'))
        before.length--;
    char last = before.length ? before.bytes[before.length - 1] : '\n';
    const Mention *macro = macro_around(mentions, mentions->cursor - 1);
    if (last == '<') {
        offer_definitions(mentions, MACRAME_SYMBOL_CLASS, NO_PLACE, answer);
        offer_words(mentions, MACRAME_SYMBOL_CLASS, SDM_CLASSES, answer);
        return true;
    }
    if (macro)
        offer_definitions(mentions, MACRAME_SYMBOL_PARAMETER, macro->whole.start, answer);
    if (last != '$' && last != '{')
        offer_words(mentions, MACRAME_SYMBOL_KEYWORD, SDM_WORDS, answer);
    return true;
}

bool macros_complete(const Mentions *mentions, Answer *answer)
{
    if (engine_of(mentions) == ENGINE_NONE)
        return false;
    const SourceText *text = sources_text_at(mentions->subject->sources, mentions->cursor);
    Text before = {text->bytes, mentions->cursor - text->base}, mark = mentions->marks[0];
    while (before.length && is_name_byte(before.bytes[before.length - 1]))
        before.length--;
    if (engine_of(mentions) == ENGINE_SDM)
        return complete_sdm(mentions, text, before, answer);
    if (before.length < mark.length ||
        !text_equal((Text){before.bytes + before.length - mark.length, mark.length}, mark))
        return false;
    offer_definitions(mentions, MACRAME_SYMBOL_MACRO, NO_PLACE, answer);
    for (const BuiltIn *built_in = built_ins; built_in < built_ins + COUNT_OF(built_ins); built_in++)
        if (built_in->engine == engine_of(mentions))
            add_built_in(mentions, built_in, (Span){0}, answer);
    return true;
}
