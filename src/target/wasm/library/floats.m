// Output and input of floats, correctly rounded. Both convert through one exact decimal number.
//
// A float is a whole number times a power of two. A decimal is doubled by multiplying its digits, and halved by
// multiplying them by 5 and moving the point. So it never needs a division, and never loses a digit.

const SHOWN_DIGITS:int := 15;
const DECIDING_DIGITS:int := 768; // later digits of a number matter only by whether all of them are 0
const ROOM_IN_FRONT:int := 800;   // for the digits that scaling adds
const TWO_TO_THE_27:int := 134217728;
const TWO_TO_THE_52:real := 4503599627370496.0;
const LEAST_POWER:int := -1074; // of two, in a float
const GREATEST_FLOAT:real := 1.7976931348623157e308;

// The decimal is digits[first] to digits[past - 1], with zeros on both sides. Its point lies before digits[point].
var digits:int[1600];
var first, past, point:int;

function clear_decimal() {
  first := ROOM_IN_FRONT;
  past := first;
  point := first;
}

function digit(position:int):int {
  if (position < first or position >= past) return 0;
  return digits[position];
}

// Multiplies the digits by a factor of up to 2^27, and adds as much at the last one.
function multiply_and_add(factor:int, addend:int) {
  var carry:int := addend;
  var position:int := past;
  while (position > first or carry > 0) {
    position := position - 1;
    carry := carry + digit(position) * factor;
    digits[position] := carry mod 10;
    carry := carry / 10;
  }
  first := position;
}

// Multiplies the decimal by 2^power.
function scale(power:int) {
  var left:int := power;
  while (left <> 0) {
    var factor:int := 1;
    while (left > 0 and factor <= TWO_TO_THE_27 / 2) {
      factor := factor * 2;
      left := left - 1;
    }
    while (left < 0 and factor <= TWO_TO_THE_27 / 5) {
      factor := factor * 5;
      point := point - 1;
      left := left + 1;
    }
    multiply_and_add(factor, 0);
  }
}

// Whether cutting the digits before a position rounds up: from above a half, and from a half to an even digit.
function rounds_up(position:int):bool {
  if (digit(position) <> 5) return digit(position) > 5;
  var later:int := position + 1;
  while (later < past and digit(later) = 0) later := later + 1;
  return later < past or digit(position - 1) mod 2 = 1;
}

// The decimal becomes a positive, finite float.
function set_decimal(number:real) {
  var whole:real := number;
  var power:int;
  while (whole >= 2 * TWO_TO_THE_52) {
    whole := whole / 2;
    power := power + 1;
  }
  while (whole <> floor(whole)) {
    whole := whole * 2;
    power := power - 1;
  }
  const high:real := floor(whole / TWO_TO_THE_27);
  clear_decimal();
  multiply_and_add(1, truncate(high));
  multiply_and_add(TWO_TO_THE_27, truncate(whole - high * TWO_TO_THE_27));
  scale(power);
}

function round_decimal() {
  if (past > first + SHOWN_DIGITS) {
    const is_up:bool := rounds_up(first + SHOWN_DIGITS);
    past := first + SHOWN_DIGITS;
    if (is_up) multiply_and_add(1, 1);
  }
  while (digits[past - 1] = 0) past := past - 1;
}

function put_digits(from:int, to:int) {
  var position:int := from;
  while (position < to) {
    put(code('0') + digit(position));
    position := position + 1;
  }
}

function write_without_exponent() {
  if (point <= first) put(code('0'));
  put_digits(first, point);
  put(code('.'));
  put_digits(point, past);
  if (point >= past) put(code('0'));
  end_item();
}

function write_with_exponent(exponent:int) {
  put_digits(first, first + 1);
  if (past > first + 1) put(code('.'));
  put_digits(first + 1, past);
  put(code('e'));
  var size:int := exponent;
  if (exponent < 0) size := -exponent;
  if (exponent < 0) put(code('-'));
  else put(code('+'));
  if (size < 10) put(code('0'));
  write_int(size);
}

// As C's %.15g, with ".0" after a whole number.
function write_magnitude(number:real) {
  if (number = 0) say("0.0");
  else if (number > GREATEST_FLOAT) say("inf");
  else {
    set_decimal(number);
    round_decimal();
    const exponent:int := point - first - 1;
    if (exponent < -4 or exponent >= SHOWN_DIGITS) write_with_exponent(exponent);
    else write_without_exponent();
  }
}

function write_float(value:real) {
  if (value <> value) say("nan");
  else if (value < 0 or 1 / value < 0) {
    put(code('-'));
    write_magnitude(-value);
  } else write_magnitude(value);
}

// Takes digits up to the first other byte, and puts them at the decimal's end. True if there were any.
function append_digits(is_whole:bool):bool {
  const has_digits:bool := is_digit(peek());
  while (is_digit(peek())) {
    const value:int := take() - code('0');
    if (is_whole) point := point + 1;
    if (past = first and value = 0) point := point - 1;
    else if (past - first <= DECIDING_DIGITS) {
      digits[past] := value;
      past := past + 1;
    } else if (value <> 0) digits[past - 1] := 1;
  }
  return has_digits;
}

// Takes a sign and digits, and moves the point by them. False if there are no digits.
function take_exponent():bool {
  const is_negative:bool := take_sign();
  const has_digits:bool := is_digit(peek());
  var size:real := take_digits();
  if (size > 1e9) size := 1e9;
  if (is_negative) size := -size;
  point := point + truncate(size);
  return has_digits;
}

// The digits before a position, as a whole number. It is exact below 2^53.
function number_before(limit:int):real {
  var number:real;
  var position:int := first;
  while (position < limit) {
    number := number * 10 + digit(position);
    position := position + 1;
  }
  return number;
}

// number * base^power, with one rounding for each factor.
function times_power(number:real, base:real, power:int):real {
  var product:real := number;
  var done:int;
  while (done < power) {
    product := product * base;
    done := done + 1;
  }
  while (done > power) {
    product := product / base;
    done := done - 1;
  }
  return product;
}

// Scales the decimal until its whole part has 53 bits, or until the power of two that makes up for that is the least.
function value_by_scaling():real {
  var power:int;
  while (point - first > 16 or number_before(point) >= 2 * TWO_TO_THE_52) {
    var step:int := 1;
    if (point - first > 20) step := 11;
    scale(-step);
    power := power + step;
  }
  while (power > LEAST_POWER and number_before(point) < TWO_TO_THE_52) {
    var step:int := 1;
    if (point - first < 8 and power - 26 >= LEAST_POWER) step := 26;
    scale(step);
    power := power - step;
  }
  var whole:real := number_before(point);
  if (rounds_up(point)) whole := whole + 1;
  return times_power(whole, 2, power);
}

// Up to 15 digits and up to 10^22 are exact as floats, so for those one operation rounds right.
function decimal_value():real {
  if (past = first or point - first < -330) return 0;
  if (point - first > 310) return 2 * GREATEST_FLOAT;
  if (past - first > SHOWN_DIGITS or point - past > 22 or past - point > 22) return value_by_scaling();
  if (point < past) return number_before(past) / times_power(1, 10, past - point);
  return number_before(past) * times_power(1, 10, point - past);
}

function read_float(const place:Site):real {
  start_word(place, "a number");
  const is_negative:bool := take_sign();
  clear_decimal();
  var is_valid:bool := append_digits(true);
  if (accept('.') and append_digits(false)) is_valid := true;
  if (is_valid and (accept('e') or accept('E'))) is_valid := take_exponent();
  end_word(place, "a number", is_valid);
  const magnitude:real := decimal_value();
  if (magnitude > GREATEST_FLOAT) fail_range(place, "a float");
  if (is_negative) return -magnitude;
  return magnitude;
}
