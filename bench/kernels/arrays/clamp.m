// Conditional assignments to integers and to reals.
var level, change:int[4000];
var weight, limit:real[4000];

function main() {
  var n, rounds, seed, i:int;
  input(n, rounds);
  while (i < n) {
    seed := (seed * 1103 + 12345) mod 1000003;
    change[i] := seed mod 41 - 20;
    limit[i] := seed mod 100;
    i := i + 1;
  }
  while (rounds > 0) {
    i := 0;
    while (i < n) {
      var sum:int := level[i] + change[i];
      if (sum > 255) level[i] := 0;
      else if (sum < 0) level[i] := 255;
      else level[i] := sum;
      i := i + 1;
    }
    i := 0;
    while (i < n) {
      if (weight[i] < limit[i]) weight[i] := weight[i] + 1.5;
      else weight[i] := weight[i] * 0.5;
      i := i + 1;
    }
    rounds := rounds - 1;
  }
  output(level[1], " ", level[n - 1], " ", weight[n - 1], "\n");
}
