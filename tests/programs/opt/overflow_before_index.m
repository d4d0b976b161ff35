// The index is in range because x + 100 has not overflowed. It may not become (x + 97) / 2^25, and leave the loop.
var rows: int[64][2000];
function main() {
  var x, n, i, sum, t: int;
  input(x, n);
  while (i < n) { rows[i][0] := i; i := i + 1; }
  i := 0;
  if (x >= 0)
    while (i < n) {
      sum := sum + i;
      t := x + 100;
      if (n mod 10 > 20) t := 5;
      sum := sum + rows[(t - 3) / 33554432][0];
      i := i + 1;
    }
  output(sum, "\n");
}
