// The front end of Macro.
#ifndef MACRAME_LANG_MACRO_MACRO_H
#define MACRAME_LANG_MACRO_MACRO_H

#include "lang/dialect.h"

extern const Dialect macro_dialect;

#endif
