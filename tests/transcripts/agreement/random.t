Random programs do on every target what the interpreter does. The build with sanitizers has the verifier, and gets
programs of its own.

  $ agree() { "$MACRAME_BUILD/agree" --first "${MACRAME_SANITIZED}0000" "$@"; }
  $ agree --count 100
  100 of 100 programs agree: O0 O1
  100 seeds, * inputs, * that fail in mid-loop (glob)
  $ agree --count 40 --kernels --vectorized --configs O1,built | grep -v seeds,
  40 of 40 programs agree: O1 built
  $ agree --count 8 --configs tcc-O2,mips-O0,mips-O1,wasm-O1,valid-O0,valid-O1 | grep -v seeds,
  8 of 8 programs agree: tcc-O2 mips-O0 mips-O1 wasm-O1 valid-O0 valid-O1
  $ agree --count 2 --configs O2,c-O0 | grep -v seeds,
  2 of 2 programs agree: O2 c-O0

A wrong compiler is caught, and the program is reduced to what shows the fault. This one subtracts where it should
multiply.

  $ cat >wrong <<'END'
  > #!/bin/bash
  > sed 's/ \* / - /' "$2" >wrong.txt
  > exec macrame run wrong.txt "${@:3}"
  > END
  $ chmod +x wrong
  $ agree --first 1 --macrame ./wrong --configs O0 --stop
  seed 1: O0: * (glob)
  ./random-1.m: O0: * (glob)
  0 of 1 programs agree: O0
  * (glob)
  [1]
  $ grep -c ' \* ' random-1.m
  1
  $ test "$(wc -l <random-1.m)" -le 8

What is saved is a test program, which the right compiler passes.

  $ touch random-1.in random-1.err
  $ macrame run $(cat random-1.flags) random-1.m <random-1.in 2>errors | cmp - random-1.out
  $ cmp errors random-1.err
