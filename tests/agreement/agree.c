// Checks that random programs do in each configuration of macrame what they do in the reference interpreter.
//
// A job runs programs in a hurry: one after another, in one child process. If that finds a fault, or is ended by one,
// the job checks that program again with a process for each run, reports it, and starts another child.
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "course/generate/generate.h"
#include "finds.h"
#include "host/process.h"
#include "options.h"

// In memory that all jobs share.
typedef struct {
    atomic_ulong seeds, programs, finished, disagreeing, inputs, failing_in_loop;
} Tally;

typedef struct {
    Arena *arena;
    Options options;
    Tally *tally;
    unsigned long *seed; // that the job is at, also in shared memory
} Agreement;

// NULL on failure.
static void *shared_memory(size_t size)
{
    void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    return memory == MAP_FAILED ? NULL : memory;
}

// A kernel's counter is set in the line above its loop.
static bool is_kernel_loop(Arena *arena, const char *source, unsigned long line)
{
    for (; line > 2; line--)
        source = strchr(source, '\n') + 1;
    return strstr(arena_copy(arena, source, strcspn(source, "\n")), KERNEL_COUNTER);
}

// The loops that fill the arrays do not count, since nearly all of them are vectorized.
static bool has_vector_kernel(Arena *arena, const Case *c)
{
    MacrameRequest request = case_request(arena, c, &(Config){.level = MACRAME_O1});
    const MacrameResult *result = macrame_show(&request, MACRAME_VIEW_LOOPS);
    bool is_found = result->status != MACRAME_OK;
    for (const char *loop = result->output; !is_found && (loop = strstr(loop, "random:")); loop++)
        is_found = strncmp(strchr(loop, '\n'), "\n    vectorized", strlen("\n    vectorized")) == 0 &&
                   is_kernel_loop(arena, c->sample.source.bytes, strtoul(loop + strlen("random:"), NULL, 10));
    macrame_free(result);
    return is_found;
}

// The interpreter takes its tree from macrame's parser. A text with every bracket and no hidden name checks that.
// Returns what is wrong in the front end, or NULL.
static const char *make_cases(Arena *arena, const StressProgram *program, Cases *cases)
{
    Case c = {{program->language, program->source, {0}}, program->has_checks, {0}};
    CheckedSample checked = check_sample(arena, &c.sample, false);
    for (uint32_t i = 0; checked.program && i < program->input_count; i++) {
        c.sample.input = program->inputs[i];
        if (!case_expect_of(arena, &c, checked.program))
            return "the interpreter does not come to an end";
        vec_push(arena, cases, c);
    }
    if (!cases->count)
        return checked.error;
    c = cases->items[0];
    c.sample.source = program->plain_source;
    if (!case_expect(arena, &c) || c.expected.status != cases->items[0].expected.status ||
        !text_equal(c.expected.output, cases->items[0].expected.output))
        return "it does something else when all its brackets are written and no name is hidden";
    return NULL;
}

static void report(const Agreement *a, unsigned long seed, Find *find)
{
    printf("seed %lu: %s%s%s\n", seed, find->config ? find->config->name : "", find->config ? ": " : "",
           find->disagreement);
    if (a->tally->disagreeing++ >= a->options.most_reduced || !find->config)
        return;
    reduce_find(a->arena, find);
    mkdir(a->options.finds, 0777);
    const char *path = save_find(a->arena, find, arena_printf(a->arena, "%s/random-%lu", a->options.finds, seed));
    if (path)
        printf("%s: %s: %s\n", path, find->config->name, find->disagreement);
    else
        perror(a->options.finds);
}

// With an engine it hurries. The find has no disagreement if all is well.
static Find check_program(const Agreement *a, const StressProgram *program, Engine *engine)
{
    Cases cases = {0};
    Find find = {.macrame = a->options.macrame, .disagreement = make_cases(a->arena, program, &cases)};
    for (uint32_t k = 0; k < a->options.configs.count && !find.disagreement; k++) {
        find.config = a->options.configs.items[k];
        if (engine && !find.macrame && config_can_hurry(a->arena, find.config)) {
            find.disagreement = all_agree_in_a_hurry(a->arena, &cases, find.config, engine) ? NULL : "?";
            continue;
        }
        for (uint32_t i = 0; i < cases.count && !find.disagreement; i++) {
            find.c = cases.items[i];
            if (!config_is_slow(find.config) || config_can_hurry(a->arena, find.config) ||
                i == *a->seed / 2 % cases.count)
                find.disagreement = find_disagreement(a->arena, &find.c, find.config, find.macrame);
        }
    }
    if (engine && find.disagreement)
        return find;
    a->tally->finished++;
    a->tally->inputs += cases.count;
    vec_each (const Case, c, &cases)
        a->tally->failing_in_loop += c->expected.round > 1;
    return find;
}

static StressProgram generate(const Agreement *a)
{
    arena_reset(a->arena);
    return generate_stress(a->arena, *a->seed, a->options.style, a->options.has_fixed_bounds);
}

static int hurry(void *context)
{
    const Agreement *a = context;
    const Options *options = &a->options;
    Engine engine = {0};
    while (a->tally->programs < options->count && !(options->stops && a->tally->disagreeing)) {
        *a->seed = options->first + a->tally->seeds++;
        StressProgram program = generate(a);
        Case c = {{program.language, program.source, {0}}, program.has_checks, {0}};
        if ((!options->needs_vectors || has_vector_kernel(a->arena, &c)) && a->tally->programs++ < options->count &&
            check_program(a, &program, &engine).disagreement)
            return 1;
    }
    return 0;
}

static int work(void *context)
{
    Agreement *a = context;
    a->seed = shared_memory(sizeof *a->seed);
    for (Process child; a->seed && process_start(&(Command){.function = hurry, .context = a}, &child);) {
        if (process_wait(child, NULL) == 0)
            return 0;
        StressProgram program = generate(a);
        Find find = check_program(a, &program, NULL);
        if (!find.disagreement)
            find = (Find){.disagreement = "it went wrong after others in one process, but not by itself"};
        report(a, *a->seed, &find);
    }
    return 1;
}

// False if a job crashed.
static bool run_jobs(Agreement *a, Arena *arena)
{
    Process *jobs = arena_array(arena, Process, a->options.jobs);
    unsigned long started = 0;
    while (started < a->options.jobs && process_start(&(Command){.function = work, .context = a}, &jobs[started]))
        started++;
    bool is_sound = started > 0;
    while (started > 0)
        is_sound &= process_wait(jobs[--started], NULL) == 0;
    return is_sound;
}

static int agree(Arena *arena, const Options *options)
{
    Tally *tally = shared_memory(sizeof *tally);
    if (!tally)
        return 2;
    if (!run_jobs(&(Agreement){arena_child(arena), *options, tally, NULL}, arena)) {
        fprintf(stderr, "a job crashed, at seed %lu or before\n", options->first + tally->seeds - 1);
        return 2;
    }
    printf("%lu of %lu programs agree:", tally->finished - tally->disagreeing, +tally->finished);
    vec_each (const Config *const, config, &options->configs)
        printf(" %s", (*config)->name);
    printf("\n%lu seeds, %lu inputs, %lu that fail in mid-loop\n", +tally->seeds, +tally->inputs,
           +tally->failing_in_loop);
    return tally->disagreeing ? 1 : 0;
}

static int show(Arena *arena, const Options *options)
{
    StressProgram program = generate_stress(arena, options->first, options->style, options->has_fixed_bounds);
    const char *comment = program.language == LANGUAGE_M ? "//" : "--";
    printf("%s", program.source.bytes);
    if (!program.has_checks)
        printf("%s for --no-checks\n", comment);
    for (uint32_t i = 0; i < program.input_count; i++) {
        printf("%s input: ", comment);
        for (const char *byte = program.inputs[i].bytes; *byte; byte++)
            putchar(*byte == '\n' ? ' ' : *byte);
        putchar('\n');
    }
    return 0;
}

int main(int count, char **words)
{
    setvbuf(stdout, NULL, _IOLBF, 0);
    Arena *arena = arena_create();
    if (!arena)
        return 2;
    Options options = parse_agree_options(arena, count, words);
    int status = (options.shows ? show : agree)(arena, &options);
    arena_free(arena);
    return status;
}
