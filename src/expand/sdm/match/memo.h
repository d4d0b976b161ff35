// What the matcher has found out about positions in the text, so that it never works anything out twice.
#ifndef MACRAME_EXPAND_SDM_MATCH_MEMO_H
#define MACRAME_EXPAND_SDM_MATCH_MEMO_H

#include "expand/sdm/read/definitions.h"

typedef enum {
    FACT_FAILURE,    // the rest of a call does not match from this step
    FACT_CHECKPOINT, // nor from the middle of this step's <all> or <balanced>
    FACT_CALL,       // the index + 1 of the call that starts here
    FACT_GROUP,      // the end of the brackets that open here
} FactKind;

// The fields that do not bear on a kind of fact are zero.
typedef struct {
    FactKind kind;
    uint32_t debt, context;
    const Step *step;
    Origin at, limit;
} Question;

static inline Question sdm_call_question(Origin start, bool em_awaited)
{
    return (Question){.kind = FACT_CALL, .context = em_awaited, .at = start};
}

typedef struct {
    Question question;
    uint64_t answer;
} Fact;

typedef struct {
    Arena *arena; // its own, once it has had a fact
    VEC(Fact) facts;
    HashTable index;
    Origin horizon; // the furthest position that it knows about
    Origin expiry;
} Memo;

uint64_t sdm_memo_search(const Memo *memo, Question question);

// 0 if the answer is not known.
static inline uint64_t sdm_recall(const Memo *memo, Question question)
{
    return question.at <= memo->horizon ? sdm_memo_search(memo, question) : 0;
}

void sdm_remember(Memo *memo, Arena *parent, Question question, uint64_t answer);
void sdm_free_memo(Memo *memo);
// Says that the text before a position is done with, to a memo that has facts. True if the memo has forgotten
// everything.
bool sdm_memo_advance(Memo *memo, Origin position);

#endif
