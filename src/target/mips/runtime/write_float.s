# Output of floats, as C's %.15g with ".0" after a whole number. Each simulator has digits of its own, so the number is
# converted here. It is held as decimal digits, one a byte, from $t0 up to $t1, with its point at $t2.

# Writes the float $f12.
rt.write_float:
        la      $a0, rt.write_float.nan
        c.eq.d  $f12, $f12
        bc1f    rt.write_string
        move    $t7, $ra
        mfc1    $t3, $f13               # the sign is in the upper word
        bgez    $t3, rt.write_float.magnitude
        li      $a0, '-'
        jal     rt.write_char
rt.write_float.magnitude:
        move    $ra, $t7
        abs.d   $f0, $f12
        mfc1    $t3, $f1
        mfc1    $t4, $f0
        la      $a0, rt.write_float.inf
        beq     $t3, 0x7ff00000, rt.write_string
        la      $a0, rt.write_float.zero
        or      $v0, $t3, $t4
        beqz    $v0, rt.write_string
        jal     rt.take_apart
        jal     rt.make_decimal
        jal     rt.round_decimal
        b       rt.write_decimal
        .data
rt.write_float.nan: .asciiz "nan"
rt.write_float.inf: .asciiz "inf"
rt.write_float.zero: .asciiz "0.0"
        .text

# Gives the positive float $f0, whose words are $t3 and $t4, as the whole number $t3:$t4 times 2^$t5 times 10^$t2.
# A usual one is rounded to 15 digits at once: up to 10^22 is exact as a float, so its product is rounded only once.
rt.take_apart:
        l.d     $f2, rt.take_apart.one
        l.d     $f4, rt.take_apart.ten
        l.d     $f6, rt.take_apart.least
        li      $t2, 0
rt.take_apart.scale:
        mul.d   $f8, $f0, $f2
        c.le.d  $f6, $f8
        bc1t    rt.take_apart.round
        mul.d   $f2, $f2, $f4
        addiu   $t2, $t2, -1
        bge     $t2, -22, rt.take_apart.scale
        b       rt.take_apart.bits
rt.take_apart.round:
        mul.d   $f6, $f6, $f4
        c.le.d  $f6, $f8
        bc1t    rt.take_apart.bits
        l.d     $f4, rt.take_apart.rounder
        add.d   $f6, $f8, $f4
        sub.d   $f4, $f6, $f4
        sub.d   $f4, $f4, $f8
        abs.d   $f4, $f4
        l.d     $f2, rt.take_apart.half
        c.eq.d  $f4, $f2
        bc1t    rt.take_apart.bits      # it seems to lie halfway, so only the exact digits can tell
        mfc1    $t4, $f6
        mfc1    $t3, $f7
        sll     $t3, $t3, 12
        srl     $t3, $t3, 12
        li      $t5, 0
        jr      $ra
rt.take_apart.bits:
        li      $t2, 0
        srl     $v0, $t3, 20
        sll     $t3, $t3, 12
        srl     $t3, $t3, 12
        li      $t5, -1074
        beqz    $v0, rt.take_apart.done # a subnormal number has no hidden bit
        li      $v1, 0x100000
        or      $t3, $t3, $v1
        addiu   $t5, $v0, -1075
rt.take_apart.done:
        jr      $ra
        .data
rt.take_apart.one: .double 1.0
rt.take_apart.ten: .double 10.0
rt.take_apart.half: .double 0.5
rt.take_apart.least: .double 1.0e14     # with 15 digits
rt.take_apart.rounder: .double 4503599627370496.0 # 2^52: a sum with it has no fraction
        .text

# Turns those parts into exact digits. To halve a decimal is to multiply it by 5 and move its point.
rt.make_decimal:
        move    $t6, $ra
        la      $t1, rt.make_decimal.end
        move    $t0, $t1
        addu    $t2, $t1, $t2
        move    $a1, $t3
        jal     rt.multiply_and_add
        li      $a0, 0x10000
        srl     $a1, $t4, 16
        jal     rt.multiply_and_add
        andi    $a1, $t4, 0xffff
        jal     rt.multiply_and_add
rt.make_decimal.round:
        li      $a0, 1
        bnez    $t5, rt.make_decimal.factor
        jr      $t6
rt.make_decimal.factor:
        bltz    $t5, rt.make_decimal.halve
        sll     $a0, $a0, 1
        addiu   $t5, $t5, -1
        b       rt.make_decimal.next
rt.make_decimal.halve:
        mul     $a0, $a0, 5
        addiu   $t2, $t2, -1
        addiu   $t5, $t5, 1
rt.make_decimal.next:
        beqz    $t5, rt.make_decimal.multiply
        blt     $a0, 0x4000000, rt.make_decimal.factor
rt.make_decimal.multiply:
        jal     rt.multiply_and_add
        b       rt.make_decimal.round
        .data
        .space  767                     # the most digits that a float has
rt.make_decimal.end: .byte 0
        .text

# Multiplies the digits by $a0, and adds $a1 at the last one. Both are below 5 * 2^26. It leaves $a1 as 0.
rt.multiply_and_add:
        move    $a2, $t1
        li      $v1, 10
rt.multiply_and_add.next:
        ble     $a2, $t0, rt.multiply_and_add.carry
        lbu     $v0, -1($a2)
        mul     $v0, $v0, $a0
        addu    $a1, $a1, $v0
rt.multiply_and_add.digit:
        divu    $a1, $v1
        mflo    $a1
        mfhi    $v0
        addiu   $a2, $a2, -1
        sb      $v0, 0($a2)
        b       rt.multiply_and_add.next
rt.multiply_and_add.carry:
        bnez    $a1, rt.multiply_and_add.digit
        move    $t0, $a2
        jr      $ra

# Rounds to 15 digits, up from above a half and from a half to an even digit, and drops the zeros at the end.
rt.round_decimal:
        move    $t6, $ra
        addiu   $a2, $t0, 15
        ble     $t1, $a2, rt.round_decimal.trim
        lbu     $v1, -1($a2)
        andi    $v1, $v1, 1             # what breaks a tie: an odd digit before the cut, or any digit after the next
rt.round_decimal.later:
        addiu   $t1, $t1, -1
        lbu     $v0, 0($t1)
        beq     $t1, $a2, rt.round_decimal.decide
        or      $v1, $v1, $v0
        b       rt.round_decimal.later
rt.round_decimal.decide:
        sltu    $v1, $zero, $v1
        addu    $v0, $v0, $v1
        li      $a0, 1
        addiu   $a1, $v0, -5
        slt     $a1, $zero, $a1
        jal     rt.multiply_and_add
rt.round_decimal.trim:
        lbu     $v0, -1($t1)
        bnez    $v0, rt.round_decimal.done
        addiu   $t1, $t1, -1
        b       rt.round_decimal.trim
rt.round_decimal.done:
        jr      $t6

# Writes the digits, and returns to $t7. The text gathers at $t3, and $t5 is its exponent, or 0 if it has none.
rt.write_decimal:
        la      $t3, rt.write_decimal.text
        subu    $t5, $t2, $t0
        addiu   $t5, $t5, -1
        blt     $t5, -4, rt.write_decimal.with_exponent
        bge     $t5, 15, rt.write_decimal.with_exponent
        li      $t5, 0
        addiu   $t4, $t2, 1             # a digit after the point
        b       rt.write_decimal.range
rt.write_decimal.with_exponent:
        addiu   $t2, $t0, 1
        move    $t4, $t2
rt.write_decimal.range:                 # from $a0 up to $t4, which hold the digits and one place before the point
        slt     $v0, $t4, $t1
        movn    $t4, $t1, $v0
        addiu   $a0, $t2, -1
        slt     $v0, $t0, $a0
        movn    $a0, $t0, $v0
rt.write_decimal.next:
        bne     $a0, $t2, rt.write_decimal.digit
        li      $v0, '.'
        sb      $v0, 0($t3)
        addiu   $t3, $t3, 1
rt.write_decimal.digit:
        li      $v0, 0
        blt     $a0, $t0, rt.write_decimal.put
        bge     $a0, $t1, rt.write_decimal.put
        lbu     $v0, 0($a0)
rt.write_decimal.put:
        addiu   $v0, $v0, '0'
        sb      $v0, 0($t3)
        addiu   $t3, $t3, 1
        addiu   $a0, $a0, 1
        blt     $a0, $t4, rt.write_decimal.next
        sb      $zero, 0($t3)
        la      $a0, rt.write_decimal.text
        jal     rt.write_string
        bnez    $t5, rt.write_decimal.exponent
        jr      $t7
rt.write_decimal.exponent:
        la      $a0, rt.write_decimal.plus
        bgtz    $t5, rt.write_decimal.sign
        la      $a0, rt.write_decimal.minus
        subu    $t5, $zero, $t5
rt.write_decimal.sign:
        jal     rt.write_string
        bge     $t5, 10, rt.write_decimal.size
        li      $a0, 0
        jal     rt.write_int
rt.write_decimal.size:
        move    $a0, $t5
        move    $ra, $t7
        b       rt.write_int
        .data
rt.write_decimal.text: .space 24
rt.write_decimal.plus: .asciiz "e+"
rt.write_decimal.minus: .asciiz "e-"
        .text
