// MG, the macrogenerator of the lectures: parameters go by name, and every call and parameter opens a text level.
#ifndef MACRAME_EXPAND_MG_MG_H
#define MACRAME_EXPAND_MG_MG_H

#include "expand/core.h"

extern const Engine mg_engine;

const char *mg_characters(const ExpandOptions *options);

#endif
