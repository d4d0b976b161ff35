// Text work on characters: counts words, doubled letters and the places of a pattern.
var text:char[250000];

function occurrences(pattern:char[4], length:int):int {
  var at, found:int;
  while (at + 3 <= length) {
    var k:int;
    while (k < 3 and text[at + k] = pattern[k]) k := k + 1;
    if (k = 3) found := found + 1;
    at := at + 1;
  }
  return found;
}

function main() {
  const letters:char[17] := "etaoin shr dlu e";
  var length, rounds, seed, words, doubles, found:int;
  input(length, rounds);
  while (rounds > 0) {
    var i:int;
    while (i < length) {
      if (i mod 8 = rounds mod 8) seed := (seed * 1103 + 12345) mod 1000003;
      text[i] := letters[(seed + i * 7) mod 16];
      i := i + 1;
    }
    i := 1;
    while (i < length) {
      if (text[i] = ' ' and text[i - 1] <> ' ') words := words + 1;
      if (text[i] = text[i - 1]) doubles := doubles + 1;
      i := i + 1;
    }
    found := found + occurrences("the", length);
    rounds := rounds - 1;
  }
  output(words, " ", doubles, " ", found, "\n");
}
