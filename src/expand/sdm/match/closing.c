// A closing word is a series of phrases, with gaps between them.
#include "expand/sdm/match/closing.h"

static ClosingPart match_one(BaseText *text, const ClosingWord *word, Origin at)
{
    ClosingPart part = {word, .end = at};
    while ((at = sdm_match_phrase(text, &word->phrases.items[part.count], at))) {
        part.is_whole = ++part.count == word->phrases.count;
        part.end = part.is_whole && word->leaves_last ? part.end : at;
        if (part.is_whole)
            break;
        at = sdm_skip_gap(text, at);
    }
    return part;
}

ClosingPart sdm_match_closing_part(BaseText *text, const Macro *macro, ClosingRange range, Origin at)
{
    ClosingPart best = {0};
    if (!mask_has(&macro->closing_first, sdm_peek(text, at)) || !sdm_is_boundary(text, at))
        return best;
    for (uint32_t i = 0; i < range.count && !best.is_whole; i++) {
        ClosingPart part = match_one(text, &macro->closings.items[range.first + i], at);
        if (part.is_whole || part.count > best.count)
            best = part;
    }
    return best;
}

bool sdm_is_closing_word_a_name(Matcher *matcher, const Macro *macro, Origin at)
{
    BaseText *text = matcher->text;
    ClosingPart first = sdm_match_closing_part(text, macro, sdm_all_closings(macro), at);
    if (!first.is_whole)
        return true;
    at = first.end > at ? first.end : at + 1;
    for (int byte; !macro->closes_with_em && (byte = sdm_peek(text, at)) != END_OF_TEXT; at++) {
        sdm_spend(&matcher->budget, 1);
        if (sdm_match_closing_part(text, macro, sdm_all_closings(macro), at).is_whole)
            return true;
        if (sdm_is_line_end((uint32_t)byte) || sdm_reserved_at(matcher->starts, text, at).macro ||
            (sdm_traits(text, byte) & TRAIT_ENCLOSURE && sdm_open_enclosure(text, at).enclosure))
            break;
    }
    matcher->guarded_to = at > matcher->guarded_to ? at : matcher->guarded_to;
    return false;
}
