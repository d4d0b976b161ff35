// Macro's statements. Each function returns its node, or NO_TREE if an error left none.
#include "base/spelling.h"
#include "lang/assignment.h"
#include "lang/check.h"
#include "lang/expression.h"
#include "lang/macro/grammar.h"
#include "lang/tables.h"

Tree macro_parse_sequence(Parser *parser)
{
    Sequence sequence = {0};
    macro_parse_statements(parser, &sequence);
    return sequence.first;
}

Tree macro_parse_loop_body(Parser *parser, ObjectId label)
{
    MacroState *state = macro_state(parser);
    parser_enter(parser, NEST_STATEMENTS);
    vec_push(parser->program->arena, &state->loops, label);
    Tree body = macro_parse_sequence(parser);
    state->loops.count--;
    parser_leave(parser, NEST_STATEMENTS);
    return body;
}

// loop -> [name :] LOOP statements END LOOP [name] ;
static Tree parse_loop(Parser *parser, Token name)
{
    Token opener = *current(parser);
    ObjectId label = name.value ? scope_add_object(parser, OBJECT_LABEL, name, TYPE_NONE) : NO_OBJECT;
    advance(parser);
    Tree body = macro_parse_loop_body(parser, label);
    if (macro_parse_end(parser, &opener, NULL)) {
        macro_parse_repeated_name(parser, name);
        expect_semicolon(parser);
    }
    return tree_add(parser->program, NODE_LOOP, opener.span.start, label ? tree_make(TREE_OBJECT, label) : NO_TREE,
                    body);
}

// Returns how many loops are open at the one with this label, itself included; 0 if there is none.
static uint32_t parse_label(Parser *parser)
{
    const Program *program = parser->program;
    const IndexVec *loops = &macro_state(parser)->loops;
    Name name = current(parser)->value;
    Span span = advance(parser);
    Speller speller = {.typed = name_spelling(program, name, NO_PLACE)};
    for (uint32_t depth = loops->count; depth > 0; depth--)
        if (object_at(program, loops->items[depth - 1])->name == name)
            return depth;
    vec_each (ObjectId, label, loops)
        speller_consider(&speller, name_spelling(program, object_at(program, *label)->name, NO_PLACE));
    if (loops->count && !name_at(program, name)->is_excused)
        parser_suggest(
            parser,
            semantic_error(parser, span, "no loop around this EXIT has the label '%s'", parser_quote(parser, span)),
            speller.best);
    return 0;
}

// exit -> EXIT [name] [WHEN condition] ;
static Tree parse_exit(Parser *parser)
{
    const IndexVec *loops = &macro_state(parser)->loops;
    Span keyword = advance(parser);
    Operand condition = {0};
    bool has_label = is_at(parser, TOKEN_NAME);
    if (has_label && !(TOKENS(peek(parser)) & (TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_WHEN)))) {
        parser_repair_keyword(parser, TOKENS(TOKEN_WHEN));
        has_label = is_at(parser, TOKEN_NAME) && !current(parser)->starts_line && !current_binding(parser);
    }
    if (!loops->count && !parser->recovering)
        vec_push(parser->program->arena, &macro_state(parser)->stray_exits, keyword);
    uint32_t depth = has_label ? parse_label(parser) : loops->count;
    if (is_at(parser, TOKEN_IF) && !current(parser)->starts_line)
        syntax_slip(parser, "'WHEN' or ';'");
    if (take(parser, TOKEN_WHEN) || (current(parser)->is_blamed && take(parser, TOKEN_IF)))
        parse_condition(parser, &condition);
    expect_semicolon(parser);
    check_type(parser, &condition, TYPE_BOOL, "a condition");
    Tree label = has_label && depth ? tree_make(TREE_OBJECT, loops->items[depth - 1]) : NO_TREE;
    Tree node = tree_add(parser->program, NODE_EXIT, keyword.start, label, condition.tree);
    tree_node(parser->program, node)->loop_depth = (uint16_t)(depth - 1);
    return node;
}

// Parses a list that may be left out, but may not be empty. Returns where its arguments start.
static uint32_t parse_actuals(Parser *parser, bool is_required)
{
    uint32_t first = parser->arguments.count;
    Place start = current(parser)->span.start;
    if (!is_required && !is_at(parser, TOKEN_OPEN_PAREN))
        return first;
    parse_arguments(parser);
    if (parser->arguments.count == first)
        syntax_slip_at(parser, span_from(parser, start), "expected an expression between '(' and ')'%s",
                       is_required ? "" : ": a call without arguments has no brackets");
    return first;
}

// transfer -> READ arguments ; | WRITE arguments ; | readln [arguments] ; | writeln [arguments] ;
static Tree parse_transfer(Parser *parser, NodeKind kind, Place place)
{
    bool is_read = kind == NODE_READ || kind == NODE_READLN;
    macro_state(parser)->is_writing = !is_read;
    uint32_t first = parse_actuals(parser, kind == NODE_READ || kind == NODE_WRITE);
    macro_state(parser)->is_writing = false;
    expect_semicolon(parser);
    return tree_add(parser->program, kind, place, NO_TREE, check_items(parser, is_read, first));
}

// call -> name {. name} [arguments] ;
static Tree parse_call(Parser *parser, ObjectId callee, Span name)
{
    Program *program = parser->program;
    uint32_t first = parse_actuals(parser, false);
    expect_semicolon(parser);
    Tree node = tree_add(program, NODE_CALL, name.start, tree_make(TREE_OBJECT, callee),
                         check_arguments(parser, callee, name, first));
    vec_push(program->arena, &program->calls, (CallSite){parser->routine, node});
    if (macro_state(parser)->missing_bodies)
        routine_at(program, parser->routine)->calls_early = true;
    return node;
}

// A statement that starts with an unknown name is a call if `;` follows its brackets, and else an assignment.
static Tree parse_unknown(Parser *parser, Name name, Span span, bool is_reported)
{
    Operand target = operand_unknown(parser, name, span);
    bool is_qualified = is_at(parser, TOKEN_DOT);
    macro_state(parser)->is_writing = true;
    Tree arguments = check_arguments(parser, NO_OBJECT, span, parse_actuals(parser, false));
    macro_state(parser)->is_writing = false;
    macro_parse_selectors(parser, &target);
    bool is_call = !is_at_any(parser, TOKENS(TOKEN_ASSIGN) | TOKENS(TOKEN_EQUAL));
    if (is_call)
        expect_semicolon(parser);
    if (!is_reported)
        scope_report_unknown(parser, name, span,
                             (is_call ? CALLABLE_KINDS : DATA_KINDS) | (is_qualified ? PACKAGE_KINDS : 0));
    return is_call ? tree_add(parser->program, NODE_CALL, span.start, target.tree, arguments)
                   : parse_assignment(parser, &target, false);
}

static Tree parse_labelled(Parser *parser, Token name)
{
    advance(parser);
    if (is_at(parser, TOKEN_LOOP) || parser_repair_keyword(parser, TOKENS(TOKEN_LOOP)))
        return parse_loop(parser, name);
    name_at(parser->program, name.value)->is_excused = true;
    if (!macro_skip_foreign_statement(parser)) {
        Diagnostic *error = syntax_error(parser, "'LOOP' after a label");
        parser_hint(parser, error, "an assignment takes ':=', and a declaration stands before BEGIN");
        parser_skip_statement(parser);
    }
    return NO_TREE;
}

static Tree parse_name_statement(Parser *parser)
{
    Name name = current(parser)->value;
    ObjectId object = current_binding(parser);
    Span span = advance(parser);
    if (is_at(parser, TOKEN_COLON) && peek(parser) != TOKEN_EQUAL)
        return parse_labelled(parser, (Token){.kind = TOKEN_NAME, .value = name, .span = span});
    if (!object)
        return parse_unknown(parser, name, span, false);
    if (!(object = macro_parse_members(parser, object, &span)))
        return parse_unknown(parser, name, span, true);
    const Object *named = object_at(parser->program, object);
    if (named->flags & OBJECT_DAMAGED)
        return parse_unknown(parser, name, span, true);
    if (!object_is_data(named) && !is_at(parser, TOKEN_ASSIGN)) {
        if (named->kind == OBJECT_READER || named->kind == OBJECT_WRITER)
            return parse_transfer(parser, named->kind == OBJECT_READER ? NODE_READLN : NODE_WRITELN, span.start);
        return parse_call(parser, object, span);
    }
    Operand target;
    operand_of_object(parser, object, span, &target);
    macro_parse_selectors(parser, &target);
    if (!is_at(parser, TOKEN_ASSIGN) && macro_refuse_bare_condition(parser, span))
        return NO_TREE;
    if (!take(parser, TOKEN_SEMICOLON))
        return parse_assignment(parser, &target, !parser->nesting[NEST_STATEMENTS]);
    if (target.type != TYPE_ERROR)
        scope_report_misuse(parser, object, span, "procedure");
    return NO_TREE;
}

// Sees what an unknown name was meant to be. True if it has passed over a whole statement.
static bool repair_unknown_name(Parser *parser)
{
    const TokenSet keywords = TOKENS(TOKEN_IF) | TOKENS(TOKEN_ELSIF) | TOKENS(TOKEN_ELSE) | TOKENS(TOKEN_END) |
                              TOKENS(TOKEN_LOOP) | TOKENS(TOKEN_EXIT);
    TokenSet after = TOKENS(peek(parser));
    if (after & (TOKENS(TOKEN_ASSIGN) | TOKENS(TOKEN_COLON) | TOKENS(TOKEN_DOT)))
        return false;
    if (macro_skip_foreign_statement(parser))
        return true;
    if (parser_at_unknown(parser, "endif") || parser_at_unknown(parser, "endloop")) {
        parser_hint(parser, syntax_slip(parser, "a statement"), "END IF and END LOOP are two words each");
        scanner_split(&parser->scanner, TOKEN_END, (uint32_t)strlen("end"));
    } else if (parser_at_unknown(parser, "elseif") || parser_at_unknown(parser, "elif")) {
        parser_repair_keyword(parser, TOKENS(TOKEN_ELSIF));
    } else if (!(after & (TOKENS(TOKEN_OPEN_PAREN) | TOKENS(TOKEN_SEMICOLON) | TOKENS(TOKEN_EQUAL)))) {
        parser_repair_keyword(parser, keywords);
    }
    return current(parser)->meaning == TOKEN_NOT && macro_refuse_bare_condition(parser, current(parser)->span);
}

static bool ends_statements(Parser *parser)
{
    const MacroState *state = macro_state(parser);
    if (is_at(parser, TOKEN_NAME))
        return state->open_repeats && parser_at_unknown(parser, "until");
    if (is_at_any(parser, TOKENS(TOKEN_ELSE) | TOKENS(TOKEN_ELSIF)))
        return state->open_ifs;
    if (is_at(parser, TOKEN_BEGIN))
        return !state->open_ifs && !state->loops.count;
    return is_at_any(parser, TOKENS(TOKEN_END) | TOKENS(TOKEN_END_OF_TEXT) | TOKENS(TOKEN_PROCEDURE) |
                                 TOKENS(TOKEN_PACKAGE) | TOKENS(TOKEN_BODY) | TOKENS(TOKEN_PRIVATE));
}

// statement -> if | loop | exit | transfer | call | assignment
static Tree parse_statement(Parser *parser)
{
    Sequence misplaced = {0};
    switch (current(parser)->kind) {
    case TOKEN_NAME:
        return parse_name_statement(parser);
    case TOKEN_IF:
        return macro_parse_if(parser);
    case TOKEN_LOOP:
        return parse_loop(parser, (Token){0});
    case TOKEN_EXIT:
        return parse_exit(parser);
    case TOKEN_READ:
        return parse_transfer(parser, NODE_READ, advance(parser).start);
    case TOKEN_WRITE:
        return parse_transfer(parser, NODE_WRITE, advance(parser).start);
    case TOKEN_TYPE:
        parser_hint(parser, syntax_slip(parser, "a statement"), "a declaration stands before BEGIN");
        macro_parse_declaration(parser, &misplaced);
        return NO_TREE;
    case TOKEN_BEGIN:
        parser_hint(parser, syntax_slip(parser, "a statement"),
                    "IF and LOOP hold any number of statements, with no BEGIN");
        advance(parser);
        return NO_TREE;
    case TOKEN_ELSE:
    case TOKEN_ELSIF:
        parser_hint(parser, syntax_slip(parser, "a statement"), "no IF is open here");
        macro_parse_rest_of_if(parser);
        return NO_TREE;
    default:
        if (parser->recovering || !macro_refuse_bare_condition(parser, current(parser)->span))
            parser_skip_junk(parser, "a statement");
        return NO_TREE;
    }
}

// statements -> statement {statement}
void macro_parse_statements(Parser *parser, Sequence *sequence)
{
    bool is_empty = true;
    uint32_t first_indent = current(parser)->indent;
    for (;; is_empty = false) {
        parser_resume(parser);
        if (!is_at(parser, TOKEN_NAME))
            parser_repair_name(parser, true);
        else if (!current_binding(parser) && repair_unknown_name(parser))
            continue;
        if ((current(parser)->indent < first_indent && macro_at_damaged_end(parser)) || ends_statements(parser))
            break;
        Tree statement = parse_statement(parser);
        if (statement)
            sequence_add(parser->program, sequence, statement);
    }
    if (is_empty)
        parser_hint(parser, syntax_slip(parser, "a statement"),
                    "at least one must stand here; WRITE(\"\"); does nothing");
}

static bool at_stray_ending(Parser *parser)
{
    const char *rest = scanner_rest(&parser->scanner);
    if (!is_at(parser, TOKEN_END) || *rest == ';')
        return false;
    Token after = scanner_peek(&parser->scanner, 1);
    return after.kind == TOKEN_IF || after.kind == TOKEN_LOOP;
}

// An EXIT outside all loops is reported only at the end of its body, for a stray END LOOP shows that LOOP was missing.
static void report_stray_exits(Parser *parser)
{
    MacroState *state = macro_state(parser);
    vec_each (Span, keyword, &state->stray_exits)
        report_error(parser->diagnostics, KIND_SEMANTIC, *keyword,
                     "EXIT must stand inside a loop of the same procedure or package");
    state->stray_exits.count = 0;
}

void macro_parse_begin(Parser *parser, Sequence *sequence)
{
    uint32_t errors_before = parser->program->syntax_error_count;
    if (!take(parser, TOKEN_BEGIN))
        syntax_slip(parser, "a declaration or 'BEGIN'");
    macro_parse_statements(parser, sequence);
    while (at_stray_ending(parser)) {
        Place start = advance(parser).start;
        if (is_at(parser, TOKEN_LOOP))
            macro_state(parser)->stray_exits.count = 0;
        const char *keyword = parser_quote(parser, advance(parser));
        if (parser->program->syntax_error_count == errors_before) // else its opener may be what was lost
            syntax_slip_at(parser, span_from(parser, start),
                           "expected a statement or 'END;', found an END with no open '%s'", keyword);
        parser_skip_statement(parser);
        current(parser)->is_blamed = true;
        macro_parse_statements(parser, sequence);
    }
    report_stray_exits(parser);
}
