// Counts the ways to place n queens, by backtracking over arrays of Booleans.
var taken:bool[16];
var rising, falling:bool[31];
var size:int;

function mark(row, column:int, value:bool) {
  taken[column] := value;
  rising[row + column] := value;
  falling[row - column + 15] := value;
}

function place(row:int):int {
  if (row = size) return 1;
  var column, solutions:int;
  while (column < size) {
    if (not (taken[column] or rising[row + column] or falling[row - column + 15])) {
      mark(row, column, true);
      solutions := solutions + place(row + 1);
      mark(row, column, false);
    }
    column := column + 1;
  }
  return solutions;
}

function main() {
  input(size);
  output(place(0), "\n");
}
