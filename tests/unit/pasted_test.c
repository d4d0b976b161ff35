// The table of pasted characters.
#include "base/utf8.h"
#include "source/pasted.h"
#include "unit.h"

static void each_row_is_found_and_fits_its_kind(void **state)
{
    unsigned counts[PASTED_SIGN + 1] = {0};
    for (uint32_t code = 0; code <= 0xFFFF; code++) {
        const Pasted *pasted = pasted_character(code);
        if (!pasted)
            continue;
        counts[pasted->kind]++;
        assert_int_equal(pasted->code, code);
        assert_int_equal(ascii_prefix(text_of(pasted->ascii)), strlen(pasted->ascii));
        assert_int_equal(!*pasted->ascii, pasted->kind == PASTED_INVISIBLE);
    }
    assert_int_equal(counts[PASTED_SPACE], 16); // Unicode's category Zs, but for the blank itself
    assert_int_equal(counts[PASTED_LINE_BREAK], 4);
    assert_int_equal(counts[PASTED_LIGATURE], 7);
    assert_string_equal(pasted_describe(*state, pasted_character(0x2002)), "an en space (U+2002)");
}

static void cleaning_keeps_all_other_characters(void **state)
{
    Buffer clean = {.arena = *state};
    pasted_clean(&clean, text_of("d\u00E9\uFB01ne\u00A0\u2212\u200B1\v\u2264 \xA0\x93"));
    assert_string_equal(buffer_string(&clean), "d\u00E9fine -1\n<=  \"");
    assert_int_equal(pasted_find(text_of("\u00E0 la")), 5); // its second byte is Windows-1252's no-break space
    assert_int_equal(pasted_find(text_of("")), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(each_row_is_found_and_fits_its_kind),
        arena_test(cleaning_keeps_all_other_characters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
