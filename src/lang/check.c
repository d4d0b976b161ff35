// Assignability, variables, and the arguments of calls and of input and output.
#include "lang/check.h"

#include "lang/scopes.h"
#include "lang/tables.h"
#include "lang/types.h"

const char *operand_type_spelling(Parser *parser, const Operand *operand)
{
    const Program *program = parser->program;
    if (operand->type == TYPE_STRING && !program->dialect->type_names[TYPE_STRING])
        return arena_printf(program->arena, "char[%zu]", string_value(program, operand->value).length + 1);
    return type_spelling(program, program->arena, operand->type);
}

const char *operand_type_prefix(Parser *parser, const Operand *operand)
{
    return type_at(parser->program, operand->type)->kind == TYPE_PRIVATE ? "" : "type ";
}

static void report_mismatch(Parser *parser, const Operand *value, TypeId type, const char *what)
{
    const Program *program = parser->program;
    Diagnostic *error = type_error(parser, value->span, "%s must be %s, not %s", what,
                                   type_spelling(program, program->arena, type), operand_type_spelling(parser, value));
    TypeKind kind = type_at(program, type)->kind;
    if (value->type == TYPE_REAL && type == TYPE_INT)
        add_note(parser->diagnostics, error, (Span){0}, "a %s never becomes an %s",
                 program->dialect->type_names[TYPE_REAL], program->dialect->type_names[TYPE_INT]);
    else if (value->type == TYPE_STRING && type_is_char_array(program, type))
        parser_hint(parser, error, "a string needs room for the zero byte at its end");
    else if (value->type == TYPE_STRING && type == TYPE_CHAR)
        parser_hint(parser, error, "a character stands between single quotes");
    else if (kind == type_at(program, value->type)->kind && kind != TYPE_PRIVATE &&
             !program->dialect->shares_array_types)
        parser_hint(parser, error, "each ARRAY or RECORD in the text makes a type of its own, even if two look alike");
}

static bool converts(Parser *parser, const Operand *value, TypeId type)
{
    const Program *program = parser->program;
    if (value->type == type || value->type == TYPE_ERROR || type == TYPE_ERROR)
        return true;
    if (value->type == TYPE_STRING && type_is_char_array(program, type))
        return string_value(program, value->value).length < type_at(program, type)->size;
    if (value->type != TYPE_INT || type != TYPE_REAL)
        return false;
    if (!program->dialect->mixes_freely)
        scanner_extension(&parser->scanner, KIND_TYPE, value->span, "assigning or passing an integer to a float");
    return true;
}

bool check_conversion(Parser *parser, const Operand *value, TypeId type, const char *what)
{
    if (converts(parser, value, type))
        return true;
    report_mismatch(parser, value, type, what);
    return false;
}

enum { MOST_ERRORS_PER_MODE = 3 };

// The first of the formals that share this one's mode and type, since no `:` stands between them.
static ObjectId first_of_group(const Parser *parser, ObjectId formal)
{
    const Program *program = parser->program;
    for (; formal > routine_at(program, object_at(program, formal)->owner)->first_formal; formal--) {
        Place start = object_at(program, formal - 1)->place, end = object_at(program, formal)->place;
        Text between = sources_spelling(parser->diagnostics->sources, (Span){start, end - start});
        if (memchr(between.bytes, ':', between.length))
            break;
    }
    return formal;
}

// A formal that lacks its mode is one mistake, however often it is changed in the same way.
static bool repeats_refusal(Parser *parser, RefusedChange refusal)
{
    uint32_t count = 0;
    vec_each (const RefusedChange, earlier, &parser->refused_changes) {
        if (earlier->formal != refusal.formal)
            continue;
        if (++count == MOST_ERRORS_PER_MODE ||
            (earlier->action == refusal.action && earlier->is_part == refusal.is_part)) {
            parser_note_again(parser, earlier->diagnostic, refusal.span, refusal.action);
            return true;
        }
    }
    return false;
}

static void refuse_change(Parser *parser, const Operand *operand, const char *action)
{
    const Dialect *dialect = parser->program->dialect;
    bool is_formal = object_at(parser->program, operand->root)->kind == OBJECT_IN;
    bool is_part = tree_tag(operand->tree) != TREE_OBJECT;
    RefusedChange refusal = {.formal = is_formal ? first_of_group(parser, operand->root) : NO_OBJECT,
                             .action = action,
                             .is_part = is_part,
                             .span = operand->span};
    if (is_formal && repeats_refusal(parser, refusal))
        return;
    refusal.diagnostic =
        semantic_error(parser, operand->span, "'%s' is %s%s, and cannot be %s", parser_quote(parser, operand->span),
                       is_part ? "a part of " : "", is_formal ? dialect->in_formal_words : "a constant", action);
    scope_note_declaration(parser, refusal.diagnostic, operand->root);
    if (!is_formal || !refusal.diagnostic)
        return;
    parser_hint(parser, refusal.diagnostic, dialect->changeable_formal_hint);
    vec_push(parser->program->arena, &parser->refused_changes, refusal);
}

bool check_variable(Parser *parser, const Operand *operand, const char *action)
{
    Object *root = object_at(parser->program, operand->root);
    if (operand->type == TYPE_ERROR)
        return false;
    if (!operand->root || operand->is_bracketed) {
        semantic_error(parser, operand->span, "only a variable can be %s, and this is %s", action,
                       tree_tag(operand->tree) == TREE_LITERAL ? "a literal" : "an expression");
        return false;
    }
    if (root->kind == OBJECT_CONSTANT || root->kind == OBJECT_IN) {
        refuse_change(parser, operand, action);
        return false;
    }
    root->changed_at = operand->span.start;
    if (object_is_shared(root, parser->routine))
        parser->latest.shared_change = operand->span.start;
    if (root->owner != parser->routine)
        scope_capture(parser, operand, true);
    return true;
}

void check_no_result(Parser *parser, ObjectId function, const Operand *value)
{
    const Object *object = object_at(parser->program, function);
    const char *name = parser_quote(parser, (Span){value->span.start, name_at(parser->program, object->name)->length});
    bool is_call = value->type == TYPE_NONE;
    Diagnostic *error = is_call
                            ? type_error(parser, value->span, "'%s' returns no value", name)
                            : type_error(parser, value->span, "a function without a result type cannot return a value");
    scope_note_declaration(parser, error, function);
    if (!is_call)
        parser_hint(parser, error, "the result type follows the formals, as in function f(n : int) : int");
}

static Tree release_arguments(Parser *parser, uint32_t first)
{
    Sequence sequence = {0};
    for (uint32_t i = first; i < parser->arguments.count; i++) {
        const Operand *argument = &parser->arguments.items[i];
        sequence_add(parser->program, &sequence,
                     tree_add(parser->program, NODE_ARGUMENT, argument->span.start, argument->tree, NO_TREE));
    }
    parser->arguments.count = first;
    return sequence.first;
}

static void check_argument(Parser *parser, const Operand *actual, const Object *formal)
{
    static const char *const actions[] = {[OBJECT_OUT] = "passed as OUT",
                                          [OBJECT_IN_OUT] = "passed as IN OUT",
                                          [OBJECT_REFERENCE] = "passed to a var parameter"};
    Program *program = parser->program;
    TypeId type = type_base(program, formal->type);
    bool is_in = formal->kind == OBJECT_IN;
    if (!is_in && !check_variable(parser, actual, actions[formal->kind]))
        return;
    if (is_in ? converts(parser, actual, type) : actual->type == type || type == TYPE_ERROR)
        return;
    if (formal->kind == OBJECT_OUT && type == TYPE_INT && actual->type == TYPE_REAL) {
        scanner_extension(&parser->scanner, KIND_TYPE, actual->span, "a float actual for an OUT integer formal");
        return;
    }
    report_mismatch(parser, actual, type,
                    arena_printf(program->arena, "the %s for '%s'", is_in ? "argument" : "variable",
                                 parser_quote(parser, object_span(program, formal))));
}

static void check_call(Parser *parser, ObjectId callee, Span name, uint32_t first)
{
    const Program *program = parser->program;
    const Routine *routine = routine_at(program, object_at(program, callee)->routine);
    uint32_t count = parser->arguments.count - first;
    parser->latest.call = name.start;
    if (routine == routine_at(program, parser->routine))
        parser->latest.self_call = name.start;
    else
        object_at(program, callee)->flags |= OBJECT_USED;
    if (count != routine->formal_count) {
        Diagnostic *error =
            semantic_error(parser, name, "'%s' takes %u argument%s, and this call has %u", parser_quote(parser, name),
                           routine->formal_count, routine->formal_count == 1 ? "" : "s", count);
        scope_note_declaration(parser, error, callee);
        return;
    }
    for (uint32_t i = 0; i < count; i++)
        check_argument(parser, &parser->arguments.items[first + i], object_at(program, routine->first_formal + i));
}

Tree check_arguments(Parser *parser, ObjectId callee, Span name, uint32_t first)
{
    const Object *object = object_at(parser->program, callee);
    if (object->flags & OBJECT_DAMAGED)
        return release_arguments(parser, first);
    if (object->kind == OBJECT_READER || object->kind == OBJECT_WRITER)
        return check_items(parser, object->kind == OBJECT_READER, name.start, first);
    if (object->kind == OBJECT_ROUTINE)
        check_call(parser, callee, name, first);
    else
        scope_report_misuse(parser, callee, name, parser->program->dialect->routine_word);
    return release_arguments(parser, first);
}

static void check_item(Parser *parser, bool is_read, const Operand *item)
{
    const Program *program = parser->program;
    if (is_read && !check_variable(parser, item, "read into"))
        return;
    bool only_numbers = is_read && program->dialect->reads_only_numbers;
    if (only_numbers ? type_is_number(item->type)
                     : item->type < BASIC_TYPE_COUNT || type_is_char_array(program, item->type))
        return;
    Diagnostic *error =
        type_error(parser, item->span, "a value of %s%s cannot be %s", operand_type_prefix(parser, item),
                   operand_type_spelling(parser, item), is_read ? "read" : "written");
    TypeKind kind = type_at(program, item->type)->kind;
    if (kind == TYPE_ARRAY || kind == TYPE_RECORD)
        parser_hint(parser, error, "name its parts one by one");
    else if (kind != TYPE_PRIVATE)
        parser_hint(parser, error, "READ takes integers and floats");
}

Tree check_items(Parser *parser, bool are_read, Place place, uint32_t first)
{
    parser->latest.transfer = place;
    for (uint32_t i = first; i < parser->arguments.count; i++)
        check_item(parser, are_read, &parser->arguments.items[i]);
    return release_arguments(parser, first);
}

void check_sizes(Program *program, Diagnostics *diagnostics)
{
    uint64_t static_size = 0;
    vec_each (Object, object, &program->objects) {
        Type *type = type_at(program, object->type);
        if (object->kind > OBJECT_ROUTINE || (object->flags & OBJECT_KNOWN))
            continue;
        if (type->size > MAX_DATA_SIZE) {
            if (!type->is_damaged)
                report_error(diagnostics, KIND_LIMIT, object_span(program, object),
                             "%s is too large: the limit for one variable is 1 GiB",
                             object->kind == OBJECT_ROUTINE ? "the result of this function" : "this variable");
            type->is_damaged = true;
        } else if (object_is_data(object) && object->owner == ENTRY_ROUTINE && static_size <= MAX_DATA_SIZE) {
            static_size += object->place ? type->size : 0;
            if (static_size > MAX_DATA_SIZE)
                report_error(diagnostics, KIND_LIMIT, object_span(program, object),
                             "with this variable the static data is too large: the limit for all of it is 1 GiB");
        }
    }
}
