// SPIM traps if an ordering comparison meets a NaN. Each relation is used as a value and as a condition.
function compare(a, b:real) {
  output(a < b, " ", a <= b, " ", a > b, " ", a >= b, " ", a = b, " ", a <> b, " ");
  if (a < b) output("<");
  if (not (a <= b)) output("!<=");
  if (a > b or a >= b) output(">=");
  if (a <> b) output("<>");
  output("\n");
}

function main() {
  var zero:real;
  input(zero);
  compare(zero / zero, 1.0);
  compare(1.0, zero / zero);
  compare(-zero, zero);
  compare(-1 / zero, 1 / zero);
  output(zero / zero, " ", 1 / zero, " ", -1 / zero, " ", -zero, " ", 123000000045.0 + zero, "\n");
}
