// Quicksort of random integers.
var items:int[1000000];

function swap(var x, y:int) { var kept:int := x; x := y; y := kept; }

function sort(var a:int[1000000], low, high:int) {
  var i:int := low;
  var j:int := high;
  const pivot:int := a[(low + high) / 2];
  while (i <= j) {
    while (a[i] < pivot) i := i + 1;
    while (a[j] > pivot) j := j - 1;
    if (i <= j) { swap(a[i], a[j]); i := i + 1; j := j - 1; }
  }
  if (low < j) sort(a, low, j);
  if (i < high) sort(a, i, high);
}

function main() {
  var size, rounds, seed, checksum:int;
  input(size, rounds);
  while (rounds > 0) {
    var k:int;
    while (k < size) {
      seed := (seed * 1103 + 12345) mod 1000003;
      items[k] := seed;
      k := k + 1;
    }
    sort(items, 0, size - 1);
    checksum := checksum + items[size / 3];
    rounds := rounds - 1;
  }
  output(checksum, "\n");
}
