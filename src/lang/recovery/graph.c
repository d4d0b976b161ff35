// From EBNF to a syntax graph. The parts of a rule are first joined by empty vertices, which are then taken out.
#include "lang/recovery/graph.h"

#include <strings.h>

typedef struct {
    Arena *arena;
    const Dialect *dialect;
    const Rule *rules;
    Graph graph;
    const char *cursor;
    Text word; // the next one of the rule
} Builder;

bool is_among(Text word, Text choices)
{
    for (const char *start = choices.bytes, *end = start + choices.length; start < end;) {
        const char *bar = memchr(start, '|', (size_t)(end - start));
        size_t length = (size_t)((bar ? bar : end) - start);
        if (length == word.length && strncasecmp(start, word.bytes, length) == 0)
            return true;
        start += length + 1;
    }
    return false;
}

TokenKind kind_spelt(const Dialect *dialect, Text word)
{
    for (const Spelling *spelling = dialect->spellings; spelling->text; spelling++)
        if (spelling->role != SPELLING_FOREIGN && is_among(word, text_of(spelling->text)))
            return spelling->kind;
    return TOKEN_NONE;
}

static Vertex *vertex(Builder *builder, VertexId id)
{
    return &builder->graph.vertices.items[id];
}

static VertexId add_vertex(Builder *builder, Vertex added)
{
    vec_push(builder->arena, &builder->graph.vertices, added);
    return (VertexId)(builder->graph.vertices.count - 1);
}

static bool take_word(Builder *builder, const char *word)
{
    if (!text_equal(builder->word, text_of(word)))
        return false;
    builder->word = next_word(&builder->cursor);
    return true;
}

static void add_alternative(Builder *builder, VertexId first, VertexId alternative)
{
    while (vertex(builder, first)->alternative)
        first = vertex(builder, first)->alternative;
    vertex(builder, first)->alternative = alternative;
}

static VertexId build_symbol(Builder *builder, VertexId next)
{
    Text word = builder->word;
    Vertex symbol = {.next = next};
    if (take_word(builder, "name"))
        symbol.first = TOKENS(TOKEN_NAME);
    else if (take_word(builder, "literal"))
        symbol.first = TOKENS(TOKEN_LITERAL);
    else if (take_word(builder, "end-of-text"))
        symbol.first = TOKENS(TOKEN_END_OF_TEXT);
    else
        builder->word = next_word(&builder->cursor);
    if (*word.bytes == '\'')
        symbol.first = TOKENS(kind_spelt(builder->dialect, (Text){word.bytes + 1, word.length - 2}));
    for (const Rule *rule = builder->rules; rule->name; rule++)
        if (text_equal(word, text_of(rule->name)))
            symbol.rule = rule;
    return add_vertex(builder, symbol);
}

static VertexId build_choice(Builder *builder, VertexId next);

// factor -> symbol | ( choice ) | [ choice ] | { choice }
static VertexId build_factor(Builder *builder, VertexId next)
{
    bool is_group = take_word(builder, "("), repeats = !is_group && take_word(builder, "{");
    if (!is_group && !repeats && !take_word(builder, "["))
        return build_symbol(builder, next);
    VertexId after = add_vertex(builder, (Vertex){.next = next});
    VertexId entry = build_choice(builder, after);
    builder->word = next_word(&builder->cursor);
    if (repeats)
        vertex(builder, after)->next = entry;
    if (!is_group)
        add_alternative(builder, entry, next);
    return entry;
}

// sequence -> factor {factor}
static VertexId build_sequence(Builder *builder, VertexId next)
{
    VertexId joint = add_vertex(builder, (Vertex){0});
    VertexId entry = build_factor(builder, joint);
    if (builder->word.length && !strchr("|)]}", *builder->word.bytes))
        next = build_sequence(builder, next);
    vertex(builder, joint)->next = next;
    return entry;
}

// choice -> sequence {| sequence}
static VertexId build_choice(Builder *builder, VertexId next)
{
    VertexId entry = build_sequence(builder, next);
    while (take_word(builder, "|"))
        add_alternative(builder, entry, build_sequence(builder, next));
    return entry;
}

static VertexId pass_empty(Builder *builder, VertexId id)
{
    while (id > END_OF_RULE && !vertex(builder, id)->first && !vertex(builder, id)->rule)
        id = vertex(builder, id)->next;
    return id;
}

static TokenSet first_tokens(Builder *builder, VertexId id)
{
    TokenSet tokens = 0;
    for (; id > END_OF_RULE; id = vertex(builder, id)->alternative) {
        Vertex *choice = vertex(builder, id);
        if (!choice->first)
            choice->first = first_tokens(builder, choice->entry);
        tokens |= choice->first;
    }
    return tokens;
}

Graph graph_build(Arena *arena, const Dialect *dialect, const Rule *rules)
{
    Builder builder = {.arena = arena, .dialect = dialect, .rules = rules};
    VEC(VertexId) entries = {0};
    while (builder.graph.vertices.count <= END_OF_RULE)
        add_vertex(&builder, (Vertex){0});
    for (const Rule *rule = rules; rule->name; rule++) {
        builder.cursor = rule->body;
        builder.word = next_word(&builder.cursor);
        VertexId entry = build_choice(&builder, END_OF_RULE);
        builder.graph.start = rule == rules ? entry : builder.graph.start;
        vec_push(arena, &entries, entry);
    }
    vec_each (Vertex, each, &builder.graph.vertices) {
        each->next = pass_empty(&builder, each->next);
        each->alternative = pass_empty(&builder, each->alternative);
        each->entry = each->rule && entries.items ? entries.items[each->rule - rules] : NO_VERTEX;
    }
    vec_each (Vertex, each, &builder.graph.vertices)
        if (each->rule)
            each->first = first_tokens(&builder, each->entry);
    return builder.graph;
}
