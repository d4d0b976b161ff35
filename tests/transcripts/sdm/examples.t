The examples for other languages are expanded, compiled and run.

  $ cp -r "$ROOT"/examples/sdm/* .
  $ macrame expand --cards --macros structured.sdm collatz.f -o plain.f
  $ sed -n '7,22p' plain.f
  90005 CONTINUE
        N = START
        STEPS = 0
  90002 IF (.NOT. (N .NE. 1)) GO TO 90003
        IF (.NOT. (MOD(N, 2) .EQ. 0)) GO TO 90000
        N = N / 2
        GO TO 90001
  90000 CONTINUE
        N = 3 * N + 1
  90001 CONTINUE
  C         A comment keeps its column, and WHILE in it is no call.
        STEPS = STEPS + 1
        GO TO 90002
  90003 CONTINUE
        IF (.NOT. (STEPS .GT. MOST)) GO TO 90004
        MOST = STEPS
  $ gfortran plain.f -o collatz && ./collatz
  Starting at 871 it takes 178 steps until 1

  $ macrame expand --line-directives --macros foreach.sdm calculator.c -o plain.c
  $ cc -std=c11 -Wall -Wextra -Werror plain.c -o calculator
  $ ./calculator 3 4 plus 2 x 5 - stop 1 plus
  9
  $ ./calculator help
  plus
  minus
  times
  $ ./calculator 1 plus
  the stack does not match "plus"
  [1]

The C compiler's messages name the user's own lines.

  $ sed -i 's/puts(name)/puts(nmae)/' calculator.c
  $ macrame expand --line-directives --macros foreach.sdm calculator.c -o plain.c
  $ cc -c plain.c 2>&1 | grep -o '^[a-z.]*:[0-9]*:[0-9]*: error' | cut -d: -f1,2
  calculator.c:19

The Makefile builds a program with defer, an enumeration and assert, and builds it again only when a definition changes.

  $ cd c; unset MAKEFLAGS MAKELEVEL
  $ make -s CFLAGS='-std=c11 -Wall -Wextra -Werror -fsanitize=address'
  $ printf 'Room 101, now!\n' >sample; ./census sample
  letter 7
  digit  3
  blank  3
  other  2
  $ ./census one two
  census.c:15: assertion failed: count == 2
      count = 3
  [1]
  $ grep -o 'f[a-z]*(totals);\|fclose(file);' census.plain.c
  free(totals);
  fclose(file);
  $ make -q; echo $?
  0
  $ touch -d tomorrow ../foreach.sdm; make -q 2>/dev/null; echo $?
  1

The functions for Macro write no extension of the language, and RETURN leaves the loops of `control` too.

  $ cd ..; macrame run --strict -Wall --macros function.sdm fractions.macro
  7381/2520
  $ cat >p.macro <<'EOF'
  > PACKAGE p IS BODY n : integer;
  >   FUNCTION Root RETURN integer IS i : integer; BEGIN
  >     FOR i IN 1 .. n LOOP IF i * i > n THEN RETURN i - 1; END IF; END LOOP;
  >   END Root;
  > BEGIN n := 50; LET n := Root; WRITELN(n); END;
  > EOF
  $ macrame run --macros control --macros function.sdm p.macro
  7
