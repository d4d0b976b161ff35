// Expressions. Integer arithmetic is done in 64 bits, and its result is then held against the range of 32.
#include "course/interpret/interpreter.h"
#include "lang/tables.h"

double round_to_precision(const Interpreter *in, double value)
{
    return has_variant(in, VARIANT_SINGLE_PRECISION) ? (float)value : value;
}

static double constant_value(const Interpreter *in, TypeId type, double value)
{
    if (type == TYPE_STRING)
        return string_value(in->program, value).length ? value + 1 : 0;
    return type == TYPE_REAL ? round_to_precision(in, value) : value;
}

static int64_t exact_result(NodeKind kind, int64_t left, int64_t right)
{
    switch (kind) {
    case NODE_ADD:
        return left + right;
    case NODE_MUL:
        return left * right;
    case NODE_DIV:
        return left / right;
    case NODE_MOD:
        return left % right;
    default:
        return left - right;
    }
}

// A negation is a difference from 0.
static double operate_on_integers(Interpreter *in, const Node *node, int32_t left, int32_t right)
{
    static const char signs[NODE_KIND_COUNT] = {[NODE_ADD] = '+', [NODE_SUB] = '-', [NODE_MUL] = '*', [NODE_DIV] = '/'};
    bool divides = node->kind == NODE_DIV || node->kind == NODE_MOD;
    if (divides && right == 0) {
        note_or_stop(in, INCIDENT_DIVISION, node->place, "division by zero");
        return 1;
    }
    if (divides && (left < 0 || right < 0) && exact_result(NODE_MOD, left, right) != 0)
        note_incident(in, INCIDENT_ROUNDING, node->place);
    int64_t exact = exact_result(node->kind, left, right);
    if ((exact >= INT32_MIN && exact <= INT32_MAX) || has_variant(in, VARIANT_NO_CHECKS))
        return (int32_t)(uint32_t)exact;
    if (node->kind == NODE_NEG)
        note_or_stop(in, INCIDENT_OVERFLOW, node->place, "integer overflow: -(%d)", right);
    else
        note_or_stop(in, INCIDENT_OVERFLOW, node->place, "integer overflow: %d %c %d", left, signs[node->kind], right);
    return 1;
}

static double operate_on_doubles(NodeKind kind, double left, double right)
{
    switch (kind) {
    case NODE_ADD:
        return left + right;
    case NODE_SUB:
        return left - right;
    case NODE_MUL:
        return left * right;
    case NODE_DIV:
        return left / right;
    case NODE_EQ:
        return left == right;
    case NODE_NE:
        return left != right;
    case NODE_LT:
        return left < right;
    case NODE_LE:
        return left <= right;
    case NODE_GT:
        return left > right;
    case NODE_GE:
        return left >= right;
    case NODE_AND:
        return left != 0 && right != 0;
    default:
        return left != 0 || right != 0;
    }
}

static double evaluate_binary(Interpreter *in, const Node *node)
{
    bool may_skip = is_short_circuit(node->kind) && !has_variant(in, VARIANT_NO_SHORT_CIRCUIT);
    bool is_reversed = !may_skip && has_variant(in, VARIANT_RIGHT_TO_LEFT);
    double first = evaluate_scalar(in, is_reversed ? node->right : node->left);
    if (may_skip && (first != 0) == (node->kind == NODE_OR))
        return first;
    double second = evaluate_scalar(in, is_reversed ? node->left : node->right);
    double left = is_reversed ? second : first;
    double right = is_reversed ? first : second;
    if (node->type == TYPE_INT)
        return operate_on_integers(in, node, (int32_t)left, (int32_t)right);
    return round_to_precision(in, operate_on_doubles(node->kind, left, right));
}

static double evaluate_prefix(Interpreter *in, const Node *node)
{
    double operand = evaluate_scalar(in, node->left);
    if (node->kind == NODE_NEG)
        return node->type == TYPE_INT ? operate_on_integers(in, node, 0, (int32_t)operand) : -operand;
    return node->kind == NODE_NOT ? operand == 0 : operand;
}

static double evaluate_node(Interpreter *in, Tree expression)
{
    const Node *node = tree_node(in->program, expression);
    if (is_prefix(node->kind))
        return evaluate_prefix(in, node);
    if (node->kind <= NODE_GE || is_short_circuit(node->kind))
        return evaluate_binary(in, node);
    return load_cell(in, locate_cells(in, expression));
}

double evaluate_scalar(Interpreter *in, Tree expression)
{
    if (tree_tag(expression) == TREE_LITERAL) {
        const Literal *literal = literal_at(in->program, tree_index(expression));
        return constant_value(in, literal->type, literal->value);
    }
    if (tree_tag(expression) == TREE_OBJECT) {
        const Object *object = tree_object(in->program, expression);
        if (object->flags & OBJECT_KNOWN)
            return constant_value(in, object->type, object->value);
        return load_cell(in, in->homes[tree_index(expression)]);
    }
    go_deeper(in);
    double value = evaluate_node(in, expression);
    in->depth--;
    return value;
}

static Cell *locate_element(Interpreter *in, const Node *node)
{
    bool is_reversed = has_variant(in, VARIANT_RIGHT_TO_LEFT);
    Cell *array = is_reversed ? NULL : locate_cells(in, node->left);
    int32_t index = (int32_t)evaluate_scalar(in, node->right);
    if (is_reversed)
        array = locate_cells(in, node->left);
    Shape shape = shape_of(in, tree_type(in->program, node->left));
    if (index >= shape.low && index <= shape.high)
        return array + (uint64_t)((int64_t)index - shape.low) * shape_of(in, node->type).cells;
    (shape.cells ? note_or_stop : stop_with_error)(
        in, INCIDENT_INDEX, node->place, "index %d is outside the bounds %d..%d", index, shape.low, shape.high);
    return array;
}

// The record has been measured by the time that its cells are found.
static Cell *locate_field(Interpreter *in, const Node *node)
{
    Cell *record = locate_cells(in, node->left);
    return record + in->shapes[tree_index(node->right)].cells;
}

Cell *locate_cells(Interpreter *in, Tree expression)
{
    if (tree_tag(expression) == TREE_OBJECT)
        return in->homes[tree_index(expression)];
    const Node *node = tree_node(in->program, expression);
    Cell *cells = NULL;
    go_deeper(in);
    if (node->kind == NODE_CALL)
        cells = perform_call(in, node);
    else if (node->kind == NODE_INDEX)
        cells = locate_element(in, node);
    else
        cells = locate_field(in, node);
    in->depth--;
    return cells;
}

static Cell *string_as_array(Interpreter *in, Tree literal, TypeId type)
{
    Text text = string_value(in->program, literal_at(in->program, tree_index(literal))->value);
    Cell *cells = new_cells(in, type);
    for (size_t i = 0, count = (size_t)shape_of(in, type).cells; i < count; i++)
        cells[i].value = i < text.length ? (unsigned char)text.bytes[i] : 0;
    return cells;
}

Cell *evaluate_cells(Interpreter *in, Tree expression, TypeId type)
{
    if (!is_scalar_type(in->program, type))
        return tree_tag(expression) == TREE_LITERAL ? string_as_array(in, expression, type)
                                                    : locate_cells(in, expression);
    double value = evaluate_scalar(in, expression);
    Cell *cell = new_cells(in, type);
    cell->value = value;
    return cell;
}
