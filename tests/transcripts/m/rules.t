Names must be declared first, once in a scope, and be used as what they are.

  $ cat >p.m <<'EOF'
  > record node { next:node; value:integer; }
  > var total, input:int;
  > function f(n:int) {
  >   var n:real;
  >   var t:total;
  >   totl := later(1) + node + f;
  >   total(1);
  >   output(tru);
  > }
  > function later(n:int):int { return n; }
  > EOF
  $ macrame check p.m
  p.m:1:20: error: 'node' is not declared yet: a type cannot contain itself
      record node { next:node; value:integer; }
                         ^~~~
  p.m:1:32: error: 'integer' is not declared
      record node { next:node; value:integer; }
                                     ^~~~~~~
  p.m:1:32: note: did you mean 'int'?
  p.m:2:12: error: 'input' is already declared in this scope
      var total, input:int;
                 ^~~~~
  p.m:2:12: note: it is predefined
  p.m:4:7: error: 'n' is already declared in this scope
        var n:real;
            ^
  p.m:3:12: note: the first declaration is here
      function f(n:int) {
                 ^
  p.m:5:9: error: 'total' is a variable, not a type
        var t:total;
              ^~~~~
  p.m:2:5: note: 'total' is declared here
      var total, input:int;
          ^~~~~
  p.m:6:3: error: 'totl' is not declared
        totl := later(1) + node + f;
        ^~~~
  p.m:6:3: note: did you mean 'total'?
  p.m:6:11: error: 'later' is not declared
        totl := later(1) + node + f;
                ^~~~~
  p.m:6:11: note: a function must be declared before it is called
  p.m:6:22: error: 'node' is a type, not a variable or a value
        totl := later(1) + node + f;
                           ^~~~
  p.m:1:8: note: 'node' is declared here
      record node { next:node; value:integer; }
             ^~~~
  p.m:6:29: error: 'f' is a function, not a variable or a value
        totl := later(1) + node + f;
                                  ^
  p.m:3:10: note: 'f' is declared here
      function f(n:int) {
               ^
  p.m:7:3: error: 'total' is a variable, not a function
        total(1);
        ^~~~~
  p.m:2:5: note: 'total' is declared here
      var total, input:int;
          ^~~~~
  p.m:8:10: error: 'tru' is not declared
        output(tru);
               ^~~
  p.m:8:10: note: did you mean 'true'?
  [1]

Constants cannot change, and a var parameter takes a variable of its own type.

  $ cat >p.m <<'EOF'
  > function set(var v:real) { v := 1; }
  > function f(n:real, a:int[2]) {
  >   const c:real := 1;
  >   var i:int;
  >   var x:real;
  >   n := 1;
  >   a[0] := 1;
  >   input(c);
  >   set(c); set(1.0); set((x)); set(i); set(x, x);
  > }
  > EOF
  $ macrame check p.m 2>&1 | grep -v '^ '
  p.m:6:3: error: 'n' is a const parameter, and cannot be assigned
  p.m:2:12: note: 'n' is declared here
  p.m:6:3: note: to change the caller's variable, write 'var' before the parameter's name
  p.m:7:3: error: 'a[0]' is a part of a const parameter, and cannot be assigned
  p.m:2:20: note: 'a' is declared here
  p.m:7:3: note: to change the caller's variable, write 'var' before the parameter's name
  p.m:8:9: error: 'c' is a constant, and cannot be read into
  p.m:3:9: note: 'c' is declared here
  p.m:9:7: error: 'c' is a constant, and cannot be passed to a var parameter
  p.m:3:9: note: 'c' is declared here
  p.m:9:15: error: only a variable can be passed to a var parameter, and this is a literal
  p.m:9:25: error: only a variable can be passed to a var parameter, and this is an expression
  p.m:9:35: error: the variable for 'v' must be real, not int
  p.m:9:39: error: 'set' takes 1 argument, and this call has 2
  p.m:1:10: note: 'set' is declared here

Types.

  $ cat >p.m <<'EOF'
  > record pair { a, b:int; }
  > function nothing() { return 1; }
  > function something():int { return; }
  > function f():char {
  >   var word:char[3] := "abc";
  >   var c:char := "c";
  >   var i:int := 1.5;
  >   var p:pair;
  >   var a:int[2];
  >   var b:int[3] := a;
  >   i := nothing();
  >   i := c + 1;
  >   i := i[1] + i.a + p.c;
  >   while (i) output(true < false, "a" = "a", c = i);
  >   output(p, a);
  >   input(a);
  >   return 1;
  > }
  > EOF
  $ macrame check p.m 2>&1 | grep -v '^ '
  p.m:2:29: error: a function without a result type cannot return a value
  p.m:2:10: note: 'nothing' is declared here
  p.m:2:29: note: the result type follows the formals, as in function f(n : int) : int
  p.m:3:28: error: this 'return' needs a value: the function has a result type
  p.m:5:23: error: the initial value must be char[3], not char[4]
  p.m:5:23: note: a string needs room for the zero byte at its end
  p.m:6:17: error: the initial value must be char, not char[2]
  p.m:6:17: note: a character stands between single quotes
  p.m:7:16: error: the initial value must be int, not real
  p.m:7:16: note: a real never becomes an int
  p.m:10:19: error: the initial value must be int[3], not int[2]
  p.m:11:8: error: 'nothing' returns no value
  p.m:2:10: note: 'nothing' is declared here
  p.m:12:8: error: an operand of '+' must be a number, not char
  p.m:13:8: error: 'i' is of type int, and only an array can be indexed
  p.m:13:15: error: 'i' is of type int, and only a record has fields
  p.m:13:23: error: 'p' has no field 'c'
  p.m:14:10: error: a condition must be bool, not int
  p.m:14:20: error: '<' cannot compare values of type bool
  p.m:14:34: error: '=' cannot compare values of type char[2]
  p.m:14:49: error: cannot compare char with int
  p.m:15:10: error: a value of type pair cannot be written
  p.m:15:10: note: name its parts one by one
  p.m:15:13: error: a value of type int[2] cannot be written
  p.m:15:13: note: name its parts one by one
  p.m:16:9: error: a value of type int[2] cannot be read
  p.m:16:9: note: name its parts one by one
  p.m:17:10: error: the value returned must be char, not int

The warning of a missing result follows the branches, and knows a constant condition.

  $ cat >p.m <<'EOF'
  > function open(n:int):int { if (n > 0) return 1; else if (n < 0) return -1; }
  > function closed(n:int):int { if (n > 0) return 1; else if (n < 0) { return -1; } else return 0; }
  > function endless(n:int):int { while (true) if (n > 0) return 1; }
  > function looping(n:int):int { while (n > 0) return 1; }
  > function sure():int { if (1 < 2) return 1; }
  > EOF
  $ macrame check p.m
  p.m:1:76: warning: 'open' can reach its end without returning a value
      function open(n:int):int { if (n > 0) return 1; else if (n < 0) return -1; }
                                                                                 ^
  p.m:4:55: warning: 'looping' can reach its end without returning a value
      function looping(n:int):int { while (n > 0) return 1; }
                                                            ^

The form of `main`.

  $ echo 'function main(n:int) { }' | macrame check --lang m -
  <stdin>:1:10: error: 'main' cannot have parameters
      function main(n:int) { }
               ^~~~
  [1]
  $ echo 'function main():real { return 0; }' | macrame check --lang m -
  <stdin>:1:10: error: 'main' must return an int or nothing
      function main():real { return 0; }
               ^~~~
  [1]
  $ echo 'function mian() { }' >p.m; macrame check p.m && macrame run p.m
  p.m:1:20: error: the program has no function 'main'
      function mian() { }
                         ^
  p.m:1:20: note: a program starts at 'function main() { ... }'
  [1]

`--strict` refuses the one extension.

  $ echo 'function main() { return; }' >p.m; macrame check p.m && macrame check --strict p.m
  p.m:1:19: error: 'return' without a value is an extension of M, which --strict refuses
      function main() { return; }
                        ^~~~~~
  [1]
