// Which language a program is in, and how it is to be compiled.
#ifndef MACRAME_LANG_OPTIONS_H
#define MACRAME_LANG_OPTIONS_H

#include <stdbool.h>

typedef enum { LANGUAGE_MACRO, LANGUAGE_M } Language;

typedef struct {
    Language language;
    bool strict;              // refuse the extensions
    bool checks;              // check indices and overflow at run time
    bool needs_main;          // the program is to run, so one in M must have `main`
    bool has_control_library; // the texts went through it, so no message suggests it
    bool no_warnings, all_warnings;
    bool records_scopes; // for an editor: see ScopeExtent
} LanguageOptions;

#endif
