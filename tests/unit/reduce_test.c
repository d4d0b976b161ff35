// The reducer. Here a candidate "shows the fault" if its source and its output hold certain texts.
#include "course/generate/generate.h"
#include "course/interpret/fairness.h"
#include "course/interpret/interpret.h"
#include "course/reduce/reduce.h"
#include "unit.h"

typedef struct {
    Arena *arena;
    const char *in_source, *also_in_source, *in_output;
    bool may_be_unfair;
    unsigned trials, most_trials;
} Fault;

static Trial try_candidate(void *context, const Sample *candidate)
{
    Fault *fault = context;
    if (++fault->trials == fault->most_trials)
        return TRIAL_STOP;
    arena_reset(fault->arena);
    assert_true(fault->may_be_unfair || !judge_fairness(fault->arena, candidate).faults);
    const Program *program = check_sample(fault->arena, candidate, false).program;
    Text output = interpret_program(fault->arena, program, candidate->input, &(Rules){.most_steps = 5000}).output;
    bool is_same = strstr(candidate->source.bytes, fault->in_source) && strstr(output.bytes, fault->in_output) &&
                   (!fault->also_in_source || strstr(candidate->source.bytes, fault->also_in_source));
    return is_same ? TRIAL_SAME_FAULT : TRIAL_DIFFERS;
}

static Sample reduce(Arena *arena, Sample sample, Fault *fault)
{
    fault->arena = arena_child(arena);
    return reduce_sample(arena, &sample, &(Reduction){try_candidate, fault, fault->may_be_unfair});
}

static const char macro_program[] = "-- Sums.\n"
                                    "PACKAGE other IS x : float; END;\n"
                                    "PACKAGE p IS\n"
                                    "BODY\n"
                                    "  a, b, i : integer;\n"
                                    "  PROCEDURE show (unused : float; n : integer) IS\n"
                                    "  BEGIN\n"
                                    "    IF n > 100 THEN\n"
                                    "      WRITELN(\"large\");\n"
                                    "    ELSIF n > 0 THEN\n"
                                    "      WRITELN(0 + (n * 6) / 1); -- the fault\n"
                                    "    ELSE\n"
                                    "      WRITELN(0);\n"
                                    "    END IF;\n"
                                    "  END;\n"
                                    "BEGIN\n"
                                    "  READLN(a);\n"
                                    "  READLN(b);\n"
                                    "  i := 0;\n"
                                    "  l : LOOP\n"
                                    "    EXIT l WHEN i = a;\n"
                                    "    show(2.5, b);\n"
                                    "    i := i + 1;\n"
                                    "  END LOOP;\n"
                                    "END;\n";

static void a_macro_program_loses_all_but_its_fault(void **state)
{
    Sample sample = {LANGUAGE_MACRO, text_of(macro_program), text_of("3\n7\n99\n")};
    sample = reduce(*state, sample, &(Fault){.in_source = "*", .in_output = "42"});
    assert_text_equal(*state, sample.source,
                      "PACKAGE p IS\nBODY\n  PROCEDURE show (n : integer) IS\n  BEGIN\n    WRITELN(n * 6);\n  END;\n"
                      "BEGIN\n  show(7);\nEND;\n");
    assert_text_equal(*state, sample.input, "");
}

static void an_m_program_keeps_the_input_that_it_needs(void **state)
{
    Sample sample = {LANGUAGE_M,
                     text_of("record r { f : int; }\nvar a, b : int;\nfunction main() {\n  input(a);\n"
                             "  if (a < 0) output(\"no\"); else {\n    while (a > 0) {\n      input(b);\n"
                             "      output(b, \"\\n\");\n      a := a - 1;\n    }\n  }\n}\n"),
                     text_of("1\n-5555\n")};
    sample = reduce(*state, sample, &(Fault){.in_source = "input(b)", .also_in_source = "output(b", .in_output = "-5"});
    assert_text_equal(*state, sample.source, "var b : int;\nfunction main() {\n  input(b);\n  output(b);\n}\n");
    assert_text_equal(*state, sample.input, "-5\n");
}

static void only_on_request_may_it_become_unfair(void **state)
{
    Sample sample = {LANGUAGE_M, text_of("function main() { var n : int := 0; output(n); }\n"), {0}};
    Fault fault = {.in_source = "(n)", .in_output = "0"};
    assert_text_equal(*state, reduce(*state, sample, &fault).source, sample.source.bytes);
    fault.may_be_unfair = true;
    assert_text_equal(*state, reduce(*state, sample, &fault).source, "function main() { var n : int; output(n); }\n");
}

static void it_stops_when_told_and_leaves_a_refused_program_alone(void **state)
{
    Fault fault = {.in_source = "*", .in_output = "42", .most_trials = 4};
    Sample sample = reduce(*state, (Sample){LANGUAGE_MACRO, text_of(macro_program), text_of("3\n7\n")}, &fault);
    assert_int_equal(fault.trials, 4);
    assert_in_range(sample.source.length, 200, strlen(macro_program) - 1);
    assert_text_equal(*state, reduce(*state, (Sample){LANGUAGE_M, text_of("var ("), {0}}, &fault).source, "var (");
    assert_int_equal(fault.trials, 4);
}

static void random_programs_shrink_to_a_few_lines(void **state)
{
    for (uint64_t seed = 0; seed < 10; seed++) {
        Fault fault = {.in_source = "", .in_output = "\n"};
        Sample sample = reduce(*state, generate_fair(*state, (Language)(seed % 2), seed, 0), &fault);
        assert_in_range(sample.source.length, 20, 120);
        assert_in_range(fault.trials, 1, 100);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(a_macro_program_loses_all_but_its_fault),
        arena_test(an_m_program_keeps_the_input_that_it_needs),
        arena_test(only_on_request_may_it_become_unfair),
        arena_test(it_stops_when_told_and_leaves_a_refused_program_alone),
        arena_test(random_programs_shrink_to_a_few_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
