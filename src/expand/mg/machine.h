// The state of MG, shared by its files: a stack of text levels, as the lectures draw it.
#ifndef MACRAME_EXPAND_MG_MACHINE_H
#define MACRAME_EXPAND_MG_MACHINE_H

#include "expand/definitions.h"
#include "expand/mg/syntax.h"

// A parsed text: the construct that is being read from the source, or the copy that a definition made of itself.
// The definitions nested in a copy share it.
typedef struct {
    Storage storage;
    const char *bytes;
    Origin origin;
    MgNode nodes[];
} MgText;

enum { MG_SHORT_VALUE = 2 * SCAN_WIDTH };
#define MG_NO_VALUE UINT32_MAX

// As typed, and with its value if that is known: see values.h.
typedef struct {
    const MgNode *part;
    uint32_t call;         // the level of the call in which it was typed
    uint32_t value_length; // or MG_NO_VALUE
    union {
        char short_value[MG_SHORT_VALUE];
        uint64_t long_value; // its position among all that ever were in long_values
    };
} MgParameter;

// The status descriptor: what is being read, where its parameters come from, and where it goes.
typedef struct {
    MgText *text;
    MappedText *target;
    uint32_t supplier; // the level of the call that `&1` refers to, or 0
    CallId record;     // of the innermost call
} MgStatus;

typedef struct {
    const MgNode *site; // the call, `&1` or conditional that opened it; the level below goes on after this
    MgStatus below;
    Scope scope;    // an include has the level of the scope in which it stands
    uint64_t start; // the target's length when it opened
    uint64_t mark;  // operands: where the left one ends. An include: where its name starts. A parameter: the count of
                    // effects when it opened.
    uint32_t parameter; // a call: the first of its own. A parameter: itself.
    TrimmedLine line;   // an include: as it was at the call
} MgLevel;

typedef struct {
    Expander *expander;
    MgStatus status;
    MgLevel *top;
    VEC(MgLevel) levels; // number 0 is the source
    VEC(MgParameter) parameters;
    MappedText operands;
    Buffer long_values;
    uint64_t dropped_values;     // the bytes that were once in long_values
    uint64_t effect_count;       // of the calls and definitions so far
    uint64_t substitutions_left; // in this construct of the source
    bool global, traced, shortens_leaves, trims;
    TrimmedLine line_at_call; // for --trim: as it was before the last node
    MgText *source;
    MgText *include_body; // expands the name, and then reads the file
    Definitions definitions;
    MgParser parser, file_parser;
    Buffer reading; // for the trace
} Mg;

static inline Text mg_spelling(const MgText *text, const MgNode *node)
{
    return (Text){text->bytes + node->offset, node->length};
}

static inline Text mg_name(const MgText *text, const MgNode *head)
{
    return (Text){text->bytes + head->offset + head->mark_length, head->name_length};
}

static inline Extent mg_extent(const MgText *text, const MgNode *node)
{
    return (Extent){text->origin + node->offset, node->length};
}

static inline Text mg_level_name(const MgLevel *level)
{
    return mg_name(level->below.text, level->site);
}

// The parameter that an `&1` to `&9` in the text being read stands for, or NULL.
static inline MgParameter *mg_supplied(const Mg *mg, uint32_t number)
{
    const MgLevel *call = &mg->levels.items[mg->status.supplier];
    return number - 1 < call->site->part_count ? &mg->parameters.items[call->parameter + number - 1] : NULL;
}

// The status in which a parameter was typed.
static inline const MgStatus *mg_typed_in(const Mg *mg, const MgParameter *parameter)
{
    return &mg->levels.items[parameter->call].below;
}

// Whether a parameter is all free text.
static inline bool mg_is_plain(const MgNode *part)
{
    return part->size == 1;
}

// NULL unless a part holds just one node, besides the one that ends it.
static inline const MgNode *mg_sole_node(const MgNode *part)
{
    return part->size == 3 ? part + 1 : NULL;
}

// NULL unless a part is nothing but an `&1` to `&9` that a call supplies.
static inline const MgParameter *mg_handed_on(const Mg *mg, const MgNode *part)
{
    const MgNode *node = mg_sole_node(part);
    return node && node->kind == MG_PARAMETER ? mg_supplied(mg, node->detail) : NULL;
}

static inline bool mg_yields_output(const Mg *mg)
{
    return mg->status.target != &mg->operands;
}

static inline uint64_t mg_target_length(const Mg *mg)
{
    return mg_yields_output(mg) ? expander_output_length(mg->expander) : mg->operands.length;
}

// files.c
// Defines the macros of -D.
void mg_predefine(Mg *mg);
// These two return the next node. The first is called when the level of an `$include` has opened.
const MgNode *mg_start_include(Mg *mg);
const MgNode *mg_open_file(Mg *mg);
// At MG_END_FILE, before the level closes.
void mg_close_file(Mg *mg);

// interpret.c
// Runs a construct of the source, from its first node to MG_STOP.
void mg_interpret(Mg *mg, const MgNode *node);

// steps.c. Each is called after its step. The site is in the text that is being read, unless a level has just opened.
void mg_trace_open(Mg *mg, Text text);
// `level` is the one that has ended.
void mg_trace_close(Mg *mg, const MgLevel *level);
void mg_trace_arithmetic(Mg *mg, TraceKind kind, const MgNode *site, Text text);
void mg_trace_definition(void *state, TraceKind kind, const Definition *definition);

#endif
