// Counting and replacing characters.
var text, copy:char[8000];

function main() {
  var n, rounds, seed, i, count:int;
  input(n, rounds);
  while (i < n) {
    seed := (seed * 1103 + 12345) mod 1000003;
    if (seed mod 5 = 0) text[i] := ' '; else text[i] := 'e';
    i := i + 1;
  }
  while (rounds > 0) {
    i := 0;
    while (i < n) { if (text[i] = ' ') copy[i] := '_'; else copy[i] := text[i]; i := i + 1; }
    i := 0;
    while (i < n) { if (copy[i] >= 'a' and copy[i] <= 'z') count := count + 1; i := i + 1; }
    text[rounds mod n] := ' ';
    rounds := rounds - 1;
  }
  output(count, "\n");
}
