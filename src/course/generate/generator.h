// The generator's state, and what its files use of each other.
//
// A program is written from top to bottom, with a scope that says what may be named and what is known of it. The
// generator does not try to keep a program from failing: mend.c runs it, and changes what fails.
#ifndef MACRAME_COURSE_GENERATE_GENERATOR_H
#define MACRAME_COURSE_GENERATE_GENERATOR_H

#include "course/generate/dice.h"
#include "course/generate/features.h"
#include "course/generate/model/model.h"

// What a variable holds at the place being written, unless it is changed by another name.
typedef struct {
    Variable *variable;
    int64_t low, high;
} KnownRange;

typedef enum {
    KNOB_VALUE,   // it stands for a number, wherever that is needed
    KNOB_TRIGGER, // it has one use, and a value from `low` to `high` is likely to cause an error in a loop
    KNOB_SIZE,    // a bound of an array
} KnobRole;

// A variable that is read at the start, so that no optimizer can know it.
typedef struct {
    Variable *variable;
    KnobRole role;
    int32_t value; // in the first input
    int32_t low, high;
} Knob;

typedef struct {
    Unit *unit;
    Unit *procedure; // the unit, or the nearest around it that is no package; NULL if there is none
    Statements *block;
    Statements *declarations; // where a type, a procedure or a package goes
    int nesting;              // of units
    // How many items of the generator's lists are in scope, and for some the first that is.
    uint32_t variables, first_variable, types, procedures, first_procedure, ranges, loops, repeatable, first_repeatable;
} ModelScope;

enum { TASTE_COUNT = 32 };

typedef struct {
    Arena *arena;
    Dice dice;
    bool is_m;
    bool is_fair;
    bool wants_kernels; // it is mostly loops over arrays
    unsigned without;   // a set of Features
    unsigned risk;      // the chance in 100 of stepping just past a limit
    int room;           // how many more statements the unit should get
    int least_nesting;  // that the next procedure must reach, with others inside it
    unsigned name_count;
    uint8_t tastes[TASTE_COUNT]; // factors for the weights of choices, so that some programs have much of one thing

    Unit *program;
    Unit *reader; // reads the knobs
    DataType scalars[SCALAR_KINDS];
    VEC(Knob) knobs;

    ModelScope scope;
    VEC(Variable *) variables;
    VEC(DataType *) types;
    VEC(Unit *) procedures;
    VEC(KnownRange) ranges;
    Statements loops;
    Expressions repeatable; // to give value numbering something to find
} Generator;

// Adds to one of the lists of which a scope sees the first so many items.
#define add_to_scope(g, list, ...)                                                                                     \
    ((g)->list.count = (g)->scope.list, vec_push((g)->arena, &(g)->list, __VA_ARGS__), (void)(g)->scope.list++)

static inline bool chance(Generator *g, unsigned percent)
{
    return dice_chance(&g->dice, percent);
}

static inline int32_t between(Generator *g, int64_t low, int64_t high)
{
    return (int32_t)dice_between(&g->dice, low, high);
}

#define one_of(g, ...) dice_pick(&(g)->dice, ((const int32_t[]){__VA_ARGS__}))

static inline bool has_feature(const Generator *g, Feature feature)
{
    return !(g->without & feature);
}

// Whether AND, OR, NOT and MOD may be used, and an integer in the place of a float.
static inline bool has_all_operators(const Generator *g)
{
    return g->is_m || !g->is_fair;
}

static inline bool is_in_pure_procedure(const Generator *g)
{
    return g->scope.procedure && g->scope.procedure->is_pure;
}

static inline DataType *int_data(Generator *g)
{
    return &g->scalars[DATA_INT];
}

static inline const KnownRange *newest_range(const Generator *g)
{
    return &g->ranges.items[g->scope.ranges - 1];
}

// build.c: the parts of the model. None of these throws the dice.
Expression *model_expression(Generator *g, Expression parts);
// A value beyond the integers becomes the nearest one.
Expression *model_number(Generator *g, int64_t value);
Expression *model_variable(Generator *g, Variable *variable);
// `right` is NULL for a prefix operator.
Expression *model_operation(Generator *g, Expression *left, Operation op, Expression *right);
Expression *model_with_number(Generator *g, Expression *left, Operation op, int64_t right);
Expression *model_plus(Generator *g, Expression *left, int64_t amount);
Expression *model_opposite(Generator *g, Expression *condition);
Expression *model_element(Generator *g, Expression *array, Expression *index);
Expression *model_field(Generator *g, Expression *record, uint32_t position);
// Any integer, brought into the bounds.
Expression *model_into_bounds(Generator *g, Expression *value, const DataType *array);
Statement *put_statement(Generator *g, Statements *block, Statement parts);
// These add to the scope's block.
Statement *add_action(Generator *g, Action action, Expression *left);
void add_assignment(Generator *g, Expression *target, Expression *value);
void add_write(Generator *g, Expression *item);
// Writes a variable or a part of one; of a float in a program for stress, also the bits that do not print.
void add_exact_write(Generator *g, Expression *place);

// scope.c
Identifier fresh_identifier(Generator *g, const char *prefix);
// Sends statements to another block, in a scope of its own. Returns the scope to go back to.
ModelScope enter_block(Generator *g, Statements *block);
ModelScope enter_unit(Generator *g, Unit *unit);
Variable *fresh_variable(Generator *g, const char *prefix, DataType *type);
// Declares a variable for the whole of the unit. It gets its first value in the prologue, or else may stay zero.
void declare_in_unit(Generator *g, Variable *variable);
// Declares a variable that starts with the value at this place.
Expression *declare_here(Generator *g, Variable *variable, Expression *value);
Expression *declare_counter(Generator *g, Expression *value);
// The value as a literal, or as a knob.
Expression *random_known(Generator *g, int64_t value);
// A new knob, or a literal where there can be none.
Expression *add_knob(Generator *g, Knob knob);

// places.c
typedef enum {
    USE_READ,
    USE_CHANGE,
    USE_SHARE, // as an actual, which in a fair program the callee cannot also reach by name
    USE_ALIAS, // as an actual that some procedure does reach by name
} Use;
bool data_holds(const DataType *whole, const DataType *part);
// A variable that is of the type, or has a part that is. If there is none, one is declared.
Variable *random_holder(Generator *g, DataType *type, Use use);
Expression *random_part(Generator *g, Expression *whole, const DataType *type, int depth);
Expression *random_place(Generator *g, DataType *type, Use use, int depth);
// 0, or rarely 1 or -1.
int random_slip(Generator *g);

// types.c
DataType *random_scalar_type(Generator *g);
DataType *random_number_type(Generator *g);
DataType *random_type(Generator *g);
// An array in scope whose elements can be named, or NULL.
DataType *random_array_type(Generator *g);
DataType *declare_array_type(Generator *g, DataType *element, int32_t length);
// A record of a short array of numbers, with numbers of the other type beside it.
DataType *declare_mixed_record(Generator *g);
// NULL if the course has neither arrays nor records.
DataType *declare_random_type(Generator *g);

// expressions.c
// The index of one of the weights, after the program's tastes.
size_t random_choice(Generator *g, const unsigned *weights, size_t count);
int32_t random_integer(Generator *g);
int32_t random_divisor(Generator *g);
Operation random_relation(Generator *g);
Expression *random_literal(Generator *g, DataType *type);
Expression *random_expression(Generator *g, DataType *type, int depth);
// The same, but it may be an integer for a float.
Expression *random_value(Generator *g, DataType *type, int depth);
Expression *random_condition(Generator *g, int depth);
Expression *random_call(Generator *g, Unit *callee);
// A procedure that may be called here, with this result unless that is NULL; or NULL.
Unit *random_callee(Generator *g, const DataType *result);

// statements.c
void add_random_statement(Generator *g);
// From one to `most` statements, in a scope of their own.
void add_random_block(Generator *g, Statements *block, int most);
void fill_room(Generator *g, int room);
void add_update_of(Generator *g, Expression *target);
void add_update(Generator *g);
void add_selection(Generator *g);
void add_local(Generator *g);
void add_calls_of(Generator *g, Unit *callee);
void add_return(Generator *g);

// loops.c
typedef struct {
    Statement *statement;
    ModelScope outer;
} OpenLoop;
// Goes into a loop that runs while the condition holds. In Macro it is tested first only if `tests_first`.
OpenLoop open_loop(Generator *g, Expression *condition, bool tests_first);
// A loop of a new counter, which is known to lie in the range, from `first` to `last` in steps of 1.
OpenLoop open_counting(Generator *g, Expression *first, Expression *last, int64_t low, int64_t high);
void close_counting(Generator *g, OpenLoop loop);
void add_counted_loop(Generator *g);
void add_halving_loop(Generator *g);
void add_wandering_loop(Generator *g);
// Gives each scalar in a variable a value, or writes each. Of a long array it takes the two ends.
void add_filling(Generator *g, Expression *whole);
void add_dump(Generator *g, Expression *whole);

// kernels.c
void add_kernel(Generator *g);

// addresses.c
void add_subtle_indices(Generator *g);

// hazards.c
void add_guarded_overrun(Generator *g);
void add_racing_failures(Generator *g);
void add_crowd(Generator *g);
void add_bulk(Generator *g);

// program.c
void compose_program(Generator *g);

#endif
