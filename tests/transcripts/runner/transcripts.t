The test runner must fail what is wrong. A transcript passes when its output and statuses are as written.

  $ run() { "$ROOT/tests/run.py" --build "$MACRAME_BUILD" "$@" | grep -v '^\(FAIL\|---\|+++\|@@\| \|$\)'; }
  $ cat >good.t <<'END'
  >   $ x=4; echo a$x; echo; printf 'b\r\nc' >&2; false
  >   a\d (re)
  > 
  >   b\x0d (esc)
  >   c (no-eol)
  >   [1]
  >   $ echo $? is the status
  >   1 * sta?us (glob)
  > END
  $ run good.t
  1 passed, 0 failed

A wrong line, a pattern that does not match and an unexpected status each show.

  $ printf '  $ echo one; echo 2; echo 3; (exit 4)\n  two\n  [a-z] (re)\n  \\d (re)\n' >bad.t
  $ run bad.t
  -  two
  -  [a-z] (re)
  +  one
  +  2
  +  [4]
  0 passed, 1 failed

An update keeps the patterns that match.

  $ run --update bad.t
  1 passed, 0 failed
  $ tail -n +2 bad.t
    one
    2
    \d (re)
    [4]

A transcript that leaves early or hangs fails, and so does a run of no tests.

  $ printf '  $ exit\n' >early.t; run early.t
  the shell ended early, at line 1: exit
  0 passed, 1 failed
  $ printf '  $ sleep 60\n' >slow.t; run --timeout 0.1 slow.t
  no end after 0.1 s; the last output:
  0 passed, 1 failed
  $ mkdir empty; "$ROOT/tests/run.py" empty
  0 passed, 0 failed
  [1]
