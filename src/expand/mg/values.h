// Remembered values of parameters. Going by name, a counter such as `$f[$-[&1,1]]` or a growing text such as `$f[&1x]`
// would cost a step for each call below it. But a parameter that calls and defines no macro yields the same every time.
// A short value lies in its parameter. Long ones share a buffer, and are all forgotten when that is full.
#ifndef MACRAME_EXPAND_MG_VALUES_H
#define MACRAME_EXPAND_MG_VALUES_H

#include "expand/mg/machine.h"

enum { MG_MAX_VALUE = 1 << 20, MG_LONG_VALUES_SIZE = 8 * MG_MAX_VALUE };

static inline void mg_remember(Mg *mg, MgParameter *parameter, Text value)
{
    Buffer *values = &mg->long_values;
    if (value.length <= MG_SHORT_VALUE) {
        copy_padded(parameter->short_value, value.bytes, value.length);
    } else if (value.length > MG_MAX_VALUE || mg->top->site->kind == MG_PARAMETER) {
        return; // as a part of another parameter's value, it would be copied again at each level
    } else {
        if (values->length + value.length > MG_LONG_VALUES_SIZE) {
            mg->dropped_values += values->length;
            values->length = 0;
        }
        parameter->long_value = mg->dropped_values + values->length;
        copy_padded(buffer_reserve(values, value.length + SCAN_WIDTH), value.bytes, value.length);
        values->length += value.length;
    }
    parameter->value_length = (uint32_t)value.length;
}

// False if the parameter must be interpreted.
static inline bool mg_recall(const Mg *mg, const MgParameter *parameter, Text *value)
{
    if (parameter->value_length <= MG_SHORT_VALUE)
        *value = (Text){parameter->short_value, parameter->value_length};
    else if (parameter->value_length != MG_NO_VALUE && parameter->long_value >= mg->dropped_values)
        *value = (Text){mg->long_values.bytes + (parameter->long_value - mg->dropped_values), parameter->value_length};
    else
        return false;
    return true;
}

// False unless an operand is free text, or a parameter that needs no interpreting.
static inline bool mg_known_operand(const Mg *mg, const MgNode *part, Text *value)
{
    const MgNode *node = mg_sole_node(part);
    if (node && node->kind == MG_TEXT) {
        *value = mg_spelling(mg->status.text, node);
        return true;
    }
    const MgParameter *parameter = mg_handed_on(mg, part);
    if (parameter && mg_is_plain(parameter->part)) {
        *value = mg_spelling(mg_typed_in(mg, parameter)->text, parameter->part);
        return true;
    }
    return parameter && mg_recall(mg, parameter, value);
}

#endif
