// The front end of M.
#ifndef MACRAME_LANG_M_M_H
#define MACRAME_LANG_M_M_H

#include "lang/dialect.h"

extern const Dialect m_dialect;

#endif
