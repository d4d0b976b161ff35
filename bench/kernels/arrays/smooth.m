// A three-point stencil on integers, with a division, and a copy back.
var cells, next:int[6000];

function main() {
  var n, rounds, seed, i:int;
  input(n, rounds);
  while (i < n) {
    seed := (seed * 1103 + 12345) mod 1000003;
    cells[i] := seed - 500000;
    i := i + 1;
  }
  while (rounds > 0) {
    i := 1;
    while (i < n - 1) { next[i] := (cells[i - 1] + cells[i] + cells[i + 1]) / 3; i := i + 1; }
    i := 1;
    while (i < n - 1) { cells[i] := next[i]; i := i + 1; }
    cells[rounds mod n] := rounds;
    rounds := rounds - 1;
  }
  output(cells[n / 2], " ", cells[7], "\n");
}
