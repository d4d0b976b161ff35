With `--runtime syscalls` a file has no library and no checks, and is short.

  $ echo 'package p is body a, b : integer; begin readln(a); read(b); readln; writeln(a / b); end;' >short.macro
  $ macrame build --target mips --runtime syscalls short.macro && test "$(wc -l <short.s)" -lt 60
  $ grep -c 'rt\.\|place\|\$s7' short.s
  0
  [1]
  $ printf '85\n2\n' | timeout 20 spim -file short.s | sed '0,/^Loaded: /d'
  42

Each type can be read and written, one item a line. A large array lies on the heap.

  $ cat >types.m <<'END'
  > var large:int[100000];
  > function half(x:real):real { if (x > 0) return x / 2; }
  > function main():int {
  >   var x:real; var c:char; var yes, no:bool; var word:char[6];
  >   input(large[99999], x, c, yes, no, word);
  >   output(large[99999] + 2147483647, " ", half(x), " ", c, " ", yes, " ", no, " ", word, " ");
  >   input(word);
  >   output(word, word[4] = '\0', "\n");
  >   return 7;
  > }
  > END
  $ for level in -O0 -O1; do
  >   printf '%s\n' 1 2.5 q true false hello hi | macrame run -w $level --target mips --runtime syscalls types.m
  > done
  -2147483648 1.25 q true false hello hitrue
  -2147483648 1.25 q true false hello hitrue
  [7]
  $ echo 'package p is body s : string; begin write(s); s := "text"; writeln(s); end;' >strings.macro
  $ macrame run -w -O0 --target mips --runtime syscalls strings.macro
  text

It is for MIPS alone.

  $ macrame build --runtime syscalls short.macro
  macrame: error: --runtime syscalls is only for --target mips
  [2]

Arrays with run-time bounds are allocated, copied and freed in place too.

  $ cd "$ROOT/tests/programs/bounds"
  $ macrame run --target mips --runtime syscalls recursion.macro | cmp - recursion.out
  $ macrame run --target mips --runtime syscalls modes.macro <modes.in | cmp - <(sed "s/\.0\b//g" modes.out)
