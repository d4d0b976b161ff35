// When the test before a loop fails, the loop still runs up to the round that is out of range.
var a:int[20];

function fill(first, last, step:int) {
  var i:int := first;
  while (i <= last) {
    a[i] := i;
    if (i > 16) output(i, " ");
    i := i + step;
  }
  output("done\n");
}

function main() {
  var first, last, step, k:int;
  while (k < 4) { input(first, last, step); fill(first, last, step); k := k + 1; }
}
