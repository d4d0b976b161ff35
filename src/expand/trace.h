// The steps of an expansion as data, for --trace and for the page that steps through them.
// Each event shows the whole state after its step, so a reader need remember nothing.
#ifndef MACRAME_EXPAND_TRACE_H
#define MACRAME_EXPAND_TRACE_H

#include "source/source.h"

typedef enum {
    TRACE_ENTER,           // a call's body starts: for GPM, once its name and arguments are complete
    TRACE_LEAVE,           // a call has ended
    TRACE_DEFINE,          // a definition was added
    TRACE_UPDATE,          // GPM: a definition got a new body
    TRACE_UNDEFINE,        // a definition ended with its call or level
    TRACE_ENTER_PARAMETER, // MG: a level opens for a parameter, or for an operand of a comparison or of arithmetic
    TRACE_LEAVE_PARAMETER, // MG: that level ends
    TRACE_MATCH,           // SDM: a call matched its macro's R-expression
} TraceKind;

// By kind: the word for a step, in a printed trace and on the page.
extern const char *const trace_verbs[];

// A parameter (labelled "&1", or with SDM's number), a receiver ("open" or "closed"), or a definition (its name).
typedef struct {
    Text label, text;
    Span span; // where it was typed, if that is known and in a SourceText; else it starts at NO_PLACE
} TraceItem;

enum { TRACE_LIST_LIMIT = 12 };

// The stacks can be deep, so a list holds only their newest TRACE_LIST_LIMIT entries, newest first.
typedef struct {
    const TraceItem *items;
    uint32_t count;
    uint64_t omitted;
} TraceList;

// All that it points to is valid only during the callback.
typedef struct {
    TraceKind kind;
    uint64_t level; // after the step. MG: the text level. GPM and SDM: the number of open calls.
    Text name;      // the macro's, or "&1" for a parameter
    // The call, the definition or the `&1` that made this step. The span is as in a TraceItem.
    const char *file;
    uint32_t line, column;
    Span span;
    // Entering: the text that is read next. Leaving a GPM or SDM call: its result, unless that went straight to the
    // output. Leaving an operand or arithmetic in MG: its value. A definition: its body. A match: the numbered
    // R-expression.
    Text text;
    uint64_t output_length; // bytes that this text has yielded so far
    TraceList parameters;   // in their own order, and all of them for SDM
    TraceList receivers;    // GPM
    TraceList definitions;  // GPM and MG: those alive, built-in ones aside
    // MG's status descriptor: what the current level reads ("the source", "the body of F", "&1 of F"), and the level
    // whose call supplies `parameters`, or 0.
    Text reading;
    uint64_t parameter_level;
} TraceEvent;

// "&0" to "&9".
Text trace_parameter_label(unsigned number);
// Appends the lines that --trace prints for an event.
void trace_render(const TraceEvent *event, Buffer *out);
// Appends a text on one line, in UTF-8 and with control characters escaped. It is cut after about `limit` bytes.
void trace_write_text(Buffer *out, Text text, size_t limit);

#endif
