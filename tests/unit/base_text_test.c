// UTF-8, JSON strings and spelling suggestions.
#include "base/json.h"
#include "base/spelling.h"
#include "base/utf8.h"
#include "unit.h"

static void every_character_is_read_back_as_written(void **state)
{
    Buffer buffer = {.arena = *state};
    size_t count = 0;
    for (uint32_t code = 0; code <= 0x10FFFF; code = code == 0xD7FF ? 0xE000 : code + 1, count++) {
        size_t start = buffer.length;
        utf8_append(&buffer, code);
        Character read = utf8_first((Text){buffer.bytes + start, buffer.length - start});
        assert_int_equal(read.code, code);
        assert_int_equal(read.length, 1 + (code > 0x7F) + (code > 0x7FF) + (code > 0xFFFF));
    }
    assert_int_equal(utf8_valid_prefix(buffer_text(&buffer)), buffer.length);
    assert_int_equal(utf8_count(buffer_text(&buffer)), count);
}

static void a_bad_sequence_is_found_at_any_offset(void **state)
{
    // A lone continuation, a cut sequence, a broken one, two overlong ones, a surrogate, and beyond the last code.
    const char *const bad[] = {"\x80",         "\xE2\x82",         "\xC3(", "\xC0\xAF", "\xE0\x9F\xBF",
                               "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xFF"};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_int_equal(utf8_first(text_of(bad[i])).length, 1);
        for (int offset = 0; offset < 150; offset++) {
            Text text = text_of(arena_printf(*state, "%*s%s%*s", offset, "", bad[i], offset % 2 * 100, ""));
            assert_int_equal(ascii_prefix(text), offset);
            assert_int_equal(utf8_valid_prefix(text), offset);
        }
    }
}

static void a_stray_byte_is_read_as_windows_1252(void **state)
{
    (void)state;
    assert_int_equal(utf8_first(text_of("\x80")).code, 0x20AC);
    assert_int_equal(utf8_first(text_of("\x93x")).code, 0x201C);
    assert_int_equal(utf8_first(text_of("\x9F")).code, 0x178);
    assert_int_equal(utf8_first(text_of("\xE9t")).code, 0xE9);
}

static void json_strings_are_valid_for_any_bytes(void **state)
{
    static const char bytes[] = "a\"\\\n\t\r\0\x7F é\xE9";
    Buffer out = {.arena = *state};
    json_write_string(&out, (Text){bytes, sizeof bytes - 1});
    assert_string_equal(buffer_string(&out), "\"a\\\"\\\\\\n\\t\\u000d\\u0000\\u007f éé\"");
}

static const char *suggestion(const char *typed)
{
    static const char *const words[] = {"x", "count", "counter", "amount", "length", "writeln", "write"};
    Speller speller = {.typed = text_of(typed)};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        speller_consider(&speller, text_of(words[i]));
    return speller.best.bytes ? speller.best.bytes : "";
}

static void the_nearest_word_is_suggested_if_it_is_near(void **state)
{
    assert_string_equal(suggestion("lenght"), "length");
    assert_string_equal(suggestion("CONUT"), "count");
    assert_string_equal(suggestion("countter"), "counter");
    assert_string_equal(suggestion("writ"), "write");
    assert_string_equal(suggestion("wirtln"), "writeln");
    assert_string_equal(suggestion("y"), "");
    assert_string_equal(suggestion("total"), "");
    assert_string_equal(suggestion(arena_printf(*state, "count%0100d", 0)), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(every_character_is_read_back_as_written),     arena_test(a_bad_sequence_is_found_at_any_offset),
        arena_test(a_stray_byte_is_read_as_windows_1252),        arena_test(json_strings_are_valid_for_any_bytes),
        arena_test(the_nearest_word_is_suggested_if_it_is_near),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
