// The window through which an engine reads its text, and the memory of where things were typed.
//
// Every byte ever read has an origin: its number, counted across all files and texts. When the window is full, the
// engine is asked which earlier origins it may still name in a message. The blocks around those are packed at the
// bottom of the buffer, each with its line and column, and the rest is dropped. So reading costs no bookkeeping, and
// memory follows what is alive.
//
// A whole text, such as an included file, does not pass through the window. The origins of its bytes are their places
// in the Sources, which lie below all other origins, and they need not be kept.
#ifndef MACRAME_EXPAND_INPUT_H
#define MACRAME_EXPAND_INPUT_H

#include "base/utf8.h"
#include "expand/landmark.h"
#include "expand/options.h"
#include "source/diagnostics.h"

enum { INPUT_PADDING = 64 }; // zero bytes at the end of the window
enum { INPUT_BLOCK = 128 };  // at least this many bytes before `next` can be read; before a text they are line feeds

#define FIRST_WINDOW_ORIGIN ((Origin)UINT32_MAX + 1)

// A stretch of typed text.
typedef struct {
    Origin origin;
    size_t length;
} Extent;

typedef struct {
    const char *name;
    const SourceText *source; // NULL if it is streamed
    Origin start;
} InputFile;

typedef struct {
    const char *next; // the first byte that the engine still needs; the engine moves it forward
    const char *end;  // of what has been read
    Origin end_origin;
    bool exhausted; // the text ends at `end`

    Arena *arena;
    const Sources *sources;
    Origin read_end; // the window's end_origin, also while a whole text stands in for the window
    char *bytes;
    size_t capacity;
    uint32_t kept_count;     // of blocks below the window
    VEC(Landmark) landmarks; // for each block as far as any was asked for: of the first character that starts in it
    bool *marks;             // for each block: it is to be kept
    size_t keep_requests;    // since the last slide, whose cost the next window must pay for
    VEC(InputFile) files;    // all that have been opened, by their start
    const ExpandInput *pending, *limit; // the files of this text that have not ended
    char unfinished[UTF8_MAX_LENGTH];   // read, but kept out of the window until the character is whole
    size_t unfinished_length;
} Input;

// `at` lies in the window.
static inline Origin input_origin(const Input *input, const char *at)
{
    return input->end_origin - (Origin)(input->end - at);
}

static inline const char *input_at(const Input *input, Origin origin)
{
    return input->end - (input->end_origin - origin);
}

// For Engine.keep: messages may still point into this extent.
void input_keep(Input *input, Extent extent);

// These take an origin that is in the window, or was kept.
const InputFile *input_file(const Input *input, Origin origin);
Landmark input_landmark(Input *input, Origin origin);
// The excerpt is valid until the window moves.
Location input_locate(Input *input, Extent extent);
// Starts at NO_PLACE if the file is streamed.
Span input_span(const Input *input, Extent extent);

// Makes a text of the Sources known as a whole text, and returns the origin of its first byte.
Origin input_add_whole(Input *input, const SourceText *text);

// Where the engine was reading before a whole text took the window's place.
typedef struct {
    const char *next, *end;
    Origin end_origin;
    bool exhausted;
    Buffer copy; // of the whole text, with the margins that a window has
} Bookmark;

// Lets an engine read a whole text as it reads the window, until the second call. The pairs may nest.
Bookmark input_enter_whole(Input *input, const SourceText *text);
void input_leave_whole(Input *input, Bookmark bookmark);

// How many bytes at the end of a text are the start of a UTF-8 sequence that goes on beyond it.
size_t input_unfinished_length(Text text);

// The rest is for the core; engines call expander_read.
void input_init(Input *input, Arena *arena, const Sources *sources);
void input_start_text(Input *input, const ExpandInput *files, size_t count);
bool input_is_full(const Input *input);
// Drops what lies before `next` and was not kept since the last slide.
void input_slide(Input *input);
// Reads once, which may add nothing to the window. False if reading failed.
bool input_fill(Input *input);

#endif
