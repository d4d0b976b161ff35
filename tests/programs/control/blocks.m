// The statements of the library `control`, nested in each other and in M's own. for (here) is no call.
record task { done, format: int; }

function root(n:int):int {
  for (var i:int := 0; ; i := i + 1) {
    if (i * i >= n) return i;
  }
  return 0;
}

function main() {
  var i, j:int;
  var t:task;
  for (i := 0; i < 3; i := i + 1) {
    var i:char := '{'; // hides the counter from the body alone
    output(i, '"', '\'', "} for (", ')'); /* } do { */
  }
  output("\n");

  if (i = 3) for (j := 0; j < 2; j := j + 1) { output("then "); } else for (;;) { }
  if (i = 0) do { output("never"); } while (true); else do { output("else "); } while (false);
  while (i > 1) for (; i > 1;) { i := i - 1; }
  output(i, "\n");

  do {
    j := 0;
    while (j < i) { j := j + 1; }
    while (false) j := 0;
    DO { t.done := t.done + j; } WHILE (t.done mod 2 = 1);
    For (t.format := 0; t.format < i; t.format := t.format + 1) { output(t.format); }
    i := i + 1;
  } while (root(i) < 3);
  output(" ", t.done, "\n");
}
