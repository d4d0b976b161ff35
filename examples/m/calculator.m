// Reads integer expressions, each ended by "=", up to a full stop, and prints their values.
// M has no forward declarations, so one function parses every level of precedence.
const digits:char[11] := "0123456789";
const sums:int := 1;
const products:int := 2;
const operands:int := 3;

var next:char;
var malformed:bool;

// The value of the next character as a digit, or -1.
function digit():int {
  var value:int := 9;
  while (value >= 0 and digits[value] <> next) value := value - 1;
  return value;
}

function accept(wanted:char):bool {
  if (next <> wanted) return false;
  input(next);
  return true;
}

function number():int {
  var value:int := 0;
  if (digit() < 0) malformed := true;
  while (digit() >= 0) {
    value := value * 10 + digit();
    input(next);
  }
  return value;
}

function expression(level:int):int {
  var value:int;
  if (level = operands) {
    if (accept('-')) return -expression(operands);
    if (not accept('(')) return number();
    value := expression(sums);
    if (not accept(')')) malformed := true;
    return value;
  }
  value := expression(level + 1);
  var more:bool := true;
  while (more) {
    if (level = sums and accept('+')) value := value + expression(products);
    else if (level = sums and accept('-')) value := value - expression(products);
    else if (level = products and accept('*')) value := value * expression(operands);
    else if (level = products and accept('/')) value := value / expression(operands);
    else more := false;
  }
  return value;
}

function main() {
  input(next);
  while (next <> '.') {
    malformed := false;
    const value:int := expression(sums);
    if (malformed or next <> '=') output("That is not an expression.\n");
    else output(value, '\n');
    while (next <> '=') input(next);
    input(next);
  }
}
