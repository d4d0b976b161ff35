// Floats as the text of another language.
#ifndef MACRAME_BASE_NUMBER_H
#define MACRAME_BASE_NUMBER_H

#include "base/buffer.h"

// With the fewest digits that give the value back, and a point whatever the locale has. The number is finite and has no
// sign.
void write_shortest_float(Buffer *out, double magnitude);

#endif
