// Comparing syntax trees in prefix notation. Both texts are parsed into one form, in which these make no difference:
// braces around one statement or around a block, the way to write an empty sequence, the names of the operators that
// the assignment does not name, unary plus, conversions to real, and whatever stands between the trees.
#include "course/grade/compare/compare.h"
#include "course/grade/compare/symbols.h"

enum { MAX_DEPTH = 5000 };

typedef struct Branch Branch;

struct Branch {
    Text name;            // of its operator; empty for a leaf or a sequence
    const Symbol *symbol; // of a leaf
    VEC(Branch *) children;
    Text text;
};

typedef struct {
    Arena *arena;
    const char *next;
    unsigned depth;
    size_t room; // for more branches; a tree that needs more is not the expected one
} TreeReader;

static bool is_sequence(const Branch *branch)
{
    return !branch->name.length && !branch->symbol;
}

static bool is_empty(const Branch *branch)
{
    return is_sequence(branch) && !branch->children.count;
}

// The first word of a row is macrame's.
static Text usual_name(Text name, uint32_t operands)
{
    static const char *const binary[] = {"LT < LESS LSS",
                                         "GT > GREATER GTR",
                                         "GE >= GEQ GTE",
                                         "EQ = EQL EQU EQUAL",
                                         "NE <> NEQ NOTEQ NOTEQUAL",
                                         "AND LAND",
                                         "OR LOR"};
    static const char *const unary[] = {"NEG - SUB MINUS UMINUS USUB UMIN NEGATE", "NOT LNOT",
                                        "POS + ADD PLUS UPLUS UADD CAST CONV CONVERT COERCE ITOR I2R ITOF TOREAL"};
    const char *const *rows = operands == 1 ? unary : binary;
    for (size_t i = 0; i < (operands == 1 ? COUNT_OF(unary) : COUNT_OF(binary)); i++)
        if (is_one_of(name, rows[i]))
            return (Text){rows[i], strcspn(rows[i], " ")};
    return name;
}

static void skip_filler(TreeReader *reader)
{
    while (*reader->next && !is_in_word(*reader->next) && !strchr("(){}", *reader->next))
        reader->next++;
}

static Branch *read_branch(TreeReader *reader);

static void read_children(TreeReader *reader, Branch *parent)
{
    for (skip_filler(reader); *reader->next && !strchr(")}", *reader->next); skip_filler(reader)) {
        Branch *child = read_branch(reader);
        if (!is_sequence(parent) || !is_sequence(child))
            vec_push(reader->arena, &parent->children, child);
        else
            vec_each (Branch *, statement, &child->children)
                vec_push(reader->arena, &parent->children, *statement);
    }
    reader->next += *reader->next != '\0';
    while (parent->children.count && is_empty(vec_last(&parent->children)))
        parent->children.count--;
}

static Branch *read_branch(TreeReader *reader)
{
    const char *start = reader->next, *inside = start + 1 + strspn(start + 1, " \t\r\n");
    Branch *branch = arena_new(reader->arena, Branch);
    Text word = word_at(*start == '(' ? inside : start);
    if (++reader->depth > MAX_DEPTH || !reader->room--) {
        reader->next += strlen(reader->next);
    } else if (*start == '(' && symbol_named(word)) {
        reader->next = inside;
        branch->symbol = read_symbol(reader->arena, &reader->next, true);
    } else if (*start == '(' || *start == '{') {
        if (*start == '(')
            branch->name = word.length ? word : (Text){inside, strspn(inside, "<>=+-")};
        reader->next = inside + branch->name.length;
        read_children(reader, branch);
    } else {
        branch->name = word;
        reader->next += word.length;
    }
    reader->depth--;
    branch->text = text_between(start, reader->next);
    if (is_one_of(branch->name, "null nil empty none nop block seq"))
        branch->name.length = 0;
    branch->name = usual_name(branch->name, branch->children.count);
    bool is_wrapper = branch->children.count == 1 && (is_sequence(branch) || is_one_of(branch->name, "POS"));
    return is_wrapper ? branch->children.items[0] : branch;
}

typedef struct {
    Branch functions, initializers;
} Forest;

static Forest read_forest(Arena *arena, const char *text, size_t room)
{
    Forest forest = {0};
    TreeReader reader = {.arena = arena, .next = text, .room = room};
    while ((reader.next = strchr(reader.next, '('))) {
        Text word = word_at(reader.next + 1 + strspn(reader.next + 1, " \t\r\n"));
        Branch *list = is_one_of(word, "FUNCDEF") ? &forest.functions : &forest.initializers;
        if (is_one_of(word, "FUNCDEF ASGN")) {
            Branch *root = read_branch(&reader);
            vec_push(arena, &list->children, root);
        } else {
            reader.next++;
        }
    }
    return forest;
}

typedef struct {
    Matching matching;
    const Branch *expected, *found; // the first difference; NULL for what is missing
    const char *scope_conflict;
} Comparison;

static bool differ(Comparison *comparison, const Branch *expected, const Branch *found)
{
    comparison->expected = expected;
    comparison->found = found;
    return false;
}

static bool is_same_branch(Comparison *comparison, const Branch *expected, const Branch *found);

// An empty sequence may be left out.
static bool has_same_children(Comparison *comparison, const Branch *expected, const Branch *found)
{
    uint32_t next = 0;
    vec_each (Branch *const, child, &expected->children) {
        const Branch *other = next < found->children.count ? found->children.items[next] : NULL;
        if (is_empty(*child) && !(other && is_empty(other)))
            continue;
        if (!other)
            return differ(comparison, *child, NULL);
        if (!is_same_branch(comparison, *child, other))
            return false;
        next++;
    }
    return next == found->children.count || differ(comparison, NULL, found->children.items[next]);
}

static bool is_same_branch(Comparison *comparison, const Branch *expected, const Branch *found)
{
    if (expected->symbol && found->symbol) {
        if (!is_same_symbol(&comparison->matching, expected->symbol, found->symbol, true))
            return differ(comparison, expected, found);
        comparison->scope_conflict = match_scopes(&comparison->matching, expected->symbol, found->symbol);
        return !comparison->scope_conflict || differ(comparison, expected, found);
    }
    // An empty else part is as good as none.
    if (is_one_of(expected->name, "ELSE") && expected->children.count == 1 && !is_one_of(found->name, "ELSE"))
        return is_same_branch(comparison, expected->children.items[0], found);
    if (expected->symbol || found->symbol || !same_letters(expected->name, found->name))
        return differ(comparison, expected, found);
    return has_same_children(comparison, expected, found);
}

static const char *shown(Arena *arena, const Branch *branch)
{
    return branch ? brief(arena, branch->text) : "nothing";
}

const char *compare_trees(Arena *arena, Text expected, Text found)
{
    Forest ours = read_forest(arena, expected.bytes, SIZE_MAX),
           theirs = read_forest(arena, found.bytes, expected.length + 1);
    if (ours.functions.children.count && !theirs.functions.children.count)
        return "the output holds no (FUNCDEF ...); if it is not meant to be a tree, say so with --produces";
    Comparison comparison = {.matching = matching_for(arena, found)};
    // The assignment asks for the trees of the functions, and gives global initializers no place.
    if (has_same_children(&comparison, &ours.functions, &theirs.functions) &&
        (!theirs.initializers.children.count ||
         has_same_children(&comparison, &ours.initializers, &theirs.initializers)))
        return NULL;
    Buffer out = {.arena = arena};
    buffer_puts(&out, "the tree differs");
    vec_each (Branch *const, function, &ours.functions.children) {
        Text text = (*function)->text;
        const char *at = comparison.expected ? comparison.expected->text.bytes : expected.bytes;
        if (at > text.bytes && at < text.bytes + text.length)
            buffer_printf(&out, " in '%s'", brief(arena, (*function)->children.items[0]->symbol->name));
    }
    if (comparison.scope_conflict)
        buffer_printf(&out, ": %s", comparison.scope_conflict);
    buffer_printf(&out, "\nexpected: %s", shown(arena, comparison.expected));
    buffer_printf(&out, "\n   found: %s", shown(arena, comparison.found));
    return buffer_string(&out);
}
