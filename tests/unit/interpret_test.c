// The reference interpreter, and the judge of fairness.
#include <glob.h>
#include <stdlib.h>

#include "base/files.h"
#include "base/utf8.h"
#include "course/interpret/fairness.h"
#include "course/interpret/interpret.h"
#include "unit.h"

// A text that starts with a capital letter is the inside of a Macro package.
static Sample sample_of(Arena *arena, const char *source, const char *input)
{
    if (*source >= 'a')
        return (Sample){LANGUAGE_M, text_of(source), text_of(input)};
    return (Sample){LANGUAGE_MACRO, text_of(arena_printf(arena, "PACKAGE p IS %s END;", source)), text_of(input)};
}

static Interpretation run(Arena *arena, const char *source, const char *input, unsigned variants)
{
    Sample sample = sample_of(arena, source, input);
    CheckedSample checked = check_sample(arena, &sample, false);
    assert_null(checked.error);
    return interpret_program(arena, checked.program, sample.input,
                             &(Rules){.variants = variants, .most_steps = 100000});
}

static void errors_have_their_place_and_values(void **state)
{
    static const char *const cases[][3] = {
        {"var a:int[2]; function main() { a[1 + 1] := 0; }", "",
         "1:35: runtime error: index 2 is outside the bounds 0..1"},
        {"var n:int := 65536 * -65536;", "", "1:20: runtime error: integer overflow: 65536 * -65536"},
        {"var n:int := -2147483648; var m:int := -n;", "", "1:40: runtime error: integer overflow: -(-2147483648)"},
        {"var n:int := 1 mod 0;", "", "1:16: runtime error: division by zero"},
        {"function main():int { }", "", "1:23: runtime error: the function ended without returning a value"},
        {"var b:bool; function main() { input(b); }", " ", "1:37: runtime error: end of input: expected true or false"},
        {"var r:real; function main() { input(r); }", "0x1",
         "1:37: runtime error: invalid input: expected a number, found \"0x1\""},
        {"var n:int; function main() { input(n); }", "3000000000",
         "1:36: runtime error: invalid input: 3000000000 is out of range for an integer"},
        {"var w:char[3]; function main() { input(w); }", "abc",
         "1:40: runtime error: invalid input: expected a word of at most 2 bytes, found \"abc\""},
        {"BODY n : integer; a : ARRAY (1 .. n) OF float;", "",
         "1:36: runtime error: the bounds 1..0 are in the wrong order"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Interpretation result = run(*state, cases[i][0], cases[i][1], 0);
        assert_int_equal(result.end, RUN_FAILED);
        assert_string_equal(result.error, cases[i][2]);
    }
}

static void a_lenient_run_notes_each_failure_once(void **state)
{
    const char *source = "var a:int[2]; function main() { var i:int := 0;"
                         "while (i < 9) { a[i] := 1 / (i - 3); i := i + 1; } output(i); }";
    assert_int_equal(run(*state, source, "", 0).round, 3);
    assert_int_equal(run(*state, source, "", VARIANT_NO_CHECKS).end, RUN_UNDEFINED);
    Interpretation result = run(*state, source, "", VARIANT_LENIENT);
    assert_text_equal(*state, result.output, "9");
    assert_int_equal(result.incidents.count, 3);
    assert_int_equal(result.incidents.items[0].kind, INCIDENT_ROUNDING);
    assert_int_equal(result.incidents.items[1].kind, INCIDENT_INDEX);
    assert_int_equal(result.incidents.items[2].kind, INCIDENT_DIVISION);
}

// Each unfair program has a fair twin that differs little.
static void each_unfairness_is_told_from_its_fair_twin(void **state)
{
#define EFFECT "var n:int := 1; function f():int { n := n + 1; return n; } "
#define TWO_RESULTS "BODY a, b : integer; PROCEDURE q (x, y : OUT integer) IS BEGIN x := 1; y := 2; END; BEGIN "
#define SHARED(type, part, call)                                                                                       \
    "BODY TYPE t IS " type "; g, h : t; PROCEDURE q (x : IN OUT t) IS BEGIN x" part " := 2; WRITE(g" part "); END; "   \
    "BEGIN g" part " := 1; h := g; " call
    static const struct {
        unsigned faults;
        const char *unfair, *fair, *input;
    } cases[] = {
        {UNFAIR_REFUSED, "var n:int := 1.5;", "var n:real := 1;", ""},
        {UNFAIR_EXTENSION, "BODY BEGIN WRITE(7 MOD 2);", "BODY BEGIN WRITE(7 / 2);", ""},
        {UNFAIR_FAILS, "var n:int := 2147483647 + 1;", "var n:int := 2147483646 + 1;", ""},
        {UNFAIR_TOO_LONG, "BODY BEGIN LOOP EXIT WHEN 1 = 2; END LOOP;", "BODY BEGIN LOOP EXIT; END LOOP;", ""},
        {UNFAIR_TOO_LONG, "function main() { main(); }", "function main() { }", ""},
        {UNFAIR_TOO_LONG, "var a:int[100000000];", "var a:int[100000];", ""},
        {UNFAIR_UNSET, "var a, b:int[2]; function main() { a[0] := 1; b := a; output(b[1]); }",
         "var a, b:int[2]; function main() { a[0] := 1; b := a; output(b[0]); }", ""},
        {UNFAIR_UNSET, "BODY n : integer; PROCEDURE q (x : OUT integer) IS BEGIN x := x; END; BEGIN n := 1; q(n);",
         "BODY n : integer; PROCEDURE q (x : IN OUT integer) IS BEGIN x := x; END; BEGIN n := 1; q(n);", ""},
        {UNFAIR_ROUNDING, "var n:int := -7 / 2;", "var n:int := -8 / 2;", ""},
        {UNFAIR_ORDER, EFFECT "function main() { output(n + f()); }", EFFECT "function main() { output(1 + f()); }",
         ""},
        {UNFAIR_ORDER, EFFECT "function main() { output(n, \" \", f()); }", EFFECT "function main() { output(f()); }",
         ""},
        {UNFAIR_ORDER, EFFECT "var a:int[3]; function main() { a[1] := 0; a[n] := f(); output(a[1]); }",
         EFFECT "var a:int[3]; function main() { a[1] := f(); output(a[1]); }", ""},
        {UNFAIR_ORDER, "var b:bool := 1 = 1 or 1 / 0 = 1;", "var b:bool := 1 = 1 or 1 / 1 = 1;", ""},
        {UNFAIR_PASSING, SHARED("integer", "", "q(g);"), SHARED("integer", "", "q(h);"), ""},
        {UNFAIR_PASSING, SHARED("ARRAY (1 .. 2) OF integer", "(1)", "q(g);"),
         SHARED("ARRAY (1 .. 2) OF integer", "(1)", "q(h);"), ""},
        {UNFAIR_ORDER, TWO_RESULTS "q(a, a); WRITE(a);", TWO_RESULTS "q(a, b); WRITE(a);", ""},
        {UNFAIR_PASSING,
         "BODY a : integer; PROCEDURE q (x : OUT integer) IS BEGIN x := 1; a := 2; END; BEGIN q(a); WRITE(a);",
         "BODY a : integer; PROCEDURE q (x : OUT integer) IS BEGIN a := 2; x := 1; END; BEGIN q(a); WRITE(a);", ""},
        {UNFAIR_PRECISION, "BODY BEGIN WRITE(16777217.0 - 16777216.0);", "BODY BEGIN WRITE(1.0 / 3.0);", ""},
        {UNFAIR_PRECISION, "BODY BEGIN WRITE(1.0 / 0.0);", "BODY BEGIN WRITE(0.0 / 1.0);", ""},
        {UNFAIR_RUN_ON, "BODY BEGIN WRITE(1); WRITE(2);", "BODY BEGIN WRITELN(1); WRITE(2);", ""},
        {UNFAIR_RUN_ON, "BODY BEGIN WRITE(1, \"x\");", "BODY BEGIN WRITE(\"x\", \"y \", 1);", ""},
        {UNFAIR_BOOLEAN, "BODY BEGIN WRITE(1 < 2);", "BODY BEGIN IF 1 < 2 THEN WRITE(1); END IF;", ""},
        {UNFAIR_INPUT_FORM, "BODY n : integer; BEGIN READLN; READ(n);", "BODY n : integer; BEGIN READLN(n);", "1\n2\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Sample unfair = sample_of(*state, cases[i].unfair, cases[i].input);
        Sample fair = sample_of(*state, cases[i].fair, cases[i].input);
        Fairness verdict = judge_fairness_within(*state, &unfair, 100000);
        if (verdict.faults != cases[i].faults || !verdict.reason || judge_fairness(*state, &fair).faults)
            fail_msg("%s: %s", cases[i].unfair, verdict.reason ? verdict.reason : "fair");
    }
    Sample two_on_a_line = sample_of(*state, "BODY n : integer; BEGIN READ(n, n);", "1 2\n");
    assert_int_equal(judge_fairness(*state, &two_on_a_line).faults, UNFAIR_INPUT_FORM);
    Sample unset = sample_of(*state, "function main() {\n var n:int;\n output(n);\n}", "");
    assert_string_equal(judge_fairness(*state, &unset).reason, "line 3: it reads a variable that has not been set");
}

// False if there is no such file.
static bool read_beside(Arena *arena, const char *path, const char *extension, Text *text)
{
    Buffer bytes = {.arena = arena};
    bool exists = read_file(arena_printf(arena, "%.*s%s", (int)(strrchr(path, '.') - path), path, extension), &bytes);
    *text = (Text){buffer_string(&bytes), bytes.length};
    return exists;
}

// All that need no option, no decoding and not too many steps.
static void the_test_programs_do_what_they_do_compiled(void **state)
{
    const char *root = getenv("ROOT") ? getenv("ROOT") : ".";
    glob_t found;
    unsigned compared = 0;
    assert_int_equal(glob(arena_printf(*state, "%s/tests/programs/*/*.m", root), 0, NULL, &found), 0);
    assert_int_equal(glob(arena_printf(*state, "%s/tests/programs/*/*.macro", root), GLOB_APPEND, NULL, &found), 0);
    for (char **path = found.gl_pathv; *path; path++) {
        Arena *arena = arena_child(*state);
        const char *extension = strrchr(*path, '.');
        Sample sample = {.language = strcmp(extension, ".m") == 0 ? LANGUAGE_M : LANGUAGE_MACRO};
        Text output;
        Text unused;
        read_beside(arena, *path, extension, &sample.source);
        read_beside(arena, *path, ".in", &sample.input);
        bool is_plain = read_beside(arena, *path, ".out", &output) && !read_beside(arena, *path, ".flags", &unused) &&
                        ascii_prefix(sample.source) == sample.source.length &&
                        ascii_prefix(sample.input) == sample.input.length && !strchr(sample.input.bytes, '\r');
        const Program *program = is_plain ? check_sample(arena, &sample, false).program : NULL;
        Interpretation result = {.end = RUN_ABANDONED};
        if (program)
            result = interpret_program(arena, program, sample.input, &(Rules){.most_steps = 200000});
        if (result.end != RUN_ABANDONED && !text_equal(result.output, output))
            fail_msg("%s writes:\n%s", *path, result.output.bytes);
        compared += result.end != RUN_ABANDONED;
        arena_free(arena);
    }
    globfree(&found);
    assert_in_range(compared, 30, UINT32_MAX);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(errors_have_their_place_and_values),
        arena_test(a_lenient_run_notes_each_failure_once),
        arena_test(each_unfairness_is_told_from_its_fair_twin),
        arena_test(the_test_programs_do_what_they_do_compiled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
