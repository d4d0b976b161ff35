// The page that shows every phase: one HTML file with its style, its script, and the phases as JSON.
#ifndef MACRAME_EXPLAIN_EXPLAIN_H
#define MACRAME_EXPLAIN_EXPLAIN_H

#include "expand/expand.h"
#include "lang/language.h"

enum { EXPLAIN_MAX_STEPS = 5000 };

typedef struct Page Page;

typedef struct {
    const SourceText *const *items;
    uint32_t count;
} PageTexts;

// The phases that were reached.
typedef struct {
    PageTexts typed, definitions, expanded;
    EngineKind engine;
    Program *program; // NULL if the text is no program, or its expansion failed
    bool optimizes;
} Phases;

Page *page_create(Arena *arena, const Sources *sources);
// Records a step in the expansion of typed text number `text`. A step past EXPLAIN_MAX_STEPS cuts the trace.
void page_add_step(Page *page, const TraceEvent *event, uint32_t text);
// The HTML, which lives in the page's arena. If Graphviz cannot be run, the diagnostics get a warning.
Text page_write(Page *page, const Phases *phases, Diagnostics *diagnostics);

#endif
