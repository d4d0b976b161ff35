// A variable stays in memory during a loop if a reference, an index or a callee may reach it.
var g:int;
var a:int[4];

function peek(depth:int):int { if (depth > 0) return peek(depth - 1); return g; }

function through_reference(var r:int, n:int) {
  var i:int;
  while (i < n) { g := g + 1; r := r * 2; i := i + 1; }
}

function through_index(k, n:int) {
  var i:int;
  while (i < n) { a[1] := a[1] + 1; a[k] := a[k] * 2; i := i + 1; }
}

function through_callee(n:int):int {
  var i, sum:int;
  while (i < n) { g := g + 1; sum := sum + peek(i); i := i + 1; }
  return sum;
}

function main() {
  var k, n:int;
  input(k, n);
  through_reference(g, n);
  through_index(k, n);
  output(g, " ", a[1], " ", through_callee(n), "\n");
}
