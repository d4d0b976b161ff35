// The printer's state, and its part for names and expressions.
#ifndef MACRAME_COURSE_GENERATE_MODEL_PRINTER_H
#define MACRAME_COURSE_GENERATE_MODEL_PRINTER_H

#include "course/generate/model/print.h"

typedef struct {
    PrintedProgram printed;
    Buffer out;
    bool is_m, is_plain;
    const Unit *unit;
    int indent;
} ModelPrinter;

static inline void print_text(ModelPrinter *p, const char *text)
{
    buffer_puts(&p->out, text);
}

static inline void print_either(ModelPrinter *p, const char *macro, const char *m)
{
    print_text(p, p->is_m ? m : macro);
}

static inline void mark_part(ModelPrinter *p, Expression *expression, Statement *statement)
{
    vec_push(p->out.arena, &p->printed.parts, (PrintedPart){(uint32_t)p->out.length, expression, statement});
}

void print_identifier(ModelPrinter *p, const Identifier *name);
void print_data_type(ModelPrinter *p, const DataType *type);
void print_expressions(ModelPrinter *p, const Expressions *list, const char *separator);
void print_model_expression(ModelPrinter *p, Expression *expression);

#endif
