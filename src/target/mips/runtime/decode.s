# Standard input as clean text, by the rules of runtime/decode.c. These routines change only $v0, $v1, $a0 to $a2
# and $t9.

# Gives the next byte of text in $v0, or -1 at the end. A byte-order mark and a final Ctrl-Z go, UTF-16 becomes UTF-8,
# each kind of line end becomes a line feed, and a no-break space becomes a blank.
rt.get:
        lw      $v1, rt.unget.depth
        beqz    $v1, rt.get.decode
        addiu   $v1, $v1, -4
        sw      $v1, rt.unget.depth
        lw      $v0, rt.unget.stack($v1)
        jr      $ra
rt.get.decode:
        move    $t9, $ra
rt.get.next:
        jal     rt.raw
        lw      $v1, rt.get.decoder
        jr      $v1
rt.get.first:                           # the first byte may open a byte-order mark
        la      $v1, rt.get.narrow
        sw      $v1, rt.get.decoder
        move    $v1, $v0
        beq     $v0, 0xef, rt.get.utf8_mark
        blt     $v0, 0xfe, rt.get.narrow
        jal     rt.raw
        addu    $a0, $v0, $v1
        bne     $a0, 0x1fd, rt.get.hold # FF FE, or FE FF
        sw      $v1, rt.raw_unit.order
        la      $v1, rt.get.wide
        sw      $v1, rt.get.decoder
        b       rt.get.next
rt.get.utf8_mark:
        jal     rt.raw
        bne     $v0, 0xbb, rt.get.hold
        jal     rt.raw
        beq     $v0, 0xbf, rt.get.next
        move    $a1, $v0
        li      $v0, 0xbb
        jal     rt.unget
        move    $v0, $a1
rt.get.hold:                            # $v0 was read too early, and $v1 comes first
        sw      $v0, rt.raw.held
        move    $v0, $v1
        b       rt.get.keep
rt.get.narrow:
        blt     $v0, 0xa0, rt.get.ascii
        lw      $v1, rt.get.last
        bne     $v0, 0xa0, rt.get.lead
        blt     $v1, 0x80, rt.get.blank # the no-break space of Windows-1252
rt.get.lead:
        bne     $v0, 0xc2, rt.get.keep
        move    $v1, $v0
        jal     rt.raw
        bne     $v0, 0xa0, rt.get.hold
rt.get.blank:
        li      $v0, ' '
rt.get.ascii:
        bge     $v0, ' ', rt.get.keep
        lw      $v1, rt.get.last
        sw      $v0, rt.get.last
        beq     $v0, 13, rt.get.line_end
        beq     $v0, 26, rt.get.control_z
        bne     $v0, 10, rt.get.keep
        beq     $v1, 13, rt.get.next
rt.get.line_end:
        li      $v0, 10
        jr      $t9
rt.get.control_z:
        move    $v1, $v0
        jal     rt.raw
        bgez    $v0, rt.get.hold
rt.get.keep:
        sw      $v0, rt.get.last
        jr      $t9
rt.get.wide:
        jal     rt.raw_unit
        blt     $v0, 0x80, rt.get.ascii
        beq     $v0, 0xa0, rt.get.blank
        sw      $v0, rt.get.last
        srl     $v1, $v0, 10
        bne     $v1, 0x36, rt.get.encode # D800 to DBFF is the first half of a pair
        jal     rt.raw
        jal     rt.raw_unit
        andi    $v0, $v0, 0x3ff
        lw      $v1, rt.get.last
        andi    $v1, $v1, 0x3ff
        addiu   $v1, $v1, 0x40
        sll     $v1, $v1, 10
        or      $v0, $v0, $v1
rt.get.encode:
        move    $v1, $v0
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
        jr      $t9
        .data
rt.get.decoder: .word rt.get.first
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

# Completes the unit of UTF-16 whose first byte is $v0.
rt.raw_unit:
        sw      $ra, rt.raw_unit.return
        move    $v1, $v0
        jal     rt.raw
        lw      $ra, rt.raw_unit.return
        lw      $a0, rt.raw_unit.order
        beq     $a0, 0xfe, rt.raw_unit.big_endian
        sll     $v0, $v0, 8
        b       rt.raw_unit.join
rt.raw_unit.big_endian:
        sll     $v1, $v1, 8
rt.raw_unit.join:
        or      $v0, $v0, $v1
        bgez    $v0, rt.raw_unit.done
        li      $v0, -1
rt.raw_unit.done:
        jr      $ra
        .data
rt.raw_unit.order: .word 0              # the first byte of the mark
rt.raw_unit.return: .word 0
        .text

# Gives the next byte of standard input in $v0, or -1 at the end. Keeps $v1.
rt.raw:
        lw      $v0, rt.raw.held
        li      $a0, -2
        bne     $v0, $a0, rt.raw.release
        li      $a0, 0
        la      $a1, rt.raw.byte
        li      $a2, 1
        li      $v0, 14                 # read
        syscall
        blez    $v0, rt.raw.end
        lbu     $v0, 0($a1)
        jr      $ra
rt.raw.end:
        li      $v0, -1
rt.raw.release:
        slt     $a1, $v0, $zero
        movn    $a0, $v0, $a1           # the end stays
        sw      $a0, rt.raw.held
        jr      $ra
        .data
rt.raw.held: .word -2                   # a byte that was read ahead, -1 for the end, or -2
rt.raw.byte: .byte 0
        .text
