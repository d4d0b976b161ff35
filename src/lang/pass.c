// Starts the dialect's parser, and afterwards makes the checks that need all of the text.
#include "lang/pass.h"

#include "lang/check.h"
#include "lang/descriptors.h"
#include "lang/scopes.h"
#include "lang/types.h"
#include "lang/warnings.h"

static void predefine(Parser *parser)
{
    scope_open_body(parser, ENTRY_ROUTINE);
    parser->program->dialect->predefine(parser);
}

static void parse(Parser *parser)
{
    predefine(parser);
    if (parser->replay)
        scanner_replay(&parser->scanner, parser->program, parser->diagnostics, parser->replay->tokens);
    else
        scanner_start(&parser->scanner, parser->program, parser->diagnostics);
    parser->program->dialect->parse_program(parser);
}

bool pass_parse(Program *program, Diagnostics *diagnostics, const Replay *replay)
{
    Parser parser = {.program = program, .diagnostics = diagnostics, .replay = replay};
    program->syntax_error_count += replay != NULL;
    parse(&parser);
    types_finish(program, diagnostics);
    warn_of_program(&parser);
    descriptors_finish(program, diagnostics);
    check_sizes(program, diagnostics);
    return !parser.met_syntax_error;
}

IndexVec pass_count_errors(Program *program, const Replay *replay)
{
    Diagnostics *unread = diagnostics_create(program->arena, program->module.sources);
    Parser parser = {.program = program, .diagnostics = unread, .replay = replay, .is_trial = true};
    program->options.strict = program->options.records_scopes = false;
    parse(&parser);
    return parser.error_places;
}

void pass_predefine(Program *program)
{
    predefine(&(Parser){.program = program});
}
