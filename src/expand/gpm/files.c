// INCLUDE. The file runs as the body of that call, but is read as the source is. It has the parameters of the text in
// which the call stands, and its definitions outlive the call.
#include "expand/gpm/machine.h"
#include "expand/include.h"

GpmText *gpm_open_file(Gpm *gpm)
{
    Expander *expander = gpm->expander;
    const SourceText *source = expander_open_include(expander, gpm_argument(gpm->top, 1), gpm_extent(gpm->top->site));
    Text text = {source->bytes, source->length};
    const GpmTokens *tokens = &gpm->file_lexer.tokens;
    gpm_lex_file(&gpm->file_lexer, text, source->base, gpm_number_of(gpm->reader) != 0);
    size_t tokens_size = tokens->count * sizeof(GpmToken);
    GpmText *file = storage_create(&gpm->definitions, sizeof(GpmText) + tokens_size, 0);
    *file = (GpmText){.storage = file->storage, .text = text, .is_source = true, .origin = source->base};
    file->tokens = memcpy(file + 1, tokens->items, tokens_size);
    file->storage.users = 1;
    gpm_check_pasted(gpm, file, tokens);
    definitions_end(&gpm->definitions, &gpm->top->scope);
    gpm->top->is_include = true;
    expander->line = (TrimmedLine){.state = LINE_BLANK};
    return file;
}

void gpm_close_file(Gpm *gpm)
{
    Expander *expander = gpm->expander;
    GpmCall *call = gpm->top;
    call->is_include = false;
    expander_close_include(expander);
    if (expander->options.trim)
        trim_end_file(&expander->line, gpm->target, call->line, gpm_target_length(gpm) - call->result_start);
}
