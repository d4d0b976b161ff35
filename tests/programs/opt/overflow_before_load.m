// Once x + 2147483000 has not overflowed, x is a good index. The load of a[x] must still wait for that check, even
// after the branch between them has been found to be always taken.
var a: int[1000];
function main() {
  var x, n, i, sum, t, least: int;
  input(x, n);
  while (i < n) { a[i] := i; i := i + 1; }
  if (n mod 10 > 20) least := n;
  i := 0;
  if (x >= 0)
    while (i < n) {
      sum := sum + i;
      t := x + 2147483000;
      if (t > least) sum := sum + a[x];
      i := i + 1;
    }
  output(sum, "\n");
}
