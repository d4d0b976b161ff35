// The public library: results as data, sinks, bad requests, threads, and a failure of each allocation in turn.
// mk/driver.mk has the linker send the library's calls of malloc and a few others to the wrappers here.
#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

#include "macrame.h"
#include "target/x64/x64.h"
#include "unit.h"

void *__real_malloc(size_t size), *__real_calloc(size_t count, size_t size), *__real_realloc(void *block, size_t size);
void *__wrap_malloc(size_t size), *__wrap_calloc(size_t count, size_t size), *__wrap_realloc(void *block, size_t size);
void __real_free(void *block), __wrap_free(void *block);

static atomic_long live_blocks;
static atomic_long allocations_left; // the one that takes it to zero fails

static bool may_allocate(void)
{
    return --allocations_left != 0;
}

static void *counted(void *block)
{
    live_blocks += block != NULL;
    return block;
}

void *__wrap_malloc(size_t size)
{
    return may_allocate() ? counted(__real_malloc(size)) : NULL;
}

void *__wrap_calloc(size_t count, size_t size)
{
    return may_allocate() ? counted(__real_calloc(count, size)) : NULL;
}

void *__wrap_realloc(void *block, size_t size)
{
    if (!block)
        return __wrap_malloc(size);
    return may_allocate() ? __real_realloc(block, size) : NULL;
}

void __wrap_free(void *block)
{
    live_blocks -= block != NULL;
    __real_free(block);
}

X64Image *__real_x64_compile(Arena *arena, const IrModule *module, unsigned threads, const char **error);
X64Image *__wrap_x64_compile(Arena *arena, const IrModule *module, unsigned threads, const char **error);
const char *__real_ir_verify(const IrBody *body), *__wrap_ir_verify(const IrBody *body);

// If set, what these two say. No input of a reasonable size makes them.
static const char *x64_refusal, *verifier_refusal;

X64Image *__wrap_x64_compile(Arena *arena, const IrModule *module, unsigned threads, const char **error)
{
    *error = x64_refusal;
    return x64_refusal ? NULL : __real_x64_compile(arena, module, threads, error);
}

const char *__wrap_ir_verify(const IrBody *body)
{
    return verifier_refusal ? verifier_refusal : __real_ir_verify(body);
}

#define INPUT(name, text)                                                                                              \
    {                                                                                                                  \
        name, text, sizeof(text) - 1                                                                                   \
    }

static const MacrameInput in_m =
    INPUT("p.m", "function main() { var i:int; while (i < 3) { i := i + 1; } output(i); }");
static const MacrameInput in_macro = INPUT("p.macro", "package p is body a : array(1..2) of float; begin "
                                                      "read(a(1)); writeln(a(1) * 2.0); end;");
static const MacrameInput faulty = INPUT("bad.m.mg", "@use[output(&1 + lost);]\r\nfunction main() { $use[1] }");
static const MacrameInput in_gpm = INPUT("t.gpm", "\xFF\xFE$\0+\0,\0\x31\0,\0\x32\0;\0");
static const MacrameInput in_sdm = INPUT("t.sdm", "macro 'say' <all> 'end' define $1 '!' endmacro\nsay hi end\n");
static const MacrameInput in_mg = INPUT("t.mg", "@two[&1&1]$two[ab]");

static const MacrameResult *show_tree(const MacrameRequest *request)
{
    return macrame_show(request, MACRAME_VIEW_TREE);
}

typedef struct {
    const MacrameResult *(*function)(const MacrameRequest *request);
    const MacrameInput *input;
    MacrameTarget target;
    MacrameStatus status;
} Sample;

static const Sample samples[] = {
    {macrame_compile, &in_m, MACRAME_TARGET_NATIVE, MACRAME_OK},
    {macrame_compile, &in_macro, MACRAME_TARGET_MIPS, MACRAME_OK},
    {macrame_compile, &in_macro, MACRAME_TARGET_C, MACRAME_OK},
    {show_tree, &in_m, MACRAME_TARGET_NATIVE, MACRAME_OK},
    {macrame_explain, &in_mg, MACRAME_TARGET_NATIVE, MACRAME_OK},
    {macrame_check, &faulty, MACRAME_TARGET_NATIVE, MACRAME_SOURCE_ERRORS},
    {macrame_expand, &in_gpm, MACRAME_TARGET_NATIVE, MACRAME_OK},
    {macrame_expand, &in_mg, MACRAME_TARGET_NATIVE, MACRAME_OK},
    {macrame_expand, &in_sdm, MACRAME_TARGET_NATIVE, MACRAME_OK},
};

static const MacrameResult *perform(const Sample *sample)
{
    MacrameRequest request = macrame_request(sample->input, 1);
    request.target = sample->target;
    return sample->function(&request);
}

static bool are_alike(const MacrameResult *a, const MacrameResult *b)
{
    return a->status == b->status && a->output_length == b->output_length &&
           memcmp(a->output, b->output, a->output_length) == 0 && strcmp(a->messages, b->messages) == 0;
}

static void diagnostics_are_data(void **state)
{
    (void)state;
    MacrameRequest request = macrame_request(&faulty, 1);
    const MacrameResult *result = macrame_check(&request);
    assert_int_equal(result->status, MACRAME_SOURCE_ERRORS);
    assert_string_equal(result->output, "");
    assert_int_equal(result->diagnostic_count, 1);
    const MacrameDiagnostic *error = result->diagnostics;
    assert_int_equal(error->severity, MACRAME_ERROR);
    assert_string_equal(error->file, "bad.m.mg");
    assert_true(error->line == 1 && error->column == 18);
    assert_non_null(strstr(error->message, "lost"));
    assert_int_equal(error->note_count, 1);
    assert_true(error->notes->line == 2 && error->notes->column == 19);
    assert_non_null(strstr(result->messages, "bad.m.mg:1:18: error: "));
    macrame_free(result);
}

// Takes as many bytes as the context has room for.
static bool take_bytes(void *context, const char *bytes, size_t length)
{
    (void)bytes;
    size_t *room = context;
    if (length > *room) {
        errno = ENOSPC;
        return false;
    }
    *room -= length;
    return true;
}

static void a_sink_takes_the_output_and_can_fail(void **state)
{
    (void)state;
    size_t room = strlen("abab") + 1;
    MacrameRequest request = macrame_request(&in_mg, 1);
    request.output = (MacrameSink){take_bytes, &room};
    const MacrameResult *taken = macrame_expand(&request), *refused = macrame_expand(&request);
    assert_true(taken->status == MACRAME_OK && taken->output_length == 0 && room == 1);
    assert_int_equal(refused->status, MACRAME_IO_ERROR);
    assert_string_equal(refused->messages, "macrame: error: cannot write the output: No space left on device\n");
    macrame_free(taken);
    macrame_free(refused);
}

static void assert_refused(const MacrameResult *result, const char *reason)
{
    assert_int_equal(result->status, MACRAME_BAD_REQUEST);
    assert_non_null(strstr(result->diagnostics->message, reason));
    macrame_free(result);
}

static void bad_requests_are_refused(void **state)
{
    (void)state;
    assert_refused(macrame_check(NULL), "no input");
    assert_refused(macrame_check(&(MacrameRequest){.inputs = &in_m, .input_count = 1}), "no input");
    MacrameRequest request = macrame_request(&(MacrameInput){0}, 1);
    assert_refused(macrame_check(&request), "no name");
    request.inputs = &in_m;
    assert_refused(macrame_show(&request, MACRAME_VIEW_LOOPS + 1), "no view");
    request.line_directives = true;
    assert_refused(macrame_compile(&request), "only for expanding");
    request.level = MACRAME_O2 + 1;
    assert_refused(macrame_compile(&request), "unknown constant");
    macrame_free(NULL);
}

static void an_older_callers_request_ends_at_its_size(void **state)
{
    (void)state;
    MacrameRequest request = macrame_request(&in_mg, 1);
    request.size = offsetof(MacrameRequest, encoding);
    request.encoding = "beyond the end";
    const MacrameResult *result = macrame_expand(&request);
    assert_string_equal(result->output, "abab");
    macrame_free(result);
}

static void a_program_that_the_target_refuses_is_an_error(void **state)
{
    (void)state;
    x64_refusal = "too large";
    const MacrameResult *result = perform(&samples[0]);
    x64_refusal = NULL;
    assert_int_equal(result->status, MACRAME_SOURCE_ERRORS);
    assert_string_equal(result->messages, "macrame: error: too large\n");
    macrame_free(result);
}

static void only_a_test_build_heeds_the_verifier(void **state)
{
    (void)state;
    verifier_refusal = "a broken rule";
    const MacrameResult *result = perform(&samples[1]);
    verifier_refusal = NULL;
#ifdef MACRAME_VERIFY
    assert_int_equal(result->status, MACRAME_INTERNAL_ERROR);
    assert_non_null(strstr(result->messages, "after 'lower': a broken rule"));
#else
    assert_int_equal(result->status, MACRAME_OK);
#endif
    macrame_free(result);
}

// Returns its argument, the results to compare with, if all agree.
static void *perform_samples(void *expected)
{
    enum { ROUNDS = 10 };
    bool agree = true;
    for (size_t i = 0; i < ROUNDS * COUNT_OF(samples); i++) {
        const MacrameResult *result = perform(&samples[i % COUNT_OF(samples)]);
        agree &= are_alike(result, ((const MacrameResult **)expected)[i % COUNT_OF(samples)]);
        macrame_free(result);
    }
    return agree ? expected : NULL;
}

static void threads_get_the_same_results(void **state)
{
    (void)state;
    enum { THREADS = 4 };
    const MacrameResult *expected[COUNT_OF(samples)];
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        expected[i] = perform(&samples[i]);
        assert_int_equal(expected[i]->status, samples[i].status);
    }
    pthread_t threads[THREADS];
    for (size_t i = 0; i < THREADS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, perform_samples, expected), 0);
    for (size_t i = 0; i < THREADS; i++) {
        void *agreed;
        pthread_join(threads[i], &agreed);
        assert_non_null(agreed);
    }
    for (size_t i = 0; i < COUNT_OF(samples); i++)
        macrame_free(expected[i]);
}

static void each_failed_allocation_is_a_result_and_leaks_nothing(void **state)
{
    (void)state;
    for (const Sample *sample = samples; sample != samples + COUNT_OF(samples); sample++)
        for (long failing = 1, left = 0; left <= 0; failing++) {
            long blocks = live_blocks;
            allocations_left = failing;
            const MacrameResult *result = perform(sample);
            left = atomic_exchange(&allocations_left, 0);
            assert_int_equal(result->status, left > 0 ? sample->status : MACRAME_OUT_OF_MEMORY);
            assert_true(left > 0 || strstr(result->messages, "out of memory"));
            macrame_free(result);
            assert_int_equal(live_blocks, blocks);
        }
}

static int first_free_descriptor(void)
{
    int descriptor = dup(STDOUT_FILENO);
    close(descriptor);
    return descriptor;
}

static void a_file_is_closed_when_memory_runs_out(void **state)
{
    (void)state;
    int free_before = first_free_descriptor();
    MacrameRequest request = macrame_request(&(MacrameInput){.name = "/dev/null"}, 1);
    request.macros = request.inputs;
    request.macro_count = 1;
    request.engine = MACRAME_ENGINE_MG;
    for (long failing = 1; allocations_left <= 0; failing++) {
        allocations_left = failing;
        macrame_free(macrame_expand(&request));
        assert_int_equal(first_free_descriptor(), free_before);
    }
    allocations_left = 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(diagnostics_are_data),
        cmocka_unit_test(a_sink_takes_the_output_and_can_fail),
        cmocka_unit_test(bad_requests_are_refused),
        cmocka_unit_test(an_older_callers_request_ends_at_its_size),
        cmocka_unit_test(a_program_that_the_target_refuses_is_an_error),
        cmocka_unit_test(only_a_test_build_heeds_the_verifier),
        cmocka_unit_test(threads_get_the_same_results),
        cmocka_unit_test(each_failed_allocation_is_a_result_and_leaks_nothing),
        cmocka_unit_test(a_file_is_closed_when_memory_runs_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
