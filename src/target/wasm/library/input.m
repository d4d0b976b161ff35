// Input of everything but floats. A word is judged as it goes by, so it may have any length.

var quote:char[200];
var word_length:int; // up to QUOTE_SIZE + 1

function is_in_word(byte:int):bool {
  return not (byte = code(' ') or (byte >= code('\t') and byte <= code('\r')) or byte = END_OF_INPUT);
}

function is_digit(byte:int):bool {
  return byte >= code('0') and byte <= code('9');
}

// Skips white space, up to a word's first byte.
function start_word(const place:Site, const expected:char[64]) {
  word_length := 0;
  while (not is_in_word(peek())) {
    if (peek() = END_OF_INPUT) {
      open_error(place, "end of input: expected ");
      say(expected);
      close_error(place);
    }
    advance();
  }
}

function take():int {
  const byte:int := peek();
  advance();
  if (word_length < QUOTE_SIZE) {
    quote[word_length] := character(byte);
    if (byte < code(' ')) quote[word_length] := '?';
  }
  if (word_length <= QUOTE_SIZE) word_length := word_length + 1;
  return byte;
}

function accept(wanted:char):bool {
  if (peek() <> code(wanted)) return false;
  take();
  return true;
}

// Takes a sign if there is one. True for a minus.
function take_sign():bool {
  return not accept('+') and accept('-');
}

function take_rest_of_quote() {
  while (word_length <= QUOTE_SIZE and is_in_word(peek())) take();
}

function say_word() {
  if (word_length <= QUOTE_SIZE) write_chars(address_of(quote[0]), word_length);
  else {
    write_chars(address_of(quote[0]), QUOTE_SIZE);
    say("...");
  }
}

function open_rejection(const place:Site, const expected:char[64]) {
  take_rest_of_quote();
  open_error(place, "invalid input: expected ");
  say(expected);
}

function close_rejection(const place:Site) {
  say(", found \"");
  say_word();
  say("\"");
  close_error(place);
}

// Fails unless what was taken is valid and is the whole word.
function end_word(const place:Site, const expected:char[64], is_valid:bool) {
  if (is_valid and not is_in_word(peek())) return;
  open_rejection(place, expected);
  close_rejection(place);
}

function fail_range(const place:Site, const kind:char[64]) {
  open_error(place, "invalid input: ");
  say_word();
  say(" is out of range for ");
  say(kind);
  close_error(place);
}

// A float holds every integer exactly, and does not wrap past them.
function take_digits():real {
  var number:real;
  while (is_digit(peek())) number := number * 10 + (take() - code('0'));
  return number;
}

function read_int(const place:Site):int {
  start_word(place, "an integer");
  const is_negative:bool := take_sign();
  const has_digits:bool := is_digit(peek());
  var number:real := take_digits();
  if (is_negative) number := -number;
  end_word(place, "an integer", has_digits);
  if (number < -2147483648 or number > 2147483647) fail_range(place, "an integer");
  return truncate(number);
}

function read_bool(const place:Site):bool {
  start_word(place, "true or false");
  const value:bool := accept('t');
  var is_valid:bool;
  if (value) is_valid := accept('r') and accept('u') and accept('e');
  else is_valid := accept('f') and accept('a') and accept('l') and accept('s') and accept('e');
  end_word(place, "true or false", is_valid);
  return value;
}

function read_char(const place:Site):int {
  start_word(place, "a character");
  return take();
}

function read_word(const place:Site, text:int, size:int) {
  start_word(place, "a word");
  var length:int;
  while (length < size - 1 and is_in_word(peek())) {
    store_byte(text + length, take());
    length := length + 1;
  }
  if (is_in_word(peek())) {
    open_rejection(place, "a word of at most ");
    write_int(length);
    say(" bytes");
    close_rejection(place);
  }
  fill_bytes(text + length, 0, size - length);
}

function skip_line() {
  var byte:int;
  while (byte <> code('\n') and peek() <> END_OF_INPUT) {
    byte := peek();
    advance();
  }
}
