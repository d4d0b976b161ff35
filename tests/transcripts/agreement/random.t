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
  $ agree --macrame wrong --configs O0 --count 20 --shrink 1 >report
  [1]
  $ tail -n 2 report
  1?[0-9] of 20 programs agree: O0 (re)
  random-*: O0: * (glob)
  $ seed=$(grep -oP -m 1 '^seed \K\d+' report)
  $ cat random-$seed.m* | grep -c ' \* '
  1
  $ test "$(cat random-$seed.m* | wc -l)" -lt $(($(agree --show $seed | wc -l) / 2))
