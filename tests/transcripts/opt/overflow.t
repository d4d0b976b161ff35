An overflow shows its operation as it was written, whatever the optimizer has made of it, and in whichever registers or
memory its operands were. Each line is printed once if all the levels and targets agree.

  $ cat >p.m <<'END'
  > record wide { v, w, u:int; }
  > var a:int[9]; var r:wide[9];
  > function f(n, x, y, i:int):int {
  >   if (n = 0) return y + x;
  >   if (n = 1) return 5 + x;
  >   if (n = 2) return y - 9;
  >   if (n = 3) return 7 + (x - 2 + 1);
  >   if (n = 4) return x + x;
  >   if (n = 5) return 2 * x;
  >   if (n = 6) return x * x;
  >   if (n = 7) return -1 * y;
  >   if (n = 8) return y / -1;
  >   if (n = 9) return -y;
  >   if (n = 10) return i * a[i];
  >   if (n = 11) return r[i].v * i;
  >   if (n = 12) return i - r[i].v;
  >   return y * 3;
  > }
  > function main() { var n, x, y, i:int; input(n, x, y, i); a[i] := x; r[i].v := y; output(f(n, x, y, i)); }
  > END
  $ macrame build -O0 p.m -o p0 && macrame build -O1 p.m -o p1 && macrame build -O2 p.m -o p2
  $ for level in -O0 -O1; do macrame build $level --target mips p.m -o p$level.s; done
  $ mips() { timeout 20 spim -file "$1" >/dev/null; }
  $ for n in $(seq 0 13); do
  >   y=-2147483648; [ $n = 0 ] && y=4
  >   for program in ./p0 ./p1 ./p2 'mips p-O0.s' 'mips p-O1.s' 'macrame run --target wasm p.m'; do
  >     echo $n 2147483645 $y 3 | $program 2>&1
  >   done
  > done | sed 's/.*overflow: //' | uniq
  4 + 2147483645
  5 + 2147483645
  -2147483648 - 9
  7 + 2147483644
  2147483645 + 2147483645
  2 * 2147483645
  2147483645 * 2147483645
  -1 * -2147483648
  -2147483648 / -1
  -(-2147483648)
  3 * 2147483645
  -2147483648 * 3
  3 - -2147483648
  -2147483648 * 3
