// The target's library is written in M, so the front end is run a second time: on that text, apart from the user's.
#include "driver/wasm.h"

#include "lang/language.h"

static const IrModule *lower_library(Arena *arena)
{
    Text text = wasm_library_source();
    Buffer contents = {.arena = arena};
    buffer_append(&contents, text.bytes, text.length);
    Sources *sources = sources_create(arena);
    const SourceText *source = sources_add(sources, "library.m", &contents);
    LanguageOptions options = {.language = LANGUAGE_M, .no_warnings = true};
    return program_module(language_analyse(arena, diagnostics_create(arena, sources), &source, 1, &options));
}

const WasmModule *link_wasm_module(Arena *arena, const IrModule *program)
{
    return wasm_compile(arena, program, lower_library(arena));
}
