// The buffer is cut into blocks of INPUT_BLOCK bytes, and a block starts at an origin that is a multiple of that.
// The kept blocks come first, in order but with gaps between their origins; the window's follow without gaps.
#include "expand/input.h"

#include "expand/bytes.h"

enum { MAX_READ = 128 * 1024, MIN_ROOM = 1024 };
enum { CONTEXT = 80 };           // bytes of its line that are shown on each side of a place
enum { BYTES_PER_REQUEST = 32 }; // read between two slides for each extent kept, so that sliding takes linear time

static size_t used_size(const Input *input)
{
    return (size_t)(input->end - input->bytes);
}

static Origin block_start(Origin origin)
{
    return origin - origin % INPUT_BLOCK;
}

static Origin window_start(const Input *input)
{
    return block_start(input->landmarks.items[input->kept_count].origin);
}

static void make_room(Input *input, size_t room)
{
    size_t used = used_size(input), next = (size_t)(input->next - input->bytes), old = input->capacity;
    if (old - used >= room)
        return;
    size_t capacity = block_start(used + room) + INPUT_BLOCK;
    input->bytes = arena_resize(input->arena, input->bytes, old + INPUT_PADDING, capacity + INPUT_PADDING);
    arena_release(input->arena, input->marks, old / INPUT_BLOCK + 1);
    input->marks = arena_array(input->arena, bool, capacity / INPUT_BLOCK + 1);
    input->capacity = capacity;
    input->next = input->bytes + next;
    input->end = input->bytes + used;
}

static void extend(Input *input, size_t length)
{
    input->end += length;
    input->read_end = input->end_origin += length;
    memset(input->bytes + used_size(input), 0, INPUT_PADDING);
}

void input_init(Input *input, Arena *arena, const Sources *sources)
{
    *input = (Input){.arena = arena, .sources = sources, .bytes = arena_alloc(arena, INPUT_PADDING)};
    input->read_end = input->end_origin = FIRST_WINDOW_ORIGIN;
    input->next = input->end = input->bytes;
    vec_push(arena, &input->landmarks, (Landmark){FIRST_WINDOW_ORIGIN, 1, 1});
    vec_push(arena, &input->files, (InputFile){.name = NULL});
    make_room(input, MAX_READ);
}

static void open_pending_file(Input *input)
{
    input->exhausted = input->pending == input->limit;
    if (input->exhausted)
        return;
    const SourceText *source = input->pending->source;
    const char *name = source ? source->name : input->pending->name;
    vec_push(input->arena, &input->files,
             (InputFile){arena_copy(input->arena, name, strlen(name)), source, input->end_origin});
}

void input_start_text(Input *input, const ExpandInput *files, size_t count)
{
    make_room(input, INPUT_BLOCK);
    memset(input->bytes + used_size(input), '\n', INPUT_BLOCK);
    extend(input, INPUT_BLOCK);
    input->next = input->end;
    input->pending = files;
    input->limit = count ? files + count : files;
    open_pending_file(input);
}

bool input_is_full(const Input *input)
{
    return input->capacity - used_size(input) < MIN_ROOM;
}

static ptrdiff_t read_file(Input *input, char *bytes, size_t capacity)
{
    const ExpandInput *file = input->pending;
    if (!file->source)
        return file->read(file->context, bytes, capacity);
    size_t offset = input->end_origin + input->unfinished_length - vec_last(&input->files).start;
    size_t rest = file->source->length - offset;
    size_t length = rest < capacity ? rest : capacity;
    memcpy(bytes, file->source->bytes + offset, length);
    return (ptrdiff_t)length;
}

size_t input_unfinished_length(Text text)
{
    for (size_t tail = 1; tail < UTF8_MAX_LENGTH && tail <= text.length; tail++) {
        char byte = text.bytes[text.length - tail];
        // The first byte of a sequence starts with as many ones as the sequence has bytes.
        unsigned char ones = (unsigned char)~(UINT8_MAX >> (tail + 1));
        if (!utf8_is_continuation(byte))
            return ((unsigned char)byte & ones) == ones ? tail : 0;
    }
    return 0;
}

bool input_fill(Input *input)
{
    make_room(input, MIN_ROOM);
    char *end = input->bytes + used_size(input);
    size_t waiting = input->unfinished_length, room = input->capacity - used_size(input) - waiting;
    memcpy(end, input->unfinished, waiting);
    ptrdiff_t got = read_file(input, end + waiting, room < MAX_READ ? room : MAX_READ);
    size_t length = waiting + (got > 0 ? (size_t)got : 0);
    input->unfinished_length = got > 0 ? input_unfinished_length((Text){end, length}) : 0;
    length -= input->unfinished_length;
    memcpy(input->unfinished, end + length, input->unfinished_length);
    extend(input, length);
    if (got == 0) {
        input->pending++;
        open_pending_file(input);
    }
    return got >= 0;
}

const InputFile *input_file(const Input *input, Origin origin)
{
    uint32_t low = 0, high = input->files.count;
    while (high - low > 1) {
        uint32_t middle = low + (high - low) / 2;
        *(input->files.items[middle].start <= origin ? &low : &high) = middle;
    }
    return &input->files.items[low];
}

static bool is_in_whole_text(Origin origin)
{
    return origin != NO_ORIGIN && origin < FIRST_WINDOW_ORIGIN;
}

Origin input_add_whole(Input *input, const SourceText *text)
{
    size_t index = (size_t)(input_file(input, text->base) - input->files.items);
    if (input->files.items[index++].source != text) {
        vec_reserve(input->arena, &input->files, (size_t)input->files.count + 1);
        InputFile *file = input->files.items + index;
        memmove(file + 1, file, (input->files.count++ - index) * sizeof *file);
        *file = (InputFile){text->name, text, text->base};
    }
    return text->base;
}

Bookmark input_enter_whole(Input *input, const SourceText *text)
{
    Bookmark bookmark = {input->next, input->end, input->end_origin, input->exhausted, {.arena = input->arena}};
    buffer_reserve(&bookmark.copy, INPUT_BLOCK + (size_t)text->length + INPUT_PADDING);
    buffer_repeat(&bookmark.copy, '\n', INPUT_BLOCK);
    buffer_append(&bookmark.copy, text->bytes, text->length);
    buffer_repeat(&bookmark.copy, '\0', INPUT_PADDING);
    input->next = bookmark.copy.bytes + INPUT_BLOCK;
    input->end = input->next + text->length;
    input->end_origin = input_add_whole(input, text) + text->length;
    input->exhausted = true;
    return bookmark;
}

void input_leave_whole(Input *input, Bookmark bookmark)
{
    input->next = bookmark.next;
    input->end = bookmark.end;
    input->end_origin = bookmark.end_origin;
    input->exhausted = bookmark.exhausted;
    arena_release(input->arena, bookmark.copy.bytes, bookmark.copy.capacity);
}

Span input_span(const Input *input, Extent extent)
{
    const InputFile *file = input_file(input, extent.origin);
    if (!file->source || extent.origin - file->start > file->source->length)
        return (Span){NO_PLACE, 0};
    uint32_t offset = (uint32_t)(extent.origin - file->start), rest = file->source->length - offset;
    return (Span){file->source->base + offset, extent.length < rest ? (uint32_t)extent.length : rest};
}

// The block that holds an origin, or the first after it if that one was dropped.
static size_t block_of(const Input *input, Origin origin)
{
    if (origin >= window_start(input))
        return input->kept_count + (origin - window_start(input)) / INPUT_BLOCK;
    uint32_t low = 0, high = input->kept_count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (input->landmarks.items[middle].origin < block_start(origin))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static Origin origin_of_block(const Input *input, size_t block)
{
    if (block < input->kept_count)
        return block_start(input->landmarks.items[block].origin);
    return window_start(input) + (block - input->kept_count) * INPUT_BLOCK;
}

static bool is_present(const Input *input, Origin origin)
{
    return origin >= FIRST_WINDOW_ORIGIN && origin <= input->read_end &&
           origin_of_block(input, block_of(input, origin)) == block_start(origin);
}

void input_keep(Input *input, Extent extent)
{
    input->keep_requests++;
    if (extent.origin < FIRST_WINDOW_ORIGIN)
        return;
    Origin last = extent.origin + extent.length + CONTEXT;
    size_t first_block = block_of(input, extent.origin - CONTEXT);
    size_t last_block = block_of(input, last < input->end_origin ? last : input->end_origin);
    memset(input->marks + first_block, true, last_block - first_block + 1);
}

// Counts on from the landmark of a block to an origin, with no gap between them.
static Landmark advance(const Input *input, size_t block, Landmark from, Origin to)
{
    const char *bytes = input->bytes + block * INPUT_BLOCK + from.origin % INPUT_BLOCK;
    Origin file_start = input_file(input, to)->start;
    if (file_start < from.origin)
        return landmark_advance(from, bytes, to);
    return landmark_advance((Landmark){file_start, 1, 1}, bytes + (file_start - from.origin), to);
}

void input_slide(Input *input)
{
    Origin window = window_start(input);
    size_t old_kept = input->kept_count, known = input->landmarks.count, kept = 0;
    // Two blocks of the past stay, so the first block's landmark does not hang on bytes that are yet to come.
    size_t behind = block_of(input, input_origin(input, input->next));
    size_t first_needed = behind < old_kept + 2 ? old_kept : behind - 2;
    size_t last_known = known - 1;
    Landmark landmark = vec_last(&input->landmarks);
    for (size_t block = 0; block <= first_needed; block++) {
        if (!input->marks[block] && block < first_needed)
            continue;
        if (block >= known) {
            landmark = advance(input, last_known, landmark, window + (block - old_kept) * INPUT_BLOCK);
            last_known = block;
        }
        vec_reserve(input->arena, &input->landmarks, kept + 1);
        input->landmarks.items[kept] = block < known ? input->landmarks.items[block] : landmark;
        size_t size = block < first_needed ? INPUT_BLOCK : used_size(input) - block * INPUT_BLOCK + INPUT_PADDING;
        if (kept < block)
            memmove(input->bytes + kept * INPUT_BLOCK, input->bytes + block * INPUT_BLOCK, size);
        kept++;
    }
    input->landmarks.count = (uint32_t)kept;
    input->kept_count = (uint32_t)kept - 1;
    input->next -= (first_needed - input->kept_count) * INPUT_BLOCK;
    input->end -= (first_needed - input->kept_count) * INPUT_BLOCK;
    memset(input->marks, false, input->capacity / INPUT_BLOCK + 1);
    make_room(input, MAX_READ / 2 + used_size(input) / 4 + input->keep_requests * BYTES_PER_REQUEST);
    input->keep_requests = 0;
}

Landmark input_landmark(Input *input, Origin origin)
{
    if (is_in_whole_text(origin)) {
        Position position = sources_position(input->sources, (Place)origin, NULL);
        return (Landmark){origin, position.line, position.column};
    }
    if (!is_present(input, origin))
        return (Landmark){origin, 0, 0};
    size_t block = block_of(input, origin);
    // A character or a CRLF at the very end of the window may not be complete yet.
    if (block >= input->landmarks.count && block_start(origin) + UTF8_MAX_LENGTH > input->read_end)
        block--;
    for (size_t last; (last = input->landmarks.count - 1) < block;) {
        Landmark next = advance(input, last, input->landmarks.items[last], origin_of_block(input, last + 1));
        vec_push(input->arena, &input->landmarks, next);
    }
    return advance(input, block, input->landmarks.items[block], origin);
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static void find_excerpt(const Input *input, Extent extent, Location *location)
{
    const InputFile *file = input_file(input, extent.origin);
    Origin file_end = file == &vec_last(&input->files) ? input->read_end : file[1].start;
    const char *at = input->bytes + block_of(input, extent.origin) * INPUT_BLOCK + extent.origin % INPUT_BLOCK;
    const char *start = at, *end = at;
    const char *first = at - smaller(CONTEXT, extent.origin - file->start);
    const char *last = at + smaller(CONTEXT, file_end - extent.origin);
    while (start > first && !is_line_end(start[-1]))
        start--;
    while (end < last && !is_line_end(*end))
        end++;
    location->cut_before = at - start == CONTEXT && location->column > 1;
    location->cut_after = end - at == CONTEXT && !is_line_end(*end) && extent.origin + CONTEXT < file_end;
    for (int i = 1; i < UTF8_MAX_LENGTH; i++) {
        start += location->cut_before && utf8_is_continuation(*start);
        end -= location->cut_after && utf8_is_continuation(*end);
    }
    location->excerpt = (Text){start, (size_t)(end - start)};
    location->span_offset = (uint32_t)(at - start);
    location->span_length = (uint32_t)smaller(extent.length, (size_t)(end - at));
}

Location input_locate(Input *input, Extent extent)
{
    if (is_in_whole_text(extent.origin))
        return locate_span(input->sources, input_span(input, extent));
    Landmark landmark = input_landmark(input, extent.origin);
    Location location = {.file = input_file(input, extent.origin)->name,
                         .line = (uint32_t)smaller(landmark.line, UINT32_MAX),
                         .column = (uint32_t)smaller(landmark.column, UINT32_MAX)};
    if (location.file && landmark.line)
        find_excerpt(input, extent, &location);
    return location;
}
