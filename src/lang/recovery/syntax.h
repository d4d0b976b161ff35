// What recovery knows of a language, all of it as data: its grammar, and the habits that its users bring along.
#ifndef MACRAME_LANG_RECOVERY_SYNTAX_H
#define MACRAME_LANG_RECOVERY_SYNTAX_H

#include "lang/dialect.h"

typedef enum {
    RULE_PLAIN,
    RULE_PHRASE,   // a statement, a declaration or a field: the unit that is indented, and that a mistake spoils
    RULE_UNLISTED, // it may nearly always come next, so a message does not list it
} RuleRole;

// The body is in EBNF, and is LL(1). Terminals are quoted, but for `name`, `literal` and `end-of-text`. No rule may be
// empty, the last alternative is the shortest, and only that one may start with an optional part. A grammar may accept
// more than the parser, if the parser reports the difference and goes on.
typedef struct {
    const char *name, *body;
    const char *description; // for a message; NULL to list its first tokens
    RuleRole role;
} Rule;

enum {
    HABIT_FIX = 1 << 0,       // the replacement is what was meant
    HABIT_CHECK = 1 << 1,     // it is that only if it passes the checks
    HABIT_ONCE = 1 << 2,      // all its uses in a program are one mistake
    HABIT_SEQUEL = 1 << 3,    // it belongs to the mistake of the nearest habit above that is no sequel
    HABIT_OPENS = 1 << 4,     // the matching END is likely to be wrong too
    HABIT_LIBRARY = 1 << 5,   // the control library has the statement, and the hint is its form there
    HABIT_LOSES = 1 << 6,     // declarations get lost
    HABIT_FAR = 1 << 7,       // the parser may stop long after it
    HABIT_RARE = 1 << 8,      // a plain slip is likelier
    HABIT_OUTERMOST = 1 << 9, // only outside all constructs
};

// A form from another language. The pattern and the replacement are tokens with blanks between them:
//
//     a|b   either token            $n $m  a name            $a  a name or a literal     $x $y  an expression or a type
//     a?    it may be left out      $l     a list of names   $o  an arithmetic operator  $b $c  any balanced text
//     ~a    it stays, as context    $v     a variable        $t  the name of a basic type
//     !a    the parser stops here   ^a     the message points here; else at `!`, else at the start
//
// In the replacement, `?` is a name that nobody knows.
typedef struct {
    const char *pattern, *replacement;
    unsigned flags;
    const char *expected; // NULL if the language has no such statement
    const char *hint;
} Habit;

// A name that other languages predefine.
typedef struct {
    const char *names;       // with `|` between them
    unsigned kinds;          // of object
    const char *replacement; // the name here, if there is one
    const char *hint;
} ForeignName;

// Each list ends with an empty entry.
typedef struct {
    const Rule *rules;          // the first is the program
    const char *const *openers; // lines that open a construct, which may have been left out
    const Habit *habits;
    const ForeignName *foreign_names;
} Syntax;

extern const Syntax macro_syntax, m_syntax;

static inline const Syntax *syntax_of(const Program *program)
{
    return program->options.language == LANGUAGE_MACRO ? &macro_syntax : &m_syntax;
}

// Takes the next of the words that blanks separate. It is empty at the end.
static inline Text next_word(const char **cursor)
{
    const char *start = *cursor + strspn(*cursor, " ");
    *cursor = start + strcspn(start, " ");
    return (Text){start, (size_t)(*cursor - start)};
}

// Whether the word is one of those that `|` separates, in any letter case.
bool is_among(Text word, Text choices);
// The token that the language spells so, or TOKEN_NONE.
TokenKind kind_spelt(const Dialect *dialect, Text word);

#endif
