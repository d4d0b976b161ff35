Each pass does its job. `ir` prints the function f of standard input without value numbers; `count` counts lines.

  $ ir() { macrame show ir -w --lang m "$@" - | sed -n '/^function f(/,/^}/p' | sed 's/%[0-9]*/%/g; s/b[0-9][0-9]*/b/g'; }
  $ count() { ir | grep -c -e "$1" || true; }

Constants fold through variables and branches.

  $ echo 'function f():int { var x:int := 6; if (x > 5) x := x * 7; else x := 0; return x; }' | ir
  function f() -> int {
  b:
      return 42
  }

Equal values are computed once, and a store reaches a later load.

  $ echo 'var g:int; function f(a, b:int):int { g := a * b; return b * a - g; }' | ir
  function f(a: int, b: int) -> int {
  b:
      %: int = param 0
      %: int = param 1
      %: int = mul.checked %, %
      store.int [@g.0], %
      return 0
  }

An unused result goes, but its check stays.

  $ echo 'function f(a, b:int, x:real) { var y:real := x * x; var c:int := a + b; }' | ir
  function f(a: int, b: int, x: float) {
  b:
      %: int = param 0
      %: int = param 1
      %: float = param 2
      %: int = add.checked %, %
      return
  }

A store that is overwritten goes, unless a call may read it.

  $ echo 'var g:int; function f() { g := 1; g := 2; }' | count store
  1
  $ echo 'var g:int; function r(n:int) { if (n > g) r(n - 1); } function f() { g := 1; r(9); g := 2; }' | count store
  2

A variable that a callee never writes is not loaded again.

  $ echo 'var g, h:int; function w(n:int) { h := n; if (n > 0) w(n - 1); }
  >       function f():int { var x:int := g; w(5); return x - g; }' | ir
  function f() -> int {
  b:
      call w(5)
      return 0
  }

After inlining, variables passed by reference and small records live in registers.

  $ echo 'record point { x, y:int; }
  >       function swap(var a, b:int) { var t:int := a; a := b; b := t; }
  >       function f(n:int):int { var p:point; p.x := n; swap(p.x, p.y); return p.y; }' | ir
  function f(n: int) -> int {
  b:
      %: int = param 0
      return %
  }

A flag that is set and then tested leaves no phi.

  $ echo 'function f(n:int) { var odd:bool; if (n > 9) { output(1); odd := true; } if (odd) output(2); }' | count phi
  0

A short loop is written out, and its array disappears.

  $ echo 'function f(n:int):int { var a:int[3]; var i:int; while (i < 3) { a[i] := n; i := i + 1; } return a[2]; }' | ir
  function f(n: int) -> int {
  b:
      %: int = param 0
      return %
  }

Invariant code leaves a loop, and a global stays in a register until the loop ends.

  $ echo 'var g:real; function f(x:real, n:int) { var i:int; while (i < n) { g := g + x * x; i := i + 1; } }' | ir
  function f(x: float, n: int) {
  b:
      %: float = param 0
      %: int = param 1
      %: int = compare % > 0
      branch % ? b : b
  b:
      %: float = fmul %, %
      %: float = load.float [@g.0]
      jump b
  b: loop
      %: int = phi [b: 0] [b: %]
      %: float = phi [b: %] [b: %]
      %: float = fadd %, %
      %: int = add.exact.natural %, 1
      %: int = compare % > %
      branch % ? b : b
  b:
      jump b
  b:
      store.float [@g.0], %
      return
  b:
      return
  }

A check that the loop's bounds decide is gone. So is the counter's overflow check.

  $ echo 'var a:int[100]; function f() { var i:int; while (i < 100) { a[i] := i; i := i + 1; } }' | count check
  0
  $ echo 'var a:int[100]; function f() { var i:int; while (i <= 100) { a[i] := i; i := i + 1; } }' | count check
  1

With unknown bounds only the cold copy of the loop has checks, also for an index of several terms.

  $ echo 'var a:int[10000]; function f(row, n:int) { var j:int; while (j < n) { a[row * n + j] := 0; j := j + 1; } }' |
  > ir | grep -e loop -e check
      %: int = mul.checked %, %
  b: loop
  b: loop cold
      %: int = add.checked %, %
      check % in 0..9999

An index that a test in the loop protects keeps its check, and needs no second loop.

  $ echo 'var a:int[50]; function f(n, k:int) { var i:int; while (i < n) { if (i >= k) a[i - k] := 1; i := i + 1; } }' |
  > ir | grep -e loop -e 'check '
  b: loop
      check % in 0..49

Division by a constant needs no divide, and a remainder shares the quotient.

  $ echo 'function f(n:int) { output(n / 10, n mod 10); }' | ir
  function f(n: int) {
  b:
      %: int = param 0
      %: int = scale %, 3435973837 >> 35
      %: int = sar %, 31
      %: int = sub.exact %, %
      runtime write_int(%)
      %: int = mul.exact %, 10
      %: int = sub.exact %, %
      runtime write_int(%)
      return
  }
  $ echo 'function f(n:int):int { if (n < 0) return 0; return n mod 8; }' | count ' and '
  1

A small choice needs no branch, even with a checked sum in it.

  $ echo 'function f(a, b, c:int):int { var n:int := c; if (a < b) n := n + 1; return n; }' | ir
  function f(a: int, b: int, c: int) -> int {
  b:
      %: int = param 0
      %: int = param 1
      %: int = param 2
      %: int = compare % < %
      %: int = add.checked %, %
      return %
  }

Two arms that store to one element become one store.

  $ echo 'function f(var a:int[9], i, x:int) { a[i] := 0; if (x > i) a[i] := x; else a[i] := i; }' | count branch
  0

An element that one round stores and the next one loads passes in a register, so the loop only stores.

  $ echo 'function f(var a:int[99], n:int) { var i:int := 1; while (i < n) { a[i] := a[i - 1] * 3; i := i + 1; } }' |
  >   ir | sed -n '/loop$/,/branch/p' | grep -c -e load -e store
  1

A global's elements are as small as what is stored in them, unless a reference may bring something else.

  $ small='var a:int[9]; function g(i:int) { a[i] := i mod 100; } function f(i:int):int { return a[i] * a[0]; }'
  $ echo "$small" | count mul.checked
  0
  $ echo "$small function h(var x:int) { input(x); } function k() { h(a[3]); }" | count mul.checked
  1
  $ echo "$small function h(b:int[9]) { a := b; }" | count mul.checked
  1

For a C compiler, a division stays as it is.

  $ echo 'function f(c:int):int { var n:int := c; if (n > 5) n := 5; return n / 10; }' | ir -O2 | grep -c div
  1

A function too large for its loops to be copied still gives the right result.

  $ { echo 'var a:int[8]; function main() { var i, s:int; input(s);'
  >   for k in $(seq 3000); do echo "i := 0; while (i < s) { a[i] := (a[i] + $k) mod 97; i := i + 1; }"; done
  >   echo 'output(a[0], " ", a[7], "\n"); }'; } >huge.m
  $ echo 5 | macrame run huge.m; echo $((3000 * 3001 / 2 % 97))
  21 0
  21
