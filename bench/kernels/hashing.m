// A hash table with open addressing, whose size is a prime.
const slots:int := 65521;
var keys, counts:int[65521];
var probes:int;

function find(key:int):int {
  var at:int := key * 31 mod slots;
  while (counts[at] <> 0 and keys[at] <> key) {
    at := (at + 1) mod slots;
    probes := probes + 1;
  }
  return at;
}

function main() {
  var size, rounds, seed, repeats:int;
  input(size, rounds);
  while (rounds > 0) {
    var k:int;
    while (k < slots) { counts[k] := 0; k := k + 1; }
    k := 0;
    while (k < size) {
      seed := (seed * 1103 + 12345) mod 1000003;
      const slot:int := find(seed / 4);
      keys[slot] := seed / 4;
      repeats := repeats + counts[slot];
      counts[slot] := counts[slot] + 1;
      k := k + 1;
    }
    rounds := rounds - 1;
  }
  output(probes, " ", repeats, "\n");
}
