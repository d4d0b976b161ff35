// Checks that random programs do in each configuration of macrame what they do in the reference interpreter.
#include <getopt.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "course/generate/generate.h"
#include "finds.h"
#include "host/process.h"

static const char usage[] = "usage: agree [OPTION...]\n"
                            "  --first SEED     even seeds give Macro, and odd ones M (0)\n"
                            "  --count N        how many programs (100)\n"
                            "  --configs A,B    where they run (O0,O1)\n"
                            "  --kernels        programs that are mostly loops over arrays\n"
                            "  --having WORD    only programs whose optimized IR holds the word\n"
                            "  --fixed-bounds   no bounds that are known only at run time\n"
                            "  --macrame PATH   start this program for each run, in place of the library\n"
                            "  --finds FOLDER   where reduced programs go (.)\n"
                            "  --reduce N       reduce the first N programs that disagree (3)\n"
                            "  --stop           stop at the first program that disagrees\n"
                            "  --jobs N         how many processes (1)\n"
                            "  --show           only print the first program, and then its inputs\n"
                            "configurations:";

typedef struct {
    unsigned long first, count, most_reduced, jobs;
    VEC(const Config *) configs;
    StressStyle style;
    unsigned without;
    const char *having, *macrame, *finds;
    bool stops, shows;
} Options;

// In memory that all jobs share.
typedef struct {
    atomic_ulong seeds, programs, finished, disagreeing, inputs, failing_in_loop;
} Tally;

typedef struct {
    Arena *arena;
    Options options;
    Tally *tally;
} Agreement;

static _Noreturn void exit_with_usage(int status)
{
    FILE *stream = status ? stderr : stdout;
    fputs(usage, stream);
    for (const Config *config = configs; config->name; config++)
        fprintf(stream, " %s", config->name);
    fputs("\n", stream);
    exit(status);
}

static unsigned long parse_number(const char *text)
{
    char *end = NULL;
    unsigned long number = strtoul(text, &end, 10);
    if (*end || *text < '0' || *text > '9')
        exit_with_usage(2);
    return number;
}

static void parse_configs(Arena *arena, Options *options, const char *list)
{
    options->configs.count = 0;
    do {
        Text name = {list, strcspn(list, ",")};
        const Config *config = configs;
        while (config->name && !text_equal(name, text_of(config->name)))
            config++;
        if (!config->name)
            exit_with_usage(2);
        vec_push(arena, &options->configs, config);
        list += name.length;
    } while (*list++);
}

static Options parse_options(Arena *arena, int count, char **words)
{
    static const struct option known[] = {
        {"first", 1, NULL, 'f'},  {"count", 1, NULL, 'n'},        {"configs", 1, NULL, 'c'}, {"kernels", 0, NULL, 'k'},
        {"having", 1, NULL, 'w'}, {"fixed-bounds", 0, NULL, 'b'}, {"macrame", 1, NULL, 'm'}, {"finds", 1, NULL, 'o'},
        {"reduce", 1, NULL, 'r'}, {"stop", 0, NULL, 's'},         {"jobs", 1, NULL, 'j'},    {"show", 0, NULL, 'p'},
        {"help", 0, NULL, 'h'},   {0}};
    Options options = {.count = 100, .most_reduced = 3, .jobs = 1, .finds = "."};
    unsigned long *const numbers[] = {
        ['f'] = &options.first, ['n'] = &options.count, ['r'] = &options.most_reduced, ['j'] = &options.jobs, ['z'] = NULL};
    const char **const texts[] = {['w'] = &options.having, ['m'] = &options.macrame, ['o'] = &options.finds, ['z'] = NULL};
    parse_configs(arena, &options, "O0,O1");
    for (int letter; (letter = getopt_long(count, words, "", known, NULL)) != -1;) {
        if (numbers[letter])
            *numbers[letter] = parse_number(optarg);
        else if (texts[letter])
            *texts[letter] = optarg;
        else if (letter == 'c')
            parse_configs(arena, &options, optarg);
        else if (letter == 'h' || letter == '?')
            exit_with_usage(letter == 'h' ? 0 : 2);
        options.style = letter == 'k' ? STRESS_KERNELS : options.style;
        options.without |= letter == 'b' ? FEATURE_RUNTIME_BOUNDS : 0;
        options.stops |= letter == 's';
        options.shows |= letter == 'p';
    }
    if (optind < count || options.jobs == 0)
        exit_with_usage(2);
    return options;
}

static bool ir_has_word(Arena *arena, const Case *c, const char *word)
{
    MacrameRequest request = case_request(arena, c, &(Config){.level = MACRAME_O1});
    request.cpu = MACRAME_CPU_NATIVE;
    const MacrameResult *result = macrame_show(&request, MACRAME_VIEW_IR);
    bool has_word = result->status != MACRAME_OK || strstr(result->output, word);
    macrame_free(result);
    return has_word;
}

// The interpreter takes its tree from macrame's parser. A text with every bracket and no hidden name checks that.
static const char *front_end_fault(Arena *arena, const StressProgram *program, Case *c)
{
    if (!case_expect(arena, c)) {
        const char *error = check_sample(arena, &c->sample, false).error;
        return error ? error : "the interpreter does not come to an end";
    }
    Case plain = {{program->language, program->plain_source, c->sample.input}, c->has_checks, {0}};
    if (!case_expect(arena, &plain) || plain.expected.status != c->expected.status ||
        !text_equal(plain.expected.output, c->expected.output))
        return "it does something else when all its brackets are written and no name is hidden";
    return NULL;
}

static void report(const Agreement *a, unsigned long seed, Find *find)
{
    printf("seed %lu: %s: %s\n", seed, find->config ? find->config->name : "front end", find->disagreement);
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

static void check_program(const Agreement *a, unsigned long seed, const StressProgram *program)
{
    for (uint32_t i = 0; i < program->input_count; i++) {
        Find find = {.c = {{program->language, program->source, program->inputs[i]}, program->has_checks, {0}},
                     .macrame = a->options.macrame};
        if (i == 0)
            find.disagreement = front_end_fault(a->arena, program, &find.c);
        else
            case_expect(a->arena, &find.c);
        a->tally->inputs++;
        a->tally->failing_in_loop += find.c.expected.round > 1;
        for (uint32_t k = 0; k < a->options.configs.count && !find.disagreement; k++) {
            find.config = a->options.configs.items[k];
            if (!config_is_slow(find.config) || i == seed / 2 % program->input_count)
                find.disagreement = find_disagreement(a->arena, &find.c, find.config, find.macrame);
        }
        if (find.disagreement) {
            report(a, seed, &find);
            return;
        }
    }
}

static int work(void *context)
{
    const Agreement *a = context;
    const Options *options = &a->options;
    while (a->tally->programs < options->count && !(options->stops && a->tally->disagreeing)) {
        arena_reset(a->arena);
        unsigned long seed = options->first + a->tally->seeds++;
        StressProgram program = generate_stress(a->arena, seed, options->style, options->without);
        Case c = {{program.language, program.source, {0}}, program.has_checks, {0}};
        if ((options->having && !ir_has_word(a->arena, &c, options->having)) || a->tally->programs++ >= options->count)
            continue;
        check_program(a, seed, &program);
        a->tally->finished++;
    }
    return 0;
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
    Tally *tally = mmap(NULL, sizeof *tally, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (tally == MAP_FAILED)
        return 2;
    if (!run_jobs(&(Agreement){arena_child(arena), *options, tally}, arena)) {
        fprintf(stderr, "a job crashed, at seed %lu or before\n", options->first + tally->seeds - 1);
        return 2;
    }
    printf("%lu of %lu programs agree:", tally->finished - tally->disagreeing, +tally->finished);
    vec_each (const Config *const, config, &options->configs)
        printf(" %s", (*config)->name);
    printf("\n%lu seeds, %lu inputs, %lu that fail in mid-loop\n", +tally->seeds, +tally->inputs, +tally->failing_in_loop);
    return tally->disagreeing ? 1 : 0;
}

static int show(Arena *arena, const Options *options)
{
    StressProgram program = generate_stress(arena, options->first, options->style, options->without);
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
    Options options = parse_options(arena, count, words);
    int status = (options.shows ? show : agree)(arena, &options);
    arena_free(arena);
    return status;
}
