// The files that macro text may include: those inside the folders of -I, and no others.
#ifndef MACRAME_DRIVER_INCLUDES_H
#define MACRAME_DRIVER_INCLUDES_H

#include "driver/job.h"
#include "expand/expand.h"

// A file is decoded as decode_text_like does for the model.
Includer includes_create(Job *job, Text model);

#endif
