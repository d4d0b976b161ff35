# Input of floats, correctly rounded. The number is held as decimal digits, one a byte, from $t0 up to $t1, and is
# their value times ten to the power $t2.

# Reads a float into $f0.
rt.read_float:
        move    $t7, $ra
        la      $a0, rt.read_float.expected
        jal     rt.start_word
        jal     rt.take_sign
        sw      $t5, rt.read_float.is_negative
        la      $t0, rt.read_float.digits
        move    $t1, $t0
        li      $t2, 0
        li      $t3, 0                  # 1 after the point
        li      $t4, 0                  # 1 after a digit
rt.read_float.byte:
        bne     $v0, '.', rt.read_float.digit
        bnez    $t3, rt.reject
        li      $t3, 1
        b       rt.read_float.next
rt.read_float.digit:
        addiu   $v1, $v0, -48           # '0'
        bgeu    $v1, 10, rt.read_float.exponent
        li      $t4, 1
        subu    $t2, $t2, $t3
        subu    $a0, $t1, $t0
        bgt     $a0, 768, rt.read_float.excess
        or      $a0, $a0, $v1
        beqz    $a0, rt.read_float.next # a leading zero
        sb      $v1, 0($t1)
        addiu   $t1, $t1, 1
        b       rt.read_float.next
rt.read_float.excess:                   # later digits matter only by whether all of them are 0
        addiu   $t2, $t2, 1
        beqz    $v1, rt.read_float.next
        sb      $v1, -1($t1)
rt.read_float.next:
        jal     rt.take
        b       rt.read_float.byte
rt.read_float.exponent:
        beqz    $t4, rt.reject
        bltz    $v0, rt.read_float.convert
        ori     $v0, $v0, 0x20          # lower case
        bne     $v0, 'e', rt.reject
        jal     rt.take
        jal     rt.take_sign
        li      $t3, 0
        li      $t4, 10
rt.read_float.exponent_digit:
        addiu   $v0, $v0, -48
        bgeu    $v0, $t4, rt.reject
        bgt     $t3, 100000000, rt.read_float.exponent_next
        mul     $t3, $t3, $t4
        addu    $t3, $t3, $v0
rt.read_float.exponent_next:
        jal     rt.take
        bgez    $v0, rt.read_float.exponent_digit
        subu    $v0, $zero, $t3
        movn    $t3, $v0, $t5
        addu    $t2, $t2, $t3
rt.read_float.convert:
        jal     rt.decimal_value
        mfc1    $v0, $f1
        beq     $v0, 0x7ff00000, rt.float_too_large # infinity
        lw      $v0, rt.read_float.is_negative
        beqz    $v0, rt.read_float.done
        neg.d   $f0, $f0
rt.read_float.done:
        jr      $t7
        .data
rt.read_float.is_negative: .word 0
rt.read_float.expected: .asciiz "a number"
        .space  330                     # for zeros after the point
rt.read_float.digits: .space 2000       # for 769 digits, and those that division adds
        .text

rt.float_too_large:
        la      $t3, rt.float_too_large.type
        b       rt.fail_range
        .data
rt.float_too_large.type: .asciiz "a float"
        .text

# Gives the digits' value in $f0. Up to 15 digits and up to 10^22 are exact as floats, so one operation rounds right.
rt.decimal_value:
        mtc1    $zero, $f0
        mtc1    $zero, $f1
        subu    $v0, $t1, $t0
        beqz    $v0, rt.decimal_value.done
        addu    $v1, $v0, $t2
        bgt     $v1, 309, rt.float_too_large
        blt     $v1, -329, rt.decimal_value.done
        bgt     $v0, 15, rt.long_value
        abs     $v1, $t2
        bgt     $v1, 22, rt.long_value
        l.d     $f4, rt.decimal_value.ten
rt.decimal_value.digit:
        lbu     $v0, 0($t0)
        mtc1    $v0, $f2
        cvt.d.w $f2, $f2
        mul.d   $f0, $f0, $f4
        add.d   $f0, $f0, $f2
        addiu   $t0, $t0, 1
        bne     $t0, $t1, rt.decimal_value.digit
        beqz    $v1, rt.decimal_value.done
        mov.d   $f2, $f4
rt.decimal_value.power:
        addiu   $v1, $v1, -1
        beqz    $v1, rt.decimal_value.scale
        mul.d   $f2, $f2, $f4
        b       rt.decimal_value.power
rt.decimal_value.scale:
        bltz    $t2, rt.decimal_value.divide
        mul.d   $f0, $f0, $f2
        jr      $ra
rt.decimal_value.divide:
        div.d   $f0, $f0, $f2
rt.decimal_value.done:
        jr      $ra
        .data
rt.decimal_value.ten: .double 10.0
        .text

# The same for any digits. They are divided by powers of two until they are a fraction, whose bits then move into $f0
# until it has 53. All along, the number is ($f0 + the digits) * 2^$t3, and the digits' point is at $t2.
rt.long_value:
        move    $t6, $ra
        addu    $t2, $t1, $t2
        li      $t3, 0
        li      $t4, 10
rt.long_value.pad_left:
        ble     $t0, $t2, rt.long_value.pad_right
        addiu   $t0, $t0, -1
        sb      $zero, 0($t0)
        b       rt.long_value.pad_left
rt.long_value.pad_right:
        bge     $t1, $t2, rt.long_value.shrink
        sb      $zero, 0($t1)
        addiu   $t1, $t1, 1
        b       rt.long_value.pad_right
rt.long_value.shrink:
        bge     $t0, $t2, rt.long_value.grow
        jal     rt.divide_digits
        addiu   $t0, $t0, 8             # 2^28 is over 10^8, so eight more digits are 0
        addiu   $t3, $t3, 28
        b       rt.long_value.shrink
rt.long_value.grow:
        mfc1    $v0, $f1
        srl     $v0, $v0, 20
        li      $a0, 1075
        subu    $a0, $a0, $v0           # the bits that $f0 lacks
        addiu   $v0, $t3, 1074          # the bits that are left above the least float
        slt     $v1, $v0, $a0
        movn    $a0, $v0, $v1
        beqz    $a0, rt.long_value.round
        ble     $a0, 28, rt.long_value.move
        li      $a0, 28
rt.long_value.move:
        subu    $t3, $t3, $a0
        jal     rt.scale
        jal     rt.multiply_digits
        move    $t5, $v0
        jal     rt.add_whole
        b       rt.long_value.grow
rt.long_value.round:                    # up from above a half, and from a half if $f0 is odd
        li      $a0, 1
        jal     rt.multiply_digits
        andi    $t5, $t5, 1
        or      $v1, $v1, $t5
        movz    $v0, $zero, $v1
        jal     rt.add_whole
        sra     $a0, $t3, 1
        jal     rt.scale
        subu    $a0, $t3, $a0
        move    $ra, $t6
        b       rt.scale

# Divides the digits by 2^28, exactly. $t4 is 10.
rt.divide_digits:
        move    $a0, $t0
        li      $v0, 0                  # the remainder
        li      $a1, 0x0fffffff
rt.divide_digits.next:
        lbu     $v1, 0($a0)
        mul     $v0, $v0, $t4
        addu    $v0, $v0, $v1
        srl     $v1, $v0, 28
        and     $v0, $v0, $a1
        sb      $v1, 0($a0)
        addiu   $a0, $a0, 1
        bne     $a0, $t1, rt.divide_digits.next
        sb      $zero, 0($t1)
        addiu   $t1, $t1, 1
        bnez    $v0, rt.divide_digits.next
        jr      $ra

# Multiplies the fraction by 2^$a0. The whole part leaves it for $v0, and $v1 is 0 if nothing is left. $t4 is 10.
rt.multiply_digits:
        move    $a1, $t1
        li      $v0, 0
        li      $v1, 0
rt.multiply_digits.next:
        addiu   $a1, $a1, -1
        lbu     $a2, 0($a1)
        sllv    $a2, $a2, $a0
        addu    $a2, $a2, $v0
        divu    $a2, $t4
        mflo    $v0
        mfhi    $a2
        sb      $a2, 0($a1)
        or      $v1, $v1, $a2
        bne     $a1, $t2, rt.multiply_digits.next
        jr      $ra

# Multiplies $f0 by 2^$a0.
rt.scale:
        addiu   $v0, $a0, 1023
        sll     $v0, $v0, 20
        mtc1    $zero, $f2
        mtc1    $v0, $f3
        mul.d   $f0, $f0, $f2
        jr      $ra

# Adds the integer $v0 to $f0.
rt.add_whole:
        mtc1    $v0, $f2
        cvt.d.w $f2, $f2
        add.d   $f0, $f0, $f2
        jr      $ra
