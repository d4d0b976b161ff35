// Reading the templates, and finding which optional features each needs.
#include "course/suite/templates.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

#include "course/generate/features.h"
#include "course/suite/optional.h"

enum { DECIMAL = 10 };

static const unsigned char macro_templates[] = {
#include "suite-macro.txt.inc"
    0};
static const unsigned char m_templates[] = {
#include "suite-m.txt.inc"
    0};

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static bool is_word(Text word, const char *spelling)
{
    return word.length == strlen(spelling) && strncasecmp(word.bytes, spelling, word.length) == 0;
}

static unsigned feature_of_word(Text word)
{
    static const struct {
        const char *word;
        Feature feature;
    } signs[] = {
        {"float", FEATURE_FLOATS},    {"real", FEATURE_FLOATS},    {"boolean", FEATURE_BOOLEANS},
        {"bool", FEATURE_BOOLEANS},   {"true", FEATURE_BOOLEANS},  {"false", FEATURE_BOOLEANS},
        {"char", FEATURE_CHARS},      {"'", FEATURE_CHARS},        {"array", FEATURE_ARRAYS},
        {"[", FEATURE_ARRAYS},        {"record", FEATURE_RECORDS}, {"read", FEATURE_INPUT},
        {"readln", FEATURE_INPUT},    {"input", FEATURE_INPUT},    {"procedure", FEATURE_PROCEDURES},
        {"private", FEATURE_PRIVATE},
    };
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (is_word(word, signs[i].word))
            return signs[i].feature;
    return 0;
}

static unsigned features_in_source(Text source, const char *comment)
{
    unsigned features = 0;
    for (const char *at = source.bytes, *end = at + source.length; at < end;) {
        size_t length = 0;
        while (isalnum((unsigned char)at[length]))
            length++;
        if (starts_with(at, comment))
            length = strcspn(at, "\n");
        else if (*at == '"')
            length = strcspn(at + 1, "\"\n") + 2;
        else if (*at == '.' && at[-1] != '.' && isdigit((unsigned char)at[1]))
            features |= FEATURE_FLOATS;
        else
            features |= feature_of_word((Text){at, length ? length : 1});
        at += length ? length : 1;
    }
    return features;
}

static const char *next_line(const char *at)
{
    return at + strcspn(at, "\n") + 1;
}

// The lines up to the next heading.
static Text take_section(const char **at)
{
    const char *start = *at;
    while (**at && !starts_with(*at, "### ") && !starts_with(*at, "=== ") && !starts_with(*at, "--- "))
        *at = next_line(*at);
    return (Text){start, (size_t)(*at - start)};
}

static Text take_heading_word(const char **at)
{
    *at += strspn(*at, " ");
    Text word = {*at, strcspn(*at, " \n")};
    *at += word.length;
    return word;
}

static void apply_tag(Template *template, Text tag)
{
    template->is_generated |= is_word(tag, "generated");
    template->source.length -= is_word(tag, "unended");
    for (const OptionalFeature *feature = optional_features; feature->name; feature++)
        if (is_word(tag, feature->name))
            template->features |= feature->bit;
}

Templates read_templates(Arena *arena, Language language)
{
    Templates templates = {0};
    const char *topic = "", *at = (const char *)(language == LANGUAGE_MACRO ? macro_templates : m_templates);
    while (*at) {
        const char *heading = at;
        Text mark = take_heading_word(&heading), word = take_heading_word(&heading);
        const char *name = arena_copy(arena, word.bytes, word.length);
        at = next_line(at);
        Text section = take_section(&at);
        if (is_word(mark, "###")) {
            topic = name;
        } else if (is_word(mark, "---") && templates.count) {
            vec_last(&templates).input = section;
        } else {
            Template template = {topic, name, .source = section};
            template.features = features_in_source(section, language == LANGUAGE_MACRO ? "--" : "//");
            template.is_faulty = strstr(arena_copy(arena, section.bytes, section.length), "Faulty:");
            for (Text tag; (tag = take_heading_word(&heading)).length;)
                apply_tag(&template, tag);
            vec_push(arena, &templates, template);
        }
    }
    return templates;
}

Text fill_template(Arena *arena, Text text, Dice *dice)
{
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < text.length; i++) {
        if (text.bytes[i] != '`') {
            buffer_put(&out, text.bytes[i]);
            continue;
        }
        char *end;
        int64_t low = strtoll(text.bytes + i + 1, &end, DECIMAL);
        int64_t high = strtoll(end + strlen(".."), &end, DECIMAL);
        buffer_printf(&out, "%" PRId64, dice_between(dice, low, high));
        i = (size_t)(end - text.bytes);
    }
    return (Text){buffer_string(&out), out.length};
}
