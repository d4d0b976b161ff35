// Reading JSON, as RFC 8259 gives it, into a tree.
#ifndef MACRAME_SERVER_JSON_READER_H
#define MACRAME_SERVER_JSON_READER_H

#include "base/buffer.h"

enum { JSON_MAX_DEPTH = 100, JSON_MAX_VALUES = 1000000 };

typedef enum { JSON_NULL, JSON_FALSE, JSON_TRUE, JSON_NUMBER, JSON_STRING, JSON_ARRAY, JSON_OBJECT } JsonKind;

typedef struct Json Json;

struct Json {
    JsonKind kind;
    Text key;  // of a member of an object
    Text text; // a number as it is written; a string in valid UTF-8, with a zero byte after it
    const Json *first, *next;
};

// NULL on failure, and then `problem` says why. A broken character in a string becomes U+FFFD.
const Json *json_read(Arena *arena, Text text, const char **problem);

// All of these take NULL for a value that is not there.
// The member at a path such as "textDocument.uri", or NULL.
const Json *json_member(const Json *value, const char *path);
// NULL unless it is a string without a zero byte.
const char *json_string_of(const Json *value);
// False unless it is a whole number that is not negative. A larger one than fits gives the largest that does.
bool json_count_of(const Json *value, uint32_t *count);

static inline bool json_is(const Json *value, JsonKind kind)
{
    return value && value->kind == kind;
}

// The first element, or NULL.
static inline const Json *json_elements(const Json *value)
{
    return json_is(value, JSON_ARRAY) ? value->first : NULL;
}

#endif
