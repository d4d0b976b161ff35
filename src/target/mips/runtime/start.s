# The limits of the stack and the heap. SPIM ends a program that passes its own limits as if all were well, so the
# program stops short of them. The large limits agree with those of spim.c.

# Sets $s7, the lowest address for a frame. SPIM's stack has 256 KiB, and is taken to have 16 MiB if the program has
# an argument. 1 KiB is kept for small frames, which are not checked, and for the library.
rt.start:
        sw      $a0, rt.start.word_count
        srl     $sp, $sp, 3
        sll     $sp, $sp, 3
        li      $v0, 0x7ffefff8         # SPIM's stack reaches its limit only by exact doubling, so double it twice
        lw      $v1, 0($v0)
        li      $v0, 0x7ffdfff8
        lw      $v1, 0($v0)
        li      $s7, 0x7efe0400
        bgt     $a0, 1, rt.start.done
        li      $s7, 0x7ffc0400
rt.start.done:
        jr      $ra
        .data
rt.start.word_count: .word 0            # of the command line
        .text

# Gives $a0 zeroed bytes at $v0. SPIM's data ends after 1 MiB, or after 256 MiB if the program has an argument.
rt.allocate:
        move    $t0, $a0
        li      $t1, 0x20000000
        lw      $v0, rt.start.word_count
        bgt     $v0, 1, rt.allocate.check
        li      $t1, 0x10100000
rt.allocate.check:
        li      $a0, 0
        li      $v0, 9                  # sbrk
        syscall
        subu    $t1, $t1, $v0
        bgt     $t0, $t1, rt.fail_memory
        move    $a0, $t0
        li      $v0, 9
        syscall
        jr      $ra
