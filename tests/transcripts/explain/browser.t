The page in headless Chromium.

  $ node "$ROOT/tests/explain/page.test.mjs" >report || cat report
