// Two addresses can be the same sum of bytes, or the same modulo 2^32, while only one has its indices in range.
var grid: int[10][100];
var a, flags: int[100];
function put(const r, j: int) {
  if (r >= 0 and r < 9 and j >= 0 and j < 200) {
    if (j >= 100) grid[r + 1][j - 100] := 1; else grid[r][j] := 2;
  }
}
function main() {
  var r, j, i: int;
  input(r, j, flags[7]);
  put(r, j);
  put(r, j + 100);
  output(grid[3][5], " ", grid[4][5], "\n");
  while (i < 100) {
    if (flags[i] > 0) a[i + 1073741824] := 1;
    a[i] := a[i] + 2;
    i := i + 1;
  }
  output(a[7], "\n");
}
