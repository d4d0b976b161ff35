// Recursive descent. Each function takes its part of the text, and returns false if that is not there.
#include "server/json_reader.h"

#include <ctype.h>

#include "base/utf8.h"

enum { HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, SURROGATE_BITS = 10, FIRST_PAIRED = 0x10000 };
enum { DECIMAL = 10, HEXADECIMAL = 16, ESCAPE_DIGITS = 4 };

typedef struct {
    Arena *arena;
    const char *at, *end;
    uint32_t depth, value_count;
    const char *limit; // the one that was passed
} Reader;

static bool take(Reader *reader, const char *word)
{
    size_t length = strlen(word);
    bool is_here = (size_t)(reader->end - reader->at) >= length && memcmp(reader->at, word, length) == 0;
    reader->at += is_here ? length : 0;
    return is_here;
}

static bool take_one_of(Reader *reader, const char *bytes)
{
    bool is_here = reader->at < reader->end && *reader->at && strchr(bytes, *reader->at);
    reader->at += is_here;
    return is_here;
}

static bool take_all_of(Reader *reader, const char *bytes)
{
    const char *start = reader->at;
    while (take_one_of(reader, bytes))
        continue;
    return reader->at > start;
}

static bool take_sign(Reader *reader, const char *sign)
{
    take_all_of(reader, " \t\r\n");
    return take(reader, sign);
}

// number -> [-] (0 | digits) [. digits] [(e | E) [+ | -] digits]
static bool read_number(Reader *reader, Json *value)
{
    static const char digits[] = "0123456789";
    const char *start = reader->at;
    take(reader, "-");
    bool is_sound =
        (take(reader, "0") || take_all_of(reader, digits)) && (!take(reader, ".") || take_all_of(reader, digits));
    if (is_sound && take_one_of(reader, "eE")) {
        take_one_of(reader, "+-");
        is_sound = take_all_of(reader, digits);
    }
    value->text = (Text){start, (size_t)(reader->at - start)};
    return is_sound;
}

static bool read_code_unit(Reader *reader, uint32_t *unit)
{
    *unit = 0;
    for (int i = 0; i < ESCAPE_DIGITS; i++) {
        if (!take_one_of(reader, "0123456789abcdefABCDEF"))
            return false;
        int digit = tolower(reader->at[-1]);
        *unit = *unit * HEXADECIMAL + (uint32_t)(digit <= '9' ? digit - '0' : digit - 'a' + DECIMAL);
    }
    return true;
}

static bool is_surrogate(uint32_t unit, uint32_t first)
{
    return unit - first < 1U << SURROGATE_BITS;
}

// After a backslash.
static bool read_escape(Reader *reader, Buffer *out)
{
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    if (take_one_of(reader, letters)) {
        buffer_put(out, meanings[strchr(letters, reader->at[-1]) - letters]);
        return true;
    }
    uint32_t code = 0, low = 0;
    if (!take(reader, "u") || !read_code_unit(reader, &code))
        return false;
    const char *after = reader->at;
    if (is_surrogate(code, HIGH_SURROGATE) && take(reader, "\\u") && read_code_unit(reader, &low) &&
        is_surrogate(low, LOW_SURROGATE))
        code = FIRST_PAIRED + ((code - HIGH_SURROGATE) << SURROGATE_BITS) + (low - LOW_SURROGATE);
    else
        reader->at = after;
    utf8_append(out,
                is_surrogate(code, HIGH_SURROGATE) || is_surrogate(code, LOW_SURROGATE) ? REPLACEMENT_CHARACTER : code);
    return true;
}

static void append_valid(Buffer *out, Text text)
{
    for (;;) {
        size_t valid = utf8_valid_prefix(text);
        buffer_append(out, text.bytes, valid);
        if (valid == text.length)
            return;
        utf8_append(out, REPLACEMENT_CHARACTER);
        text = (Text){text.bytes + valid + 1, text.length - valid - 1};
    }
}

// After its opening quote.
static bool read_string(Reader *reader, Text *text)
{
    Buffer out = {.arena = reader->arena};
    do {
        const char *start = reader->at;
        while (reader->at < reader->end && (unsigned char)*reader->at >= ' ' && *reader->at != '"' &&
               *reader->at != '\\')
            reader->at++;
        append_valid(&out, (Text){start, (size_t)(reader->at - start)});
        if (take(reader, "\"")) {
            *text = (Text){buffer_string(&out), out.length};
            return true;
        }
    } while (take(reader, "\\") && read_escape(reader, &out));
    return false;
}

static bool read_value(Reader *reader, Json *value);

// array -> [ [value {, value}] ]
// object -> { [string : value {, string : value}] }
static bool read_members(Reader *reader, Json *whole, const char *closer)
{
    if (++reader->depth > JSON_MAX_DEPTH) {
        reader->limit = "the message is nested too deeply";
        return false;
    }
    for (const Json **link = &whole->first; !take_sign(reader, closer);) {
        Json *member = arena_new(reader->arena, Json);
        if (whole->first && !take_sign(reader, ","))
            return false;
        if (whole->kind == JSON_OBJECT &&
            !(take_sign(reader, "\"") && read_string(reader, &member->key) && take_sign(reader, ":")))
            return false;
        if (!read_value(reader, member))
            return false;
        *link = member;
        link = &member->next;
    }
    reader->depth--;
    return true;
}

static bool read_value(Reader *reader, Json *value)
{
    static const char *const starts[] = {[JSON_NULL] = "null", [JSON_FALSE] = "false", [JSON_TRUE] = "true",
                                         [JSON_STRING] = "\"", [JSON_ARRAY] = "[",     [JSON_OBJECT] = "{"};
    if (++reader->value_count > JSON_MAX_VALUES) {
        reader->limit = "the message has too many values";
        return false;
    }
    value->kind = JSON_NUMBER;
    for (JsonKind kind = JSON_NULL; kind <= JSON_OBJECT && value->kind == JSON_NUMBER; kind++)
        if (starts[kind] && take_sign(reader, starts[kind]))
            value->kind = kind;
    if (value->kind == JSON_NUMBER)
        return read_number(reader, value);
    if (value->kind == JSON_STRING)
        return read_string(reader, &value->text);
    return value->kind < JSON_ARRAY || read_members(reader, value, value->kind == JSON_ARRAY ? "]" : "}");
}

const Json *json_read(Arena *arena, Text text, const char **problem)
{
    const char *start = text.length ? text.bytes : "";
    Reader reader = {.arena = arena, .at = start, .end = start + text.length};
    Json *value = arena_new(arena, Json);
    if (read_value(&reader, value) && take_sign(&reader, "") && reader.at == reader.end)
        return value;
    *problem = reader.limit ? reader.limit
                            : arena_printf(arena, "the message is not JSON, at byte %zu", (size_t)(reader.at - start));
    return NULL;
}

const Json *json_member(const Json *value, const char *path)
{
    while (value && *path) {
        Text key = {path, strcspn(path, ".")};
        path += key.length + (path[key.length] == '.');
        value = value->kind == JSON_OBJECT ? value->first : NULL;
        while (value && !text_equal(value->key, key))
            value = value->next;
    }
    return value;
}

const char *json_string_of(const Json *value)
{
    return json_is(value, JSON_STRING) && strlen(value->text.bytes) == value->text.length ? value->text.bytes : NULL;
}

bool json_count_of(const Json *value, uint32_t *count)
{
    *count = 0;
    for (size_t i = 0; json_is(value, JSON_NUMBER) && i < value->text.length; i++) {
        uint32_t digit = (uint32_t)value->text.bytes[i] - '0';
        if (digit >= DECIMAL)
            return false;
        *count = *count >= INT32_MAX / DECIMAL ? INT32_MAX : *count * DECIMAL + digit;
    }
    return json_is(value, JSON_NUMBER);
}
