// Texts that are not in the source: the macros of -D, and included files.
//
// `$include[name]` is a call with a built-in body, which expands &1 as an operand. Then the file is parsed whole and
// takes the body's place, with the parameters and the scope of the text in which the call stands.
#include "expand/include.h"
#include "expand/mg/machine.h"
#include "expand/mg/parse.h"
#include "expand/mg/slips.h"

static MgText *create_text(Mg *mg, const char *bytes, Origin origin, const MgNode *nodes, size_t count)
{
    MgText *text = storage_create(&mg->definitions, sizeof(MgText) + count * sizeof(MgNode), 0);
    text->bytes = bytes;
    text->origin = origin;
    memcpy(text->nodes, nodes, count * sizeof(MgNode));
    return text;
}

void mg_predefine(Mg *mg)
{
    const ExpandOptions *options = &mg->expander->options;
    for (size_t i = 0; i < options->predefinition_count; i++) {
        const Predefinition *macro = &options->predefinitions[i];
        Extent typed = predefinition_extent(mg->expander, macro);
        const MgNode nodes[] = {{.kind = MG_TEXT, .length = (uint32_t)typed.length, .size = 1}, {.kind = MG_END_BODY}};
        MgText *text = create_text(mg, macro->text.bytes, typed.origin, nodes, COUNT_OF(nodes));
        definitions_predefine(&mg->definitions, &mg->levels.items->scope, macro->name,
                              &(MacroBody){.text = macro->text, .extent = typed, .storage = &text->storage});
    }
}

const MgNode *mg_start_include(Mg *mg)
{
    static const MgNode nodes[] = {{.kind = MG_PARAMETER, .detail = 1, .size = 1}, {.kind = MG_INCLUDE}};
    MgLevel *level = mg->top;
    if (!mg->include_body)
        mg->include_body = create_text(mg, "", NO_ORIGIN, nodes, COUNT_OF(nodes));
    mg->include_body->origin = mg_extent(level->below.text, level->site).origin;
    level->start = mg_target_length(mg);
    level->mark = mg->operands.length;
    level->line = mg->line_at_call;
    mg->status.text = mg->include_body;
    mg->status.target = &mg->operands;
    if (mg->traced)
        mg_trace_open(mg, text_of(""));
    return mg->include_body->nodes;
}

static MgText *parse_file(Mg *mg, const SourceText *source)
{
    Expander *expander = mg->expander;
    Input *input = &expander->input;
    MgParser *parser = &mg->file_parser;
    VEC(MgNode) nodes = {0};
    Arena *arena = arena_child(expander->arena);
    Bookmark bookmark = input_enter_whole(input, source);
    for (const char *start = input->next; input->next < input->end;) {
        uint32_t offset = (uint32_t)(input->next - start);
        size_t length = (size_t)(scan_for(&parser->source_stops, input->next, input->end) - input->next);
        if (length) {
            vec_push(arena, &nodes, (MgNode){.kind = MG_TEXT, .offset = offset, .length = (uint32_t)length, .size = 1});
        } else {
            length = mg_parse(parser);
            for (MgNode *node = parser->nodes.items; node->kind != MG_STOP; node++) {
                node->offset += offset;
                vec_push(arena, &nodes, *node);
            }
        }
        if (expander->loading && vec_last(&nodes).kind == MG_TEXT)
            mg_check_dropped(expander, length);
        expander_check_records(expander, nodes.count * sizeof(MgNode));
        input->next += length;
    }
    input_leave_whole(input, bookmark);
    vec_push(arena, &nodes, (MgNode){.kind = MG_END_FILE});
    MgText *text = create_text(mg, source->bytes, source->base, nodes.items, nodes.count);
    arena_free(arena);
    return text;
}

const MgNode *mg_open_file(Mg *mg)
{
    MgLevel *level = mg->top;
    Text name = {mg->operands.bytes + level->mark, mg->operands.length - level->mark};
    const SourceText *source = expander_open_include(mg->expander, name, mg_extent(level->below.text, level->site));
    mg->operands.length = level->mark;
    mg->status.text = parse_file(mg, source);
    mg->status.text->storage.users++;
    mg->status.target = level->below.target;
    mg->status.supplier = level->below.supplier;
    level->scope.level = level[-1].scope.level;
    mg->expander->line = (TrimmedLine){.state = LINE_BLANK};
    return mg->status.text->nodes;
}

void mg_close_file(Mg *mg)
{
    expander_close_include(mg->expander);
    if (mg->trims)
        trim_end_file(&mg->expander->line, mg->status.target, mg->top->line, mg_target_length(mg) - mg->top->start);
}
