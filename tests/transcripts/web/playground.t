The playground works in a browser.

  $ node "$ROOT/tests/web/playground.test.mjs" "$MACRAME_BUILD/web" >report || cat report
