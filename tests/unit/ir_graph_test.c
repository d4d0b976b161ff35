// Dominators and loops of random graphs, against their definitions.
#include "ir/build.h"
#include "ir/cfg.h"
#include "ir/verify.h"
#include "unit.h"

enum { GRAPHS = 300, MAX_DEPTH = 5, LONG_CHAIN = 200000 };

typedef struct {
    IrBody *body;
    uint64_t seed;
    BlockId escapes[2 * MAX_DEPTH]; // the heads and ends of the open loops
    uint32_t escape_count;
} Sketch;

static void add_statements(Sketch *sketch, int depth);

// Goes on in a new block, or else to `other`.
static void add_branch(IrBody *body, BlockId other)
{
    BlockId next = ir_new_block(body);
    ir_branch(body, ir_int(body, 1), next, other);
    ir_start_block(body, next);
}

static void add_choice(Sketch *sketch, int depth)
{
    BlockId otherwise = ir_new_block(sketch->body), end = ir_new_block(sketch->body);
    add_branch(sketch->body, otherwise);
    add_statements(sketch, depth);
    ir_jump(sketch->body, end);
    ir_start_block(sketch->body, otherwise);
    add_statements(sketch, depth);
    ir_start_block(sketch->body, end);
}

static void add_loop(Sketch *sketch, int depth)
{
    BlockId head = ir_new_block(sketch->body), end = ir_new_block(sketch->body);
    sketch->escapes[sketch->escape_count++] = head;
    sketch->escapes[sketch->escape_count++] = end;
    ir_start_block(sketch->body, head);
    add_statements(sketch, depth);
    ir_branch(sketch->body, ir_int(sketch->body, 1), head, end);
    ir_start_block(sketch->body, end);
    sketch->escape_count -= 2;
}

static void add_statements(Sketch *sketch, int depth)
{
    for (uint32_t count = random_below(&sketch->seed, 4); count; count--) {
        uint32_t kind = random_below(&sketch->seed, 12);
        if (kind < 3 && depth < MAX_DEPTH)
            add_choice(sketch, depth + 1);
        else if (kind < 7 && depth < MAX_DEPTH)
            add_loop(sketch, depth + 1);
        else if (kind < 11 && sketch->escape_count)
            add_branch(sketch->body, sketch->escapes[random_below(&sketch->seed, sketch->escape_count)]);
        else if (depth > 1)
            ir_return(sketch->body, NULL);
    }
}

static void fill_at_random(const IrModule *module, FunctionId function, IrBody *body)
{
    (void)function;
    Sketch sketch = {.body = body, .seed = *(const uint64_t *)module->context};
    add_statements(&sketch, 0);
    ir_return(body, NULL);
}

// Marks the blocks that can be reached from `block` without passing `avoided`.
static void mark_reached(const IrBody *body, BlockId block, BlockId avoided, bool *reached)
{
    if (block == avoided || reached[block])
        return;
    reached[block] = true;
    for (uint32_t i = 0; i < ir_target_count(ir_terminator(body, block)); i++)
        mark_reached(body, ir_terminator(body, block)->targets[i], avoided, reached);
}

static const bool *reached_from(const IrBody *body, BlockId start, BlockId avoided)
{
    bool *reached = arena_array(body->arena, bool, body->blocks.count);
    mark_reached(body, start, avoided, reached);
    return reached;
}

static void check_dominators(const IrBody *body, const Cfg *cfg)
{
    const bool *reached = reached_from(body, ENTRY_BLOCK, NO_BLOCK);
    ir_each_block (body, block)
        assert_int_equal(cfg->nodes[block].position != 0, reached[block]);
    cfg_each (dominator, cfg->order) {
        const bool *bypassing = reached_from(body, ENTRY_BLOCK, dominator);
        cfg_each (block, cfg->order)
            assert_int_equal(cfg_dominates(cfg, dominator, block), !bypassing[block]);
    }
}

// In both orders an edge leads backward just if its target dominates its source.
static void check_orders(const Cfg *cfg)
{
    cfg_each (block, cfg->order) {
        const CfgNode *node = &cfg->nodes[block];
        assert_int_equal(cfg->order.items[node->position - 1], block);
        assert_int_equal(cfg->tree_order.items[node->tree_position - 1], block);
        cfg_each (source, node->predecessors) {
            assert_int_equal(cfg->nodes[source].position >= node->position, cfg_dominates(cfg, block, source));
            assert_int_equal(cfg->nodes[source].tree_position >= node->tree_position,
                             cfg_dominates(cfg, block, source));
        }
    }
}

// Whether the header dominates the block, and a back edge to the header can be reached from it without passing there.
static bool lies_in_loop(const IrBody *body, const Cfg *cfg, BlockId header, BlockId block)
{
    bool lies_in = false;
    cfg_each (source, cfg->nodes[header].predecessors)
        if (cfg_dominates(cfg, header, source) && cfg_dominates(cfg, header, block))
            lies_in |= block == header || reached_from(body, block, header)[source];
    return lies_in;
}

static void check_loops(const IrBody *body, const Cfg *cfg)
{
    cfg_each (block, cfg->order) {
        uint32_t depth = 0;
        cfg_each (header, cfg->order) {
            const Loop *loop = cfg_loop_headed_by(cfg, header);
            bool lies_in = lies_in_loop(body, cfg, header, block);
            assert_int_equal(loop && cfg_loop_holds(cfg, loop, block), lies_in);
            depth += lies_in;
        }
        assert_int_equal(cfg->loops.items[cfg->nodes[block].loop].depth, depth);
    }
}

static void the_analysis_agrees_with_the_definitions(void **state)
{
    uint32_t deepest = 0;
    for (uint64_t seed = 0; seed < GRAPHS; seed++) {
        IrModule module = {.fill_body = fill_at_random, .context = &seed};
        vec_push(*state, &module.functions, (IrFunction){.name = "f"});
        const IrBody *body = ir_module_body(&module, 0, *state);
        assert_null(ir_verify(body));
        const Cfg *cfg = cfg_analyze(body, *state);
        check_dominators(body, cfg);
        check_orders(cfg);
        check_loops(body, cfg);
        vec_each (const Loop, loop, &cfg->loops)
            deepest = loop->depth > deepest ? loop->depth : deepest;
        arena_reset(*state);
    }
    assert_int_equal(deepest, MAX_DEPTH);
}

static void fill_with_a_chain(const IrModule *module, FunctionId function, IrBody *body)
{
    (void)module, (void)function;
    BlockId end = ir_new_block(body);
    for (int i = 0; i < LONG_CHAIN; i++)
        add_branch(body, end);
    ir_start_block(body, end);
    ir_return(body, NULL);
}

static void a_long_chain_needs_no_deep_stack(void **state)
{
    IrModule module = {.fill_body = fill_with_a_chain};
    vec_push(*state, &module.functions, (IrFunction){.name = "f"});
    const IrBody *body = ir_module_body(&module, 0, *state);
    const CfgNode *end = &cfg_analyze(body, *state)->nodes[vec_last(&body->layout)];
    assert_int_equal(end->predecessors.count, LONG_CHAIN + 1);
    assert_int_equal(end->dominator, ENTRY_BLOCK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(the_analysis_agrees_with_the_definitions),
        arena_test(a_long_chain_needs_no_deep_stack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
