# Output of everything but floats. The simulator buffers nothing, so there is nothing to flush.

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
