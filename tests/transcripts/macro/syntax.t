A missing semicolon, and `=` and `:=` in each other's place.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   i : integer
  >   j : integer;
  > begin
  >   i = 1;
  >   j : = 2;
  >   if i := j then i := 2 end if;
  >   i += 1;
  >   i := 1 2 3;
  >   i := ;
  >   write(i, (j + 1);
  >   if 1 < i < 3 then write(i); end if;
  >   if true = not true then write(i); end if;
  > end;
  > EOF
  $ macrame check p.macro
  p.macro:2:14: error: expected ';', found 'j'
        i : integer
                   ^
  p.macro:5:5: error: expected ':=', found '='
        i = 1;
          ^
  p.macro:5:5: note: '=' compares, and ':=' gives a value
  p.macro:6:5: error: expected ':=', found ':'
        j : = 2;
          ^
  p.macro:6:5: note: no blank may stand between ':' and '='
  p.macro:7:8: error: expected '=', found ':='
        if i := j then i := 2 end if;
             ^~
  p.macro:7:8: note: '=' compares, and ':=' gives a value
  p.macro:7:24: error: expected ';', found 'end'
        if i := j then i := 2 end if;
                             ^
  p.macro:8:5: error: expected ':=', found '+'
        i += 1;
          ^
  p.macro:8:5: note: there is no '++' or '+=': write the whole assignment, as in x := x + 1
  p.macro:9:9: error: expected ';', found '2'
        i := 1 2 3;
              ^
  p.macro:10:8: error: expected an expression, found ';'
        i := ;
             ^
  p.macro:11:19: error: expected ')', found ';'
        write(i, (j + 1);
                        ^
  p.macro:11:8: note: this '(' is still open
        write(i, (j + 1);
             ^
  p.macro:12:12: error: expected the end of the comparison, found '<'
        if 1 < i < 3 then write(i); end if;
                 ^
  p.macro:12:12: note: comparisons do not chain: join two of them with 'AND'
  p.macro:13:13: error: expected an operand, found 'not'
        if true = not true then write(i); end if;
                  ^~~
  p.macro:13:13: note: NOT binds weakly: put it and its operand in brackets
  [1]

Misspelt keywords are read as what they mean.

  $ cat >p.macro <<'EOF'
  > pakage p is body
  >   typ t is aray(1..2) of integer;
  >   n : constnt := 1;
  >   procedur q is begin write(n); end;
  > begn
  >   if n = 1 thn q;
  >   elseif n = 2 then q;
  >   els q;
  >   endif;
  >   lop exit whn true; endloop;
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:1:1: error: unknown word 'pakage'
  p.macro:1:1: note: did you mean 'PACKAGE'?
  p.macro:2:3: error: unknown word 'typ'
  p.macro:2:3: note: did you mean 'TYPE'?
  p.macro:2:12: error: unknown word 'aray'
  p.macro:2:12: note: did you mean 'ARRAY'?
  p.macro:3:7: error: unknown word 'constnt'
  p.macro:3:7: note: did you mean 'CONSTANT'?
  p.macro:4:3: error: unknown word 'procedur'
  p.macro:4:3: note: did you mean 'PROCEDURE'?
  p.macro:5:1: error: unknown word 'begn'
  p.macro:5:1: note: did you mean 'BEGIN'?
  p.macro:6:12: error: unknown word 'thn'
  p.macro:6:12: note: did you mean 'THEN'?
  p.macro:7:3: error: expected 'ELSIF', found 'elseif'
  p.macro:8:3: error: unknown word 'els'
  p.macro:8:3: note: did you mean 'ELSE'?
  p.macro:9:3: error: expected 'END IF', found 'endif'
  p.macro:10:3: error: unknown word 'lop'
  p.macro:10:3: note: did you mean 'LOOP'?
  p.macro:10:12: error: unknown word 'whn'
  p.macro:10:12: note: did you mean 'WHEN'?
  p.macro:10:22: error: expected 'END LOOP', found 'endloop'

Keywords as names. The uses that follow are no new errors.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   type, loop : integer;
  >   r : record end : integer; end record;
  >   procedure out(x : integer) is begin write(x); end;
  > begin
  >   type := loop + r.end;
  >   out(1);
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:2:3: error: expected a name, found 'type'
  p.macro:2:3: note: this word is reserved
  p.macro:2:9: error: expected a name, found 'loop'
  p.macro:2:9: note: this word is reserved
  p.macro:3:14: error: expected a name, found 'end'
  p.macro:3:14: note: this word is reserved
  p.macro:4:13: error: expected a name, found 'out'
  p.macro:4:13: note: this word is reserved

When an END is missing, the indentation shows which.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   i : integer;
  >   procedure q is
  >   begin
  >     loop
  >       if i = 1 then
  >         exit;
  >     end loop;
  >   end;
  >   procedure r is
  >   begin
  >     if i = 1 then
  >       q;
  >     else if i = 2 then
  >       q;
  >     end if;
  >   end;
  >   procedure s is
  >   begin
  >     if i = 1 then
  >       q;
  >     end;
  >   end procedure;
  >   procedure t is
  >   begin
  >     loop
  >       exit;
  >     end if;
  >   procedure u is
  >   begin
  >     q;
  >     end if;
  >   end;
  > begin
  >   loop if i = 1 then exit; end loop;
  > end;
  > EOF
  $ macrame check p.macro
  p.macro:8:5: error: expected 'END IF', found 'end loop'
          end loop;
          ^~~~~~~~
  p.macro:6:7: note: this 'if' is still open
            if i = 1 then
            ^~
  p.macro:14:5: error: expected 'ELSIF', found 'else'
          else if i = 2 then
          ^~~~
  p.macro:14:5: note: ELSE IF opens a second IF, which needs an END IF of its own
  p.macro:22:8: error: expected 'IF' after 'END', found ';'
          end;
             ^
  p.macro:20:5: note: this 'if' is still open
          if i = 1 then
          ^~
  p.macro:23:7: error: expected ';', found 'procedure'
        end procedure;
            ^~~~~~~~~
  p.macro:23:7: note: this 'procedure' is one too many
  p.macro:28:9: error: expected 'LOOP' after 'END', found 'if'
          end if;
              ^~
  p.macro:26:5: note: this 'loop' is still open
          loop
          ^~~~
  p.macro:29:3: error: expected 'END', found 'procedure'
        procedure u is
        ^~~~~~~~~
  p.macro:24:3: note: this 'procedure' is still open
        procedure t is
        ^~~~~~~~~
  p.macro:32:8: error: expected ';', found 'if'
          end if;
             ^
  [1]

The name after an END must match.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   procedure q is begin
  >     first : loop exit; end loop second;
  >     loop exit; end loop third;
  >   end r;
  > end other;
  > EOF
  $ macrame check p.macro
  p.macro:3:33: error: this END closes 'first', not 'second'
          first : loop exit; end loop second;
                                      ^~~~~~
  p.macro:3:5: note: 'first' starts here
          first : loop exit; end loop second;
          ^~~~~
  p.macro:4:25: error: this loop has no label, so 'third' cannot follow its END LOOP
          loop exit; end loop third;
                              ^~~~~
  p.macro:5:7: error: this END closes 'q', not 'r'
        end r;
            ^
  p.macro:2:13: note: 'q' starts here
        procedure q is begin
                  ^
  p.macro:6:5: error: this END closes 'p', not 'other'
      end other;
          ^~~~~
  p.macro:1:9: note: 'p' starts here
      package p is body
              ^
  [1]

Parts that are empty, out of place or missing.

  $ cat >p.macro <<'EOF'
  > package p is
  >   type nothing is record end record;
  >   type broken is record a : integer; 3; end record;
  >   a b : integer;
  >   c : integer := 5;
  >   var d : integer;
  >   e : ;
  >   f : array(1..2, 1..2) of integer;
  >   g : constant integer;
  >   type h = integer;
  >   3;
  >   function k is begin end;
  >   procedure l() is body begin write(1); end;
  >   procedure m(x : inout integer;
  >     y : integer, z : integer)
  >   begin
  >     write();
  >     l();
  >   end;
  >   procedure n;
  >   begin write(1); end;
  >   procedure o is write(1); end;
  > body
  > begin
  >   a := 1;
  >   i : integer;
  >   type late is integer;
  >   if true then begin write(1); else write(2); else write(3); end if;
  >   else write(4);
  >   if true write(5); end if;
  >   loop exit if true; end loop;
  >   write 6;
  > end;
  > package body q is end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:2:26: error: expected a component, found 'end'
  p.macro:3:38: error: expected a component or 'END', found '3'
  p.macro:4:5: error: expected ',', found 'b'
  p.macro:5:15: error: expected ';', found ':='
  p.macro:5:15: note: a variable starts as zero and takes no initial value: assign it after BEGIN
  p.macro:6:3: error: expected a declaration, found 'var'
  p.macro:6:3: note: a declaration starts with its name: n : integer;
  p.macro:7:7: error: expected a type, found ';'
  p.macro:8:17: error: expected ')', found ','
  p.macro:8:17: note: for more dimensions, write ARRAY (...) OF ARRAY (...) OF
  p.macro:9:23: error: expected ':=', found ';'
  p.macro:9:23: note: a constant needs a value
  p.macro:10:10: error: expected 'IS', found '='
  p.macro:11:3: error: expected a declaration, found '3'
  p.macro:12:3: error: expected a declaration, found 'function'
  p.macro:12:3: note: Macro has no functions: write a PROCEDURE with an OUT parameter
  p.macro:12:23: error: expected a statement, found 'end'
  p.macro:12:23: note: at least one must stand here; WRITE(""); does nothing
  p.macro:13:15: error: expected a name, found ')'
  p.macro:13:15: note: a procedure without parameters has no brackets
  p.macro:14:19: error: expected 'IN OUT', found 'inout'
  p.macro:15:30: error: expected 'IS', found 'begin'
  p.macro:17:11: error: expected an expression, found ')'
  p.macro:18:7: error: expected an expression, found ')'
  p.macro:18:7: note: a call without arguments has no brackets
  p.macro:20:14: error: expected 'IS', found ';'
  p.macro:20:14: note: ';' ends a header whose body comes later
  p.macro:22:18: error: expected 'BEGIN', found 'write'
  p.macro:26:3: error: expected a statement, found 'i'
  p.macro:26:3: note: a declaration stands before BEGIN, and an assignment takes ':='
  p.macro:27:3: error: expected a statement, found 'type'
  p.macro:27:3: note: a declaration stands before BEGIN
  p.macro:28:16: error: expected a statement, found 'begin'
  p.macro:28:16: note: IF and LOOP hold any number of statements, with no BEGIN
  p.macro:28:47: error: expected a statement, found 'else'
  p.macro:29:3: error: expected a statement, found 'else'
  p.macro:29:3: note: this 'else' is one too many
  p.macro:30:11: error: expected 'THEN', found 'write'
  p.macro:31:13: error: expected 'WHEN' or ';', found 'if'
  p.macro:32:9: error: expected '(', found '6'
  p.macro:32:9: note: the items stand in brackets
  p.macro:34:9: error: expected a name, found 'body'
  p.macro:34:9: note: a package is one piece: PACKAGE name IS headers BODY declarations BEGIN statements END;

All that stands outside a package is one error.

  $ cat >p.macro <<'EOF'
  > procedure main is begin write(1); end;
  > EOF
  $ macrame check p.macro
  p.macro:1:1: error: expected 'PACKAGE', found 'procedure'
      procedure main is begin write(1); end;
      ^~~~~~~~~
  p.macro:1:1: note: a program is a list of packages: PACKAGE name IS BODY declarations BEGIN statements END;
  [1]

Statements that Macro lacks. What is inside them is still checked.

  $ cat >p.macro <<'EOF'
  > package p is body i : integer; begin
  >   while i < 3 do i := i + 1; end while;
  >   again : for i in 1 .. 3 loop exit when j = 1; end loop;
  >   repeat i := 1.5; until i = 1;
  >   case i is when 1 => case i is when others => i := 2; end case; end case;
  >   null;
  >   break;
  >   return i;
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:2:3: error: Macro has no 'while' statement
  p.macro:2:3: note: the option --macros control adds it, in the form WHILE condition DO statements END WHILE;
  p.macro:3:11: error: Macro has no 'for' statement
  p.macro:3:11: note: the option --macros control adds it, in the form FOR i IN first .. last DO statements END FOR; where i is a declared variable
  p.macro:3:42: error: 'j' is not declared
  p.macro:4:3: error: Macro has no 'repeat' statement
  p.macro:4:3: note: the option --macros control adds it, in the form REPEAT statements UNTIL condition;
  p.macro:4:15: error: the value assigned must be integer, not float
  p.macro:4:15: note: a float never becomes an integer
  p.macro:5:3: error: Macro has no 'case' statement
  p.macro:5:3: note: the option --macros control adds it, in the form CASE value IS WHEN 1, 2 => statements WHEN OTHERS => statements END CASE;
  p.macro:5:23: error: Macro has no 'case' statement
  p.macro:5:23: note: the option --macros control adds it, in the form CASE value IS WHEN 1, 2 => statements WHEN OTHERS => statements END CASE;
  p.macro:6:3: error: 'null' is not declared
  p.macro:6:3: note: Macro has no empty statement; WRITE(""); does nothing
  p.macro:7:3: error: 'break' is not declared
  p.macro:7:3: note: did you mean 'EXIT'?
  p.macro:8:3: error: Macro has no 'return' statement
  p.macro:8:3: note: a procedure returns at its END, and gives results through OUT parameters

A statement that fails is no reason to doubt the next one on its line.

  $ cat >p.macro <<'EOF'
  > package p is body i : integer; begin i := ; i := 1 + ; j := 2; i := ( ; 3; end;
  > EOF
  $ macrame check p.macro 2>&1 | grep error
  p.macro:1:43: error: expected an expression, found ';'
  p.macro:1:54: error: expected an expression, found ';'
  p.macro:1:56: error: 'j' is not declared
  p.macro:1:71: error: expected an expression, found ';'
