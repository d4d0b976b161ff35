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
    Operand high;
    expect(parser, TOKEN_OPEN_PAREN);
    bool is_sound = parse_bound(parser, &low);
    Place dots = current(parser)->span.start;
    expect(parser, TOKEN_RANGE);
    is_sound &= parse_bound(parser, &high);
    expect(parser, TOKEN_CLOSE_PAREN);
    if (!is_sound || parser_doubts(parser, low.span))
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

// record -> RECORD names : type ; {names : type ;} END RECORD
static TypeId parse_record(Parser *parser)
{
    TypeId record = type_add(parser->program, (Type){.kind = TYPE_RECORD, .place = advance(parser).start});
    TypeId last = record;
    do {
        uint32_t first = parse_names(parser);
        expect(parser, TOKEN_COLON);
        last = scope_declare_fields(parser, record, last, first, macro_parse_type(parser));
        expect(parser, TOKEN_SEMICOLON);
    } while (is_at(parser, TOKEN_NAME));
    scope_end_record(parser, record);
    expect(parser, TOKEN_END);
    expect(parser, TOKEN_RECORD);
    return record;
}

// type-name -> name {. name}
static TypeId parse_type_name(Parser *parser)
{
    Span span;
    ObjectId named = macro_parse_name(parser, TYPE_KINDS, &span);
    if (!is_at(parser, TOKEN_DOT))
        return scope_use_type(parser, named, span);
    scope_report_misuse(parser, named, span, "package");
    while (take(parser, TOKEN_DOT))
        expect_name(parser);
    return TYPE_ERROR;
}

// type -> type-name | array | record
TypeId macro_parse_type(Parser *parser)
{
    if (is_at(parser, TOKEN_NAME))
        return parse_type_name(parser);
    if (!is_at_any(parser, TOKENS(TOKEN_ARRAY) | TOKENS(TOKEN_RECORD))) {
        parser_stop(parser, "a type");
        return TYPE_ERROR;
    }
    parser_enter(parser, NEST_TYPES);
    TypeId type = is_at(parser, TOKEN_ARRAY) ? parse_array(parser) : parse_record(parser);
    parser_leave(parser, NEST_TYPES);
    return type;
}
