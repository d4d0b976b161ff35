The examples for other languages are expanded, compiled and run.

  $ cp "$ROOT"/examples/sdm/* .
  $ macrame expand --cards --macros structured.sdm collatz.f -o plain.f
  $ sed -n '7,22p' plain.f
  $ gfortran plain.f -o collatz && ./collatz

  $ macrame expand --line-directives --macros foreach.sdm calculator.c -o plain.c
  $ cc -std=c11 -Wall -Wextra -Werror plain.c -o calculator
  $ ./calculator 3 4 plus 2 x 5 - stop 1 plus
  $ ./calculator help
  $ ./calculator 1 plus

The C compiler's messages name the user's own lines.

  $ sed -i 's/puts(name)/puts(nmae)/' calculator.c
  $ macrame expand --line-directives --macros foreach.sdm calculator.c -o plain.c
  $ cc -c plain.c 2>&1 | grep -o '^[a-z.]*:[0-9]*:[0-9]*: error' | cut -d: -f1,2
