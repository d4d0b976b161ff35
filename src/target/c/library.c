// Copies the run-time library into a C file, from its own source text.
//
// The text is cut into paragraphs at blank lines. One that ends in a brace at the margin is a function. A function is
// defined before its uses, so one pass from the last to the first finds those that the program needs.
#include "target/c/library.h"

#include "base/vec.h"
#include "ir/ops.h"

static const unsigned char head_text[] = {
#include "src/target/c/text/head.h.inc"
    0};

static const unsigned char library_text[] = {
#include "runtime.inc"
    0};

static const unsigned char support_text[] = {
#include "src/target/c/text/support.h.inc"
    0};

typedef struct {
    Text text;
    const char *header; // a function's first line, after its comment; else NULL
    bool is_needed;
    bool is_called_by_program;
} Paragraph;

typedef VEC(Paragraph) Paragraphs;

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static const char *skip_comments(const char *text)
{
    while (starts_with(text, "//"))
        text = strchr(text, '\n') + 1;
    return text;
}

static Paragraphs split_paragraphs(Arena *arena, const char *text)
{
    Paragraphs paragraphs = {0};
    for (const char *end; (end = strstr(text, "\n\n")); text = end + 2) {
        bool is_function = starts_with(end - 2, "\n}");
        Text whole = {text, (size_t)(end + 2 - text)};
        vec_push(arena, &paragraphs, (Paragraph){whole, is_function ? skip_comments(text) : NULL, !is_function, false});
    }
    return paragraphs;
}

// The name before the first bracket.
static const char *function_name(Arena *arena, const char *header)
{
    const char *end = strchr(header, '('), *start = end;
    while (start[-1] != ' ' && start[-1] != '*')
        start--;
    return arena_copy(arena, start, (size_t)(end - start));
}

static bool mentions(const char *text, const char *name)
{
    for (const char *found = text; (found = strstr(found, name)); found++)
        if (strchr("(), ", found[strlen(name)]))
            return true;
    return false;
}

static void choose_functions(Arena *arena, Paragraphs *paragraphs, uint32_t routines)
{
    Buffer program = {.arena = arena}, library = {.arena = arena};
    buffer_printf(&program, "%s runtime_run_on_large_stack() runtime_fail_no_return()", (const char *)support_text);
    for (uint32_t routine = 0; routine < IR_ROUTINE_COUNT; routine++)
        if (routines >> routine & 1)
            buffer_printf(&program, " runtime_%s()", ir_routines[routine].name);

    for (uint32_t i = paragraphs->count; i-- > 0;) {
        Paragraph *paragraph = &paragraphs->items[i];
        if (!paragraph->header)
            continue;
        const char *name = function_name(arena, paragraph->header);
        paragraph->is_called_by_program = mentions(buffer_string(&program), name);
        paragraph->is_needed = paragraph->is_called_by_program || mentions(buffer_string(&library), name);
        if (paragraph->is_needed)
            buffer_append(&library, paragraph->text.bytes, paragraph->text.length);
    }
}

// Functions become static. Those that the program calls stay out of its code, which keeps its frames small.
static void write_paragraph(const Paragraph *paragraph, Buffer *out)
{
    const char *rest = paragraph->header ? paragraph->header : paragraph->text.bytes;
    size_t comment_length = (size_t)(rest - paragraph->text.bytes);
    buffer_append(out, paragraph->text.bytes, comment_length);
    if (paragraph->header && !starts_with(rest, "static")) {
        buffer_puts(out, paragraph->is_called_by_program ? "LIBRARY OUT_OF_LINE " : "LIBRARY ");
        if (starts_with(rest, "_Noreturn"))
            buffer_puts(out, "COLD ");
    }
    buffer_append(out, rest, paragraph->text.length - comment_length);
}

void c_write_library(Arena *arena, uint32_t routines, Buffer *out)
{
    Paragraphs paragraphs = split_paragraphs(arena, (const char *)library_text);
    choose_functions(arena, &paragraphs, routines);
    buffer_printf(out, "%s\n", (const char *)head_text);
    vec_each (Paragraph, paragraph, &paragraphs)
        if (paragraph->is_needed)
            write_paragraph(paragraph, out);
    buffer_printf(out, "%s\n", (const char *)support_text);
}
