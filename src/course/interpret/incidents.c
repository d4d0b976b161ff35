// What the interpreter notes on its way, and the ways in which it stops early.
#include "course/interpret/interpreter.h"

enum { ERROR_STATUS = 3 };

void note_incident(Interpreter *in, IncidentKind kind, Place place)
{
    uint32_t offset = place - in->program->texts[0]->base;
    if (in->noted[offset] & 1U << kind)
        return;
    in->noted[offset] |= 1U << kind;
    vec_push(in->arena, &in->result->incidents, (Incident){kind, offset});
}

static _Noreturn void stop(Interpreter *in, RunEnd end)
{
    in->result->end = end;
    longjmp(in->stop, 1);
}

_Noreturn void stop_with_error(Interpreter *in, IncidentKind kind, Place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(in->arena, format, arguments);
    va_end(arguments);
    Position position = sources_position(in->program->module.sources, place, NULL);
    note_incident(in, kind, place);
    in->result->error = arena_printf(in->arena, "%u:%u: runtime error: %s", position.line, position.column, message);
    in->result->status = ERROR_STATUS;
    in->result->round = in->loops.count ? vec_last(&in->loops).round : 0;
    stop(in, kind == INCIDENT_INDEX && has_variant(in, VARIANT_NO_CHECKS) ? RUN_UNDEFINED : RUN_FAILED);
}

void note_or_stop(Interpreter *in, IncidentKind kind, Place place, const char *format, ...)
{
    note_incident(in, kind, place);
    if (has_variant(in, VARIANT_LENIENT))
        return;
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(in->arena, format, arguments);
    va_end(arguments);
    stop_with_error(in, kind, place, "%s", message);
}

_Noreturn void abandon_run(Interpreter *in)
{
    RunningLoop longest = {in->statement, 0};
    vec_each (RunningLoop, loop, &in->loops)
        if (loop->round > longest.round)
            longest = *loop;
    note_incident(in, INCIDENT_TOO_LONG, longest.place);
    stop(in, RUN_ABANDONED);
}
