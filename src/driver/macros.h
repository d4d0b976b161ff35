// Macro processing as the driver sets it up: the engine, the definitions, and the built-in libraries.
#ifndef MACRAME_DRIVER_MACROS_H
#define MACRAME_DRIVER_MACROS_H

#include "driver/job.h"
#include "expand/expand.h"
#include "lang/language.h"

// Whether a program goes through a macro processor before it is compiled.
bool macros_are_wanted(const MacrameRequest *request);
bool macros_use_library(const MacrameRequest *request);
bool is_built_in_library(const MacrameInput *definitions);
const SourceText *library_text(Job *job, Language language);

// The options that the request gives, with the engine that it or its file names choose.
bool macros_options(Job *job, ExpandOptions *options);

#endif
