// Changes a text by whole words and lines, half of the time. Changing bytes nearly always breaks a program's syntax,
// and so seldom reaches the checker, the optimizer or the targets.
#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed);

enum { MAX_PIECE = 512, SEARCHES = 50 };

typedef struct {
    uint8_t *bytes;
    size_t length, room;
    unsigned seed;
} Draft;

typedef struct {
    size_t start, length;
} Span;

// Bytes of one kind in a row make a piece of the text. Kind 0 makes none.
typedef int (*Classifier)(uint8_t byte);

static int word_kind(uint8_t byte)
{
    return isalnum(byte) || byte == '_' ? 1 : byte && strchr("+-*/<=>", byte) ? 2 : 0;
}

static int statement_kind(uint8_t byte)
{
    return byte != ';';
}

static int line_kind(uint8_t byte)
{
    return byte != '\n';
}

static size_t pick(Draft *draft, size_t count)
{
    return (size_t)rand_r(&draft->seed) % count;
}

// Empty if none was found.
static Span pick_piece(Draft *draft, Classifier kind_of, int kind)
{
    size_t start = pick(draft, draft->length);
    for (int search = 0; search < SEARCHES && kind_of(draft->bytes[start]) != kind; search++)
        start = pick(draft, draft->length);
    size_t end = start;
    while (start > 0 && kind_of(draft->bytes[start - 1]) == kind)
        start--;
    while (end < draft->length && kind_of(draft->bytes[end]) == kind)
        end++;
    return (Span){start, end - start};
}

// The new bytes may lie in the draft. Nothing happens if they do not fit.
static void replace(Draft *draft, Span old, const void *bytes, size_t length)
{
    uint8_t piece[MAX_PIECE];
    if (length > sizeof piece || draft->length - old.length + length > draft->room)
        return;
    memcpy(piece, bytes, length);
    size_t rest = old.start + old.length;
    memmove(draft->bytes + old.start + length, draft->bytes + rest, draft->length - rest);
    memcpy(draft->bytes + old.start, piece, length);
    draft->length += length - old.length;
}

// A number becomes one at the edge of some range, and a name or an operator another from the text.
static void change_word(Draft *draft)
{
    static const char *const edges[] = {"0", "1", "2", "255", "32768", "65536", "268435456", "2147483647", "(-1)"};
    int kind = pick(draft, 4) ? 1 : 2;
    Span old = pick_piece(draft, word_kind, kind), new = pick_piece(draft, word_kind, kind);
    const char *edge = edges[pick(draft, sizeof edges / sizeof *edges)];
    if (isdigit(draft->bytes[old.start]))
        replace(draft, old, edge, strlen(edge));
    else
        replace(draft, old, draft->bytes + new.start, new.length);
}

// A piece is taken with the separator after it, and is dropped or copied to before another.
static void move_piece(Draft *draft, Classifier kind_of)
{
    Span piece = pick_piece(draft, kind_of, 1);
    piece.length += piece.start + piece.length < draft->length;
    if (pick(draft, 3) == 0)
        replace(draft, piece, "", 0);
    else
        replace(draft, (Span){pick_piece(draft, kind_of, 1).start, 0}, draft->bytes + piece.start, piece.length);
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned seed)
{
    Draft draft = {data, size, max_size, seed};
    if (size == 0 || size > max_size || pick(&draft, 2))
        return LLVMFuzzerMutate(data, size, max_size);
    if (pick(&draft, 2))
        change_word(&draft);
    else
        move_piece(&draft, pick(&draft, 2) ? statement_kind : line_kind);
    return draft.length;
}
