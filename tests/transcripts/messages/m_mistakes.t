Each line is a program with a mistake that beginners make, or a habit from another language. It gets one error. Where
that has a fix, try.py applies it and compiles the result, and would print "BUT THEN" if that failed.

  $ try() { "$ROOT/tests/transcripts/messages/try.py" "$@"; }

In a function.

  $ declarations='record point { x : int; } var i, j : int; var b : bool; var a : int[3]; var g : int[3][3];
  > var p : point; function hello() { } function twice(n : int) : int { return 2 * n; }'
  $ try m "$declarations function main() { ... }" -w <<'END'
  > i = 1;
  > i := 1¶ j := 2;
  > i++;
  > ++i;
  > a[i] += 2;
  > i *= j + 1;
  > i -= 1;
  > if i < 2 { i := 2; }
  > if i < 2 then i := 2;
  > while i < 2 do i := i + 1;
  > if (i == 1) i := 2;
  > if (i != 1 && j % 2 = 0) i := 2;
  > if (!b) i := 2;
  > if (i := 1) i := 2;
  > if (i =< 1) i := 2;
  > if (i /= 1) i := 2;
  > if (1 < i < 3) i := 2;
  > if (i = 1); i := 2;
  > if (i = 1) { i := 2; }; else i := 3;
  > if (i = 1) i := 2 else i := 3;
  > if (i = 1) i := 2; j := 2; else i := 3;
  > if (i = 1) i := 2; elif (i = 2) i := 3;
  > if (i = 1) i := 2; else (i = 2) { i := 3; }
  > if (i) i := 2;
  > if (i = 1) begin i := 2; j := 3; end else begin i := 3; end;
  > for (i = 0; i < 3; i++) { output(i); }
  > for (int k = 0; k < 3; k++) output(k);
  > for i := 1 to 3 do output(i);
  > do { i := i + 1; } while (i < 3);
  > repeat i := i + 1; until (i = 3);
  > switch (i) { case 1: j := 2; break; default: j := 3; }
  > while (i < 3) { i := i + 1; continue; }
  > int k;
  > int k = 5;
  > real z, w;
  > int v[10];
  > point q;
  > k : int;
  > let k : int := 1;
  > var k := 5;
  > var k : int = 5;
  > var k int;
  > var v[3] : int;
  > var v : int[i];
  > var v : array [1..3] of int;
  > var v : int[3] := {1, 2, 3};
  > var s : string;
  > var z : float;
  > const k : int;
  > const int k = 5;
  > var if : int;
  > var 2nd : int;
  > var my-name : int;
  > hello;
  > hello()
  > print("hi");
  > printf("%d", i);
  > println(i);
  > scanf("%d", &i);
  > cout << i << endl;
  > output "hi";
  > output("sum: " + i);
  > output("hi" i);
  > output('hi');
  > output("hi);
  > Output(i,);
  > p->x := 1;
  > i := p->x;
  > a(1) := 2;
  > i := a(1);
  > g[1, 2] := 3;
  > i := 2 ** 3;
  > i := 2 ^ 3;
  > i := i div 2;
  > i := (int) 2.5;
  > i := int(2.5);
  > i := 2.5;
  > i := 2i;
  > i := 2(i + 1);
  > i := (i + 1;
  > i := i + 1);
  > i := i > 1 ? 2 : 3;
  > i := j := 0;
  > i := hello();
  > i := twice;
  > i := twice(1, 2);
  > i := twce(1) + twce(2);
  > i := sqrt(2);
  > i := a.length;
  > i + 1 := j;
  > retrun;
  > whille (i < 3) { i := i + 1; }
  > /* a /* b */ c */ i := 1;
  > (* comment *) i := 1;
  > ¶-- a comment¶ i := 1;
  > # a comment¶ i := 1;
  > function inner() { } inner();
  > END
  i = 1;
      error: expected ':=', found '=' ['=' compares, and ':=' gives a value]
      fixed: i := 1;
  i := 1¶ j := 2;
      error: expected ';', found 'j'
      fixed: i := 1;¶ j := 2;
  i++;
      error: expected ':=', found '+' [there is no '++' or '+=': write the whole assignment, as in x := x + 1]
      fixed: i := i + 1;
  ++i;
      error: expected a statement, found '+' [there is no '++' or '+=': write the whole assignment, as in x := x + 1]
      fixed: i := i + 1;
  a[i] += 2;
      error: expected ':=', found '+' [there is no '++' or '+=': write the whole assignment, as in x := x + 1]
      fixed: a[i] := a[i] + 2;
  i *= j + 1;
      error: expected ':=', found '*' [there is no '++' or '+=': write the whole assignment, as in x := x + 1]
      fixed: i := i * (j + 1);
  i -= 1;
      error: expected ':=', found '-' [there is no '++' or '+=': write the whole assignment, as in x := x + 1]
      fixed: i := i - 1;
  if i < 2 { i := 2; }
      error: expected '(', found 'i' [a condition stands in brackets]
      fixed: if (i < 2) { i := 2; }
  if i < 2 then i := 2;
      error: expected '(', found 'i' [a condition stands in brackets, with no 'then' or 'do']
      fixed: if (i < 2) i := 2;
  while i < 2 do i := i + 1;
      error: expected '(', found 'i' [a condition stands in brackets, with no 'then' or 'do']
      fixed: while (i < 2) i := i + 1;
  if (i == 1) i := 2;
      error: M has no '==': write '='
      fixed: if (i = 1) i := 2;
  if (i != 1 && j % 2 = 0) i := 2;
      error: M has no '!=': write '<>'
      error: M has no '&&': write 'and'
      error: M has no '%': write 'mod'
      fixed: if (i <> 1 and j mod 2 = 0) i := 2;
  if (!b) i := 2;
      error: M has no '!': write 'not'
      fixed: if (not b) i := 2;
  if (i := 1) i := 2;
      error: expected '=', found ':=' ['=' compares, and ':=' gives a value]
      fixed: if (i = 1) i := 2;
  if (i =< 1) i := 2;
      error: expected '<=', found '='
      fixed: if (i <= 1) i := 2;
  if (i /= 1) i := 2;
      error: expected '<>', found '/'
      fixed: if (i <> 1) i := 2;
  if (1 < i < 3) i := 2;
      error: expected the end of the comparison, found '<' [comparisons do not chain: join two of them with 'and']
  if (i = 1); i := 2;
      error: expected a statement, found ';' [no ';' follows a condition; '{ }' does nothing]
      fixed: if (i = 1) i := 2;
  if (i = 1) { i := 2; }; else i := 3;
      error: expected a statement, found ';' [this ';' is one too many]
      fixed: if (i = 1) { i := 2; } else i := 3;
  if (i = 1) i := 2 else i := 3;
      error: expected ';', found 'else'
      fixed: if (i = 1) i := 2; else i := 3;
  if (i = 1) i := 2; j := 2; else i := 3;
      error: expected a statement, found 'else' [no 'if' ends just before this 'else'; a branch of several statements needs braces]
  if (i = 1) i := 2; elif (i = 2) i := 3;
      error: expected 'else if', found 'elif'
      fixed: if (i = 1) i := 2; else if (i = 2) i := 3;
  if (i = 1) i := 2; else (i = 2) { i := 3; }
      error: expected 'if', found '(' ['else' takes no condition]
      fixed: if (i = 1) i := 2; else if (i = 2) { i := 3; }
  if (i) i := 2;
      error: a condition must be bool, not int
  if (i = 1) begin i := 2; j := 3; end else begin i := 3; end;
      error: expected '{', found 'begin' [a block stands between '{' and '}', not 'begin' and 'end']
      fixed: if (i = 1) { i := 2; j := 3; } else { i := 3; }
  for (i = 0; i < 3; i++) { output(i); }
      error: M has no 'for' statement [the option --macros control adds it, in the form for (i := 0; i < n; i := i + 1) { ... }]
  for (int k = 0; k < 3; k++) output(k);
      error: M has no 'for' statement [the option --macros control adds it, in the form for (i := 0; i < n; i := i + 1) { ... }]
  for i := 1 to 3 do output(i);
      error: M has no 'for' statement [the option --macros control adds it, in the form for (i := 0; i < n; i := i + 1) { ... }]
  do { i := i + 1; } while (i < 3);
      error: M has no 'do' statement [the option --macros control adds it, in the form do { ... } while (condition);]
  repeat i := i + 1; until (i = 3);
      error: M has no 'repeat' statement [write a 'while' loop]
  switch (i) { case 1: j := 2; break; default: j := 3; }
      error: M has no 'switch' statement [write a chain of 'if' and 'else if']
  while (i < 3) { i := i + 1; continue; }
      error: M has no 'continue' statement [a loop ends by its condition, or by 'return']
  int k;
      error: expected 'var', found 'int' [a variable is declared as in var n : int;]
      fixed: var k : int;
  int k = 5;
      error: expected 'var', found 'int' [a variable is declared as in var n : int;]
      fixed: var k : int := 5;
  real z, w;
      error: expected 'var', found 'real' [a variable is declared as in var n : int;]
      fixed: var z, w : real;
  int v[10];
      error: expected 'var', found 'int' [a variable is declared as in var n : int;]
      fixed: var v : int[10];
  point q;
      error: expected 'var', found 'point' [a variable is declared as in var n : int;]
      fixed: var q : point;
  k : int;
      error: expected 'var' or 'const', found 'k'
      fixed: var k : int;
  let k : int := 1;
      error: expected 'var', found 'let' [a variable is declared as in var n : int;]
      fixed: var k : int := 1;
  var k := 5;
      error: expected ':' and a type, found ':=' [every declaration names its type, as in var n : int := 0;]
  var k : int = 5;
      error: expected ':=', found '=' ['=' compares, and ':=' gives a value]
      fixed: var k : int := 5;
  var k int;
      error: expected ':', found 'int'
      fixed: var k : int;
  var v[3] : int;
      error: expected ':', found '[' [the size follows the type, as in a : int[10]]
      fixed: var v : int[3];
  var v : int[i];
      error: expected an integer literal, found 'i' [the size of an array is written in digits]
  var v : array [1..3] of int;
      error: expected a type, found 'array' [an array type is written as in int[10], and is indexed from 0]
  var v : int[3] := {1, 2, 3};
      error: expected an expression, found '{' [there are no lists of values: assign the parts one by one]
  var s : string;
      error: 'string' is not declared [a string is held in an array of characters, such as char[20]]
  var z : float;
      error: 'float' is not declared [did you mean 'real'?]
      fixed: var z : real;
  const k : int;
      error: expected ':=', found ';' [a constant needs a value]
  const int k = 5;
      error: expected a name, found 'int' [the type comes after the name, as in n : int]
      fixed: const k : int := 5;
  var if : int;
      error: expected a name, found 'if' [this word is reserved]
  var 2nd : int;
      error: a letter cannot come straight after a number: expected an operator between them
  var my-name : int;
      error: expected ',' or ':', found '-' [a name holds only letters, digits and '_']
  hello;
      error: expected '(' or ':=', found ';' [a call has brackets, even without arguments]
      fixed: hello();
  hello()
      error: expected ';', found '}'
      fixed: hello();
  print("hi");
      error: 'print' is not declared [did you mean 'output'?]
      fixed: output("hi");
  printf("%d", i);
      error: 'printf' is not declared [output takes the items in order, as in output("n = ", n, "\n");]
  println(i);
      error: 'println' is not declared [output takes the items in order, as in output("n = ", n, "\n");]
  scanf("%d", &i);
      error: 'scanf' is not declared [input takes the variables, as in input(a, b);]
      error: unexpected character '&': a variable is passed without it, and conditions are joined by 'and'
  cout << i << endl;
      error: M has no 'cout' statement [write output(a, b); and input(a, b);]
  output "hi";
      error: expected '(' or ':=', found "hi" [the arguments of a call stand in brackets]
      fixed: output ("hi");
  output("sum: " + i);
      error: an operand of '+' must be a number, not char[6]
  output("hi" i);
      error: expected ',', found 'i'
  output('hi');
      error: a character is one byte, and this has 2; a string takes double quotes
      fixed: output("hi");
  output("hi);
      error: this string is not closed: expected " before the end of the line
  Output(i,);
      error: expected an expression, found ')'
  p->x := 1;
      error: expected '.', found '-' [M has no pointers: a field is named as in p.x]
      fixed: p.x := 1;
  i := p->x;
      error: expected '.', found '-' [M has no pointers: a field is named as in p.x]
      fixed: i := p.x;
  a(1) := 2;
      error: expected '[', found '(' [an index stands in square brackets, as in a[i]]
      fixed: a[1] := 2;
  i := a(1);
      error: 'a' is a variable, not a function [an index stands in square brackets, as in a[i]] ['a' is declared here]
  g[1, 2] := 3;
      error: expected ']', found ',' [each index has brackets of its own, as in a[i][j]]
      fixed: g[1][2] := 3;
  i := 2 ** 3;
      error: expected an operator, found '*' [M has no power operator: multiply, in a loop if need be]
  i := 2 ^ 3;
      error: unexpected character '^': there is no power operator, and there are no pointers
  i := i div 2;
      error: expected an operator, found 'div' ['/' divides two ints to an int]
      fixed: i := i / 2;
  i := (int) 2.5;
      error: expected an expression, found 'int' [M has no casts: an int becomes a real by itself, and nothing else converts]
  i := int(2.5);
      error: expected an expression, found 'int' [M has no casts: an int becomes a real by itself, and nothing else converts]
  i := 2.5;
      error: the value assigned must be int, not real [a real never becomes an int]
  i := 2i;
      error: a letter cannot come straight after a number: expected an operator between them
  i := 2(i + 1);
      error: expected an operator or ';', found '('
  i := (i + 1;
      error: expected ')', found ';' [this '(' is still open]
  i := i + 1);
      error: expected ';', found ')'
  i := i > 1 ? 2 : 3;
      error: unexpected character '?': a choice is made by an 'if' statement
  i := j := 0;
      error: expected ';', found ':='
  i := hello();
      error: 'hello' returns no value ['hello' is declared here]
  i := twice;
      error: 'twice' is a function, not a variable or a value ['twice' is declared here]
  i := twice(1, 2);
      error: 'twice' takes 1 argument, and this call has 2 ['twice' is declared here]
  i := twce(1) + twce(2);
      error: 'twce' is not declared [did you mean 'twice'?]
      fixed: i := twice(1) + twice(2);
  i := sqrt(2);
      error: 'sqrt' is not declared [M has no library but input and output: define the function before it is called]
  i := a.length;
      error: 'a' is of type int[3], and only a record has fields
  i + 1 := j;
      error: expected ':=' or '(', found '+'
  retrun;
      error: unknown word 'retrun' [did you mean 'return'?]
      fixed: return;
  whille (i < 3) { i := i + 1; }
      error: unknown word 'whille' [did you mean 'while'?]
      fixed: while (i < 3) { i := i + 1; }
  /* a /* b */ c */ i := 1;
      error: comments do not nest: the first '*/' ends both of these [so this '*/' closes nothing; '//' before each line turns off code that has comments]
  (* comment *) i := 1;
      error: unexpected '(*': a comment starts with '//'
  ¶-- a comment¶ i := 1;
      error: unexpected '--': a comment starts with '//'
      fixed: ¶// a comment¶ i := 1;
  # a comment¶ i := 1;
      error: unexpected '#': a comment starts with '//'
      fixed: // a comment¶ i := 1;
  function inner() { } inner();
      error: expected a statement, found 'function' [functions and records are defined outside all functions]

Whole programs.

  $ try m ... -w <<'END'
  > int main() { return 0; }
  > void main(void) { output(1); }
  > int add(int a, int b) { return a + b; }
  > def main() { output(1); }
  > function f(n : int) -> int { return n; }
  > function f(n : int) returns int { return n; }
  > function f(n : int) int { return n; }
  > function f(n) { output(n); }
  > function f(a : int; b : int) { output(a, b); }
  > function f() : void { output(1); }
  > function main { output(1); }
  > function odd(n : int) : bool;¶function even(n : int) : bool { return odd(n); }¶function odd(n : int) : bool { return true; }
  > int f(int n);¶function f(n : int) : int { return n; }
  > function main()¶begin¶  if (true) begin output(1); end;¶end.
  > struct point { int x; int y; };
  > record point { x, y : int }
  > #include <stdio.h>¶function main() { output(1); }
  > var i : int;¶i := 1;¶output(i);
  > function swap(a, b : int) { const t : int := a; a := b; b := t; }
  > function f() { return 1; }
  > function main() { later(); } function later() { }
  > function main() {¶  if (true) {¶    output(1);¶  output(2);¶}
  > function main() {¶  if (true)¶    output(1);¶    output(2);¶  }¶}
  > function f() {¶  output(1);¶¶function main() {¶  f();¶}
  > function main() {¶  output(1);¶}¶}
  > END
  int main() { return 0; }
      error: expected 'function', found 'int' [a function is written as in function f(n : int) : int { ... }]
      fixed: function main() : int { return 0; }
  void main(void) { output(1); }
      error: expected 'function', found 'void' [a function is written as in function f(n : int) : int { ... }]
      fixed: function main() { output(1); }
  int add(int a, int b) { return a + b; }
      error: expected 'function', found 'int' [a function is written as in function f(n : int) : int { ... }]
      fixed: function add(a : int, b : int) : int { return a + b; }
  def main() { output(1); }
      error: expected 'function', found 'def' [a function is written as in function f(n : int) : int { ... }]
      fixed: function main() { output(1); }
  function f(n : int) -> int { return n; }
      error: expected ':', found '-' [a function is written as in function f(n : int) : int { ... }]
      fixed: function f(n : int) : int { return n; }
  function f(n : int) returns int { return n; }
      error: expected ':', found 'returns' [a function is written as in function f(n : int) : int { ... }]
      fixed: function f(n : int) : int { return n; }
  function f(n : int) int { return n; }
      error: expected ':', found 'int'
      fixed: function f(n : int) : int { return n; }
  function f(n) { output(n); }
      error: expected ':', found ')'
  function f(a : int; b : int) { output(a, b); }
      error: expected ',', found ';'
      fixed: function f(a : int, b : int) { output(a, b); }
  function f() : void { output(1); }
      error: 'void' is not declared [a function without a result has no ':' and no type]
  function main { output(1); }
      error: expected '(', found '{'
      fixed: function main() { output(1); }
  function odd(n : int) : bool;¶function even(n : int) : bool { return odd(n); }¶function odd(n : int) : bool { return true; }
      error: expected '{', found ';' [M has no prototypes: a function is defined once, before the functions that call it]
  int f(int n);¶function f(n : int) : int { return n; }
      error: expected 'function', found 'int' [M has no prototypes: a function is defined once, before the functions that call it]
  function main()¶begin¶  if (true) begin output(1); end;¶end.
      error: expected '{', found 'begin' [a block stands between '{' and '}', not 'begin' and 'end']
      fixed: function main()¶{¶  if (true) { output(1); }¶}
  struct point { int x; int y; };
      error: expected 'record', found 'struct' [a record is written as in record point { x, y : int; }]
      fixed: record point { x : int; y : int; }
  record point { x, y : int }
      error: expected ';', found '}'
      fixed: record point { x, y : int; }
  #include <stdio.h>¶function main() { output(1); }
      error: unexpected '#': M has no preprocessor, and needs no header for input and output
  var i : int;¶i := 1;¶output(i);
      error: expected 'function', 'record', 'var' or 'const', found 'i' [a statement stands inside a function; a program starts at 'function main()']
  function swap(a, b : int) { const t : int := a; a := b; b := t; }
      error: 'a' is a const parameter, and cannot be assigned ['a' is declared here] [to change the caller's variable, write 'var' before the parameter's name] ['b' is assigned here too]
  function f() { return 1; }
      error: a function without a result type cannot return a value ['f' is declared here] [the result type follows the formals, as in function f(n : int) : int]
  function main() { later(); } function later() { }
      error: 'later' is not declared [a function must be declared before it is called]
  function main() {¶  if (true) {¶    output(1);¶  output(2);¶}
      error: expected '}', found 'output' [this '{' is still open]
      fixed: function main() {¶  if (true) {¶    output(1);¶  }¶  output(2);¶}
  function main() {¶  if (true)¶    output(1);¶    output(2);¶  }¶}
      error: expected '{', found 'output' [without it, this '}' is out of place]
      fixed: function main() {¶  if (true) {¶    output(1);¶    output(2);¶  }¶}
  function f() {¶  output(1);¶¶function main() {¶  f();¶}
      error: expected '}', found 'function' [this '{' is still open]
      fixed: function f() {¶  output(1);¶}¶¶function main() {¶  f();¶}
  function main() {¶  output(1);¶}¶}
      error: expected 'function', 'record', 'var' or 'const', found '}' [this '}' is one too many]
      fixed: function main() {¶  output(1);¶}¶

The forms that the hints show work with the library that they name.

  $ try m 'function main() { var i : int; const n : int := 2; ... }' --macros control -w <<'END'
  > for (i := 0; i < n; i := i + 1) { output(i); }
  > do { i := i + 1; } while (i < n);
  > for i := 1 to 3 do output(i);
  > END
  for (i := 0; i < n; i := i + 1) { output(i); }
  do { i := i + 1; } while (i < n);
  for i := 1 to 3 do output(i);
      error: M has no 'for' statement [the control library has it only in the form for (i := 0; i < n; i := i + 1) { ... }]
