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
  error: expected 'BEGIN', found 'i'
  error: expected 'IS', found 'begin'
  error: expected ')', found 'is'
  error: expected ':', found 'integer'
  error: expected ';', found 'begin'
  error: expected ')', found ';'
  error: expected a type, found 'in'
  error: expected a name, found 'var'
  error: expected a name, found 'in'
  error: expected 'RECORD' after 'END', found ';'
  error: expected ';', found 'end'
  error: expected ';', found 'end'
  error: expected 'OF', found 'integer'
  error: expected '..', found ')'
  error: expected '(', found '1'
  error: Macro has no square brackets: write '(' and ')'
  error: expected an expression, found '.'
  error: expected ')', found ';'
  error: expected ',', found 'i'
  error: expected an expression, found ')'
  error: expected a statement, found ';'
  error: expected 'THEN', found 'write'
  error: expected ';', found 'end'
  error: expected '<=', found '='
  error: expected '>=', found '='
  error: expected 'ELSIF', found 'else'
  error: expected 'WHEN', found 'i'
  error: expected an operator, found '*'
  error: expected an operator, found 'div'
  error: Macro has no 'while' statement
  error: Macro has no 'for' statement
  error: Macro has no 'for' statement
  error: 'foo' is not declared
  error: 'foo' is not declared
  error: expected 'PACKAGE', found 'end'
  error: expected 'END', found 'package'
  error: 't' is not declared yet: a type cannot contain itself
  error: 't' is not declared yet: a type cannot contain itself
  error: expected an expression, found ')'
  error: expected a statement, found ';'
  error: expected ',' or ')', found ':'
  error: Macro has no braces: a comment starts with '--'
  error: unexpected '(*': a comment starts with '--'
  error: expected a declaration, found 'function'
  error: expected an operator or 'THEN', found '2'
  error: Macro has no 'for' statement
  error: 'j' is not declared in the package 'p'
  error: Macro has no 'case' statement
  error: expected 'BEGIN', found 'x'
  error: expected a declaration, found 'else'
  error: expected 'IS', found 'procedure'
  error: '–' is a long dash, an en dash (U+2013): write the ASCII '-'

A keyword that is left out or misspelt is one error, and what follows it is still checked.

  $ cat >p.macro <<'EOF'
  > package p is
  >   type secret is privat;
  >   type lost is private;
  > private
  >   secret is array(1..2) of integer;
  >   type pair is left, right : integer; end record;
  > body
  >   i : integer;
  >   swap(a, b : in out integer) is
  >   begin
  >     i := a; a := b; b := i;
  >   endd;
  >   reset is
  >   begin
  >     i := 0;
  >   j, k : integer;
  >   procedure fill(s : outt secret; l : inn out lost) is
  >   begin
  >     s(1) := l(1);
  >   m : pair;
  > begin
  >   i < 2 then
  >     swap(j, k);
  >   else
  >     reset;
  >   end if;
  >   if i = 1 then
  >     m.left := 1;
  >   (i = 2) then
  >     m.left := 2;
  >   not (i = 3) then
  >     m.left := 3;
  >   if;
  >   elsif i = 4 then i := 5; else i := 6; end if;
  >   if i < 2 reset; end if;
  >   if i < 2 or j 3 then reset; end if;
  >   i := true;
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep error:
  p.macro:2:18: error: 'privat' is not declared
  p.macro:3:8: error: the private type 'lost' has no full type in its package's PRIVATE part
  p.macro:5:3: error: expected 'TYPE', found 'secret'
  p.macro:6:16: error: expected 'RECORD', found 'left'
  p.macro:9:3: error: expected 'PROCEDURE', found 'swap'
  p.macro:12:3: error: unknown word 'endd'
  p.macro:13:3: error: expected 'PROCEDURE', found 'reset'
  p.macro:16:3: error: expected 'END', found 'j'
  p.macro:17:22: error: unknown word 'outt'
  p.macro:17:39: error: unknown word 'inn'
  p.macro:20:3: error: expected 'END', found 'm'
  p.macro:22:3: error: expected 'IF', found 'i'
  p.macro:29:3: error: expected 'ELSIF', found '('
  p.macro:31:3: error: expected 'ELSIF', found 'not'
  p.macro:33:5: error: expected an expression, found ';'
  p.macro:35:12: error: expected 'THEN', found 'reset'
  p.macro:36:17: error: expected an operator or 'THEN', found '3'
  p.macro:37:8: error: the value assigned must be integer, not boolean

An EXIT outside all loops is no error of its own if it is the LOOP that is missing.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   procedure q is begin exit; end;
  > begin
  >     exit when 1 > 2;
  >     exit;
  >   end loop;
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep error:
  p.macro:2:24: error: EXIT must stand inside a loop of the same procedure or package
  p.macro:4:5: error: expected 'LOOP', found 'exit'

A string that runs on to the next line is one error, and two that are left open are two.

  $ cat >p.macro <<'EOF'
  > package p is body begin
  >   write("one
  >     string");
  >   write("first);
  >   write("second);
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep error:
  p.macro:2:9: error: this string is not closed: expected " before the end of the line
  p.macro:4:9: error: this string is not closed: expected " before the end of the line
  p.macro:5:9: error: this string is not closed: expected " before the end of the line
