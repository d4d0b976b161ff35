// Without checks, a failing division or read is all that stands between the program and a wild address.
var a: int[10];
function main() {
  var far, divisor, i, sum: int;
  input(far, divisor);
  output("before\n");
  while (i < far) {
    sum := sum + i / divisor;
    sum := sum + a[far];
    i := i + 1;
  }
  output(sum, "\n");
}
