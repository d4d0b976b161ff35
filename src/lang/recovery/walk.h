// Walking tokens through a syntax graph, as a table-driven LL(1) parser does, but building nothing.
//
// The stack is a linked list whose frames never change. So a small record is the whole state, and a walk can be taken
// up again from any earlier token at no cost. The walk also counts the lines whose indentation contradicts the syntax.
#ifndef MACRAME_LANG_RECOVERY_WALK_H
#define MACRAME_LANG_RECOVERY_WALK_H

#include "lang/recovery/graph.h"

// The tokens that end or divide a construct, and that line up with its start.
#define CLOSERS                                                                                                        \
    (TOKENS(TOKEN_END) | TOKENS(TOKEN_CLOSE_BRACE) | TOKENS(TOKEN_ELSE) | TOKENS(TOKEN_ELSIF) | TOKENS(TOKEN_BEGIN) |  \
     TOKENS(TOKEN_BODY) | TOKENS(TOKEN_PRIVATE))
// Those after which a list of phrases starts.
#define LIST_OPENERS                                                                                                   \
    (TOKENS(TOKEN_THEN) | TOKENS(TOKEN_LOOP) | TOKENS(TOKEN_IS) | TOKENS(TOKEN_RECORD) | TOKENS(TOKEN_OPEN_BRACE))

// A rule that is being walked.
typedef struct {
    uint32_t caller;        // a frame of the walker
    uint32_t opener;        // the index of the token that starts the phrase around it
    int32_t indent;         // of that token's line
    int32_t sibling_indent; // of the last phrase in this rule that started a line, or NO_INDENT
    VertexId vertex;
} Frame;

enum { NO_INDENT = -1 };

typedef struct {
    Frame frame;
    uint32_t flaws;     // of indentation, so far
    bool starts_phrase; // the last token did, or was a closer
    bool took_line;     // it was supplied at the start of a line, so the next one no longer starts that
} Progress;

typedef struct {
    Arena *arena;
    Graph graph;
    VEC(Frame) frames; // those that a trial adds can be dropped after it
    uint64_t steps;
    bool heeds_layout; // the text is indented at all
} Walker;

Progress walk_start(Walker *walker);
// Takes the token that has this index. False, and nothing changes, if it cannot come next.
bool walk_step(Walker *walker, Progress *progress, const Token *token, uint32_t index);

// Goes through the vertices that could come next: start with the progress's frame. NULL at the end.
const Vertex *walk_next_choice(const Walker *walker, Frame *frame);
TokenSet walk_expected(const Walker *walker, Progress progress);
// The next token on the shortest way to the end of the program.
TokenKind walk_shortest(const Walker *walker, Progress progress);

#endif
