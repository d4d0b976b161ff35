// The processor's division faults on the least integer and -1. The remainder is 0, and the quotient is an overflow.
function main() {
  var least, divisor:int;
  input(least, divisor);
  output((least + 1) / divisor, " ", least mod divisor, " ", least mod -1, "\n");
  output(least / divisor, "\n");
}
