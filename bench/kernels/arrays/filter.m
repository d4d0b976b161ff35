// A filter of 24 taps over integer samples, and a running total of its output.
var samples, filtered:int[4024];
var taps:int[24];

function main() {
  var n, rounds, seed, i, k, check:int;
  input(n, rounds);
  while (i < n + 24) {
    seed := (seed * 1103 + 12345) mod 1000003;
    samples[i] := seed mod 2001 - 1000;
    taps[i mod 24] := seed mod 19 - 9;
    i := i + 1;
  }
  while (rounds > 0) {
    i := 0;
    while (i < n) {
      var sum:int;
      k := 0;
      while (k < 24) { sum := sum + taps[k] * samples[i + k]; k := k + 1; }
      filtered[i] := sum / 16;
      i := i + 1;
    }
    i := 1;
    while (i < n) { filtered[i] := filtered[i - 1] + filtered[i]; i := i + 1; }
    check := (check + filtered[n - 1]) mod 1000003;
    samples[rounds mod n] := check mod 1000;
    rounds := rounds - 1;
  }
  output(check, "\n");
}
