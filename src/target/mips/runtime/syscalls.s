# What `--runtime syscalls` puts in the place of a call of the library. These are pasted, so they do not return. They
# check nothing. SPIM's read_int and read_double take a whole line, so every item does, and none is left to skip.

rt.write_int:
        li      $v0, 1                  # print_int
        syscall

rt.write_float:
        li      $v0, 3                  # print_double
        syscall

rt.write_char:
        li      $v0, 11                 # print_character
        syscall

rt.write_literal:
        li      $v0, 4                  # print_string
        syscall

rt.write_string:
        beqz    $a0, rt.write_string.done # the null pointer is the empty string
        li      $v0, 4                  # print_string
        syscall
rt.write_string.done:

rt.write_bool:
        move    $t0, $a0
        la      $a0, rt.words
        bnez    $t0, rt.write_bool.print
        addiu   $a0, $a0, 5
rt.write_bool.print:
        li      $v0, 4                  # print_string
        syscall

rt.write_chars:
        move    $t0, $a0
        addu    $t1, $a0, $a1
        li      $v0, 11                 # print_character
rt.write_chars.next:
        lbu     $a0, 0($t0)
        beqz    $a0, rt.write_chars.done
        syscall
        addiu   $t0, $t0, 1
        bne     $t0, $t1, rt.write_chars.next
rt.write_chars.done:

rt.read_int:
        li      $v0, 5                  # read_int
        syscall

rt.read_float:
        li      $v0, 7                  # read_double
        syscall

rt.read_char:
        la      $a0, rt.line
        li      $a1, 256
        li      $v0, 8                  # read_string
        syscall
        lbu     $v0, 0($a0)

rt.read_bool:
        la      $a0, rt.line
        li      $a1, 256
        li      $v0, 8                  # read_string
        syscall
        lbu     $v0, 0($a0)
        xori    $v0, $v0, 't'
        sltiu   $v0, $v0, 1

rt.read_word:
        move    $t0, $a0
        addu    $t1, $a0, $a1
        la      $a0, rt.line
        li      $a1, 256
        li      $v0, 8                  # read_string
        syscall
rt.read_word.next:
        lbu     $v0, 0($a0)
        slti    $v1, $v0, 33            # after the word come zeros
        movn    $v0, $zero, $v1
        sb      $v0, 0($t0)
        sltu    $v0, $zero, $v0
        addu    $a0, $a0, $v0
        addiu   $t0, $t0, 1
        bne     $t0, $t1, rt.read_word.next
        sb      $zero, -1($t0)

rt.skip_line:

rt.start:
        srl     $sp, $sp, 3             # floats need a multiple of 8
        sll     $sp, $sp, 3

rt.reserve:
        li      $v0, 9                  # sbrk
        syscall

rt.measure:
        subu    $v0, $a1, $a0
        addiu   $v0, $v0, 1
        mul     $v0, $v0, $a2

rt.allocate:
        ori     $t0, $a0, 7
        addiu   $t0, $t0, 1             # a multiple of 8
        li      $a0, 0
        li      $v0, 9                  # sbrk
        syscall
        lw      $t1, rt.heap_top
        movz    $t1, $v0, $t1
        addu    $t0, $t1, $t0
        sw      $t0, rt.heap_top
        subu    $a0, $t0, $v0
        blez    $a0, rt.allocate.clear
        li      $v0, 9                  # sbrk
        syscall
rt.allocate.clear:
        addiu   $t0, $t0, -4
        sw      $zero, 0($t0)
        bne     $t0, $t1, rt.allocate.clear
        move    $v0, $t1

rt.release:
        sw      $a0, rt.heap_top

rt.move:
        addu    $t1, $a0, $a2
rt.move.next:
        beq     $a0, $t1, rt.move.done
        lbu     $t0, 0($a1)
        sb      $t0, 0($a0)
        addiu   $a1, $a1, 1
        addiu   $a0, $a0, 1
        b       rt.move.next
rt.move.done:

rt.clear:
        addu    $t1, $a0, $a1
rt.clear.next:
        beq     $a0, $t1, rt.clear.done
        sb      $zero, 0($a0)
        addiu   $a0, $a0, 1
        b       rt.clear.next
rt.clear.done:

        .data
rt.heap_top: .word 0
        .text

        .data
rt.words: .asciiz "true"
        .asciiz "false"
        .text

        .data
rt.line: .space 256
        .text
