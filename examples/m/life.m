// A glider in Conway's Game of Life, on a board whose edges wrap around. Shows arrays as values.
// The for statement is not part of M. It is a macro: run this with --macros control.
const size:int := 6;

function neighbours(board:bool[6][6], row, column:int):int {
  var down, across:int;
  var count:int := 0;
  for (down := -1; down <= 1; down := down + 1) {
    for (across := -1; across <= 1; across := across + 1) {
      if (board[(row + down + size) mod size][(column + across + size) mod size]) count := count + 1;
    }
  }
  if (board[row][column]) return count - 1;
  return count;
}

function successor(board:bool[6][6]):bool[6][6] {
  var next:bool[6][6];
  var row, column:int;
  for (row := 0; row < size; row := row + 1) {
    for (column := 0; column < size; column := column + 1) {
      const count:int := neighbours(board, row, column);
      next[row][column] := count = 3 or count = 2 and board[row][column];
    }
  }
  return next;
}

function print(board:bool[6][6]) {
  var row, column:int;
  for (row := 0; row < size; row := row + 1) {
    for (column := 0; column < size; column := column + 1) {
      if (board[row][column]) output('#'); else output('.');
    }
    output('\n');
  }
}

function main() {
  var board:bool[6][6];
  board[0][1] := true;
  board[1][2] := true;
  board[2][0] := true; board[2][1] := true; board[2][2] := true;
  var generation:int;
  for (generation := 0; generation <= 4; generation := generation + 2) {
    output("Generation ", generation, '\n');
    print(board);
    board := successor(successor(board));
  }
}
