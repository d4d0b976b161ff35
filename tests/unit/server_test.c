// The parts of the language server that have a simpler model to be held against.
#include <glob.h>
#include <stdlib.h>

#include "base/files.h"
#include "lang/language.h"
#include "macrame.h"
#include "query/words.h"
#include "server/document.h"
#include "server/json_reader.h"
#include "server/uri.h"
#include "unit.h"

static const Json *parsed(Arena *arena, const char *text)
{
    const char *problem = NULL;
    const Json *value = json_read(arena, text_of(text), &problem);
    assert_true(!value != !problem);
    return value;
}

static void json_is_read_strictly(void **state)
{
    static const char *const right[] = {"0",  "-0.5E+3",           " [ ] ",
                                        "{}", "[null,true,false]", "{\"\":{\"a\" : [1 , 2]}}\r\n"};
    static const char *const wrong[] = {"",      "01",   "-",      "1.",      ".5",        "1e",         "+1",
                                        "[1,]",  "[,1]", "[1 2]",  "{\"a\"}", "{a:1}",     "{\"a\":1,}", "nul",
                                        "truer", "\"a",  "\"\n\"", "\"\\x\"", "\"\\u12\"", "1 1"};
    for (size_t i = 0; i < COUNT_OF(right); i++)
        assert_non_null(parsed(*state, right[i]));
    for (size_t i = 0; i < COUNT_OF(wrong); i++)
        if (parsed(*state, wrong[i]))
            fail_msg("took %s", wrong[i]);
}

static void json_strings_become_valid_utf8(void **state)
{
    assert_string_equal(json_string_of(parsed(*state, "\"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u00e9\\uD83D\\ude00\"")),
                        "\"\\/\b\f\n\r\té😀");
    assert_string_equal(json_string_of(parsed(*state, "\"\\ud83d\\u0041\\ude00\xff\"")), "\uFFFDA\uFFFD\uFFFD");
    assert_null(json_string_of(parsed(*state, "\"a\\u0000b\"")));
}

static void uris_and_paths_lead_to_each_other(void **state)
{
    static const char *const paths[] = {"/", "/a b/%é#?.m", "c:/Users/p.m"};
    for (size_t i = 0; i < COUNT_OF(paths); i++)
        assert_string_equal(uri_to_path(*state, uri_from_path(*state, paths[i])), paths[i]);
    assert_string_equal(uri_to_path(*state, "FILE:/a//b/../%2"), "/a/%2");
    assert_null(uri_to_path(*state, "file://server/p.m"));
    assert_null(uri_to_path(*state, "file:///a%00b"));
    assert_string_equal(path_within(*state, "c:/a", "../../b"), "c:/b");
}

// An edit may join a CR and an LF, or part them.
static void edits_keep_the_line_starts(void **state)
{
    enum { EDITS = 20000 };
    static const char *const pieces[] = {"", "a", "\n", "\r", "\r\n", "\nb\r", "cc\n\n"};
    Document *document = document_create(*state, "", "");
    uint64_t seed = 1;
    for (int i = 0; i < EDITS; i++) {
        uint32_t length = (uint32_t)document->text.length, start = random_below(&seed, length + 1);
        uint32_t end = start + random_below(&seed, (length - start) / 4 + 1);
        document_replace(document, start, end, text_of(pieces[random_below(&seed, COUNT_OF(pieces))]));
        const char *text = document->text.bytes, *at = text;
        for (uint32_t line = 0;; line++) {
            assert_int_equal(document->line_starts.items[line], at - text);
            at += strcspn(at, "\r\n");
            if (!*at) {
                assert_int_equal(document->line_starts.count, line + 1);
                break;
            }
            at += strncmp(at, "\r\n", 2) == 0 ? 2 : 1;
        }
    }
}

// NULL if it has errors.
static Program *analysed(Arena *arena, Buffer text, Language language)
{
    Sources *sources = sources_create(arena);
    const SourceText *source = sources_add(sources, "p", &text);
    Diagnostics *diagnostics = diagnostics_create(arena, sources);
    Program *program = language_analyse(arena, diagnostics, &source, 1,
                                        &(LanguageOptions){.language = language, .records_scopes = true});
    return diagnostics->error_count ? NULL : program;
}

// Each symbol gets a name of its own. The parser must then build the same tree, or some name was taken for another.
static bool renames_soundly(Arena *arena, const char *path)
{
    Buffer text = {.arena = arena}, renamed = text;
    Language language = strstr(path, ".macro") ? LANGUAGE_MACRO : LANGUAGE_M;
    assert_true(read_file(path, &text));
    Program *before = analysed(arena, text, language);
    if (!before)
        return false;
    const Words *words = words_find(arena, before);
    vec_each (const Word, word, &words->list) {
        Text spelling = sources_spelling(before->module.sources, word->span);
        bool is_own =
            word->symbol && (tree_tag(word->symbol) == TREE_FIELD || tree_object(before, word->symbol)->place);
        if (is_own)
            buffer_printf(&renamed, "n%u\n", word->symbol);
        else
            buffer_printf(&renamed, "%.*s\n", (int)spelling.length, spelling.bytes);
    }
    const Program *after = analysed(arena, renamed, language);
    bool is_same = after && after->nodes.count == before->nodes.count;
    for (uint32_t i = 0; is_same && i < before->nodes.count; i++)
        is_same = after->nodes.items[i].left == before->nodes.items[i].left &&
                  after->nodes.items[i].right == before->nodes.items[i].right;
    if (!is_same)
        fail_msg("%s", path);
    return true;
}

static void names_mean_what_the_parser_took_them_for(void **state)
{
    enum { FEWEST = 50 };
    const char *root = getenv("ROOT");
    const char *pattern = arena_printf(*state, "%s/{examples,tests/programs}/*/*.{macro,m}", root ? root : ".");
    glob_t texts;
    size_t count = 0;
    assert_int_equal(glob(pattern, GLOB_BRACE, NULL, &texts), 0);
    for (size_t i = 0; i < texts.gl_pathc; i++)
        count += renames_soundly(*state, texts.gl_pathv[i]);
    globfree(&texts);
    assert_true(count >= FEWEST);
}

static void a_query_needs_a_kind_and_one_of_the_texts(void **state)
{
    (void)state;
    MacrameInput input = {"p.m", "var x : int;", 12}, unsaved = {"p.m", "var y : real;", 13};
    MacrameRequest request = macrame_request(&input, 1);
    const MacrameQuery wrong[] = {{.kind = MACRAME_QUERY_HOVER}, {.kind = MACRAME_QUERY_HOVER, .file = "q.m"}};
    for (size_t i = 0; i <= COUNT_OF(wrong); i++) {
        const MacrameResult *result = macrame_query(&request, i < COUNT_OF(wrong) ? &wrong[i] : NULL);
        assert_int_equal(result->status, MACRAME_BAD_REQUEST);
        macrame_free(result);
    }
    request.unsaved = &unsaved;
    request.unsaved_count = 1;
    const MacrameResult *result = macrame_query(&request, &(MacrameQuery){MACRAME_QUERY_HOVER, "p.m", 1, 5, NULL});
    assert_string_equal(result->items[0]->declaration, "var y : real");
    macrame_free(result);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        arena_test(json_is_read_strictly),
        arena_test(json_strings_become_valid_utf8),
        arena_test(uris_and_paths_lead_to_each_other),
        arena_test(edits_keep_the_line_starts),
        arena_test(names_mean_what_the_parser_took_them_for),
        arena_test(a_query_needs_a_kind_and_one_of_the_texts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
