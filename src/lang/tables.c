// Entering names and literals, and the start of a program.
#include "lang/tables.h"

#include "lang/dialect.h"

bool words_match(const char *first, const char *second, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if ((first[i] ^ second[i]) & ~LOWER_CASE_BIT)
            return false;
    return true;
}

Name name_add(Program *program, const char *bytes, uint32_t length)
{
    Name name = program->names.count;
    vec_push(program->arena, &program->names,
             (NameEntry){.head = name_chunk(bytes, length),
                         .spelling = arena_copy(program->arena, bytes, length),
                         .length = length,
                         .kind = TOKEN_NAME,
                         .meaning = TOKEN_NAME});
    hash_insert(program->arena, &program->name_index, name_hash(bytes, length), name);
    return name;
}

Name name_predefine(Program *program, const char *word)
{
    char padded[SOURCE_PADDING] = {0};
    uint32_t length = (uint32_t)strlen(word);
    memcpy(padded, word, length + 1);
    Name known = name_find(program, padded, length);
    return known ? known : name_add(program, padded, length);
}

bool name_is(const Program *program, Name name, const char *word)
{
    const NameEntry *entry = name_at(program, name);
    return entry->length == strlen(word) && words_match(entry->spelling, word, entry->length);
}

Text name_spelling(const Program *program, Name name, Place place)
{
    const NameEntry *entry = name_at(program, name);
    if (place == NO_PLACE)
        return (Text){entry->spelling, entry->length};
    return sources_spelling(program->module.sources, (Span){place, entry->length});
}

static LiteralId add_literal(Program *program, uint32_t hash, Literal literal)
{
    hash_insert(program->arena, &program->literal_index, hash, program->literals.count);
    vec_push(program->arena, &program->literals, literal);
    return program->literals.count - 1;
}

LiteralId literal_enter(Program *program, TypeId type, double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    HashProbe probe = hash_probe(&program->literal_index, hash_wide(bits + type));
    for (LiteralId found; (found = hash_next(&program->literal_index, &probe));)
        if (literal_at(program, found)->value == value && literal_at(program, found)->type == type)
            return found;
    return add_literal(program, probe.hash, (Literal){value, type});
}

LiteralId literal_enter_string(Program *program, Text text)
{
    HashProbe probe = hash_probe(&program->literal_index, hash_bytes(text.bytes, text.length));
    for (LiteralId found; (found = hash_next(&program->literal_index, &probe));) {
        const Literal *literal = literal_at(program, found);
        if (literal->type == TYPE_STRING && text_equal(string_value(program, literal->value), text))
            return found;
    }
    text.bytes = arena_copy(program->arena, text.bytes, text.length);
    vec_push(program->arena, &program->module.strings, text);
    return add_literal(program, probe.hash, (Literal){program->module.strings.count - 1, TYPE_STRING});
}

const char *dialect_spelling(const Dialect *dialect, TokenKind kind)
{
    const Spelling *spelling = dialect->spellings;
    while (spelling->text && (spelling->kind != kind || spelling->role == SPELLING_FOREIGN))
        spelling++;
    return spelling->text;
}

static void enter_keywords(Program *program)
{
    for (const Spelling *spelling = program->dialect->spellings; spelling->text; spelling++) {
        bool is_word = spelling->kind >= TOKEN_FIRST_WORD || spelling->kind == TOKEN_LITERAL;
        if (!is_word || spelling->role == SPELLING_FOREIGN)
            continue;
        Name name = name_predefine(program, spelling->text);
        NameEntry *entry = name_at(program, name);
        entry->kind = spelling->role == SPELLING_UNRESERVED ? TOKEN_NAME : spelling->kind;
        entry->meaning = spelling->kind;
        entry->value = spelling->value;
    }
}

static void enter_basic_types(Program *program)
{
    static const IrType accesses[BASIC_TYPE_COUNT] = {
        [TYPE_ERROR] = IR_BYTE, [TYPE_NONE] = IR_BYTE, [TYPE_INT] = IR_INT,        [TYPE_REAL] = IR_FLOAT,
        [TYPE_CHAR] = IR_BYTE,  [TYPE_BOOL] = IR_BYTE, [TYPE_STRING] = IR_POINTER,
    };
    for (unsigned kind = 0; kind < BASIC_TYPE_COUNT; kind++) {
        uint8_t size = (uint8_t)ir_type_size(accesses[kind]);
        vec_push(program->arena, &program->types,
                 (Type){.kind = (uint8_t)kind, .access = accesses[kind], .alignment = size, .size = size});
    }
}

static Program *program_without_words(Arena *arena, const Dialect *dialect, const Sources *sources,
                                      const LanguageOptions *options)
{
    Program *program = arena_new(arena, Program);
    *program = (Program){.arena = arena, .dialect = dialect, .options = *options, .module.sources = sources};
    vec_push(arena, &program->objects, (Object){.flags = OBJECT_DAMAGED});
    vec_push(arena, &program->nodes, (Node){.kind = NODE_ERROR});
    vec_push(arena, &program->routines, (Routine){0});
    vec_push(arena, &program->descriptors, (Descriptor){0});
    enter_basic_types(program);
    return program;
}

Program *program_create(Arena *arena, const Dialect *dialect, const Sources *sources, const LanguageOptions *options)
{
    enum { FIRST_NAMES = 256 }; // so that the keywords seldom collide
    Program *program = program_without_words(arena, dialect, sources, options);
    vec_push(arena, &program->names, (NameEntry){.spelling = ""});
    vec_push(arena, &program->literals, (Literal){0});
    hash_reserve(arena, &program->name_index, FIRST_NAMES);
    enter_keywords(program);
    return program;
}

Program *program_with_words(Arena *arena, const Program *words)
{
    Program *program = program_without_words(arena, words->dialect, words->module.sources, &words->options);
    program->texts = words->texts;
    program->text_count = words->text_count;
    program->name_index = words->name_index;
    program->literals = words->literals;
    program->module.strings = words->module.strings;
    vec_each (const NameEntry, entry, &words->names) {
        vec_push(arena, &program->names, *entry);
        vec_last(&program->names).binding = NO_OBJECT;
    }
    return program;
}
