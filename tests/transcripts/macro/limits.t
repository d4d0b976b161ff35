Each kind of nesting may go 1,000 deep, and no deeper.

  $ nest() { python3 -c "import sys; n = int(sys.argv[1]); print('package p is body', $2, 'end;')" $1 >p.macro; macrame run p.macro 2>&1 | grep -v '^ '; }
  $ for n in 1000 1001; do nest $n "'begin writeln(' + '(' * n + '7' + ')' * n + ');'"; done
  7
  p.macro:1:1033: error: brackets are nested too deeply: the limit of nesting is 1000
  $ for n in 1000 1001; do nest $n "'begin' + ' if true then' * n + ' writeln(7);' + ' end if;' * n"; done
  7
  p.macro:1:13025: error: statements are nested too deeply: the limit of nesting is 1000
  $ for n in 999 1000; do nest $n "'procedure q is ' * n + 'begin writeln(7); end; ' + 'begin q; end; ' * (n - 1) + 'begin q;'"; done
  7
  p.macro:1:15004: error: declarations are nested too deeply: the limit of nesting is 1000
  $ for n in 1000 1001; do nest $n "'a :' + ' array(1..1) of' * n + ' integer; begin writeln(a' + '(1)' * n + ');'"; done
  p.macro:1:19: warning: 'a' is read but never set
  0
  p.macro:1:15023: error: types are nested too deeply: the limit of nesting is 1000

Chains have no limit: of operators, of prefixes, of branches, of fields and of private types.

  $ nest 30000 "'i : integer; begin i := 1; writeln(0' + ' + i' * n + ',' + ' -' * n + ' i,' + ' not' * n + ' true' + ' and i = 1 or i = 2' * n + ');'"
  300001true
  $ nest 5000 "'i : integer; begin i := 4321; if i = 0 then writeln(0);' + ''.join(f' elsif i = {k} then writeln({k});' for k in range(n)) + ' end if;'"
  4321
  $ nest 30000 "'type t0 is integer;' + ''.join(f' type t{k + 1} is record f : t{k}; end record;' for k in range(n)) + f' a, b : t{n}; begin a' + '.f' * n + ' := 7; b := a; writeln(b' + '.f' * n + ');'"
  7
  $ nest 30000 "'package q is' + ''.join(f' type t{k} is private;' for k in range(n + 1)) + ' v : t0; private' + ''.join(f' type t{k} is t{k + 1};' for k in range(n)) + f' type t{n} is integer; body begin writeln(v); end;'"
  0

The tree of a long chain is deep, and its indentation stops growing.

  $ nest 1000 "'begin writeln(0' + ' + 1' * n + ');'"; macrame show tree p.macro | wc -L
  1000
  523

One variable, and all static data, may take 1 GiB.

  $ cat >p.macro <<'EOF'
  > package p is body
  >   type half is array(1..134217728) of integer;
  >   type huge is array(-2000000000..2000000000) of array(1..2000000000) of float;
  >   a, b : half;
  >   c : boolean;
  >   procedure q is d, e : huge; begin write(1); end;
  > end;
  > EOF
  $ macrame check p.macro 2>&1 | grep -v '^ '
  p.macro:5:3: error: with this variable the static data is too large: the limit for all of it is 1 GiB
  p.macro:6:18: error: this variable is too large: the limit for one variable is 1 GiB

After 100 errors the compiler stops.

  $ nest 500 "'i : integer; begin' + '\n i := 1.5;' * n" | grep -c 'error:'
  100
