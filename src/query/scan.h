// Finding the mentions: one scan for each notation.
#ifndef MACRAME_QUERY_SCAN_H
#define MACRAME_QUERY_SCAN_H

#include "query/mentions.h"

Mentions *mentions_find(const Subject *subject, Place cursor);

#endif
