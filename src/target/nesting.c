// Rebuilds expressions from SSA values, in one backward pass that meets each value after all of its users.
//
// C leaves the order of operands open, so only what cannot fail and has no effect is nested, and a load only if
// nothing writes memory between it and the statement that it ends up in.
#include "target/nesting.h"

enum { DEEPEST_EXPRESSION = 8 };

typedef struct {
    uint32_t count;
    BlockId block;  // these three are of the statement that holds the last use seen
    uint32_t epoch; // how many writes to memory follow it or are it
    uint32_t depth; // of the use in it
} Uses;

static ValueForm choose_form(const IrInstr *instr, Uses uses, uint32_t epoch)
{
    if (ir_has_trait(instr, OP_EFFECT | OP_TERMINATOR) || ir_may_fail(instr) || instr->op == IR_PHI)
        return FORM_STATEMENT;
    if (uses.count == 0)
        return FORM_DROPPED;
    // Within one expression, gcc 12 turns `0.0 - (double)i` into a negation, which is wrong for 0.
    if (instr->op == IR_TO_FLOAT)
        return FORM_STATEMENT;
    if (ir_is_vector_operation(instr)) // their macros may name an operand many times
        return FORM_STATEMENT;
    bool can_move = ir_has_trait(instr, OP_PURE) || (instr->op == IR_LOAD && uses.epoch == epoch);
    bool is_local = uses.count == 1 && uses.block == instr->block && uses.depth < DEEPEST_EXPRESSION;
    return can_move && is_local ? FORM_NESTED : FORM_STATEMENT;
}

void note_shape(Shape *shape, IrVariable variable, const IrInstr *user, uint32_t position)
{
    bool is_whole = (user->op == IR_LOAD || user->op == IR_STORE) && position == 0 && user->offset == 0 &&
                    !ir_is_vector(user->access) && ir_type_size(user->access) == variable.size;
    *shape = is_whole && (*shape == SHAPE_UNUSED || *shape == user->access) ? user->access : SHAPE_ARRAY;
}

static void count_uses(const IrBody *body, IrInstr *user, Uses where, Uses *uses, Shape *slots)
{
    ValueList operands = ir_operands(body, user);
    for (uint32_t i = 0; i < operands.count; i++) {
        const IrInstr *operand = ir_at(body, operands.items[i]);
        where.count = uses[operands.items[i]].count + 1;
        uses[operands.items[i]] = where;
        if (operand->op == IR_SLOT)
            note_shape(&slots[operand->index], body->slots.items[operand->index], user, i);
    }
}

Nesting plan_nesting(const IrBody *body)
{
    Nesting values = {arena_array(body->arena, uint8_t, body->instrs.count),
                      arena_array(body->arena, Shape, body->slots.count)};
    Uses *uses = arena_array(body->arena, Uses, body->instrs.count);
    uint32_t epoch = 0;
    for (uint32_t position = body->layout.count; position-- > 0;) {
        BlockId block = body->layout.items[position];
        for (Value value = ir_block(body, block)->last; value; value = ir_at(body, value)->previous) {
            IrInstr *instr = ir_at(body, value);
            ValueForm form = values.forms[value] = choose_form(instr, uses[value], epoch);
            epoch += ir_has_trait(instr, OP_EFFECT) && !ir_is_index_check(instr);
            Uses where = form == FORM_NESTED ? uses[value] : (Uses){.block = block, .epoch = epoch};
            where.depth++;
            if (form != FORM_DROPPED)
                count_uses(body, instr, where, uses, values.slots);
        }
    }
    return values;
}
