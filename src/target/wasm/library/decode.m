// Turns input as people save it into clean UTF-8, one character at a time. It may be UTF-16, and a byte that starts no
// character of UTF-8 is read as Windows-1252. A byte-order mark and a final Ctrl-Z go, each kind of line end becomes a
// line feed, and a no-break space becomes a blank.

const END_OF_INPUT:int := -1;
const CONTROL_Z:int := 26;
const NO_BREAK_SPACE:int := 160;
const HIGH_SURROGATE:int := 55296;
const LOW_SURROGATE:int := 56320;
const FIRST_SUPPLEMENTARY:int := 65536;

var raw:char[16384];
var raw_next, raw_end:int;
var input_has_ended:bool;
var unit_size:int; // 1, or 2 for UTF-16; 0 until it is known
var is_big_endian:bool;
var last_character:int;
var decoded:int[4]; // the bytes of the current character that are still to come, the next one last
var decoded_count:int;

function receive() {
  flush();
  raw_end := raw_end - raw_next;
  copy_bytes(address_of(raw[0]), address_of(raw[0]) + raw_next, raw_end);
  raw_next := 0;
  var room:Span;
  room.address := address_of(raw[raw_end]);
  room.length := BUFFER_SIZE - raw_end;
  var count:int;
  const error:int := fd_read(STANDARD_INPUT, room, 1, count);
  check_transfer(error, "error: cannot read the input\n");
  raw_end := raw_end + count;
  input_has_ended := error = 0 and count = 0;
}

// The raw byte that lies so far ahead. It waits for it if it must.
function raw_byte(distance:int):int {
  while (raw_next + distance >= raw_end) {
    if (input_has_ended) return END_OF_INPUT;
    receive();
  }
  return code(raw[raw_next + distance]);
}

// UTF-16 without a mark shows by a zero in its first two bytes. After an empty line it waits for no second byte.
function detect_encoding() {
  unit_size := 1;
  const first:int := raw_byte(0);
  if ((first = code('\n') and raw_end = 1) or raw_byte(1) = END_OF_INPUT) return;
  const second:int := raw_byte(1);
  const has_mark:bool := (first = 255 and second = 254) or (first = 254 and second = 255);
  if (has_mark or (first = 0) <> (second = 0)) unit_size := 2;
  if (has_mark) is_big_endian := first = 254;
  else is_big_endian := first = 0;
  if (has_mark) raw_next := 2;
  else if (first = 239 and second = 187 and raw_byte(2) = 191) raw_next := 3;
}

function peek_utf16_unit():int {
  if (raw_byte(1) = END_OF_INPUT) return END_OF_INPUT;
  if (is_big_endian) return raw_byte(0) * 256 + raw_byte(1);
  return raw_byte(1) * 256 + raw_byte(0);
}

function take_utf16_character():int {
  const high:int := peek_utf16_unit();
  raw_next := raw_next + 2;
  if (high / 1024 <> HIGH_SURROGATE / 1024 or peek_utf16_unit() / 1024 <> LOW_SURROGATE / 1024) return high;
  const low:int := peek_utf16_unit();
  raw_next := raw_next + 2;
  return FIRST_SUPPLEMENTARY + (high - HIGH_SURROGATE) * 1024 + low - LOW_SURROGATE;
}

// The code of the nth character of eight, which are written in four decimal digits and a blank each.
function nth_code(const codes:char[40], n:int):int {
  var number, i:int;
  while (i < 4) {
    number := number * 10 + code(codes[5 * n + i]) - code('0');
    i := i + 1;
  }
  return number;
}

function from_windows_1252(byte:int):int {
  if (byte < 136) return nth_code("8364 0129 8218 0402 8222 8230 8224 8225", byte mod 8);
  if (byte < 144) return nth_code("0710 8240 0352 8249 0338 0141 0381 0143", byte mod 8);
  if (byte < 152) return nth_code("0144 8216 8217 8220 8221 8226 8211 8212", byte mod 8);
  if (byte < 160) return nth_code("0732 8482 0353 8250 0339 0157 0382 0376", byte mod 8);
  return byte;
}

// In UTF-8, a lead byte is 192, 224 or 240 plus the highest bits. Each byte after it is 128 plus six more.
function lead_base(trailing:int):int {
  if (trailing = 1) return 192;
  if (trailing = 2) return 224;
  return 240;
}

function trailing_bytes(point:int):int {
  if (point < 128) return 0;
  if (point < 2048) return 1;
  if (point < FIRST_SUPPLEMENTARY) return 2;
  return 3;
}

function take_8_bit_character():int {
  const lead:int := raw_byte(0);
  raw_next := raw_next + 1;
  if (lead < 128) return lead;
  if (lead < lead_base(1) or lead >= 248) return from_windows_1252(lead);
  var trailing:int := 3;
  while (lead < lead_base(trailing)) trailing := trailing - 1;
  var point:int := lead - lead_base(trailing);
  var seen:int;
  while (seen < trailing and raw_byte(seen) / 64 = 2) {
    point := point * 64 + raw_byte(seen) mod 64;
    seen := seen + 1;
  }
  if (seen < trailing or trailing_bytes(point) <> trailing) return from_windows_1252(lead);
  raw_next := raw_next + trailing;
  return point;
}

function has_unit():bool {
  return raw_byte(unit_size - 1) <> END_OF_INPUT;
}

function set_decoded(whole:int) {
  var point:int := whole;
  while (decoded_count < trailing_bytes(whole)) {
    decoded[decoded_count] := 128 + point mod 64;
    decoded_count := decoded_count + 1;
    point := point / 64;
  }
  if (decoded_count > 0) point := point + lead_base(decoded_count);
  decoded[decoded_count] := point;
  decoded_count := decoded_count + 1;
}

function decode() {
  var point:int;
  if (unit_size = 1) point := take_8_bit_character();
  else point := take_utf16_character();
  const is_dropped:bool := (point = code('\n') and last_character = code('\r')) or (point = CONTROL_Z and not has_unit());
  last_character := point;
  if (point = code('\r')) point := code('\n');
  if (point = NO_BREAK_SPACE) point := code(' ');
  if (not is_dropped) set_decoded(point);
}

// The next byte of clean input, or END_OF_INPUT.
function peek():int {
  while (decoded_count = 0) {
    if (unit_size = 0) detect_encoding();
    if (not has_unit()) return END_OF_INPUT;
    decode();
  }
  return decoded[decoded_count - 1];
}

function advance() {
  decoded_count := decoded_count - 1;
}
