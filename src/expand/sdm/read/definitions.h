// What the definition files say: settings, one grammar, and macros. The parser fills this in. The fields marked
// "derived" depend on files that may come later, so sdm_prepare works them out before a text is read.
#ifndef MACRAME_EXPAND_SDM_READ_DEFINITIONS_H
#define MACRAME_EXPAND_SDM_READ_DEFINITIONS_H

#include "expand/sdm/text/settings.h"

typedef uint32_t ClassId;

// The predefined classes. A grammar may give rules for those before CLASS_NULL.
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
    bool rule_is_done; // derived: from here on the rule can match nothing but the empty text
    uint32_t terminal; // derived: the first symbol that is the same string or built-in class; 0 if it is neither
    ByteMask first;    // derived: the bytes that the rest of the rule can start with
} Symbol;

enum { FINISHED_RULE = 0 }; // an empty rule of <null>, which stands for the end of any rule

typedef struct {
    ClassId class;
    Extent at;
    bool is_parameter; // it stands in an R-expression
} ClassUse;

// An R-expression is compiled to steps for a backtracking matcher.
typedef enum {
    STEP_PHRASE,
    STEP_PARAMETER, // text of a class, which is captured under `number`
    STEP_MARK,      // captures that the unit or alternative with this `number` starts here
    STEP_EITHER,    // goes on with the next step, and failing that with the one at `jump`
    STEP_AGAIN,     // ends an occurrence of a `#`: tries another at `jump`, and failing that goes on
    STEP_JUMP,
    STEP_ACCEPT,
} StepKind;

typedef struct {
    StepKind kind;
    int32_t jump; // from this step
    uint32_t number;
    ClassId class;
    Phrase phrase;
    ByteMask first; // derived: the bytes that the rest of the call can start with
    ByteMask stops; // derived, for <all> and <balanced>: brackets, and what `es` and the call's rest can start with
} Step;

typedef enum { NUMBER_PARAMETER, NUMBER_OPTION, NUMBER_REPETITION, NUMBER_ALTERNATIVE } NumberKind;

typedef struct {
    NumberKind kind;
    Extent at;
    uint32_t repetition; // the number of the innermost `#` around it, or 0
    uint32_t first_held; // a `#` holds the numbers from this one up to its own
} Number;

// A routine is a tree in prefix order: the `size` nodes after a node are its descendants.
typedef enum {
    NODE_STRING,
    NODE_PARAMETER,
    NODE_LABEL,
    NODE_LINE,
    NODE_COLUMN,
    NODE_REPEAT,
    NODE_IF, // its condition, then its statements
    NODE_OR,
    NODE_AND,
    NODE_NOT,
    NODE_TEST,
} RoutineNodeKind;

typedef struct {
    RoutineNodeKind kind;
    uint32_t size;
    uint32_t value; // a number of the R-expression, a column, or which of the macro's labels
    // Where the number is looked up: 0 is the whole call, and n the current occurrence of the nth `repeat` around the
    // node, counted from the outside.
    uint32_t scope;
    Extent at;
    const char *bytes; // a string's, as many as `at` is long, and SCAN_WIDTH more that can be read
} RoutineNode;

typedef struct {
    Phrase reserved;
    Text name;
    Extent at;
    Text numbered;                  // the R-expression with its numbers, for the trace
    VEC(Step) steps;                // what follows the reserved string
    uint32_t closing;               // the closing word is the steps from here to STEP_ACCEPT
    VEC(Number) numbers;            // from 1
    uint32_t routine, routine_size; // among the nodes
    uint32_t label_count;
    ByteMask stops;          // derived: brackets, and what the closing word can start with
    bool closes_with_em;     // derived
    bool closing_has_letter; // derived
    // Derived: the closing word's first bracket that ends one opened before it, or 0; and how many do.
    char closing_bracket;
    uint32_t own_brackets;
} Macro;

typedef struct {
    Extent at;
    const char *message;
    Extent note_at;
    const char *note; // may be NULL
} DefinitionError;

typedef struct {
    Arena *arena;
    Settings settings;
    VEC(Class) classes;
    HashTable class_names;
    VEC(Symbol) symbols;
    VEC(ClassUse) uses;
    VEC(Macro) macros;
    VEC(RoutineNode) nodes;
    bool has_columns, has_lines; // some routine has a `c`; a `c` or a `line`
    VEC(Extent) texts;           // where all this was typed
    VEC(DefinitionError) errors; // found in several passes, and reported in the order of the text
    bool has_syntax_errors;
} Definitions;

static inline bool sdm_is_built_in(const Definitions *definitions, ClassId class)
{
    return class < PREDEFINED_CLASSES && !definitions->classes.items[class].rules.count;
}

static inline bool sdm_is_stretch(const Step *step)
{
    return step->kind == STEP_PARAMETER && (step->class == CLASS_ALL || step->class == CLASS_BALANCED);
}

void sdm_definitions_start(Definitions *definitions, Arena *arena);
// Adds the class if its name is new.
ClassId sdm_class_named(Definitions *definitions, Text name);
// Gives the class a start rule. No other rule may be half added.
void sdm_add_parameter_class(Definitions *definitions, ClassId class);
// The result is for adding a note, and is valid until the next error.
DefinitionError *sdm_definition_error(Definitions *definitions, Extent at, const char *format, ...) PRINTF_LIKE(3, 4);
void sdm_report_definition_errors(Definitions *definitions, Expander *expander);

// Checks the classes and fills in all that is derived.
void sdm_prepare(Definitions *definitions);

#endif
