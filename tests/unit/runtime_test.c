// The run-time library, with small C functions as programs and with its three descriptors redirected.
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

#include "base/files.h"
#include "runtime/runtime.h"
#include "unit.h"

enum {
    DESCRIPTORS = 3,
    SITE = 7,
    WORD_SIZE = 16,
    FLOAT_COUNT = 60000,
    LONG_OUTPUT = 300000,
    WAIT_MILLISECONDS = 20000
};

#define TEXT(literal) ((Text){literal, sizeof(literal) - 1})

typedef int32_t Program(Runtime *runtime);

typedef struct {
    int status;
    const char *output, *errors;
} Outcome;

static RuntimeSite locate(void *context, uint32_t site)
{
    (void)context;
    return (RuntimeSite){"p.m", site, 2, "a note\n"};
}

static int file_holding(Text text)
{
    int file = memfd_create("test", 0);
    assert_true(write_all(file, text));
    lseek(file, 0, SEEK_SET);
    return file;
}

// Each read gets one byte.
static int trickle_of(Text text)
{
    int ends[2];
    assert_int_equal(socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends), 0);
    for (size_t i = 0; i < text.length; i++)
        assert_int_equal(write(ends[1], text.bytes + i, 1), 1);
    close(ends[1]);
    return ends[0];
}

// Empty for what is not a file.
static const char *contents_of(Arena *arena, int file)
{
    off_t size = lseek(file, 0, SEEK_END);
    char *bytes = arena_zeroed(arena, size > 0 ? (size_t)size + 1 : 1);
    if (size > 0)
        assert_int_equal(pread(file, bytes, (size_t)size, 0), size);
    return bytes;
}

// Closes both descriptors.
static Outcome run_between(Arena *arena, Program *program, void *context, int input, int output)
{
    int own[DESCRIPTORS] = {input, output, file_holding(TEXT(""))}, saved[DESCRIPTORS];
    fflush(stdout);
    for (int i = 0; i < DESCRIPTORS; i++) {
        saved[i] = dup(i);
        dup2(own[i], i);
    }
    Runtime *runtime = arena_new(arena, Runtime);
    runtime->locate = locate;
    runtime->context = context;
    Outcome outcome = {.status = runtime_run(runtime, program)};
    for (int i = 0; i < DESCRIPTORS; i++) {
        dup2(saved[i], i);
        close(saved[i]);
    }
    outcome.output = contents_of(arena, output);
    outcome.errors = contents_of(arena, own[STDERR_FILENO]);
    for (int i = 0; i < DESCRIPTORS; i++)
        close(own[i]);
    return outcome;
}

// Reads and writes an item for each letter of the context, with a bar after each.
static int32_t echo(Runtime *runtime)
{
    for (const char *letter = runtime->context; *letter; letter++) {
        char word[WORD_SIZE];
        if (*letter == 'i') {
            runtime_write_int(runtime, runtime_read_int(runtime, SITE));
        } else if (*letter == 'f') {
            runtime_write_float(runtime, runtime_read_float(runtime, SITE));
        } else if (*letter == 'b') {
            runtime_write_bool(runtime, runtime_read_bool(runtime, SITE));
        } else if (*letter == 'c') {
            runtime_write_char(runtime, runtime_read_char(runtime, SITE));
        } else if (*letter == 'w') {
            runtime_read_word(runtime, SITE, word, sizeof word);
            runtime_write_chars(runtime, word, sizeof word);
        } else {
            runtime_skip_line(runtime);
        }
        runtime_write_char(runtime, '|');
    }
    return 0;
}

static Outcome run_echo(Arena *arena, char *letters, int input)
{
    return run_between(arena, echo, letters, input, file_holding(TEXT("")));
}

static void words_are_read_as_their_type(void **state)
{
    Text input = TEXT(" +7 -2147483648\t007 .5 5. -3 1E3 1e-400 -0 true\ffalse xy 123456789012345 rest\n8");
    Outcome outcome = run_echo(*state, "iiiffffffbbccwlill", file_holding(input));
    assert_string_equal(outcome.output,
                        "7|-2147483648|7|0.5|5.0|-3.0|1000.0|0.0|-0.0|true|false|x|y|123456789012345||8|||");
    assert_int_equal(outcome.status, 0);
}

static void bad_words_are_quoted(void **state)
{
    static const struct {
        char *letter;
        const char *expected, *words[9];
    } cases[] = {
        {"i", "an integer", {"99999999999999999999999x", "-", "1.0", "12x", "--1"}},
        {"f", "a number", {".", "1e", "1e+", "e5", "inf", "nan", "0x10", "1.2.3", "1e999x"}},
        {"b", "true or false", {"tru", "truer", "True", "1"}},
        {"w", "a word of at most 15 bytes", {"1234567890123456"}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        for (size_t j = 0; j < COUNT_OF(cases[i].words) && cases[i].words[j]; j++) {
            const char *word = cases[i].words[j];
            Outcome outcome = run_echo(*state, cases[i].letter, file_holding(text_of(word)));
            assert_string_equal(
                outcome.errors,
                arena_printf(*state, "p.m:7:2: runtime error: invalid input: expected %s, found \"%s\"\na note\n",
                             cases[i].expected, word));
            assert_int_equal(outcome.status, RUNTIME_STATUS_ERROR);
        }
}

static void a_number_that_is_too_large_is_out_of_range(void **state)
{
    char *const cases[][3] = {
        {"i", "2147483648", "an integer"},
        {"i", "-2147483649", "an integer"},
        {"i", "+99999999999999999999999", "an integer"},
        {"f", "1e400", "a float"},
        {"f", "-1e999999999999999999999", "a float"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(run_echo(*state, cases[i][0], file_holding(text_of(cases[i][1]))).errors,
                            arena_printf(*state,
                                         "p.m:7:2: runtime error: invalid input: %s is out of range for %s\na note\n",
                                         cases[i][1], cases[i][2]));
}

static void an_endless_word_is_cut(void **state)
{
    Outcome outcome = run_echo(*state, "i", open("/dev/zero", O_RDONLY));
    assert_non_null(strstr(outcome.errors, "???...\"\n"));
}

static void the_end_of_input_comes_after_the_output(void **state)
{
    Outcome outcome = run_echo(*state, "ic", file_holding(TEXT("1 \r\n\x1A")));
    assert_string_equal(outcome.output, "1|");
    assert_string_equal(outcome.errors, "p.m:7:2: runtime error: end of input: expected a character\na note\n");
}

static void every_saved_form_reads_the_same(void **state)
{
    const Text forms[] = {
        TEXT("1 x\né€ 2"),
        TEXT("\xEF\xBB\xBF\x31 x\r\né€\xC2\xA0\x32\r\n\x1A"),
        TEXT("\xA0\x31 x\r\xE9\x80 \xA0\x32\x1A"),
        TEXT("\xFF\xFE\x31\0 \0x\0\r\0\n\0\xE9\0\xAC\x20\xA0\0\x32\0\x1A\0"),
        TEXT("\xFE\xFF\0\x31\0\r\0\xE9\x20\xAC\0\f\0\x32"),
        TEXT("\x31\0\n\0\xE9\0\xAC\x20 \0\x32\0"),
        TEXT("\0\x31\0\n\0\xE9\x20\xAC\0 \0\x32"),
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        assert_string_equal(run_echo(*state, "ilwi", file_holding(forms[i])).output, "1||é€|2|");
        assert_string_equal(run_echo(*state, "ilwi", trickle_of(forms[i])).output, "1||é€|2|");
    }
    assert_string_equal(run_echo(*state, "w", trickle_of(TEXT("\xFF\xFE\x3D\xD8\x00\xDE"))).output, "😀|");
    assert_string_equal(run_echo(*state, "ww", trickle_of(TEXT("😀à \xC0\xAF\xE2\x82"))).output, "😀à|À¯â‚|");
}

typedef struct {
    double values[FLOAT_COUNT];
    size_t misread;
} Floats;

static int32_t read_and_write_floats(Runtime *runtime)
{
    Floats *floats = runtime->context;
    for (size_t i = 0; i < FLOAT_COUNT; i++) {
        floats->misread += runtime_read_float(runtime, SITE) != floats->values[i];
        runtime_write_float(runtime, floats->values[i]);
        runtime_write_char(runtime, '\n');
    }
    return 0;
}

// Many end in a 5 just past the digits that are shown, and a few have more digits than can matter.
static void write_random_decimal(Buffer *out, uint64_t *seed)
{
    uint32_t count = random_below(seed, 500) ? 1 + random_below(seed, 18) : 900, style = random_below(seed, 8);
    buffer_puts(out, random_below(seed, 2) ? "-." : ".");
    for (uint32_t i = 0; i < count; i++)
        buffer_put(out, (char)(style == 0 && i < 15 ? '9' : '0' + random_below(seed, 10)));
    int exponent = style == 1 ? (int)random_below(seed, 630) - 325 : (int)random_below(seed, 26) - 7;
    buffer_printf(out, "%se%d\n", style > 5 ? "5" : "", exponent);
}

static void floats_agree_with_the_c_library(void **state)
{
    Floats *floats = arena_new(*state, Floats);
    Buffer input = {.arena = *state}, expected = {.arena = *state};
    uint64_t seed = 1;
    for (size_t i = 0; i < FLOAT_COUNT; i++) {
        size_t start = input.length, shown = expected.length;
        write_random_decimal(&input, &seed);
        floats->values[i] = strtod(buffer_string(&input) + start, NULL);
        buffer_printf(&expected, "%.15g", floats->values[i]);
        buffer_puts(&expected, strpbrk(buffer_string(&expected) + shown, ".e") ? "\n" : ".0\n");
    }
    Outcome outcome =
        run_between(*state, read_and_write_floats, floats, file_holding(buffer_text(&input)), file_holding(TEXT("")));
    assert_int_equal(floats->misread, 0);
    assert_true(text_equal(text_of(outcome.output), buffer_text(&expected)));
}

static int32_t write_odd_values(Runtime *runtime)
{
    const double values[] = {-INFINITY, -NAN, INFINITY};
    for (size_t i = 0; i < COUNT_OF(values); i++)
        runtime_write_float(runtime, values[i]);
    runtime_write_string(runtime, NULL);
    runtime_write_chars(runtime, "abc", 2);
    return -1;
}

static void odd_values_are_written(void **state)
{
    Outcome outcome = run_between(*state, write_odd_values, NULL, file_holding(TEXT("")), file_holding(TEXT("")));
    assert_string_equal(outcome.output, "-infnaninfab");
    assert_int_equal(outcome.status, 255);
}

static void a_closed_pipe_ends_the_program_quietly(void **state)
{
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    close(ends[0]);
    signal(SIGPIPE, SIG_IGN);
    Outcome outcome = run_between(*state, echo, "i", file_holding(TEXT("1")), ends[1]);
    assert_string_equal(outcome.errors, "");
    assert_int_equal(outcome.status, RUNTIME_STATUS_CLOSED_PIPE);
}

static void failed_transfers_are_reported(void **state)
{
    Outcome outcome = run_between(*state, echo, "i", file_holding(TEXT("1")), open("/dev/full", O_WRONLY));
    assert_string_equal(outcome.errors, "error: cannot write the output: No space left on device\n");
    assert_int_equal(outcome.status, RUNTIME_STATUS_SYSTEM);
    assert_string_equal(run_echo(*state, "i", open(".", O_RDONLY)).errors,
                        "error: cannot read the input: Is a directory\n");
}

static int32_t write_much(Runtime *runtime)
{
    for (int i = 0; i < LONG_OUTPUT; i++)
        runtime_write_char(runtime, 'x');
    return runtime_read_int(runtime, SITE);
}

// Answers only when it has had all the output.
static void *answer_after_output(void *socket)
{
    char byte;
    for (int i = 0; i < LONG_OUTPUT; i++)
        if (read(*(int *)socket, &byte, 1) != 1)
            return NULL;
    write_all(*(int *)socket, TEXT("42\n"));
    return NULL;
}

static void descriptors_that_do_not_block_are_awaited(void **state)
{
    int ends[2];
    assert_int_equal(socketpair(AF_UNIX, SOCK_STREAM, 0, ends), 0);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    pthread_t partner;
    assert_int_equal(pthread_create(&partner, NULL, answer_after_output, &ends[1]), 0);
    Outcome outcome = run_between(*state, write_much, NULL, ends[0], dup(ends[0]));
    pthread_join(partner, NULL);
    close(ends[1]);
    assert_int_equal(outcome.status, 42);
}

// Its result is how many of its two lines reached the terminal while it ran.
static int32_t write_lines(Runtime *runtime)
{
    struct pollfd terminal = {*(int *)runtime->context, POLLIN, 0};
    int32_t count = 0;
    runtime_write_string(runtime, "a\n");
    for (char byte; count < 2 && poll(&terminal, 1, WAIT_MILLISECONDS) == 1 && read(terminal.fd, &byte, 1) == 1;)
        if (byte == '\n' && ++count == 1)
            runtime_write_char(runtime, '\n');
    return count;
}

static void a_terminal_gets_each_line_at_once(void **state)
{
    int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    assert_int_equal(unlockpt(terminal), 0);
    int output = open(ptsname(terminal), O_WRONLY | O_NOCTTY);
    assert_int_equal(run_between(*state, write_lines, &terminal, file_holding(TEXT("")), output).status, 2);
    close(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(words_are_read_as_their_type),
        arena_test(bad_words_are_quoted),
        arena_test(a_number_that_is_too_large_is_out_of_range),
        arena_test(an_endless_word_is_cut),
        arena_test(the_end_of_input_comes_after_the_output),
        arena_test(every_saved_form_reads_the_same),
        arena_test(floats_agree_with_the_c_library),
        arena_test(odd_values_are_written),
        arena_test(a_closed_pipe_ends_the_program_quietly),
        arena_test(failed_transfers_are_reported),
        arena_test(descriptors_that_do_not_block_are_awaited),
        arena_test(a_terminal_gets_each_line_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
