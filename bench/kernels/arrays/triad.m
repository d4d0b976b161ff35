// Element-wise updates of real vectors that are passed by reference, and so may overlap.
var x, y, z:real[1000];

function triad(var a:real[1000], b, c:real[1000], scale:real, n:int) {
  var i:int;
  while (i < n) { a[i] := b[i] + scale * c[i]; i := i + 1; }
}

function main() {
  var n, rounds, i:int;
  input(n, rounds);
  while (i < n) { x[i] := i; y[i] := 1.0 / (i + 1); i := i + 1; }
  while (rounds > 0) {
    triad(z, x, y, 0.001, n);
    triad(y, y, z, -0.001, n);
    triad(x, z, y, 0.0005, n);
    rounds := rounds - 1;
  }
  output(x[n - 1], "\n");
}
