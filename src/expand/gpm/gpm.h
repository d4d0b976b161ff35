// GPM, Strachey's General Purpose Macrogenerator: arguments go by value, and even a macro's name is computed.
#ifndef MACRAME_EXPAND_GPM_GPM_H
#define MACRAME_EXPAND_GPM_GPM_H

#include "expand/gpm/lexer.h"

extern const Engine gpm_engine;

#endif
