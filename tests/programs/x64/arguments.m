// More arguments of each kind than go in registers. Each call passes them on in a circle, one place further.
function turn(depth, a:int, p:real, b:int, q:real, c:int, r:real, d:int, s:real, e:int, t:real, f:int, u:real,
              g:int, v:real, h:int, w:real, x, y:real, var calls:int):real {
  calls := calls + 1;
  if (depth = 0) {
    output(a, b, c, d, e, f, g, h, " ", p, " ", q, " ", w, " ", x, " ", y, "\n");
    return y;
  }
  return turn(depth - 1, b, q, c, r, d, s, e, t, f, u, g, v, h, w, a, x, y, p, calls) + h;
}

function main() {
  var depth, calls:int;
  input(depth);
  output(turn(depth, 1, 0.5, 2, 1.5, 3, 2.5, 4, 3.5, 5, 4.5, 6, 5.5, 7, 6.5, 8, 7.5, 8.5, 9.5, calls), " ", calls, "\n");
}
