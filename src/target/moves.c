// A move is safe once no other move still reads its destination. When none is safe, only cycles are left, and each
// is opened by putting one value aside. The work is linear in the number of moves.
#include "target/moves.h"

static uint32_t key_of(Home home)
{
    return home.kind == HOME_REGISTER ? home.index : REGISTER_COUNT + home.index;
}

static void cover(Arena *arena, IndexVec *table, uint32_t key)
{
    if (key < table->count)
        return;
    uint32_t count = key + REGISTER_COUNT;
    vec_reserve(arena, table, count);
    memset(table->items + table->count, 0, (count - table->count) * sizeof *table->items);
    table->count = count;
}

void moves_add(MoveOrderer *orderer, Home to, Home from, IrType type)
{
    if (!home_equal(to, from))
        vec_push(orderer->arena, &orderer->pending, (Move){to, from, type});
}

static void index_moves(MoveOrderer *orderer)
{
    for (uint32_t i = 0; i < orderer->pending.count; i++) {
        Move move = orderer->pending.items[i];
        uint32_t to = key_of(move.to), from = move.from.kind == HOME_CONSTANT ? 0 : key_of(move.from);
        cover(orderer->arena, &orderer->readers, to > from ? to : from);
        cover(orderer->arena, &orderer->writers, to > from ? to : from);
        orderer->writers.items[to] = i + 1;
        if (move.from.kind != HOME_CONSTANT)
            orderer->readers.items[from]++;
    }
}

// The pending move to a home, or NULL.
static Move *writer_of(const MoveOrderer *orderer, Home home)
{
    uint32_t writer = orderer->writers.items[key_of(home)];
    return writer ? &orderer->pending.items[writer - 1] : NULL;
}

// Does the move to `home` if it is safe, then the one that this makes safe, and so on.
static void unwind(MoveOrderer *orderer, Home home, MoveVec *out)
{
    for (Move *move; (move = writer_of(orderer, home)) && !orderer->readers.items[key_of(home)];) {
        vec_push(orderer->arena, out, *move);
        orderer->writers.items[key_of(home)] = 0;
        if (move->from.kind == HOME_CONSTANT)
            return;
        home = move->from;
        orderer->readers.items[key_of(home)]--;
    }
}

// A scratch register, unless the target needs that for a move of the cycle itself.
static Home place_aside(const MoveOrderer *orderer, const Move *first)
{
    const Move *move = first;
    do {
        if (move->to.kind == HOME_SPILL && move->from.kind == HOME_SPILL)
            return home_at(HOME_SPILL, SPARE_SPILL_SLOT);
        move = writer_of(orderer, move->from);
    } while (move != first);
    const Machine *machine = orderer->machine;
    return home_at(HOME_REGISTER,
                   takes_float_register(first->type) ? machine->float_scratch : machine->integer_scratch);
}

static void break_cycle(MoveOrderer *orderer, Move move, MoveVec *out)
{
    Home aside = place_aside(orderer, writer_of(orderer, move.to));
    vec_push(orderer->arena, out, (Move){aside, move.from, move.type});
    orderer->writers.items[key_of(move.to)] = 0;
    orderer->readers.items[key_of(move.from)]--;
    unwind(orderer, move.from, out);
    vec_push(orderer->arena, out, (Move){move.to, aside, move.type});
}

// The usual case: no move reads a register that an earlier one wrote, and none writes to memory.
static bool is_in_order(const MoveVec *moves)
{
    RegisterSet written = 0;
    vec_each (const Move, move, moves) {
        if (move->to.kind != HOME_REGISTER || (move->from.kind == HOME_REGISTER && written >> move->from.index & 1))
            return false;
        written |= REGISTER_BIT(move->to.index);
    }
    return true;
}

void moves_order(MoveOrderer *orderer, MoveVec *out)
{
    MoveVec *pending = &orderer->pending;
    if (is_in_order(pending)) {
        vec_each (Move, move, pending)
            vec_push(orderer->arena, out, *move);
    } else {
        index_moves(orderer);
        vec_each (Move, move, pending)
            unwind(orderer, move->to, out);
        vec_each (Move, move, pending)
            if (writer_of(orderer, move->to))
                break_cycle(orderer, *move, out);
    }
    pending->count = 0;
}
