// Initializers run once and in order; a variable is zero each time that its declaration is reached.
var ticks:int;
function tick():int { ticks := ticks + 1; return ticks; }
var first, second:real := tick();
const third:int := tick();
const limit, bound:real := 3;
function main():int {
  output(first, ' ', second, ' ', third, ' ', bound / 2, '\n');
  var round:int;
  while (round < limit) {
    var sums:int[20];
    var round_copy:int;
    sums[1] := sums[1] + 1;
    round_copy := round_copy + round;
    if (round = 1) const seen:int := 7;
    { const round:int := round * 10; output(round, ':'); }
    output(sums[1], round_copy, seen, ' ');
    round := round + 1;
  }
  output("end\n");
  return 256 + 5;
}
