// Run-time errors. Each writes the output so far, then its message, and ends the program.

const ERROR_STATUS:int := 3;
const QUOTE_SIZE:int := 200; // a message shows this many bytes of a word or a name

// What has overflowed: RuntimeOperation and RUNTIME_SWAPPED of runtime/state.h.
const SUM:int := 0;
const DIFFERENCE:int := 1;
const NEGATION:int := 4;
const SWAPPED:int := 8;

// Where an error happened, as memory.c writes it. `file` and `notes` are addresses of strings, and may be 0.
record Site { file:int; line:int; column:int; notes:int; }
record FunctionSite { place:Site; name:int; }

// From here on, what is written goes to standard error.
function open_error(const place:Site, const text:char[64]) {
  flush();
  destination := STANDARD_ERROR;
  is_terminal := false;
  if (place.file <> 0) {
    write_string(place.file);
    say(":");
    write_int(place.line);
    say(":");
    write_int(place.column);
    say(": ");
  }
  say("runtime error: ");
  say(text);
}

function close_error(const place:Site) {
  say("\n");
  write_string(place.notes);
  finish(ERROR_STATUS);
}

function fail(const place:Site, const text:char[64]) {
  open_error(place, text);
  close_error(place);
}

function say_range(low:int, high:int) {
  write_int(low);
  say("..");
  write_int(high);
}

function fail_index(const place:Site, index:int, low:int, high:int) {
  open_error(place, "index ");
  write_int(index);
  say(" is outside the bounds ");
  say_range(low, high);
  close_error(place);
}

// The arguments are those of target/overflow.h. Since arithmetic wraps here, a result leads back to its first operand.
function fail_overflow(const place:Site, first:int, second:int, how:int) {
  const signs:char[5] := "+-*/";
  const operation:int := how mod SWAPPED;
  var operands:int[2];
  operands[how / SWAPPED] := first;
  if (operation = SUM) operands[how / SWAPPED] := first - second;
  if (operation = DIFFERENCE) operands[how / SWAPPED] := first + second;
  operands[1 - how / SWAPPED] := second;
  open_error(place, "integer overflow: ");
  if (operation = NEGATION) say("-(-2147483648)");
  else {
    write_int(operands[0]);
    say(" ");
    put(code(signs[operation]));
    say(" ");
    write_int(operands[1]);
  }
  close_error(place);
}

function fail_division(const place:Site) {
  fail(place, "division by zero");
}

function fail_no_return(const place:Site) {
  fail(place, "the function ended without returning a value");
}

// The function with this index in the module has run out of stack. It returns if that is none of the program's, which
// are `count` from `first` on. An index below 0 stands for a function that is not known.
function fail_stack(index:int, const functions:FunctionSite[1], first:int, count:int) {
  var nowhere:Site;
  if (index < 0) fail(nowhere, "stack overflow");
  if (index < first or index >= first + count) return;
  open_error(functions[index - first].place, "stack overflow in '");
  write_chars(functions[index - first].name, QUOTE_SIZE);
  say("'");
  close_error(functions[index - first].place);
}
