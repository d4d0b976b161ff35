// The edit distance of two random sequences, by dynamic programming over two rows.
var first, second:int[10001];

function min(x, y:int):int { if (x < y) return x; return y; }

function edit_distance(a, b:int[10001], n:int):int {
  var above, here:int[10001];
  var i, j:int;
  while (j <= n) { above[j] := j; j := j + 1; }
  i := 1;
  while (i <= n) {
    here[0] := i;
    j := 1;
    while (j <= n) {
      var best:int := above[j - 1];
      if (a[i] <> b[j]) best := best + 1;
      here[j] := min(here[j - 1] + 1, min(above[j] + 1, best));
      j := j + 1;
    }
    above := here;
    i := i + 1;
  }
  return above[n];
}

function main() {
  var size, seed, k:int;
  input(size);
  while (k < size) {
    k := k + 1;
    seed := (seed * 1103 + 12345) mod 1000003;
    first[k] := seed mod 4;
    second[k] := seed / 4 mod 4;
  }
  output(edit_distance(first, second, size), "\n");
}
