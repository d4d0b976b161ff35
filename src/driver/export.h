// Diagnostics as macrame.h shows them.
#ifndef MACRAME_DRIVER_EXPORT_H
#define MACRAME_DRIVER_EXPORT_H

#include "macrame.h"
#include "source/diagnostics.h"

// Fills in the result's diagnostics and their details, which point into the list's own strings.
void export_diagnostics(Arena *arena, const Diagnostics *diagnostics, MacrameResult *result);

#endif
