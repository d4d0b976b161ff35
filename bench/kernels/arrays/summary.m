// A sum, a maximum and a count, each in a loop of its own over one array.
var data:int[20000];

function sum(a:int[20000], n:int):int {
  var i, total:int;
  while (i < n) { total := total + a[i]; i := i + 1; }
  return total;
}

function greatest(a:int[20000], n:int):int {
  var i:int := 1;
  var best:int := a[0];
  while (i < n) { if (a[i] > best) best := a[i]; i := i + 1; }
  return best;
}

function count_above(a:int[20000], n, limit:int):int {
  var i, count:int;
  while (i < n) { if (a[i] > limit) count := count + 1; i := i + 1; }
  return count;
}

function main() {
  var n, rounds, seed, i, check:int;
  input(n, rounds);
  while (i < n) {
    seed := (seed * 1103 + 12345) mod 1000003;
    data[i] := seed mod 20001 - 9000;
    i := i + 1;
  }
  while (rounds > 0) {
    check := (check + sum(data, n) + greatest(data, n) + count_above(data, n, rounds)) mod 1000003;
    data[rounds mod n] := check mod 12000;
    rounds := rounds - 1;
  }
  output(check, "\n");
}
