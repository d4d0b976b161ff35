// Products of integer matrices of a constant size, row by row.
var a, b, c:int[200][200];

function multiply() {
  var i, j, k:int;
  while (i < 200) {
    j := 0;
    while (j < 200) { c[i][j] := 0; j := j + 1; }
    k := 0;
    while (k < 200) {
      j := 0;
      while (j < 200) { c[i][j] := c[i][j] + a[i][k] * b[k][j]; j := j + 1; }
      k := k + 1;
    }
    i := i + 1;
  }
}

function main() {
  var rounds, seed, i, trace:int;
  input(rounds);
  while (i < 200 * 200) {
    seed := (seed * 1103 + 12345) mod 1000003;
    a[i / 200][i mod 200] := seed mod 201 - 100;
    b[i / 200][i mod 200] := seed / 201 mod 201 - 100;
    i := i + 1;
  }
  while (rounds > 0) {
    multiply();
    trace := trace + c[rounds][rounds];
    a[rounds - 1][0] := trace mod 100;
    rounds := rounds - 1;
  }
  output(trace, "\n");
}
