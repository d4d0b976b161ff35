// What random programs hold. The features are found in the compiler's tables, and not asked of the generator.
#include "course/generate/generate.h"
#include "course/interpret/fairness.h"
#include "course/interpret/interpret.h"
#include "lang/tree.h"
#include "unit.h"

enum { ALL_FEATURES = 2 * FEATURE_INPUT - 1 };

static unsigned features_of_type(const Type *type)
{
    static const unsigned features[] = {
        [TYPE_REAL] = FEATURE_FLOATS,  [TYPE_CHAR] = FEATURE_CHARS,     [TYPE_BOOL] = FEATURE_BOOLEANS,
        [TYPE_ARRAY] = FEATURE_ARRAYS, [TYPE_RECORD] = FEATURE_RECORDS, [TYPE_PRIVATE] = FEATURE_PRIVATE};
    return features[type->kind] | (type->descriptor ? FEATURE_RUNTIME_BOUNDS : 0);
}

static unsigned features_in_tables(const Program *program)
{
    unsigned features = 0;
    unsigned packages = 0;
    vec_each (const Type, type, &program->types)
        features |= type->kind > TYPE_STRING ? features_of_type(type) : 0;
    vec_each (const Object, object, &program->objects) {
        bool is_routine = object->kind == OBJECT_ROUTINE && object != object_at(program, program->main);
        bool is_package = object->kind == OBJECT_PACKAGE;
        features |= object->place ? features_of_type(type_at(program, object->type)) : 0;
        features |= (is_routine ? FEATURE_PROCEDURES : 0) | (object->kind == OBJECT_LABEL ? FEATURE_LABELS : 0);
        features |= (is_routine || is_package) && object->owner != ENTRY_ROUTINE ? FEATURE_NESTING : 0;
        features |= is_package && ++packages > 1 ? FEATURE_PACKAGES : 0;
    }
    return features;
}

// A procedure is defined after all that it calls, unless it is recursive or they have headers.
static unsigned features_in_tree(const Program *program)
{
    unsigned features = 0;
    vec_each (const Node, node, &program->nodes) {
        const Object *named = tree_tag(node->left) == TREE_OBJECT ? tree_object(program, node->left) : NULL;
        if (node->kind == NODE_READLN || (node->kind == NODE_CALL && named && named->kind == OBJECT_READER))
            features |= FEATURE_INPUT;
        if (node->kind == NODE_CALL && named && named->kind == OBJECT_ROUTINE &&
            node->place < routine_at(program, named->routine)->end)
            features |= FEATURE_RECURSION;
        if (node->kind == NODE_ROUTINE && named && named->place < node->place && (named->flags & OBJECT_HIDDEN))
            features |= FEATURE_FORWARD;
    }
    return features;
}

static unsigned features_of_fair(Arena *arena, Language language, uint64_t seed, unsigned without)
{
    Sample sample = generate_fair(arena, language, seed, without);
    assert_null(judge_fairness(arena, &sample).reason);
    const Program *program = check_sample(arena, &sample, true).program;
    return features_in_tables(program) | features_in_tree(program);
}

static void fair_programs_use_every_feature(void **state)
{
    const unsigned of_m = FEATURE_FLOATS | FEATURE_BOOLEANS | FEATURE_CHARS | FEATURE_ARRAYS | FEATURE_RECORDS |
                          FEATURE_PROCEDURES | FEATURE_RECURSION | FEATURE_INPUT;
    unsigned seen[2] = {0};
    for (uint64_t seed = 0; seed < 160; seed++) {
        arena_reset(*state);
        seen[seed % 2] |= features_of_fair(*state, (Language)(seed % 2), seed, 0);
    }
    assert_int_equal(seen[LANGUAGE_MACRO], ALL_FEATURES & ~FEATURE_CHARS);
    assert_int_equal(seen[LANGUAGE_M], of_m);
}

static void fair_programs_leave_out_what_they_are_told_to(void **state)
{
    uint64_t dice = 1;
    for (uint64_t seed = 0; seed < 300; seed++) {
        arena_reset(*state);
        unsigned without = seed < 2 ? ALL_FEATURES : random_below(&dice, ALL_FEATURES + 1);
        without &= seed < 2 ? ALL_FEATURES : random_below(&dice, ALL_FEATURES + 1);
        assert_int_equal(features_of_fair(*state, (Language)(seed % 2), seed, without) & without, 0);
    }
}

static void programs_for_stress_are_large_and_fail_in_every_way(void **state)
{
    unsigned features = 0;
    unsigned errors = 0;
    unsigned inputs = 0;
    unsigned failing_in_loop = 0;
    uint64_t largest = 0;
    for (uint64_t seed = 0; seed < 150; seed++) {
        arena_reset(*state);
        StressProgram stress = generate_stress(*state, seed, STRESS_MIXED, false);
        const Program *program = check_sample(*state, &(Sample){stress.language, stress.source, {0}}, false).program;
        assert_non_null(program);
        features |= features_in_tables(program) | features_in_tree(program);
        vec_each (const Object, object, &program->objects)
            if (object->kind == OBJECT_VARIABLE && type_at(program, object->type)->size > largest)
                largest = type_at(program, object->type)->size;
        for (uint32_t i = 0; i < stress.input_count; i++, inputs++) {
            Rules rules = {.variants = stress.has_checks ? 0 : VARIANT_NO_CHECKS, .most_steps = STRESS_STEPS};
            Interpretation run = interpret_program(*state, program, stress.inputs[i], &rules);
            assert_in_range(run.end, RUN_FINISHED, RUN_FAILED);
            errors |= run.end == RUN_FAILED ? 1U << vec_last(&run.incidents).kind : 0;
            failing_in_loop += run.round > 1;
        }
    }
    const unsigned usual = 1 << INCIDENT_INDEX | 1 << INCIDENT_OVERFLOW | 1 << INCIDENT_DIVISION | 1 << INCIDENT_INPUT;
    assert_int_equal(features, ALL_FEATURES);
    assert_int_equal(errors & usual, usual);
    assert_in_range(100 * failing_in_loop / inputs, 40, 60);
    assert_in_range(largest, 1 << 16, 1 << 20);
}

// The vectors have 8 lanes, and a loop does up to 32 rounds at once.
static void kernels_overflow_in_every_lane(void **state)
{
    uint32_t lanes = 0;
    for (uint64_t seed = 0; seed < 2000 && lanes != UINT32_MAX; seed++) {
        arena_reset(*state);
        StressProgram stress = generate_stress(*state, seed, STRESS_KERNELS, false);
        const Program *program = check_sample(*state, &(Sample){stress.language, stress.source, {0}}, false).program;
        for (uint32_t i = 0; i < stress.input_count; i++) {
            Interpretation run =
                interpret_program(*state, program, stress.inputs[i], &(Rules){.most_steps = STRESS_STEPS});
            if (run.round > 1 && run.end == RUN_FAILED && vec_last(&run.incidents).kind == INCIDENT_OVERFLOW)
                lanes |= UINT32_C(1) << run.round % 32;
        }
    }
    assert_int_equal(lanes, UINT32_MAX);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(fair_programs_use_every_feature),
        arena_test(fair_programs_leave_out_what_they_are_told_to),
        arena_test(programs_for_stress_are_large_and_fail_in_every_way),
        arena_test(kernels_overflow_in_every_lane),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
