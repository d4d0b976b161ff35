// A run calls the library, in a copy of this process or in this one, so it costs no start of a program.
#include "running.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "base/files.h"
#include "course/generate/stress.h"
#include "driver/compile.h"
#include "host/process.h"

// gcc's vectorizer gives false warnings of an overflow that have no place, so no pragma in the C can reach them.
#define WARNINGS " -Wall -Wextra -pedantic -Werror -Wno-unknown-warning-option -Wno-stringop-overflow"

enum {
    CPU_SECONDS = 60,
    NATIVE_CPU_SECONDS = 10,
    HURRY_SECONDS = 60,
    FILE_BYTES = 64 << 20,
    NOT_RUN = 125,
    SHOWN = 60
};

const Config configs[] = {
    {"O0", MACRAME_O0, MACRAME_TARGET_NATIVE, WAY_RUN, NULL},
    {"O1", MACRAME_O1, MACRAME_TARGET_NATIVE, WAY_RUN, NULL},
    {"built", MACRAME_O1, MACRAME_TARGET_NATIVE, WAY_BUILD, NULL},
    {"O2", MACRAME_O2, MACRAME_TARGET_NATIVE, WAY_RUN, "cc" WARNINGS},
    {"tcc-O2", MACRAME_O2, MACRAME_TARGET_NATIVE, WAY_RUN, "tcc"},
    {"sanitized-O2", MACRAME_O2, MACRAME_TARGET_NATIVE, WAY_RUN,
     "clang -fsanitize=address,undefined -fno-sanitize-recover=all" WARNINGS},
    {"c-O0", MACRAME_O0, MACRAME_TARGET_C, WAY_RUN, "cc" WARNINGS},
    {"mips-O0", MACRAME_O0, MACRAME_TARGET_MIPS, WAY_RUN, NULL},
    {"mips-O1", MACRAME_O1, MACRAME_TARGET_MIPS, WAY_RUN, NULL},
    {"wasm-O0", MACRAME_O0, MACRAME_TARGET_WASM, WAY_RUN, NULL},
    {"wasm-O1", MACRAME_O1, MACRAME_TARGET_WASM, WAY_RUN, NULL},
    {"valid-O0", MACRAME_O0, MACRAME_TARGET_WASM, WAY_VALIDATE, NULL},
    {"valid-O1", MACRAME_O1, MACRAME_TARGET_WASM, WAY_VALIDATE, NULL},
    {0},
};

bool case_expect_of(Arena *arena, Case *c, const Program *program)
{
    Rules rules = {.variants = c->has_checks ? 0 : VARIANT_NO_CHECKS, .most_steps = STRESS_STEPS};
    c->expected = interpret_program(arena, program, c->sample.input, &rules);
    return c->expected.end <= RUN_FAILED;
}

bool case_expect(Arena *arena, Case *c)
{
    const Program *program = check_sample(arena, &c->sample, false).program;
    return program && case_expect_of(arena, c, program);
}

MacrameRequest case_request(Arena *arena, const Case *c, const Config *config)
{
    MacrameInput *input = arena_new(arena, MacrameInput);
    *input = (MacrameInput){"random", c->sample.source.bytes, c->sample.source.length};
    MacrameRequest request = macrame_request(input, 1);
    request.language = c->sample.language == LANGUAGE_M ? MACRAME_LANGUAGE_M : MACRAME_LANGUAGE_MACRO;
    request.level = config->level;
    request.target = config->target;
    if (config->way == WAY_RUN && config->target == MACRAME_TARGET_NATIVE)
        request.cpu = MACRAME_CPU_NATIVE; // as macrame_run does, whichever way the code is made
    request.c_compiler = config->c_compiler;
    request.no_checks = !c->has_checks;
    request.no_warnings = request.owns_process = true;
    return request;
}

typedef struct {
    Arena *arena;
    const Case *c;
    const Config *config;
    const char *macrame;
} Launch;

// Replaces the process by a command, one of whose words is to name a file with the contents.
static int become(const char **words, size_t file_word, Text contents)
{
    ChildFile file = {0};
    if (child_file_create(&file, contents.bytes, contents.length, file_word == 0) &&
        fcntl(file.descriptor, F_SETFD, 0) == 0) {
        words[file_word] = file.path;
        execvp(words[0], (char *const *)words);
    }
    perror(words[0]);
    return NOT_RUN;
}

static int become_macrame(const Launch *launch)
{
    static const char *const levels[] = {[MACRAME_O0] = "-O0", [MACRAME_O1] = "-O1", [MACRAME_O2] = "-O2"};
    static const char *const targets[] = {"--target=native", "--target=mips", "--target=c", "--target=wasm"};
    const char *words[] = {launch->macrame,
                           "run",
                           NULL,
                           launch->c->sample.language == LANGUAGE_M ? "--lang=m" : "--lang=macro",
                           levels[launch->config->level],
                           targets[launch->config->target],
                           launch->c->has_checks ? NULL : "--no-checks",
                           NULL};
    if (launch->config->c_compiler)
        setenv("CC", launch->config->c_compiler, 1);
    return become(words, 2, launch->c->sample.source);
}

static int run_in_child(void *context)
{
    const Launch *launch = context;
    rlim_t seconds = config_is_slow(launch->config) ? CPU_SECONDS : NATIVE_CPU_SECONDS;
    setrlimit(RLIMIT_CPU, &(struct rlimit){seconds, seconds});
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){FILE_BYTES, FILE_BYTES});
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    Way way = launch->config->way;
    if (launch->macrame && way == WAY_RUN)
        return become_macrame(launch);
    MacrameRequest request = case_request(launch->arena, launch->c, launch->config);
    const MacrameResult *result = way == WAY_RUN ? macrame_run(&request) : macrame_compile(&request);
    Text product = {result->output, result->output_length};
    if (result->status != MACRAME_OK) {
        fputs(result->messages, stderr);
        return NOT_RUN;
    }
    if (way == WAY_RUN)
        return result->exit_status;
    return become((const char *[]){"wasm-validate", NULL, NULL}, way == WAY_VALIDATE, product);
}

static _Noreturn void give_up(const char *action)
{
    perror(action);
    exit(2);
}

enum { INPUT, OUTPUT, ERRORS, STREAMS };

static void open_streams(ChildFile files[STREAMS], Text input)
{
    for (int i = 0; i < STREAMS; i++)
        if (!child_file_create(&files[i], input.bytes, i == INPUT ? input.length : 0, false) ||
            lseek(files[i].descriptor, 0, SEEK_SET) != 0)
            give_up("cannot make a file");
}

static Run close_streams(Arena *arena, ChildFile files[STREAMS], int status)
{
    Text texts[STREAMS];
    child_file_remove(&files[INPUT]);
    for (int i = OUTPUT; i < STREAMS; i++) {
        Buffer bytes = {.arena = arena};
        if (lseek(files[i].descriptor, 0, SEEK_SET) != 0 || !read_all(files[i].descriptor, &bytes, SIZE_MAX))
            give_up("cannot read a file");
        texts[i] = (Text){buffer_string(&bytes), bytes.length};
        child_file_remove(&files[i]);
    }
    return (Run){status, texts[OUTPUT], texts[ERRORS]};
}

static Run run_launch(Launch *launch)
{
    ChildFile files[STREAMS] = {0};
    open_streams(files, launch->c->sample.input);
    Command command = {.input = files[INPUT].descriptor,
                       .output = files[OUTPUT].descriptor,
                       .errors = files[ERRORS].descriptor,
                       .function = run_in_child,
                       .context = launch};
    Process child;
    if (!process_start(&command, &child))
        give_up("cannot start a process");
    return close_streams(launch->arena, files, process_wait(child, NULL));
}

static const char *line_at(Arena *arena, const char *text, size_t longest)
{
    size_t length = strcspn(text, "\n");
    return arena_copy(arena, text, length < longest ? length : longest);
}

static const char *output_difference(Arena *arena, Text expected, Text actual)
{
    unsigned line = 1;
    size_t start = 0;
    for (size_t i = 0; i < expected.length && i < actual.length && expected.bytes[i] == actual.bytes[i]; i++) {
        line += expected.bytes[i] == '\n';
        start = expected.bytes[i] == '\n' ? i + 1 : start;
    }
    return arena_printf(arena, "output: line %u is \"%s\", not \"%s\"", line,
                        line_at(arena, actual.bytes + start, SHOWN), line_at(arena, expected.bytes + start, SHOWN));
}

// The line of the run-time error without the file's name, or "".
static const char *runtime_error_in(Arena *arena, Text errors)
{
    const char *start = strstr(errors.bytes, "runtime error: ");
    while (start && start > errors.bytes && start[-1] != '\n')
        start--;
    return start ? line_at(arena, strchr(start, ':') + 1, SIZE_MAX) : "";
}

// The last error says most, since a C compiler's come as notes. Its place and names change as the case is reduced.
static const char *refusal(Arena *arena, const char *errors)
{
    const char *last = errors;
    for (const char *found = errors; (found = strstr(found, "error: ")); found++)
        last = found + strlen("error: ");
    return arena_printf(arena, "refused, %s: %s", line_at(arena, last, strcspn(last, "0123456789'%:\xe2")),
                        line_at(arena, last, 4 * SHOWN));
}

static const char *compare(Arena *arena, const Interpretation *expected, Run run)
{
    const char *error = runtime_error_in(arena, run.errors);
    if (run.status != expected->status && !*error && strstr(run.errors.bytes, "error: "))
        return refusal(arena, run.errors.bytes);
    if (run.status != expected->status && (*error || expected->error || run.status > SIGNAL_STATUS))
        return arena_printf(arena, "status %d: \"%s\", not %d \"%s\"", run.status, error, expected->status,
                            expected->error ? expected->error : "");
    if (!text_equal(run.output, expected->output))
        return output_difference(arena, expected->output, run.output);
    if (strcmp(error, expected->error ? expected->error : "") != 0)
        return arena_printf(arena, "message: \"%s\", not \"%s\"", error, expected->error ? expected->error : "");
    return run.status == expected->status ? NULL
                                          : arena_printf(arena, "result: %d, not %d", run.status, expected->status);
}

const char *find_disagreement(Arena *arena, const Case *c, const Config *config, const char *macrame)
{
    Run run = run_launch(&(Launch){arena, c, config, macrame});
    if (config->way == WAY_VALIDATE)
        return run.status == 0 ? NULL : refusal(arena, run.errors.bytes);
    return compare(arena, &c->expected, run);
}

static Run run_image(Arena *arena, const X64Image *image, Text input)
{
    ChildFile files[STREAMS] = {0};
    open_streams(files, input);
    for (int stream = 0; stream < STREAMS; stream++)
        dup2(files[stream].descriptor, stream);
    return close_streams(arena, files, x64_run(image, true));
}

typedef struct {
    const Cases *cases;
    Engine *engine;
} Hurry;

static bool run_all_cases(Job *job, const void *context)
{
    const Hurry *hurry = context;
    Code code;
    bool agrees = generate_code(job, &code);
    for (uint32_t i = 0; agrees && i < hurry->cases->count; i++) {
        const Case *c = &hurry->cases->items[i];
        Run run = {0};
        if (code.backend == BACKEND_X64)
            run = run_image(job->scratch, code.image, c->sample.input);
        else
            agrees = engine_run(hurry->engine, job->scratch, code.text, c->sample.input, &run);
        agrees = agrees && !compare(job->scratch, &c->expected, run);
    }
    return agrees || job_fail(job, MACRAME_INTERNAL_ERROR, NULL, "a run disagrees");
}

bool config_can_hurry(Arena *arena, const Config *config)
{
    if (config->way != WAY_RUN)
        return false;
    return config->target == MACRAME_TARGET_WASM ? engine_is_at_hand(arena) : X64_IS_HOST && !config_is_slow(config);
}

bool all_agree_in_a_hurry(Arena *arena, const Cases *cases, const Config *config, Engine *engine)
{
    alarm(HURRY_SECONDS);
    MacrameRequest request = case_request(arena, cases->items, config);
    const MacrameResult *result = job_perform(&request, run_all_cases, &(Hurry){cases, engine});
    bool agrees = result->status == MACRAME_OK;
    macrame_free(result);
    alarm(0);
    return agrees;
}
