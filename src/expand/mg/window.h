// The parser's view of the source. Positions are offsets from the start of the outermost construct, since the window
// may move whenever more of it is read.
#ifndef MACRAME_EXPAND_MG_WINDOW_H
#define MACRAME_EXPAND_MG_WINDOW_H

#include "expand/mg/syntax.h"

static inline void see_window(MgParser *parser)
{
    const Input *input = &parser->expander->input;
    parser->bytes = input->next;
    parser->length = (size_t)(input->end - input->next);
    parser->block_end = 0;
}

static inline bool read_more(MgParser *parser)
{
    expander_check_stretch(parser->expander, parser->length);
    bool more = expander_read(parser->expander);
    see_window(parser);
    return more;
}

// The byte at an offset that is at most the window's length. Zero at the end of the text.
static inline char peek(MgParser *parser, uint32_t at)
{
    if (at == parser->length)
        read_more(parser);
    return parser->bytes[at];
}

static inline uint32_t skip_name(MgParser *parser, uint32_t at)
{
    do {
        at += (uint32_t)scan_name_length(parser->bytes + at);
    } while (at == parser->length && read_more(parser));
    return at;
}

static inline uint32_t skip_blanks(MgParser *parser, uint32_t at)
{
    while (is_blank(peek(parser, at)))
        at++;
    return at;
}

static inline bool spells(const MgParser *parser, uint32_t start, uint32_t end, const char *word)
{
    return end - start == strlen(word) && memcmp(parser->bytes + start, word, strlen(word)) == 0;
}

#endif
