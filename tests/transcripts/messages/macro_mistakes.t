Each line is a program with a mistake that beginners make, or a habit from another language. It gets one error. Where
that has a fix, try.py applies it and compiles the result, and would print "BUT THEN" if that failed.

  $ try() { "$ROOT/tests/transcripts/messages/try.py" "$@"; }

Statements.

  $ declarations='i, j : integer; a : array(1..3) of integer; r : record x : integer; end record;
  > procedure hello is begin write(1); end; procedure show(n : integer) is begin write(n); end;'
  $ try macro "package p is body $declarations begin ... end;" -w <<'END'
  > i = 1;
  > i : = 1;
  > i := 1¶ j := 2;
  > i += 1;
  > i++;
  > if i == 1 then i := 2; end if;
  > if i <> 1 then i := 2; end if;
  > if i := 1 then i := 2; end if;
  > if i = 1 i := 2; end if;
  > if i = 1 do i := 2; end if;
  > if (i = 1) { i := 2; }
  > if i = 1 then i := 2; end;
  > if i = 1 then i := 2; endif;
  > if i = 1 then i := 2; fi;
  > if i = 1 then i := 2; end if
  > if i = 1 then end if;
  > if i = 1 then null; end if;
  > if i = 1 then i := 2; elseif i = 2 then i := 3; end if;
  > if i = 1 then i := 2; else if i = 2 then i := 3; end if;
  > if i = 1 then i := 2; else i = 2 then i := 3; end if;
  > if i = 1 then i := 2; else i := 3; elsif i = 2 then i := 4; end if;
  > if i = 1 then begin i := 2; j := 3; end else begin i := 3; end;
  > if i = 1 then begin i := 2; end; end if;
  > if i > 1 and then j > 1 then i := 2; end if;
  > if i = 1 or 2 then i := 2; end if;
  > while i < 3 loop i := i + 1; end loop;
  > while i < 3 do i := i + 1; end while;
  > while i < 3 do begin i := i + 1; end;
  > while i < 3 do i := i + 1;
  > for k in 1 .. 3 loop write(k); end loop;
  > for i := 1 to 3 do write(i);
  > for i in reverse 1 .. 3 loop write(i); end loop;
  > repeat i := i + 1; until i = 3;
  > case i is when 1 => j := 2; when others => j := 3; end case;
  > case i of 1: j := 2; 2: j := 3; end;
  > loop i := i + 1; exit if i > 3; end loop;
  > loop i := i + 1; exit i > 3; end loop;
  > loop i := i + 1; if i > 3 then break; end if; end loop;
  > loop i := i + 1; exit when i > 3; end;
  > exit;
  > return;
  > return i;
  > k : integer;
  > declare k : integer; begin k := 1; end;
  > Put_Line("hi");
  > Ada.Text_IO.Put_Line("hi");
  > print(i);
  > printf("%d", i);
  > write "hi";
  > write(i:5);
  > write('hi');
  > write("sum: " & i);
  > writeln();
  > hello();
  > show i;
  > show(1, 2);
  > a[1] := a[2];
  > r->x := 1;
  > i := i div 2;
  > i := 2 ** 3;
  > i := abs(j);
  > i := 1.5;
  > i := 1,000;
  > i := a'length;
  > (* comment *) i := 1;
  > // comment¶ i := 1;
  > END
  i = 1;
      error: expected ':=', found '=' ['=' compares, and ':=' gives a value]
      fixed: i := 1;
  i : = 1;
      error: expected ':=', found ':' [no blank may stand between ':' and '=']
      fixed: i := 1;
  i := 1¶ j := 2;
      error: expected ';', found 'j'
      fixed: i := 1;¶ j := 2;
  i += 1;
      error: expected ':=', found '+' [there is no '++' or '+=': write the whole assignment, as in x := x + 1]
      fixed: i := i + 1;
  i++;
      error: expected ':=', found '+' [there is no '++' or '+=': write the whole assignment, as in x := x + 1]
      fixed: i := i + 1;
  if i == 1 then i := 2; end if;
      error: Macro has no '==': write '='
      fixed: if i = 1 then i := 2; end if;
  if i <> 1 then i := 2; end if;
      error: Macro has no '<>': write '/='
      fixed: if i /= 1 then i := 2; end if;
  if i := 1 then i := 2; end if;
      error: expected '=', found ':=' ['=' compares, and ':=' gives a value]
      fixed: if i = 1 then i := 2; end if;
  if i = 1 i := 2; end if;
      error: expected 'THEN', found 'i'
      fixed: if i = 1 then i := 2; end if;
  if i = 1 do i := 2; end if;
      error: expected 'THEN', found 'do'
      fixed: if i = 1 then i := 2; end if;
  if (i = 1) { i := 2; }
      error: Macro has no braces: keywords open a list of statements, and END closes it
  if i = 1 then i := 2; end;
      error: expected 'IF' after 'END', found ';' [this 'if' is still open]
      fixed: if i = 1 then i := 2; end if;
  if i = 1 then i := 2; endif;
      error: expected 'END IF', found 'endif'
      fixed: if i = 1 then i := 2; end if;
  if i = 1 then i := 2; fi;
      error: expected 'END IF', found 'fi'
      fixed: if i = 1 then i := 2; end if;
  if i = 1 then i := 2; end if
      error: expected ';', found 'end'
      fixed: if i = 1 then i := 2; end if;
  if i = 1 then end if;
      error: expected a statement, found 'end' [at least one must stand here; WRITE(""); does nothing]
  if i = 1 then null; end if;
      error: 'null' is not declared [Macro has no empty statement; WRITE(""); does nothing]
  if i = 1 then i := 2; elseif i = 2 then i := 3; end if;
      error: expected 'ELSIF', found 'elseif'
      fixed: if i = 1 then i := 2; elsif i = 2 then i := 3; end if;
  if i = 1 then i := 2; else if i = 2 then i := 3; end if;
      error: expected 'ELSIF', found 'else' [ELSE IF opens a second IF, which needs an END IF of its own]
      fixed: if i = 1 then i := 2; elsif i = 2 then i := 3; end if;
  if i = 1 then i := 2; else i = 2 then i := 3; end if;
      error: expected 'ELSIF', found 'else' [ELSE takes no condition]
      fixed: if i = 1 then i := 2; elsif i = 2 then i := 3; end if;
  if i = 1 then i := 2; else i := 3; elsif i = 2 then i := 4; end if;
      error: expected 'END IF', found 'elsif' [ELSE is the last branch of an IF]
  if i = 1 then begin i := 2; j := 3; end else begin i := 3; end;
      error: expected a statement, found 'begin' [IF and LOOP hold any number of statements, with no BEGIN]
  if i = 1 then begin i := 2; end; end if;
      error: expected a statement, found 'begin' [IF and LOOP hold any number of statements, with no BEGIN]
  if i > 1 and then j > 1 then i := 2; end if;
      error: expected an expression, found 'then' [AND and OR evaluate their right operand only if they need it]
      fixed: if i > 1 and j > 1 then i := 2; end if;
  if i = 1 or 2 then i := 2; end if;
      error: an operand of 'or' must be boolean, not integer
  while i < 3 loop i := i + 1; end loop;
      error: Macro has no 'while' statement [the option --macros control adds it, in the form WHILE condition DO statements END WHILE;]
  while i < 3 do i := i + 1; end while;
      error: Macro has no 'while' statement [the option --macros control adds it, in the form WHILE condition DO statements END WHILE;]
  while i < 3 do begin i := i + 1; end;
      error: Macro has no 'while' statement [the option --macros control adds it, in the form WHILE condition DO statements END WHILE;]
  while i < 3 do i := i + 1;
      error: Macro has no 'while' statement [the option --macros control adds it, in the form WHILE condition DO statements END WHILE;]
  for k in 1 .. 3 loop write(k); end loop;
      error: Macro has no 'for' statement [the option --macros control adds it, in the form FOR i IN first .. last DO statements END FOR; where i is a declared variable]
  for i := 1 to 3 do write(i);
      error: Macro has no 'for' statement [the option --macros control adds it, in the form FOR i IN first .. last DO statements END FOR; where i is a declared variable]
  for i in reverse 1 .. 3 loop write(i); end loop;
      error: Macro has no 'for' statement [the option --macros control adds it, in the form FOR i IN first .. last DO statements END FOR; where i is a declared variable]
  repeat i := i + 1; until i = 3;
      error: Macro has no 'repeat' statement [the option --macros control adds it, in the form REPEAT statements UNTIL condition;]
  case i is when 1 => j := 2; when others => j := 3; end case;
      error: Macro has no 'case' statement [the option --macros control adds it, in the form CASE value IS WHEN 1, 2 => statements WHEN OTHERS => statements END CASE;]
  case i of 1: j := 2; 2: j := 3; end;
      error: Macro has no 'case' statement [the option --macros control adds it, in the form CASE value IS WHEN 1, 2 => statements WHEN OTHERS => statements END CASE;]
  loop i := i + 1; exit if i > 3; end loop;
      error: expected 'WHEN' or ';', found 'if'
      fixed: loop i := i + 1; exit when i > 3; end loop;
  loop i := i + 1; exit i > 3; end loop;
      error: expected 'WHEN', found 'i'
      fixed: loop i := i + 1; exit when i > 3; end loop;
  loop i := i + 1; if i > 3 then break; end if; end loop;
      error: 'break' is not declared [did you mean 'EXIT'?]
      fixed: loop i := i + 1; if i > 3 then EXIT; end if; end loop;
  loop i := i + 1; exit when i > 3; end;
      error: expected 'LOOP' after 'END', found ';' [this 'loop' is still open]
      fixed: loop i := i + 1; exit when i > 3; end loop;
  exit;
      error: EXIT must stand inside a loop of the same procedure or package
  return;
      error: 'return' is not declared [a procedure returns at its END, and gives results through OUT parameters]
  return i;
      error: Macro has no 'return' statement [a procedure returns at its END, and gives results through OUT parameters]
  k : integer;
      error: expected a statement, found 'k' [a declaration stands before BEGIN, and an assignment takes ':=']
  declare k : integer; begin k := 1; end;
      error: Macro has no 'declare' statement [a declaration stands before BEGIN]
  Put_Line("hi");
      error: 'Put_Line' is not declared [did you mean 'WRITELN'?]
      fixed: WRITELN("hi");
  Ada.Text_IO.Put_Line("hi");
      error: 'Ada' is not declared [there is no library: WRITE, WRITELN, READ and READLN are built in]
  print(i);
      error: 'print' is not declared [did you mean 'WRITE'?]
      fixed: WRITE(i);
  printf("%d", i);
      error: 'printf' is not declared [WRITE and WRITELN take the items in order, as in WRITELN("n = ", n);]
  write "hi";
      error: expected '(', found "hi" [the items stand in brackets]
      fixed: write ("hi");
  write(i:5);
      error: expected ',' or ')', found ':' [WRITE takes no widths: an item is as wide as it needs to be]
  write('hi');
      error: a string stands between double quotes
      fixed: write("hi");
  write("sum: " & i);
      error: unexpected character '&': items are joined by ',', and conditions by 'AND'
  writeln();
      error: expected an expression, found ')' [a call without arguments has no brackets]
      fixed: writeln;
  hello();
      error: expected an expression, found ')' [a call without arguments has no brackets]
      fixed: hello;
  show i;
      error: expected '(' or ':=', found 'i' [the arguments of a call stand in brackets]
      fixed: show (i);
  show(1, 2);
      error: 'show' takes 1 argument, and this call has 2 ['show' is declared here]
  a[1] := a[2];
      error: Macro has no square brackets: write '(' and ')'
      fixed: a(1) := a(2);
  r->x := 1;
      error: expected '.', found '-' [Macro has no pointers: a component is named as in r.x]
      fixed: r.x := 1;
  i := i div 2;
      error: expected an operator, found 'div' ['/' divides two integers to an integer]
      fixed: i := i / 2;
  i := 2 ** 3;
      error: expected an operator, found '*' [Macro has no power operator: multiply, in a loop if need be]
  i := abs(j);
      error: 'abs' is not declared [Macro has no functions, and no library of them]
  i := 1.5;
      error: the value assigned must be integer, not float [a float never becomes an integer]
  i := 1,000;
      error: expected ';', found ','
  i := a'length;
      error: this quote is not closed: expected ' before the end of the line
  (* comment *) i := 1;
      error: unexpected '(*': a comment starts with '--'
  // comment¶ i := 1;
      error: unexpected '//': a comment starts with '--'
      fixed: -- comment¶ i := 1;

Declarations.

  $ try macro 'package p is body ... begin write(1); end;' -w <<'END'
  > var i : integer;
  > integer i;
  > i : int;
  > i integer;
  > i : integer := 5;
  > i, j : integer¶ k : float;
  > const n = 10;
  > n : constant integer;
  > n : constant = 10;
  > a : array(10) of integer;
  > a : array(1..2, 1..3) of integer;
  > a : array(1 to 3) of integer;
  > a : array(1..3) integer;
  > c : char;
  > type t = integer;
  > type colour is (red, green); c : colour;
  > type small is integer range 1..9;
  > subtype t is integer;
  > type r is record x : integer; end;
  > type r is record x : integer, y : integer; end record;
  > type : integer;
  > procedure swap(var a, b : integer) is begin a := b; end;
  > procedure q(out a : integer) is begin a := 1; end;
  > procedure q(a : inout integer) is begin a := 1; end;
  > procedure q(a : integer, b : float) is begin write(a, b); end;
  > procedure q(integer a) is begin write(a); end;
  > procedure q(a : integer) is begin a := 1; a := 2; end;
  > procedure q() is begin write(1); end;
  > procedure q(a : array(1..2) of integer) is begin write(1); end;
  > ¶  procedure q(a : integer);¶    i : integer;¶  begin¶    i := a;¶  end;¶
  > procedure q begin write(1); end;
  > procedure q is write(1); end;
  > procedure q is begin write(1); end procedure;
  > procedure q is begin write(1); end r;
  > function f(x : integer) return integer is begin return x + 1; end;
  > END
  var i : integer;
      error: expected a declaration, found 'var' [a declaration starts with its name: n : integer;]
      fixed: i : integer;
  integer i;
      error: expected a name, found 'integer' [the type comes after the name, as in n : integer]
      fixed: i : integer;
  i : int;
      error: 'int' is not declared [did you mean 'integer'?]
      fixed: i : integer;
  i integer;
      error: expected ':', found 'integer'
      fixed: i : integer;
  i : integer := 5;
      error: expected ';', found ':=' [a variable starts as zero and takes no initial value: assign it after BEGIN]
  i, j : integer¶ k : float;
      error: expected ';', found 'k'
      fixed: i, j : integer;¶ k : float;
  const n = 10;
      error: expected a declaration, found 'const' [a constant is declared as in n : CONSTANT := 10;]
      fixed: n : constant := 10;
  n : constant integer;
      error: expected ':=', found ';' [a constant needs a value]
  n : constant = 10;
      error: expected ':=', found '=' ['=' compares, and ':=' gives a value]
      fixed: n : constant := 10;
  a : array(10) of integer;
      error: expected '..', found ')' [an array has two bounds, as in ARRAY (1 .. 10) OF integer]
  a : array(1..2, 1..3) of integer;
      error: expected ')', found ',' [for more dimensions, write ARRAY (...) OF ARRAY (...) OF]
      fixed: a : array(1..2) of array (1 .. 3) of integer;
  a : array(1 to 3) of integer;
      error: expected '..', found 'to'
      fixed: a : array(1 .. 3) of integer;
  a : array(1..3) integer;
      error: expected 'OF', found 'integer'
      fixed: a : array(1..3) of integer;
  c : char;
      error: 'char' is not declared [Macro has no characters: a string holds any text]
  type t = integer;
      error: expected 'IS', found '='
      fixed: type t is integer;
  type colour is (red, green); c : colour;
      error: expected a type, found '(' [Macro has no enumerations: name the values as in red : CONSTANT := 1;]
  type small is integer range 1..9;
      error: expected ';', found 'range' [Macro has no range types]
  subtype t is integer;
      error: expected a declaration, found 'subtype' [TYPE a IS b; gives the type b a second name]
      fixed: type t is integer;
  type r is record x : integer; end;
      error: expected 'RECORD' after 'END', found ';' [this 'record' is still open]
      fixed: type r is record x : integer; end record;
  type r is record x : integer, y : integer; end record;
      error: expected ';', found ',' [';' follows a type, and ',' stands only between names]
      fixed: type r is record x : integer; y : integer; end record;
  type : integer;
      error: expected a name, found 'type' [this word is reserved]
  procedure swap(var a, b : integer) is begin a := b; end;
      error: expected a name, found 'var' [a formal that is changed is written as in x : IN OUT integer]
      fixed: procedure swap(a, b : in out integer) is begin a := b; end;
  procedure q(out a : integer) is begin a := 1; end;
      error: expected a name, found 'out' [the mode stands before the type, as in x : IN OUT integer]
      fixed: procedure q(a : out integer) is begin a := 1; end;
  procedure q(a : inout integer) is begin a := 1; end;
      error: expected 'IN OUT', found 'inout'
      fixed: procedure q(a : in out integer) is begin a := 1; end;
  procedure q(a : integer, b : float) is begin write(a, b); end;
      error: expected ';', found ',' [';' follows a type, and ',' stands only between names]
      fixed: procedure q(a : integer; b : float) is begin write(a, b); end;
  procedure q(integer a) is begin write(a); end;
      error: expected a name, found 'integer' [the type comes after the name, as in n : integer]
      fixed: procedure q(a : integer) is begin write(a); end;
  procedure q(a : integer) is begin a := 1; a := 2; end;
      error: 'a' is an IN parameter, and cannot be assigned ['a' is declared here] [to change the caller's variable, give the parameter the mode IN OUT or OUT] ['a' is assigned here too]
  procedure q() is begin write(1); end;
      error: expected a name, found ')' [a procedure without parameters has no brackets]
      fixed: procedure q is begin write(1); end;
  procedure q(a : array(1..2) of integer) is begin write(1); end;
      error: the type of a formal must be a name [declare it first, as in TYPE row IS ARRAY (1 .. 10) OF integer;]
  ¶  procedure q(a : integer);¶    i : integer;¶  begin¶    i := a;¶  end;¶
      error: expected 'IS', found ';' [';' ends a header whose body comes later]
      fixed: ¶  procedure q(a : integer) is¶    i : integer;¶  begin¶    i := a;¶  end;¶
  procedure q begin write(1); end;
      error: expected 'IS', found 'begin'
      fixed: procedure q is begin write(1); end;
  procedure q is write(1); end;
      error: expected 'BEGIN', found 'write'
      fixed: procedure q is begin write(1); end;
  procedure q is begin write(1); end procedure;
      error: expected ';', found 'procedure' [this 'procedure' is one too many]
      fixed: procedure q is begin write(1); end;
  procedure q is begin write(1); end r;
      error: this END closes 'q', not 'r' ['q' starts here]
  function f(x : integer) return integer is begin return x + 1; end;
      error: expected a declaration, found 'function' [Macro has no functions: write a PROCEDURE with an OUT parameter]

Whole programs.

  $ try macro ... -w <<'END'
  > package s is¶  procedure q;¶end s;¶package body s is¶  procedure q is begin write(1); end;¶end s;
  > package body s is begin write(1); end s;
  > package p is i : integer; begin i := 1; end;
  > package p is body begin write(1); end.
  > with Ada.Text_IO; use Ada.Text_IO; package p is end;
  > program p; var i : integer; begin i := 1; end.
  > procedure main is begin write(1); end;
  > writeln("hi");
  > package p is body¶begin¶  loop¶    if true then¶      exit;¶  end loop;¶end;
  > package p is body¶  procedure q is¶  begin¶    write(1);¶¶begin¶  q;¶end;
  > package p is body begin write(1); end; end;
  > END
  package s is¶  procedure q;¶end s;¶package body s is¶  procedure q is begin write(1); end;¶end s;
      error: expected a name, found 'body' [a package is one piece: PACKAGE name IS headers BODY declarations BEGIN statements END;]
      fixed: package s is¶  procedure q;¶body¶  procedure q is begin write(1); end;¶end s;
  package body s is begin write(1); end s;
      error: expected a name, found 'body' [a package is one piece: PACKAGE name IS headers BODY declarations BEGIN statements END;]
  package p is i : integer; begin i := 1; end;
      error: expected 'BODY', found 'begin' [a package's statements stand after BODY and BEGIN]
      fixed: package p is i : integer; body begin i := 1; end;
  package p is body begin write(1); end.
      error: expected ';', found '.'
      fixed: package p is body begin write(1); end;
  with Ada.Text_IO; use Ada.Text_IO; package p is end;
      error: expected 'PACKAGE', found 'with' [there is nothing to import: READ and WRITE are built in]
      fixed: package p is end;
  program p; var i : integer; begin i := 1; end.
      error: expected 'PACKAGE', found 'program' [a program is a list of packages: PACKAGE name IS BODY declarations BEGIN statements END;]
      error: expected a declaration, found 'var' [a declaration starts with its name: n : integer;]
      fixed: package p is body i : integer; begin i := 1; end;
  procedure main is begin write(1); end;
      error: expected 'PACKAGE', found 'procedure' [a program is a list of packages: PACKAGE name IS BODY declarations BEGIN statements END;]
  writeln("hi");
      error: expected 'PACKAGE', found 'writeln' [a program is a list of packages: PACKAGE name IS BODY declarations BEGIN statements END;]
  package p is body¶begin¶  loop¶    if true then¶      exit;¶  end loop;¶end;
      error: expected 'END IF', found 'end loop' [this 'if' is still open]
      fixed: package p is body¶begin¶  loop¶    if true then¶      exit;¶    end if;¶  end loop;¶end;
  package p is body¶  procedure q is¶  begin¶    write(1);¶¶begin¶  q;¶end;
      error: expected 'END', found 'begin' [this 'procedure' is still open]
      fixed: package p is body¶  procedure q is¶  begin¶    write(1);¶  end;¶¶begin¶  q;¶end;
  package p is body begin write(1); end; end;
      error: expected 'PACKAGE', found 'end'

The forms that the hints show work with the library that they name.

  $ try macro 'package p is body i : integer; begin ... end;' --macros control -w <<'END'
  > WHILE i < 3 DO i := i + 1; END WHILE;
  > FOR i IN 1 .. 3 DO write(i); END FOR;
  > REPEAT i := i + 1; UNTIL i = 3;
  > CASE i IS WHEN 1, 2 => write(1); WHEN OTHERS => write(2); END CASE;
  > for i := 1 to 3 do write(i); end for;
  > END
  WHILE i < 3 DO i := i + 1; END WHILE;
  FOR i IN 1 .. 3 DO write(i); END FOR;
  REPEAT i := i + 1; UNTIL i = 3;
  CASE i IS WHEN 1, 2 => write(1); WHEN OTHERS => write(2); END CASE;
  for i := 1 to 3 do write(i); end for;
      error: the call of 'FOR' does not match: in <control-name>, expected '(', '.' or 'IN', found ':' [in this call of 'FOR']
