// The state of GPM, shared by its files.
//
// A call is open from its `$` to the end of its body, in two phases. While it collects, what is read goes into its
// name and arguments, on the stack of receivers. At its `;` these move to the stack of arguments, and its body runs,
// writing straight into the receiver where the call stands. So a result is never copied or read again.
#ifndef MACRAME_EXPAND_GPM_MACHINE_H
#define MACRAME_EXPAND_GPM_MACHINE_H

#include "expand/alphabet.h"
#include "expand/definitions.h"

// The first six are in the order of --chars.
typedef enum { GPM_CALL = 1, GPM_SEPARATOR, GPM_END, GPM_OPEN, GPM_CLOSE, GPM_PARAMETER, GPM_COMMENT } GpmRole;

enum { GPM_PARAMETERS = 10 }; // &0 to &9

// The storage of a body. The text follows the pieces.
typedef struct {
    Storage storage;
    Text text;
    Extent definition; // stands in for a place that no piece knows
    uint32_t piece_count;
    Piece pieces[];
} GpmBody;

// A stretch of the source or of a body. It becomes an Extent only for a message.
typedef struct {
    const GpmBody *body; // NULL for the source
    uint64_t start;      // an offset in the body, or an origin
    size_t length;
} GpmSite;

// Calls are numbered by their depth, from 1. Number 0 stands for the source, as a text and as a scope.
typedef struct {
    GpmSite site;
    uint32_t outer_reader, outer_collector; // as they were at its `$`
    uint32_t argument_count;                // with the name; those past GPM_PARAMETERS are not told apart
    uint32_t open_count;                    // of the receivers, while it collects
    CallId record;
    GpmBody *body; // NULL until it runs
    Scope scope;
    size_t result_start;               // in the receivers
    size_t bounds[GPM_PARAMETERS + 1]; // argument i lies between i and i + 1, counted from `base`
    size_t base;                       // in the receivers or, once it runs, in the arguments
    uint64_t yield_start;              // for the map: in the receivers, or in the output
} GpmCall;

typedef struct {
    Expander *expander;
    const char *at, *end; // what is left of the text being read
    GpmBody *body;        // that text, or NULL for the source
    uint32_t reader;      // the call whose body it is
    uint32_t collector;   // the innermost call that is collecting
    MappedText *target;   // its receiver, or the output
    size_t solid_length;  // white space in the receivers before this is not to be dropped
    GpmSite quotation;    // the outermost one that is open; empty if none is

    GpmCall *top;
    VEC(GpmCall) calls;
    MappedText receivers, arguments;
    uint64_t closed_count; // of the receivers of all open calls
    Definitions definitions;

    bool strachey, traced;
    Alphabet alphabet;
    ByteSet source_stops, body_stops, call_stops, quotation_stops;
} Gpm;

static inline Text gpm_argument(const Gpm *gpm, const GpmCall *call, uint32_t number)
{
    const MappedText *stack = call->body ? &gpm->arguments : &gpm->receivers;
    return (Text){stack->bytes + call->base + call->bounds[number], call->bounds[number + 1] - call->bounds[number]};
}

// places.c
Extent gpm_extent(GpmSite site);
// Makes the body of a definition from an argument of the innermost call.
MacroBody gpm_make_body(Gpm *gpm, uint32_t number);
// Says that the last `length` bytes of the target were copied from `bytes`, in a body or else in the source.
void gpm_note_text(Gpm *gpm, const GpmBody *body, const char *bytes, size_t length);
// The same for an argument of the call whose body is being read.
void gpm_note_argument(Gpm *gpm, Text argument);
void gpm_keep(void *state, Input *input);
OpenCall gpm_open_call(void *state, uint64_t depth);
_Noreturn void gpm_fail_missing(Gpm *gpm, const GpmCall *call, uint32_t number, GpmSite site);

// builtins.c
void gpm_define_builtins(Gpm *gpm);
// Does the work of the innermost call, whose arguments are complete, and takes them off the receivers.
void gpm_run_builtin(Gpm *gpm, uint32_t builtin);
// Ends the definitions that belong to the innermost call.
void gpm_end_scope(Gpm *gpm);

// steps.c
void gpm_trace_enter(Gpm *gpm, Text body);
// Before the call is taken off the stack.
void gpm_trace_leave(Gpm *gpm, Text name);
void gpm_trace_definition(Gpm *gpm, TraceKind kind, const Definition *definition);

#endif
