// Diagnostics as the text or JSON that a user or a grader reads.
#ifndef MACRAME_SOURCE_RENDER_H
#define MACRAME_SOURCE_RENDER_H

#include "source/diagnostics.h"

const char *severity_name(Severity severity);
const char *kind_name(DiagnosticKind kind);
// The message, its source line with the span underlined, and its notes. No control character of the source gets
// through.
void render_diagnostic(Buffer *out, const Diagnostic *diagnostic, bool in_colour);
// One object, on one line.
void render_diagnostic_json(Buffer *out, const Diagnostic *diagnostic);

#endif
