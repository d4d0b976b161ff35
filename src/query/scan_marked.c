// The scans of GPM and MG, whose calls start with a mark. Each is one pass with a stack of what is open. A quotation or
// a body is scanned like any text, and what is left open in it ends with it.
#include "expand/scan.h"
#include "query/notations.h"

enum { GPM_CALL, GPM_SEPARATOR, GPM_END, GPM_OPEN, GPM_CLOSE, GPM_PARAMETER };
enum { MG_CALL, MG_DEFINITION };
#define NO_MENTION UINT32_MAX

typedef struct {
    size_t start;
    Span name;           // of a call; empty if it is computed
    uint32_t argument;   // the one being read, from 1
    uint32_t definition; // the mention that it declares
    bool is_call;        // else a quotation or a pair of brackets
} Open;

typedef struct {
    Mentions *mentions;
    const SourceText *text;
    size_t at;
    VEC(Open) open;
    bool has_passed_cursor;
} Scan;

static bool stands_at(const Scan *scan, size_t at, Text mark)
{
    return mark.length && scan->text->length - at >= mark.length &&
           memcmp(scan->text->bytes + at, mark.bytes, mark.length) == 0;
}

static bool take(Scan *scan, unsigned mark)
{
    bool is_here = stands_at(scan, scan->at, scan->mentions->marks[mark]);
    scan->at += is_here ? scan->mentions->marks[mark].length : 0;
    return is_here;
}

static void push(Scan *scan, Open open)
{
    vec_push(scan->mentions->subject->arena, &scan->open, open);
}

// A definition that is never closed is taken to be one line.
static void pop(Scan *scan, bool is_closed)
{
    Open open = vec_pop(&scan->open);
    if (open.definition == NO_MENTION)
        return;
    Mention *mention = &scan->mentions->list.items[open.definition];
    size_t name_end = span_limit(mention->span) - scan->text->base, line = 0;
    while (!is_closed && name_end + line < scan->at && scan->text->bytes[name_end + line] != '\n')
        line++;
    mention->whole = span_in(scan->text, open.start, is_closed ? scan->at : name_end + line);
    mention->declares = true;
}

static void note_cursor(Scan *scan)
{
    Mentions *mentions = scan->mentions;
    if (scan->has_passed_cursor || mentions->cursor - scan->text->base > scan->at)
        return;
    scan->has_passed_cursor = true;
    for (uint32_t i = scan->open.count; i-- > 0 && !mentions->around.name.length;)
        if (scan->open.items[i].is_call && scan->open.items[i].argument)
            mentions->around = (OpenArgument){scan->open.items[i].name, scan->open.items[i].argument};
}

static void run(Mentions *mentions, const SourceText *text, void (*step)(Scan *scan))
{
    Scan scan = {.mentions = mentions, .text = text};
    for (note_cursor(&scan); scan.at < text->length; note_cursor(&scan))
        step(&scan);
    while (scan.open.count)
        pop(&scan, false);
}

static bool is_gpm_mark(const Scan *scan, size_t at, unsigned first, unsigned last)
{
    bool is_mark = false;
    for (unsigned mark = first; mark <= last; mark++)
        is_mark |= stands_at(scan, at, scan->mentions->marks[mark]);
    return is_mark;
}

// The argument that starts here, if it is plain text on one line. Else it is empty.
static Span read_gpm_name(const Scan *scan)
{
    const char *bytes = scan->text->bytes;
    bool trims = scan->mentions->subject->macros->dialect != DIALECT_STRACHEY;
    size_t start = scan->at;
    while (trims && is_white_space(bytes[start]))
        start++;
    size_t end = start;
    while (end < scan->text->length && bytes[end] != '\n' && !is_gpm_mark(scan, end, GPM_CALL, GPM_PARAMETER))
        end++;
    if (!is_gpm_mark(scan, end, GPM_SEPARATOR, GPM_END) && is_gpm_mark(scan, end, GPM_CALL, GPM_PARAMETER))
        end = start;
    while (trims && end > start && is_white_space(bytes[end - 1]))
        end--;
    return span_in(scan->text, start, end);
}

static bool is_named(const Scan *scan, const Open *call, const char *name)
{
    return text_equal(sources_spelling(scan->mentions->subject->sources, call->name), text_of(name));
}

// The first argument of DEF, UPDATE and VAL names a macro.
static void start_gpm_argument(Scan *scan, Open *call)
{
    bool defines = is_named(scan, call, "DEF");
    if (++call->argument > 1 || !(defines || is_named(scan, call, "UPDATE") || is_named(scan, call, "VAL")))
        return;
    Span name = read_gpm_name(scan);
    uint32_t mention = add_mention(scan->mentions, MACRAME_SYMBOL_MACRO, name, name.start);
    call->definition = defines ? mention : NO_MENTION;
}

static void close_gpm_quotation(Scan *scan)
{
    uint32_t depth = scan->open.count;
    while (depth && scan->open.items[depth - 1].is_call)
        depth--;
    while (depth && scan->open.count >= depth)
        pop(scan, false);
}

static void step_gpm(Scan *scan)
{
    const char *comment = scan->mentions->subject->macros->comment;
    Open *call = scan->open.count && vec_last(&scan->open).is_call ? &vec_last(&scan->open) : NULL;
    size_t start = scan->at;
    if (comment && stands_at(scan, start, text_of(comment))) {
        scan->at += strcspn(scan->text->bytes + start, "\n");
    } else if (take(scan, GPM_CALL)) {
        Span name = read_gpm_name(scan);
        add_mention(scan->mentions, MACRAME_SYMBOL_MACRO, name, scan->text->base + (Place)start);
        push(scan, (Open){start, name, .definition = NO_MENTION, .is_call = true});
    } else if (call && take(scan, GPM_SEPARATOR)) {
        start_gpm_argument(scan, call);
    } else if (call && take(scan, GPM_END)) {
        pop(scan, true);
    } else if (take(scan, GPM_OPEN)) {
        push(scan, (Open){start, .definition = NO_MENTION});
    } else if (take(scan, GPM_CLOSE)) {
        close_gpm_quotation(scan);
    } else {
        scan->at++;
    }
}

void scan_gpm(Mentions *mentions, const SourceText *text)
{
    run(mentions, text, step_gpm);
}

// After the mark of a call or of a definition.
static void read_mg_head(Scan *scan, size_t start, bool defines)
{
    const char *bytes = scan->text->bytes;
    size_t end = scan->at + scan_name_length(bytes + scan->at), bracket = end + strspn(bytes + end, " \t");
    if (!defines && end == scan->at && bytes[end] && strchr("+-*/", bytes[end]) && bytes[end + 1] == '[')
        bracket = ++end;
    Span name = span_in(scan->text, scan->at, end);
    bool has_bracket = bytes[bracket] == '[';
    if (!name.length || (defines && !has_bracket))
        return;
    uint32_t mention = add_mention(scan->mentions, MACRAME_SYMBOL_MACRO, name, scan->text->base + (Place)start);
    scan->at = has_bracket ? bracket + 1 : end;
    if (has_bracket)
        push(scan, (Open){start, name, 1, defines ? mention : NO_MENTION, !defines});
}

static void step_mg(Scan *scan)
{
    size_t start = scan->at;
    char byte = scan->text->bytes[start];
    bool defines = take(scan, MG_DEFINITION);
    if (defines || take(scan, MG_CALL)) {
        read_mg_head(scan, start, defines);
        return;
    }
    scan->at++;
    if (byte == '\\' && scan->at < scan->text->length && scan->text->bytes[scan->at] != '\\')
        scan->at++;
    else if (byte == '[' && scan->open.count)
        push(scan, (Open){start, .definition = NO_MENTION});
    else if (byte == ']' && scan->open.count)
        pop(scan, true);
    else if (byte == ',' && scan->open.count)
        vec_last(&scan->open).argument++;
}

void scan_mg(Mentions *mentions, const SourceText *text)
{
    run(mentions, text, step_mg);
}
