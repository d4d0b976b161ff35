// Decoding. The streaming decoder finds the encoding from the first bytes, and has the host convert what is not 8-bit
// text. A whole text is also mended where it is Windows-1252 or has foreign line ends. Clean UTF-8 is never copied.
#include "source/decode.h"

#include "base/utf8.h"
#include "host/encodings.h"

enum { PENDING_SIZE = 16 * 1024, SAMPLE_SIZE = 512, BINARY_SAMPLE_SIZE = 4096, CONTROL_Z = 0x1A, ESCAPE = 0x1B };

static const Text UTF8_MARK = {"\xEF\xBB\xBF", 3};

struct Decoder {
    Reader raw;
    const char *encoding;
    Converter *converter; // NULL for 8-bit text
    bool started, at_start, raw_ended, raw_failed;
    size_t first, end; // the pending bytes, which were read but not yet passed on
    char pending[PENDING_SIZE];
};

static ptrdiff_t read_text(void *context, char *bytes, size_t capacity)
{
    Text *text = context;
    size_t length = text->length < capacity ? text->length : capacity;
    if (length) {
        memcpy(bytes, text->bytes, length);
        *text = (Text){text->bytes + length, text->length - length};
    }
    return (ptrdiff_t)length;
}

Reader text_reader(Text *text)
{
    return (Reader){read_text, text};
}

bool encoding_is_known(const char *encoding)
{
    Converter *converter = *encoding ? converter_open(encoding) : NULL;
    if (converter)
        converter_close(converter);
    return converter != NULL;
}

static bool starts_with(Text text, Text start)
{
    return text.length >= start.length && memcmp(text.bytes, start.bytes, start.length) == 0;
}

// One that texts do not hold.
static bool is_control(unsigned char byte)
{
    return byte < ' ' && !(byte >= '\t' && byte <= '\r') && byte != CONTROL_Z && byte != ESCAPE;
}

// UTF-16 without a mark shows in its Latin characters, each a byte beside a zero. `low` is where in a unit the low
// byte stands.
static bool looks_like_utf16(Text sample, size_t low)
{
    enum { LEAST_UNITS = 2, LEAST_LATIN_SHARE = 3 }; // one unit in three
    size_t units = sample.length / 2, latin = 0;
    for (size_t i = 0; i < units; i++) {
        unsigned char low_byte = (unsigned char)sample.bytes[2 * i + low];
        bool is_latin = sample.bytes[2 * i + 1 - low] == 0;
        if (is_latin ? is_control(low_byte) : i == 0)
            return false;
        latin += is_latin;
    }
    return sample.length % 2 == 0 && latin >= LEAST_UNITS && latin * LEAST_LATIN_SHARE >= units;
}

// The encoding of a text with these first bytes, or NULL for 8-bit text.
static const char *detect_encoding(Text start)
{
    static const struct {
        Text mark;
        const char *encoding;
    } marks[] = {
        {{"\xFF\xFE\0\0", 4}, "UTF-32LE"},
        {{"\0\0\xFE\xFF", 4}, "UTF-32BE"},
        {{"\xFF\xFE", 2}, "UTF-16LE"},
        {{"\xFE\xFF", 2}, "UTF-16BE"},
    };
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (starts_with(start, marks[i].mark))
            return marks[i].encoding;
    Text sample = {start.bytes, start.length < SAMPLE_SIZE ? start.length : SAMPLE_SIZE};
    if (looks_like_utf16(sample, 0))
        return "UTF-16LE";
    return looks_like_utf16(sample, 1) ? "UTF-16BE" : NULL;
}

Decoder *decoder_create(Arena *arena, Reader raw, const char *encoding)
{
    Decoder *decoder = arena_alloc(arena, sizeof *decoder);
    memset(decoder, 0, offsetof(Decoder, pending));
    decoder->raw = raw;
    decoder->encoding = encoding;
    return decoder;
}

const char *decoder_encoding(const Decoder *decoder)
{
    return decoder->encoding;
}

void decoder_close(Decoder *decoder)
{
    if (decoder->converter)
        converter_close(decoder->converter);
    decoder->converter = NULL;
}

static Text pending_text(const Decoder *decoder)
{
    return (Text){decoder->pending + decoder->first, decoder->end - decoder->first};
}

// Reads until `count` bytes are pending. False if the input ends or fails first.
static bool fill(Decoder *decoder, size_t count)
{
    while (decoder->end - decoder->first < count && !decoder->raw_ended) {
        memmove(decoder->pending, decoder->pending + decoder->first, decoder->end - decoder->first);
        decoder->end -= decoder->first;
        decoder->first = 0;
        ptrdiff_t got =
            decoder->raw.read(decoder->raw.context, decoder->pending + decoder->end, PENDING_SIZE - decoder->end);
        decoder->raw_ended = got <= 0;
        decoder->raw_failed = got < 0;
        decoder->end += got > 0 ? (size_t)got : 0;
    }
    return decoder->end - decoder->first >= count;
}

// Ordinary text is known by two bytes, so that the first line typed at a terminal gets its answer.
static void start(Decoder *decoder)
{
    decoder->started = decoder->at_start = true;
    if (!decoder->encoding && fill(decoder, 2)) {
        const char *bytes = decoder->pending;
        if (!bytes[0] || !bytes[1])
            fill(decoder, SAMPLE_SIZE);
        else if ((unsigned char)bytes[0] >= (unsigned char)UTF8_MARK.bytes[0])
            fill(decoder, UTF8_MAX_LENGTH);
        decoder->encoding = detect_encoding(pending_text(decoder));
    }
    if (decoder->encoding)
        decoder->converter = converter_open(decoder->encoding);
}

static ptrdiff_t read_unchanged(Decoder *decoder, char *bytes, size_t capacity)
{
    Text pending = pending_text(decoder);
    if (!pending.length && !decoder->raw_ended)
        return decoder->raw.read(decoder->raw.context, bytes, capacity);
    ptrdiff_t length = read_text(&pending, bytes, capacity);
    decoder->first += (size_t)length;
    return !length && decoder->raw_failed ? READ_FAILED : length;
}

static ptrdiff_t read_converted(Decoder *decoder, char *bytes, size_t capacity)
{
    char *out = bytes;
    for (size_t left = 0; decoder->converter; left = decoder->end - decoder->first) {
        if (!fill(decoder, left + 1)) {
            if (decoder->raw_failed || left)
                return decoder->raw_failed ? READ_FAILED : READ_UNDECODABLE;
            converter_convert(decoder->converter, NULL, NULL, &out,
                              &capacity); // a character that waited for its accents
            return out - bytes;
        }
        char *in = decoder->pending + decoder->first;
        size_t in_length = decoder->end - decoder->first;
        bool broken = !converter_convert(decoder->converter, &in, &in_length, &out, &capacity);
        decoder->first = decoder->end - in_length;
        if (out != bytes)
            return out - bytes;
        if (broken)
            break;
    }
    return READ_UNDECODABLE;
}

static ptrdiff_t read_decoded(void *context, char *bytes, size_t capacity)
{
    Decoder *decoder = context;
    if (!decoder->started)
        start(decoder);
    for (;;) {
        ptrdiff_t length = (decoder->encoding ? read_converted : read_unchanged)(decoder, bytes, capacity);
        bool has_mark = decoder->at_start && length > 0 && starts_with((Text){bytes, (size_t)length}, UTF8_MARK);
        decoder->at_start = false;
        if (!has_mark)
            return length;
        length -= (ptrdiff_t)UTF8_MARK.length;
        memmove(bytes, bytes + UTF8_MARK.length, (size_t)length);
        if (length)
            return length;
    }
}

Reader decoder_reader(Decoder *decoder)
{
    return (Reader){read_decoded, decoder};
}

static void replace_text(Buffer *text, Buffer replacement)
{
    arena_release(text->arena, text->bytes, text->capacity);
    *text = replacement;
}

typedef struct {
    Decoder *decoder;
    Buffer converted;
    ptrdiff_t last_read;
} Conversion;

static void convert_all(void *context)
{
    Conversion *conversion = context;
    Buffer *converted = &conversion->converted;
    while ((conversion->last_read =
                read_decoded(conversion->decoder, buffer_reserve(converted, PENDING_SIZE), PENDING_SIZE)) > 0)
        converted->length += (size_t)conversion->last_read;
}

static bool convert_text(Buffer *text, const char *encoding)
{
    Text rest = buffer_text(text);
    Conversion conversion = {decoder_create(text->arena, text_reader(&rest), encoding), {.arena = text->arena}, 0};
    bool had_memory = arena_guard(text->arena, convert_all, &conversion);
    decoder_close(conversion.decoder);
    if (!had_memory)
        arena_out_of_memory(text->arena);
    replace_text(text, conversion.converted);
    return conversion.last_read == 0;
}

static Text text_from(Text text, size_t offset)
{
    return (Text){text.bytes + offset, text.length - offset};
}

// Such a text was UTF-8 until somebody added to it in an older editor.
static bool is_mostly_utf8(Text text)
{
    ptrdiff_t balance = 0;
    for (size_t offset = 0; (offset += ascii_prefix(text_from(text, offset))) < text.length;) {
        uint32_t length = utf8_first(text_from(text, offset)).length;
        balance += length > 1 ? 1 : -1;
        offset += length;
    }
    return balance > 0;
}

static void convert_windows_1252(Buffer *text)
{
    Text old = buffer_text(text);
    size_t (*sound_prefix)(Text) = is_mostly_utf8(old) ? utf8_valid_prefix : ascii_prefix;
    Buffer converted = {.arena = text->arena};
    buffer_reserve(&converted, old.length);
    for (size_t offset = 0; offset < old.length;) {
        size_t sound = sound_prefix(text_from(old, offset));
        buffer_append(&converted, old.bytes + offset, sound);
        offset += sound;
        if (offset < old.length)
            utf8_append(&converted, windows_1252_code(old.bytes[offset++]));
    }
    replace_text(text, converted);
}

static void unify_line_ends(Buffer *text)
{
    char *end = text->bytes + text->length;
    char *out = memchr(text->bytes, '\r', text->length);
    if (!out)
        return;
    for (char *in = out, *stop; in != end; in = stop) { // `in` is at a CR
        if (++in == end || *in != '\n')
            *out++ = '\n';
        stop = memchr(in, '\r', (size_t)(end - in));
        stop = stop ? stop : end;
        memmove(out, in, (size_t)(stop - in));
        out += stop - in;
    }
    text->length = (size_t)(out - text->bytes);
}

static bool is_utf8(Text text)
{
    return utf8_valid_prefix(text) == text.length;
}

static bool has_carriage_return(Text text)
{
    return text.length && memchr(text.bytes, '\r', text.length);
}

bool text_is_foreign(Text text)
{
    return has_carriage_return(text) || !is_utf8(text);
}

bool text_is_binary(Text text)
{
    enum { LEAST_CONTROLS = 16, LEAST_SHARE = 32 }; // one byte in 32
    size_t length = text.length < BINARY_SAMPLE_SIZE ? text.length : BINARY_SAMPLE_SIZE, controls = 0;
    for (size_t i = 0; i < length; i++)
        controls += is_control((unsigned char)text.bytes[i]);
    return controls >= LEAST_CONTROLS && controls * LEAST_SHARE >= length;
}

const char *decode_text_like(Buffer *text, const char *encoding, Text model)
{
    if (!text->length)
        return NULL;
    if (!encoding)
        encoding = detect_encoding(buffer_text(text));
    bool is_whole = !encoding || convert_text(text, encoding);
    if (starts_with(buffer_text(text), UTF8_MARK)) {
        text->length -= UTF8_MARK.length;
        memmove(text->bytes, text->bytes + UTF8_MARK.length, text->length);
    }
    if (!is_utf8(buffer_text(text)) && is_utf8(model))
        convert_windows_1252(text);
    while (text->length && text->bytes[text->length - 1] == CONTROL_Z)
        text->length--;
    if (!has_carriage_return(model))
        unify_line_ends(text);
    return is_whole ? NULL : encoding;
}

const char *decode_text(Buffer *text, const char *encoding)
{
    return decode_text_like(text, encoding, text_of(""));
}
