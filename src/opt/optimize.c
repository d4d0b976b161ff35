// The passes, and their order.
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
    UNROLL,
    HOIST,
    CACHE,
    RANGES,
    VERSION,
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
    [UNROLL] = {{"unroll", "writes out the rounds of a short loop"}, unroll_loops},
    [HOIST] = {{"hoist", "moves invariant code out of loops"}, hoist_invariants},
    [CACHE] = {{"cache", "keeps variables in registers while a loop runs"}, cache_variables},
    [RANGES] = {{"ranges", "removes the checks that cannot fail"}, remove_checks},
    [VERSION] = {{"version", "tests a loop's checks once, before it"}, version_loops},
    [DIVIDE] = {{"divide", "divides by constants without a divide"}, expand_divisions},
    [SELECT] = {{"select", "replaces small branches by conditional moves"}, make_selects},
    [SCHEDULE] = {{"schedule", "puts comparisons beside their branches, and constants into addresses"}, schedule_code},
};

// Copying code may grow a function by half, and the functions share a further allowance: so a small program gets every
// chance, and a large one still builds in linear time.
enum { SHARED_ALLOWANCE = 100000, MAX_SHARE = 2500, MAX_PROMOTIONS = 4, MAX_UNROLLED_DEPTH = 2 };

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
    return changed;
}

static void restore_ssa(Optimizer *o)
{
    run(o, PROMOTE);
    run(o, SIMPLIFY);
}

static void optimize_scalars(Optimizer *o)
{
    run(o, TIDY);
    bool has_inlined = run(o, INLINE);
    run(o, ROTATE);
    restore_ssa(o);
    // Once the pointer that an inlined function took is a known address, what it points to can be promoted too.
    for (int i = 0; i < (has_inlined ? MAX_PROMOTIONS : 1) && run(o, PROMOTE); i++)
        run(o, SIMPLIFY);
    if (run(o, THREAD))
        restore_ssa(o);
    run(o, DEAD);
}

// A loop may become innermost, and its small arrays cells.
static void unroll_nests(Optimizer *o)
{
    for (int depth = 0; depth < MAX_UNROLLED_DEPTH && run(o, UNROLL); depth++) {
        restore_ssa(o);
        if (run(o, PROMOTE))
            run(o, SIMPLIFY);
        run(o, DEAD);
    }
}

static void optimize_loop_memory(Optimizer *o)
{
    run(o, HOIST);
    if (run(o, CACHE)) {
        restore_ssa(o);
        run(o, HOIST);
    }
}

static void optimize_checks(Optimizer *o)
{
    run(o, RANGES);
    if (run(o, VERSION)) {
        restore_ssa(o);
        run(o, RANGES);
    }
}

static void optimize_for_machine(Optimizer *o)
{
    if (run(o, DIVIDE))
        run(o, SIMPLIFY);
    run(o, SELECT);
}

static uint32_t allowance_of(const Summary *summary, FunctionId function)
{
    uint32_t share = SHARED_ALLOWANCE / summary->module->functions.count;
    return summary->functions[function].size / 2 + (share < MAX_SHARE ? share : MAX_SHARE);
}

static void fill_optimized_body(const IrModule *module, FunctionId function, IrBody *body)
{
    const OptimizedModule *optimized = module->context;
    const IrModule *lowered = optimized->summary->module;
    lowered->fill_body(lowered, function, body);
    Optimizer o = {.body = body,
                   .summary = optimized->summary,
                   .options = &optimized->options,
                   .scratch = arena_child(body->arena),
                   .cfg_arena = arena_child(body->arena),
                   .allowance = allowance_of(optimized->summary, function)};
    report(&o, LOWER);
    optimize_scalars(&o);
    unroll_nests(&o);
    optimize_loop_memory(&o);
    optimize_checks(&o);
    optimize_loop_memory(&o); // again, now that fewer checks are in the way
    if (!o.options->for_c_compiler)
        optimize_for_machine(&o);
    run(&o, DEAD);
    run(&o, SCHEDULE);
    arena_reset(o.cfg_arena);
}

const IrModule *optimize_module(Arena *arena, const IrModule *module, OptimizerOptions options)
{
    OptimizedModule *optimized = arena_new(arena, OptimizedModule);
    *optimized = (OptimizedModule){*module, summarize_module(arena, module, options.threads), options};
    optimized->module.optimized = true;
    optimized->module.fill_body = fill_optimized_body;
    optimized->module.context = optimized;
    return &optimized->module;
}

const PassInfo *optimizer_pass(size_t index)
{
    return index < PASS_COUNT ? &passes[index].info : NULL;
}
