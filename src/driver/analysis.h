// The first half of the pipeline: from the inputs, through the macro processor, to a checked program.
#ifndef MACRAME_DRIVER_ANALYSIS_H
#define MACRAME_DRIVER_ANALYSIS_H

#include "driver/job.h"
#include "expand/expand.h"
#include "lang/language.h"

typedef VEC(const SourceText *) Texts;

// What the phases have made so far. Start it zeroed.
typedef struct {
    Texts typed, definitions;
    Texts texts;                  // what the compiler reads: the typed texts, or their expansions
    ExpandOptions expand_options; // it has no engine if nothing is expanded
    MacrameLanguage language;
    bool records_scopes; // for a query
    Program *program;
} Analysis;

// The language that the request or its file names give, which may be none.
bool language_from_names(Job *job, MacrameLanguage *language);
// The given language, or else the one that the text looks like.
Language language_or_detected(MacrameLanguage language, const SourceText *text);

bool analysis_read(Job *job, Analysis *analysis);
bool analysis_expand(Job *job, Analysis *analysis);
// There is a program afterwards, also if it has errors.
bool analysis_check(Job *job, Analysis *analysis, bool needs_main);
// All three.
bool analyse(Job *job, Analysis *analysis, bool needs_main);

#endif
