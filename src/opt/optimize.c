// The passes, and their order.
#include "opt/optimize.h"

#include "opt/optimizer.h"

typedef enum {
    LOWER,
    TIDY,
    INLINE,
    ROTATE,
    PROMOTE,
    SIMPLIFY,
    THREAD,
    DEAD,
    COMPACT,
    UNROLL,
    HOIST,
    CACHE,
    RANGES,
    VERSION,
    CARRY,
    VECTORIZE,
    DIVIDE,
    SELECT,
    SCHEDULE,
    PASS_COUNT
} PassId;

static const struct {
    PassInfo info;
    bool (*run)(Optimizer *o);
} passes[PASS_COUNT] = {
    [LOWER] = {{"lower", "the front end's code, with every variable in memory"}, NULL},
    [TIDY] = {{"tidy", "merges blocks, and drops those that cannot be reached"}, tidy_blocks},
    [INLINE] = {{"inline", "copies small functions into their callers"}, inline_calls},
    [ROTATE] = {{"rotate", "moves each loop's test to its end"}, rotate_loops},
    [PROMOTE] = {{"promote", "turns variables into SSA values"}, promote_slots},
    [SIMPLIFY] = {{"simplify", "folds constants, numbers values, and forwards stores to loads"}, simplify_values},
    [THREAD] = {{"thread", "lets a jump skip a test whose outcome it knows"}, thread_jumps},
    [DEAD] = {{"dead", "removes what is not used"}, remove_dead_code},
    [COMPACT] = {{"compact", "renumbers a large body in the order of its code"}, compact_body},
    [UNROLL] = {{"unroll", "writes out the rounds of a short loop"}, unroll_loops},
    [HOIST] = {{"hoist", "moves invariant code out of loops"}, hoist_invariants},
    [CACHE] = {{"cache", "keeps variables in registers while a loop runs"}, cache_variables},
    [RANGES] = {{"ranges", "removes the checks that cannot fail"}, remove_checks},
    [VERSION] = {{"version", "tests a loop's checks once, before it"}, version_loops},
    [CARRY] = {{"carry", "passes an element from one round to the next in a register"}, carry_elements},
    [VECTORIZE] = {{"vectorize", "runs several rounds of a loop at once"}, vectorize_loops},
    [DIVIDE] = {{"divide", "divides by constants without a divide"}, expand_divisions},
    [SELECT] = {{"select", "replaces small branches by conditional moves"}, make_selects},
    [SCHEDULE] = {{"schedule", "puts comparisons beside their branches, and constants into addresses"}, schedule_code},
};

enum {
    // Copying code may grow a function by half, and the functions share a further allowance. So a small program gets
    // every chance, and a large one still builds quickly.
    SHARED_ALLOWANCE = 100000,
    MAX_SHARE = 2500,
    HUGE_SIZE = 50000, // of a function whose loops are not copied
    PHI_WORK_PER_INSTRUCTION = 8,
    MAX_PROMOTIONS = 4,
    MAX_UNROLLED_DEPTH = 2,
};

typedef struct {
    IrModule module;
    const Summary *summary;
    OptimizerOptions options;
} OptimizedModule;

static void report(const Optimizer *o, PassId pass)
{
    if (o->options->after_pass)
        o->options->after_pass(o->options->context, passes[pass].info.name, o->body);
}

static bool run(Optimizer *o, PassId pass)
{
    bool changed = passes[pass].run(o);
    arena_reset(o->scratch);
    report(o, pass);
    while (o->speculated.count) // later passes may rewrite the addresses, and need not keep the proofs
        ir_at(o->body, vec_pop(&o->speculated))->flags &= ~IR_SPECULATIVE;
    return changed;
}

static void promote_and_simplify(Optimizer *o)
{
    run(o, PROMOTE);
    run(o, SIMPLIFY);
}

// Once a pointer or an index has become a constant, what it leads to can be promoted too.
static void promote_further(Optimizer *o)
{
    for (int i = 0; i < MAX_PROMOTIONS && run(o, PROMOTE); i++)
        run(o, SIMPLIFY);
}

static void build_ssa(Optimizer *o)
{
    run(o, TIDY);
    run(o, INLINE);
    run(o, ROTATE);
    promote_and_simplify(o);
    run(o, COMPACT);
    promote_further(o);
}

static void specialize_copies(Optimizer *o)
{
    if (run(o, THREAD))
        promote_and_simplify(o);
    for (int depth = 0; depth < MAX_UNROLLED_DEPTH && run(o, UNROLL); depth++) {
        promote_and_simplify(o);
        promote_further(o);
    }
}

static void move_out_of_loops(Optimizer *o)
{
    run(o, HOIST);
    if (run(o, CACHE)) {
        promote_and_simplify(o);
        run(o, HOIST);
    }
}

static void optimize_body(Optimizer *o, bool is_huge)
{
    build_ssa(o);
    if (!is_huge)
        specialize_copies(o);
    run(o, DEAD);
    move_out_of_loops(o);
    run(o, RANGES);
    if (!is_huge && run(o, VERSION)) {
        promote_and_simplify(o);
        run(o, RANGES);
    }
    if (!is_huge)
        move_out_of_loops(o); // again, now that fewer checks are in the way
    if (!is_huge && run(o, CARRY))
        promote_and_simplify(o);
    if (o->options->vector_size && o->cfg->loops.count > 1)
        run(o, DEAD); // a value that nothing uses could keep a loop scalar
    run(o, VECTORIZE);
    run(o, DIVIDE);
    run(o, SELECT);
    run(o, DEAD);
    run(o, COMPACT);
    run(o, SCHEDULE);
}

static uint32_t allowance_of(const IrModule *module, uint32_t size)
{
    uint32_t share = SHARED_ALLOWANCE / module->functions.count;
    return (size < HUGE_SIZE ? size : HUGE_SIZE) / 2 + (share < MAX_SHARE ? share : MAX_SHARE);
}

static void fill_optimized_body(const IrModule *module, FunctionId function, IrBody *body)
{
    const OptimizedModule *optimized = module->context;
    const IrModule *lowered = optimized->summary->module;
    uint32_t size = optimized->summary->functions[function].size;
    lowered->fill_body(lowered, function, body);
    Optimizer o = {.body = body,
                   .summary = optimized->summary,
                   .options = &optimized->options,
                   .scratch = arena_child(body->arena),
                   .cfg_arena = arena_child(body->arena),
                   .allowance = allowance_of(module, size),
                   .phi_work_left = (int64_t)PHI_WORK_PER_INSTRUCTION * size};
    report(&o, LOWER);
    optimize_body(&o, size >= HUGE_SIZE);
    arena_reset(o.cfg_arena);
}

const IrModule *optimize_module(Arena *arena, const IrModule *module, OptimizerOptions options)
{
    OptimizedModule *optimized = arena_new(arena, OptimizedModule);
    *optimized = (OptimizedModule){*module, summarize_module(arena, module, options.threads), options};
    optimized->module.optimized = true;
    optimized->module.vector_size = options.vector_size;
    optimized->module.fill_body = fill_optimized_body;
    optimized->module.context = optimized;
    return &optimized->module;
}

const PassInfo *optimizer_pass(size_t index)
{
    return index < PASS_COUNT ? &passes[index].info : NULL;
}
