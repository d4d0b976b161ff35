# Run-time errors, in the words of runtime/errors.c. $a3 points to the place: the words file, line, column and notes,
# and for some errors two more. These routines end the program, so they save no register.

# $a0 and $a1 are the two numbers of target/overflow.h. The place holds their operation, plus 8 if they are swapped.
rt.fail_overflow:
        lw      $t0, 16($a3)
        andi    $t3, $t0, 7
        bgt     $t3, 1, rt.fail_overflow.order
        subu    $t1, $zero, $a1         # undo a sum or a difference, to get the first operand back
        movn    $t1, $a1, $t3
        addu    $a0, $a0, $t1
rt.fail_overflow.order:
        andi    $t0, $t0, 8
        move    $s2, $a0
        move    $s3, $a1
        movn    $s2, $a1, $t0
        movn    $s3, $a0, $t0
        la      $a0, rt.fail_overflow.text
        jal     rt.open_error
        beq     $t3, 4, rt.fail_overflow.negation
        move    $a0, $s2
        jal     rt.say_int
        sll     $t3, $t3, 2
        la      $a0, rt.fail_overflow.signs
        addu    $a0, $a0, $t3
        jal     rt.say
        move    $a0, $s3
        jal     rt.say_int
        b       rt.close_error
rt.fail_overflow.negation:
        la      $a0, rt.fail_overflow.negated
        jal     rt.say
        b       rt.close_error
        .data
rt.fail_overflow.text: .asciiz "integer overflow: "
rt.fail_overflow.negated: .asciiz "-(-2147483648)"
rt.fail_overflow.signs: .asciiz " + "
        .asciiz " - "
        .asciiz " * "
        .asciiz " / "
        .text

rt.fail_division:
        la      $a0, rt.fail_division.text
        b       rt.fail
        .data
rt.fail_division.text: .asciiz "division by zero"
        .text

rt.fail_no_return:
        la      $a0, rt.fail_no_return.text
        b       rt.fail
        .data
rt.fail_no_return.text: .asciiz "the function ended without returning a value"
        .text

# The place holds the address of the function's name.
rt.fail_stack:
        la      $a0, rt.fail_stack.text
        jal     rt.open_error
        lw      $a0, 16($a3)
        jal     rt.say
        la      $a0, rt.fail_stack.quote
        jal     rt.say
        b       rt.close_error
        .data
rt.fail_stack.text: .asciiz "stack overflow in '"
rt.fail_stack.quote: .asciiz "'"
        .text

rt.fail_memory:
        li      $a3, 0
        la      $a0, rt.fail_memory.text
        b       rt.fail
        .data
rt.fail_memory.text: .asciiz "out of memory: the global variables do not fit in the simulator's data segment"
        .text

# The index $a0 is outside the bounds that its place holds.
rt.fail_index:
        lw      $a1, 16($a3)
        lw      $a2, 20($a3)
        b       rt.fail_bounds

# The index $a0 is outside the bounds $a1 and $a2.
rt.fail_bounds:
        move    $s2, $a0
        move    $s3, $a1
        move    $s4, $a2
        la      $a0, rt.fail_bounds.index
        jal     rt.open_error
        move    $a0, $s2
        jal     rt.say_int
        la      $a0, rt.fail_bounds.outside
        jal     rt.say
        jal     rt.say_range
        b       rt.close_error
        .data
rt.fail_bounds.index: .asciiz "index "
rt.fail_bounds.outside: .asciiz " is outside the bounds "
        .text

# Writes the bounds $s3 and $s4 to standard error.
rt.say_range:
        move    $s0, $ra
        move    $a0, $s3
        jal     rt.say_int
        la      $a0, rt.say_range.dots
        jal     rt.say
        move    $a0, $s4
        move    $ra, $s0
        b       rt.say_int
        .data
rt.say_range.dots: .asciiz ".."
        .text

# Reports the error whose text is at $a0, at the place $a3 unless that is 0.
rt.fail:
        jal     rt.open_error
        b       rt.close_error

# Writes a run-time error's place, and the start of its text from $a0.
rt.open_error:
        move    $s0, $ra
        move    $s1, $a0
        beqz    $a3, rt.open_error.text
        lw      $a0, 0($a3)
        jal     rt.say
        la      $a0, rt.open_error.colon
        jal     rt.say
        lw      $a0, 4($a3)
        jal     rt.say_int
        la      $a0, rt.open_error.colon
        jal     rt.say
        lw      $a0, 8($a3)
        jal     rt.say_int
        la      $a0, rt.open_error.gap
        jal     rt.say
rt.open_error.text:
        la      $a0, rt.open_error.title
        jal     rt.say
        move    $a0, $s1
        move    $ra, $s0
        b       rt.say
        .data
rt.open_error.colon: .asciiz ":"
rt.open_error.gap: .asciiz ": "
rt.open_error.title: .asciiz "runtime error: "
        .text

# Ends the line, writes the place's notes, and exits with status 3.
rt.close_error:
        la      $a0, rt.close_error.line_end
        jal     rt.say
        beqz    $a3, rt.close_error.exit
        lw      $a0, 12($a3)
        beqz    $a0, rt.close_error.exit
        jal     rt.say
rt.close_error.exit:
        li      $a0, 3
        li      $v0, 17                 # exit2
        syscall
        .data
rt.close_error.line_end: .asciiz "\n"
        .text

# Writes the integer $a0 to standard error.
rt.say_int:
        la      $a1, rt.say_int.end
        li      $t0, 10
        move    $t1, $a0
        bgez    $a0, rt.say_int.digit
        subu    $t1, $zero, $a0
rt.say_int.digit:
        divu    $t1, $t0
        mflo    $t1
        mfhi    $t2
        addiu   $t2, $t2, '0'
        addiu   $a1, $a1, -1
        sb      $t2, 0($a1)
        bnez    $t1, rt.say_int.digit
        bgez    $a0, rt.say_int.done
        li      $t2, '-'
        addiu   $a1, $a1, -1
        sb      $t2, 0($a1)
rt.say_int.done:
        move    $a0, $a1
        b       rt.say
        .data
        .space  11
rt.say_int.end: .byte 0
        .text

# Writes the string at $a0 to standard error.
rt.say:
        move    $a1, $a0
rt.say.measure:
        lbu     $v0, 0($a0)
        addiu   $a0, $a0, 1
        bnez    $v0, rt.say.measure
        subu    $a2, $a0, $a1
        addiu   $a2, $a2, -1
        li      $a0, 2
        li      $v0, 15                 # write
        syscall
        jr      $ra
