// The sieve of Eratosthenes, over a slightly smaller range in each round.
var composite:bool[1000001];

function count_primes(limit:int):int {
  var i, count:int;
  while (i <= limit) { composite[i] := false; i := i + 1; }
  i := 2;
  while (i <= limit) {
    if (not composite[i]) {
      count := count + 1;
      var j:int := i + i;
      while (j <= limit) { composite[j] := true; j := j + i; }
    }
    i := i + 1;
  }
  return count;
}

function main() {
  var size, rounds, total:int;
  input(size, rounds);
  while (rounds > 0) {
    total := total + count_primes(size - rounds);
    rounds := rounds - 1;
  }
  output(total, "\n");
}
