// An invariant that fails does so only if it is reached, and after the output that comes before it.
var a:int[5];

function main() {
  var n, far, zero, i, total:int;
  input(n, far, zero);
  while (i < zero) { total := total + a[far] + n / zero; i := i + 1; }
  while (i < n) { if (i > n) total := total + a[far] + n / zero; i := i + 1; }
  i := 0;
  while (i < n) { output("before\n"); total := total + n / zero + a[far]; i := i + 1; }
}
