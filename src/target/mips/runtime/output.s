# Output. The simulator buffers nothing, so there is nothing to flush.

# Writes the integer $a0.
rt.write_int:
        li      $v0, 1                  # print_int
        syscall
        jr      $ra

# Writes the byte $a0.
rt.write_char:
        li      $v0, 11                 # print_character
        syscall
        jr      $ra

# Writes the string at $a0. The null pointer is the empty string.
rt.write_string:
        beqz    $a0, rt.write_string.done
        li      $v0, 4                  # print_string
        syscall
rt.write_string.done:
        jr      $ra

# Writes the Boolean $a0.
rt.write_bool:
        la      $v0, rt.true
        movn    $a0, $v0, $a0
        bnez    $a0, rt.write_string
        la      $a0, rt.false
        b       rt.write_string

        .data
rt.true: .asciiz "true"
        .text

        .data
rt.false: .asciiz "false"
        .text

# Writes the $a1 bytes at $a0, up to the first zero.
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
        jr      $ra

# Writes the float $f12. The simulator chooses the digits, except of a NaN and of a whole number below 10^15.
rt.write_float:
        la      $a0, rt.write_float.nan
        c.eq.d  $f12, $f12
        bc1f    rt.write_string
        abs.d   $f0, $f12
        l.d     $f2, rt.write_float.limit
        c.lt.d  $f0, $f2
        bc1f    rt.write_float.any
        l.d     $f2, rt.write_float.rounder
        add.d   $f4, $f0, $f2
        sub.d   $f2, $f4, $f2
        c.eq.d  $f2, $f0
        bc1t    rt.write_float.whole
rt.write_float.any:
        li      $v0, 3                  # print_double
        syscall
        jr      $ra
rt.write_float.whole:
        mfc1    $t0, $f13               # the sign is in the upper word
        bgez    $t0, rt.write_float.split
        li      $a0, '-'
        li      $v0, 11                 # print_character
        syscall
rt.write_float.split:
        l.d     $f2, rt.write_float.billion
        div.d   $f4, $f0, $f2
        trunc.w.d $f4, $f4
        mfc1    $a0, $f4                # the billions
        cvt.d.w $f4, $f4
        mul.d   $f4, $f4, $f2
        sub.d   $f0, $f0, $f4
        trunc.w.d $f0, $f0
        mfc1    $t0, $f0                # the rest
        li      $v0, 1                  # print_int
        beqz    $a0, rt.write_float.rest
        syscall
        li      $a0, 0
        li      $t1, 100000000
        li      $t2, 10
rt.write_float.pad:
        bge     $t0, $t1, rt.write_float.rest
        syscall
        divu    $t1, $t2
        mflo    $t1
        bgt     $t1, 1, rt.write_float.pad
rt.write_float.rest:
        move    $a0, $t0
        syscall
        la      $a0, rt.write_float.point
        b       rt.write_string
        .data
rt.write_float.limit: .double 1.0e15
rt.write_float.billion: .double 1.0e9
rt.write_float.rounder: .double 4503599627370496.0 # 2^52: a sum with it has no fraction
rt.write_float.nan: .asciiz "nan"
rt.write_float.point: .asciiz ".0"
        .text
