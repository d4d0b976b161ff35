// The verifier: blocks are well linked, operands have the types of the table, each definition dominates its uses, and
// each access to memory has a right to its bytes.
#include "ir/verify.h"

#include "ir/cfg.h"
#include "ir/location.h"

typedef struct {
    const IrBody *body;
    const Cfg *cfg;
    bool *defined; // by Value: met so far, walking the layout
} Verifier;

static IrType type_of(const Verifier *v, Value value)
{
    return ir_at(v->body, value)->type;
}

static const char *check_links(const IrBody *body, BlockId block, const bool *in_layout)
{
    Value previous = NO_VALUE;
    ir_each_value (body, block, value) {
        const IrInstr *instr = ir_at(body, value);
        if (instr->block != block || instr->previous != previous)
            return "an instruction is linked wrongly";
        if (ir_has_trait(instr, OP_TERMINATOR) != (instr->next == NO_VALUE))
            return "the terminator is not last";
        previous = value;
    }
    if (!previous || previous != ir_block(body, block)->last)
        return "the block has no terminator";
    const IrInstr *terminator = ir_terminator(body, block);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++)
        if (terminator->targets[i] >= body->blocks.count || !in_layout[terminator->targets[i]])
            return "a target is not in the layout";
    return NULL;
}

static const char *check_definition(const Verifier *v, BlockId user, Value operand)
{
    const IrBody *body = v->body;
    if (operand == NO_VALUE || operand >= body->instrs.count || type_of(v, operand) == IR_VOID)
        return "an operand is no value";
    const IrInstr *definition = ir_at(body, operand);
    if (definition->op == IR_SLOT && body->slots.items[definition->index].size == 0)
        return "a dropped slot is used";
    if (ir_has_trait(definition, OP_FLOATING))
        return NULL;
    if (!v->defined[operand])
        return "an operand is used before its definition";
    if (v->cfg->nodes[user].position && !cfg_dominates(v->cfg, definition->block, user))
        return "an operand's definition does not dominate it";
    return NULL;
}

static bool fits_letters(const Verifier *v, ValueList operands, const char *letters)
{
    if (operands.count != strlen(letters))
        return false;
    for (uint32_t i = 0; i < operands.count; i++)
        if (letters[i] != '*' && type_of(v, operands.items[i]) != ir_type_of_letter(letters[i]))
            return false;
    return true;
}

static bool fits_call(const Verifier *v, ValueList arguments, const IrFunction *callee)
{
    bool fits = arguments.count == callee->param_count;
    for (uint32_t i = 0; fits && i < arguments.count; i++)
        fits = type_of(v, arguments.items[i]) == callee->params[i].type;
    return fits;
}

static bool fits_return(const Verifier *v, ValueList results)
{
    bool fits = results.count == ir_function(v->body)->result_count;
    for (uint32_t i = 0; fits && i < results.count; i++)
        fits = type_of(v, results.items[i]) == ir_function(v->body)->results[i];
    return fits;
}

static bool fits_phis(const Verifier *v, ValueList arguments, BlockId target)
{
    for (const IrInstr *phi = ir_at(v->body, ir_block(v->body, target)->first); phi->op == IR_PHI;
         phi = ir_at(v->body, phi->next))
        if (phi->index >= arguments.count || type_of(v, arguments.items[phi->index]) != phi->type)
            return false;
    return true;
}

static bool has_right_types(const Verifier *v, IrInstr *instr)
{
    const IrOpInfo *info = &ir_ops[instr->op];
    ValueList operands = ir_operands(v->body, instr);
    if (info->result_type != '*' && instr->type != ir_type_of_letter(info->result_type))
        return false;
    if (!ir_has_trait(instr, OP_LIST) && !fits_letters(v, operands, info->operand_types))
        return false;
    IrType accessed = ir_accessed_type(instr->access);
    switch (instr->op) {
    case IR_COMPARE:
    case IR_VCOMPARE:
        return type_of(v, instr->a) == type_of(v, instr->b);
    case IR_VADD:
    case IR_VSUB:
    case IR_VMUL:
    case IR_VMIN:
    case IR_VMAX:
        return ir_is_vector(instr->type) && type_of(v, instr->a) == instr->type && type_of(v, instr->b) == instr->type;
    case IR_VSELECT:
        return ir_is_vector(instr->type) && type_of(v, instr->b) == instr->type && type_of(v, instr->c) == instr->type;
    case IR_LOAD:
        return instr->type == accessed;
    case IR_STORE:
        return type_of(v, instr->b) == accessed;
    case IR_CALL:
        return fits_call(v, operands, &v->body->module->functions.items[instr->callee]);
    case IR_RUNTIME:
        return fits_letters(v, operands, ir_routines[instr->callee].operand_types);
    case IR_RETURN:
        return fits_return(v, operands);
    case IR_JUMP:
        return fits_phis(v, operands, instr->targets[0]);
    case IR_BRANCH:
        return fits_phis(v, (ValueList){0}, instr->targets[0]) && fits_phis(v, (ValueList){0}, instr->targets[1]);
    default:
        return true;
    }
}

static bool is_well_placed(const IrBody *body, const IrInstr *instr)
{
    IrOp before = ir_at(body, instr->previous)->op;
    switch (instr->op) {
    case IR_PARAM:
        return instr->block == ENTRY_BLOCK && (!instr->previous || before == IR_PARAM);
    case IR_PHI:
        return instr->block != ENTRY_BLOCK && (!instr->previous || before == IR_PHI);
    case IR_RESULT:
        return before == IR_CALL || before == IR_RUNTIME || before == IR_RESULT;
    default:
        return instr->op != IR_NOP && instr->op != IR_ALIAS && !ir_has_trait(instr, OP_FLOATING);
    }
}

// With its indices in range, a location must lie within its root. So no pass can turn a bad index into an offset.
static bool leaves_its_root(const IrBody *body, Location location)
{
    uint32_t extent = root_extent(body, location.root);
    uint32_t span = location.span == UNKNOWN_SPAN ? location.size : location.span;
    return location.start < 0 || (extent && extent < IR_MAX_SIZE && location.start + span > extent);
}

static const char *check_memory(const IrBody *body, const IrInstr *instr)
{
    bool is_outside = false;
    if (instr->op == IR_LOAD || instr->op == IR_STORE) {
        Location location = locate_access(body, instr);
        if ((instr->flags & IR_SPECULATIVE) && !is_always_valid(body, &location))
            return "a speculative access is not proved valid";
        is_outside = !(instr->flags & IR_OTHER_ROUNDS) && leaves_its_root(body, location);
    } else if (instr->op == IR_COPY || instr->op == IR_ZERO) {
        is_outside = leaves_its_root(body, locate_bytes(body, instr->a, instr->size)) ||
                     (instr->op == IR_COPY && leaves_its_root(body, locate_bytes(body, instr->b, instr->size)));
    }
    return is_outside ? "the access leaves its variable" : NULL;
}

static const char *check_instruction(const Verifier *v, IrInstr *instr)
{
    if (!is_well_placed(v->body, instr))
        return "the instruction may not stand here";
    if (ir_is_vector(instr->type) && !v->body->module->vector_size)
        return "the target has no vectors";
    ValueList operands = ir_operands(v->body, instr);
    for (uint32_t i = 0; i < operands.count; i++) {
        const char *fault = check_definition(v, instr->block, operands.items[i]);
        if (fault)
            return fault;
    }
    return has_right_types(v, instr) ? check_memory(v->body, instr) : "the types do not fit";
}

static const char *check_blocks(const IrBody *body, Arena *scratch)
{
    bool *in_layout = arena_array(scratch, bool, body->blocks.count);
    ir_each_block (body, block)
        in_layout[block] = true;
    ir_each_block (body, block) {
        const char *fault = check_links(body, block, in_layout);
        if (fault)
            return arena_printf(body->arena, "b%u: %s", block, fault);
    }
    return NULL;
}

static const char *check_instructions(const IrBody *body, Arena *scratch)
{
    Verifier verifier = {body, cfg_analyze(body, scratch), arena_array(scratch, bool, body->instrs.count)};
    ir_each_block (body, block) {
        ir_each_value (body, block, value) {
            IrInstr *instr = ir_at(body, value);
            const char *fault = check_instruction(&verifier, instr);
            if (fault)
                return arena_printf(body->arena, "b%u: %%%u (%s): %s", block, value, ir_ops[instr->op].name, fault);
            verifier.defined[value] = true;
        }
    }
    return NULL;
}

const char *ir_verify(const IrBody *body)
{
    Arena *scratch = arena_child(body->arena);
    const char *fault = check_blocks(body, scratch);
    if (!fault)
        fault = check_instructions(body, scratch);
    arena_free(scratch);
    return fault;
}
