// Reporting a warning, and walking an expression.
#include "lang/warnings/warn.h"

#include <ctype.h>

#include "source/blame.h"

enum { SHORT_CHAIN = 32 };

bool wants_warnings(const Parser *parser)
{
    return !parser->program->options.no_warnings && !parser->gave_up && !parser->error_places.count &&
           !parser->program->syntax_error_count && !parser->is_trial;
}

bool is_typed(const Parser *parser, Place place)
{
    const Sources *sources = parser->diagnostics->sources;
    Position position = sources_position(sources, place, NULL);
    return position.file && blame_order(sources, position) == position.typed;
}

Diagnostic *warn(Parser *parser, Place place, const char *format, ...)
{
    if (!is_typed(parser, place))
        return NULL;
    Span word = {place, 0};
    for (const char *next = sources_spelling(parser->diagnostics->sources, word).bytes;
         isalnum((unsigned char)*next) || *next == '_'; next++)
        word.length++;
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *warning = vreport(parser->diagnostics, SEVERITY_WARNING, KIND_SEMANTIC, word, format, arguments);
    va_end(arguments);
    return warning;
}

const char *object_name(Parser *parser, const Object *object)
{
    return parser_quote(parser, object_span(parser->program, object));
}

static bool is_operation(const Program *program, Tree tree)
{
    return tree && tree_tag(tree) == TREE_NODE && tree_node(program, tree)->kind != NODE_CALL;
}

// A chain of operators leans to the left and has no limit, so its spine is listed and not followed by recursion.
bool visit_operands(const Program *program, Tree expression, bool is_sure, Visitor *visit, void *context)
{
    Tree short_spine[SHORT_CHAIN], leftmost = expression;
    uint32_t length = 0;
    for (; is_operation(program, leftmost); leftmost = tree_node(program, leftmost)->left)
        length++;
    Tree *spine = length <= SHORT_CHAIN ? short_spine : arena_array(program->arena, Tree, length);
    for (uint32_t i = 0; i < length; i++)
        spine[i] = i ? tree_node(program, spine[i - 1])->left : expression;
    bool is_operand = tree_tag(leftmost) == TREE_OBJECT || tree_is(program, leftmost, NODE_CALL, NODE_CALL);
    bool is_done = is_operand && visit(context, leftmost, is_sure);
    while (length-- && !is_done) {
        const Node *node = tree_node(program, spine[length]);
        is_done = visit_operands(program, node->right, is_sure && !is_short_circuit(node->kind), visit, context);
    }
    return is_done;
}
