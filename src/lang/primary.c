// The operands themselves: literals, brackets, objects, and their elements and fields.
#include "base/spelling.h"
#include "lang/check.h"
#include "lang/expression.h"
#include "lang/scopes.h"
#include "lang/tables.h"
#include "lang/types.h"

// The least integer is one operand, though it is two tokens. Its minus is the last prefix held.
static void take_least_integer(Parser *parser, Place previous_end, Operand *result)
{
    const Token *prefix = parser->held.count ? &vec_last(&parser->held) : NULL;
    if (prefix && prefix->kind == TOKEN_MINUS && span_end(prefix->span) == previous_end) {
        result->span = span_from(parser, vec_pop(&parser->held).span.start);
        return;
    }
    parser_error(parser, KIND_LEXICAL, result->span, "this integer is too large: the limit is %d", INT32_MAX);
    result->type = TYPE_ERROR;
}

static void parse_literal(Parser *parser, Operand *result)
{
    LiteralId entered = current(parser)->value;
    Literal literal = *literal_at(parser->program, entered);
    Place previous_end = parser->scanner.state.previous_end;
    *result = (Operand){.tree = tree_make(TREE_LITERAL, entered),
                        .type = literal.type,
                        .span = advance(parser),
                        .knowledge = VALUE_KNOWN,
                        .value = literal.value};
    if (literal.value < 0)
        take_least_integer(parser, previous_end, result);
}

static void parse_bracketed(Parser *parser, Operand *result)
{
    parser_enter(parser, NEST_BRACKETS);
    Span opener = advance(parser);
    parse_expression(parser, result);
    expect(parser, TOKEN_CLOSE_PAREN);
    parser_leave(parser, NEST_BRACKETS);
    result->span = span_from(parser, opener.start);
    result->is_bracketed = true;
}

void parse_common_primary(Parser *parser, Operand *result)
{
    if (is_at(parser, TOKEN_LITERAL)) {
        parse_literal(parser, result);
    } else if (is_at(parser, TOKEN_OPEN_PAREN)) {
        parse_bracketed(parser, result);
    } else {
        parser_stop(parser, "an expression");
        *result = (Operand){.span = current(parser)->span};
    }
}

Operand operand_unknown(Parser *parser, Name name, Span span)
{
    return (Operand){.tree = tree_add(parser->program, NODE_ERROR, span.start, name, NO_TREE), .span = span};
}

void operand_of_object(Parser *parser, ObjectId object, Span span, Operand *result)
{
    Object *used = object_at(parser->program, object);
    unsigned flags = used->flags;
    *result = (Operand){.tree = tree_make(TREE_OBJECT, object), .span = span};
    if (!object_is_data(used) || (flags & OBJECT_DAMAGED)) {
        scope_report_misuse(parser, object, span, "variable or a value");
        return;
    }
    result->type = type_base(parser->program, used->type);
    result->root = object;
    result->is_first_use = !(flags & OBJECT_USED);
    used->flags = flags | OBJECT_USED;
    if (flags & OBJECT_KNOWN) {
        result->knowledge = VALUE_KNOWN;
        result->value = used->value;
    } else if (used->owner != parser->routine) {
        scope_capture(parser, result, false);
    }
}

// Makes the operand a part of itself.
static void select_part(Parser *parser, Operand *operand, Tree node, TypeId type)
{
    operand->tree = node;
    operand->type = tree_node(parser->program, node)->type = type_base(parser->program, type);
    operand->span = span_from(parser, operand->span.start);
    operand->knowledge = VALUE_VARIES;
}

static void refuse_whole(Parser *parser, const Operand *operand, const char *what)
{
    if (operand->type != TYPE_ERROR)
        type_error(parser, operand->span, "'%s' is of %s%s, and only %s", parser_quote(parser, operand->span),
                   operand_type_prefix(parser, operand), operand_type_spelling(parser, operand), what);
}

void parse_index(Parser *parser, Operand *operand)
{
    Operand index;
    parse_expression(parser, &index);
    const Type *array = type_at(parser->program, operand->type);
    TypeId element = array->kind == TYPE_ARRAY ? array->inner : TYPE_ERROR;
    if (array->kind != TYPE_ARRAY)
        refuse_whole(parser, operand, "an array can be indexed");
    else if (index.type != TYPE_INT)
        check_type(parser, &index, TYPE_INT, "an index");
    else if (index.knowledge == VALUE_KNOWN && (index.value < array->low || index.value > array->high))
        semantic_warning(parser, index.span, "the index %d is outside the bounds %s", (int32_t)index.value,
                         bounds_spelling(parser->program, parser->program->arena, array));
    select_part(parser, operand, tree_add(parser->program, NODE_INDEX, index.span.start, operand->tree, index.tree),
                element);
}

static void report_unknown_field(Parser *parser, const Operand *record, Token name)
{
    const Program *program = parser->program;
    if (type_at(program, record->type)->is_damaged || !name.value)
        return;
    Diagnostic *error =
        scope_report_member(parser, tree_make(TREE_FIELD, record->type), name,
                            arena_printf(program->arena, "'%s' has no field '%s'", parser_quote(parser, record->span),
                                         parser_quote(parser, name.span)));
    if (!error)
        return;
    Speller speller = {.typed = name_spelling(program, name.value, NO_PLACE)};
    TypeId field = type_at(program, record->type)->next_field;
    for (unsigned tried = 0; field && tried < MOST_CANDIDATES; field = type_at(program, field)->next_field, tried++)
        speller_consider(&speller,
                         name_spelling(program, type_at(program, field)->name, type_at(program, field)->place));
    parser_suggest(parser, error, speller.best);
}

void parse_field(Parser *parser, Operand *operand)
{
    Program *program = parser->program;
    Token name = expect_name(parser);
    TypeId field = type_find_field(program, operand->type, name.value);
    if (type_at(program, operand->type)->kind != TYPE_RECORD)
        refuse_whole(parser, operand, "a record has fields");
    else if (!field)
        report_unknown_field(parser, operand, name);
    Tree leaf = field ? tree_make(TREE_FIELD, field) : operand_unknown(parser, name.value, name.span).tree;
    TypeId type = type_at(program, field)->is_damaged ? TYPE_ERROR : type_at(program, field)->inner;
    select_part(parser, operand, tree_add(program, NODE_DOT, name.span.start, operand->tree, leaf), type);
}
