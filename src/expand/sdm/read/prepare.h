// Completing the definitions before a text is read.
#ifndef MACRAME_EXPAND_SDM_READ_PREPARE_H
#define MACRAME_EXPAND_SDM_READ_PREPARE_H

#include "expand/sdm/read/definitions.h"

// Checks what depends on all the files, and fills in all that is derived.
void sdm_prepare(Definitions *definitions);

#endif
