// Macro's statements. Each function returns its node, or NO_TREE if an error left none.
#include "base/spelling.h"
#include "lang/assignment.h"
#include "lang/check.h"
#include "lang/expression.h"
#include "lang/macro/grammar.h"
#include "lang/tables.h"
#include "lang/warnings.h"

// The statements of a branch or a loop, as a sequence of their own.
static Tree parse_sequence(Parser *parser)
{
    Sequence sequence = {0};
    macro_parse_statements(parser, &sequence);
    return sequence.first;
}

// if -> IF branch {ELSIF branch} [ELSE statements] END IF ;
// branch -> condition THEN statements
static Tree parse_if(Parser *parser)
{
    IfChain chain = {0};
    parser_enter(parser, NEST_STATEMENTS);
    do {
        Place place = advance(parser).start;
        Condition condition = parse_condition(parser);
        expect(parser, TOKEN_THEN);
        if_chain_add(parser->program, &chain, place, condition, parse_sequence(parser));
    } while (is_at(parser, TOKEN_ELSIF));
    if (is_at(parser, TOKEN_ELSE)) {
        Place place = advance(parser).start;
        if_chain_close(parser->program, &chain, place, parse_sequence(parser));
    }
    parser_leave(parser, NEST_STATEMENTS);
    expect(parser, TOKEN_END);
    expect(parser, TOKEN_IF);
    expect(parser, TOKEN_SEMICOLON);
    return chain.first;
}

// loop -> [name :] LOOP statements END LOOP [name] ;
static Tree parse_loop(Parser *parser, Token name)
{
    Program *program = parser->program;
    MacroState *state = macro_state(parser);
    ObjectId label = name.kind ? scope_add_object(parser, OBJECT_LABEL, name, TYPE_NONE) : NO_OBJECT;
    Place place = current(parser)->span.start;
    expect(parser, TOKEN_LOOP);
    parser_enter(parser, NEST_STATEMENTS);
    vec_push(program->arena, &state->loops, (OpenLoop){.label = label});
    Tree body = parse_sequence(parser);
    uint32_t exit_count = vec_pop(&state->loops).exit_count;
    parser_leave(parser, NEST_STATEMENTS);
    expect(parser, TOKEN_END);
    expect(parser, TOKEN_LOOP);
    macro_parse_end_name(parser, name);

    Tree loop = tree_add(program, NODE_LOOP, place, label ? tree_make(TREE_OBJECT, label) : NO_TREE, body);
    tree_node(program, loop)->truth = exit_count ? TRUTH_VARIES : TRUTH_ALWAYS;
    warn_of_loop(parser, loop, exit_count);
    return loop;
}

// Returns how many loops are open at the one with this label, itself included; 0 if there is none.
static uint32_t find_label(Parser *parser, Token name)
{
    const Program *program = parser->program;
    const MacroState *state = macro_state(parser);
    for (uint32_t depth = state->loops.count; depth > 0; depth--) {
        Object *label = object_at(program, state->loops.items[depth - 1].label);
        if (label->kind == OBJECT_LABEL && (label->name == name.value || !label->name)) {
            label->flags |= OBJECT_USED;
            return depth;
        }
    }
    if (!state->loops.count || scope_excuses(parser, name.value, name.span))
        return 0;
    Speller speller = {.typed = name_spelling(program, name.value, NO_PLACE)};
    vec_each (const OpenLoop, loop, &state->loops)
        speller_consider(&speller, name_spelling(program, object_at(program, loop->label)->name, NO_PLACE));
    Diagnostic *error = semantic_error(parser, name.span, "no loop around this EXIT has the label '%s'",
                                       parser_quote(parser, name.span));
    parser_suggest(parser, error, speller.best);
    return 0;
}

// exit -> EXIT [name] [WHEN condition] ;
static Tree parse_exit(Parser *parser)
{
    MacroState *state = macro_state(parser);
    Span keyword = advance(parser);
    if (!state->loops.count)
        semantic_error(parser, keyword, "EXIT must stand inside a loop of the same procedure or package");
    bool has_label = is_at(parser, TOKEN_NAME);
    uint32_t depth = has_label ? find_label(parser, expect_name(parser)) : state->loops.count;
    Condition condition = take(parser, TOKEN_WHEN) ? parse_condition(parser) : (Condition){NO_TREE, TRUTH_ALWAYS};
    expect(parser, TOKEN_SEMICOLON);

    for (uint32_t left = depth; left && left <= state->loops.count; left++)
        state->loops.items[left - 1].exit_count++;
    if (!condition.tree)
        parser->latest.jump = keyword.start;
    Tree label = has_label && depth ? tree_make(TREE_OBJECT, state->loops.items[depth - 1].label) : NO_TREE;
    Tree node = tree_add(parser->program, NODE_EXIT, keyword.start, label, condition.tree);
    tree_node(parser->program, node)->loop_depth = (uint16_t)(depth - 1);
    tree_node(parser->program, node)->truth = condition.truth;
    return node;
}

// actuals -> [arguments]
// Returns where they start.
static uint32_t parse_actuals(Parser *parser, bool are_written)
{
    macro_state(parser)->is_writing = are_written;
    uint32_t first = is_at(parser, TOKEN_OPEN_PAREN) ? parse_arguments(parser, false) : parser->arguments.count;
    macro_state(parser)->is_writing = false;
    return first;
}

// transfer -> READ arguments ; | WRITE arguments ;
static Tree parse_transfer(Parser *parser, NodeKind kind)
{
    Place place = advance(parser).start;
    if (!is_at(parser, TOKEN_OPEN_PAREN))
        parser_stop_for(parser, TOKEN_OPEN_PAREN);
    uint32_t first = parse_actuals(parser, kind == NODE_WRITE);
    expect(parser, TOKEN_SEMICOLON);
    return tree_add(parser->program, kind, place, NO_TREE, check_items(parser, kind == NODE_READ, place, first));
}

static Tree add_call(Parser *parser, ObjectId callee, Span name, uint32_t first)
{
    Program *program = parser->program;
    const Object *object = object_at(program, callee);
    if (object->kind == OBJECT_READER || object->kind == OBJECT_WRITER)
        return tree_add(program, object->kind == OBJECT_READER ? NODE_READLN : NODE_WRITELN, name.start, NO_TREE,
                        check_arguments(parser, callee, name, first));
    Tree node = tree_add(program, NODE_CALL, name.start, tree_make(TREE_OBJECT, callee),
                         check_arguments(parser, callee, name, first));
    vec_push(program->arena, &program->calls, (CallSite){parser->routine, node});
    if (macro_state(parser)->missing_bodies)
        routine_at(program, parser->routine)->calls_early = true;
    return node;
}

// A name that means no variable starts a statement that is no call of it. What follows says which was meant.
static Tree parse_unsound(Parser *parser, Token name, ObjectId object, bool is_unknown, uint32_t first)
{
    Operand target = operand_unknown(parser, name.value, name.span);
    Tree arguments = check_arguments(parser, NO_OBJECT, name.span, first);
    unsigned kinds = is_at(parser, TOKEN_DOT) ? PACKAGE_KINDS : 0;
    macro_parse_selectors(parser, &target);
    bool is_call = !is_at(parser, TOKEN_ASSIGN);
    if (is_unknown)
        scope_report_unknown(parser, name.value, name.span, kinds | (is_call ? CALLABLE_KINDS : DATA_KINDS));
    else
        scope_report_misuse(parser, object, name.span, "variable or a value");
    if (!is_call)
        return parse_assignment(parser, &target, false);
    expect(parser, TOKEN_SEMICOLON);
    return tree_add(parser->program, NODE_CALL, name.span.start, target.tree, arguments);
}

// assignment -> name {. name} selectors := expression ;
static Tree parse_variable_statement(Parser *parser, ObjectId variable, Span span)
{
    Operand target;
    operand_of_object(parser, variable, span, &target);
    macro_parse_selectors(parser, &target);
    if (!take(parser, TOKEN_SEMICOLON))
        return parse_assignment(parser, &target, !parser->nesting[NEST_STATEMENTS]);
    if (target.type != TYPE_ERROR)
        scope_report_misuse(parser, variable, span, "procedure");
    return NO_TREE;
}

// name : loop | assignment | call
// call -> name {. name} actuals ;
static Tree parse_name_statement(Parser *parser)
{
    Token name = *current(parser);
    ObjectId first_named = current_binding(parser);
    advance(parser);
    if (take(parser, TOKEN_COLON))
        return parse_loop(parser, name);
    ObjectId object = macro_parse_members(parser, first_named, &name.span);
    const Object *named = object_at(parser->program, object);
    bool is_sound = !(named->flags & OBJECT_DAMAGED);
    if (is_sound && object_is_data(named))
        return parse_variable_statement(parser, object, name.span);
    uint32_t first = parse_actuals(parser, !is_sound || named->kind == OBJECT_WRITER);
    if (is_sound && take(parser, TOKEN_SEMICOLON))
        return add_call(parser, object, name.span, first);
    return parse_unsound(parser, name, object, !first_named, first);
}

// statement -> if | loop | exit | transfer | call | assignment
static Tree parse_statement(Parser *parser)
{
    switch (current(parser)->kind) {
    case TOKEN_NAME:
        return parse_name_statement(parser);
    case TOKEN_IF:
        return parse_if(parser);
    case TOKEN_LOOP:
        return parse_loop(parser, (Token){0});
    case TOKEN_EXIT:
        return parse_exit(parser);
    case TOKEN_READ:
        return parse_transfer(parser, NODE_READ);
    case TOKEN_WRITE:
        return parse_transfer(parser, NODE_WRITE);
    default:
        parser_stop(parser, "a statement");
        return NO_TREE;
    }
}

// statements -> statement {statement}
void macro_parse_statements(Parser *parser, Sequence *sequence)
{
    const TokenSet ends = TOKENS(TOKEN_END) | TOKENS(TOKEN_ELSE) | TOKENS(TOKEN_ELSIF) | TOKENS(TOKEN_END_OF_TEXT);
    do {
        Tree statement = parse_statement(parser);
        if (statement)
            sequence_add(parser->program, sequence, statement);
    } while (!is_at_any(parser, ends));
}
