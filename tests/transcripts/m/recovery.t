Each line is a program with one common mistake, and gets one error.

  $ cat >p.m <<'EOF'
  > function main() { var x:int; x := 1 }
  > function main() { var x:int; if (x = 1) { output(1); } else { output(2); }
  > function main() { var x:int; if (x = 1 { output(1); } }
  > function main() { var x:int; if (x = 1)) { output(1); } }
  > function main() { var x:int; if (x = 1) { output(1); }; output(2); }
  > function main() { var x:int; if (x = 1) { output(1); }; else output(2); }
  > function main() { var x:int; if (x = 1) output(1) else output(2); }
  > function main() { var x int; x := 1; }
  > function main() { var x:int = 1; x := 1; }
  > function main() { int x := 1; x := 1; }
  > function main { output(1); }
  > function main() output(1); }
  > main() { output(1); }
  > int main() { var x:int; x := 1; return 0; }
  > void main() { output(1); }
  > function f(a:int b:int) { output(a, b); } function main() { f(1, 2); }
  > function f(a, b) { output(a, b); } function main() { f(1, 2); }
  > function f(a:int[]) { output(a[0]); }
  > function f():int { return 1 } function main() { output(f()); }
  > function main() { var a[10]:int; a[0] := 1; }
  > function main() { var a:int[3] := {1, 2, 3}; a[0] := 1; }
  > record r { a:int, b:int } function main() { var x:r; x.b := 1; }
  > record r { a:int; } ; function main() { var x:r; x.a := 1; }
  > record r { var a:int; } function main() { var x:r; x.a := 1; }
  > record r { a:int; function main() { var x:r; x.a := 1; }
  > function main() { function g() { output(1); } g(); }
  > function main() { var x:int; x[0] := 1; }
  > function main() { var a:int[2]; a(0) := 1; }
  > function main() { var a:int[2]; output(a(0)); }
  > function f():int { return 1; } function main() { f() := 1; }
  > record r { a:int; } function f():r { var x:r; return x; } function main() { output(f().a); }
  > function main() { var x:int; if (x = 1) output(1); elseif (x = 2) output(2); else output(3); }
  > function main() { var x:int; if (x = 1) { output(1); } elif (x = 2) { output(2); } else { output(3); } }
  > function main() { var s:string; s := "a"; }
  > function main() { output(1); } }
  > function main() { var x:int; x := x % 2; }
  > function main() { output("a); output(1); }
  > function main() { 1 := 2; }
  > function f():void { output(1); }
  > record r { a:int; } function main() { var x:r; output(x.); }
  > function main() { var a:int[2]; output(a[1] a[0]); }
  > record r { if, a:int; } function main() { }
  > EOF
  $ while read -r line; do echo "$line" | macrame check --lang m - 2>&1 | grep -o "error: .*" | paste -s; done <p.m
  error: expected ';', found '}'
  error: expected '}', found the end of the file
  error: expected ')', found '{'
  error: expected a statement, found ')'
  error: expected a statement, found ';'
  error: expected a statement, found ';'
  error: expected ';', found 'else'
  error: expected ':', found 'int'
  error: expected ':=', found '='
  error: expected 'var', found 'int'
  error: expected '(', found '{'
  error: expected '{', found 'output'
  error: expected 'function', found 'main'
  error: expected 'function', found 'int'
  error: expected 'function', found 'void'
  error: expected ',', found 'b'
  error: expected ':', found ')'
  error: expected an integer literal, found ']'
  error: expected ';', found '}'
  error: expected ':', found '['
  error: expected an expression, found '{'
  error: expected ';', found ','	error: expected ';', found '}'
  error: expected 'function', 'record', 'var' or 'const', found ';'
  error: expected a field, found 'var'
  error: expected '}', found 'function'
  error: expected a statement, found 'function'
  error: 'x' is of type int, and only an array can be indexed
  error: expected '[', found '('
  error: 'a' is a variable, not a function
  error: expected ';', found ':='
  error: expected ',' or ')', found '.'
  error: expected 'else if', found 'elseif'
  error: expected 'else if', found 'elif'
  error: 'string' is not declared
  error: expected 'function', 'record', 'var' or 'const', found '}'
  error: M has no '%': write 'mod'
  error: this string is not closed: expected " before the end of the line
  error: expected a statement, found '1'
  error: 'void' is not declared
  error: expected a name, found ')'
  error: expected ',', found 'a'
  error: expected a name, found 'if'

A function inside another is one error. So is an operator that is missing from a condition.

  $ cat >p.m <<'EOF'
  > function main() {
  >   var i : int;
  >   function twice(n : int) : int { return 2 * n; }
  >   if (i twice(i)) i := 1;
  >   while (i > 0 and i 3) i := 2;
  >   iff (i = 0) return;
  >   i := twice(true);
  > }
  > EOF
  $ macrame check p.m 2>&1 | grep error:
  p.m:3:3: error: expected a statement, found 'function'
  p.m:4:9: error: expected an operator or ')', found 'twice'
  p.m:5:22: error: expected an operator or ')', found '3'
  p.m:6:3: error: unknown word 'iff'
