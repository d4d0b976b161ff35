// Expands an address through its offsets, its elements and the arithmetic of their indices.
#include "opt/analysis/address.h"

enum { MAX_EXPANSIONS = 64 };

typedef struct {
    const IrBody *body;
    AddressForm *form;
    int steps_left;
} Expander;

static bool add_leaf(AddressForm *form, Value leaf, int64_t coefficient)
{
    uint32_t i = 0;
    while (i < form->count && form->terms[i].leaf.value != leaf)
        i++;
    if (i == MAX_ADDRESS_TERMS)
        return false;
    if (i == form->count)
        form->terms[form->count++] = (Term){{leaf, NO_VALUE}, 0};
    form->terms[i].coefficient += coefficient;
    return fits_int(form->terms[i].coefficient);
}

// Adds `scale` times the value.
static bool expand(Expander *e, Value value, int64_t scale)
{
    const IrInstr *instr = ir_at(e->body, value);
    if (!fits_int(scale) || --e->steps_left < 0)
        return false;
    if (instr->op == IR_INT_CONST || instr->op == IR_OFFSET) {
        e->form->constant += (uint32_t)(scale * instr->integer);
        return instr->op == IR_INT_CONST || expand(e, instr->a, scale);
    }
    if (instr->op == IR_ELEMENT) {
        e->form->constant -= (uint32_t)instr->low * (uint32_t)instr->stride;
        return expand(e, instr->a, scale) && expand(e, instr->b, instr->stride);
    }
    if (never_wraps(instr) && (instr->op == IR_ADD || instr->op == IR_SUB))
        return expand(e, instr->a, scale) && expand(e, instr->b, instr->op == IR_ADD ? scale : -scale);
    if (never_wraps(instr) && instr->op == IR_MUL && ir_is_int_const(e->body, instr->b))
        return expand(e, instr->a, scale * ir_at(e->body, instr->b)->integer);
    if (never_wraps(instr) && instr->op == IR_NEG)
        return expand(e, instr->a, -scale);
    return add_leaf(e->form, value, scale);
}

bool find_address_form(const IrBody *body, const IrInstr *access, AddressForm *form)
{
    *form = (AddressForm){.constant = (uint32_t)access->offset};
    return expand(&(Expander){body, form, MAX_EXPANSIONS}, access->a, 1);
}

bool have_same_terms(const AddressForm *a, const AddressForm *b)
{
    uint32_t matches = 0;
    for (const Term *x = a->terms; x < a->terms + a->count; x++)
        for (const Term *y = b->terms; y < b->terms + b->count; y++)
            matches += x->leaf.value == y->leaf.value && x->coefficient == y->coefficient;
    return matches == a->count && matches == b->count;
}

static bool is_same_index(const IrBody *body, Value x, Value y)
{
    AddressForm a = {0};
    AddressForm b = {0};
    return expand(&(Expander){body, &a, MAX_EXPANSIONS}, x, 1) && expand(&(Expander){body, &b, MAX_EXPANSIONS}, y, 1) &&
           a.constant == b.constant && have_same_terms(&a, &b);
}

bool have_same_indices(const IrBody *body, const IrInstr *x, const IrInstr *y)
{
    if (x->offset != y->offset)
        return false;
    while (x->a != y->a) {
        x = ir_at(body, x->a);
        y = ir_at(body, y->a);
        if (x->op != IR_ELEMENT || y->op != IR_ELEMENT || x->low != y->low || x->stride != y->stride ||
            !is_same_index(body, x->b, y->b))
            return false;
    }
    return true;
}
