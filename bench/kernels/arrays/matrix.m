// Products of real matrices that are passed as parameters.
var a, b, c:real[250][250];

function multiply(x, y:real[250][250], var z:real[250][250], n:int) {
  var i:int;
  while (i < n) {
    var j:int;
    while (j < n) {
      var sum:real;
      var k:int;
      while (k < n) { sum := sum + x[i][k] * y[k][j]; k := k + 1; }
      z[i][j] := sum;
      j := j + 1;
    }
    i := i + 1;
  }
}

function main() {
  var size, rounds, row:int;
  var trace:real;
  input(size, rounds);
  while (row < size) {
    var column:int;
    while (column < size) {
      a[row][column] := (row - column) / 100.0;
      b[row][column] := 1.0 / (row + column + 1);
      column := column + 1;
    }
    row := row + 1;
  }
  while (rounds > 0) {
    multiply(a, b, c, size);
    trace := trace + c[rounds][rounds];
    a[rounds - 1][0] := trace;
    rounds := rounds - 1;
  }
  output(trace, "\n");
}
