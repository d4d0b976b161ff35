// Names, with their packages where needed, and expressions, with the fewest brackets.
#include "course/generate/model/printer.h"

enum { BINDS_OR = 1, BINDS_AND, BINDS_RELATION, BINDS_SUM, BINDS_PRODUCT, BINDS_PREFIX, BINDS_OPERAND };

static bool is_inside(const Unit *inner, const Unit *outer)
{
    while (inner && inner != outer)
        inner = inner->name.unit;
    return inner;
}

void print_identifier(ModelPrinter *p, const Identifier *name)
{
    if (!is_inside(p->unit, name->unit)) {
        print_identifier(p, &name->unit->name);
        print_text(p, ".");
    }
    print_text(p, name->borrowed && !p->is_plain ? name->borrowed : name->text);
}

void print_data_type(ModelPrinter *p, const DataType *type)
{
    static const char *const names[SCALAR_KINDS][2] = {
        {"integer", "int"}, {"float", "real"}, {"boolean", "bool"}, {"", "char"}, {"string", ""}};
    const DataType *base = type;
    while (p->is_m && base->kind == DATA_ARRAY)
        base = base->parts.items[0];
    if (is_scalar_data(base))
        print_text(p, names[base->kind][p->is_m]);
    else
        print_identifier(p, &base->name);
    for (; type != base; type = type->parts.items[0])
        buffer_printf(&p->out, "[%d]", array_length(type));
}

static int binding(const Expression *expression)
{
    Operation op = expression->op;
    if (op <= OP_LE)
        return is_relation(op) ? BINDS_RELATION : BINDS_OR + (op == OP_AND);
    if (op <= OP_MOD)
        return op <= OP_SUB ? BINDS_SUM : BINDS_PRODUCT;
    bool has_sign = op == OP_NUMBER ? expression->number < 0 : op == OP_LITERAL && expression->literal[0] == '-';
    return op <= OP_AFFIRM || has_sign ? BINDS_PREFIX : BINDS_OPERAND;
}

// Macro's prefix operators bind loosely, so there one stands bare only where nothing tighter can follow it.
static void print_operand(ModelPrinter *p, Expression *operand, int least)
{
    int own = binding(operand);
    if (own == BINDS_PREFIX && !p->is_m)
        own = operand->op == OP_NOT ? BINDS_AND : BINDS_SUM;
    bool has_brackets = own < (p->is_plain ? BINDS_OPERAND : least);
    print_text(p, has_brackets ? "(" : "");
    print_model_expression(p, operand);
    print_text(p, has_brackets ? ")" : "");
}

static void print_operation(ModelPrinter *p, Expression *expression)
{
    static const char *const spellings[][2] = {
        [OP_OR] = {"OR", "or"},    [OP_AND] = {"AND", "and"},   [OP_EQ] = {"=", "="},     [OP_NE] = {"/=", "<>"},
        [OP_LT] = {"<", "<"},      [OP_GE] = {">=", ">="},      [OP_GT] = {">", ">"},     [OP_LE] = {"<=", "<="},
        [OP_ADD] = {"+", "+"},     [OP_SUB] = {"-", "-"},       [OP_MUL] = {"*", "*"},    [OP_DIV] = {"/", "/"},
        [OP_MOD] = {"MOD", "mod"}, [OP_NOT] = {"NOT ", "not "}, [OP_NEGATE] = {"-", "-"}, [OP_AFFIRM] = {"+", "+"}};
    int own = binding(expression);
    if (expression->right) {
        print_operand(p, expression->left, own + (own == BINDS_RELATION));
        print_text(p, " ");
    }
    mark_part(p, expression, NULL);
    print_text(p, spellings[expression->op][p->is_m]);
    print_text(p, expression->right ? " " : "");
    print_operand(p, expression->right ? expression->right : expression->left, own + 1);
}

void print_expressions(ModelPrinter *p, const Expressions *list, const char *separator)
{
    vec_each (Expression *const, item, list) {
        print_text(p, item == list->items ? "" : separator);
        print_model_expression(p, *item);
    }
}

void print_model_expression(ModelPrinter *p, Expression *expression)
{
    bool has_list = p->is_m || expression->arguments.count;
    switch (expression->op) {
    case OP_NUMBER:
        buffer_printf(&p->out, "%d", expression->number);
        break;
    case OP_LITERAL:
        print_text(p, expression->literal);
        break;
    case OP_VARIABLE:
        print_identifier(p, &expression->variable->name);
        break;
    case OP_INDEX:
        print_model_expression(p, expression->left);
        print_either(p, "(", "[");
        mark_part(p, expression, NULL);
        print_model_expression(p, expression->right);
        print_either(p, ")", "]");
        break;
    case OP_FIELD:
        print_model_expression(p, expression->left);
        buffer_printf(&p->out, ".f%d", expression->number);
        break;
    case OP_CALL:
        print_identifier(p, &expression->callee->name);
        print_text(p, has_list ? "(" : "");
        print_expressions(p, &expression->arguments, ", ");
        print_text(p, has_list ? ")" : "");
        break;
    default:
        print_operation(p, expression);
    }
}
