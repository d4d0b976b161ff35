// Two arrays of one record never meet, but the last element of one is no stranger to an index into it.
record both { left: int[4]; right: int[4]; }
var r: both;
function main() {
  var i, j: int;
  input(i, j);
  r.left[3] := 1;
  r.right[0] := 2;
  r.left[i] := 10;
  r.right[j] := 20;
  output(r.left[3], " ", r.right[0], " ", r.left[i], "\n");
}
