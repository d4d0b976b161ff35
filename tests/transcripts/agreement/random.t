Random programs do on every target what the interpreter does. The build with sanitizers has the verifier, and gets
programs of its own.

  $ agree() { "$ROOT/tests/agreement/agree.py" --macrame "$MACRAME_BUILD/macrame" --finds . --jobs 1 "$@"; }
  $ agree --first "${MACRAME_SANITIZED}000" --count 30
  30 of 30 programs agree: O0 O1 O2 mips-O0 mips-O1

A wrong compiler is caught, and the program is shrunk to what shows the fault. This one subtracts where it should
multiply.

  $ cat >wrong <<'END'
  > #!/bin/bash
  > sed 's/ \* / - /' "${@: -1}" >wrong.macro
  > exec macrame "${@:1:$#-1}" wrong.macro
  > END
  $ chmod +x wrong
  $ agree --macrame wrong --configs O0 --first 4 --count 1
  seed 4: O0: * (glob)
  0 of 1 programs agree: O0
  random-4.macro: O0: * (glob)
  [1]
  $ grep -c ' \* ' random-4.macro
  1
  $ test "$(wc -l <random-4.macro)" -lt $(($(agree --show 4 | wc -l) / 3))
