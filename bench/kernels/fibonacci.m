// Doubly recursive calls.
function fib(n:int):int {
  if (n < 2) return n;
  return fib(n - 1) + fib(n - 2);
}

function main() {
  var n:int;
  input(n);
  output(fib(n), "\n");
}
