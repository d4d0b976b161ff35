// Walks the call graph depth first from the entry, and looks at each body once.
#include "target/c/survey.h"

#include "runtime/state.h"
#include "target/c/c_target.h"

enum { FRAME_OVERHEAD = 64, VALUE_SIZE = 8 };

// At this many instructions gcc -O3 takes a few seconds, and from here its time grows with nearly the square.
enum { HUGE_SIZE = 6000, MANY_BRANCHES = 100 };

typedef struct {
    FunctionId function;
    uint32_t next_callee;
} Visit;

// A jump also counts for each value that it gives to a phi.
static CBulk bulk_of(const IrBody *body)
{
    uint32_t size = 0, branches = 0;
    ir_each_block (body, block) {
        const IrInstr *last = ir_terminator(body, block);
        branches += last->op == IR_BRANCH;
        size += last->op == IR_JUMP ? last->list_count : 0;
        ir_each_value (body, block, value)
            size++;
    }
    return size >= HUGE_SIZE ? C_HUGE : branches >= MANY_BRANCHES ? C_MANY_BRANCHES : C_USUAL_BULK;
}

bool c_has_huge_function(Arena *arena, const IrModule *module)
{
    Arena *scratch = arena_child(arena);
    bool found = false;
    for (FunctionId function = 0; function < module->functions.count && !found; function++) {
        found = bulk_of(ir_module_body(module, function, scratch)) == C_HUGE;
        arena_reset(scratch);
    }
    arena_free(scratch);
    return found;
}

static void note_instruction(Arena *arena, CSurvey *survey, const IrBody *body, IrInstr *instr)
{
    if (instr->op == IR_CALL)
        vec_push(arena, &survey->functions[body->function].callees, instr->callee);
    if (instr->op == IR_RUNTIME)
        survey->routines |= 1U << instr->callee;
    ValueList operands = ir_operands(body, instr);
    for (uint32_t i = 0; i < operands.count; i++) {
        const IrInstr *operand = ir_at(body, operands.items[i]);
        if (operand->op == IR_GLOBAL)
            note_shape(&survey->globals[operand->index], body->module->globals.items[operand->index], instr, i);
        if (operand->op == IR_STRING)
            survey->strings[operand->index] = SHAPE_ARRAY;
    }
}

static void survey_body(Arena *arena, CSurvey *survey, const IrBody *body)
{
    CFunction *function = &survey->functions[body->function];
    Nesting values = plan_nesting(body);
    function->bulk = bulk_of(body);
    function->frame_size = FRAME_OVERHEAD;
    for (uint32_t slot = 0; slot < body->slots.count; slot++)
        if (values.slots[slot] != SHAPE_UNUSED)
            function->frame_size += body->slots.items[slot].size + VALUE_SIZE;
    function->exceeds_stack = function->frame_size > RUNTIME_STACK_SIZE;
    if (function->exceeds_stack) {
        function->frame_size = FRAME_OVERHEAD;
        return;
    }
    ir_each_block (body, block)
        ir_each_value (body, block, value) {
            if (values.forms[value] != FORM_DROPPED)
                note_instruction(arena, survey, body, ir_at(body, value));
            if (values.forms[value] == FORM_STATEMENT)
                function->frame_size += VALUE_SIZE;
        }
}

bool c_call_is_checked(const CSurvey *survey, FunctionId caller, FunctionId callee)
{
    const CFunction *target = &survey->functions[callee];
    return !target->finish || target->finish >= survey->functions[caller].finish ||
           target->stack_need > C_SMALL_STACK_NEED;
}

static void finish_function(CSurvey *survey, FunctionId caller, uint32_t number)
{
    CFunction *function = &survey->functions[caller];
    function->finish = number;
    uint64_t deepest = 0;
    vec_each (uint32_t, callee, &function->callees) {
        const CFunction *target = &survey->functions[*callee];
        bool is_checked = c_call_is_checked(survey, caller, *callee);
        function->takes_limit |= is_checked || target->takes_limit;
        if (!is_checked && target->stack_need > deepest)
            deepest = target->stack_need;
    }
    function->stack_need = function->frame_size + deepest;
}

CSurvey c_survey(Arena *arena, const IrModule *module)
{
    CSurvey survey = {
        .functions = arena_array(arena, CFunction, module->functions.count),
        .globals = arena_array(arena, Shape, module->globals.count),
        .strings = arena_array(arena, Shape, module->strings.count),
    };
    Arena *scratch = arena_child(arena);
    VEC(Visit) path = {0};
    vec_push(arena, &path, (Visit){module->entry, 0});
    for (uint32_t finished = 0; path.count;) {
        Visit *visit = &vec_last(&path);
        const CFunction *function = &survey.functions[visit->function];
        if (!function->frame_size) {
            survey_body(arena, &survey, ir_module_body(module, visit->function, scratch));
            arena_reset(scratch);
        }
        if (visit->next_callee == function->callees.count) {
            finish_function(&survey, vec_pop(&path).function, ++finished);
            continue;
        }
        FunctionId callee = function->callees.items[visit->next_callee++];
        if (!survey.functions[callee].frame_size)
            vec_push(arena, &path, (Visit){callee, 0});
    }
    arena_free(scratch);
    return survey;
}
