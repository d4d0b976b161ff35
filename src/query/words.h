// A program's tokens, each name with the symbol that it means.
//
// The parser leaves its tables, where each scope lies, and from where each name is bound. From those, one pass over the
// tokens finds every name, whether or not the parser made sense of the statement that it stands in.
#ifndef MACRAME_QUERY_WORDS_H
#define MACRAME_QUERY_WORDS_H

#include "lang/dialect.h"
#include "lang/tree.h"

typedef struct {
    Span span;
    Tree symbol;  // an object or a field, or NO_TREE
    TypeId type;  // of the variable or part that ends with this token, or TYPE_ERROR
    uint8_t kind; // TokenKind
    bool declares;
} Word;

typedef struct {
    Arena *arena;
    Program *program;
    VEC(Word) list;     // it starts and ends with one that is no token
    HashTable bindings; // by scope and name
} Words;

Words *words_find(Arena *arena, Program *program);

// The last word that starts before a place.
const Word *word_before(const Words *words, Place place);
// The innermost scope around a place.
ScopeId scope_at(const Words *words, Place place);
// The last place that lies in a scope.
Place scope_last_place(const Words *words, ScopeId scope);
bool scope_lies_in(const Words *words, ScopeId scope, ScopeId outer);
// What a name means at a place in a scope, or NO_OBJECT.
ObjectId words_look_up(const Words *words, Name name, ScopeId scope, Place place);

static inline const ScopeExtent *scope_extent(const Words *words, ScopeId scope)
{
    return &words->program->extents.items[scope - 1];
}

// The object that a word means, if it is of this kind.
static inline const Object *word_object(const Words *words, const Word *word, ObjectKind kind)
{
    const Object *object = tree_tag(word->symbol) == TREE_OBJECT ? tree_object(words->program, word->symbol) : NULL;
    return object && object->kind == kind ? object : NULL;
}

#endif
