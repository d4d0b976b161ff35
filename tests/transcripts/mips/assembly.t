The file is for reading: source lines, a comment on each frame, and labels named after functions.

  $ cat >square.m <<'END'
  > function square(n:int):int {
  >   var result:int := n * n;
  >   return result;
  > }
  > function main():int { output(square(7), "\n"); return 259; }
  > END
  $ macrame build --target mips -O0 square.m
  $ sed -n '/^# square/,/jr /p' square.s
  # square(n in $a0) gives $v0
  # Frame of 8 bytes:
  #       0($sp)  result
  square_1:
          # 1: function square(n:int):int {
          addiu   $sp, $sp, -8
          move    $t0, $a0
          # 2: var result:int := n * n;
          mult    $t0, $t0
          mfhi    $t8
          mflo    $t9
          sra     $t9, $t9, 31
          bne     $t8, $t9, square_1.overflow1
          mflo    $t0
          sw      $t0, 0($sp)             # result
          # 3: return result;
          lw      $t0, 0($sp)             # result
          move    $v0, $t0
          addiu   $sp, $sp, 8
          jr      $ra

Plain SPIM runs it, and it has only the routines that it uses.

  $ spim_alone() { timeout 20 spim -file "$1" | sed '0,/^Loaded: /d'; return "${PIPESTATUS[0]}"; }
  $ spim_alone square.s </dev/null
  49
  [3]
  $ grep -Eo '^rt\.(write|read|fail)[a-z_]*:' square.s
  rt.write_int:
  rt.write_string:
  rt.fail_overflow:
  rt.fail_stack:

At -O1 a loop keeps its variables in registers.

  $ cat >loop.m <<'END'
  > function main() { var n, sum:int; input(n); while (n > 0) { sum := sum + n * n; n := n - 1; } output(sum); }
  > END
  $ macrame build --target mips loop.m && sed '/^# The run-time library/q' loop.s | grep -E '^ +[ls]w ' | grep -vc '$ra'
  0
  [1]

The examples and the whole library use only instructions, directives and system calls that MARS lists too.

  $ for program in "$ROOT"/examples/m/{calculator,fractions,grades}.m "$ROOT"/examples/macro/{nbody,sort}.macro; do
  >   macrame show asm --target mips "$program" && macrame show asm --target mips -O0 "$program"
  > done | cat - "$ROOT"/src/target/mips/runtime/*.s >all.s
  $ known='abs abs.d add.d addiu addu and andi b bc1f bc1t beq beqz bge bgeu bgez bgt bgtu bgtz ble bleu blez blt bltz
  >   bne bnez c.eq.d c.le.d c.lt.d cvt.d.w div div.d divu j jal jalr jr l.d la lbu lhu li lw mfc1 mfhi mflo mov.d move
  >   movn movz mtc1 mthi mtlo mul mul.d mult multu neg.d or ori s.d sb sll sllv slt slti sltiu sltu sra srl sub.d subu sw
  >   syscall trunc.w.d xor xori .align .ascii .asciiz .byte .data .double .globl .half .space .text .word'
  $ sed -E 's/^[A-Za-z0-9_.]+://' all.s | awk '$1 !~ /^#/ && NF { print $1 }' | sort -u | grep -vxF "$(printf '%s\n' $known)"
  [1]
  $ grep -B1 -E '^ +syscall' all.s | sed -n 's/^ *li *$v0, \([0-9]*\).*/\1/p' | sort -nu | xargs
  1 3 4 5 7 8 9 11 14 15 17
