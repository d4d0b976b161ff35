// The pass keeps a stack of the open brackets, so that it knows the type before each `.`, and one of the open loops.
#include "query/words.h"

#include <ctype.h>
#include <stdlib.h>

#include "lang/scanner.h"
#include "lang/tables.h"
#include "lang/types.h"

typedef struct {
    Place place;
    Tree symbol;
} Declaration;

typedef struct {
    Words *words;
    VEC(Declaration) declarations; // by place
    uint32_t next_declaration;
    ScopeId scope, opened_count;
    VEC(TypeId) brackets; // for each, the type that closing it would give
    IndexVec loops;       // their labels, or NO_TREE
    Tree closed_loop;
} Pass;

// Recovery has supplied a closer, perhaps in place of a statement that is still being typed. So the scope takes in the
// next line too, and all the rest if nothing follows that.
static Place end_of_unclosed(const Sources *sources, Place closer)
{
    enum { FARTHEST = 400 };
    Text rest = sources_spelling(sources, (Span){closer, FARTHEST});
    size_t end = 0;
    while (end < rest.length && isspace((unsigned char)rest.bytes[end]))
        end++;
    while (end < rest.length && rest.bytes[end] != '\n')
        end++;
    const SourceText *text = sources_text_at(sources, closer);
    bool is_last = rest.length < FARTHEST && !rest.bytes[end + strspn(rest.bytes + end, " \t\n")];
    return is_last ? text->base + text->length : closer + (Place)end;
}

Place scope_last_place(const Words *words, ScopeId scope)
{
    const ScopeExtent *extent = scope_extent(words, scope);
    const Sources *sources = words->program->module.sources;
    if (!extent->end || !extent->after)
        return UINT32_MAX;
    const char *last = sources_spelling(sources, (Span){extent->end - 1, 1}).bytes;
    const char *next = sources_spelling(sources, (Span){extent->after, 1}).bytes;
    if (words->program->dialect->follows_c)
        return *last == '}' ? extent->end - 1 : end_of_unclosed(sources, extent->end);
    bool is_closed =
        *next == ';' || (words_match(next, "END", strlen("END")) && !isalnum((unsigned char)next[strlen("END")]));
    return is_closed ? extent->after : end_of_unclosed(sources, extent->after);
}

// The nearest scope, from this one outward, that has not ended before the place.
static ScopeId open_scope(const Words *words, ScopeId scope, Place place)
{
    while (scope_extent(words, scope)->parent && scope_extent(words, scope)->end <= place &&
           scope_last_place(words, scope) < place)
        scope = scope_extent(words, scope)->parent;
    return scope;
}

ScopeId scope_at(const Words *words, Place place)
{
    ScopeId low = 1, high = words->program->extents.count + 1;
    while (high - low > 1) {
        ScopeId middle = low + (high - low) / 2;
        *(scope_extent(words, middle)->start <= place ? &low : &high) = middle;
    }
    return open_scope(words, low, place);
}

bool scope_lies_in(const Words *words, ScopeId scope, ScopeId outer)
{
    while (scope > outer)
        scope = scope_extent(words, scope)->parent;
    return scope == outer;
}

const Word *word_before(const Words *words, Place place)
{
    uint32_t low = 0, high = words->list.count - 1;
    while (high - low > 1) {
        uint32_t middle = low + (high - low) / 2;
        *(words->list.items[middle].span.start < place ? &low : &high) = middle;
    }
    return &words->list.items[low];
}

static ObjectId find_in_scope(const Words *words, Name name, ScopeId scope, Place place)
{
    HashProbe probe = hash_probe(&words->bindings, hash_mix(scope, name));
    for (uint32_t id; (id = hash_next(&words->bindings, &probe));) {
        Binding binding = words->program->bindings.items[id - 1];
        const Object *object = object_at(words->program, binding.object);
        if (object->name == name && object->scope == scope && binding.from <= place)
            return binding.object;
    }
    return NO_OBJECT;
}

ObjectId words_look_up(const Words *words, Name name, ScopeId scope, Place place)
{
    ObjectId found = NO_OBJECT;
    for (; scope && !found; scope = scope_extent(words, scope)->parent)
        found = find_in_scope(words, name, scope, place);
    return found;
}

// A formal of a header stands for the same one of the body that comes later.
static Tree symbol_of(const Program *program, ObjectId id)
{
    const Object *object = object_at(program, id);
    if (id && object->kind >= OBJECT_IN && object->kind <= OBJECT_REFERENCE) {
        const Routine *routine = routine_at(program, object->owner);
        ObjectId twin = routine->first_formal + object->local;
        if (id < routine->first_formal && object->local < routine->formal_count &&
            object_at(program, twin)->name == object->name)
            id = twin;
    }
    return id ? tree_make(TREE_OBJECT, id) : NO_TREE;
}

static int compare_places(const void *left, const void *right)
{
    const Declaration *a = left, *b = right;
    if (a->place != b->place)
        return a->place < b->place ? -1 : 1;
    return (a->symbol > b->symbol) - (a->symbol < b->symbol);
}

static void list_declarations(Pass *pass)
{
    const Program *program = pass->words->program;
    Arena *arena = pass->words->arena;
    for (ObjectId id = NO_OBJECT + 1; id < program->objects.count; id++)
        if (object_at(program, id)->name)
            vec_push(arena, &pass->declarations, (Declaration){object_at(program, id)->place, symbol_of(program, id)});
    for (TypeId id = BASIC_TYPE_COUNT; id < program->types.count; id++)
        if (type_at(program, id)->kind == TYPE_FIELD)
            vec_push(arena, &pass->declarations, (Declaration){type_at(program, id)->place, tree_make(TREE_FIELD, id)});
    vec_push(arena, &pass->declarations, (Declaration){UINT32_MAX, NO_TREE});
    qsort(pass->declarations.items, pass->declarations.count, sizeof(Declaration), compare_places);
}

static Tree declared_at(Pass *pass, Place place)
{
    while (pass->declarations.items[pass->next_declaration].place < place)
        pass->next_declaration++;
    Declaration next = pass->declarations.items[pass->next_declaration];
    return next.place == place ? next.symbol : NO_TREE;
}

static TypeId revealed(const Program *program, TypeId type)
{
    return (TypeId)(type_revealed(program, type) - program->types.items);
}

// What follows the `.` after a word.
static Tree find_member(const Words *words, const Word *whole, Name name)
{
    const Object *package = word_object(words, whole, OBJECT_PACKAGE);
    if (package)
        return symbol_of(words->program, find_in_scope(words, name, package->members, UINT32_MAX));
    TypeId field = type_find_field(words->program, revealed(words->program, whole->type), name);
    return field ? tree_make(TREE_FIELD, field) : NO_TREE;
}

static Tree find_label(const Pass *pass, Name name)
{
    for (uint32_t i = pass->loops.count; i-- > 0;)
        if (pass->loops.items[i] && tree_object(pass->words->program, pass->loops.items[i])->name == name)
            return pass->loops.items[i];
    return NO_TREE;
}

static Tree find_use(Pass *pass, const Token *token)
{
    const Words *words = pass->words;
    const Word *last = &vec_last(&words->list);
    if (last->kind == TOKEN_DOT) {
        Tree member = find_member(words, last - 1, token->value);
        if (member || !token->starts_line) // else the `.` ends a line that is still being typed
            return member;
    }
    if (last->kind == TOKEN_EXIT)
        return find_label(pass, token->value);
    if (last->kind == TOKEN_LOOP && last[-1].kind == TOKEN_END)
        return pass->closed_loop && tree_object(words->program, pass->closed_loop)->name == token->value
                   ? pass->closed_loop
                   : NO_TREE;
    while (pass->opened_count < words->program->extents.count &&
           scope_extent(words, pass->opened_count + 1)->start <= token->span.start)
        pass->scope = ++pass->opened_count;
    pass->scope = open_scope(words, pass->scope, token->span.start);
    return symbol_of(words->program, words_look_up(words, token->value, pass->scope, token->span.start));
}

static void resolve_name(Pass *pass, const Token *token, Word *word)
{
    const Program *program = pass->words->program;
    TokenKind before = vec_last(&pass->words->list).kind;
    word->symbol = declared_at(pass, token->span.start);
    word->declares = word->symbol || before == TOKEN_PROCEDURE || before == TOKEN_TYPE; // a body, or a full type
    if (!word->symbol)
        word->symbol = find_use(pass, token);
    if (!word->symbol)
        word->kind = token->meaning; // as NOT is a keyword where it names nothing
    if (tree_tag(word->symbol) == TREE_FIELD)
        word->type = type_at(program, tree_index(word->symbol))->inner;
    else if (word->symbol && object_is_data(tree_object(program, word->symbol)))
        word->type = tree_object(program, word->symbol)->type;
}

static TypeId element_of(const Program *program, TypeId type)
{
    return type_revealed(program, type)->kind == TYPE_ARRAY ? type_revealed(program, type)->inner : TYPE_ERROR;
}

static void follow_loop(Pass *pass, const Word *last)
{
    if (last->kind == TOKEN_END) {
        pass->closed_loop = pass->loops.count ? vec_pop(&pass->loops) : NO_TREE;
        return;
    }
    bool has_label = last->kind == TOKEN_COLON && word_object(pass->words, last - 1, OBJECT_LABEL);
    vec_push(pass->words->arena, &pass->loops, has_label ? last[-1].symbol : NO_TREE);
}

// Macro's AND, OR and MOD are names too, except after an operand.
static bool is_infix(const Token *token, const Word *last)
{
    return (TOKENS(token->meaning) & (TOKENS(TOKEN_AND) | TOKENS(TOKEN_OR) | TOKENS(TOKEN_MOD))) &&
           (TOKENS(last->kind) & (TOKENS(TOKEN_NAME) | TOKENS(TOKEN_LITERAL) | TOKENS(TOKEN_CLOSE_PAREN)));
}

static void add_word(Pass *pass, const Token *token)
{
    const Program *program = pass->words->program;
    const Word *last = &vec_last(&pass->words->list);
    Word word = {.span = token->span, .kind = token->kind};
    if (token->kind == TOKEN_NAME && is_infix(token, last))
        word.kind = token->meaning;
    else if (token->kind == TOKEN_NAME)
        resolve_name(pass, token, &word);
    else if (token->kind == TOKEN_OPEN_PAREN || token->kind == TOKEN_OPEN_BRACKET)
        vec_push(pass->words->arena, &pass->brackets, element_of(program, last->type));
    else if (token->kind == TOKEN_COMMA && pass->brackets.count)
        vec_last(&pass->brackets) = element_of(program, vec_last(&pass->brackets));
    else if ((token->kind == TOKEN_CLOSE_PAREN || token->kind == TOKEN_CLOSE_BRACKET) && pass->brackets.count)
        word.type = vec_pop(&pass->brackets);
    else if (token->kind == TOKEN_LOOP)
        follow_loop(pass, last);
    vec_push(pass->words->arena, &pass->words->list, word);
}

Words *words_find(Arena *arena, Program *program)
{
    Words *words = arena_new(arena, Words);
    *words = (Words){.arena = arena, .program = program};
    for (uint32_t i = 0; i < program->bindings.count; i++) {
        const Object *object = object_at(program, program->bindings.items[i].object);
        hash_insert(arena, &words->bindings, hash_mix(object->scope, object->name), i + 1);
    }
    Pass pass = {.words = words};
    list_declarations(&pass);
    vec_push(arena, &words->list, (Word){.kind = TOKEN_NONE});
    Scanner *scanner = arena_new(arena, Scanner);
    scanner_start(scanner, program, diagnostics_create(arena, program->module.sources));
    for (; scanner->state.token.kind != TOKEN_END_OF_TEXT; scanner_advance(scanner))
        add_word(&pass, &scanner->state.token);
    vec_push(arena, &words->list, (Word){.span = scanner->state.token.span, .kind = TOKEN_END_OF_TEXT});
    return words;
}
