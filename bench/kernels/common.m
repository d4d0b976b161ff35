// The longest common subsequence of two random sequences, by dynamic programming over a whole table.
var table:int[1001][1001];
var first, second:int[1001];

function main() {
  var n, rounds, seed, i, j, total:int;
  input(n, rounds);
  while (i <= n) {
    seed := (seed * 1103 + 12345) mod 1000003;
    first[i] := seed mod 4;
    second[i] := seed / 4 mod 4;
    i := i + 1;
  }
  while (rounds > 0) {
    i := 1;
    while (i <= n) {
      j := 1;
      while (j <= n) {
        if (first[i] = second[j]) table[i][j] := table[i - 1][j - 1] + 1;
        else if (table[i - 1][j] >= table[i][j - 1]) table[i][j] := table[i - 1][j];
        else table[i][j] := table[i][j - 1];
        j := j + 1;
      }
      i := i + 1;
    }
    total := total + table[n][n];
    first[rounds] := 0;
    rounds := rounds - 1;
  }
  output(total, "\n");
}
