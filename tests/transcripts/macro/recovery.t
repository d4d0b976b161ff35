Each line is a program with one common mistake, and gets one error. It is read after `package p is body`.

  $ cat >p.macro <<'EOF'
  > i : integer; begin if i = 1 then write(1); end; end;
  > i : integer; begin if i = 1 then write(1); end;
  > i : integer; begin loop exit; end; end;
  > i : integer; begin if i = 1 write(1); end if; end;
  > i : integer; begin write(1) end;
  > i : integer; begin write(1); end
  > i : integer; begin write(1); end.
  > i : integer begin i := 1; end;
  > i integer; begin i := 1; end;
  > i : integer; i := 1; end;
  > procedure q(a : integer) begin write(a); end; begin q(1); end;
  > procedure q(a : integer is begin write(a); end; begin q(1); end;
  > procedure q(a integer) is begin write(a); end; begin q(1); end;
  > procedure q(a : integer) is begin write(a); end begin q(1); end;
  > procedure q(a : integer;) is begin write(a); end; begin q(1); end;
  > procedure q(a : out in integer) is begin a := 1; end; begin write(1); end;
  > procedure q(var a : integer) is begin write(a); end; i : integer; begin q(i); end;
  > procedure q(in a : integer) is begin write(a); end; i : integer; begin q(i); end;
  > type r is record a : integer; end; x : r; begin x.a := 1; end;
  > type r is record a : integer end record; x : r; begin x.a := 1; end;
  > type r is record a : integer; b : float end record; x : r; begin x.b := 1.0; end;
  > a : array(1..10) integer; begin a(1) := 1; end;
  > a : array(10) of integer; begin a(1) := 1; end;
  > a : array 1..10 of integer; begin a(1) := 1; end;
  > a : array[1..10] of integer; begin write(1); end;
  > a : array(1...10) of integer; begin a(1) := 1; end;
  > i : integer; begin i := (1 + 2; write(i); end;
  > i : integer; begin write("a" i); end;
  > i : integer; begin write(i,); end;
  > i : integer; begin if i = 1 then write(1); else; write(2); end if; end;
  > i : integer; begin if i = 1 then write(1); elsif i = 2 write(2); end if; end;
  > i : integer; begin if i = 1 then write(1); end if end;
  > i : integer; begin if i =< 1 then write(1); end if; end;
  > i : integer; begin if i => 1 then write(1); end if; end;
  > i : integer; begin if i = 1 then write(1); else if i = 2 then write(2); end if; end;
  > i : integer; begin loop exit i > 1; end loop; end;
  > i : integer; begin i := 2 ** 3; end;
  > i : integer; begin i := i div 3; end;
  > i : integer; begin while i < 3 loop i := i + 1; end loop; end;
  > i : integer; begin for i := 1 to 3 do write(i); end;
  > i : integer; begin for k in 1..3 loop write(k); end loop; end;
  > x : foo; begin x := 1; x(1) := 2; x.a := x + 1; end;
  > type t is foo; x : t; y : array(1..2) of t; begin y(1) := x + 1; end;
  > begin write(1); end; end;
  > begin write(1); package q is body begin write(2); end;
  > type t is array(1..2) of t; end;
  > type t is record n : t; end record; end;
  > procedure q is begin q(); end; end;
  > i : integer; begin i := 1; ; end;
  > i : integer; begin write(i:5); end;
  > i : integer; begin { comment } write(i); end;
  > i : integer; begin (* comment *) write(i); end;
  > function f(x : integer) return integer is begin write(x); end; begin write(1); end;
  > i : integer; begin if i = 1 2 then write(1); end if; end;
  > i : integer; begin for i := 1 to 3 do begin write(i); end; end;
  > i : integer; begin i := p.j; end;
  > type t is integer; j : t; begin j := 1; case j is end;
  > x : integer; x := 1; end;
  > else x : integer; end;
  > procedure q(a : integer) procedure r is begin write(1); end; begin r; end; end;
  > i : integer; begin i := 1 – 2; end;
  > EOF
  $ while read -r line; do echo "package p is body $line" | macrame check --lang macro - 2>&1 | grep -o "error: .*" | paste -s; done <p.macro
  error: expected 'IF' after 'END', found ';'
  error: expected 'END IF', found 'end;'
  error: expected 'LOOP' after 'END', found ';'
  error: expected 'THEN', found 'write'
  error: expected ';', found 'end'
  error: expected ';', found the end of the file
  error: expected ';', found '.'
  error: expected ';', found 'begin'
  error: expected ':', found 'integer'
  error: expected a declaration or 'BEGIN', found 'i'
  error: expected 'IS' or ';', found 'begin'
  error: expected ';' or ')', found 'is'
  error: expected ':', found 'integer'
  error: expected ';', found 'begin'
  error: expected a name, found ')'
  error: expected a type, found 'in'
  error: expected ',' or ':', found 'a'
  error: expected a name, found 'in'
  error: expected 'RECORD' after 'END', found ';'
  error: expected ';', found 'end'
  error: expected ';', found 'end'
  error: expected 'OF', found 'integer'
  error: expected '..', found ')'
  error: expected '(', found '1'
  error: Macro has no square brackets: write '(' and ')'
  error: a number needs a digit before its point, as in 0.5
  error: expected ')', found ';'
  error: expected ',' or ')', found 'i'
  error: expected an expression, found ')'
  error: expected a statement, found ';'
  error: expected 'THEN', found 'write'
  error: expected ';', found 'end'
  error: expected an expression, found '<'
  error: expected an expression, found '>'
  error: expected 'END IF', found 'end;'
  error: expected ';', found 'i'
  error: expected an expression, found '*'
  error: expected ';', found 'div'
  error: Macro has no 'while' statement
  error: Macro has no 'for' statement
  error: Macro has no 'for' statement
  error: 'foo' is not declared
  error: 'foo' is not declared
  error: expected 'PACKAGE', found 'end'
  error: expected 'END', found 'package'
  error: 't' is not declared yet: a type cannot contain itself
  error: 't' is not declared yet: a type cannot contain itself
  error: expected an expression between '(' and ')': a call without arguments has no brackets
  error: expected a statement, found ';'
  error: expected ',' or ')', found ':'
  error: Macro has no braces: a comment starts with '--'
  error: expected a statement, found '('
  error: expected a declaration, found 'function'
  error: expected 'THEN', found '2'
  error: Macro has no 'for' statement
  error: 'j' is not declared in the package 'p'
  error: Macro has no 'case' statement
  error: expected a declaration or 'BEGIN', found 'x'
  error: expected a declaration, found 'else'
  error: expected 'IS' or ';', found 'procedure'
  error: '–' is a long dash: write the ASCII '-'
