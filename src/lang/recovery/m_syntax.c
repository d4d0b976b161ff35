// M's grammar, and what is brought to it from C, Pascal and Python. syntax.h explains the notation.
#include "lang/recovery/syntax.h"
#include "lang/scopes.h"

// clang-format off
static const Rule rules[] = {
    {"program",     "{ definition } end-of-text", NULL, RULE_PLAIN},
    {"definition",  "function | 'record' name '{' field { field } '}' | declaration",
                    "'function', 'record', 'var' or 'const'", RULE_PHRASE},
    {"field",       "typed-names ';'", "a field", RULE_PHRASE},
    {"function",    "'function' name '(' [ formal { ',' formal } ] ')' [ ':' type ] block", NULL, RULE_PLAIN},
    {"formal",      "[ 'const' | 'var' ] typed-names", "a name", RULE_PLAIN},
    {"declaration", "'const' typed-names ':=' expression ';' | 'var' typed-names [ initializer ] ';'", NULL, RULE_PLAIN},
    {"initializer", "':=' expression", NULL, RULE_UNLISTED},
    {"typed-names", "name { ',' name } ':' type", "a name", RULE_PLAIN},
    {"type",        "( 'int' | name ) { size }", "a type", RULE_PLAIN},
    {"size",        "'[' literal ']'", NULL, RULE_UNLISTED},
    {"block",       "'{' { statement } '}'", "'{'", RULE_PLAIN},
    {"statement",   "block | declaration | 'if' test branch [ else ] | 'while' test branch | 'return' [ expression ] ';' | "
                    "name ( selector { selector } assigned | assigned | arguments ) ';'", "a statement", RULE_PHRASE},
    {"assigned",    "':=' expression", "':='", RULE_PLAIN},
    {"else",        "'else' branch", NULL, RULE_UNLISTED},
    {"branch",      "block | statement", "a statement", RULE_PLAIN},
    {"test",        "'(' expression ')'", "'('", RULE_PLAIN},
    {"expression",  "operand { operator operand }", "an expression", RULE_PLAIN},
    {"operator",    "'+' | '-' | '*' | '/' | 'mod' | '=' | '<>' | '<' | '<=' | '>' | '>=' | 'and' | 'or'",
                    NULL, RULE_UNLISTED},
    {"operand",     "( '+' | '-' | 'not' ) operand | '(' expression ')' | literal | name ( call | { selector } )",
                    "an expression", RULE_PLAIN},
    {"selector",    "'[' expression ']' | '.' name", NULL, RULE_UNLISTED},
    {"call",        "arguments", NULL, RULE_UNLISTED},
    {"arguments",   "'(' [ expression { ',' expression } ] ')'", "'('", RULE_PLAIN},
    {0},
};

static const char *const openers[] = {"if ( ? ) {", "if ( ? )", "function ? ( ) {", "record ? {", "} else {", NULL};

#define NO_PROTOTYPES "M has no prototypes: a function is defined once, before the functions that call it"
#define FUNCTION_FORM "a function is written as in function f(n : int) : int { ... }"
#define VARIABLE_FORM "a variable is declared as in var n : int;"
#define TYPE_AFTER "the type comes after the name, as in n : int"
#define NO_INCREMENT "there is no '++' or '+=': write the whole assignment, as in x := x + 1"
#define COMPARES "'=' compares, and ':=' gives a value"
#define OUTSIDE "functions and records are defined outside all functions"
#define FOR_FORM "for (i := 0; i < n; i := i + 1) { ... }"

static const Habit habits[] = {
    // Functions and records.
    {"begin", "{", HABIT_FIX | HABIT_ONCE, "'{'", "a block stands between '{' and '}', not 'begin' and 'end'"},
    {"end ;|.?", "}", HABIT_SEQUEL | HABIT_FIX, NULL, NULL},
    {"function $n ( $b ) !;", "", 0, "'{'", NO_PROTOTYPES},
    {"function $n ( $b ) : $x !;", "", 0, "'{'", NO_PROTOTYPES},
    {"!$t $n ( $b ) ;", "", 0, "'function'", NO_PROTOTYPES},
    {"!void $n ( $b ) ;", "", 0, "'function'", NO_PROTOTYPES},
    {"!$t $n ( $b ) ~{", "function $n ( $b ) : $t", HABIT_FIX, "'function'", FUNCTION_FORM},
    {"!void|def|func|fun|fn|procedure ~$n", "function", HABIT_FIX, "'function'", FUNCTION_FORM},
    {"~( ^void ~)", "", HABIT_FIX, "a name or ')'", "a function without parameters has empty brackets"},
    {"~) ^- >", ":", HABIT_FIX, "':'", FUNCTION_FORM},
    {"~) !returns|return ~$t", ":", HABIT_FIX, "':'", FUNCTION_FORM},
    {"!struct|class ~$n", "record", HABIT_FIX, "'record'", "a record is written as in record point { x, y : int; }"},
    {"~} !;", "", HABIT_SEQUEL | HABIT_FIX, NULL, NULL},
    {"!function $n ( $b ) $x? { $c }", "", 0, "a statement", OUTSIDE},
    {"!record $n { $b }", "", 0, "a statement", OUTSIDE},

    // Declarations.
    {"!$t $n [ $a ] ~;", "var $n : $t [ $a ]", HABIT_FIX, "'var'", VARIABLE_FORM},
    {"!$t $n =|:=", "var $n : $t :=", HABIT_FIX, "'var'", VARIABLE_FORM},
    {"!$t $l ~;", "var $l : $t", HABIT_FIX, "'var'", VARIABLE_FORM},
    {"!$t $n =|:=", "$n : $t :=", HABIT_FIX, "a name", TYPE_AFTER},
    {"!$t $n [ $a ]", "$n : $t [ $a ]", HABIT_FIX, "a name", TYPE_AFTER},
    {"!$t $l", "$l : $t", HABIT_FIX, "a name", TYPE_AFTER},
    {"~var|const ~$n !- ~$m", ",", 0, "',' or ':'", "a name holds only letters, digits and '_'"},
    {"let ~$n", "var", HABIT_FIX, "'var'", VARIABLE_FORM},
    {"$n $m ~;", "var $m : $n", HABIT_FIX | HABIT_CHECK, "'var'", VARIABLE_FORM},
    {"$l : ~$t", "var $l :", HABIT_FIX, "'var' or 'const'", NULL},
    {"~var|const $l !:=|=", "$l : ? :=", 0, "':' and a type", "every declaration names its type, as in var n : int := 0;"},
    {"$n ![ $a ] : $t", "$n : $t [ $a ]", HABIT_FIX, "':'", "the size follows the type, as in a : int[10]"},
    {"array [ $x ] of $y ~;|,|)", "$y [ 1 ]", 0, "a type", "an array type is written as in int[10], and is indexed from 0"},
    {"~const $l : $x !~;", "$l : $x := ?", 0, "':='", "a constant needs a value"},
    {"~[ !$x? ~]", "1", 0, "an integer literal", "the size of an array is written in digits"},
    {"~:= !{ $b }", "?", 0, "an expression", "there are no lists of values: assign the parts one by one"},
    {"~:= ![ $b ]", "?", 0, "an expression", "there are no lists of values: assign the parts one by one"},

    // Statements.
    {"!=", ":=", HABIT_FIX, "':='", COMPARES},
    {"!:=", "=", HABIT_FIX | HABIT_CHECK, "'='", COMPARES},
    {": =", ":=", HABIT_FIX, "':='", "no blank may stand between ':' and '='"},
    {"$v !+ + ;", "$v := $v + 1 ;", HABIT_FIX, "':='", NO_INCREMENT},
    {"$v !- - ;", "$v := $v - 1 ;", HABIT_FIX, "':='", NO_INCREMENT},
    {"!+ + $v ;", "$v := $v + 1 ;", HABIT_FIX, "a statement", NO_INCREMENT},
    {"$v !$o = $a ;", "$v := $v $o $a ;", HABIT_FIX, "':='", NO_INCREMENT},
    {"$v !$o = $x ;", "$v := $v $o ( $x ) ;", HABIT_FIX, "':='", NO_INCREMENT},
    {"cout|cin $x ;", "? ( ) ;", 0, NULL, "write output(a, b); and input(a, b);"},
    {"break|continue ;", "? ( ) ;", 0, NULL, "a loop ends by its condition, or by 'return'"},
    {"$n !~;", "$n ( )", HABIT_FIX | HABIT_CHECK, "'(' or ':='", "a call has brackets, even without arguments"},
    {"~$n !$x ~;", "( $x )", HABIT_FIX | HABIT_CHECK, "'(' or ':='", "the arguments of a call stand in brackets"},
    {"~if|while !$x then|do", "( $x )", HABIT_FIX, "'('", "a condition stands in brackets, with no 'then' or 'do'"},
    {"~if|while !$x ~{", "( $x )", HABIT_FIX, "'('", "a condition stands in brackets"},
    {"~) ^then|do", "", HABIT_FIX, "a statement", "no 'then' or 'do' follows a condition"},
    {"elseif|elsif|elif ~(", "else if", HABIT_FIX, "'else if'", NULL},
    {"do ~{", "", HABIT_LIBRARY, NULL, "do { ... } while (condition);"},
    {"while ( $b ) !;", "while ( $b ) ? ( ) ;", HABIT_SEQUEL, NULL, NULL},
    {"~if|while ( $x ) !;", "( $x )", HABIT_FIX, "a statement", "no ';' follows a condition; '{ }' does nothing"},
    {"~$n ^( $x ) !~:=", "[ $x ]", HABIT_FIX | HABIT_CHECK, "'['", "an index stands in square brackets, as in a[i]"},
    {"~else !~( ~$b ~) ~{", "if", HABIT_FIX, "'if'", "'else' takes no condition"},
    {"!else", "", 0, "a statement", "no 'if' ends just before this 'else'; a branch of several statements needs braces"},
    {"for ( $b )", "if ( ? )", HABIT_LIBRARY, NULL, FOR_FORM},
    {"for $n :=|=|in $x ~{", "if ( ? )", HABIT_LIBRARY, NULL, FOR_FORM},
    {"for $n :=|=|in $x do|:", "if ( ? )", HABIT_LIBRARY, NULL, FOR_FORM},
    {"repeat", "while ( ? ) {", HABIT_OPENS, NULL, "write a 'while' loop"},
    {"until $x ;", "}", HABIT_SEQUEL | HABIT_FAR, NULL, NULL},
    {"switch ( $b ) { $c }", "? ( ) ;", 0, NULL, "write a chain of 'if' and 'else if'"},
    {"!$n $x? :=? $y? ;", "", HABIT_ONCE | HABIT_OUTERMOST, "'function', 'record', 'var' or 'const'", "a statement stands inside a function; a program starts at 'function main()'"},

    // Expressions.
    {"^- > ~$n", ".", HABIT_FIX | HABIT_CHECK, "'.'", "M has no pointers: a field is named as in p.x"},
    {"~[ $x !, $y ~]", "$x ] [ $y", HABIT_FIX | HABIT_CHECK, "']'", "each index has brackets of its own, as in a[i][j]"},
    {"^= !<", "<=", HABIT_FIX, "'<='", NULL},
    {"^= !>", ">=", HABIT_FIX, "'>='", NULL},
    {"^/ !=", "<>", HABIT_FIX, "'<>'", NULL},
    {"^* !*", "*", 0, "an operator", "M has no power operator: multiply, in a loop if need be"},
    {"!div", "/", HABIT_FIX, "an operator", "'/' divides two ints to an int"},
    {"( !$t )", "+", 0, "an expression", "M has no casts: an int becomes a real by itself, and nothing else converts"},
    {"!$t ~(", "?", 0, "an expression", "M has no casts: an int becomes a real by itself, and nothing else converts"},
    {0},
};

static const ForeignName foreign_names[] = {
    {"integer|long|short|unsigned", TYPE_KINDS, "int", NULL},
    {"float|double", TYPE_KINDS, "real", NULL},
    {"boolean", TYPE_KINDS, "bool", NULL},
    {"character", TYPE_KINDS, "char", NULL},
    {"string|str", TYPE_KINDS, NULL, "a string is held in an array of characters, such as char[20]"},
    {"void", TYPE_KINDS, NULL, "a function without a result has no ':' and no type"},
    {"print|write|put", CALLABLE_KINDS, "output", NULL},
    {"read|get|readln", CALLABLE_KINDS, "input", NULL},
    {"printf|println|writeln|puts|put_line", CALLABLE_KINDS, NULL, "output takes the items in order, as in output(\"n = \", n, \"\\n\");"},
    {"scanf", CALLABLE_KINDS, NULL, "input takes the variables, as in input(a, b);"},
    {"abs|sqrt|pow|min|max|len|strlen|exit", CALLABLE_KINDS, NULL, "M has no library but input and output: define the function before it is called"},
    {0},
};
// clang-format on

const Syntax m_syntax = {rules, openers, habits, foreign_names};
