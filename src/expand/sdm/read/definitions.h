// What the definition files say: settings, one grammar, and macros. The parser fills this in. The fields marked
// "derived" depend on files that may come later, so sdm_prepare works them out before a text is read.
#ifndef MACRAME_EXPAND_SDM_READ_DEFINITIONS_H
#define MACRAME_EXPAND_SDM_READ_DEFINITIONS_H

#include "expand/sdm/read/languages.h"
#include "expand/sdm/read/macro.h"
#include "expand/sdm/text/trie.h"

// The predefined classes. A grammar may give rules for those before CLASS_NULL, and for CLASS_ITEM.
enum {
    CLASS_IDENTIFIER,
    CLASS_INTEGER,
    CLASS_NUMBER,
    CLASS_VARIABLE,
    CLASS_STRING,
    CLASS_NULL,
    CLASS_CALL,
    CLASS_ALL,
    CLASS_BALANCED,
    CLASS_ITEM,
    PREDEFINED_CLASSES
};

typedef struct {
    Phrase name;
    const char *shown;                     // in angle brackets
    Extent defined_at;                     // empty if it has no rule
    IndexVec rules;                        // where each starts among the grammar's symbols
    uint32_t start_rule;                   // the class alone, if it is that of some parameter; not among its rules
    bool matches_something, matches_empty; // derived
    ByteMask first;                        // derived
} Class;

typedef enum { SYMBOL_PHRASE, SYMBOL_CLASS, SYMBOL_END } SymbolKind;

// The rules lie one after another, each closed by a SYMBOL_END that names its class. So the index of a symbol also
// stands for Earley's dotted rule: the rule with a dot before that symbol.
typedef struct {
    SymbolKind kind;
    ClassId class;
    Phrase phrase;
    bool rule_is_done;  // derived: from here on the rule can match nothing but the empty text
    uint32_t terminal;  // derived: the first symbol that is the same string or built-in class; 0 if it is neither
    uint32_t same_rest; // derived: one symbol for all those from which on their rules are the same
    ByteMask first;     // derived: the bytes that the rest of the rule can start with
} Symbol;

enum { FINISHED_RULE = 0 }; // an empty rule of <null>, which stands for the end of any rule

typedef struct {
    ClassId class;
    Extent at;
    bool is_parameter; // it stands in an R-expression
} ClassUse;

typedef struct {
    Extent at;
    const char *message;
    Extent note_at;
    const char *note;      // may be NULL
    const char *numbering; // of the R-expression, to be shown; may be NULL
    Extent fix_at;
    const char *fix; // what belongs there, if that is certain; else NULL
} DefinitionError;

// What a file's settings say of its own macros alone.
typedef struct {
    uint32_t text_index; // among the definitions' texts
    bool has_language, has_final_results;
    bool ignores_case, states_case;
    uint32_t first_literal; // the index + 1 of that enclosure, or 0
} FileRules;

typedef struct {
    Arena *arena;
    Settings settings;
    VEC(Class) classes;
    HashTable class_names;
    VEC(Symbol) symbols;
    VEC(ClassUse) uses;
    VEC(Macro) macros;
    VEC(RoutineNode) nodes;
    bool has_columns, has_lines;         // some routine has a `c`; a `c` or a `line`
    bool has_language;                   // some macro follows the rules of `language`
    FileRules languages[LANGUAGE_COUNT]; // of the built-in ones that have been read
    VEC(const SourceText *) included;
    VEC(Extent) texts;           // where all this was typed
    VEC(DefinitionError) errors; // found in several passes, and reported in the order of the text
    bool has_syntax_errors;

    // Derived, in an arena of their own.
    Arena *derived;
    ByteMask enclosure_first;
    Trie trie;
    uint32_t reserved_root;                       // its entries are macros
    uint32_t terminal_root;                       // its entries are the grammar's strings, as terminals
    uint32_t class_terminals[PREDEFINED_CLASSES]; // 0 for a class that the grammar does not use as one
} Definitions;

static inline bool sdm_is_built_in(const Definitions *definitions, ClassId class)
{
    return class < PREDEFINED_CLASSES && !definitions->classes.items[class].rules.count;
}

// Whether the class is any text up to somewhere: <all>, <balanced> or <item>.
static inline bool sdm_is_stretch(const Definitions *definitions, ClassId class)
{
    return class >= CLASS_ALL && sdm_is_built_in(definitions, class);
}

void sdm_definitions_start(Definitions *definitions, Arena *arena);
// Adds the class if its name is new.
ClassId sdm_class_named(Definitions *definitions, Text name);
// Gives the class a start rule. No other rule may be half added.
void sdm_add_parameter_class(Definitions *definitions, ClassId class);
// The result is for adding a note, and is valid until the next error.
DefinitionError *sdm_definition_error(Definitions *definitions, Extent at, const char *format, ...) PRINTF_LIKE(3, 4);
void sdm_report_definition_errors(Definitions *definitions, Expander *expander);

#endif
