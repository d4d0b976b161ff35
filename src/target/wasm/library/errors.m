// Run-time errors. Each writes the output so far, then its message, and ends the program.

const ERROR_STATUS:int := 3;

// Where an error happened, as memory.c writes it. `file` and `notes` are addresses of strings, and may be 0.
record Site { file:int; line:int; column:int; notes:int; }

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

function fail_overflow(const place:Site) {
  fail(place, "integer overflow");
}

function fail_division(const place:Site) {
  fail(place, "division by zero");
}

function fail_no_return(const place:Site) {
  fail(place, "the function ended without returning a value");
}

// The function with this index in the module has run out of stack. The host calls this too.
function stack_overflow(index:int) {
  var nowhere:Site;
  fail(nowhere, "stack overflow");
}
