// Round k leaves d[k] as it found it, but loads it while it is changed.
var d, seen, flags: int[100];
function main() {
  var k, n, j: int;
  input(k, n);
  while (j < 100) { flags[j] := j mod 2; j := j + 1; }
  j := 0;
  if (k >= 0 and k < 100)
    while (j < n) {
      if (flags[j] > 0) d[j] := d[j] + 1;
      seen[j] := d[k];
      if (flags[j] > 0) d[j] := d[j] - 1;
      j := j + 1;
    }
  output(seen[k - 1], seen[k], seen[k + 1], "\n");
}
