// Statements and declarations in either language, without the variables that are not used.
#include "course/generate/model/printer.h"

static void print_statements(ModelPrinter *p, const Statements *block);

static void start_line(ModelPrinter *p, const char *macro, const char *m)
{
    buffer_repeat(&p->out, ' ', 2 * (size_t)p->indent);
    print_either(p, macro, m);
}

static void print_clause(ModelPrinter *p, const char *before, Expression *expression)
{
    if (!expression)
        return;
    print_text(p, before);
    print_model_expression(p, expression);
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
        print_model_expression(p, test->left);
        print_either(p, " THEN\n", ") {\n");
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
    mark_part(p, NULL, loop);
    if (loop->label)
        buffer_printf(&p->out, "%s: ", loop->label);
    print_clause(p, "while (", loop->left);
    print_either(p, "LOOP\n", ") {\n");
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
    print_identifier(p, &variable->name);
    print_either(p, is_constant ? " : CONSTANT " : " : ", " : ");
    print_data_type(p, variable->type);
    print_clause(p, " := ", declaration->right);
    print_text(p, ";\n");
}

static void print_type(ModelPrinter *p, const DataType *type, bool as_private)
{
    if (p->is_m && type->kind == DATA_ARRAY)
        return;
    start_line(p, "TYPE ", "record ");
    print_text(p, type->name.text);
    if (as_private) {
        print_text(p, " IS PRIVATE;\n");
    } else if (type->kind == DATA_ARRAY) {
        print_clause(p, " IS ARRAY (", type->bounds[0]);
        print_clause(p, " .. ", type->bounds[1]);
        print_text(p, ") OF ");
        print_data_type(p, type->parts.items[0]);
        print_text(p, ";\n");
    } else {
        print_either(p, " IS RECORD", " {");
        for (uint32_t i = 0; i < type->parts.count; i++) {
            buffer_printf(&p->out, " f%u : ", i);
            print_data_type(p, type->parts.items[i]);
            print_text(p, ";");
        }
        print_either(p, " END RECORD;\n", " }\n");
    }
}

static void print_header(ModelPrinter *p, const Unit *procedure)
{
    static const char *const modes[] = {[MODE_IN] = "", [MODE_OUT] = "OUT ", [MODE_IN_OUT] = "IN OUT "};
    bool has_list = p->is_m || procedure->formals.count;
    print_either(p, "PROCEDURE ", "function ");
    print_text(p, procedure->name.text);
    print_either(p, has_list ? " (" : "", "(");
    vec_each (Variable *const, formal, &procedure->formals) {
        if (formal != procedure->formals.items)
            print_either(p, "; ", ", ");
        print_either(p, "", (*formal)->mode == MODE_IN ? "" : "var ");
        buffer_printf(&p->out, "%s : %s", (*formal)->name.text, p->is_m ? "" : modes[(*formal)->mode]);
        print_data_type(p, (*formal)->type);
    }
    print_text(p, has_list ? ")" : "");
    if (procedure->result) {
        print_text(p, " : ");
        print_data_type(p, procedure->result);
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
    print_text(p, p->indent == 0 && p->out.length ? "\n" : "");
    start_line(p, "", "");
    if (unit->is_package)
        buffer_printf(&p->out, "PACKAGE %s", unit->name.text);
    else
        print_header(p, unit);
    print_either(p, " IS\n", " {\n");
    p->unit = unit;
    print_section(p, "", &sections[SECTION_VISIBLE]);
    print_section(p, sections[SECTION_PRIVATE].count ? "PRIVATE\n" : "", &sections[SECTION_PRIVATE]);
    print_section(p, unit->is_package ? "BODY\n" : "", &sections[SECTION_DECLARATIONS]);
    if (has_statements) {
        start_line(p, "BEGIN\n", "");
        print_block(p, &sections[SECTION_PROLOGUE], &sections[SECTION_BODY]);
    }
    if (unit->result)
        mark_part(p, NULL, vec_last(&sections[SECTION_BODY]));
    start_line(p, "END;\n", "}\n");
    p->unit = unit->name.unit;
}

static void print_simple_statement(ModelPrinter *p, const Statement *statement)
{
    start_line(p, "", "");
    if (statement->action == DO_READ || statement->action == DO_WRITE) {
        bool reads = statement->action == DO_READ;
        print_either(p, reads ? "READLN(" : "WRITELN(", reads ? "input(" : "output(");
        print_expressions(p, &statement->items, ", \" \", ");
        print_either(p, ")", reads ? ")" : ", \"\\n\")");
    } else if (statement->action == DO_EXIT) {
        buffer_printf(&p->out, "EXIT%s%s", statement->loop ? " " : "", statement->loop ? statement->loop->label : "");
        print_clause(p, " WHEN ", statement->left);
    } else if (statement->action == DO_RETURN) {
        print_text(p, "return");
        print_clause(p, " ", statement->left);
    } else if (statement->action == DECLARE_HEADER) {
        print_header(p, statement->unit);
    } else {
        print_model_expression(p, statement->left);
        print_clause(p, " := ", statement->right);
    }
    print_text(p, ";\n");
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
