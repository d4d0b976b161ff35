// The state of GPM, shared by its files.
//
// A call is open from its `$` to the end of its body, in two phases. While it collects, what is read goes into its
// name and arguments, which lie side by side on a stack of receivers. At its `;` its body runs, and writes straight
// into the receiver where the call stands. That one must be free to grow, so there are two stacks, and a call collects
// on the one that its result does not go to. Neither arguments nor results are ever moved.
#ifndef MACRAME_EXPAND_GPM_MACHINE_H
#define MACRAME_EXPAND_GPM_MACHINE_H

#include "expand/definitions.h"
#include "expand/gpm/lexer.h"

enum { GPM_PARAMETERS = 10 }; // &0 to &9
enum { GPM_RECENT_BODIES = 1024 };

// A body, in one block with its pieces, its tokens and its text. The piece of the source that is being read is one
// too, with no storage and no pieces, and so is an included file.
typedef struct {
    Storage storage;
    Text text;
    bool is_source;
    Origin origin; // if it was typed in one stretch, as the source and most bodies are; else NO_ORIGIN, which is 0
    const GpmToken *tokens;
    MacroBody macro; // as a definition holds it. Its extent stands in for a place that no piece knows.
    uint32_t piece_count;
    Piece pieces[];
} GpmText;

// A stretch of the source or of a body. It becomes an Extent only for a message.
typedef struct {
    GpmText *text;
    uint64_t start; // an origin or, if the text has none, an offset
    size_t length;
} GpmSite;

// A long text in an argument: see ropes.c.
enum { GPM_FOLD_SIZE = 448 };

typedef struct GpmRope GpmRope;

typedef struct {
    size_t offset;
    GpmRope *rope;
    CallId call; // the one that the rope's own text has now come through
} GpmFold;

typedef VEC(GpmFold) GpmFolds;

typedef struct {
    GpmRope *rope;
    CallId call;
    uint32_t done; // of its folds
} GpmRopeWalk;

// Calls are numbered by their depth, from 1. Number 0 stands for the source, as a text and as a scope.
typedef struct {
    GpmSite site;
    const GpmToken *resume;                 // what follows it
    uint32_t outer_reader, outer_collector; // as they were at its `$`
    uint32_t argument_count;                // with the name; those past GPM_PARAMETERS are not told apart
    CallId record;
    bool is_applied;  // its `;` has been read
    bool is_placed;   // the places of its arguments must be passed on with them
    bool is_include;  // it reads a file, whose definitions belong where the call stands
    TrimmedLine line; // if observed: as it was at its `$`
    Scope scope;
    MappedText *stack, *destination;   // of its arguments, and of its result
    size_t bounds[GPM_PARAMETERS + 1]; // argument i lies between i and i + 1
    uint64_t result_start;             // if observed: the length of its destination when it opened
    uint64_t
        outer_receivers; // if observed: how many the calls around it have, but for the collector once it is applied
} GpmCall;

typedef struct {
    Expander *expander;
    GpmText *text;      // the one being read
    GpmCall *reader;    // the call whose body that is
    GpmCall *collector; // the innermost call that is collecting
    GpmCall *top;       // the innermost call
    MappedText *target; // its stack or, if no call is collecting, the output
    VEC(GpmCall) calls; // as far as they were ever used
    MappedText stacks[2];
    GpmFolds folds[2];    // on each stack, in order
    GpmRope *newest_rope; // NULL if there are no folds
    VEC(GpmRopeWalk) walk;
    Definitions definitions;
    GpmText *source;
    GpmText *recent_bodies[GPM_RECENT_BODIES];

    bool shortens_leaves;
    bool observed;     // by a trace, a map, line directives or --trim
    bool watches_text; // for --trim, or because it is dropped
    struct {
        uint32_t call; // the outermost open DEF whose `;` seems to be missing, or 0
        Extent at;     // the end of its quotation
    } run_on;
    GpmLexer source_lexer, file_lexer, body_lexer;
    GpmSyntax syntax;
} Gpm;

// bodies.c
// `typed` are the pieces of the text, and `call` is the DEF or UPDATE.
const MacroBody *gpm_make_body(Gpm *gpm, Text text, const PieceRange *typed, Extent call);

// One that yields the text as it is.
const MacroBody *gpm_make_literal(Gpm *gpm, Text text, Extent typed);

// ropes.c
// For one of at least GPM_FOLD_SIZE bytes. False if it is simply to be copied.
bool gpm_pass_long_parameter(Gpm *gpm, uint32_t number);
// Before a built-in macro reads them.
void gpm_unfold_arguments(Gpm *gpm, GpmCall *call);
// Before the call's arguments are taken off the stack.
void gpm_drop_folds(Gpm *gpm, const GpmCall *call);
void gpm_keep_ropes(const Gpm *gpm, Input *input);

// files.c
// Makes the innermost call, an INCLUDE, read its file. The result has one user.
GpmText *gpm_open_file(Gpm *gpm);
void gpm_close_file(Gpm *gpm);

// slips.c
// Warns of pasted characters that a text's calls do not read as they look.
void gpm_check_pasted(Gpm *gpm, GpmText *text, const GpmTokens *tokens);
// At a GPM_RUN_ON.
void gpm_note_run_on(Gpm *gpm, const GpmToken *token);
// When a DEF has found its `;`.
void gpm_check_run_on(Gpm *gpm);
// Stops the expansion if the name is undefined only because its definition is still open.
void gpm_blame_open_definition(Gpm *gpm, Text name);
_Noreturn void gpm_fail_unclosed_call(Gpm *gpm);

// places.c
// Of a site in a body that has no origin.
Extent gpm_scattered_extent(GpmSite site);
// Says that the last `length` bytes of the target were copied from this offset in a text, if that may matter.
void gpm_note_text(Gpm *gpm, const GpmText *text, size_t offset, size_t length);
// The same for a parameter of the call whose body is being read.
void gpm_note_parameter(Gpm *gpm, uint32_t number);
void gpm_keep(void *state, Input *input);
OpenCall gpm_open_call(void *state, uint64_t depth);
_Noreturn void gpm_fail_missing(Gpm *gpm, const GpmCall *call, uint32_t number, GpmSite site);

// builtins.c
enum { GPM_BUILTIN_DEF, GPM_BUILTIN_INCLUDE }; // the numbers of those two
// And the macros of -D.
void gpm_define_builtins(Gpm *gpm);
// Does the work of the innermost call, whose arguments are complete. Of INCLUDE, it only checks them.
void gpm_run_builtin(Gpm *gpm, uint32_t builtin);

// steps.c. The first three are called only if the machine is observed.
// Before the call is put on the stack.
void gpm_observe_open(Gpm *gpm, GpmCall *call);
void gpm_observe_enter(Gpm *gpm, Text body);
// Before the call is taken off the stack.
void gpm_observe_leave(Gpm *gpm);
// Copies a token's text, if the machine watches text.
void gpm_watch_text(Gpm *gpm, const GpmToken *token);
void gpm_trace_definition(void *state, TraceKind kind, const Definition *definition);

static inline uint32_t gpm_number_of(const GpmCall *call)
{
    return (uint32_t)call->scope.level;
}

static inline bool gpm_is_collecting(const Gpm *gpm)
{
    return gpm->target != &gpm->expander->output;
}

// The length of all that has gone where text is going now.
static inline uint64_t gpm_target_length(const Gpm *gpm)
{
    return gpm_is_collecting(gpm) ? gpm->target->length : expander_output_length(gpm->expander);
}

static inline const char *gpm_spelling(const Gpm *gpm, GpmRole role)
{
    return alphabet_spell(gpm->expander->arena, &gpm->syntax.alphabet, role);
}

// Valid until the call's stack grows.
static inline Text gpm_argument(const GpmCall *call, uint32_t number)
{
    return (Text){call->stack->bytes + call->bounds[number], call->bounds[number + 1] - call->bounds[number]};
}

// Of a token's special character, in the text being read.
static inline GpmSite gpm_site(const Gpm *gpm, const GpmToken *token)
{
    return (GpmSite){gpm->text, gpm->text->origin + token->mark, token->mark_length};
}

static inline uint64_t gpm_site_end(const Gpm *gpm, const GpmToken *token)
{
    return gpm->text->origin + token->mark + token->mark_length;
}

static inline Extent gpm_extent(GpmSite site)
{
    return site.text->origin != NO_ORIGIN ? (Extent){site.start, site.length} : gpm_scattered_extent(site);
}

// The body that this DEF or UPDATE lately made of the text at this origin, or NULL.
static inline const MacroBody *gpm_recent_body(const Gpm *gpm, Origin call, Origin origin, size_t length)
{
    const GpmText *body = gpm->recent_bodies[call % GPM_RECENT_BODIES];
    bool is_same = body && body->macro.extent.origin == call && body->origin == origin && body->text.length == length;
    return is_same ? &body->macro : NULL;
}

// Only code can fail once it is in a body, so messages need not know where any other text was typed.
static inline void gpm_copy_text(Gpm *gpm, const GpmToken *token)
{
    mapped_append_padded(gpm->expander, gpm->target, gpm->text->text.bytes + token->offset, token->length);
    if (gpm->expander->tracks_origins || token->quoting == GPM_QUOTED_CODE)
        gpm_note_text(gpm, gpm->text, token->offset, token->length);
}

static inline void gpm_copy_parameter(Gpm *gpm, uint32_t number)
{
    const GpmCall *reader = gpm->reader;
    size_t start = reader->bounds[number], length = reader->bounds[number + 1] - start;
    if (length >= GPM_FOLD_SIZE && gpm_pass_long_parameter(gpm, number))
        return;
    mapped_append_from(gpm->expander, gpm->target, reader->stack, start, length);
    if (reader->is_placed)
        gpm_note_parameter(gpm, number);
}

// Where a definition goes if its DEF stands in this call.
static inline Scope *gpm_scope_in(const Gpm *gpm, GpmCall *call)
{
    while (call->is_include)
        call--;
    return gpm->syntax.strachey ? &gpm->collector->scope : &call->scope;
}

#endif
