// Constant and copy propagation, global value numbering, and redundant-load elimination, in one walk down the dominator
// tree.
//
//     a = x + 2 * 3             =>  a = x + 6
//     store p, a                    store p, a
//     b = (load p) - (x + 6)        b = 0
//
// Each feeds the others: a forwarded load makes two addresses equal, which forwards the next load. A branch whose
// condition becomes known turns into a jump.
#include "opt/analysis/loops.h"
#include "opt/analysis/numbering.h"
#include "opt/edit/algebra.h"
#include "opt/edit/contents.h"

typedef struct {
    Optimizer *o;
    IrBody *body;
    HashTable numbers;
    Contents contents;
    bool *is_reached;     // by block: an edge that can be taken leads there
    Value *latest_branch; // by condition
    uint32_t old_count;   // of instructions; conditions past it are new
    bool has_decided;
} Simplifier;

// The one value, other than itself, that a phi can get; or NO_VALUE.
static Value only_argument(const Simplifier *s, Value phi)
{
    const IrInstr *instr = ir_at(s->body, phi);
    Value only = NO_VALUE;
    cfg_each (predecessor, s->o->cfg->nodes[instr->block].predecessors) {
        if (!s->is_reached[predecessor] && !cfg_dominates(s->o->cfg, instr->block, predecessor))
            continue;
        Value argument = ir_resolve(s->body, phi_argument(s->body, instr, predecessor));
        if (argument == phi || argument == only)
            continue;
        if (only)
            return NO_VALUE;
        only = argument;
    }
    return only;
}

static bool replace_needless_phis(const Simplifier *s, BlockId block)
{
    bool changed = false;
    each_phi (s->body, block, phi) {
        Value only = only_argument(s, phi);
        if (only)
            ir_replace(s->body, phi, only);
        changed |= only != NO_VALUE;
    }
    return changed;
}

// 1 or 0 if the condition is a constant, or the only way here is through another branch on it; else -1.
static int known_truth(const Simplifier *s, Value condition, BlockId block)
{
    if (ir_is_int_const(s->body, condition))
        return ir_at(s->body, condition)->integer != 0;
    const IrInstr *earlier = ir_at(s->body, condition < s->old_count ? s->latest_branch[condition] : NO_VALUE);
    for (uint32_t i = 0; i < ir_target_count(earlier); i++)
        if (cfg_dominates(s->o->cfg, earlier->targets[i], block))
            return i == 0;
    return -1;
}

static void simplify_branch(Simplifier *s, Value value)
{
    IrInstr *branch = ir_at(s->body, value);
    int truth = known_truth(s, branch->a, branch->block);
    if (truth >= 0) {
        ir_decide_branch(branch, truth);
        s->has_decided = true;
    } else if (branch->a < s->old_count) {
        s->latest_branch[branch->a] = value;
    }
}

static void fix_constant_bounds(const IrBody *body, IrInstr *check)
{
    const IrInstr *low = ir_at(body, check->b);
    const IrInstr *high = ir_at(body, check->c);
    if (low->op != IR_INT_CONST || high->op != IR_INT_CONST || low->integer > high->integer)
        return;
    check->op = IR_CHECK_INDEX;
    check->b = NO_VALUE;
    check->low = low->integer;
    check->high = high->integer;
}

static void simplify_check(Simplifier *s, Value value)
{
    IrInstr *check = ir_at(s->body, value);
    if (check->op == IR_CHECK_BOUNDS)
        fix_constant_bounds(s->body, check);
    const IrInstr *index = ir_at(s->body, check->a);
    bool passes = check->op == IR_CHECK_INDEX && index->op == IR_INT_CONST && check->low <= index->integer &&
                  index->integer <= check->high;
    if (passes || number_instruction(s->o, &s->numbers, value))
        ir_remove(s->body, value);
}

static bool is_result(const IrBody *body, Value value)
{
    return ir_at(body, value)->op == IR_RESULT;
}

// A second call of a pure function with the same arguments takes the results of the first.
static void simplify_pure_call(Simplifier *s, Value call)
{
    Value earlier = number_instruction(s->o, &s->numbers, call);
    if (!earlier)
        return;
    for (Value result; is_result(s->body, result = ir_at(s->body, call)->next);) {
        earlier = ir_at(s->body, earlier)->next;
        ir_replace(s->body, result, earlier);
    }
    ir_remove(s->body, call);
}

static Value equal_value(Simplifier *s, Value value)
{
    Value equal = apply_algebra(s->o, value);
    if (equal)
        return equal;
    const IrInstr *instr = ir_at(s->body, value);
    if (touches_memory(instr))
        return contents_update(&s->contents, value);
    return ir_has_trait(instr, OP_PURE) ? number_instruction(s->o, &s->numbers, value) : NO_VALUE;
}

static void simplify_instruction(Simplifier *s, Value value)
{
    IrInstr *instr = ir_at(s->body, value);
    ir_resolve_operands(s->body, instr);
    if (instr->op == IR_BRANCH) {
        simplify_branch(s, value);
    } else if (ir_is_index_check(instr)) {
        simplify_check(s, value);
    } else if (instr->op == IR_CALL && is_pure_function(&s->o->summary->functions[instr->callee])) {
        simplify_pure_call(s, value);
    } else {
        Value equal = equal_value(s, value);
        if (equal)
            ir_replace(s->body, value, equal);
    }
}

static void simplify_block(Simplifier *s, BlockId block)
{
    replace_needless_phis(s, block);
    contents_enter(&s->contents, block, s->is_reached);
    for (Value value = ir_first_after_phis(s->body, block), next; value; value = next) {
        for (next = ir_at(s->body, value)->next; is_result(s->body, next);)
            next = ir_at(s->body, next)->next;
        simplify_instruction(s, value);
    }
    contents_leave(&s->contents, block);
    const IrInstr *terminator = ir_terminator(s->body, block);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++)
        s->is_reached[terminator->targets[i]] = true;
}

bool simplify_values(Optimizer *o)
{
    IrBody *body = o->body;
    intern_constants(o);
    Simplifier s = {.o = o, .body = body, .contents = contents_create(o), .old_count = body->instrs.count};
    s.is_reached = arena_array(o->scratch, bool, body->blocks.count);
    s.latest_branch = arena_array(o->scratch, Value, s.old_count);
    hash_reserve(o->scratch, &s.numbers, s.old_count / 5);
    s.is_reached[ENTRY_BLOCK] = true;
    cfg_each (block, o->cfg->tree_order)
        if (s.is_reached[block])
            simplify_block(&s, block);

    // What a back edge brings is known only now.
    bool has_aliases = false;
    for (LoopId id = 1; id < o->cfg->loops.count; id++)
        if (s.is_reached[o->cfg->loops.items[id].header])
            has_aliases |= replace_needless_phis(&s, o->cfg->loops.items[id].header);
    if (s.has_decided)
        tidy_blocks(o);
    if (has_aliases)
        ir_resolve_all(body);
    return true;
}
