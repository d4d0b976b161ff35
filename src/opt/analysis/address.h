// Addresses as affine expressions, which tell how far two accesses are apart: a[i + 1] lies 4 bytes after a[i].
#ifndef MACRAME_OPT_ADDRESS_H
#define MACRAME_OPT_ADDRESS_H

#include "opt/analysis/linear.h"

enum { MAX_ADDRESS_TERMS = 8 };

// A constant plus multiples of values, exact modulo 2^32. A leaf is whatever is not a sum or a constant multiple.
typedef struct {
    uint32_t constant;
    uint32_t count;
    Term terms[MAX_ADDRESS_TERMS];
} AddressForm;

// Of a load or a store. False if the address is too intricate.
bool find_address_form(const IrBody *body, const IrInstr *access, AddressForm *form);

// If so, the addresses differ by `distance_between`, provided that both are valid and the leaves have the same values.
bool have_same_terms(const AddressForm *a, const AddressForm *b);

// Whether two accesses have the same indices, so that the address of either can stand for the other. Equal forms do not
// promise that: a[r + 1][j - 100] may have the form of a[r][j], but at most one of them is valid.
bool have_same_indices(const IrBody *body, const IrInstr *x, const IrInstr *y);

static inline int32_t distance_between(const AddressForm *from, const AddressForm *to)
{
    return (int32_t)(to->constant - from->constant);
}

#endif
