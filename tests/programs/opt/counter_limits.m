// Counters at the ends of the integers: a test for equality that the counter starts beyond, and a last step too far.
var a:int[40];

function main() {
  var i, j, limit:int;
  input(i, limit);
  while (i <> limit and j < 12) { a[j] := i; i := i + 1; j := j + 1; }
  output(a[11], "\n");
  input(i, limit);
  j := 0;
  while (i <= limit) { a[j] := i; j := j + 1; i := i + 1; }
  output("not reached\n");
}
