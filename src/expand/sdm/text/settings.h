// What the settings say of the base language.
#ifndef MACRAME_EXPAND_SDM_TEXT_SETTINGS_H
#define MACRAME_EXPAND_SDM_TEXT_SETTINGS_H

#include "expand/scan.h"
#include "expand/sdm/text/phrase.h"

// A comment or a string literal.
typedef struct {
    Phrase open;
    Phrase close;  // empty for a comment that ends with its line
    Phrase escape; // may be empty
    bool is_literal;
    bool ends_with_line; // at the latest
    bool nests;
    Phrase inner_open, inner_close; // a part in which the closing mark is plain; may be empty
    bool inner_is_code;             // that part has comments, literals and brackets of its own

    // Where it can open.
    uint32_t column;   // only in this one, unless it is 0
    bool is_word;      // even then the mark must be a whole word
    bool is_character; // only around one character, and not straight after a word
    bool must_close;   // only if it is closed on its line
    bool not_after_word;
    Phrases not_after, but_after; // tokens before it on its line that forbid it; and that allow it after all
    Phrases extensions;           // only in files that have one of these, if there are any
    bool excludes_extensions;     // or only in the others

    ByteMask first; // derived
    ByteSet stops;  // derived: the bytes at which anything can happen in it
} Enclosure;

// Brackets beside ( ) [ ] { }.
typedef struct {
    Phrase open;
    Phrase close;        // empty if `open` is a phrase that holds no bracket, whatever it looks like
    Phrase not_in;       // directly inside this bracket `open` is a plain word; may be empty
    bool is_loose;       // a closer may stand alone, and an opener ends with the ( [ or { around it
    bool is_of_language; // it holds only for macros under `language`
} BracketPair;

typedef struct {
    VEC(Enclosure) enclosures;
    VEC(BracketPair) brackets;
    bool has_column_comments;
    bool case_sensitive, words_joined;
    bool labels_count_up;
    uint64_t first_label;
    Phrase em, es;
} Settings;

// Whether letter case matters in the phrase.
static inline bool sdm_is_exact(const Settings *settings, const Phrase *phrase)
{
    return settings->case_sensitive && !phrase->ignores_case;
}

// For a phrase that is not empty.
static inline ByteMask sdm_phrase_first(const Settings *settings, const Phrase *phrase)
{
    return sdm_first_bytes(phrase->codes[0], sdm_is_exact(settings, phrase));
}

#endif
