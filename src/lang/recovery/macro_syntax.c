// Macro's grammar, and what is brought to it from Ada, Pascal and C. syntax.h explains the notation.
#include "lang/recovery/syntax.h"
#include "lang/scopes.h"

// clang-format off
static const Rule rules[] = {
    {"program",      "{ outermost } end-of-text", NULL, RULE_PLAIN},
    {"outermost",    "package", "'PACKAGE'", RULE_PHRASE},
    {"package",      "'PACKAGE' name 'IS' [ declarations ] [ 'PRIVATE' [ declarations ] ] "
                     "[ 'BODY' [ declarations ] [ 'BEGIN' statements ] ] 'END' [ label ] ';'", NULL, RULE_PLAIN},
    {"declarations", "declaration { declaration }", "a declaration", RULE_PLAIN},
    {"declaration",  "package | procedure | 'TYPE' name 'IS' definition ';' | names ':' object ';'",
                     "a declaration", RULE_PHRASE},
    {"definition",   "'PRIVATE' | type", "a type", RULE_PLAIN},
    {"object",       "'CONSTANT' [ type ] ':=' expression | type", "a type", RULE_PLAIN},
    {"procedure",    "'PROCEDURE' name [ formals ] ( 'IS' [ declarations ] 'BEGIN' statements 'END' [ label ] ';' | ';' )",
                     NULL, RULE_PLAIN},
    {"formals",      "'(' formal { ';' formal } ')'", NULL, RULE_UNLISTED},
    {"formal",       "names ':' mode-type", "a name", RULE_PLAIN},
    {"mode-type",    "[ 'IN' ] [ 'OUT' ] type", "a type", RULE_PLAIN},
    {"names",        "name { ',' name }", "a name", RULE_PLAIN},
    {"type",         "'ARRAY' '(' expression '..' expression ')' 'OF' type | 'RECORD' fields 'END' 'RECORD' | "
                     "name { member }", "a type", RULE_PLAIN},
    {"fields",       "field { field }", "a component", RULE_PLAIN},
    {"field",        "names ':' type ';'", "a component", RULE_PHRASE},
    {"statements",   "statement { statement }", "a statement", RULE_PLAIN},
    {"statement",    "if | loop | 'EXIT' [ label ] [ 'WHEN' expression ] ';' | ( 'READ' | 'WRITE' ) arguments ';' | "
                     "name ( labelled | { selector } [ ':=' expression ] ';' )", "a statement", RULE_PHRASE},
    {"if",           "'IF' expression 'THEN' statements { 'ELSIF' expression 'THEN' statements } [ 'ELSE' statements ] "
                     "'END' 'IF' ';'", NULL, RULE_PLAIN},
    {"labelled",     "':' loop", NULL, RULE_UNLISTED},
    {"loop",         "'LOOP' statements 'END' 'LOOP' [ label ] ';'", "'LOOP'", RULE_PLAIN},
    {"label",        "name", NULL, RULE_UNLISTED},
    {"expression",   "operand { operator operand }", "an expression", RULE_PLAIN},
    {"operator",     "'+' | '-' | '*' | '/' | 'MOD' | '=' | '/=' | '<' | '<=' | '>' | '>=' | 'AND' | 'OR'",
                     NULL, RULE_UNLISTED},
    {"operand",      "( '+' | '-' | 'NOT' ) operand | '(' expression ')' | literal | name { selector }",
                     "an expression", RULE_PLAIN},
    {"selector",     "arguments | member", NULL, RULE_UNLISTED},
    {"member",       "'.' name", NULL, RULE_UNLISTED},
    {"arguments",    "'(' expression { ',' expression } ')'", "'('", RULE_PLAIN},
    {0},
};

static const char *const openers[] = {
    "IF ? THEN", "PROCEDURE ? IS", "PROCEDURE ? IS BEGIN", "PACKAGE ? IS", "PACKAGE ? IS BODY", "TYPE ? IS RECORD",
    "BODY BEGIN", NULL,
};

#define NO_PACKAGE (HABIT_OUTERMOST | HABIT_OPENS | HABIT_RARE)
#define ONE_PIECE "a package is one piece: PACKAGE name IS headers BODY declarations BEGIN statements END;"
#define PROGRAM "a program is a list of packages: PACKAGE name IS BODY declarations BEGIN statements END;"
#define MODE "the mode stands before the type, as in x : IN OUT integer"
#define LATER_BODY "';' ends a header whose body comes later"
#define NO_FUNCTIONS "Macro has no functions: write a PROCEDURE with an OUT parameter"
#define BEFORE_BEGIN "a declaration stands before BEGIN"
#define NO_INCREMENT "there is no '++' or '+=': write the whole assignment, as in x := x + 1"
#define COMPARES "'=' compares, and ':=' gives a value"
#define RETURNS "a procedure returns at its END, and gives results through OUT parameters"
#define WHILE_FORM "WHILE condition DO statements END WHILE;"
#define FOR_FORM "FOR i IN first .. last DO statements END FOR; where i is a declared variable"

static const Habit habits[] = {
    // Programs and packages.
    {"END $m? ; PACKAGE !BODY $n IS", "BODY", HABIT_FIX, "a name", ONE_PIECE},
    {"PACKAGE !BODY $n IS", "PACKAGE $n IS BODY", HABIT_LOSES, "a name", ONE_PIECE},
    {"with|use|uses $x ;", "", HABIT_ONCE | HABIT_FIX | HABIT_OUTERMOST, "'PACKAGE'", "there is nothing to import: READ and WRITE are built in"},
    {"program $n ;", "PACKAGE $n IS BODY", HABIT_FIX, "'PACKAGE'", PROGRAM},
    {"~END !.", ";", HABIT_SEQUEL | HABIT_FIX, NULL, NULL},
    {"!~BEGIN", "BODY", HABIT_FIX, "'BODY'", "a package's statements stand after BODY and BEGIN"},
    {"!~PROCEDURE|BEGIN|TYPE", "PACKAGE ? IS BODY", NO_PACKAGE, "'PACKAGE'", PROGRAM},
    {"!~$l ~:", "PACKAGE ? IS BODY", NO_PACKAGE, "'PACKAGE'", PROGRAM},
    {"!~$n ~:=|(|;", "PACKAGE ? IS BODY BEGIN", NO_PACKAGE, "'PACKAGE'", PROGRAM},
    {"!~IF|LOOP|READ|WRITE", "PACKAGE ? IS BODY BEGIN", NO_PACKAGE, "'PACKAGE'", PROGRAM},

    // Procedures.
    {"PROCEDURE $n ( $b ) ^; IS?", "PROCEDURE $n ( $b ) IS", HABIT_FIX | HABIT_FAR, "'IS'", LATER_BODY},
    {"PROCEDURE $n ^; IS?", "PROCEDURE $n IS", HABIT_FIX | HABIT_FAR, "'IS'", LATER_BODY},
    {"~PROCEDURE $n ( !)", "$n", HABIT_FIX, "a name", "a procedure without parameters has no brackets"},
    {"$n ( !) ~;", "$n", HABIT_FIX, "an expression", "a call without arguments has no brackets"},
    {"var $l :", "$l : IN OUT", HABIT_FIX, "a name", "a formal that is changed is written as in x : IN OUT integer"},
    {"!IN OUT $l :", "$l : IN OUT", HABIT_FIX, "a name", MODE},
    {"!IN $l :", "$l : IN", HABIT_FIX, "a name", MODE},
    {"!OUT $l :", "$l : OUT", HABIT_FIX, "a name", MODE},
    {"~: ^inout", "IN OUT", HABIT_FIX, "'IN OUT'", NULL},
    {"function $n ( $b ) return|: $x IS|;", "PROCEDURE $n ( $b ) IS", 0, "a declaration", NO_FUNCTIONS},
    {"return $x ;", "? ;", HABIT_SEQUEL, NULL, NULL},
    {"function $n return|: $x IS|;", "PROCEDURE $n IS", 0, "a declaration", NO_FUNCTIONS},
    {"return $x ;", "? ;", HABIT_SEQUEL, NULL, NULL},
    {"function ~$n", "PROCEDURE", 0, "a declaration", NO_FUNCTIONS},
    {"return $x ;", "? ;", 0, NULL, RETURNS},

    // Declarations.
    {"var $l :", "$l :", HABIT_FIX, "a declaration", "a declaration starts with its name: n : integer;"},
    {"const|CONSTANT $n =|:=", "$n : CONSTANT :=", HABIT_FIX, "a declaration", "a constant is declared as in n : CONSTANT := 10;"},
    {"^$t !$l", "$l : $t", HABIT_FIX | HABIT_CHECK, "a name", "the type comes after the name, as in n : integer"},
    {"~: $x !:=|= $y ~;", "$x", 0, "';'", "a variable starts as zero and takes no initial value: assign it after BEGIN"},
    {"~ARRAY ( $x !, $y )", "( $x ) OF ARRAY ( $y )", HABIT_FIX, "')'", "for more dimensions, write ARRAY (...) OF ARRAY (...) OF"},
    {"~ARRAY ( $a !)", "( ? .. $a )", 0, "'..'", "an array has two bounds, as in ARRAY (1 .. 10) OF integer"},
    {"~CONSTANT $x? !~;", "$x := ?", 0, "':='", "a constant needs a value"},
    {"~IS !BODY", "", HABIT_FIX, "a declaration or 'BEGIN'", "only a package has a BODY"},
    {"~: ~$x !, ~$l ~:", ";", HABIT_FIX, "';'", "';' follows a type, and ',' stands only between names"},
    {"~$n !- ~$m ~:|,", ",", 0, "',' or ':'", "a name holds only letters, digits and '_'"},
    {"subtype", "TYPE", HABIT_FIX, "a declaration", "TYPE a IS b; gives the type b a second name"},
    {"~IS $x !range $y ~;", "$x", 0, "';'", "Macro has no range types"},
    {"~IS !( $l )", "?", HABIT_LOSES, "a type", "Macro has no enumerations: name the values as in red : CONSTANT := 1;"},
    {"^$n : !$m ;", "? ;", 0, "a statement", BEFORE_BEGIN ", and an assignment takes ':='"},
    {"^$n : !$t :=|= $x ;", "? := $x ;", 0, "a statement", BEFORE_BEGIN},
    {"^$n : !ARRAY|CONSTANT $x ;", "? ;", 0, "a statement", BEFORE_BEGIN},
    {"^$n !, $l : $x ;", "? ;", 0, "a statement", BEFORE_BEGIN},
    {"!TYPE $n IS $x ;", "? ;", 0, "a statement", BEFORE_BEGIN},

    // Statements.
    {"!=", ":=", HABIT_FIX, "':='", COMPARES},
    {"!:=", "=", HABIT_FIX | HABIT_CHECK, "'='", COMPARES},
    {": =", ":=", HABIT_FIX, "':='", "no blank may stand between ':' and '='"},
    {"$v !+ + ;", "$v := $v + 1 ;", HABIT_FIX, "':='", NO_INCREMENT},
    {"$v !$o = $a ;", "$v := $v $o $a ;", HABIT_FIX, "':='", NO_INCREMENT},
    {"$v !$o = $x ;", "$v := $v $o ( $x ) ;", HABIT_FIX, "':='", NO_INCREMENT},
    {"~WRITE|READ !$x ~;", "( $x )", HABIT_FIX | HABIT_CHECK, "'('", "the items stand in brackets"},
    {"~$n !$x ~;", "( $x )", HABIT_FIX | HABIT_CHECK, "'(' or ':='", "the arguments of a call stand in brackets"},
    {"declare $b BEGIN", "LOOP", HABIT_OPENS, NULL, BEFORE_BEGIN},
    {"ELSE $x THEN", "ELSIF $x THEN", HABIT_FIX, "'ELSIF'", "ELSE takes no condition"},
    {"~THEN|ELSE|BEGIN|LOOP !~END|ELSE|ELSIF", "? ;", 0, "a statement", "at least one must stand here; WRITE(\"\"); does nothing"},
    {"~EXIT !IF", "WHEN", HABIT_FIX, "'WHEN' or ';'", NULL},
    {"endif|fi", "END IF", HABIT_FIX | HABIT_FAR, "'END IF'", NULL},
    {"endloop", "END LOOP", HABIT_FIX | HABIT_FAR, "'END LOOP'", NULL},
    {"elseif|elif", "ELSIF", HABIT_FIX, "'ELSIF'", NULL},
    {"ELSE IF", "ELSIF", HABIT_FIX | HABIT_FAR, "'ELSIF'", "ELSE IF opens a second IF, which needs an END IF of its own"},
    {"!ELSIF", "END IF ; IF", HABIT_RARE, "'END IF'", "ELSE is the last branch of an IF"},
    {"!ELSE", "END IF ; IF ? THEN", HABIT_RARE, "'END IF'", "ELSE is the last branch of an IF"},
    {"~THEN|ELSE|LOOP !BEGIN", "", HABIT_ONCE | HABIT_OPENS, "a statement", "IF and LOOP hold any number of statements, with no BEGIN"},
    {"END ;? ~ELSE|ELSIF", "", HABIT_SEQUEL, NULL, NULL},
    {"END ; ~END", "", HABIT_SEQUEL, NULL, NULL},
    {"while $x do|LOOP|THEN BEGIN?", "LOOP", HABIT_LIBRARY | HABIT_OPENS, NULL, WHILE_FORM},
    {"END? while|endwhile|od", "END LOOP", HABIT_SEQUEL, NULL, NULL},
    {"for $n IN|:=|= $x do|LOOP BEGIN?", "LOOP", HABIT_LIBRARY | HABIT_OPENS, NULL, FOR_FORM},
    {"END? for|endfor|od", "END LOOP", HABIT_SEQUEL, NULL, NULL},
    {"repeat", "LOOP", HABIT_LIBRARY, NULL, "REPEAT statements UNTIL condition;"},
    {"until $x ;", "EXIT WHEN $x ; END LOOP ;", HABIT_SEQUEL, NULL, NULL},
    {"case $x IS|OF", "IF ? THEN ? ;", HABIT_LIBRARY | HABIT_OPENS, NULL, "CASE value IS WHEN 1, 2 => statements WHEN OTHERS => statements END CASE;"},
    {"!WHEN $x = >", "ELSIF ? THEN ? ;", HABIT_SEQUEL, NULL, NULL},
    {"!$x :", "ELSIF ? THEN", HABIT_SEQUEL, NULL, NULL},
    {"END case", "END IF", HABIT_SEQUEL, NULL, NULL},
    {"goto $n ;", "? ;", 0, NULL, "EXIT leaves a loop, and EXIT name leaves the loop with that label"},

    // Expressions.
    {"^= !<", "<=", HABIT_FIX, "'<='", NULL},
    {"^= !>", ">=", HABIT_FIX | HABIT_CHECK, "'>='", NULL},
    {"^* !*", "*", 0, "an operator", "Macro has no power operator: multiply, in a loop if need be"},
    {"!div", "/", HABIT_FIX, "an operator", "'/' divides two integers to an integer"},
    {"!rem", "MOD", HABIT_FIX, "an operator", "MOD gives the remainder"},
    {"~AND|OR !THEN|ELSE", "", HABIT_FIX, "an expression", "AND and OR evaluate their right operand only if they need it"},
    {"^- > ~$n", ".", HABIT_FIX | HABIT_CHECK, "'.'", "Macro has no pointers: a component is named as in r.x"},
    {"!: $a ~,|)|:", "", 0, "',' or ')'", "WRITE takes no widths: an item is as wide as it needs to be"},
    {0},
};

static const ForeignName foreign_names[] = {
    {"int|long|natural|positive|longint", TYPE_KINDS, "integer", NULL},
    {"real|double", TYPE_KINDS, "float", NULL},
    {"bool", TYPE_KINDS, "boolean", NULL},
    {"char|character", TYPE_KINDS, NULL, "Macro has no characters: a string holds any text"},
    {"put|print", CALLABLE_KINDS, "WRITE", NULL},
    {"put_line|putline|println|puts|new_line", CALLABLE_KINDS, "WRITELN", NULL},
    {"get|input", CALLABLE_KINDS, "READ", NULL},
    {"get_line|skip_line", CALLABLE_KINDS, "READLN", NULL},
    {"printf|output", CALLABLE_KINDS, NULL, "WRITE and WRITELN take the items in order, as in WRITELN(\"n = \", n);"},
    {"scanf", CALLABLE_KINDS, NULL, "READ takes the variables, as in READ(a, b);"},
    {"ada|text_io", PACKAGE_KINDS, NULL, "there is no library: WRITE, WRITELN, READ and READLN are built in"},
    {"return", CALLABLE_KINDS, NULL, RETURNS},
    {"null|pass", CALLABLE_KINDS, NULL, "Macro has no empty statement; WRITE(\"\"); does nothing"},
    {"break", CALLABLE_KINDS, "EXIT", NULL},
    {"inc|dec", CALLABLE_KINDS, NULL, "write the whole assignment, as in x := x + 1"},
    {"abs|sqrt|min|max|length", DATA_KINDS, NULL, "Macro has no functions, and no library of them"},
    {0},
};
// clang-format on

const Syntax macro_syntax = {rules, openers, habits, foreign_names};
