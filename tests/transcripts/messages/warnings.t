Warnings of likely bugs. A line with nothing under it is a program that must not get one.

  $ try() { "$ROOT/tests/transcripts/messages/try.py" "$@"; }

A variable that is read and never set.

  $ try m ... <<'END'
  > function f() { var n : int; output(n); }
  > var a : int[2]; function f() { output(a[0]); }
  > var g : int; function f() { output(g); } function set() { g := 1; }
  > function set(var n : int) { n := 1; } function f() { var n : int; set(n); output(n); }
  > function f() { var n : int := 0; var unused : int; output(n); }
  > END
  function f() { var n : int; output(n); }
      warning: 'n' is read but never set
  var a : int[2]; function f() { output(a[0]); }
      warning: 'a' is read but never set
  var g : int; function f() { output(g); } function set() { g := 1; }
  function set(var n : int) { n := 1; } function f() { var n : int; set(n); output(n); }
  function f() { var n : int := 0; var unused : int; output(n); }
  $ try macro 'package p is ... end;' <<'END'
  > body n : integer; a : array(1..n) of integer; begin a(1) := 1;
  > type t is private; empty : t; private type t is integer; body begin write(empty);
  > END
  body n : integer; a : array(1..n) of integer; begin a(1) := 1;
      warning: 'n' is read but never set
  type t is private; empty : t; private type t is integer; body begin write(empty);

Recursion on every path.

  $ try m ... <<'END'
  > function f(n : int) : int { return n * f(n - 1); }
  > function f(n : int) { if (n > 0) f(n - 1); else if (n < 0) output(1, n); else f(0); }
  > function f(n : int) { if (n > 0) f(n - 1); else f(n + 1); }
  > function f(n : int) : bool { while (f(n)) output(n); return true; }
  > function f(n : int) : bool { output(f(n)); return true; }
  > function f(n : int) : int { if (n = 0) return 1; return f(n - 1); }
  > function f(n : int) : bool { return n = 0 or f(n - 1); }
  > function f(n : int) { var i : int := n; while (i > 0) { f(i - 1); i := i - 1; } }
  > END
  function f(n : int) : int { return n * f(n - 1); }
      warning: 'f' calls itself on every path, so it never returns [recursion needs a case that ends it]
  function f(n : int) { if (n > 0) f(n - 1); else if (n < 0) output(1, n); else f(0); }
  function f(n : int) { if (n > 0) f(n - 1); else f(n + 1); }
      warning: 'f' calls itself on every path, so it never returns [recursion needs a case that ends it]
  function f(n : int) : bool { while (f(n)) output(n); return true; }
      warning: 'f' calls itself on every path, so it never returns [recursion needs a case that ends it]
  function f(n : int) : bool { output(f(n)); return true; }
      warning: 'f' calls itself on every path, so it never returns [recursion needs a case that ends it]
  function f(n : int) : int { if (n = 0) return 1; return f(n - 1); }
  function f(n : int) : bool { return n = 0 or f(n - 1); }
  function f(n : int) { var i : int := n; while (i > 0) { f(i - 1); i := i - 1; } }
  $ try macro 'package p is body ... end;' <<'END'
  > procedure q(n : integer) is begin write(n); q(n - 1); end;
  > procedure q(n : integer) is begin loop exit when n = 0; q(n - 1); exit; end loop; end;
  > END
  procedure q(n : integer) is begin write(n); q(n - 1); end;
      warning: 'q' calls itself on every path, so it never returns [recursion needs a case that ends it]
  procedure q(n : integer) is begin loop exit when n = 0; q(n - 1); exit; end loop; end;

Loops that cannot end.

  $ try m 'var g : int := 0; function step() { g := g + 1; } function f(var r : int) { var i, t : int := 0; ... }' <<'END'
  > while (true) i := 1 - i;
  > while (i < 10) { t := t + i; output(t); }
  > while (true) output(i);
  > while (true) { i := i + 1; if (i > 9) return; }
  > while (i < 10) input(i);
  > while (g < 10) step();
  > while (g < 10) r := r + 1;
  > while (r < 10) g := g + 1;
  > END
  while (true) i := 1 - i;
      warning: this loop never ends, and does nothing that shows
  while (i < 10) { t := t + i; output(t); }
      warning: nothing in this loop changes its condition, so once it starts it never ends
  while (true) output(i);
  while (true) { i := i + 1; if (i > 9) return; }
  while (i < 10) input(i);
  while (g < 10) step();
  while (g < 10) r := r + 1;
  while (r < 10) g := g + 1;
  $ try macro 'package p is body i, t : integer; begin i := 0; t := 0; ... end;' <<'END'
  > loop i := 1 - i; end loop;
  > loop exit when i > 9; t := t + i; end loop;
  > loop exit when i > 9; t := t + 1; if t > 9 then exit; end if; end loop;
  > outer : loop loop i := i + 1; exit outer when i > 9; end loop; end loop;
  > loop read(i); end loop;
  > END
  loop i := 1 - i; end loop;
      warning: this loop never ends, and does nothing that shows
  loop exit when i > 9; t := t + i; end loop;
      warning: nothing in the loop changes this condition, so the loop ends at once or never
  loop exit when i > 9; t := t + 1; if t > 9 then exit; end if; end loop;
  outer : loop loop i := i + 1; exit outer when i > 9; end loop; end loop;
  loop read(i); end loop;

Unreachable code. What a constant condition turns off is left alone.

  $ try m 'function f(n : int) : int { ... }' <<'END'
  > return 1; output(n); output(n);
  > if (n > 0) return 1; else if (n < 0) return 2; else return 3; return 4;
  > while (true) { if (n > 0) return 1; } return 0;
  > if (true) return 1; return 2;
  > if (false) output(n); return 2;
  > if (true) return 1;
  > if (n > 0) return 1;
  > END
  return 1; output(n); output(n);
      warning: this statement is unreachable [no path goes on past this one]
  if (n > 0) return 1; else if (n < 0) return 2; else return 3; return 4;
      warning: this statement is unreachable [no path goes on past this one]
  while (true) { if (n > 0) return 1; } return 0;
      warning: this statement is unreachable [no path goes on past this one]
  if (true) return 1; return 2;
  if (false) output(n); return 2;
  if (true) return 1;
  if (n > 0) return 1;
      warning: 'f' can reach its end without returning a value
  $ try macro 'package p is body begin ... end;' <<'END'
  > loop exit; write(1); end loop;
  > loop write(1); end loop; write(2);
  > END
  loop exit; write(1); end loop;
      warning: this statement is unreachable [no path goes on past this one]
  loop write(1); end loop; write(2);
      warning: this statement is unreachable [no path goes on past this one]

With -Wall: names that are not used or that hide others, and values that may not be set yet.

  $ try m '... function main() { f(1); }' -Wall <<'END'
  > function f(n : int) { var a : int; var b : int := 1; const c : int := 2; }
  > record r { x : int; } function g() { g(); } function f(n : int) { output(n); }
  > var n : int := 1; function f(n : int) { { var n : int := 2; output(n); } output(n); }
  > function f(output : int) { var n : int := output; input(n); if (n > 0) return; }
  > function f(n : int) { var a : int; if (n > 0) a := 1; output(a); }
  > function f(n : int) { var a : int; while (n > a) a := 1; }
  > function f(n : int) { var a : int; if (n > 0) a := 1; else if (n < 0) return; else input(a); output(a); }
  > function set(var v : int) : bool { v := 1; return true; } function f(n : int) { var a : int; if (n > 0 or set(a)) output(a); }
  > function set(var v : int) : bool { v := 1; return true; } function f(n : int) { var a : int; if (set(a) and n > 0) output(a); }
  > END
  function f(n : int) { var a : int; var b : int := 1; const c : int := 2; }
      warning: 'n' is never used
      warning: 'a' is never used
      warning: 'b' is set, but its value is never used
      warning: 'c' is never used
  record r { x : int; } function g() { g(); } function f(n : int) { output(n); }
      warning: 'r' is never used
      warning: 'g' is never used
      warning: 'g' calls itself on every path, so it never returns [recursion needs a case that ends it]
  var n : int := 1; function f(n : int) { { var n : int := 2; output(n); } output(n); }
      warning: 'n' is set, but its value is never used
      warning: 'n' hides an outer declaration of that name [the hidden one is declared here]
      warning: 'n' hides an outer declaration of that name [the hidden one is declared here]
  function f(output : int) { var n : int := output; input(n); if (n > 0) return; }
      warning: 'output' hides the predefined meaning of that name
  function f(n : int) { var a : int; if (n > 0) a := 1; output(a); }
      warning: 'a' may be read here before it is set ['a' is declared here]
  function f(n : int) { var a : int; while (n > a) a := 1; }
      warning: 'a' may be read here before it is set ['a' is declared here]
  function f(n : int) { var a : int; if (n > 0) a := 1; else if (n < 0) return; else input(a); output(a); }
  function set(var v : int) : bool { v := 1; return true; } function f(n : int) { var a : int; if (n > 0 or set(a)) output(a); }
      warning: 'a' may be read here before it is set ['a' is declared here]
  function set(var v : int) : bool { v := 1; return true; } function f(n : int) { var a : int; if (set(a) and n > 0) output(a); }
  $ try macro 'package p is ... end;' -Wall <<'END'
  > procedure inc(r : out integer); body procedure inc(r : out integer) is begin r := r + 1; end;
  > shown : integer; body type t is integer; procedure q is begin write(1); end; begin again : loop exit; end loop;
  > body i, j : integer; begin loop read(j); exit when j = 0; i := j; end loop; write(i);
  > body i : integer; begin loop read(i); exit when i = 0; end loop; write(i);
  > body n : integer; procedure q is a : array(1..n) of integer; begin read(a(1)); write(a(1)); end; begin read(n); q;
  > body i : integer; procedure q(k : in out integer) is begin k := k + 1; end; begin q(i);
  > END
  procedure inc(r : out integer); body procedure inc(r : out integer) is begin r := r + 1; end;
      warning: 'r' may be read here before it is set [as an OUT formal, 'r' starts as zero; IN OUT brings in the caller's value]
  shown : integer; body type t is integer; procedure q is begin write(1); end; begin again : loop exit; end loop;
      warning: 't' is never used
      warning: 'q' is never used
      warning: 'again' is never used
  body i, j : integer; begin loop read(j); exit when j = 0; i := j; end loop; write(i);
      warning: 'i' may be read here before it is set ['i' is declared here]
  body i : integer; begin loop read(i); exit when i = 0; end loop; write(i);
  body n : integer; procedure q is a : array(1..n) of integer; begin read(a(1)); write(a(1)); end; begin read(n); q;
  body i : integer; procedure q(k : in out integer) is begin k := k + 1; end; begin q(i);
      warning: 'i' may be read here before it is set ['i' is declared here]

What a macro's definition writes gets no warning, but its arguments do.

  $ cat >noisy.mg <<'END'
  > @noisy[{ var unused, never, i : int; output(never); while (i < 0) { } &1 return; output(0); }]
  > END
  $ try m 'function main() { var i : int := 1; output(i); ... }' -Wall --macros noisy.mg <<'END'
  > $noisy[output(1);] output(2);
  > $noisy[var mine : int; output(mine);]
  > END
  $noisy[output(1);] output(2);
  $noisy[var mine : int; output(mine);]
      warning: 'mine' is read but never set [in this call of 'noisy']

The examples are clean.

  $ cd "$ROOT/examples" && for program in */*.m */*.macro; do
  >   (cd "${program%/*}" && name=${program#*/} && macrame check -Wall $(cat "${name%.*}.flags" 2>/dev/null) "$name")
  > done
