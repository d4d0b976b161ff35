// The register allocator, on machines with very few registers. The allocated code is followed along random paths,
// keeping track of which value each register and spill slot holds; every use must find its own.
#include "ir/build.h"
#include "random_module.h"
#include "target/allocation.h"
#include "target/moves.h"
#include "unit.h"

enum { BODIES = 600, PATHS = 12, LONGEST_PATH = 200 };
enum { INTEGER_SCRATCH = 31, FLOAT_SCRATCH = 63 };

typedef struct {
    Allocation *allocation;
    uint32_t *contents; // by register, then by spill slot: a stamp, or 0
    uint32_t *stamps;   // by Value: a number of its own for each time that it is made
    uint32_t last_stamp;
} Trace;

static void describe(void *context, Allocation *allocation, Step *step)
{
    (void)context;
    IrInstr *instr = ir_at(allocation->body, step->value);
    ValueList operands = ir_operands(allocation->body, instr);
    for (uint32_t i = 0; i < operands.count; i++) {
        unsigned flags = ir_has_trait(instr, OP_LIST) ? USE_ANYWHERE : i == 0 ? USE_TIED : USE_MEMORY | USE_LATE;
        allocation_use(allocation, operands.items[i], flags, NO_REGISTER);
    }
    step->is_call = instr->op == IR_CALL;
    if (step->is_call)
        step->clobbers = allocation->machine->registers & ~allocation->machine->preserved;
    if (instr->op == IR_DIV) {
        step->clobbers = REGISTER_BIT(0) | REGISTER_BIT(1);
        step->arrives_in = 1;
    }
}

static uint32_t *contents_of(const Trace *trace, Home home)
{
    assert_true(home.kind == HOME_REGISTER || (home.kind == HOME_SPILL && home.index < trace->allocation->spill_count));
    return &trace->contents[home.index + (home.kind == HOME_SPILL ? REGISTER_COUNT : 0)];
}

// A constant's stamp is its Value.
static uint32_t read_home(const Trace *trace, Home home)
{
    return home.kind == HOME_CONSTANT ? home.index : *contents_of(trace, home);
}

static void follow_moves(const Trace *trace, const Step *step)
{
    const Move *moves = allocation_moves(trace->allocation, step);
    for (const Move *move = moves; move < moves + step->move_count; move++) {
        if (move->to.kind != HOME_REGISTER && move->from.kind != HOME_REGISTER)
            trace->contents[move->type == IR_FLOAT ? FLOAT_SCRATCH : INTEGER_SCRATCH] = 0;
        *contents_of(trace, move->to) = read_home(trace, move->from);
    }
}

static void define(Trace *trace, const Step *step)
{
    *contents_of(trace, step->result) = trace->stamps[step->value] = ++trace->last_stamp;
}

static void follow_step(Trace *trace, const Step *step)
{
    const Allocation *allocation = trace->allocation;
    const Use *uses = allocation_uses(allocation, step);
    for (const Use *use = uses; use < uses + step->use_count; use++) {
        assert_int_equal(read_home(trace, use->home), trace->stamps[use->value]);
        assert_true(use->home.kind == HOME_REGISTER || use->flags & (USE_MEMORY | USE_ANYWHERE));
    }
    for (RegisterSet rest = step->clobbers; rest; rest &= rest - 1)
        trace->contents[lowest_register(rest)] = 0;
    IrType type = ir_at(allocation->body, step->value)->type;
    if (type == IR_VOID)
        return;
    assert_int_equal(step->result.kind, HOME_REGISTER);
    assert_true((allocation->used & allocation->machine->registers & registers_of_type(type)) >> step->result.index &
                1);
    define(trace, step);
}

// Each phi must have been given its argument. Only then do they count as made anew.
static void enter_phis(Trace *trace, IrInstr *jump)
{
    const IrBody *body = trace->allocation->body;
    const Step *first = allocation_first(trace->allocation, jump->targets[0]), *end = first;
    for (const IrInstr *phi; (phi = ir_at(body, end->value))->op == IR_PHI; end++)
        assert_int_equal(read_home(trace, end->result), trace->stamps[ir_operands(body, jump).items[phi->index]]);
    for (const Step *step = first; step < end; step++)
        define(trace, step);
}

static void follow_path(Arena *arena, Allocation *allocation, uint64_t *seed)
{
    const IrBody *body = allocation->body;
    Trace trace = {allocation, arena_array(arena, uint32_t, REGISTER_COUNT + allocation->spill_count),
                   arena_array(arena, uint32_t, body->instrs.count), body->instrs.count};
    for (Value value = 0; value < body->instrs.count; value++)
        trace.stamps[value] = value;
    BlockId block = ENTRY_BLOCK;
    for (int length = 0; block && length < LONGEST_PATH; length++) {
        for (const Step *step = allocation_first(allocation, block); step <= allocation_last(allocation, block);
             step++) {
            IrInstr *instr = ir_at(body, step->value);
            follow_moves(&trace, step);
            if (instr->op == IR_JUMP)
                enter_phis(&trace, instr);
            else if (instr->op != IR_PHI)
                follow_step(&trace, step);
        }
        const IrInstr *terminator = ir_terminator(body, block);
        uint32_t count = ir_target_count(terminator);
        block = count ? terminator->targets[random_below(seed, count)] : NO_BLOCK;
    }
}

// It has `count` registers of each kind, of which the last `preserved` survive a call.
static Machine machine_with(unsigned count, unsigned preserved)
{
    RegisterSet all = REGISTER_BIT(count) - 1, kept = all & ~(all >> preserved);
    return (Machine){all | all << FIRST_FLOAT_REGISTER, kept | kept << FIRST_FLOAT_REGISTER, INTEGER_SCRATCH,
                     FLOAT_SCRATCH};
}

static void every_use_finds_its_value(void **state)
{
    for (uint64_t number = 0, seed = 1; number < BODIES; number++) {
        unsigned count = 3 + random_below(&seed, 8);
        Machine machine = machine_with(count, random_below(&seed, count - 1));
        const IrBody *body = ir_module_body(random_module(*state, number, 3, true), number % 2, *state);
        Allocation *allocation = allocate_registers(body, &machine, describe, NULL);
        for (int path = 0; path < PATHS; path++)
            follow_path(*state, allocation, &seed);
        arena_reset(*state);
    }
}

static void fill_with_calls(const IrModule *module, FunctionId function, IrBody *body)
{
    (void)module;
    Value sum = ir_call(body, function, NULL);
    for (int i = 0; i < 100; i++)
        sum = ir_arithmetic(body, IR_SUB, 0, sum, ir_call(body, function, NULL));
    ir_return(body, &sum);
}

static void values_that_follow_each_other_share_a_spill_slot(void **state)
{
    IrModule module = {.fill_body = fill_with_calls};
    vec_push(*state, &module.functions, (IrFunction){.name = "f", .result_count = 1, .results = {IR_INT}});
    Machine machine = machine_with(3, 0);
    const Allocation *allocation = allocate_registers(ir_module_body(&module, 0, *state), &machine, describe, NULL);
    assert_in_range(allocation->spill_count, SPARE_SPILL_SLOT + 2, SPARE_SPILL_SLOT + 3);
}

static Home random_home(uint64_t *seed, uint32_t count)
{
    return home_at(random_below(seed, 2) ? HOME_REGISTER : HOME_SPILL, 1 + random_below(seed, count));
}

static void ordered_moves_act_as_if_at_once(void **state)
{
    enum { HOMES = 5, SIZE = REGISTER_COUNT + HOMES + 1, ROUNDS = 5000, SOME_CONSTANT = 1000 };
    Machine machine = machine_with(HOMES + 1, 0);
    MoveOrderer orderer = {.arena = *state, .machine = &machine};
    Allocation allocation = {.spill_count = HOMES + 1};
    uint32_t actual[SIZE], expected[SIZE];
    Trace before = {.allocation = &allocation, .contents = actual},
          after = {.allocation = &allocation, .contents = expected};
    for (uint64_t round = 0, seed = 1; round < ROUNDS; round++) {
        for (uint32_t i = 0; i < SIZE; i++)
            actual[i] = i + 1;
        memset(expected, 0, sizeof expected);
        for (int i = 0; i < 4 * HOMES; i++) {
            Home to = random_home(&seed, HOMES);
            Home from = random_below(&seed, 16) ? random_home(&seed, HOMES) : home_at(HOME_CONSTANT, SOME_CONSTANT);
            if (*contents_of(&after, to))
                continue;
            *contents_of(&after, to) = read_home(&before, from);
            moves_add(&orderer, to, from, IR_INT);
        }
        allocation.moves.count = 0;
        moves_order(&orderer, &allocation.moves);
        follow_moves(&before, &(Step){.move_count = allocation.moves.count});
        for (uint32_t i = 0; i < SIZE; i++)
            if (i != INTEGER_SCRATCH && i != REGISTER_COUNT + SPARE_SPILL_SLOT)
                assert_int_equal(actual[i], expected[i] ? expected[i] : i + 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(every_use_finds_its_value),
        arena_test(values_that_follow_each_other_share_a_spill_slot),
        arena_test(ordered_moves_act_as_if_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
