// Decoding: every saved form of a text gives the same result, whole or as a stream cut into reads of any size.
#include "source/decode.h"
#include "unit.h"

#define BYTES(literal) ((Text){literal, sizeof(literal) - 1})
#define CLEAN "a\xC3\xA9\n\xE2\x82\xAC\n"

static Buffer buffer_of(Arena *arena, Text text)
{
    Buffer buffer = {.arena = arena};
    buffer_append(&buffer, text.bytes, text.length);
    return buffer;
}

static void assert_decodes(Arena *arena, Text saved, const char *encoding, const char *expected)
{
    Buffer text = buffer_of(arena, saved);
    assert_null(decode_text(&text, encoding));
    assert_int_equal(text.length, strlen(expected));
    assert_string_equal(buffer_string(&text), expected);
}

static void saved_forms_give_clean_text(void **state)
{
    const Text forms[] = {
        BYTES(CLEAN),
        BYTES("\xEF\xBB\xBF" CLEAN),
        BYTES(CLEAN "\x1A\x1A"),
        BYTES("a\xC3\xA9\r\n\xE2\x82\xAC\r\n"),
        BYTES("a\xC3\xA9\r\xE2\x82\xAC\r"),
        BYTES("a\xE9\r\n\x80\n\x1A"),
        BYTES("\xFF\xFE\x61\0\xE9\0\r\0\n\0\xAC\x20\n\0\x1A\0"),
        BYTES("\xFE\xFF\0\x61\0\xE9\0\n\x20\xAC\0\n"),
        BYTES("\x61\0\xE9\0\n\0\xAC\x20\n\0"),
        BYTES("\0\x61\0\xE9\0\n\x20\xAC\0\n"),
        BYTES("\xFF\xFE\0\0\x61\0\0\0\xE9\0\0\0\n\0\0\0\xAC\x20\0\0\n\0\0\0"),
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        assert_decodes(*state, forms[i], NULL, CLEAN);
}

static void short_texts_decode(void **state)
{
    assert_decodes(*state, BYTES(""), NULL, "");
    assert_decodes(*state, BYTES("\xEF\xBB\xBF"), NULL, "");
    assert_decodes(*state, BYTES("\xFF\xFE"), NULL, "");
    assert_decodes(*state, BYTES("\r"), NULL, "\n");
    assert_decodes(*state, BYTES("\r\r\n\n\r"), NULL, "\n\n\n\n");
    assert_decodes(*state, BYTES("\x1Ax"), NULL, "\x1Ax");
}

static void the_majority_decides_about_a_mixture(void **state)
{
    assert_decodes(*state, BYTES("\xC3\xA9 \xE9 \xC3\xA9"), NULL, "\xC3\xA9 \xC3\xA9 \xC3\xA9");
    assert_decodes(*state, BYTES("\x84\xDF\x93"), NULL, "\xE2\x80\x9E\xC3\x9F\xE2\x80\x9C");
}

static void a_named_encoding_overrides_detection(void **state)
{
    assert_decodes(*state, BYTES("\xC1\xA4"), "KOI8-R", "\xD0\xB0\xE2\x95\x93");
    assert_decodes(*state, BYTES("\xC3\xA9"), "latin1", "\xC3\x83\xC2\xA9");
    assert_true(encoding_is_known("utf-16"));
    assert_false(encoding_is_known("runes"));
    assert_false(encoding_is_known(""));
}

static void a_broken_text_ends_at_the_fault(void **state)
{
    Buffer odd = buffer_of(*state, BYTES("\xFF\xFEo\0k\0!"));
    assert_string_equal(decode_text(&odd, NULL), "UTF-16LE");
    assert_string_equal(buffer_string(&odd), "ok");
    Buffer latin = buffer_of(*state, BYTES("caf\xE9 noir"));
    assert_string_equal(decode_text(&latin, "UTF-8"), "UTF-8");
    assert_string_equal(buffer_string(&latin), "caf");
}

static void a_model_keeps_what_it_shares(void **state)
{
    static const char *const rows[][2] = {
        {"x\n", "\xC3\xA9\n"}, {"x\r\n", "\xC3\xA9\r\n"}, {"\xFC\n", "\xE9\n"}, {"\xFC\r\n", "\xE9\r\n"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Buffer text = buffer_of(*state, BYTES("\xE9\r\n\x1A"));
        assert_null(decode_text_like(&text, NULL, text_of(rows[i][0])));
        assert_string_equal(buffer_string(&text), rows[i][1]);
    }
}

// A source that gives `step` bytes at a time, and then `last`.
typedef struct {
    Text rest;
    size_t step;
    ptrdiff_t last;
} Trickle;

static ptrdiff_t read_trickle(void *context, char *bytes, size_t capacity)
{
    Trickle *trickle = context;
    ptrdiff_t count =
        text_reader(&trickle->rest).read(&trickle->rest, bytes, capacity < trickle->step ? capacity : trickle->step);
    return count ? count : trickle->last;
}

// Returns what the last read returned.
static ptrdiff_t decode_stream(Trickle trickle, Buffer *out)
{
    Decoder *decoder = decoder_create(out->arena, (Reader){read_trickle, &trickle}, NULL);
    Reader reader = decoder_reader(decoder);
    ptrdiff_t count;
    while ((count = reader.read(reader.context, buffer_reserve(out, MIN_READ), MIN_READ)) > 0)
        out->length += (size_t)count;
    decoder_close(decoder);
    return count;
}

static void reads_of_any_size_give_the_same_stream(void **state)
{
    const Text rows[][2] = {
        {BYTES("\xEF\xBB\xBFx\r\n\xEF\xBB\xBF\x1A"), BYTES("x\r\n\xEF\xBB\xBF\x1A")},
        {BYTES("\xFF\xFEx\0\x3D\xD8\x00\xDE\r\0\n\0"), BYTES("x\xF0\x9F\x98\x80\r\n")},
        {BYTES("\0h\0i\0\n"), BYTES("hi\n")},
        {BYTES("caf\xE9\r\n\0 and more than one read"), BYTES("caf\xE9\r\n\0 and more than one read")},
        {BYTES("\0\x01\0\x02"), BYTES("\0\x01\0\x02")},
        {BYTES("\xEF\xBB"), BYTES("\xEF\xBB")},
        {BYTES("x"), BYTES("x")},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        for (size_t step = 1; step <= rows[i][0].length; step++) {
            Buffer out = {.arena = *state};
            assert_int_equal(decode_stream((Trickle){rows[i][0], step, 0}, &out), 0);
            assert_int_equal(out.length, rows[i][1].length);
            assert_memory_equal(out.bytes, rows[i][1].bytes, out.length);
        }
}

static void a_stream_fails_after_its_good_part(void **state)
{
    const struct {
        Trickle source;
        ptrdiff_t failure;
    } rows[] = {
        {{BYTES("k"), 1, READ_FAILED}, READ_FAILED},
        {{BYTES("\xFF\xFEk\0"), 1, READ_FAILED}, READ_FAILED},
        {{BYTES("\xFF\xFEk\0\x3D"), 1, 0}, READ_UNDECODABLE},
        {{BYTES("\xFF\xFEk\0\x00\xDEz\0"), MIN_READ, 0}, READ_UNDECODABLE},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Buffer out = {.arena = *state};
        assert_int_equal(decode_stream(rows[i].source, &out), rows[i].failure);
        assert_string_equal(buffer_string(&out), "k");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(saved_forms_give_clean_text),
        arena_test(short_texts_decode),
        arena_test(the_majority_decides_about_a_mixture),
        arena_test(a_named_encoding_overrides_detection),
        arena_test(a_broken_text_ends_at_the_fault),
        arena_test(a_model_keeps_what_it_shares),
        arena_test(reads_of_any_size_give_the_same_stream),
        arena_test(a_stream_fails_after_its_good_part),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
