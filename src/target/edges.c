// After the walk, each jump gets the moves that turn the registers at its block's end into those that its target starts
// with, and that give the target's phis their values.
#include "target/allocator.h"

#include "target/moves.h"

static void restore_exit(Allocator *allocator, BlockId block)
{
    Border exit = allocator->blocks[block].exit;
    const Holding *holdings = allocator->holdings.items + exit.first;
    allocator->held = 0;
    for (uint32_t i = 0; i < exit.count; i++)
        if (holdings[i].value)
            hold(allocator, holdings[i].reg, holdings[i].value, holdings[i].is_saved);
}

// The stores go first, at once: nothing else on the edge reads the slots that they write.
static void carry_values(Allocator *allocator, MoveOrderer *orderer, BlockId target)
{
    Border entry = allocator->blocks[target].entry;
    RegisterSet to_store = allocator->held & ~allocator->saved;
    for (uint32_t i = 0; i < entry.count; i++) {
        Holding wanted = allocator->holdings.items[entry.first + i];
        if (!wanted.value)
            continue;
        Register reg = allocator->lifetimes[wanted.value].reg;
        bool is_held = is_in_register(allocator, wanted.value);
        if (is_held && !wanted.is_saved)
            to_store &= ~REGISTER_BIT(reg);
        if (is_held && reg == wanted.reg)
            continue;
        Home from = is_held ? home_at(HOME_REGISTER, reg) : allocator_spill_slot(allocator, wanted.value);
        moves_add(orderer, home_at(HOME_REGISTER, wanted.reg), from, type_of(allocator, wanted.value));
    }
    for (; to_store; to_store &= to_store - 1)
        allocator_store(allocator, lowest_register(to_store));
}

static void pass_arguments(Allocation *allocation, MoveOrderer *orderer, const Step *jump)
{
    const IrBody *body = allocation->body;
    IrInstr *instr = ir_at(body, jump->value);
    ValueList arguments = ir_operands(body, instr);
    allocation_enter(allocation, jump);
    const IrInstr *phi;
    for (const Step *step = allocation_first(allocation, instr->targets[0]);
         (phi = ir_at(body, step->value))->op == IR_PHI; step++)
        moves_add(orderer, step->result, home_of(body, allocation->homes, arguments.items[phi->index]), phi->type);
}

// A jump that is all of its block may have moves from the walk. They are copied, so that the new ones can follow.
static void keep_moves(Allocation *allocation, Step *jump)
{
    uint32_t first = jump->first_move;
    jump->first_move = allocation->moves.count;
    for (uint32_t i = 0; i < jump->move_count; i++)
        vec_push(allocation->body->arena, &allocation->moves, allocation->moves.items[first + i]);
}

void allocator_resolve_edges(Allocator *allocator)
{
    Allocation *allocation = allocator->allocation;
    const IrBody *body = allocation->body;
    MoveOrderer orderer = {.arena = body->arena, .machine = allocation->machine};
    ir_each_block (body, block) {
        const IrInstr *terminator = ir_terminator(body, block);
        if (terminator->op != IR_JUMP)
            continue;
        Step *jump = allocation_last(allocation, block);
        keep_moves(allocation, jump);
        restore_exit(allocator, block);
        carry_values(allocator, &orderer, terminator->targets[0]);
        pass_arguments(allocation, &orderer, jump);
        moves_order(&orderer, &allocation->moves);
        jump->move_count = allocation->moves.count - jump->first_move;
    }
}
