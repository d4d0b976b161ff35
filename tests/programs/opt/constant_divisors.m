// Division by a constant agrees with division by the same number read as input.
var wrong, tried:int;

function compare(n, quotient, remainder, d:int) {
  if (quotient <> n / d or remainder <> n mod d) { output(n, " by ", d, "\n"); wrong := wrong + 1; }
  tried := tried + 1;
}

function try(n, zero:int) {
  compare(n, n / 2, n mod 2, zero + 2);
  compare(n, n / 3, n mod 3, zero + 3);
  compare(n, n / 7, n mod 7, zero + 7);
  compare(n, n / (-7), n mod (-7), zero - 7);
  compare(n, n / 64, n mod 64, zero + 64);
  compare(n, n / (-64), n mod (-64), zero - 64);
  compare(n, n / 1000003, n mod 1000003, zero + 1000003);
  compare(n, n / 1073741824, n mod 1073741824, zero + 1073741824);
  compare(n, n / 1073741825, n mod 1073741825, zero + 1073741825);
  compare(n, n / 2147483647, n mod 2147483647, zero + 2147483647);
  compare(n, n / (-2147483648), n mod (-2147483648), zero - 2147483647 - 1);
  if (n >= 0) {
    compare(n, n / 7, n mod 7, zero + 7);
    compare(n, n / 16, n mod 16, zero + 16);
    compare(n, n / 2147483646, n mod 2147483646, zero + 2147483646);
  }
}

function main() {
  var zero, k:int;
  input(zero);
  while (k < 70) {
    try(k, zero); try(-k, zero);
    try(2147483647 - k, zero); try(k - 2147483647 - 1, zero);
    try(1073741800 + k, zero); try(-1073741800 - k, zero);
    try(k * 1000003 - 1, zero); try(k * (-1000003), zero);
    k := k + 1;
  }
  output(wrong, " wrong of ", tried, "\n");
}
