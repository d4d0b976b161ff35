# Standard input as clean UTF-8, by the rules of runtime/decode.c. A decoder gives the next character in $v0, or -1 at
# the end. It keeps its return address in $t9, and may change $s0 to $s2, which rt.get saves.

# Gives the next byte of text in $v0, or -1 at the end. A final Ctrl-Z goes, each kind of line end becomes a line feed,
# and a no-break space becomes a blank. Changes only $v1, $a0 to $a2 and $t9.
rt.get:
        lw      $v1, rt.unget.depth
        beqz    $v1, rt.get.decode
        addiu   $v1, $v1, -4
        sw      $v1, rt.unget.depth
        lw      $v0, rt.unget.stack($v1)
        jr      $ra
rt.get.decode:
        addiu   $sp, $sp, -16
        sw      $ra, 12($sp)
        sw      $s2, 8($sp)
        sw      $s1, 4($sp)
        sw      $s0, 0($sp)
rt.get.next:
        lw      $v0, rt.detect.decoder
        jalr    $v0
        lw      $v1, rt.get.last
        sw      $v0, rt.get.last
        bge     $v0, 0x80, rt.get.encode
        bgt     $v0, 26, rt.get.done
        beq     $v0, 26, rt.get.control_z
        beq     $v0, 13, rt.get.line_end
        bne     $v0, 10, rt.get.done
        beq     $v1, 13, rt.get.next
rt.get.line_end:
        li      $v0, 10
        b       rt.get.done
rt.get.control_z:
        li      $a0, 0
        jal     rt.peek
        bltz    $v0, rt.get.done
        li      $v0, 26
        b       rt.get.done
rt.get.encode:
        move    $v1, $v0
        li      $v0, 32
        beq     $v1, 0xa0, rt.get.done
        li      $a1, 0x40               # what the first byte has room for
rt.get.trailing:
        andi    $v0, $v1, 0x3f
        ori     $v0, $v0, 0x80
        jal     rt.unget
        srl     $v1, $v1, 6
        srl     $a1, $a1, 1
        bge     $v1, $a1, rt.get.trailing
        sll     $a1, $a1, 1
        subu    $v0, $v1, $a1
        andi    $v0, $v0, 0xff
rt.get.done:
        lw      $s0, 0($sp)
        lw      $s1, 4($sp)
        lw      $s2, 8($sp)
        lw      $ra, 12($sp)
        addiu   $sp, $sp, 16
        jr      $ra
        .data
rt.get.last: .word 0
        .text

# Puts $v0 back for rt.get. Changes only $a0.
rt.unget:
        lw      $a0, rt.unget.depth
        sw      $v0, rt.unget.stack($a0)
        addiu   $a0, $a0, 4
        sw      $a0, rt.unget.depth
        jr      $ra
        .data
rt.unget.depth: .word 0
rt.unget.stack: .word 0, 0, 0, 0
        .text

# The first decoder, which chooses the one to use. UTF-16 shows by its mark, or by one zero in the first two bytes.
rt.detect:
        move    $t9, $ra
        la      $s2, rt.narrow
        li      $a0, 0
        jal     rt.peek
        move    $s0, $v0
        lw      $a0, rt.peek.next
        lw      $a1, rt.peek.end
        subu    $a1, $a1, $a0
        bne     $s0, 10, rt.detect.second
        beq     $a1, 1, rt.detect.done  # after an empty line, wait for no more
rt.detect.second:
        li      $a0, 1
        jal     rt.peek
        bltz    $v0, rt.detect.done
        sll     $s1, $s0, 8
        or      $s1, $s1, $v0
        beqz    $s1, rt.detect.done
        li      $a0, 2                  # the length of the mark
        beq     $s1, 0xfffe, rt.detect.little_endian
        beq     $s1, 0xfeff, rt.detect.big_endian
        li      $a0, 0
        beqz    $v0, rt.detect.little_endian
        beqz    $s0, rt.detect.big_endian
        bne     $s1, 0xefbb, rt.detect.done
        li      $a0, 2
        jal     rt.peek
        bne     $v0, 0xbf, rt.detect.done
        li      $a0, 3
        b       rt.detect.skip_mark
rt.detect.little_endian:
        li      $v0, 1
        sw      $v0, rt.peek_unit.high
rt.detect.big_endian:
        la      $s2, rt.wide
rt.detect.skip_mark:
        jal     rt.skip
rt.detect.done:
        sw      $s2, rt.detect.decoder
        move    $ra, $t9
        jr      $s2
        .data
rt.detect.decoder: .word rt.detect
        .text

# The decoder of UTF-8. A byte that starts no character is read as Windows-1252.
rt.narrow:
        move    $t9, $ra
        li      $a0, 0
        jal     rt.peek
        li      $a0, 1
        blt     $v0, 0x80, rt.narrow.take
        li      $s1, 0                  # the bytes that follow the first
        li      $s2, 0x40               # the bit that says if another follows
        andi    $s0, $v0, 0x7f
        bge     $v0, 0xf8, rt.narrow.code_page
rt.narrow.next:
        and     $v0, $s0, $s2
        beqz    $v0, rt.narrow.whole
        xor     $s0, $s0, $s2
        addiu   $s1, $s1, 1
        move    $a0, $s1
        jal     rt.peek
        xori    $v0, $v0, 0x80
        bgeu    $v0, 0x40, rt.narrow.code_page
        sll     $s0, $s0, 6
        or      $s0, $s0, $v0
        sll     $s2, $s2, 5
        b       rt.narrow.next
rt.narrow.whole:
        srl     $s2, $s2, 5             # a character below this would have had a shorter form
        blt     $s0, $s2, rt.narrow.code_page
        move    $v0, $s0
        addiu   $a0, $s1, 1
        bge     $s0, 0x80, rt.narrow.take
rt.narrow.code_page:
        li      $a0, 0
        jal     rt.peek
        li      $a0, 1
        bge     $v0, 0xa0, rt.narrow.take
        andi    $v0, $v0, 0x1f
        sll     $v0, $v0, 1
        lhu     $v0, rt.narrow.unlike_latin($v0)
rt.narrow.take:
        move    $ra, $t9
        b       rt.skip
        .data
rt.narrow.unlike_latin: .half 0x20ac, 0x81, 0x201a, 0x192, 0x201e, 0x2026, 0x2020, 0x2021
        .half   0x2c6, 0x2030, 0x160, 0x2039, 0x152, 0x8d, 0x17d, 0x8f
        .half   0x90, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014
        .half   0x2dc, 0x2122, 0x161, 0x203a, 0x153, 0x9d, 0x17e, 0x178
        .text

# The decoder of UTF-16.
rt.wide:
        move    $t9, $ra
        jal     rt.peek_unit
        move    $s0, $v0
        li      $a0, 2
        jal     rt.skip
        sra     $v0, $s0, 10
        bne     $v0, 0x36, rt.wide.done # D800 to DBFF is the first half of a pair
        jal     rt.peek_unit
        sra     $v1, $v0, 10
        bne     $v1, 0x37, rt.wide.done # and DC00 to DFFF the second
        andi    $v0, $v0, 0x3ff
        andi    $s0, $s0, 0x3ff
        addiu   $s0, $s0, 0x40
        sll     $s0, $s0, 10
        or      $s0, $s0, $v0
        li      $a0, 2
        jal     rt.skip
rt.wide.done:
        move    $v0, $s0
        jr      $t9

# Gives the next unit of UTF-16 in $v0, or -1 at the end. Changes $s1 and $s2.
rt.peek_unit:
        move    $s2, $ra
        lw      $a0, rt.peek_unit.high
        jal     rt.peek
        sll     $s1, $v0, 8
        lw      $a0, rt.peek_unit.high
        xori    $a0, $a0, 1
        jal     rt.peek
        or      $v0, $v0, $s1
        bgez    $v0, rt.peek_unit.done
        li      $v0, -1
rt.peek_unit.done:
        jr      $s2
        .data
rt.peek_unit.high: .word 0              # which of its two bytes is the high one
        .text

# Passes over $a0 bytes of standard input. Changes only $a1.
rt.skip:
        lw      $a1, rt.peek.next
        addu    $a1, $a1, $a0
        sw      $a1, rt.peek.next
        jr      $ra

# Gives in $v0 the byte of standard input that lies $a0 (at most 3) ahead, or -1 if there is none.
rt.peek:
        move    $v1, $a0
rt.peek.look:
        lw      $a0, rt.peek.next
        lw      $a2, rt.peek.end
        addu    $v0, $a0, $v1
        bgeu    $v0, $a2, rt.peek.refill
        lbu     $v0, 0($v0)
        jr      $ra
rt.peek.refill:
        lw      $v0, rt.peek.has_ended
        bnez    $v0, rt.peek.done
        la      $a1, rt.peek.buffer
        sw      $a1, rt.peek.next
rt.peek.keep:                           # what is left moves to the front
        bgeu    $a0, $a2, rt.peek.read
        lbu     $v0, 0($a0)
        sb      $v0, 0($a1)
        addiu   $a0, $a0, 1
        addiu   $a1, $a1, 1
        b       rt.peek.keep
rt.peek.read:
        sw      $a1, rt.peek.end
        li      $a0, 0
        li      $a2, 256
        li      $v0, 14                 # read
        syscall
        blez    $v0, rt.peek.ended
        addu    $a1, $a1, $v0
        sw      $a1, rt.peek.end
        b       rt.peek.look
rt.peek.ended:
        li      $v0, -1
        sw      $v0, rt.peek.has_ended
rt.peek.done:
        jr      $ra
        .data
rt.peek.next: .word 0
rt.peek.end: .word 0
rt.peek.has_ended: .word 0              # -1 if so
rt.peek.buffer: .space 260
        .text
