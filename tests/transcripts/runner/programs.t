The runner must fail a program whose output, messages or status differ. It looks for programs in its own checkout.

  $ mkdir -p tests/programs; cp -R "$ROOT/tests/run.py" "$ROOT/tests/runner" tests; cd tests/programs
  $ run() { ../run.py --build "$MACRAME_BUILD" "$@" | grep -v '^\(---\|+++\|@@\| \|$\)'; }
  $ echo 'function main():int { var x:real; input(x); output(x, "\n"); return 4; }' >p.m
  $ echo 0.1 >p.in; echo 'native-O0 mips-* !mips-O1' >p.configs
  $ run p.m --only native
  FAIL tests/programs/p.m native-O0
  there is no p.out; --update writes it
  0 passed, 1 failed
  $ run p.m --update; cat p.out p.status
  2 passed, 0 failed
  0.1
  4

Each configuration is held to the expected result.

  $ echo 0.2 >p.out; echo warning >p.err; rm p.status; run p.m
  FAIL tests/programs/p.m native-O0
  -0.2
  +0.1
  -warning
  status 4, expected 0
  FAIL tests/programs/p.m mips-O0
  -0.2
  +0.1
  -warning
  status 4, expected 0
  0 passed, 2 failed

A misspelt configuration would leave a program out.

  $ echo nativ >p.configs; run p.m
  tests/programs/p.configs: no configuration matches nativ
  [1]

A page's examples must print what it shows.

  $ printf '```m file=a.txt\none\ntwo\nthree\n```\n```console\n$ cat a.txt\n...\nthree\n```\n```sh\n$ echo no\n```\n' >a.md
  $ run a.md
  1 passed, 0 failed
  $ sed -i 's/^\.\.\.$/two/' a.md; run a.md
  FAIL tests/programs/a.md
  +one
  0 passed, 1 failed
