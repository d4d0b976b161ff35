// Searching the mentions.
#include "query/mentions.h"

const Mention *mention_at(const Mentions *mentions, Place place)
{
    const Mention *found = NULL;
    vec_each (const Mention, mention, &mentions->list) {
        Place start = mention->declares ? mention->span.start : mention->whole.start;
        if (place >= start && place <= span_limit(mention->span))
            found = mention;
    }
    return found;
}

// Files of definitions are read before the inputs, whatever their places.
static uint64_t reading_order(const Subject *subject, Place place)
{
    uint32_t index = 0;
    while (index < subject->typed.count &&
           place - subject->typed.items[index].text->base > subject->typed.items[index].text->length)
        index++;
    return (uint64_t)index << 32 | place;
}

const Mention *mention_definition(const Mentions *mentions, const Mention *mention)
{
    const Mention *latest = NULL, *first = NULL;
    uint64_t own = reading_order(mentions->subject, mention->span.start), best = 0;
    vec_each (const Mention, other, &mentions->list) {
        if (!other->declares || !mean_the_same(other, mention))
            continue;
        uint64_t order = reading_order(mentions->subject, other->span.start);
        first = first ? first : other;
        if (order <= own && order > best) {
            latest = other;
            best = order;
        }
    }
    return latest ? latest : first;
}

const Mention *macro_around(const Mentions *mentions, Place place)
{
    const Mention *found = NULL;
    vec_each (const Mention, mention, &mentions->list)
        if (mention->declares && mention->kind == MACRAME_SYMBOL_MACRO &&
            place - mention->whole.start < mention->whole.length)
            found = mention;
    return found;
}
