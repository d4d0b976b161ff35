// Directives stand only between lines, so taking them out gives the plain output back. A line that mixes a definition
// with arguments belongs where its newest text was typed: at the call. No directive is written where the compiler
// would not see one: in a comment, or after a backslash.
#include "expand/line_marks.h"

enum { MAX_HELD_LINE = 64 * 1024 };

LineMarks line_marks_create(Arena *arena)
{
    return (LineMarks){.line = {.arena = arena}, .marked = {.arena = arena}};
}

static void write_directive(Buffer *out, FileLine place)
{
    buffer_printf(out, "#line %llu \"", (unsigned long long)place.line);
    for (const char *at = place.file; *at; at++) {
        if ((unsigned char)*at < ' ')
            buffer_printf(out, "\\%03o", *at);
        else if (strchr("\"\\", *at) || (*at == '?' && at > place.file && at[-1] == '?'))
            buffer_printf(out, "\\%c", *at);
        else
            buffer_put(out, *at);
    }
    buffer_puts(out, "\"\n");
}

static void follow_byte(LineMarks *marks, char byte)
{
    char previous = marks->previous;
    CContext context = marks->context;
    if (context == IN_CODE && previous == '/' && (byte == '*' || byte == '/')) {
        marks->context = byte == '*' ? IN_BLOCK_COMMENT : IN_LINE_COMMENT;
    } else if (context == IN_CODE && (byte == '"' || byte == '\'')) {
        marks->context = IN_LITERAL;
        marks->quote = byte;
    } else if ((context == IN_LITERAL && byte == marks->quote && previous != '\\') ||
               (context == IN_BLOCK_COMMENT && previous == '*' && byte == '/')) {
        marks->context = IN_CODE;
    }
    bool used_up = marks->context != context || (context == IN_LITERAL && previous == '\\');
    marks->previous = used_up ? '\0' : byte;
}

// A directive in a group that `#if` skips is skipped too, so the line after such a group needs one of its own.
static bool ends_conditional_group(Buffer *line)
{
    const char *at = buffer_string(line);
    at += strspn(at, " \t");
    if (*at++ != '#')
        return false;
    at += strspn(at, " \t");
    return strncmp(at, "el", strlen("el")) == 0 || strncmp(at, "endif", strlen("endif")) == 0;
}

static void release_line(LineMarks *marks)
{
    FileLine typed = marks->typed;
    bool agrees = typed.file == marks->believed.file && typed.line == marks->believed.line;
    if (!marks->begun && marks->context != IN_BLOCK_COMMENT && typed.file && typed.line && !agrees) {
        write_directive(&marks->marked, typed);
        marks->believed = typed;
    }
    if (ends_conditional_group(&marks->line))
        marks->believed.file = NULL;
    for (size_t i = 0; i < marks->line.length; i++)
        follow_byte(marks, marks->line.bytes[i]);
    buffer_append(&marks->marked, marks->line.bytes, marks->line.length);
    marks->line.length = 0;
    marks->newest = NO_ORIGIN;
    marks->typed.file = NULL;
    marks->begun = true;
}

static void end_line(LineMarks *marks, char line_end)
{
    bool continued = marks->line.length && marks->line.bytes[marks->line.length - 1] == '\\';
    if (!marks->after_cr || line_end != '\n') {
        release_line(marks);
        marks->believed.line++;
        marks->begun = continued;
        marks->previous = '\0';
        if (!continued && marks->context != IN_BLOCK_COMMENT)
            marks->context = IN_CODE;
    }
    buffer_put(&marks->marked, line_end);
    marks->after_cr = line_end == '\r';
}

static void add_piece(LineMarks *marks, Input *input, const char *bytes, Piece piece)
{
    bool placed = false;
    for (size_t i = 0; i < piece.length; i++) {
        char byte = bytes[piece.offset + i];
        if (byte == '\n' || byte == '\r') {
            end_line(marks, byte);
            placed = false;
            continue;
        }
        Origin origin = piece.origin + (piece.copied ? i : 0);
        if (!placed && !is_white_space(byte) && origin > marks->newest) {
            marks->newest = origin;
            marks->typed = (FileLine){input_file(input, origin)->name, input_landmark(input, origin).line};
            placed = true;
        }
        if (marks->line.length == MAX_HELD_LINE)
            release_line(marks);
        buffer_put(&marks->line, byte);
        marks->after_cr = false;
    }
}

Text line_marks_insert(LineMarks *marks, Input *input, const MappedText *output)
{
    marks->marked.length = 0;
    size_t done = 0;
    vec_each (const Piece, piece, &output->pieces) {
        add_piece(marks, input, output->bytes, (Piece){.offset = done, .length = piece->offset - done});
        add_piece(marks, input, output->bytes, *piece);
        done = piece->offset + piece->length;
    }
    add_piece(marks, input, output->bytes, (Piece){.offset = done, .length = output->length - done});
    return buffer_text(&marks->marked);
}

Text line_marks_finish(LineMarks *marks)
{
    marks->marked.length = 0;
    release_line(marks);
    return buffer_text(&marks->marked);
}
