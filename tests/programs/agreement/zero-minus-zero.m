// Zero minus an integer that is zero is a positive zero.
function main() {
  var i:int;
  input(i);
  output(0.0 - i, " ", 0.0 + -(i * 1.0), " ", -(0.0 + i), "\n");
}
