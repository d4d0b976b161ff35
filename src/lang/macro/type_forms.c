// The ways to write a type: a name, an array or a record. Each array and record is a new type.
#include "lang/check.h"
#include "lang/descriptors.h"
#include "lang/expression.h"
#include "lang/macro/grammar.h"
#include "lang/types.h"

void macro_parse_constant(Parser *parser, const char *what, Operand *result)
{
    parser->needs_constant = true;
    parse_expression(parser, result);
    parser->needs_constant = false;
    if (result->type != TYPE_ERROR && result->knowledge != VALUE_KNOWN) {
        Diagnostic *error = semantic_error(parser, result->span, "%s must be known at compile time", what);
        parser_hint(parser, error, "it may use literals, constants and operators, but no variables");
        result->type = TYPE_ERROR;
    }
}

static bool parse_bound(Parser *parser, Operand *bound)
{
    parse_expression(parser, bound);
    return check_type(parser, bound, TYPE_INT, "an array bound") && bound->type == TYPE_INT;
}

// Bounds that are not both known are evaluated by an ARRAYDEF, which comes before those of the array's elements.
static Tree define_array(Parser *parser, Place place, Place dots, const Operand *low, const Operand *high)
{
    Program *program = parser->program;
    Tree range = tree_add(program, NODE_RANGE, dots, low->tree, high->tree);
    Tree definition = tree_add(program, NODE_ARRAY, place, tree_make(TREE_FIELD, TYPE_ERROR), range);
    sequence_add(program, macro_state(parser)->declarations, definition);
    return definition;
}

// bounds -> ( expression .. expression )
static bool parse_bounds(Parser *parser, Type *array, Tree *definition)
{
    Operand low;
    Operand high = {0};
    Span opener = current(parser)->span;
    expect(parser, TOKEN_OPEN_PAREN);
    bool is_sound = parse_bound(parser, &low);
    Place dots = current(parser)->span.start;
    is_sound = expect(parser, TOKEN_RANGE) && parse_bound(parser, &high) && is_sound;
    if (is_at(parser, TOKEN_COMMA))
        parser_hint(parser, syntax_error(parser, "')'"), "for more dimensions, write ARRAY (...) OF ARRAY (...) OF");
    if (parser->recovering)
        parser_skip_to(parser, TOKENS(TOKEN_CLOSE_PAREN) | TOKENS(TOKEN_OF) | TOKENS(TOKEN_SEMICOLON));
    parser_close(parser, TOKEN_CLOSE_PAREN, opener, "')'");
    if (!is_sound || parser->recovering)
        return false;
    array->low = low.knowledge == VALUE_KNOWN ? (int32_t)low.value : INT32_MIN;
    array->high = high.knowledge == VALUE_KNOWN ? (int32_t)high.value : INT32_MAX;
    if (low.knowledge != VALUE_KNOWN || high.knowledge != VALUE_KNOWN)
        *definition = define_array(parser, array->place, dots, &low, &high);
    if (array->low > array->high)
        semantic_error(parser, (Span){low.span.start, span_end(high.span) - low.span.start},
                       "the lower bound %d is above the upper bound %d", array->low, array->high);
    return array->low <= array->high;
}

// array -> ARRAY bounds OF type
static TypeId parse_array(Parser *parser)
{
    Type array = {.kind = TYPE_ARRAY, .place = advance(parser).start};
    Tree definition = NO_TREE;
    bool is_sound = parse_bounds(parser, &array, &definition);
    expect(parser, TOKEN_OF);
    array.inner = macro_parse_type(parser);
    if (!is_sound || array.inner == TYPE_ERROR)
        return TYPE_ERROR;
    return definition ? type_add_measured(parser->program, array, definition, parser->routine)
                      : type_add(parser->program, array);
}

static bool at_component(Parser *parser)
{
    const Dialect *dialect = parser->program->dialect;
    if (parser_at_reserved_name(parser))
        parser_refuse_reserved(parser);
    return !is_at_any(parser, dialect->openers | dialect->anchors | TOKENS(TOKEN_END_OF_TEXT));
}

// record -> RECORD names : type ; {names : type ;} END RECORD
static TypeId parse_record(Parser *parser)
{
    Program *program = parser->program;
    Token opener = *current(parser);
    TypeId record = type_add(program, (Type){.kind = TYPE_RECORD, .place = advance(parser).start});
    uint32_t skipped_before = parser->skipped_count;
    if (!at_component(parser))
        parser_hint(parser, syntax_slip(parser, "a component"), "a record needs at least one");
    for (TypeId last = record; at_component(parser);) {
        parser_resume(parser);
        if (!is_at(parser, TOKEN_NAME)) {
            parser_skip_junk(parser, "a component or 'END RECORD'");
            continue;
        }
        uint32_t first = parser_hold_names(parser);
        expect(parser, TOKEN_COLON);
        last = scope_declare_fields(parser, record, last, first, macro_parse_type(parser));
        expect_semicolon(parser);
    }
    type_at(program, record)->is_damaged =
        parser->skipped_count != skipped_before || !type_at(program, record)->next_field;
    type_try_layout(program, record);
    macro_parse_end(parser, &opener, NULL);
    return record;
}

static TypeId parse_type_name(Parser *parser)
{
    Span span;
    ObjectId named = macro_parse_name(parser, TYPE_KINDS, &span);
    const Object *object = object_at(parser->program, named);
    while (!named && take(parser, TOKEN_DOT))
        take(parser, TOKEN_NAME);
    if (object->kind == OBJECT_TYPE && !(object->flags & OBJECT_DAMAGED))
        return object->type;
    scope_report_misuse(parser, named, span, "type");
    return TYPE_ERROR;
}

// type -> name {. name} | array | record
TypeId macro_parse_type(Parser *parser)
{
    const TokenSet forms = TOKENS(TOKEN_ARRAY) | TOKENS(TOKEN_RECORD);
    if (is_at(parser, TOKEN_NAME) && !current_binding(parser) && peek(parser) != TOKEN_SEMICOLON)
        parser_repair_keyword(parser, forms);
    if (is_at(parser, TOKEN_NAME))
        return parse_type_name(parser);
    if (is_at_any(parser, forms)) {
        parser_enter(parser, NEST_TYPES);
        TypeId type = is_at(parser, TOKEN_ARRAY) ? parse_array(parser) : parse_record(parser);
        parser_leave(parser, NEST_TYPES);
        return type;
    }
    if (is_at(parser, TOKEN_PRIVATE) && !current(parser)->starts_line)
        semantic_error(parser, advance(parser), "PRIVATE is a type only in 'TYPE name IS PRIVATE'");
    else
        syntax_error(parser, "a type");
    return TYPE_ERROR;
}
