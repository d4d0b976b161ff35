// Escape times over the Mandelbrot set: reals in registers.
function escape(cx, cy:real, limit:int):int {
  var x, y:real;
  var steps:int;
  while (steps < limit and x * x + y * y <= 4.0) {
    const next:real := x * x - y * y + cx;
    y := 2.0 * x * y + cy;
    x := next;
    steps := steps + 1;
  }
  return steps;
}

function main() {
  var size, limit, row, total:int;
  input(size, limit);
  while (row < size) {
    var column:int;
    while (column < size) {
      total := total + escape(3.0 * column / size - 2.0, 2.0 * row / size - 1.0, limit);
      column := column + 1;
    }
    row := row + 1;
  }
  output(total, "\n");
}
