A limit on `run` is a run-time error that names it. The output so far is kept.

  $ echo 'function main() { var i:int; output("so far\n"); while (i < 2) i := 1 - i; }' >loop.m
  $ macrame run --time 1 loop.m
  so far
  loop.m: runtime error: the run passed the time limit of 1 s (--time)
  [3]
  $ macrame --time=1.5 run --target mips - --lang m <loop.m
  so far
  <stdin>: runtime error: the run passed the time limit of 1.5 s (--time)
  [3]
  $ echo 'function main() { while (true) output("abc\n"); }' >flood.m; macrame run --output 10 flood.m
  abc
  abc
  abflood.m: runtime error: the run passed the output limit of 10 bytes (--output)
  [3]
  $ echo 'var a:int[100000000]; function main() { var i:int; while (i < 100000000) { a[i] := 1; i := i + 1000; } output(a[0]); }' >big.m
  $ macrame run --memory 200M big.m >/dev/null
  big.m: runtime error: the run passed the memory limit of 200M (--memory)
  [3]

The compilation counts too.

  $ printf '#!/bin/sh\nsleep 100\n' >slow; chmod +x slow; mkdir tmp; TMPDIR=$PWD/tmp CC=./slow macrame run -O2 --time 0.3 loop.m; ls tmp
  loop.m: runtime error: the run passed the time limit of 0.3 s (--time)

--memory shrinks the stack.

  $ echo 'function down(n:int):int { if (n = 0) return 0; var a:int[250]; a[n mod 250] := n; return down(n - 1) + a[7]; }
  > function main() { output(down(200000) > 0, "\n"); }' >deep.m
  $ macrame run -O0 deep.m; macrame run -O0 --memory 200M deep.m
  true
  deep.m:1:10: runtime error: stack overflow in 'down'
  note: a limit on memory left the stack 64 MiB of its usual 256 MiB
  [3]

Within the limits nothing changes: input, status, errors, or output that just fits.

  $ echo 'function main():int { var n:int; input(n); output(n, "\n"); return 10 / n; }' >p.m
  $ for n in 2 0; do echo $n | macrame run --time 20 --memory 1G --output 2 p.m; echo "status $?"; done
  2
  status 5
  0
  p.m:1:71: runtime error: division by zero
  status 3
  $ echo 'function main() { x := 1; }' | macrame run --time 20 --output 1 - 2>&1 | head -n 1
  <stdin>:1:19: error: 'x' is not declared
  $ echo 1 | macrame run --output 5 p.m >/dev/full
  macrame: error: cannot write '<stdout>': No space left on device
  [2]
  $ timeout -s TERM 1 macrame run --time 100 loop.m
  so far
  [124]

For other commands --output is still the output's name.

  $ macrame --output tree.txt show tree p.m; head -n 1 tree.txt; macrame check --time 1 p.m
  (FUNCDEF
  macrame: error: --time is not an option of 'check'
  macrame: note: 'macrame check --help' lists the options
  [2]

A file of assembly runs under SPIM, without its banner, and with room for large data.

  $ printf '\357\273\277.data\r\nbig: .space 3000000\r\nlast: .word 42\r\n.text\r\nmain: lw $a0, last\r\nli $v0, 1\r\nsyscall\r\njr $ra' >p.S
  $ macrame run p.S; echo
  42
  $ macrame build --target mips p.m; echo 0 | macrame run p.s
  0
  p.m:1:71: runtime error: division by zero
  [3]
  $ printf 'main: li $v0, 10\nlx $a0\n' >bad.s; macrame run bad.s
  macrame: error: SPIM cannot assemble 'bad.s': syntax error on line 2
  [1]
  $ printf 'main: lw $a0, 1($0)\njr $ra\n' >fault.s; macrame run fault.s
    Exception 4  [Address error in inst/data fetch]  occurred and ignored
  Exception occurred at PC=0x00400024
    Unaligned address in inst/data fetch: 0x00000001
  [3]
  $ echo 'main: j main' >loop.s; macrame run --time 0.5 loop.s; macrame run absent.s
  loop.s: runtime error: the run passed the time limit of 0.5 s (--time)
  macrame: error: cannot read 'absent.s': No such file or directory
  [2]
