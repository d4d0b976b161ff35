// The run-time library of the WebAssembly target. It behaves as src/runtime does, and has that library's names.
//
// Its files are compiled as one text, with no checks and no optimizer. Nothing runs their initializers, so a global
// variable starts as zero and a constant is a number. An address is an int; so is a byte of input or output.
//
// This file has the primitives. Their bodies are stand-ins: module.c puts an instruction or an import in their place.

function load_byte(address:int):int { return 0; }
function store_byte(address:int, byte:int) { }
function copy_bytes(to:int, from:int, count:int) { }
function fill_bytes(to:int, byte:int, count:int) { }
function memory_pages():int { return 0; }
function grow_memory(pages:int):int { return 0; } // -1 if it cannot
function floor(number:real):real { return 0.0; }
function truncate(number:real):int { return 0; }

// These only change a value's type.
function address_of(var first:char):int { return 0; }
function address_of_text(const text:char[64]):int { return 0; }
function code(letter:char):int { return 0; }
function character(byte:int):char { return '\0'; }

// WASI preview 1. Each gives 0, or the number of an error.
const STANDARD_INPUT:int := 0;
const STANDARD_OUTPUT:int := 1;
const STANDARD_ERROR:int := 2;
const CHARACTER_DEVICE:int := 2;
const TRY_AGAIN:int := 6;
const INTERRUPTED:int := 27;
const CLOSED_PIPE:int := 64;

record Span { address:int; length:int; }
record FileStatus { kind:char; flags:char[7]; rights:real[2]; }

function fd_read(file:int, const spans:Span, span_count:int, var count:int):int { return 0; }
function fd_write(file:int, const spans:Span, span_count:int, var count:int):int { return 0; }
function fd_fdstat_get(file:int, var status:FileStatus):int { return 0; }
function proc_exit(status:int) { }
