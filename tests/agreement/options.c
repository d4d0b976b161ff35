// Reads the command line of agree.
#include "options.h"

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

static const char usage[] = "usage: agree [OPTION...]\n"
                            "  --first SEED     even seeds give Macro, and odd ones M (0)\n"
                            "  --count N        how many programs (100)\n"
                            "  --configs A,B    where they run (O0,O1)\n"
                            "  --kernels        programs that are mostly loops over arrays\n"
                            "  --vectorized     only programs in which one of those loops becomes vector code\n"
                            "  --fixed-bounds   no bounds that are known only at run time\n"
                            "  --macrame PATH   start this program for each run, in place of the library\n"
                            "  --finds FOLDER   where reduced programs go (.)\n"
                            "  --reduce N       reduce the first N programs that disagree (3)\n"
                            "  --stop           stop at the first program that disagrees\n"
                            "  --jobs N         how many processes (1)\n"
                            "  --show           only print the first program, and then its inputs\n"
                            "configurations:";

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

Options parse_agree_options(Arena *arena, int count, char **words)
{
    static const struct option known[] = {{"first", 1, NULL, 'f'},      {"count", 1, NULL, 'n'},
                                          {"configs", 1, NULL, 'c'},    {"kernels", 0, NULL, 'k'},
                                          {"vectorized", 0, NULL, 'v'}, {"fixed-bounds", 0, NULL, 'b'},
                                          {"macrame", 1, NULL, 'm'},    {"finds", 1, NULL, 'o'},
                                          {"reduce", 1, NULL, 'r'},     {"stop", 0, NULL, 's'},
                                          {"jobs", 1, NULL, 'j'},       {"show", 0, NULL, 'p'},
                                          {"help", 0, NULL, 'h'},       {0}};
    Options options = {.count = 100, .most_reduced = 3, .jobs = 1, .finds = "."};
    unsigned long *const numbers[] = {['f'] = &options.first,
                                      ['n'] = &options.count,
                                      ['r'] = &options.most_reduced,
                                      ['j'] = &options.jobs,
                                      ['z'] = NULL};
    const char **const texts[] = {['m'] = &options.macrame, ['o'] = &options.finds, ['z'] = NULL};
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
        options.has_fixed_bounds |= letter == 'b';
        options.needs_vectors |= letter == 'v';
        options.stops |= letter == 's';
        options.shows |= letter == 'p';
    }
    if (optind < count || options.jobs == 0)
        exit_with_usage(2);
    return options;
}
