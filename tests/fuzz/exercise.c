// The input's length chooses the options, so that a saved input is an ordinary source file and replays the same way.
#include "exercise.h"

#include <stdio.h>

#include "session.h"

enum { SMALL_DEPTH = 200, FEW_CALLS = 2000, LITTLE_TEXT = 1 << 18, VIEW_COUNT = MACRAME_VIEW_ASM + 1 };

typedef struct {
    MacrameRequest request;
    size_t choices; // what is left of the length
    const char *fault;
} Trial;

static size_t choose(Trial *trial, size_t count)
{
    size_t choice = trial->choices % count;
    trial->choices /= count;
    return choice;
}

static const char *broken_promise(const MacrameResult *result)
{
    if (result->status != MACRAME_OK && result->status != MACRAME_SOURCE_ERRORS) {
        fputs(result->messages, stderr);
        return "a text can only be right or have errors";
    }
    bool has_error = false;
    for (size_t index = 0; index < result->diagnostic_count; index++)
        has_error |= result->diagnostics[index].severity == MACRAME_ERROR;
    if (has_error != (result->status == MACRAME_SOURCE_ERRORS))
        return "the status must agree with the diagnostics";
    return result->output[result->output_length] ? "the output must end in a zero byte" : NULL;
}

// Checks and frees a result. Returns whether the text was right.
static bool judge(Trial *trial, const MacrameResult *result)
{
    bool is_right = result->status == MACRAME_OK;
    if (!trial->fault)
        trial->fault = broken_promise(result);
    macrame_free(result);
    return is_right;
}

static void show(Trial *trial)
{
    MacrameRequest request = trial->request;
    MacrameView view = (MacrameView)(request.inputs->length % VIEW_COUNT);
    bool has_json = view == MACRAME_VIEW_TOKENS || view == MACRAME_VIEW_TREE || view == MACRAME_VIEW_TABLES;
    if (has_json && choose(trial, 2))
        request.format = MACRAME_FORMAT_JSON;
    judge(trial, macrame_show(&request, view));
}

static void compile(Trial *trial)
{
    static const MacrameInput control = {.name = "control"};
    MacrameRequest *request = &trial->request;
    request->macros = &control;
    request->macro_count = choose(trial, 5) == 0;
    request->no_checks = choose(trial, 4) == 0;
    request->strict = choose(trial, 6) == 0;
    show(trial);
    for (request->target = MACRAME_TARGET_NATIVE; request->target <= MACRAME_TARGET_WASM; request->target++)
        for (request->level = MACRAME_O1; request->level <= MACRAME_O0; request->level++)
            if (!judge(trial, macrame_compile(request)))
                return;
}

static bool discard(void *context, const char *bytes, size_t length)
{
    (void)context, (void)bytes, (void)length;
    return true;
}

// Under small limits SDM never takes its short way. So a text that stays within them is expanded again without them.
static void compare_sdm_ways(Trial *trial)
{
    MacrameRequest request = trial->request;
    request.cards = request.line_directives = false;
    request.trace.write = NULL;
    const MacrameResult *general = macrame_expand(&request);
    if (general->status == MACRAME_OK) {
        request.max_calls = request.max_text = 0;
        const MacrameResult *other = macrame_expand(&request);
        if (other->status != MACRAME_OK || other->output_length != general->output_length ||
            memcmp(other->output, general->output, general->output_length) != 0)
            trial->fault = "higher limits must not change the output";
        macrame_free(other);
    }
    macrame_free(general);
}

static void expand(Trial *trial, const char *engine)
{
    MacrameRequest *request = &trial->request;
    bool is_variant = choose(trial, 2);
    if (is_variant && strcmp(engine, "gpm") == 0) {
        request->dialect = MACRAME_DIALECT_STRACHEY;
        request->chars = choose(trial, 3) ? "$,;<>&" : NULL;
        request->comment = choose(trial, 2) ? "#" : NULL;
    } else if (is_variant && strcmp(engine, "mg") == 0) {
        request->library = MACRAME_LIBRARY_GLOBAL;
    } else {
        request->cards = is_variant;
    }
    request->line_directives = choose(trial, 3) == 0;
    if (choose(trial, 5) == 0)
        request->trace.write = discard;
    if (judge(trial, macrame_expand(request)) && strcmp(engine, "sdm") == 0)
        compare_sdm_ways(trial);
}

const char *exercise(const char *language, const char *bytes, size_t length)
{
    if (strcmp(language, "lsp") == 0)
        return exercise_server(bytes, length);
    char name[sizeof "input.macro"];
    snprintf(name, sizeof name, "input.%s", language);
    MacrameInput input = {name, bytes ? bytes : "", length};
    Trial trial = {.request = macrame_request(&input, 1), .choices = length};
    trial.request.max_depth = SMALL_DEPTH;
    trial.request.max_calls = FEW_CALLS;
    trial.request.max_text = LITTLE_TEXT;
    if (strcmp(language, "macro") == 0 || strcmp(language, "m") == 0)
        compile(&trial);
    else
        expand(&trial, language);
    trial.request.line_directives = false;
    trial.request.trace.write = NULL;
    return trial.fault ? trial.fault : exercise_queries(&trial.request);
}
