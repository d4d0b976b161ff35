# Memory for arrays with run-time bounds. They end in the opposite order of their starts, so the heap is a stack. It
# lies past the large globals, and the simulator's break marks how far it has ever reached.

# Gives in $v0 the size of an array whose bounds are $a0 and $a1, and whose elements have $a2 bytes.
rt.measure:
        bgt     $a0, $a1, rt.measure.wrong_order
        subu    $t0, $a1, $a0           # one less than the count, which may be 2^32
        multu   $t0, $a2
        mflo    $v0
        mfhi    $t1
        li      $t0, 0x40000000
        la      $a0, rt.measure.too_large
        bnez    $t1, rt.fail
        bgtu    $v0, $t0, rt.fail
        addu    $v0, $v0, $a2
        bgtu    $v0, $t0, rt.fail
        jr      $ra
rt.measure.wrong_order:
        move    $s3, $a0
        move    $s4, $a1
        la      $a0, rt.measure.bounds
        jal     rt.open_error
        jal     rt.say_range
        la      $a0, rt.measure.order
        jal     rt.say
        b       rt.close_error
        .data
rt.measure.too_large: .asciiz "out of memory: the limit for one array is 1 GiB"
rt.measure.bounds: .asciiz "the bounds "
rt.measure.order: .asciiz " are in the wrong order"
        .text

# Gives $a0 zeroed bytes at $v0.
rt.allocate:
        ori     $t0, $a0, 7
        addiu   $t0, $t0, 1             # a multiple of 8, and never 0
        li      $a0, 0
        li      $v0, 9                  # sbrk
        syscall
        move    $t1, $v0                # the break
        lw      $t2, rt.release.top
        movz    $t2, $t1, $t2           # the array
        addu    $t0, $t2, $t0           # its end
        lw      $v0, rt.start.heap_limit
        la      $a0, rt.allocate.full
        bgt     $t0, $v0, rt.fail
        sw      $t0, rt.release.top
        subu    $a0, $t0, $t1
        blez    $a0, rt.allocate.clear
        li      $v0, 9                  # sbrk gives zeros
        syscall
        move    $t0, $t1
rt.allocate.clear:
        move    $v0, $t2
        move    $a0, $t2
        subu    $a1, $t0, $t2
        b       rt.clear
        .data
rt.allocate.full: .asciiz "out of memory: the array does not fit in the simulator's data segment"
        .text

# Frees the array at $a0, and all that are newer.
rt.release:
        sw      $a0, rt.release.top
        jr      $ra
        .data
rt.release.top: .word 0                 # 0 before the first array
        .text

# Copies $a2 bytes from $a1 to $a0, by words if it can.
rt.move:
        or      $t0, $a0, $a1
        or      $t0, $t0, $a2
        andi    $t0, $t0, 3
        addu    $t1, $a0, $a2
        bnez    $t0, rt.move.byte
        beqz    $a2, rt.move.done
rt.move.word:
        lw      $t0, 0($a1)
        sw      $t0, 0($a0)
        addiu   $a1, $a1, 4
        addiu   $a0, $a0, 4
        bne     $a0, $t1, rt.move.word
rt.move.byte:
        beq     $a0, $t1, rt.move.done
        lbu     $t0, 0($a1)
        sb      $t0, 0($a0)
        addiu   $a1, $a1, 1
        addiu   $a0, $a0, 1
        b       rt.move.byte
rt.move.done:
        jr      $ra

# Zeroes $a1 bytes at $a0, by words if it can. It keeps $v0.
rt.clear:
        or      $t0, $a0, $a1
        andi    $t0, $t0, 3
        addu    $t1, $a0, $a1
        bnez    $t0, rt.clear.byte
        beqz    $a1, rt.clear.done
rt.clear.word:
        sw      $zero, 0($a0)
        addiu   $a0, $a0, 4
        bne     $a0, $t1, rt.clear.word
rt.clear.byte:
        beq     $a0, $t1, rt.clear.done
        sb      $zero, 0($a0)
        addiu   $a0, $a0, 1
        b       rt.clear.byte
rt.clear.done:
        jr      $ra
