// Operators, by precedence climbing: one loop takes all the operators of a level, so a long chain needs no recursion.
// The tree keeps every operator. A known value goes along with the operand, for warnings and for constants.
#include "lang/expression.h"

#include "ir/fold.h"
#include "lang/check.h"
#include "lang/types.h"

typedef struct {
    uint8_t level; // Level
    uint8_t node;  // NodeKind
} BinaryOperator;

static const BinaryOperator binary_operators[TOKEN_KIND_COUNT] = {
    [TOKEN_OR] = {LEVEL_OR, NODE_OR},           [TOKEN_AND] = {LEVEL_AND, NODE_AND},
    [TOKEN_EQUAL] = {LEVEL_COMPARE, NODE_EQ},   [TOKEN_UNEQUAL] = {LEVEL_COMPARE, NODE_NE},
    [TOKEN_LESS] = {LEVEL_COMPARE, NODE_LT},    [TOKEN_LESS_EQUAL] = {LEVEL_COMPARE, NODE_LE},
    [TOKEN_GREATER] = {LEVEL_COMPARE, NODE_GT}, [TOKEN_GREATER_EQUAL] = {LEVEL_COMPARE, NODE_GE},
    [TOKEN_PLUS] = {LEVEL_ADD, NODE_ADD},       [TOKEN_MINUS] = {LEVEL_ADD, NODE_SUB},
    [TOKEN_TIMES] = {LEVEL_MULTIPLY, NODE_MUL}, [TOKEN_DIVIDE] = {LEVEL_MULTIPLY, NODE_DIV},
    [TOKEN_MOD] = {LEVEL_MULTIPLY, NODE_MOD},
};

// An operator where it stands.
typedef struct {
    NodeKind kind;
    Span span;
} Operation;

// A repair may have supplied it.
static const char *quote_operator(Parser *parser, Operation operation)
{
    TokenKind kind = TOKEN_PLUS;
    while (kind < TOKEN_MOD && (!binary_operators[kind].level || binary_operators[kind].node != operation.kind))
        kind++;
    return operation.span.length ? parser_quote(parser, operation.span)
                                 : dialect_spelling(parser->program->dialect, kind);
}

static TypeId refuse_operand(Parser *parser, Operation operation, const Operand *operand, const char *wanted)
{
    type_error(parser, operand->span, "an operand of '%s' must be %s, not %s", quote_operator(parser, operation),
               wanted, operand_type_spelling(parser, operand));
    return TYPE_ERROR;
}

static bool is_number(const Operand *operand)
{
    return type_is_number(operand->type) || operand->type == TYPE_ERROR;
}

// The type of an operation that takes two of one basic type.
static TypeId uniform_type(Parser *parser, Operation operation, const Operand *left, const Operand *right, TypeId type)
{
    const Operand *wrong = left->type != type && left->type != TYPE_ERROR ? left : right;
    if (wrong->type != type && wrong->type != TYPE_ERROR)
        return refuse_operand(parser, operation, wrong, parser->program->dialect->type_names[type]);
    return left->type == right->type ? left->type : TYPE_ERROR;
}

static TypeId arithmetic_type(Parser *parser, Operation operation, const Operand *left, const Operand *right)
{
    if (!is_number(left) || !is_number(right))
        return refuse_operand(parser, operation, is_number(left) ? right : left, "a number");
    if (left->type == TYPE_ERROR || right->type == TYPE_ERROR)
        return TYPE_ERROR;
    return left->type == right->type ? left->type : TYPE_REAL;
}

static bool is_comparable(const Dialect *dialect, NodeKind kind, TypeId type)
{
    bool is_equality = kind == NODE_EQ || kind == NODE_NE;
    if (type == TYPE_BOOL)
        return is_equality || dialect->orders_booleans;
    if (type == TYPE_STRING)
        return is_equality && dialect->type_names[TYPE_STRING];
    return type < BASIC_TYPE_COUNT;
}

static TypeId comparison_type(Parser *parser, Operation operation, const Operand *left, const Operand *right)
{
    const Dialect *dialect = parser->program->dialect;
    const Operand *wrong = is_comparable(dialect, operation.kind, left->type) ? right : left;
    if (!is_comparable(dialect, operation.kind, wrong->type)) {
        type_error(parser, wrong->span, "'%s' cannot compare values of %s%s", quote_operator(parser, operation),
                   operand_type_prefix(parser, wrong), operand_type_spelling(parser, wrong));
        return TYPE_ERROR;
    }
    if (left->type == TYPE_ERROR || right->type == TYPE_ERROR)
        return TYPE_ERROR;
    if (left->type == right->type)
        return TYPE_BOOL;
    if (!is_number(left) || !is_number(right)) {
        type_error(parser, right->span, "cannot compare %s with %s", operand_type_spelling(parser, left),
                   operand_type_spelling(parser, right));
        return TYPE_ERROR;
    }
    if (!dialect->mixes_freely)
        scanner_extension(&parser->scanner, KIND_TYPE, left->type == TYPE_INT ? left->span : right->span,
                          "comparing an integer with a float");
    return TYPE_BOOL;
}

static inline TypeId binary_type(Parser *parser, Operation operation, const Operand *left, const Operand *right)
{
    if (is_short_circuit(operation.kind))
        return uniform_type(parser, operation, left, right, TYPE_BOOL);
    if (left->type == TYPE_INT && right->type == TYPE_INT)
        return is_comparison(operation.kind) ? TYPE_BOOL : TYPE_INT;
    if (is_comparison(operation.kind))
        return comparison_type(parser, operation, left, right);
    if (operation.kind == NODE_MOD)
        return uniform_type(parser, operation, left, right, TYPE_INT);
    return arithmetic_type(parser, operation, left, right);
}

static void report_failure(Parser *parser, Span span, FoldStatus status, Operand *result)
{
    const char *what = status == FOLD_OVERFLOW ? "integer overflow" : "division by zero";
    if (result->knowledge == VALUE_KNOWN)
        result->knowledge = VALUE_FAILS;
    if (parser->needs_constant && result->knowledge == VALUE_FAILS) {
        semantic_error(parser, span, "%s in a constant", what);
        result->type = TYPE_ERROR;
    } else if (status == FOLD_OVERFLOW && !parser->program->options.checks) {
        result->knowledge = VALUE_KNOWN; // it wraps
    } else {
        semantic_warning(parser, span, "%s: the program will stop if it gets here", what);
    }
}

// The result holds the known value of the left operand, and has the type of the operation.
static void fold_arithmetic(Parser *parser, Operation operation, Operand *result, double right)
{
    if (result->type == TYPE_REAL) {
        result->value = ir_fold_float(arithmetic_operation(operation.kind, true), result->value, right);
        return;
    }
    int32_t value = 0;
    FoldStatus status =
        ir_fold_int(arithmetic_operation(operation.kind, false), (int32_t)result->value, (int32_t)right, &value);
    result->value = value;
    if (status != FOLD_OK)
        report_failure(parser, operation.span, status, result);
}

// Whether a known left operand of AND or OR is the answer, so that the right one is never evaluated.
static bool decides(NodeKind kind, const Operand *left)
{
    return is_short_circuit(kind) && left->knowledge == VALUE_KNOWN && (left->value != 0) == (kind == NODE_OR);
}

// The right operand is made of constants.
static void fold_binary(Parser *parser, Operation operation, Operand *left, const Operand *right)
{
    NodeKind kind = operation.kind;
    if (decides(kind, left))
        return;
    if (right->knowledge == VALUE_FAILS) {
        left->knowledge = left->knowledge == VALUE_VARIES ? VALUE_VARIES : VALUE_FAILS;
    } else if (left->knowledge != VALUE_KNOWN) {
        if ((kind == NODE_DIV || kind == NODE_MOD) && left->type == TYPE_INT && right->value == 0)
            report_failure(parser, operation.span, FOLD_DIVISION_BY_ZERO, left);
    } else if (is_short_circuit(kind)) {
        left->value = right->value;
    } else if (is_comparison(kind)) {
        left->value = ir_fold_relation((IrRelation)(kind - NODE_EQ), left->value, right->value);
    } else {
        fold_arithmetic(parser, operation, left, right->value);
    }
}

static inline void apply_binary(Parser *parser, Operation operation, Operand *left, const Operand *right)
{
    left->type = binary_type(parser, operation, left, right);
    left->tree = tree_add(parser->program, operation.kind, operation.span.start, left->tree, right->tree);
    tree_node(parser->program, left->tree)->type = left->type;
    left->span = span_from(parser, left->span.start);
    left->root = NO_OBJECT;
    if (right->knowledge == VALUE_VARIES || left->type == TYPE_ERROR)
        left->knowledge = VALUE_VARIES;
    else if (left->knowledge != VALUE_VARIES || right->value == 0)
        fold_binary(parser, operation, left, right);
}

// Takes an operator. One that is a name is an unreserved word.
static inline Span take_operator(Parser *parser)
{
    if (is_at(parser, TOKEN_NAME) && parser->program->options.strict) {
        const char *word = dialect_spelling(parser->program->dialect, current(parser)->meaning);
        scanner_extension(&parser->scanner, KIND_SYNTAX, current(parser)->span,
                          arena_printf(parser->program->arena, "the operator %s", word));
    }
    return advance(parser);
}

static void refuse_chain(Parser *parser, Operand *result)
{
    const Dialect *dialect = parser->program->dialect;
    Diagnostic *error = syntax_slip(parser, "the end of the comparison");
    add_note(parser->diagnostics, error, (Span){0}, "comparisons do not chain: join two of them with '%s'",
             dialect_spelling(dialect, TOKEN_AND));
    result->type = TYPE_ERROR;
}

static void parse_operators(Parser *parser, Level level, Operand *result)
{
    for (BinaryOperator found; (found = binary_operators[current(parser)->meaning]).level >= level;) {
        Operation operation = {found.node, take_operator(parser)};
        Operand right;
        bool needed_constant = parser->needs_constant;
        parser->needs_constant = needed_constant && !decides(operation.kind, result);
        parse_binary(parser, found.level + 1, &right);
        parser->needs_constant = needed_constant;
        apply_binary(parser, operation, result, &right);
        if (found.level == LEVEL_COMPARE && binary_operators[current(parser)->meaning].level == LEVEL_COMPARE)
            refuse_chain(parser, result);
    }
}

void parse_binary(Parser *parser, Level level, Operand *result)
{
    parser->program->dialect->parse_unary(parser, level, result);
    if (binary_operators[current(parser)->meaning].level >= level)
        parse_operators(parser, level, result);
}

Condition parse_condition(Parser *parser)
{
    Operand operand;
    parse_expression(parser, &operand);
    check_type(parser, &operand, TYPE_BOOL, "a condition");
    Truth known = operand.value != 0 ? TRUTH_ALWAYS : TRUTH_NEVER;
    return (Condition){operand.tree, operand.knowledge == VALUE_KNOWN ? known : TRUTH_VARIES};
}

uint32_t parse_prefixes(Parser *parser, TokenSet kinds)
{
    uint32_t first = parser->held.count;
    while ((TOKENS(current(parser)->meaning) & kinds) && !current_binding(parser)) {
        vec_push(parser->program->arena, &parser->held, *current(parser));
        take_operator(parser);
    }
    return first;
}

static void apply_prefix(Parser *parser, Operation operation, Operand *operand)
{
    if (operation.kind == NODE_NOT)
        operand->type = uniform_type(parser, operation, operand, operand, TYPE_BOOL);
    else
        operand->type = arithmetic_type(parser, operation, operand, operand);
    operand->tree = tree_add(parser->program, operation.kind, operation.span.start, operand->tree, NO_TREE);
    tree_node(parser->program, operand->tree)->type = operand->type;
    operand->span = span_from(parser, operation.span.start);
    operand->root = NO_OBJECT;
    if (operand->type == TYPE_ERROR)
        operand->knowledge = VALUE_VARIES;
    else if (operation.kind == NODE_NOT)
        operand->value = operand->value == 0;
    else if (operation.kind == NODE_NEG && operand->knowledge == VALUE_KNOWN)
        fold_arithmetic(parser, operation, operand, 0);
}

void operand_apply_prefixes(Parser *parser, uint32_t first, Operand *operand)
{
    while (parser->held.count > first) {
        Token prefix = vec_pop(&parser->held);
        NodeKind kind = prefix.meaning == TOKEN_NOT ? NODE_NOT : prefix.meaning == TOKEN_MINUS ? NODE_NEG : NODE_POS;
        apply_prefix(parser, (Operation){kind, prefix.span}, operand);
    }
}

uint32_t parse_arguments(Parser *parser, bool may_be_empty)
{
    uint32_t first = parser->arguments.count;
    advance(parser);
    if (may_be_empty && take(parser, TOKEN_CLOSE_PAREN))
        return first;
    do {
        Operand argument;
        parser->argument_start = current(parser)->span.start;
        parse_expression(parser, &argument);
        vec_push(parser->program->arena, &parser->arguments, argument);
    } while (take(parser, TOKEN_COMMA));
    expect(parser, TOKEN_CLOSE_PAREN);
    return first;
}
