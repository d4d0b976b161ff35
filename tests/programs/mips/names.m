// Names that are mnemonics, registers, directives, or like the labels that the compiler makes.
var b, j, t0, word, string, b_g0:int;

function add(sub, mul:int):int { return sub + mul; }
function syscall(li:int) { b := b + li; }
function rt() { j := 2; }
function add_1():int { return 3; }
function main_0():int { return 4; }
function start():int { return 5; }

function main() {
  syscall(1);
  rt();
  t0 := add_1();
  word := main_0();
  string := start();
  b_g0 := add(2, 4);
  output(b, j, t0, word, string, b_g0, "\n");
}
