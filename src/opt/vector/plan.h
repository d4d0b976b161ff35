// What the vectorizer learns of a loop before it changes anything. vectorize.c tells the whole story.
#ifndef MACRAME_OPT_VECTOR_PLAN_H
#define MACRAME_OPT_VECTOR_PLAN_H

#include "opt/analysis/address.h"
#include "opt/edit/guards.h"

enum {
    MAX_PATH_BLOCKS = 200,
    MAX_NODES = 200,
    MAX_ACCESSES = 32,
    MAX_CELLS = 8,
    MAX_CARRIED = 12, // values that pass from round to round, and those that are used after the loop
    MAX_OVERLAP_TESTS = 24,
    MAX_COPIES = 4,
    SCALAR_ROUNDS_OF_SEARCH = 64,
    IRREGULAR = INT32_MIN, // a stride that is not a constant
};

// What a value changes with. Without BY_DATA it is an affine expression of the counters, and so has a closed form.
enum { BY_ROUND = 1, BY_INNER_ROUND = 2, BY_DATA = 4, BY_MEMORY = 8 };

typedef struct Access Access;

// An instruction on the path.
typedef struct {
    Value value;
    uint8_t varies;
    uint8_t depth;      // of its closed form
    uint8_t reduction;  // of the phi that carries one: IR_VADD, IR_VMIN or IR_VMAX
    Value extreme;      // if that is the position of a minimum or a maximum: the phi of that
    uint8_t small_bits; // if not 0, the quick test for overflow demands that it is below 2^small_bits in magnitude
    bool is_conditional;
    bool is_checked_sum; // of the phi that carries one: some addition to it may overflow
    bool is_partial_sum; // its lanes must be tested for the range of a sum
    Value assigned;      // if that is the last that was assigned: the constant or the counter that it gets
    Value step;          // of a counter
    Value carrier;       // the phi of the reduction that it is a part of
    Access *access;
} Node;

// The element that a round stores to, however many statements do so.
typedef struct {
    const Access *store; // the first
    bool is_in_inner_loop;
    bool is_overwritten; // each round stores to it, and none loads it
} Cell;

struct Access {
    const Node *node;
    AddressForm form;
    int32_t size, stride; // in bytes; the stride is from one round to the next
    uint8_t varies;       // the address's
    bool is_store, is_conditional;
    const Cell *cell; // if it is at one
};

typedef enum {
    TEST_RANGES,   // all that the two accesses touch lies apart
    TEST_DISTANCE, // they move in step, and are too far apart to meet within a group
    TEST_CHANGE,   // the other stays at one element, and no lane changes that
} OverlapKind;

// For TEST_DISTANCE, they meet if the other's address less the store's is from `least` to `most`, each widened by the
// size of the group if it is flagged so.
typedef struct {
    OverlapKind kind;
    const Access *store, *other;
    bool widens_down, widens_up;
    int32_t least, most;
} OverlapTest;

typedef struct {
    BlockId id;
    bool is_on_path;
    bool is_conditional; // some rounds skip it
} PathBlock;

// The node of each value, for all the plans of a body. An entry counts only if that node names the value.
typedef struct {
    uint8_t *items;
    uint32_t count;
} NodeTable;

typedef struct {
    Optimizer *o;
    const Aliases *aliases;
    NodeTable table;
    const Loop *loop;
    CountedLoop counted, inner; // the inner one has no loop if this one is innermost

    PathBlock *blocks; // as in the loop
    bool has_side_exits;
    bool may_stop_early; // by a side exit, or by a failure that keeps it from an address
    Node *nodes;         // in the order of the path
    uint32_t node_count;
    uint32_t phi_count; // of the header; they are the first nodes
    Access *accesses;
    uint32_t access_count;
    Cell cells[MAX_CELLS];
    uint32_t cell_count;
    OverlapTest tests[MAX_OVERLAP_TESTS];
    uint32_t test_count;
    Guards guards;

    uint32_t most_rounds;   // that the loop can make, as far as constants tell
    uint32_t most_at_once;  // rounds, as far as constant distances between accesses allow
    uint32_t lanes, copies; // rounds in a vector; vectors in a group of the main loop
    bool descends;          // later rounds are in lower lanes, as they are at lower addresses
    bool moves_bytes;       // it only fills and copies bytes, which lie packed in the lanes
    bool may_overlap;       // some store may be to an element that another access has in some round
    bool has_gathers;       // some load's elements are not side by side
    bool assumes_small;     // the main loop has the quick test for overflow
    bool is_tested_last;    // only counters step after its test
    const char *refusal;    // why the loop stays scalar
    Place culprit;
} Plan;

// Each step returns false after it has set the refusal.
bool plan_loop(Plan *plan);            // plan.c: all the others, in order
bool find_path(Plan *plan);            // path.c
bool classify_values(Plan *plan);      // values.c
bool find_reductions(Plan *plan);      // reductions.c
bool find_accesses(Plan *plan);        // accesses.c
bool find_dependences(Plan *plan);     // dependence.c
void choose_overflow_test(Plan *plan); // overflow.c

// Tells the options' on_loop about each loop. A plan is NULL if none was made. In report.c.
void report_loops(const Optimizer *o, Plan *const *plans);
// The words for the parts of a loop that no vector can do, or NULL. In values.c.
const char *obstacle_in(const IrInstr *instr);

static inline bool refuse(Plan *plan, Value culprit, const char *reason)
{
    plan->refusal = reason;
    plan->culprit = ir_at(plan->o->body, culprit)->place;
    return false;
}

static inline const IrInstr *instr_at(const Plan *plan, Value value)
{
    return ir_at(plan->o->body, value);
}

// NULL for a value from outside the loop.
static inline Node *node_of(const Plan *plan, Value value)
{
    uint32_t index = value < plan->table.count ? plan->table.items[value] : MAX_NODES;
    return index < plan->node_count && plan->nodes[index].value == value ? &plan->nodes[index] : NULL;
}

static inline unsigned variation_of(const Plan *plan, Value value)
{
    const Node *node = node_of(plan, value);
    return node ? node->varies : 0;
}

// NULL for a block outside the loop.
static inline PathBlock *path_block(const Plan *plan, BlockId block)
{
    const CfgNode *nodes = plan->o->cfg->nodes;
    if (!cfg_loop_holds(plan->o->cfg, plan->loop, block))
        return NULL;
    return &plan->blocks[nodes[block].position - nodes[plan->loop->header].position];
}

static inline bool is_on_path(const Plan *plan, BlockId block)
{
    const PathBlock *found = path_block(plan, block);
    return found && found->is_on_path;
}

static inline bool is_in_inner_loop(const Plan *plan, BlockId block)
{
    return plan->inner.loop && cfg_loop_holds(plan->o->cfg, plan->inner.loop, block);
}

// The block that ends in a counted loop's test.
static inline BlockId test_block(const CountedLoop *counted)
{
    return counted->o->cfg->nodes[counted->passed].dominator;
}

static inline bool is_loop_test(const Plan *plan, BlockId block)
{
    return block == test_block(&plan->counted) || (plan->inner.loop && block == test_block(&plan->inner));
}

// Whether an instruction works on lanes. A loop's own test does not count.
static inline bool has_lanes(const Plan *plan, const Node *node)
{
    const IrBody *body = plan->o->body;
    return (node->varies & BY_DATA) && node->value != ir_terminator(body, test_block(&plan->counted))->a &&
           !(plan->inner.loop && node->value == ir_terminator(body, test_block(&plan->inner))->a);
}

// What a phi of a loop's header starts as, and what it is in the next round.
static inline Value first_value(const Plan *plan, const Loop *loop, Value phi)
{
    return phi_argument(plan->o->body, instr_at(plan, phi), loop_preheader(plan->o->cfg, loop));
}

static inline Value next_value(const Plan *plan, const Loop *loop, Value phi)
{
    return phi_argument(plan->o->body, instr_at(plan, phi), loop_latch(plan->o->cfg, loop));
}

// A loop that may end in the middle, on what it finds.
static inline bool is_search(const Plan *plan)
{
    return plan->has_side_exits && !plan->inner.loop;
}

static inline bool is_contiguous(const Access *access)
{
    return access->stride == access->size || access->stride == -access->size;
}

// Whether an overflow check is left for the lanes to make. Guards stand for those of closed forms.
static inline bool needs_overflow_test(const Plan *plan, const Node *node)
{
    const IrInstr *instr = instr_at(plan, node->value);
    return (node->varies & BY_DATA) && (instr->flags & IR_CHECKED) && instr->op != IR_DIV && instr->op != IR_MOD &&
           !node->carrier;
}

#define each_node(plan, node) for (Node *node = (plan)->nodes; node < (plan)->nodes + (plan)->node_count; node++)
#define each_access(plan, access)                                                                                      \
    for (Access *access = (plan)->accesses; access < (plan)->accesses + (plan)->access_count; access++)

#endif
