// Takeuchi's function: little but calls.
function tak(x, y, z:int):int {
  if (y >= x) return z;
  return tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y));
}

function main() {
  var x, y, z:int;
  input(x, y, z);
  output(tak(x, y, z), "\n");
}
