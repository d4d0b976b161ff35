An executable is made without any other program, and no part of it is both writable and executable.

  $ cat >p.m <<'END'
  > function twice(n:int):int { return 2 * n; }
  > function main() { var n:int; input(n); output(twice(n), "\n"); }
  > END
  $ PATH=/nowhere $(command -v macrame) build p.m -o p
  $ echo 21 | ./p
  42
  $ readelf -lW p | grep -c RWE
  0
  [1]

It needs only the C library, names its functions, and can be stripped.

  $ readelf -d p | grep -o 'library.*'
  library: [libc.so.6]
  $ nm p | grep -cE ' T (twice|main)$'
  2
  $ strip p && echo 1073741824 | ./p
  p.m:1:38: runtime error: integer overflow: 2 * 1073741824
  [3]

Nor is any memory of a program that runs inside macrame. It is looked at while the program waits for input.

  $ echo 'function main() { var n:int; output("ready\n"); input(n); }' >waits.m
  $ coproc WAITS { exec macrame run waits.m; }
  $ read -r line <&${WAITS[0]} && echo $line && grep -c ' rwx' /proc/$WAITS_PID/maps
  ready
  0
  [1]
  $ echo 1 >&${WAITS[1]}; wait

A frame that is larger than what is left of the stack, or than all of it, is a stack overflow. So is endless recursion,
whatever the system's own limit.

  $ frames() {
  >   echo "function dig(n:int) { var a:int[$1]; a[n mod 7] := n; if (n > 0) { dig(n + 1); } output(a[n mod 5]); }"
  >   echo 'function main() { output("digging\n"); dig(1); }'
  > }
  $ for size in 8 9000000 70000000; do
  >   frames $size >deep.m
  >   for level in -O0 -O1; do macrame build $level deep.m -o deep && (ulimit -s 100; ./deep 2>&1; echo $?) | xargs; done
  > done | uniq -c
        6 digging deep.m:1:10: runtime error: stack overflow in dig 3

Too little memory for the data is a message.

  $ echo 'var a:int[250000000]; function main() { input(a[1]); output(a[a[1]]); }' >large.m
  $ macrame build large.m -o large && (ulimit -v 500000; ./large)
  error: cannot get the memory to run the program: Cannot allocate memory
  [2]

A large program is compiled in batches. An error still has its place, in whichever batch and file it is.

  $ for k in $(seq 3000); do echo "function f$k(n:int):int { return 6000 / (n - $k); }"; done >many.m
  $ echo 'function main() { var n:int; input(n); output(f1(n), f1500(n), f3000(n), "\n"); }' >main.m
  $ macrame build -O0 many.m main.m -o many
  $ for n in 1 1500 3000 x; do echo $n | ./many >/dev/null; done
  many.m:1:38: runtime error: division by zero
  many.m:1500:41: runtime error: division by zero
  many.m:3000:41: runtime error: division by zero
  main.m:1:36: runtime error: invalid input* (glob)
  [3]

So is too little for even the least stack of a program that the C compiler built.

  $ echo 'function main() { output("ran\n"); }' >small.m
  $ macrame build -O2 small.m -o small && (ulimit -v 6000; ./small)
  error: cannot get the memory or a thread for the program's stack: * (glob)
  [2]

The launcher may come from any linker. mold lists its notes before the segments that are loaded.

  $ commands=(); for file in $(cd "$ROOT"; find src/cli -name '*.c' ! -name '*_main.c'); do commands+=("$MACRAME_BUILD/${file%.c}.o"); done
  $ for linker in gold mold; do
  >   cc -fuse-ld=$linker -pie -pthread -Wl,--build-id=sha1 -o launcher "$MACRAME_BUILD"/launcher.o &&
  >   od -An -v -tu1 launcher | sed 's/[0-9][0-9]*/&,/g' >launcher.inc &&
  >   cc -c -fPIE -I. -I"$ROOT/src" "$ROOT/src/target/x64/elf/executable.c" &&
  >   cc -pthread $(cat "$MACRAME_BUILD/public/flavour") -fuse-ld=mold executable.o "${commands[@]}" \
  >     "$MACRAME_BUILD/libmacrame.a" -lm -o other &&
  >   ./other build small.m -o small && ./small
  > done
  ran
  ran
