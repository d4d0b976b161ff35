// Output of everything but floats. It gathers in a buffer, but a terminal gets each item at once.

const BUFFER_SIZE:int := 16384;
const SYSTEM_STATUS:int := 2;
const CLOSED_PIPE_STATUS:int := 141;

var pending:char[16384];
var pending_length:int;
var destination:int; // the file that gets the buffer
var is_terminal:bool;

function open_output() {
  var status:FileStatus;
  destination := STANDARD_OUTPUT;
  is_terminal := fd_fdstat_get(STANDARD_OUTPUT, status) = 0 and code(status.kind) = CHARACTER_DEVICE;
}

// The bytes before the first zero, if it is among the first `size`.
function length_within(text:int, size:int):int {
  var length:int;
  while (length < size and load_byte(text + length) <> 0) length := length + 1;
  return length;
}

// Ends the program if a transfer has failed for good.
function check_transfer(error:int, const message:char[64]) {
  if (error = 0 or error = TRY_AGAIN or error = INTERRUPTED) return;
  if (error = CLOSED_PIPE) proc_exit(CLOSED_PIPE_STATUS);
  var span:Span;
  span.address := address_of_text(message);
  span.length := length_within(span.address, 64);
  fd_write(STANDARD_ERROR, span, 1, span.length);
  proc_exit(SYSTEM_STATUS);
}

function flush() {
  var rest:Span;
  rest.address := address_of(pending[0]);
  rest.length := pending_length;
  pending_length := 0;
  while (rest.length > 0) {
    var count:int;
    const error:int := fd_write(destination, rest, 1, count);
    if (error <> 0) check_transfer(error, "error: cannot write the output\n");
    rest.address := rest.address + count;
    rest.length := rest.length - count;
  }
}

function finish(status:int) {
  flush();
  proc_exit((status mod 256 + 256) mod 256);
}

function put(byte:int) {
  if (pending_length = BUFFER_SIZE) flush();
  pending[pending_length] := character(byte);
  pending_length := pending_length + 1;
}

function end_item() {
  if (is_terminal) flush();
}

function write_char(byte:int) {
  put(byte);
  end_item();
}

function write_chars(text:int, size:int) {
  var i:int;
  while (i < size and load_byte(text + i) <> 0) {
    put(load_byte(text + i));
    i := i + 1;
  }
  end_item();
}

// The null pointer leads to a zero byte.
function write_string(text:int) {
  write_chars(text, 2147483647);
}

function say(const text:char[64]) {
  write_string(address_of_text(text));
}

function write_bool(value:bool) {
  if (value) say("true");
  else say("false");
}

// The digits of -number, which is how the least integer needs no case of its own.
function put_digits_of_negative(number:int) {
  if (number <= -10) put_digits_of_negative(number / 10);
  put(code('0') - number mod 10);
}

function write_int(value:int) {
  if (value < 0) {
    put(code('-'));
    put_digits_of_negative(value);
  } else put_digits_of_negative(-value);
  end_item();
}
