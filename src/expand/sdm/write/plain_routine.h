// Running a plain routine: one of strings, parameters and `if`, for a call that match/quick.c has matched.
#ifndef MACRAME_EXPAND_SDM_WRITE_PLAIN_ROUTINE_H
#define MACRAME_EXPAND_SDM_WRITE_PLAIN_ROUTINE_H

#include "expand/sdm/match/quick.h"

typedef struct {
    Quick quick;
    char *out, *out_end; // INPUT_PADDING more bytes can be written
    bool to_result;      // `out` lies in the results, so each text gets a segment
    uint32_t calls;      // that have been expanded
} PlainWriter;

// Whether the macro's R-expression and routine are both of the kind that this takes.
bool sdm_is_usual(const Definitions *definitions, const Macro *macro);

// Whether the routine can write no reserved string of its own, nor join one from its parameters.
bool sdm_is_inert(const Starts *starts, const Macro *macro);

// A call that has matched.
typedef struct {
    const Macro *macro;
    QuickCall captures;
    bool awaits_em;
    uint32_t unwritten; // the parameters that may hold calls, and have not been expanded
} PlainCall;

// The rest answers NULL or false if in doubt, and may have written something then.

// Returns the end of the call.
static inline const char *sdm_match_plain(PlainWriter *writer, QuickToken reserved, bool em_awaited, PlainCall *call)
{
    call->macro = reserved.macro;
    writer->quick.is_clean = true;
    call->awaits_em = em_awaited || reserved.macro->closes_with_em;
    return reserved.macro->is_usual
               ? sdm_match_quickly(&writer->quick, reserved.macro, reserved.end, em_awaited, &call->captures)
               : NULL;
}

bool sdm_run_plain_routine(PlainWriter *writer, PlainCall *call);
// Also false if the result would have to be read again.
bool sdm_write_plain_call(PlainWriter *writer, PlainCall *call);

#endif
