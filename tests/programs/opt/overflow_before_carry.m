// The element before the first would be loaded ahead of the loop, but its index exists only if j + k does.
var d: int[1000];
function main() {
  var k, n: int;
  var j: int := 2147483000;
  input(k, n);
  if (k >= 0)
    while (j < n) {
      var t: int := j + k;
      d[t - 2147482999] := d[t - 2147483000] + 1;
      j := j + 1;
    }
  output(d[5], "\n");
}
