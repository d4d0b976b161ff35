// Prints the model in either language, with the fewest brackets, and without the variables that are not used.
#include "course/generate/print.h"

typedef struct {
    PrintedProgram printed;
    Buffer out;
    bool is_m, is_plain;
    const Unit *unit;
    int indent;
} ModelPrinter;

enum { BINDS_OR = 1, BINDS_AND, BINDS_RELATION, BINDS_SUM, BINDS_PRODUCT, BINDS_PREFIX, BINDS_OPERAND };

static void print_expression(ModelPrinter *p, Expression *expression);
static void print_statements(ModelPrinter *p, const Statements *block);

static void put(ModelPrinter *p, const char *text)
{
    buffer_puts(&p->out, text);
}

static void put_either(ModelPrinter *p, const char *macro, const char *m)
{
    put(p, p->is_m ? m : macro);
}

static void start_line(ModelPrinter *p, const char *macro, const char *m)
{
    buffer_repeat(&p->out, ' ', 2 * (size_t)p->indent);
    put_either(p, macro, m);
}

static void mark(ModelPrinter *p, Expression *expression, Statement *statement)
{
    vec_push(p->out.arena, &p->printed.parts, (PrintedPart){(uint32_t)p->out.length, expression, statement});
}

static bool is_inside(const Unit *inner, const Unit *outer)
{
    while (inner && inner != outer)
        inner = inner->name.unit;
    return inner;
}

static void print_name(ModelPrinter *p, const Identifier *name)
{
    if (!is_inside(p->unit, name->unit)) {
        print_name(p, &name->unit->name);
        put(p, ".");
    }
    put(p, name->borrowed && !p->is_plain ? name->borrowed : name->text);
}

static void print_type_name(ModelPrinter *p, const DataType *type)
{
    static const char *const names[SCALAR_KINDS][2] = {
        {"integer", "int"}, {"float", "real"}, {"boolean", "bool"}, {"", "char"}, {"string", ""}};
    const DataType *base = type;
    while (p->is_m && base->kind == DATA_ARRAY)
        base = base->parts.items[0];
    if (is_scalar_data(base))
        put(p, names[base->kind][p->is_m]);
    else
        print_name(p, &base->name);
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
    put(p, has_brackets ? "(" : "");
    print_expression(p, operand);
    put(p, has_brackets ? ")" : "");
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
        put(p, " ");
    }
    mark(p, expression, NULL);
    put(p, spellings[expression->op][p->is_m]);
    put(p, expression->right ? " " : "");
    print_operand(p, expression->right ? expression->right : expression->left, own + 1);
}

static void print_list(ModelPrinter *p, const Expressions *list, const char *separator)
{
    vec_each (Expression *const, item, list) {
        put(p, item == list->items ? "" : separator);
        print_expression(p, *item);
    }
}

static void print_expression(ModelPrinter *p, Expression *expression)
{
    bool has_list = p->is_m || expression->arguments.count;
    switch (expression->op) {
    case OP_NUMBER:
        buffer_printf(&p->out, "%d", expression->number);
        break;
    case OP_LITERAL:
        put(p, expression->literal);
        break;
    case OP_VARIABLE:
        print_name(p, &expression->variable->name);
        break;
    case OP_INDEX:
        print_expression(p, expression->left);
        put_either(p, "(", "[");
        mark(p, expression, NULL);
        print_expression(p, expression->right);
        put_either(p, ")", "]");
        break;
    case OP_FIELD:
        print_expression(p, expression->left);
        buffer_printf(&p->out, ".f%d", expression->number);
        break;
    case OP_CALL:
        print_name(p, &expression->callee->name);
        put(p, has_list ? "(" : "");
        print_list(p, &expression->arguments, ", ");
        put(p, has_list ? ")" : "");
        break;
    default:
        print_operation(p, expression);
    }
}

static void print_clause(ModelPrinter *p, const char *before, Expression *expression)
{
    if (!expression)
        return;
    put(p, before);
    print_expression(p, expression);
}

// Macro has no empty block.
static void print_block(ModelPrinter *p, const Statements *first, const Statements *second)
{
    size_t start = p->out.length;
    p->indent++;
    print_statements(p, first);
    if (second)
        print_statements(p, second);
    if (p->out.length == start && !p->is_m)
        start_line(p, "WRITE(\" \");\n", "");
    p->indent--;
}

static void print_if(ModelPrinter *p, const Statement *test)
{
    start_line(p, "IF ", "if (");
    for (const Statements *rest;; test = rest->items[0]) {
        print_expression(p, test->left);
        put_either(p, " THEN\n", ") {\n");
        print_block(p, &test->blocks[0], NULL);
        rest = &test->blocks[1];
        if (rest->count != 1 || rest->items[0]->action != DO_IF)
            break;
        start_line(p, "ELSIF ", "} else if (");
    }
    if (test->blocks[1].count) {
        start_line(p, "ELSE\n", "} else {\n");
        print_block(p, &test->blocks[1], NULL);
    }
    start_line(p, "END IF;\n", "}\n");
}

static void print_loop(ModelPrinter *p, Statement *loop)
{
    start_line(p, "", "");
    mark(p, NULL, loop);
    if (loop->label)
        buffer_printf(&p->out, "%s: ", loop->label);
    print_clause(p, "while (", loop->left);
    put_either(p, "LOOP\n", ") {\n");
    print_block(p, &loop->blocks[0], NULL);
    start_line(p, "END LOOP;\n", "}\n");
}

static void print_variable(ModelPrinter *p, const Statement *declaration)
{
    const Variable *variable = declaration->variable;
    bool is_constant = variable->mode == MODE_CONSTANT;
    if (!variable->is_used)
        return;
    start_line(p, "", is_constant ? "const " : "var ");
    print_name(p, &variable->name);
    put_either(p, is_constant ? " : CONSTANT " : " : ", " : ");
    print_type_name(p, variable->type);
    print_clause(p, " := ", declaration->right);
    put(p, ";\n");
}

static void print_type(ModelPrinter *p, const DataType *type, bool as_private)
{
    if (p->is_m && type->kind == DATA_ARRAY)
        return;
    start_line(p, "TYPE ", "record ");
    put(p, type->name.text);
    if (as_private) {
        put(p, " IS PRIVATE;\n");
    } else if (type->kind == DATA_ARRAY) {
        print_clause(p, " IS ARRAY (", type->bounds[0]);
        print_clause(p, " .. ", type->bounds[1]);
        put(p, ") OF ");
        print_type_name(p, type->parts.items[0]);
        put(p, ";\n");
    } else {
        put_either(p, " IS RECORD", " {");
        for (uint32_t i = 0; i < type->parts.count; i++) {
            buffer_printf(&p->out, " f%u : ", i);
            print_type_name(p, type->parts.items[i]);
            put(p, ";");
        }
        put_either(p, " END RECORD;\n", " }\n");
    }
}

static void print_header(ModelPrinter *p, const Unit *procedure)
{
    static const char *const modes[] = {[MODE_IN] = "", [MODE_OUT] = "OUT ", [MODE_IN_OUT] = "IN OUT "};
    bool has_list = p->is_m || procedure->formals.count;
    put_either(p, "PROCEDURE ", "function ");
    put(p, procedure->name.text);
    put_either(p, has_list ? " (" : "", "(");
    vec_each (Variable *const, formal, &procedure->formals) {
        if (formal != procedure->formals.items)
            put_either(p, "; ", ", ");
        put_either(p, "", (*formal)->mode == MODE_IN ? "" : "var ");
        buffer_printf(&p->out, "%s : %s", (*formal)->name.text, p->is_m ? "" : modes[(*formal)->mode]);
        print_type_name(p, (*formal)->type);
    }
    put(p, has_list ? ")" : "");
    if (procedure->result) {
        put(p, " : ");
        print_type_name(p, procedure->result);
    }
}

static void print_section(ModelPrinter *p, const char *opener, const Statements *section)
{
    if (*opener)
        start_line(p, opener, "");
    p->indent++;
    print_statements(p, section);
    p->indent--;
}

static void print_unit(ModelPrinter *p, const Unit *unit)
{
    const Statements *sections = unit->sections;
    bool has_statements = !unit->is_package || sections[SECTION_PROLOGUE].count || sections[SECTION_BODY].count;
    if (unit->is_package && !has_statements && !sections[SECTION_VISIBLE].count &&
        !sections[SECTION_DECLARATIONS].count)
        return;
    put(p, p->indent == 0 && p->out.length ? "\n" : "");
    start_line(p, "", "");
    if (unit->is_package)
        buffer_printf(&p->out, "PACKAGE %s", unit->name.text);
    else
        print_header(p, unit);
    put_either(p, " IS\n", " {\n");
    p->unit = unit;
    print_section(p, "", &sections[SECTION_VISIBLE]);
    print_section(p, sections[SECTION_PRIVATE].count ? "PRIVATE\n" : "", &sections[SECTION_PRIVATE]);
    print_section(p, unit->is_package ? "BODY\n" : "", &sections[SECTION_DECLARATIONS]);
    if (has_statements) {
        start_line(p, "BEGIN\n", "");
        print_block(p, &sections[SECTION_PROLOGUE], &sections[SECTION_BODY]);
    }
    if (unit->result)
        mark(p, NULL, vec_last(&sections[SECTION_BODY]));
    start_line(p, "END;\n", "}\n");
    p->unit = unit->name.unit;
}

static void print_simple_statement(ModelPrinter *p, const Statement *statement)
{
    start_line(p, "", "");
    if (statement->action == DO_READ || statement->action == DO_WRITE) {
        bool reads = statement->action == DO_READ;
        put_either(p, reads ? "READLN(" : "WRITELN(", reads ? "input(" : "output(");
        print_list(p, &statement->items, ", \" \", ");
        put_either(p, ")", reads ? ")" : ", \"\\n\")");
    } else if (statement->action == DO_EXIT) {
        buffer_printf(&p->out, "EXIT%s%s", statement->loop ? " " : "", statement->loop ? statement->loop->label : "");
        print_clause(p, " WHEN ", statement->left);
    } else if (statement->action == DO_RETURN) {
        put(p, "return");
        print_clause(p, " ", statement->left);
    } else if (statement->action == DECLARE_HEADER) {
        print_header(p, statement->unit);
    } else {
        print_expression(p, statement->left);
        print_clause(p, " := ", statement->right);
    }
    put(p, ";\n");
}

static void print_statements(ModelPrinter *p, const Statements *block)
{
    for (uint32_t i = 0; i < block->count; i++) {
        Statement *statement = block->items[i];
        if (statement->is_removed)
            continue;
        if (statement->action == DO_IF)
            print_if(p, statement);
        else if (statement->action == DO_LOOP)
            print_loop(p, statement);
        else if (statement->action == DECLARE_VARIABLE)
            print_variable(p, statement);
        else if (statement->action == DECLARE_TYPE || statement->action == DECLARE_PRIVATE_TYPE)
            print_type(p, statement->type, statement->action == DECLARE_PRIVATE_TYPE);
        else if (statement->action == DECLARE_UNIT)
            print_unit(p, statement->unit);
        else
            print_simple_statement(p, statement);
    }
}

PrintedProgram print_model(Arena *arena, const Unit *program, Language language, bool is_plain)
{
    ModelPrinter p = {.out = {.arena = arena}, .is_m = language == LANGUAGE_M, .is_plain = is_plain, .unit = program};
    print_statements(&p, &program->sections[SECTION_VISIBLE]);
    print_statements(&p, &program->sections[SECTION_DECLARATIONS]);
    p.printed.text = (Text){buffer_string(&p.out), p.out.length};
    return p.printed;
}
