// Callers index the array of MacrameDiagnostic, so that record cannot grow. What came later is in MacrameDetail.
#include "driver/export.h"

_Static_assert((int)KIND_LIMIT == (int)MACRAME_KIND_LIMIT, "the kinds are in one order");

static MacrameDiagnostic export_diagnostic(Arena *arena, const Diagnostic *diagnostic)
{
    static const MacrameSeverity severities[] = {
        [SEVERITY_ERROR] = MACRAME_ERROR, [SEVERITY_WARNING] = MACRAME_WARNING, [SEVERITY_NOTE] = MACRAME_NOTE};
    MacrameNote *notes = arena_array(arena, MacrameNote, diagnostic->notes.count), *next = notes;
    vec_each (const Note, note, &diagnostic->notes)
        *next++ = (MacrameNote){note->location.file, note->location.line, note->location.column, note->message};
    const Location *at = &diagnostic->location;
    return (MacrameDiagnostic){
        severities[diagnostic->severity], at->file, at->line, at->column, diagnostic->message, notes,
        diagnostic->notes.count};
}

static const MacrameDetail *export_detail(Arena *arena, const Diagnostic *diagnostic)
{
    MacrameEdit *edits = arena_array(arena, MacrameEdit, diagnostic->fix.count), *next = edits;
    vec_each (const PlacedEdit, edit, &diagnostic->fix) {
        const Location *at = &edit->location;
        *next++ = (MacrameEdit){at->file, at->line, at->column, at->end_line, at->end_column, edit->text};
    }
    MacrameDetail *detail = arena_new(arena, MacrameDetail);
    *detail = (MacrameDetail){(MacrameKind)diagnostic->kind, diagnostic->location.end_line,
                              diagnostic->location.end_column, edits, diagnostic->fix.count};
    return detail;
}

void export_diagnostics(Arena *arena, const Diagnostics *diagnostics, MacrameResult *result)
{
    uint32_t count = diagnostics->list.count;
    MacrameDiagnostic *exported = arena_array(arena, MacrameDiagnostic, count);
    const MacrameDetail **details = arena_array(arena, const MacrameDetail *, count);
    for (uint32_t i = 0; i < count; i++) {
        exported[i] = export_diagnostic(arena, diagnostics->list.items[i]);
        details[i] = export_detail(arena, diagnostics->list.items[i]);
    }
    result->diagnostics = exported;
    result->details = details;
    result->diagnostic_count = count;
}
