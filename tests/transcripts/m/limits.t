A branch is one level of nesting with or without its braces, and an `else if` is none.

  $ nest() { python3 -c "import sys; n = int(sys.argv[1]); print('function main() {', $2, '}')" $1 >p.m; macrame run p.m 2>&1 | grep -v '^ '; echo; }
  $ for n in 1000 1001; do nest $n "'if (true) {' * n + 'output(7);' + '}' * n"; done
  7
  
  p.m:1:11029: error: statements are nested too deeply: the limit of nesting is 1000
  
  $ for n in 1000 1001; do nest $n "'{' * n + 'output(7);' + '}' * n"; done
  7
  
  p.m:1:1019: error: statements are nested too deeply: the limit of nesting is 1000
  
  $ for n in 1000 1001; do nest $n "'var a:int[1]; output(' + 'a[' * n + '0' + ']' * n + ');'"; done
  p.m:1:23: warning: 'a' is read but never set
  0
  
  p.m:1:2041: error: brackets are nested too deeply: the limit of nesting is 1000
  
  $ nest 1001 "'var a:int' + '[1]' * n + ';'"
  p.m:1:3028: error: types are nested too deeply: the limit of nesting is 1000
  
  $ nest 5000 "'var i:int := 4321;' + ''.join(f' if (i = {k}) output({k}); else' for k in range(n)) + ' output(0);'"
  4321
  

A result may be no larger than a variable.

  $ echo 'function f():real[200000000] { return f(); }' | macrame check --lang m - 2>&1 | grep -v '^ '
  <stdin>:1:10: error: the result of this function is too large: the limit for one variable is 1 GiB
  <stdin>:1:39: warning: 'f' calls itself on every path, so it never returns
  <stdin>:1:39: note: recursion needs a case that ends it
