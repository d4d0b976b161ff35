// Offsets, constants and bounds on both sides of 16 bits, in frames, records and globals.
record far { gap:int[8191]; a, b:int; more:int[8190]; c, d:int; x:real; }
var global:far;

function sum(f:far):int { return f.a + f.b + f.c + f.d; }

function fill(var f:far, n:int) {
  f.a := n + 32767;
  f.b := n - 32768;
  f.c := n + 65536;
  f.d := n - 32767;
  f.x := n / 2.0;
}

// The last arguments lie beyond a large frame.
function deep(depth, p, q, r, s:int, u, v, w:real):int {
  var first, second:far;
  fill(first, depth);
  second := first;
  if (w <> 3.0 or second.x * 2 <> depth) return -1;
  if (depth > 0) return deep(depth - 1, p, q, r, s + 1, u, v, w) + sum(second);
  return s + sum(second);
}

function main() {
  var bytes:char[70000];
  var n:int;
  input(n);
  fill(global, n);
  output(sum(global), " ", deep(n, 0, 0, 0, 10, 1.0, 2.0, 3.0), "\n");
  bytes[n + 69996] := 'z';
  output(bytes[69999], n < 32767, n > -32768, n + 32765 = 32768, n * 65537, "\n");
  output(bytes[n + 69997]);
}
