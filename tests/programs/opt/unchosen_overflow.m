// When a branch becomes a select, the arm that is not chosen cannot overflow, and the chosen one still does.
function main() {
  var n, k:int;
  while (k < 3) {
    input(n);
    if (n mod 2 = 0) n := n / 2; else n := 3 * n + 1;
    output(n, "\n");
    k := k + 1;
  }
}
