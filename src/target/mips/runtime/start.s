# The limits of the stack and the heap. SPIM ends a program that passes its own limits as if all were well, so the
# program stops short of them. The large limits agree with those of spim.c.

# Sets $s7, the lowest address for a frame, and the end of the heap. MARS has 4 MiB for each, and gives no environment
# in $a2. SPIM has 256 KiB and 1 MiB, and is taken to have 16 and 256 MiB if the program has an argument.
# 1 KiB of the stack is kept for small frames, which are not checked, and for the library.
rt.start:
        srl     $sp, $sp, 3
        sll     $sp, $sp, 3
        li      $s7, 0x7fc00400
        li      $v1, 0x103ffff8
        beqz    $a2, rt.start.done
        li      $v0, 0x7ffefff8         # SPIM's stack reaches its limit only by exact doubling, so double it twice
        lw      $v1, 0($v0)
        li      $v0, 0x7ffdfff8
        lw      $v1, 0($v0)
        li      $s7, 0x7efe0400
        li      $v1, 0x20000000
        bgt     $a0, 1, rt.start.done
        li      $s7, 0x7ffc0400
        li      $v1, 0x10100000
rt.start.done:
        sw      $v1, rt.start.heap_limit
        jr      $ra
        .data
rt.start.heap_limit: .word 0
        .text

# Gives $a0 zeroed bytes at $v0.
rt.reserve:
        move    $t0, $a0
        li      $a0, 0
        li      $v0, 9                  # sbrk
        syscall
        lw      $t1, rt.start.heap_limit
        subu    $t1, $t1, $v0
        bgt     $t0, $t1, rt.fail_memory
        move    $a0, $t0
        li      $v0, 9
        syscall
        jr      $ra
