// Precedence, conversions, and the order of evaluation.
var calls:int;
function next():int { calls := calls + 1; return calls; }
function half(x:real):real { return x / 2; }
function whole(n:int):real { return n; }
function main() {
  var a, b:int;
  input(a, b);
  output(-a * b, ' ', -a mod b, ' ', a / b * 1.0, ' ', half(a), ' ', whole(b), ' ', 2e1 > a, '\n');
  output(not (a < b) = true, ' ', a < b or a > b and not false, ' ', 'a' < 'b', ' ', '\0' = '\0', '\n');
  var cells:int[4];
  cells[next()] := calls + next() * 10 + calls;
  output(cells[1], ' ', next() = 0 and next() = 0, ' ', calls, '\n');
}
