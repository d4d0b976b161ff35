// Insertion sort as a beginner writes it: functions without parameters that share global variables.
var a:int[50000];
var n, i, j, key, seed, moves:int;

function fill() {
  i := 0;
  while (i < n) {
    seed := (seed * 1103 + 12345) mod 1000003;
    a[i] := seed;
    i := i + 1;
  }
}

function insert() {
  key := a[i];
  j := i - 1;
  while (j >= 0 and a[j] > key) {
    a[j + 1] := a[j];
    moves := moves + 1;
    j := j - 1;
  }
  a[j + 1] := key;
}

function main() {
  input(n);
  fill();
  i := 1;
  while (i < n) { insert(); i := i + 1; }
  output(moves, " ", a[n / 2 - 1], "\n");
}
