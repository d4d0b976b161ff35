// The memo is a hash table that is emptied between calls. If a call looked beyond its own end, as a faulty one may,
// emptying waits until the text has got that far, so that the calls after it need not look again.
#include "expand/sdm/match/memo.h"

enum { SMALL_INDEX = 128 }; // slots; a larger index is freed rather than cleared
enum { BLOCK = 16 };        // bytes

// Questions come in the order of the text, or its reverse. So those within a block of it get neighbouring slots, which
// the processor's cache then holds.
static uint32_t question_hash(const Question *question)
{
    uint32_t step = (uint32_t)((uintptr_t)question->step / sizeof(Step));
    uint32_t hash = hash_mix(step, (uint32_t)(question->at / BLOCK));
    return hash_mix(hash_mix(hash, question->debt), question->context) + (uint32_t)(question->at % BLOCK);
}

uint64_t sdm_memo_search(const Memo *memo, Question question)
{
    HashProbe probe = hash_probe(&memo->index, question_hash(&question));
    for (uint32_t id; (id = hash_next(&memo->index, &probe));) {
        const Question *known = &memo->facts.items[id - 1].question;
        if (known->at == question.at && known->step == question.step && known->kind == question.kind &&
            known->debt == question.debt && known->context == question.context && known->limit == question.limit)
            return memo->facts.items[id - 1].answer;
    }
    return 0;
}

void sdm_free_memo(Memo *memo)
{
    arena_free(memo->arena);
    *memo = (Memo){0};
}

void sdm_remember(Memo *memo, Arena *parent, Question question, uint64_t answer)
{
    if (!memo->arena)
        memo->arena = arena_child(parent);
    vec_push(memo->arena, &memo->facts, (Fact){question, answer});
    hash_insert(memo->arena, &memo->index, question_hash(&question), memo->facts.count);
    if (question.at > memo->horizon)
        memo->horizon = question.at;
}

bool sdm_memo_advance(Memo *memo, Origin position)
{
    if (!memo->expiry)
        memo->expiry = memo->horizon;
    if (position < memo->expiry)
        return false;
    if (memo->index.capacity > SMALL_INDEX) {
        arena_reset(memo->arena);
        *memo = (Memo){.arena = memo->arena};
        return true;
    }
    memset(memo->index.slots, 0, memo->index.capacity * sizeof(HashSlot));
    memo->index.count = memo->facts.count = 0;
    memo->horizon = memo->expiry = NO_ORIGIN;
    return true;
}
