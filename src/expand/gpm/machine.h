// The state of GPM, shared by its files.
//
// A call is open from its `$` to the end of its body, in two phases. While it collects, what is read goes into its
// name and arguments, on the stack of receivers. At its `;` these move to the stack of arguments, and its body runs,
// writing straight into the receiver where the call stands. So a result is never copied or read again.
#ifndef MACRAME_EXPAND_GPM_MACHINE_H
#define MACRAME_EXPAND_GPM_MACHINE_H

#include "expand/definitions.h"
#include "expand/gpm/lexer.h"

enum { GPM_PARAMETERS = 10 }; // &0 to &9
enum { GPM_RECENT_BODIES = 127 };

// A body, in one block with its pieces, its tokens and its text. The piece of the source that is being read is one
// too, with no storage and no pieces.
typedef struct {
    Storage storage;
    Text text;
    bool is_source;
    Origin origin; // of the source's piece; 0 for a body
    const GpmToken *tokens;
    Extent definition; // stands in for a place that no piece knows
    uint32_t leaf_needs;
    uint32_t piece_count;
    Piece pieces[];
} GpmText;

// A stretch of the source or of a body. It becomes an Extent only for a message.
typedef struct {
    GpmText *text;
    uint64_t start; // an origin in the source, or an offset in a body
    size_t length;
} GpmSite;

// Calls are numbered by their depth, from 1. Number 0 stands for the source, as a text and as a scope.
typedef struct {
    GpmSite site;
    const GpmToken *resume;                 // what follows it
    uint32_t outer_reader, outer_collector; // as they were at its `$`
    uint32_t argument_count;                // with the name; those past GPM_PARAMETERS are not told apart
    CallId record;
    bool running;
    Scope scope;
    size_t result_start;               // in the receivers
    size_t base;                       // the same or, once it is running, in the arguments
    size_t bounds[GPM_PARAMETERS + 1]; // argument i lies between i and i + 1, counted from `base`
    uint64_t output_start;             // for the map
} GpmCall;

typedef struct {
    Expander *expander;
    GpmText *text;      // the one being read
    GpmCall *reader;    // the call whose body that is
    GpmCall *collector; // the innermost call that is collecting
    GpmCall *top;       // the innermost call
    MappedText *target; // the receivers or, if no call is collecting, the output
    VEC(GpmCall) calls; // as far as they were ever used
    MappedText receivers, arguments;
    Definitions definitions;
    GpmText *source;
    GpmText *recent_bodies[GPM_RECENT_BODIES];

    bool traced, shortens_leaves;
    uint64_t receiver_count; // open and closed, for the trace
    GpmLexer source_lexer, body_lexer;
    GpmSyntax syntax;
} Gpm;

static inline uint32_t gpm_number_of(const GpmCall *call)
{
    return (uint32_t)call->scope.level;
}

static inline bool gpm_is_collecting(const Gpm *gpm)
{
    return gpm->target == &gpm->receivers;
}

static inline Text gpm_part(const MappedText *stack, const GpmCall *call, uint32_t number)
{
    return (Text){stack->bytes + call->base + call->bounds[number], call->bounds[number + 1] - call->bounds[number]};
}

static inline Text gpm_argument(const Gpm *gpm, const GpmCall *call, uint32_t number)
{
    return gpm_part(call->running ? &gpm->arguments : &gpm->receivers, call, number);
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

// Most bodies were typed in one stretch, as the source is. Its origin, or NO_ORIGIN.
static inline Origin gpm_stretch(const GpmText *text)
{
    if (text->is_source)
        return text->origin;
    bool is_one = text->piece_count == 1 && text->pieces->length == text->text.length && text->pieces->copied;
    return is_one ? text->pieces->origin : NO_ORIGIN;
}

// bodies.c
// `typed` are the pieces of the text, and `call` is the DEF or UPDATE.
MacroBody gpm_make_body(Gpm *gpm, Text text, const PieceRange *typed, Extent call);

// places.c
Extent gpm_extent(GpmSite site);
// Says that the last `length` bytes of the target were copied from this offset in a text.
void gpm_note_text(Gpm *gpm, const GpmText *text, size_t offset, size_t length);
// The same for the name and for an argument of the call whose body is being read.
void gpm_note_name(Gpm *gpm, size_t length);
void gpm_note_argument(Gpm *gpm, Text argument);
void gpm_keep(void *state, Input *input);
OpenCall gpm_open_call(void *state, uint64_t depth);
_Noreturn void gpm_fail_missing(Gpm *gpm, const GpmCall *call, uint32_t number, GpmSite site);

// builtins.c
void gpm_define_builtins(Gpm *gpm);
// Does the work of the innermost call, whose arguments are complete, and takes them off the receivers.
void gpm_run_builtin(Gpm *gpm, uint32_t builtin);
// Does the work of a call with plain arguments that was not opened. False if it must be opened after all.
bool gpm_run_plain_builtin(Gpm *gpm, uint32_t builtin, const Text *arguments, const GpmToken *first,
                           const GpmToken *last);
// Ends the definitions that belong to the innermost call.
void gpm_end_scope(Gpm *gpm);

// steps.c
void gpm_trace_enter(Gpm *gpm, Text body);
// Before the call is taken off the stack.
void gpm_trace_leave(Gpm *gpm, Text name);
void gpm_trace_definition(Gpm *gpm, TraceKind kind, const Definition *definition);

#endif
