// Press Run. Change anything, and the phases follow.
// Point at a line to see the code that it became.

function gcd(a, b: int): int {
  if (b = 0) return a;
  return gcd(b, a mod b);
}

function main() {
  var x, y: int;
  input(x, y);
  output("gcd(", x, ", ", y, ") = ", gcd(x, y), "\n");
}
