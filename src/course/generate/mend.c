// A random program mostly fails early, or runs for long. So it is run in the interpreter, which notes each failure and
// goes on, and each place that failed is changed so that it cannot.
#include "course/generate/mend.h"

#include "course/generate/model/print.h"

enum { MOST_MENDING_ROUNDS = 24, SMALL_MODULUS = 1009 };

// What the latest change replaced.
typedef struct {
    Expression *expression;
    Expression before;
    Statement *statement;
} Undo;

static Expression *smaller(Generator *g, Expression *operand)
{
    if (!operand)
        return NULL;
    return operand->op == OP_NUMBER ? model_number(g, operand->number % SMALL_MODULUS)
                                    : model_with_number(g, operand, OP_MOD, SMALL_MODULUS);
}

static void mend_for_stress(Generator *g, IncidentKind kind, Expression *culprit)
{
    if (kind == INCIDENT_INDEX) {
        culprit->right = model_into_bounds(g, culprit->right, culprit->left->type);
    } else if (kind == INCIDENT_DIVISION) {
        culprit->right = model_plus(g, model_with_number(g, culprit->right, OP_MOD, 7), 8);
    } else {
        culprit->left = smaller(g, culprit->left);
        culprit->right = smaller(g, culprit->right);
    }
}

// A fair program may lack MOD, and should stay easy to read.
static void mend_for_fairness(Generator *g, IncidentKind kind, Expression *culprit)
{
    if (kind == INCIDENT_INDEX)
        culprit->right = model_number(g, between(g, culprit->left->type->low, culprit->left->type->high));
    else if (kind == INCIDENT_OVERFLOW)
        *culprit = *model_number(g, between(g, 1, 99));
    else
        culprit->op = OP_SUB;
}

static bool is_culprit(const PrintedPart *part, const Incident *incident)
{
    if (incident->kind == INCIDENT_TOO_LONG || incident->kind == INCIDENT_NO_RETURN)
        return part->statement && (part->statement->action == DO_LOOP) == (incident->kind == INCIDENT_TOO_LONG);
    return part->expression && (part->expression->op == OP_INDEX) == (incident->kind == INCIDENT_INDEX);
}

// The last part of the right kind that starts no later than the incident, or NULL.
static const PrintedPart *find_culprit(const PrintedProgram *printed, const Incident *incident)
{
    uint32_t count = 0;
    for (uint32_t step = printed->parts.count; step > 0; step /= 2)
        while (count + step <= printed->parts.count &&
               printed->parts.items[count + step - 1].offset <= incident->offset)
            count += step;
    while (count > 0 && !is_culprit(&printed->parts.items[count - 1], incident))
        count--;
    return count ? &printed->parts.items[count - 1] : NULL;
}

static bool needs_mending(const Generator *g, IncidentKind kind)
{
    return kind <= INCIDENT_TOO_LONG || (kind == INCIDENT_ROUNDING && g->is_fair);
}

typedef enum { NOTHING_FAILED, MENDED, BEYOND_MENDING } Mending;

static Mending mend_incidents(Generator *g, const PrintedProgram *printed, const Interpretation *run, Undo *undo)
{
    Mending mending = NOTHING_FAILED;
    Expressions changed = {0};
    vec_each (const Incident, incident, &run->incidents) {
        if (!needs_mending(g, incident->kind))
            continue;
        const PrintedPart *part = find_culprit(printed, incident);
        if (!part || incident->kind == INCIDENT_INPUT || incident->kind == INCIDENT_BOUNDS)
            return BEYOND_MENDING;
        mending = MENDED;
        if (part->statement) {
            part->statement->is_removed = incident->kind == INCIDENT_TOO_LONG;
            *undo = (Undo){.statement = part->statement->is_removed ? NULL : part->statement};
            continue;
        }
        bool is_repeat = false;
        vec_each (Expression *, earlier, &changed)
            is_repeat |= *earlier == part->expression;
        if (is_repeat)
            continue;
        vec_push(g->arena, &changed, part->expression);
        *undo = (Undo){.expression = part->expression, .before = *part->expression};
        (g->is_fair ? mend_for_fairness : mend_for_stress)(g, incident->kind, part->expression);
    }
    return mending;
}

// False if there is nothing to take back.
static bool take_back(const Undo *undo)
{
    if (undo->expression)
        *undo->expression = undo->before;
    if (undo->statement)
        undo->statement->is_removed = true;
    return undo->expression || undo->statement;
}

Mended mend_program(Generator *g, unsigned variants, bool keeps_last)
{
    Mended mended = {.sample = {.language = g->is_m ? LANGUAGE_M : LANGUAGE_MACRO, .input = first_input(g)},
                     .rules = rules_with_supply(g, variants)};
    Undo undo = {0};
    Arena *scratch = arena_child(g->arena);
    Rules lenient = rules_with_supply(g, variants | VARIANT_LENIENT);
    for (int round = 0; round < MOST_MENDING_ROUNDS; round++) {
        arena_reset(scratch);
        PrintedProgram printed = print_model(scratch, g->program, mended.sample.language, false);
        mended.sample.source = printed.text;
        const Program *program = check_sample(scratch, &mended.sample, false).program;
        if (!program)
            return mended;
        Interpretation run = interpret_program(scratch, program, first_input(g), &lenient);
        Mending mending = mend_incidents(g, &printed, &run, &undo);
        if (mending == BEYOND_MENDING)
            break;
        if (mending == MENDED)
            continue;
        mended.program = program;
        mended.sample.input = run.input;
        if (keeps_last && take_back(&undo)) {
            mended.sample.source = print_model(scratch, g->program, mended.sample.language, false).text;
            mended.program = check_sample(scratch, &mended.sample, false).program;
        }
        return mended;
    }
    return (Mended){0};
}
