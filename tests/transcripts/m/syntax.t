Slips in statements.

  $ cat >p.m <<'EOF'
  > function main() {
  >   var i:int
  >   var a:int[2][2];
  >   i = 1;
  >   if i < 2 { i := 2; }
  >   if (i < 2) then i := 3;
  >   if (i := 2) i++;
  >   while (i < 2 { i := a[0, 1]; }
  >   i := a[0;
  >   if (i = 1) i := 2; i := 3; else i := 4;
  >   if (i = 1);
  >   output(1 < i < 3);
  > }
  > EOF
  $ macrame check p.m
  p.m:2:12: error: expected ';', found 'var'
        var i:int
                 ^
  p.m:4:5: error: expected ':=', found '='
        i = 1;
          ^
  p.m:4:5: note: '=' compares, and ':=' gives a value
  p.m:5:6: error: expected '(', found 'i'
        if i < 2 { i := 2; }
           ^
  p.m:5:6: note: a condition stands in brackets
  p.m:6:14: error: expected a statement, found 'then'
        if (i < 2) then i := 3;
                   ^~~~
  p.m:6:14: note: no 'then' or 'do' follows a condition
  p.m:7:9: error: expected '=', found ':='
        if (i := 2) i++;
              ^~
  p.m:7:9: note: '=' compares, and ':=' gives a value
  p.m:7:16: error: expected ':=', found '+'
        if (i := 2) i++;
                     ^
  p.m:7:16: note: there is no '++' or '+=': write the whole assignment, as in x := x + 1
  p.m:8:16: error: expected ')', found '{'
        while (i < 2 { i := a[0, 1]; }
                     ^
  p.m:8:9: note: this '(' is still open
        while (i < 2 { i := a[0, 1]; }
              ^
  p.m:8:26: error: expected ']', found ','
        while (i < 2 { i := a[0, 1]; }
                               ^
  p.m:8:26: note: each index has brackets of its own, as in a[i][j]
  p.m:9:11: error: expected ']', found ';'
        i := a[0;
                ^
  p.m:9:9: note: this '[' is still open
        i := a[0;
              ^
  p.m:10:30: error: expected a statement, found 'else'
        if (i = 1) i := 2; i := 3; else i := 4;
                                   ^~~~
  p.m:10:30: note: no 'if' ends just before this 'else'; a branch of several statements needs braces
  p.m:11:13: error: expected a statement, found ';'
        if (i = 1);
                  ^
  p.m:11:13: note: no ';' follows a condition; '{ }' does nothing
  p.m:12:16: error: expected the end of the comparison, found '<'
        output(1 < i < 3);
                     ^
  p.m:12:16: note: comparisons do not chain: join two of them with 'and'
  [1]

Misspelt keywords, and keywords as names.

  $ cat >p.m <<'EOF'
  > fuction f(real:int):int {
  >   vr j:int;
  >   whle (j < real) { j := j + 1; }
  >   retrun j;
  > }
  > record r { if:int; }
  > function g(x:r) { output(x.if); }
  > EOF
  $ macrame check p.m 2>&1 | grep -v '^ '
  p.m:1:1: error: unknown word 'fuction'
  p.m:1:1: note: did you mean 'function'?
  p.m:1:11: error: expected a name, found 'real'
  p.m:1:11: note: this word is reserved
  p.m:2:3: error: unknown word 'vr'
  p.m:2:3: note: did you mean 'var'?
  p.m:3:3: error: unknown word 'whle'
  p.m:3:3: note: did you mean 'while'?
  p.m:4:3: error: unknown word 'retrun'
  p.m:4:3: note: did you mean 'return'?
  p.m:6:12: error: expected a name, found 'if'
  p.m:6:12: note: this word is reserved

Slips in declarations.

  $ cat >p.m <<'EOF'
  > int counter;
  > var a := 1;
  > const b:int;
  > var c:int[a];
  > var d:int[0];
  > var e:int[2 + 1];
  > var f:5;
  > record empty { }
  > record odd { a:int; 5; b:int }
  > function g(int x; y:int) { int z; w:int; output(x, y, z, w); }
  > function h() int { return 1; }
  > function prototype();
  > function k() {
  >   record inner { a:int; }
  > }
  > record closed { a:int; }; var tail:int;
  > output(1);
  > EOF
  $ macrame check p.m 2>&1 | grep -v '^ '
  p.m:1:1: error: expected 'var', found 'int'
  p.m:1:1: note: a variable is declared as in var n : int;
  p.m:2:7: error: expected ':' and a type, found ':='
  p.m:2:7: note: every declaration names its type, as in var n : int := 0;
  p.m:3:12: error: expected ':=', found ';'
  p.m:3:12: note: a constant needs a value
  p.m:4:11: error: expected an integer literal, found 'a'
  p.m:4:11: note: the size of an array is written in digits
  p.m:5:11: error: the size of an array must be from 1 to 2147483647
  p.m:6:13: error: expected ']', found '+'
  p.m:7:7: error: expected a type, found '5'
  p.m:8:16: error: expected a field, found '}'
  p.m:9:21: error: expected a field or '}', found '5'
  p.m:9:29: error: expected ';', found '}'
  p.m:10:12: error: expected 'var', found 'int'
  p.m:10:12: note: a variable is declared as in var n : int;
  p.m:10:17: error: expected ',' or ')', found ';'
  p.m:11:14: error: expected ':', found 'int'
  p.m:12:21: error: expected '{', found ';'
  p.m:12:21: note: M has no prototypes: a function is defined once, before the functions that call it
  p.m:14:3: error: expected a statement, found 'record'
  p.m:14:3: note: functions and records are defined outside all functions
  p.m:16:25: error: expected 'function', 'record', 'var' or 'const', found ';'
  p.m:16:25: note: this ';' is one too many
  p.m:17:1: error: expected 'function', 'record', 'var' or 'const', found 'output'
  p.m:17:1: note: a statement stands inside a function; a program starts at 'function main()'

When a brace is missing, the indentation shows which.

  $ cat >p.m <<'EOF'
  > function f(n:int) {
  >   while (n > 0) {
  >     if (n = 1) {
  >       output(n);
  >   }
  > }
  > function g() {
  >   if (true)
  >     output(1);
  >   }
  >   output(2);
  > }
  > function h() {
  >   if (true)
  > EOF
  $ macrame check p.m
  p.m:5:3: error: expected '}' for the inner construct, found '}'
        }
        ^
  p.m:5:3: note: by its indentation, the one that stands here closes an outer construct
  p.m:3:16: note: this '{' is still open
          if (n = 1) {
                     ^
  p.m:7:1: note: without it, this 'function' is out of place
      function g() {
      ^~~~~~~~
  p.m:8:12: error: expected '{', found 'output'
        if (true)
                 ^
  p.m:11:3: note: without it, this 'output' is out of place
        output(2);
        ^~~~~~
  p.m:14:12: error: expected a statement, found the end of the file
        if (true)
                 ^
  [1]

Statements that M lacks.

  $ cat >p.m <<'EOF'
  > function main() {
  >   var i:int;
  >   for (i := 0; i < (3); i := i + 1) { output(j); }
  >   do { i := 1; } while (i < 1);
  >   while (true) { break; }
  > }
  > EOF
  $ macrame check p.m 2>&1 | grep -v '^ '
  p.m:3:3: error: M has no 'for' statement
  p.m:3:3: note: the option --macros control adds it, in the form for (i := 0; i < n; i := i + 1) { ... }
  p.m:3:46: error: 'j' is not declared
  p.m:4:3: error: M has no 'do' statement
  p.m:4:3: note: the option --macros control adds it, in the form do { ... } while (condition);
  p.m:5:18: error: M has no 'break' statement
  p.m:5:18: note: a loop ends by its condition, or by 'return'
