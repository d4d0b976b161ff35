// Alias analysis. Two accesses are apart if their types differ; if they are in different variables, different parts of
// one, or different regions of memory; or if one goes through a pointer, and no pointer to the other's variable has
// ever been passed or stored.
#include "opt/analysis/alias.h"

static void note_escape(Aliases *aliases, Value pointer)
{
    const IrInstr *root = ir_at(aliases->body, locate_bytes(aliases->body, pointer, 0).root);
    if (root->op == IR_SLOT)
        aliases->slot_escapes[root->index] = true;
    else if (root->op == IR_GLOBAL)
        aliases->escaped_globals |= global_bit(root->index);
}

Aliases find_aliases(const Optimizer *o)
{
    const IrBody *body = o->body;
    Aliases aliases = {body, o->summary, arena_array(o->scratch, bool, body->slots.count), 0};
    ir_each_block (body, block) {
        ir_each_value (body, block, value) {
            ValueList operands = escaping_operands(body, ir_at(body, value));
            for (uint32_t i = 0; i < operands.count; i++)
                if (ir_at(body, operands.items[i])->type == IR_POINTER)
                    note_escape(&aliases, operands.items[i]);
        }
    }
    return aliases;
}

Effect read_effect(const Aliases *aliases, const IrInstr *instr)
{
    switch (instr->op) {
    case IR_LOAD:
        return (Effect){.location = locate_access(aliases->body, instr)};
    case IR_COPY:
        return (Effect){.location = locate_bytes(aliases->body, instr->b, instr->size)};
    case IR_CALL:
        return (Effect){.footprint = aliases->summary->functions[instr->callee].reads};
    case IR_RUNTIME:
        return (Effect){.footprint = routine_footprint(instr->callee, false)};
    default:
        return (Effect){0};
    }
}

Effect write_effect(const Aliases *aliases, const IrInstr *instr)
{
    switch (instr->op) {
    case IR_STORE:
        return (Effect){.location = locate_access(aliases->body, instr)};
    case IR_COPY:
    case IR_ZERO:
        return (Effect){.location = locate_bytes(aliases->body, instr->a, instr->size)};
    case IR_CALL:
        return (Effect){.footprint = aliases->summary->functions[instr->callee].writes};
    case IR_RUNTIME:
        return (Effect){.footprint = routine_footprint(instr->callee, true)};
    default:
        return (Effect){0};
    }
}

static bool is_variable(const IrInstr *root)
{
    return ir_has_trait(root, OP_FLOATING);
}

// Whether a pointer of unknown origin may lead to the root.
static bool is_exposed(const Aliases *aliases, const IrInstr *root)
{
    if (root->op == IR_SLOT)
        return aliases->slot_escapes[root->index];
    if (root->op == IR_GLOBAL)
        return aliases->summary->global_escapes[root->index] || (aliases->escaped_globals & global_bit(root->index));
    return !is_variable(root); // nothing writes a string
}

static bool regions_meet(uint32_t a, uint32_t b)
{
    if (a == b || a == IR_ANYWHERE || b == IR_ANYWHERE)
        return true;
    return (a == IR_ANY_HEAP && b >= IR_HEAP_VARIABLE) || (b == IR_ANY_HEAP && a >= IR_HEAP_VARIABLE);
}

static bool may_point_into(const Aliases *aliases, const IrInstr *pointer, const IrInstr *root)
{
    uint32_t region = ir_pointee(pointer).region;
    if (!is_exposed(aliases, root))
        return false;
    if (root->op == IR_SLOT) // a parameter is older than the frame
        return pointer->op != IR_PARAM && regions_meet(region, IR_FRAMES);
    return root->op == IR_GLOBAL ? region == IR_ANYWHERE : regions_meet(region, ir_pointee(root).region);
}

static bool may_alias(const Aliases *aliases, const Location *a, const Location *b)
{
    if (!(access_bits(a->access) & access_bits(b->access)))
        return false;
    const IrInstr *a_root = ir_at(aliases->body, a->root);
    const IrInstr *b_root = ir_at(aliases->body, b->root);
    if (is_variable(a_root) && is_variable(b_root))
        return a_root->op == b_root->op && a_root->index == b_root->index && locations_overlap(a, b);
    if (a_root == b_root)
        return locations_overlap(a, b);
    return is_variable(a_root) ? may_point_into(aliases, b_root, a_root) : may_point_into(aliases, a_root, b_root);
}

bool may_touch(const Aliases *aliases, const Effect *effect, const Location *location)
{
    if (effect->location.size)
        return may_alias(aliases, &effect->location, location);
    const IrInstr *root = ir_at(aliases->body, location->root);
    if ((effect->footprint.indirect & access_bits(location->access)) && is_exposed(aliases, root))
        return true;
    if (is_variable(root))
        return root->op == IR_GLOBAL && (effect->footprint.globals & global_bit(root->index));
    return effect->footprint.globals & (aliases->summary->escaped_globals | aliases->escaped_globals);
}
