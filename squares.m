var a:int[99];
function main() {
  var i:int;
  while (i < 99) { a[i] := i * i; i := i + 1; }
}
