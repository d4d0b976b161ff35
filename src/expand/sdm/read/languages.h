// The base languages that are built in.
#ifndef MACRAME_EXPAND_SDM_READ_LANGUAGES_H
#define MACRAME_EXPAND_SDM_READ_LANGUAGES_H

#include "base/buffer.h"

enum { LANGUAGE_COUNT = 10 };

typedef struct {
    const char *name;
    Text settings;
} BaseLanguage;

extern const BaseLanguage sdm_languages[LANGUAGE_COUNT];

// Their names, for a message.
const char *sdm_list_languages(Arena *arena);

#endif
