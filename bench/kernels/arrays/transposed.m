// A real matrix, and then its transpose, times a vector.
var a:real[220][220];
var x, y:real[220];

function main() {
  var n, rounds, i, j:int;
  input(n, rounds);
  while (i < n) {
    j := 0;
    while (j < n) { a[i][j] := 1.0 / (i + 2 * j + n); j := j + 1; }
    x[i] := i;
    i := i + 1;
  }
  while (rounds > 0) {
    i := 0;
    while (i < n) {
      var sum:real := 1.0;
      j := 0;
      while (j < n) { sum := sum + a[i][j] * x[j]; j := j + 1; }
      y[i] := sum;
      i := i + 1;
    }
    i := 0;
    while (i < n) {
      x[i] := 0.0;
      j := 0;
      while (j < n) { x[i] := x[i] + a[j][i] * y[j]; j := j + 1; }
      i := i + 1;
    }
    rounds := rounds - 1;
  }
  output(x[n - 1], "\n");
}
