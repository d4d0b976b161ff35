Mistakes in the statements of the library `control` are reported where they were typed.

  $ macro() {
  >   printf 'PACKAGE p IS BODY i, em : integer; s : string; BEGIN\n%s\nEND;\n' "$1" >p.macro
  >   macrame run --macros control p.macro 2>&1 | grep -v '^ \| note: in this call'
  > }
  $ m() {
  >   printf 'function main() { var i:int;\n%s\n}\n' "$1" >p.m
  >   macrame run --macros control p.m 2>&1 | grep -v '^ \| note: in this call'
  > }

  $ macro 'WHILE i DO i := 1; END WHILE;'
  p.macro:2:7: error: a condition must be boolean, not integer
  $ macro 'WHILE i < 3 DO i := 1 END WHILE;'
  p.macro:2:22: error: expected ';', found 'END'
  $ macro 'WHILE i < 3 DO i := 1; ELSE i := 2; END WHILE;'
  p.macro:2:24: error: expected a statement, found 'ELSE'
  p.macro:2:24: note: this 'ELSE' is one too many
  $ macro 'WHILE i < 3 i := 1; END WHILE;'
  p.macro:2:21: error: the call of 'WHILE' does not match: in <balanced>, expected 'DO' or 'LOOP', found 'END'
  $ macro 'WHILE i < 3 DO i := 1; END WHILE'
  p.macro:2:1: error: unclosed call of 'WHILE': expected its closing word 'END' 'WHILE' ';' or 'END' 'LOOP' before the end of the text
  p.macro:2:24: note: this would close the call if ';' came next
  $ macro 'FOR i IN 1 .. 3 DO i := 1; END WHILE;'
  p.macro:2:1: error: unclosed call of 'FOR': expected its closing word 'END' 'FOR' ';' or 'END' 'LOOP' before the end of the text
  $ macro 'FOR i := 1 .. 3 DO END FOR;'
  p.macro:2:7: error: the call of 'FOR' does not match: in <control-name>, expected '(', '.' or 'IN', found ':'
  $ macro 'FOR k IN 1 .. 3 DO END FOR;'
  p.macro:2:5: error: 'k' is not declared
  $ macro 'FOR i IN 1 .. s DO END FOR;'
  p.macro:2:15: error: '>' cannot compare values of type string
  $ macro 'FOR i IN 1 .. 3 / em DO END FOR;'
  p.macro:1:22: warning: 'em' is read but never set
  p.macro:2:17: runtime error: division by zero
  $ macro 'REPEAT i := 1; UNTIL s;'
  p.macro:2:22: error: a condition must be boolean, not string
  $ macro 'CASE i IS WHEN 1 => WHEN s => WHEN 2, "two" => END CASE;'
  p.macro:2:26: error: cannot compare integer with string
  p.macro:2:39: error: cannot compare integer with string
  $ macro 'CASE k IS WHEN 1, 2 => WHEN 3 => END CASE;'
  p.macro:2:6: error: 'k' is not declared
  $ m 'for (i = 0; i < 3; i := i + 1) { }'
  p.m:2:8: error: expected ':=', found '='
  p.m:2:8: note: '=' compares, and ':=' gives a value
  $ m 'for (i := 0; i; i := i + 1) { output(j); }'
  p.m:2:14: error: a condition must be bool, not int
  p.m:2:38: error: 'j' is not declared
  $ m 'for (i := 0; i < 3; i := i + 1) output(i);'
  p.m:2:33: error: the call of 'for' does not match: expected '{', found 'output'
  $ m 'do { i := 1; } while (i);'
  p.m:2:23: error: the value assigned must be bool, not int

A mistake that shows only in the library's own text is reported at the word that was typed there, or else at the call.

  $ macro 'WHILE i < DO i := 1; END WHILE;'
  p.macro:2:11: error: expected an expression, found 'DO'
  $ macro 'FOR i IN 1 + .. 3 DO END FOR;'
  p.macro:2:14: error: expected an expression, found '..'
  $ macro $'WHILE i < 3 DO IF i = 0 THEN i := 1; -- no END IF\nEND WHILE;'
  p.macro:3:1: error: expected 'END IF', found 'END'
  p.macro:2:16: note: this 'IF' is still open
  $ macro 'CASE i IS WHEN OTHERS => i := 1; WHEN 1 => i := 2; END CASE;'
  p.macro:2:34: error: expected 'END IF', found 'WHEN'
  p.macro:2:34: note: ELSE is the last branch of an IF
  $ macro 'WHILE DO i := 1; END WHILE;'
  p.macro:2:1: error: expected an expression, found 'THEN'
  <control>:29:20: note: in this text, which the call writes
  $ m 'for (i := 0; i < 3; i := i + /* what? */) { }'
  p.m:2:41: error: expected an expression, found ')'

A missing bracket or closing word gets one error.

  $ macro 'WHILE i < 3 DO FOR i IN 1 .. 3 DO write((i); END FOR; END WHILE;'
  p.macro:2:44: error: expected ')', found ';'
  p.macro:2:40: note: this '(' is still open
  $ macro 'REPEAT write((i); UNTIL true;'
  p.macro:2:17: error: expected ')', found ';'
  p.macro:2:13: note: this '(' is still open
  $ macro 'WHILE i < 3 DO FOR i IN 1 .. 3 DO write(i); END WHILE;'
  p.macro:2:16: error: unclosed call of 'FOR': expected its closing word 'END' 'FOR' ';' or 'END' 'LOOP' before the end of the text

Errors come in the order in which they were typed, though the step is written after the body.

  $ m 'for (i := 0; i < 3; i := j) { output(k); }'
  p.m:2:26: error: 'j' is not declared
  p.m:2:38: error: 'k' is not declared

The subject of a CASE is checked and evaluated also if no choice is compared with it.

  $ macro 'CASE k IS WHEN OTHERS => END CASE;'
  p.macro:2:6: error: 'k' is not declared
  $ macro 'CASE 1 / i IS WHEN OTHERS => END CASE;'
  p.macro:1:19: warning: 'i' is read but never set
  p.macro:2:8: runtime error: division by zero

The subject of a CASE may be any expression, and SDM's own words may be names.

  $ macro 'FOR em IN 1 .. 2 DO CASE NOT em = 1 AND s = "" IS WHEN true => writeln("t"); WHEN false => writeln("f"); END CASE; END FOR;'
  p.macro:1:36: warning: 's' is read but never set
  f
  t

The statements write no extension of either language.

  $ cat >strict.macro <<'EOF'
  > PACKAGE p IS BODY i : integer; BEGIN
  >   FOR i IN 1 .. 3 DO CASE i IS WHEN 1, 3 => write("odd "); WHEN OTHERS => END CASE; END FOR;
  >   WHILE i > 2 DO i := i - 1; END WHILE;
  >   REPEAT i := i - 1; UNTIL i = 0;
  >   writeln(i);
  > END;
  > EOF
  $ macrame run --strict --macros control strict.macro
  odd odd 0
  $ cat >strict.m <<'EOF'
  > function halve(n:int):int {
  >   var rest:int := n;
  >   do { if (rest mod 2 = 1) return rest; rest := rest / 2; } while (true);
  > }
  > function main() { for (var i:int := 4; i < 7; i := i + 1) { do { output(halve(i), "\n"); } while (false); } }
  > EOF
  $ macrame run --strict --macros control strict.m
  1
  5
  3

A user's own macros load beside the library, and nest with its statements.

  $ echo "macro 'TWICE' '(' <balanced> ')' define '(2 * (' \$1 '))' endmacro" >twice.sdm
  $ echo 'PACKAGE p IS BODY BEGIN CASE TWICE(2) IS WHEN TWICE(1 + 1) => writeln("same"); END CASE; END;' >p.macro
  $ macrame run --macros control --macros twice.sdm p.macro
  same

The library's own text is no call of theirs, and their rule on letter case is not its own.

  $ echo "case sensitive; macro 'LOOP' 'IF' define 'broken' endmacro" >loop.sdm
  $ echo 'package p is body i : integer; begin while i < 2 do i := i + 1; end while; writeln(i); end;' >p.macro
  $ macrame run --macros control --macros loop.sdm p.macro
  2

Ada's loops, with labels and at the ends of the integers; and ranges of choices.

  $ macro 'outer: FOR i IN REVERSE 1 .. 9 LOOP WHILE true LOOP LOOP EXIT; END LOOP; EXIT outer WHEN i = 6; EXIT; END LOOP;
  >   write(i); END LOOP outer; FOR i IN 1 .. 0 LOOP write("x"); END LOOP; em := 4; writeln(em);'
  9874
  $ macro 'FOR i IN REVERSE -2147483648 .. -2147483647 LOOP writeln(i); END LOOP;'
  -2147483647
  -2147483648
  $ macro 'FOR i IN 0 .. 9 LOOP CASE i IS WHEN 1..2, 4, 6 .. 7 => write("a"); WHEN 9, 8 .. 3 => write("b");
  >   WHEN OTHERS => write("."); END CASE; END LOOP; writeln;'
  .aa.a.aa.b

Before DO, REVERSE may be a variable.

  $ echo 'PACKAGE p IS BODY i, reverse : integer; BEGIN FOR i IN reverse + 1 .. 2 DO writeln(i); END FOR; END;' >p.macro
  $ macrame run --macros control p.macro
  p.macro:1:22: warning: 'reverse' is read but never set
      PACKAGE p IS BODY i, reverse : integer; BEGIN FOR i IN reverse + 1 .. 2 DO writeln(i); END FOR; END;
                           ^~~~~~~
  1
  2
