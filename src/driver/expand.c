// macrame_expand: a macro processor over any text, as a stream.
#include "driver/analysis.h"
#include "driver/includes.h"
#include "driver/inputs.h"
#include "driver/macros.h"
#include "source/decode.h"

typedef struct {
    Job *job;
    Expander *expander;
    VEC(Stream *) streams; // the inputs, in order
} Expansion;

static Text start_of_text(Expansion *expansion)
{
    Text start = stream_peek(expansion->streams.items[0]);
    size_t whole_lines = start.length;
    while (whole_lines && start.bytes[whole_lines - 1] != '\n') // the rest may end inside a character
        whole_lines--;
    return (Text){start.bytes, whole_lines ? whole_lines : start.length};
}

static bool load_library(Expansion *expansion)
{
    Job *job = expansion->job;
    MacrameLanguage language;
    const SourceText *sample = NULL;
    if (!language_from_names(job, &language))
        return false;
    if (language == MACRAME_LANGUAGE_DETECT) {
        Buffer bytes = {.arena = job->scratch};
        Text start = start_of_text(expansion);
        buffer_append(&bytes, start.bytes, start.length);
        decode_text(&bytes, NULL); // if it is broken, reading the stream will say so
        if (!(sample = input_add(job, "", &bytes)))
            return false;
    }
    const SourceText *library = library_text(job, language_or_detected(language, sample));
    return library && expander_load(expansion->expander, &(ExpandInput){.source = library}) == EXPAND_OK;
}

// Definitions are decoded like a program, so that they yield UTF-8 with LF line ends. But the free text is copied as it
// is, so the foreign ways that it shares with them stay, and the output is not a mixture.
static bool load_file(Expansion *expansion, const MacrameInput *input)
{
    Job *job = expansion->job;
    Buffer bytes = {.arena = job->scratch};
    if (!input_read(job, input, &bytes))
        return false;
    Text model = text_is_foreign(buffer_text(&bytes)) ? start_of_text(expansion) : text_of("");
    const char *broken = decode_text_like(&bytes, job->request.encoding, model);
    if (broken)
        return input_fail_to_decode(job, input, broken);
    Text text = buffer_text(&bytes);
    if (!input_check_plain(job, input, text, true))
        return false;
    ExpandInput definitions = {.name = input_name(input), .read = text_reader(&text).read, .context = &text};
    return expander_load(expansion->expander, &definitions) == EXPAND_OK;
}

static bool write_yield(void *context, const char *bytes, size_t length)
{
    return job_write(context, (Text){bytes, length});
}

static bool expand_streams(Expansion *expansion)
{
    Job *job = expansion->job;
    uint32_t count = expansion->streams.count;
    ExpandInput *inputs = arena_array(job->scratch, ExpandInput, count);
    for (uint32_t i = 0; i < count; i++)
        inputs[i] = stream_as_input(expansion->streams.items[i]);
    ExpandStatus status =
        expander_expand(expansion->expander, inputs, count, &(ExpandOutput){.write = write_yield, .context = job});
    for (uint32_t i = 0; i < count; i++)
        if (!stream_check(expansion->streams.items[i]))
            return false;
    return status == EXPAND_OK;
}

static bool expand(Job *job, const void *context)
{
    (void)context;
    const MacrameRequest *request = &job->request;
    Expansion expansion = {.job = job};
    for (size_t i = 0; i < request->input_count; i++) {
        Stream *stream = stream_create(job, &request->inputs[i]);
        if (!stream)
            return false;
        vec_push(job->scratch, &expansion.streams, stream);
    }
    ExpandOptions options;
    if (!macros_options(job, &options))
        return false;
    // SDM includes definitions. What the others include is free text, and keeps its line ends and its bytes.
    if (request->include_folder_count)
        options.includer =
            includes_create(job, options.engine == ENGINE_SDM ? start_of_text(&expansion) : text_of("\r\xFF"));
    expansion.expander = expander_create(job->scratch, &options, job->sources, job->diagnostics, false);
    for (size_t i = 0; i < request->macro_count; i++) {
        const MacrameInput *definitions = &request->macros[i];
        if (!(is_built_in_library(definitions) ? load_library(&expansion) : load_file(&expansion, definitions)))
            return false;
    }
    return expand_streams(&expansion);
}

const MacrameResult *macrame_expand(const MacrameRequest *request)
{
    return job_perform(request, expand, NULL);
}
