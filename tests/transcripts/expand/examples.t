The static site: sections number themselves, and fill the contents that stand before them.

  $ cp -r "$ROOT"/examples/gpm/* "$ROOT"/examples/mg/* .
  $ for page in index pruning; do
  >   macrame expand --chars '[|]{}^' --comment '`' --macros site/layout.gpm site/$page.txt -o $page.html
  > done
  $ cat index.html
  <!DOCTYPE html>
  <html lang="en">
  <meta charset="utf-8">
  <title>Welcome - The Pocket Orchard</title>
  <nav><b>Home</b> <a href="pruning.html">Pruning</a></nav>
  <h1>Welcome</h1>
  <ol><li><a href="#s1">Why small trees</a></li><li><a href="#s2">Where to start</a></li></ol>
  <h2 id="s1">1. Why small trees</h2>
  <p>The Pocket Orchard is about fruit in a few square metres; a dwarf apple costs $30, and bears in its third year.</p>
  <h2 id="s2">2. Where to start</h2>
  <p>Plant in November, then read about <a href="pruning.html">pruning</a>.</p>
  </html>
  $ grep nav pruning.html
  <nav><a href="index.html">Home</a> <b>Pruning</b></nav>

Recursive programs in the 1965 dialect.

  $ macrame expand --dialect strachey --comment '#' hanoi.gpm
  disc 1 from left to right
  disc 2 from left to middle
  disc 1 from right to middle
  disc 3 from left to right
  disc 1 from middle to left
  disc 2 from middle to right
  disc 1 from left to right
  $ macrame expand --dialect strachey --comment '#' primes.gpm
  Primes: 2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59

The tables for C.

  $ macrame expand --macros tables.mg operators.c.in | sed -n '4,16p'
  enum { OP_PLUS, OP_MINUS, OP_TIMES, OP_POWER, OPERATOR_COUNT };
  
  static const struct {
      const char *spelling;
      int precedence;
  } operators[] = {
      [OP_PLUS] = {"+", 1},
      [OP_MINUS] = {"-", 1},
      [OP_TIMES] = {"*", 2},
      [OP_POWER] = {"**", 3},
  };
  
  static const char ones[] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4, };
  $ macrame expand --line-directives --macros tables.mg operators.c.in -o operators.c
  $ cc -Wall -Werror operators.c -o operators && ./operators
  + binds at 1
  - binds at 1
  * binds at 2
  ** binds at 3
  13 has 3 ones
