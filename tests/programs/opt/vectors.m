// One loop of each kind that becomes vector code. The input chooses how many rounds they make.
var a, b, c:int[400];
var x, y:real[400];
var m:int[40][40];
var r:real[40][40];
var flags, copied:bool[400];
var n, last:int;

function fill() {
  var i, seed:int;
  while (i < 400) {
    seed := (seed * 1103 + 12345) mod 1000003;
    a[i] := seed mod 2001 - 1000;
    b[i] := seed / 7 mod 50 + 1;
    x[i] := seed mod 64 - 32;
    m[i mod 40][i / 10] := a[i];
    r[i / 10][i mod 40] := x[i];
    i := i + 1;
  }
  input(a[5], b[6], m[1][2]); // nothing is known of these arrays' elements
}

function show() {
  var i, check:int;
  var sum:real;
  while (i < 400) {
    check := (check * 31 + c[i] mod 1000) mod 1000003;
    if (copied[i]) check := check + i;
    sum := sum + y[i] * (i mod 5);
    i := i + 1;
  }
  output(check, " ", sum, " ", last, "\n");
}

function arithmetic() {
  var i:int;
  while (i < n) { last := -a[i] * b[i] + a[i] / b[i] - a[i] mod 7 + a[i] / -4 + a[i] mod b[i]; c[i] := last; i := i + 1; }
}

function floats() {
  var i:int;
  while (i < n) { y[i] := -x[i] * 0.5 + x[i + 1] / 4.0 - a[i]; i := i + 1; }
}

function conditions() {
  var i:int;
  while (i < n) {
    if (a[i] > 0 and x[i] <= 3.0) c[i] := i;
    else if (b[i] = 7 or x[i] <> x[i + 2]) y[i] := x[i];
    flags[i] := x[i] < 0.0;
    i := i + 1;
  }
}

function moves() {
  var i:int := n;
  while (i > 0) { c[i] := c[i - 1]; y[i] := x[n - i]; i := i - 1; }
  while (i < n) { copied[i] := flags[i + 1]; i := i + 1; }
}

function reductions() {
  var i, sum, count, least, most, at:int;
  while (i < n) {
    sum := sum - a[i] + b[i];
    if (flags[i]) count := count + 1;
    if (a[i] <= least) least := a[i];
    if (b[i] > most) { most := b[i]; at := i; }
    i := i + 1;
  }
  output(sum, " ", count, " ", least, " ", most, " ", at, "\n");
}

function marks(start:int) {
  var i:int;
  var latest:int := start;
  var all:bool := true;
  while (i < n) { if (a[i] > 950) latest := i; if (a[i] < -990) all := false; i := i + 1; }
  output(latest, " ", all, "\n");
}

function products() {
  var i, k:int;
  while (i < n mod 40) {
    var sum:real;
    k := 0;
    while (k < 40) { c[i] := c[i] + m[k][i] * b[k]; sum := sum + r[i][k] * x[k]; k := k + 1; }
    y[i] := sum;
    i := i + 1;
  }
}

function add(var to:int[400], from:int[400], distance:int) {
  var i:int := 40;
  while (i < n) { to[i] := from[i + distance] + 1; i := i + 1; }
}

function relax(k:int) {
  var i:int;
  while (i < n) { if (c[k] + a[i] < c[i]) c[i] := c[k] + a[i]; i := i + 1; }
}

function search(wanted:int) {
  var i:int;
  while (i < n and a[i] <> wanted) { c[i] := c[i] + 1; i := i + 1; }
  last := i;
}

function main() {
  var distance:int := -33;
  fill();
  input(n);
  while (n >= 0) {
    arithmetic(); show();
    floats(); conditions(); show();
    moves(); reductions(); marks(-1); marks(100); show();
    products(); show();
    add(c, c, distance); add(c, a, distance); show();
    relax(n / 2); relax(n / 3); search(a[n - n / 8]); show();
    distance := distance + 7;
    input(n);
  }
}
