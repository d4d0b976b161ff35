// All that an engine builds on. Reading, recording calls for the map, and tracing are declared here.
#ifndef MACRAME_EXPAND_CORE_H
#define MACRAME_EXPAND_CORE_H

#include "expand/append.h"

// Reads more of the text into the window, in whole characters. False at its end. The bytes from input.next on stay, but
// may move, so pointers into the window go stale. Stops the expansion if they are more than --max-text.
bool expander_read(Expander *expander);
// Reads until `count` bytes follow input.next. False if the text ends first.
bool expander_need(Expander *expander, size_t count);

// Only if expander->mapped: remembers a call for the pieces that come through it.
CallId expander_record_call(Expander *expander, Text name, Extent at, CallId parent);
// The same in two steps, so that a call that leaves no text costs little. It is either completed or forgotten.
CallId expander_begin_record(Expander *expander, CallId parent);
void expander_complete_record(Expander *expander, CallId call, Text name, Extent at);
// All those begun since are forgotten too.
void expander_forget_record(Expander *expander, CallId call);

// Only if options.trace: fills in the event's place and output length, and hands it over. After the last event that
// is wanted, options.trace is NULL.
void expander_trace(Expander *expander, TraceEvent *event, Extent at);

#endif
