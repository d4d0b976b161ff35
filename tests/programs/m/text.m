// Strings fill character arrays, and input reads each kind of item.
function exact(word:char[4]) { output(word, '|'); }
function roomy(word:char[9]) { output(word, word[8] = '\0', '|'); }
function name():char[6] { return "Ada"; }
function main() {
  var word:char[8] := "longest";
  exact("abc"); roomy("abc"); roomy("");
  word := "ab";
  output(word, word[3] = '\0', '|', name(), "|cut\0off", '\n');
  var full:char[2];
  full[0] := 'o'; full[1] := 'k';
  var n:int; var x:real; var c:char; var b:bool;
  word := "longest";
  input(n, x, c, b, word);
  output(full, '\t', n, ' ', x, ' ', c, ' ', b, ' ', word, word[5] = '\0', "\"\\\n");
}
