// The front ends, as the rest of the compiler sees them: texts go in, and a checked program comes out. A program gives
// its IR, and shows its tokens, its tree and its tables.
#ifndef MACRAME_LANG_LANGUAGE_H
#define MACRAME_LANG_LANGUAGE_H

#include "ir/module.h"
#include "lang/options.h"
#include "source/diagnostics.h"
#include "source/listing.h"

typedef struct Program Program;

// Macro if the first token is PACKAGE or the text opens with a Macro comment, else M.
Language language_detect(const SourceText *text);

// Scans, parses and checks one or more texts, which are in the diagnostics' sources, as one program. They are valid
// UTF-8 with LF line ends. There is always a program; the diagnostics say whether it is sound.
Program *language_analyse(Arena *arena, Diagnostics *diagnostics, const SourceText *const *texts, uint32_t text_count,
                          const LanguageOptions *options);

// Only for a program without errors. Each call returns the same module.
const IrModule *program_module(Program *program);

// A node or a leaf of the syntax tree, as the views show it.
typedef struct {
    const char *kind, *label;
    const char *type; // NULL if it has none
    Span span;        // of its operator, keyword or first word; NO_PLACE for a leaf, which is a symbol of a table
    uint32_t parent;  // NO_PARENT for a root
    bool is_right;    // it is the parent's right child, or in that child's sequence
} ShownNode;

#define NO_PARENT UINT32_MAX
typedef VEC(ShownNode) ShownTree;

// The tree in preorder. It is empty after a syntax error.
ShownTree program_tree(const Program *program, Arena *arena);

typedef enum { PROGRAM_TOKENS, PROGRAM_TREE, PROGRAM_TABLES } ProgramView;
typedef enum { PROGRAM_TEXT, PROGRAM_JSON, PROGRAM_DOT } ProgramFormat; // dot is for the tree alone

// Appends a view to the listing. As text, each line is marked with its place.
// False, and nothing is written, if a syntax error left no tree or tables to show; there are always tokens.
//
// In JSON, AT is `"file", "line", "column", "place", "length"`, and is left out for a leaf and for what is predefined:
//   tokens  {"tokens": [{"kind", "text", AT}]}
//   tree    {"roots": [ID], "nodes": [{"id", "kind", "label", "type", "left": [ID], "right": [ID], AT}]}
//           A node's id is its index in "nodes". The list is flat, so that a deep tree is no deep JSON.
//   tables  {"names": [NAME], "literals": [{"kind", "value", "size", "text"}],
//            "types": [{"kind", "name", "size", "alignment", "text", AT,
//                       arrays: "low", "high", "element"; records: "fields": [{"name", "offset", "size", "type"}]}],
//            "objects": [{"kind", "name", "scope", "type", "text", AT}]}
// "label" and "text" are as the text view has them; a "type" or an "element" is a type as the language spells it.
bool program_show(const Program *program, ProgramView view, ProgramFormat format, Listing *out);

#endif
